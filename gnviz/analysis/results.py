"""What an analysis finds. Indices count from 0 and follow the model's own order."""

from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from gnviz.analysis.presolving import PresolvedModel
from gnviz.core.components import Components
from gnviz.core.gnrc import Trajectory
from gnviz.core.heuristics import HEURISTICS
from gnviz.models.model import Model, size_in_words
from gnviz.support.arrays import Bools, Ints, Longs, indices_of
from gnviz.support.wording import counted, percent, quoted

if TYPE_CHECKING:
    from gnviz.analysis.problem import Problem
    from gnviz.analysis.steering import Steering
    from gnviz.core.pattern import Pattern

SCHEMA = 1
_LARGE_SHARE = 0.25  # of the network's rows being mere bounds
_MOST_NAMED = 8  # columns set aside, in a line of text


def verdict(size: int, bound: int) -> str:
    if size >= bound:
        return "proved optimal"
    return f"at most {bound:,}, a gap of {percent(bound - size, bound, 1)}"


@dataclass(frozen=True, eq=False, repr=False)
class RowSet:
    """A GN_R set: rows in which no column has more than two nonzeros.

    `upper_bound` and `optimal` speak of its `weight`, which is its size where there are no weights.
    """

    rows: Ints
    upper_bound: int
    added_back: int = 0
    _weight: int | None = None

    @classmethod
    def of(cls, problem: "Problem", chosen: Bools, bound: int, added_back: int = 0) -> "RowSet":
        """From a mask over the problem's allowed rows."""
        weight = None if problem.weights is None else problem.weight_of(chosen)
        return cls(indices_of(problem.whole(chosen)), bound, added_back, weight)

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def weight(self) -> int:
        return self.size if self._weight is None else self._weight

    @property
    def optimal(self) -> bool:
        return self.weight == self.upper_bound

    def __repr__(self) -> str:
        weight = "" if self._weight is None else f" of weight {self._weight:,}"
        proof = verdict(self.weight, self.upper_bound)
        return f"<RowSet: {counted(self.size, 'row')}{weight}; {proof}>"


@dataclass(frozen=True, eq=False, repr=False)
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

    def __repr__(self) -> str:
        sides = f"{counted(len(self.rows), 'row')} + {counted(len(self.columns), 'column')}"
        return f"<Submatrix: {sides} = {self.size:,}; {verdict(self.size, self.upper_bound)}>"


