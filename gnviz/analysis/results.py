"""What an analysis finds. Indices count from 0 and follow the model's own order."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from gnviz.core.components import Components
from gnviz.core.gnrc import Trajectory
from gnviz.core.heuristics import HEURISTICS
from gnviz.models.model import Model, size_in_words
from gnviz.support.arrays import Ints, indices_of
from gnviz.support.wording import counted, percent

if TYPE_CHECKING:
    from gnviz.analysis.problem import Problem
    from gnviz.analysis.steering import Steering
    from gnviz.core.pattern import Pattern

SCHEMA = 1


def verdict(size: int, bound: int) -> str:
    if size >= bound:
        return "proved optimal"
    return f"at most {bound:,}, a gap of {percent(bound - size, bound, 1)}"


@dataclass(frozen=True, eq=False)
class RowSet:
    """A GN_R set: rows in which no column has more than two nonzeros."""

    rows: Ints
    upper_bound: int
    added_back: int = 0

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def optimal(self) -> bool:
        return self.size == self.upper_bound


@dataclass(frozen=True, eq=False)
class Submatrix:
    """A GN_R,C submatrix. Its size is rows + columns."""

    rows: Ints
    columns: Ints
    upper_bound: int

    @property
    def size(self) -> int:
        return len(self.rows) + len(self.columns)

    @property
    def optimal(self) -> bool:
        return self.size == self.upper_bound


@dataclass(frozen=True)
class Bounds:
    """The paper's bounds, and the tighter quick ones. An LP bound not computed is None."""

    ubr: int
    dobson: int
    ubrc: int
    lp_gn_rows: int | None
    lp_gnrc: int | None
    quick_gn_rows: int
    quick_gnrc: int


@dataclass(frozen=True, eq=False, repr=False)
class Findings:
    """The results of one analysis. `gnviz.Analysis` adds the ways to draw them."""

    model: Model
    method: str
    gn_rows: RowSet
    components: Components
    trajectory: Trajectory
    gnrc: Submatrix
    bounds: Bounds
    _problem: "Problem" = field(kw_only=True)

    @property
    def pattern(self) -> "Pattern":
        return self._problem.pattern

    @property
    def steering(self) -> "Steering":
        return self._problem.steering

    @property
    def gn_columns(self) -> Ints:
        """GN_C: the columns with at most two nonzeros."""
        return indices_of(self.pattern.column_lengths <= 2)

    @property
    def off_trajectory(self) -> bool:
        """Whether the best submatrix is larger than every point of the trajectory."""
        return bool(self.gnrc.size > self.trajectory.sizes.max())

    @cached_property
    def heuristics(self) -> dict[str, RowSet]:
        """The result of each of the paper's four heuristics."""
        runs = {name: self._problem.run(name) for name in HEURISTICS}
        bound, whole = self.gn_rows.upper_bound, self._problem.whole
        return {
            name: RowSet(indices_of(whole(run.chosen)), bound, run.added_back)
            for name, run in runs.items()
        }

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `gnviz analyze --json` prints it."""
        network, best, parts, bounds = self.gn_rows, self.gnrc, self.components, self.bounds
        return {
            "schema": SCHEMA,
            "model": describe_model(self.model),
            "method": self.method,
            "gn_columns": {"size": len(self.gn_columns)},
            "gn_rows": {
                "size": network.size,
                "added_back": network.added_back,
                "upper_bound": network.upper_bound,
                "optimal": network.optimal,
                "rows": network.rows.tolist(),
            },
            "components": {
                "count": parts.count,
                "largest": parts.sizes[0].tolist() if parts.count else [0, 0],
                "smallest": parts.sizes[-1].tolist() if parts.count else [0, 0],
                "null_columns": parts.null_columns,
                "singleton_columns": parts.singleton_columns,
            },
            "gnrc": {
                "size": best.size,
                "upper_bound": best.upper_bound,
                "optimal": best.optimal,
                "rows": best.rows.tolist(),
                "columns": best.columns.tolist(),
                "trajectory": self.trajectory.points.tolist(),
            },
            "bounds": {
                key: getattr(bounds, key)
                for key in ("ubr", "dobson", "ubrc", "lp_gn_rows", "lp_gnrc")
            },
            "quick_bounds": {"gn_rows": bounds.quick_gn_rows, "gnrc": bounds.quick_gnrc},
            "forced": self.steering.to_dict(),
        }

    def facts(self) -> list[tuple[str, str]]:
        """The headline findings, each as a label and a phrase."""
        (m, n), network, best = self.model.matrix.shape, self.gn_rows, self.gnrc
        parts = f"{self.components.count:,}"
        for rows, columns in self.components.sizes[:1].tolist():
            parts += f"; the largest has {counted(rows, 'row')} and {counted(columns, 'column')}"
        load = self.components.null_columns, self.components.singleton_columns
        facts = [
            (
                "Network rows (GN_R)",
                f"{network.size:,} of {m:,} ({percent(network.size, m)}); "
                + verdict(network.size, network.upper_bound),
            ),
            ("Components", parts),
            ("Columns outside arcs", f"{load[0]:,} null, {load[1]:,} singleton"),
            (
                "Rows + columns (GN_R,C)",
                f"{best.size:,} = {len(best.rows):,} + {len(best.columns):,}; "
                + verdict(best.size, best.upper_bound),
            ),
            ("Network columns (GN_C)", f"{len(self.gn_columns):,} of {n:,}"),
        ]
        if steering := self.steering:
            forced = f"{len(steering.forced_in):,} in, {len(steering.forced_out):,} out"
            facts.append(("Forced rows", f"{forced}; the bounds hold under this choice"))
        return facts

    def summary(self) -> str:
        title = f"{self.model.name or 'Matrix'}: {size_in_words(self.model)} ({self.method})"
        return "\n".join([title, *(f"  {label}: {phrase}" for label, phrase in self.facts())])

    def __repr__(self) -> str:
        return self.summary()


def describe_model(model: Model) -> dict[str, Any]:
    rows, columns = np.array(model.matrix.shape).tolist()
    sizes = {"rows": rows, "columns": columns, "nonzeros": int(model.matrix.nnz)}
    return {"name": model.name, **sizes, "warnings": list(model.warnings)}
