"""What the advice consists of."""

from dataclasses import dataclass
from typing import Any

from gnviz.advice.basis import Basis
from gnviz.advice.kernel import KernelCurve
from gnviz.advice.measure import LU, Factorizations, totals
from gnviz.advice.strategy import Strategy
from gnviz.analysis.results import SCHEMA, describe_model
from gnviz.core.gnrc import Trajectory
from gnviz.models.model import Model
from gnviz.support.wording import percent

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
ROW_TITLES = {LU: "General LU"} | TITLES
WORTHWHILE = 0.9  # of the general LU's work in solves, at most

_TOO_DENSE = "too dense"
_FIGURES = {"Solving": "solve_work", "Factorizing": "factor_work", "Stored": "stored"}


def ratio(own: int, lu: int) -> str:
    """A figure as a multiple of the general LU's. Rounding never makes it look worthwhile."""
    if lu == 0:
        return "–"
    return f"{max(own / lu, WORTHWHILE + 0.01) if own > WORTHWHILE * lu else own / lu:,.2f}"


@dataclass(frozen=True)
class Recommendation:
    """The first of the `reasons` is the verdict, in one sentence."""

    strategy: str  # a key of TITLES, or "none" for the general LU
    reasons: tuple[str, ...]
    kind: str  # "whole", "faster", "too dear", "storage", "no gain", "triangular" or "no basis"
    quoted: str  # the key of the table's row that the verdict speaks of

    @property
    def title(self) -> str:
        return TITLES.get(self.strategy, "a general solver, with no special factorization")


@dataclass(frozen=True, eq=False, repr=False)
class Advice:
    """`factorizations` are those of the optimal `basis`, and `path` has those of earlier ones.

    `least_kernel` is the point of the GNRC trajectory that is best for the optimal basis.
    """

    model: Model
    basis: Basis
    strategies: dict[str, Strategy]
    least_kernel: Strategy | None
    factorizations: Factorizations | None
    path: tuple[Factorizations, ...]
    recommendation: Recommendation
    trajectory: Trajectory
    kernel_curve: KernelCurve | None

    @property
    def measured(self) -> tuple[Factorizations, ...]:
        return self.path if self.factorizations is None else (*self.path, self.factorizations)

    def table(self, at: Factorizations | None = None) -> dict[str, dict[str, str]]:
        """A row for each key. The kernel is that at one basis, by default the last."""
        sums, m = totals(self.measured), self.model.matrix.shape[0]
        rows = {}
        for key, title in (ROW_TITLES if sums else TITLES).items():
            rows[key] = row = {"Factorization": title, "Rows": "–"}
            if strategy := self.strategies.get(key):
                row["Rows"] = f"{len(strategy.rows):,} ({percent(len(strategy.rows), m)})"
            if not sums:
                row["Side columns"] = f"{len(self.strategies[key].side_columns):,}"
                row["Components"] = f"{self.strategies[key].components.count:,}"
                continue
            cost = (at or self.measured[-1])[key]
            row["Kernel"] = f"{cost.size:,}" if cost else _TOO_DENSE
            for heading, name in _FIGURES.items():
                own, lu = getattr(sums.get(key), name, None), getattr(sums[LU], name)
                row[heading] = "–" if own is None else ratio(own, lu)
        return rows

    def table_note(self, at: Factorizations | None = None) -> str:
        return (
            f"Kernel: the rows left to an LU in {(at or self.measured[-1]).basis.in_words}. "
            "Work and stored numbers are over all the bases, with the general LU's as 1."
        )

    def bases_table(self, key: str) -> list[dict[str, str]]:
        """What one way to factorize took at each basis."""
        rows = []
        for at in self.measured:
            cost = at[key]
            figures = {
                heading: f"{getattr(cost, name):,}" if cost else "–"
                for heading, name in _FIGURES.items()
            }
            rows.append(
                {
                    "Basis": at.basis.title,
                    "Binding rows": f"{at.basis.binding_rows:,}",
                    "Nucleus" if key == LU else "Kernel": f"{cost.size:,}" if cost else _TOO_DENSE,
                    **figures,
                    "Residual": f"{cost.residual:.0e}" if cost else "–",
                }
            )
        return rows

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `gnviz advise --json` prints it."""
        basis = self.basis
        strategies = {key: strategy.to_dict() for key, strategy in self.strategies.items()}
        strategies["gnrc"]["least_kernel"] = self.least_kernel and self.least_kernel.to_dict()
        return {
            "schema": SCHEMA,
            "model": describe_model(self.model),
            "basis": {
                "status": basis.status,
                "binding_rows": basis.binding_rows,
                "rows": None if basis.rows is None else basis.rows.tolist(),
                "columns": None if basis.columns is None else basis.columns.tolist(),
            },
            "strategies": strategies,
            "factorizations": self.factorizations and self.factorizations.to_dict(),
            "path": [at.to_dict() for at in self.path],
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
