"""A model under a steering, with everything that all methods share worked out once."""

from functools import cached_property

import numpy as np

from gnviz.analysis.steering import Steering
from gnviz.core.bounds import dobson_bound, ubr, ubrc
from gnviz.core.gnrc import NEVER, Trajectory, walk_trajectory
from gnviz.core.heuristics import HeuristicRun, run_heuristic
from gnviz.core.pattern import Pattern
from gnviz.core.row_groups import updates_exceed
from gnviz.models.model import Model
from gnviz.optimize.packing import Packing
from gnviz.optimize.solve import quick_bound
from gnviz.support.arrays import Bools, Ints, indices_of, mask_of

_OPENING_UPDATES = 2e8  # about a fifth of a second


class Problem:
    """The algorithms see `allowed`, the pattern without the rows forced out.

    Masks and runs here are over those rows; `whole` turns a mask into one over the model's.
    """

    def __init__(self, model: Model, steering: Steering | None = None) -> None:
        self.model = model
        self.steering = steering = steering or Steering()
        self.pattern = pattern = Pattern.of(model.matrix)
        steering.check(model, pattern)
        self._rows: Ints = indices_of(~mask_of(steering.forced_out, pattern.m))
        self.allowed = pattern.restricted(self._rows) if steering.forced_out else pattern
        self.forced = mask_of(steering.forced_in, pattern.m)[self._rows]
        self._runs: dict[str, HeuristicRun] = {}

    def whole(self, chosen: Bools) -> Bools:
        return mask_of(self._rows[chosen], self.pattern.m)

    def narrowed(self, chosen: Bools) -> Bools:
        return chosen[self._rows]

    def run(self, heuristic: str) -> HeuristicRun:
        if heuristic not in self._runs:
            self._runs[heuristic] = run_heuristic(self.allowed, heuristic, self.forced)
        return self._runs[heuristic]

    def opening(self, seconds: float) -> Bools:
        """Senju & Toyoda's set or, where that alone would use up much of the time, Dobson's.

        The choice counts work, so it is the same on every run.
        """
        budget = max(_OPENING_UPDATES, _OPENING_UPDATES * seconds / 2)
        slow = "senju-toyoda" not in self._runs and updates_exceed(self.allowed, budget)
        return self.run("dobson" if slow else "senju-toyoda").chosen

    def trajectory(self, start: Bools) -> Trajectory:
        """Over the model's rows, those forced out never entering."""
        walk = walk_trajectory(self.allowed, start)
        row_step = np.full(self.pattern.m, NEVER, dtype=np.int32)
        row_step[self._rows] = walk.row_step
        return walk._replace(order=self._rows[walk.order], row_step=row_step)

    @property
    def rows_packing(self) -> Packing:
        return Packing.uniform(self.allowed)

    @property
    def submatrix_packing(self) -> Packing:
        """Its value is rows + columns less the number of all columns."""
        return Packing.uniform(self.allowed, price=1)

    @cached_property
    def ubr(self) -> int:
        return ubr(self.allowed).bound

    @cached_property
    def ubrc(self) -> int:
        return ubrc(self.allowed).bound

    @cached_property
    def dobson_bound(self) -> int:
        # Its proof needs a deletion that was free to take any row.
        run = run_heuristic(self.allowed, "dobson") if self.forced.any() else self.run("dobson")
        return dobson_bound(self.allowed, len(run.deleted))

    @cached_property
    def quick_gn_rows(self) -> int:
        return min(self.ubr, quick_bound(self.rows_packing, self.forced))

    @cached_property
    def quick_gnrc(self) -> int:
        return min(self.ubrc, self.pattern.n + quick_bound(self.submatrix_packing, self.forced))