@dataclass(frozen=True)
class Bounds:
    """The paper's bounds, and the tighter quick ones. An LP bound not computed is None.

    With weights, those on GN_R bound the weight, and Dobson's is None.
    """

    ubr: int
    dobson: int | None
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
    failures: tuple[str, ...] = ()  # of HiGHS's process; the results hold without it
    _problem: "Problem" = field(kw_only=True)

    @property
    def pattern(self) -> "Pattern":
        return self._problem.pattern

    @property
    def steering(self) -> "Steering":
        return self._problem.steering

    @property
    def weights(self) -> Longs | None:
        """Of each of the model's rows."""
        return self._problem.weights

    @property
    def weightless(self) -> Bools:
        """The rows set aside for their weight of 0. No forced row is among them."""
        return self._problem.weightless

    @property
    def kept_columns(self) -> Bools:
        """The columns that are not set aside."""
        return self._problem.kept_columns

    @property
    def bound_rows(self) -> int:
        """How many network rows are mere bounds: one entry, outside the columns set aside."""
        return int(np.count_nonzero(self._problem.row_lengths[self.gn_rows.rows] == 1))

    def crowding(self) -> str:
        """A warning where the most rows were sought and many are mere bounds; otherwise nothing."""
        bounds, rows = self.bound_rows, self.gn_rows.size
        if self.weights is not None or bounds < max(_LARGE_SHARE * rows, 2):
            return ""
        apart = " outside the columns set aside" * bool(self.steering.dropped_columns)
        return (
            f"{percent(bounds, rows)} of the network rows have one entry{apart}, so they only "
            "bound a variable. They can crowd out the real network."
        )

    @property
    def gn_columns(self) -> Ints:
        """GN_C: the columns with at most two nonzeros, other than those set aside."""
        return indices_of((self.pattern.column_lengths <= 2) & self.kept_columns)

    @property
    def off_trajectory(self) -> bool:
        """Whether the best submatrix is larger than every point of the trajectory."""
        return bool(self.gnrc.size > self.trajectory.sizes.max())

    @cached_property
    def heuristics(self) -> dict[str, RowSet]:
        """The result of each of the paper's four heuristics."""
        runs = self._problem.together(*(partial(self._problem.run, name) for name in HEURISTICS))
        return {
            name: RowSet.of(self._problem, run.chosen, self.gn_rows.upper_bound, run.added_back)
            for name, run in zip(HEURISTICS, runs, strict=True)
        }

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `gnviz analyze --json` prints it."""
        network, best, parts, bounds = self.gn_rows, self.gnrc, self.components, self.bounds
        weights = self.steering.weights
        return {
            "schema": SCHEMA,
            "model": describe_model(self.model),
            "method": self.method,
            "gn_columns": {"size": len(self.gn_columns)},
            "gn_rows": {
                "size": network.size,
                "weight": network.weight,
                "bound_rows": self.bound_rows,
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
            "weights": "given" if isinstance(weights, bytes) else weights,
            "dropped_columns": list(self.steering.dropped_columns),
        }

    def facts(self) -> list[tuple[str, str]]:
        """The headline findings, each as a label and a phrase."""
        (m, n), network, best = self.model.matrix.shape, self.gn_rows, self.gnrc
        load = self.components.null_columns, self.components.singleton_columns
        share = f"{network.size:,} of {m:,} ({percent(network.size, m)})"
        proof = verdict(network.weight, network.upper_bound)
        facts = [("Network rows (GN_R)", f"{share}; {proof}" if self.weights is None else share)]
        if self.weights is not None:
            label = "Flow weight" if self.steering.weights == "flow" else "Weight"
            facts.append((label, f"{network.weight:,}; {proof}"))
        facts += [
            ("Components", self.components.in_words()),
            ("Columns outside arcs", f"{load[0]:,} null, {load[1]:,} singleton"),
            (
                "Rows + columns (GN_R,C)",
                f"{best.size:,} = {len(best.rows):,} + {len(best.columns):,}; "
                + verdict(best.size, best.upper_bound),
            ),
            ("Network columns (GN_C)", f"{len(self.gn_columns):,} of {n:,}"),
        ]
        bounds = "none of the network rows"
        if self.bound_rows:
            part = percent(self.bound_rows, network.size)
            bounds = f"{self.bound_rows:,} of the network rows ({part}), with one entry each"
        return [*facts, ("Mere bounds", bounds), *self._choices()]

    def _choices(self) -> list[tuple[str, str]]:
        steering, model, facts = self.steering, self.model, []
        if isinstance(model, PresolvedModel):
            facts.append(("Presolve", model.removal.in_words()))
        if steering.forces_rows:
            forced = f"{len(steering.forced_in):,} in, {len(steering.forced_out):,} out"
            facts.append(("Forced rows", f"{forced}; the bounds hold under this choice"))
        if weightless := int(np.count_nonzero(self.weightless)):
            facts.append(("Rows set aside", f"{weightless:,} of weight 0; GN_R,C leaves them out"))
        if dropped := steering.dropped_columns:
            names = ", ".join(quoted(model.column_names[at]) for at in dropped[:_MOST_NAMED])
            more = f" and {len(dropped) - _MOST_NAMED:,} more" * (len(dropped) > _MOST_NAMED)
            facts.append(("Columns set aside", f"{len(dropped):,}: {names}{more}"))
        return facts

    def summary(self) -> str:
        title = f"{self.model.name or 'Matrix'}: {size_in_words(self.model)} ({self.method})"
        return "\n".join([title, *(f"  {label}: {phrase}" for label, phrase in self.facts())])

    def __repr__(self) -> str:
        return self.summary()


def describe_model(model: Model) -> dict[str, Any]:
    rows, columns = np.array(model.matrix.shape).tolist()
    sizes = {"rows": rows, "columns": columns, "nonzeros": int(model.matrix.nnz)}
    described = {"name": model.name, **sizes, "warnings": list(model.warnings)}
    if isinstance(model, PresolvedModel):
        described["presolve"] = model.removal.to_dict()
    return described
