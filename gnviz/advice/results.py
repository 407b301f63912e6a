"""What the advice consists of."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from gnviz.advice.basis import WHY_NO_BASIS, Basis
from gnviz.advice.kernel import KernelCurve
from gnviz.analysis.results import SCHEMA, describe_model
from gnviz.core.components import Components
from gnviz.core.gnrc import Trajectory
from gnviz.models.model import Model
from gnviz.support.arrays import Floats, Ints
from gnviz.support.wording import counted, percent

# From the simplest to implement to the most demanding.
TITLES = {
    "simple-bounds": "Simple bounds",
    "gub": "GUB",
    "network": "Pure network",
    "scaled-network": "Scaled network",
    "gt": "Generalized transshipment",
    "gn-rows": "Generalized network (GN_R)",
    "gnrc": "Network with side columns (GN_R,C)",
}
LEAST_KERNEL_TITLE = "GN_R,C at its least kernel"


@dataclass(frozen=True, eq=False)
class Strategy:
    rows: Ints
    side_columns: Ints
    row_scales: Floats | None  # one for each of `rows`, for the two pure-network strategies
    components: Components
    kernel: int | None

    def to_dict(self) -> dict[str, Any]:
        scales = {} if self.row_scales is None else {"row_scales": self.row_scales.tolist()}
        return {
            "rows": self.rows.tolist(),
            "side_columns": self.side_columns.tolist(),
            **scales,
            "components": self.components.count,
            "kernel": self.kernel,
        }

    def decomposition(self) -> str:
        """The blocks, their balance and what links them, in words."""
        parts, rows = self.components, len(self.rows)
        linking = counted(len(parts.of_row) - rows, "linking row")
        links = f"{linking} and {counted(len(self.side_columns), 'linking column')}"
        if parts.count == 0:
            return f"No blocks; {links}."
        heights = parts.sizes[:, 0]
        return (
            f"{counted(parts.count, 'block')}, with {links}. The largest block holds "
            f"{percent(heights.max(), rows)} of the blocks' rows, the median block "
            f"{counted(int(np.median(heights)), 'row')}. One-row blocks, which need no network "
            f"code: {np.count_nonzero(heights == 1):,}."
        )


@dataclass(frozen=True)
class Recommendation:
    strategy: str  # a key of TITLES, or "none"
    reasons: tuple[str, ...]

    @property
    def title(self) -> str:
        return TITLES.get(self.strategy, "a general solver, with no special factorization")


@dataclass(frozen=True, eq=False, repr=False)
class Advice:
    """`least_kernel` is the point of the GNRC trajectory that is best for this basis."""

    model: Model
    basis: Basis
    strategies: dict[str, Strategy]
    least_kernel: Strategy | None
    recommendation: Recommendation
    trajectory: Trajectory
    kernel_curve: KernelCurve | None

    def by_title(self) -> dict[str, Strategy]:
        """Every structure to show, with the point of least kernel last."""
        least = {} if self.least_kernel is None else {LEAST_KERNEL_TITLE: self.least_kernel}
        return {TITLES[key]: strategy for key, strategy in self.strategies.items()} | least

    def shown(self) -> Strategy:
        """The structure that is recommended or, where none is, GN_R."""
        key = self.recommendation.strategy
        if key == "gnrc" and self.least_kernel is not None:
            return self.least_kernel
        return self.strategies.get(key, self.strategies["gn-rows"])

    def basis_in_words(self) -> str:
        if self.basis.binding_rows is None:
            return f"There is no basis to measure at: {WHY_NO_BASIS[self.basis.status]}."
        binding = counted(self.basis.binding_rows, "binding row")
        return f"HiGHS's optimal basis of the LP relaxation has {binding}."

    def table(self) -> list[dict[str, str]]:
        m, k = self.model.matrix.shape[0], self.basis.binding_rows or 0
        return [
            {
                "Structure": title,
                "Rows": f"{len(s.rows):,} ({percent(len(s.rows), m)})",
                "Side columns": f"{len(s.side_columns):,}",
                "Components": f"{s.components.count:,}",
                "Kernel": "–" if s.kernel is None else f"{s.kernel:,} ({percent(s.kernel, k)})",
            }
            for title, s in self.by_title().items()
        ]

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `gnviz advise --json` prints it."""
        strategies = {key: strategy.to_dict() for key, strategy in self.strategies.items()}
        strategies["gnrc"]["least_kernel"] = self.least_kernel and self.least_kernel.to_dict()
        return {
            "schema": SCHEMA,
            "model": describe_model(self.model),
            "basis": {"status": self.basis.status, "binding_rows": self.basis.binding_rows},
            "strategies": strategies,
            "recommendation": {
                "strategy": self.recommendation.strategy,
                "reasons": list(self.recommendation.reasons),
            },
        }

    def summary(self) -> str:
        reasons = (f"  {reason}" for reason in self.recommendation.reasons)
        return "\n".join([f"Recommended: {self.recommendation.title}", *reasons])

    def __repr__(self) -> str:
        return self.summary()
