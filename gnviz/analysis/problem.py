"""A model under a steering, with everything that all methods share worked out once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from gnviz.analysis.steering import Steering
from gnviz.analysis.weighting import row_weights
from gnviz.core.bounds import dobson_bound, ubr, ubrc
from gnviz.core.gnrc import NEVER, Trajectory, walk_trajectory
from gnviz.core.heuristics import HeuristicRun, run_heuristic
from gnviz.core.pattern import Pattern
from gnviz.core.row_groups import updates_exceed
from gnviz.models.model import Model
from gnviz.optimize.packing import Packing
from gnviz.optimize.solve import quick_bound
from gnviz.support.arrays import Bools, Ints, indices_of, mask_of
from gnviz.support.parallel import together

_OPENING_UPDATES = 2e8  # about a fifth of a second
_WORTH_THREADS = 30_000  # nonzeros


class Problem:
    """The algorithms see `allowed`, the pattern without what is forced out or set aside.

    `forced`, `allowed_weights` and runs are over its rows; `whole` turns a mask into one over the
    model's. `weights`, `weightless` and `kept_columns` are over the model's own rows and columns.
    """

    def __init__(self, model: Model, steering: Steering | None = None) -> None:
        self.model = model
        self.steering = steering = steering or Steering()
        self.pattern = pattern = Pattern.of(model.matrix)
        steering.check(model, pattern)
        self.kept_columns = ~mask_of(steering.dropped_columns, pattern.n)
        self.row_lengths = pattern.row_lengths  # without the columns set aside
        if steering.dropped_columns:
            self.row_lengths = pattern.transposed().load(self.kept_columns)
        self.weights = row_weights(model, steering.weights, self.row_lengths)

        forced, out = (
            mask_of(steering.forced_in, pattern.m),
            mask_of(steering.forced_out, pattern.m),
        )
        self.weightless = ~(forced | out) & (self.weights is not None and self.weights == 0)
        self._rows: Ints = indices_of(~(out | self.weightless))
        self.allowed = pattern
        if len(self._rows) < pattern.m or steering.dropped_columns:
            self.allowed = pattern.restricted(self._rows, indices_of(self.kept_columns))
        self.allowed_weights = None if self.weights is None else self.weights[self._rows]
        self.forced = forced[self._rows]
        self._runs: dict[str, HeuristicRun] = {}

    def whole(self, chosen: Bools) -> Bools:
        return mask_of(self._rows[chosen], self.pattern.m)

    def narrowed(self, chosen: Bools) -> Bools:
        return chosen[self._rows]

    def weight_of(self, chosen: Bools) -> int:
        weights = self.allowed_weights
        return int(np.count_nonzero(chosen) if weights is None else weights @ chosen)

    def together(self, *jobs: Callable[[], Any]) -> list[Any]:
        return together(jobs, worthwhile=self.allowed.nonzeros > _WORTH_THREADS)

    def run(self, heuristic: str) -> HeuristicRun:
        if heuristic not in self._runs:
            self._runs[heuristic] = run_heuristic(
                self.allowed, heuristic, self.forced, weight=self.allowed_weights
            )
        return self._runs[heuristic]

    def opening(self, seconds: float) -> Bools:
        """Senju & Toyoda's set or, where that alone would use up much of the time, Dobson's.

        The choice counts work, so it is the same on every run.
        """
        budget = max(_OPENING_UPDATES, _OPENING_UPDATES * seconds / 2)
        slow = "senju-toyoda" not in self._runs and updates_exceed(
            self.allowed, budget, self.allowed_weights
        )
        return self.run("dobson" if slow else "senju-toyoda").chosen

    def trajectory(self, start: Bools) -> Trajectory:
        """Over the whole model: rows not allowed never enter; columns set aside go at step 0."""
        walk = walk_trajectory(self.allowed, start)
        row_step = np.full(self.pattern.m, NEVER, dtype=np.int32)
        row_step[self._rows] = walk.row_step
        column_step = np.zeros(self.pattern.n, dtype=np.int32)
        column_step[self.kept_columns] = walk.column_step
        return Trajectory(walk.points, self._rows[walk.order], row_step, column_step)

    @property
    def rows_packing(self) -> Packing:
        return Packing.uniform(self.allowed, weight=self.allowed_weights)

    @property
    def submatrix_packing(self) -> Packing:
        """Its value is rows + columns less the number of allowed columns."""
        return Packing.uniform(self.allowed, price=1)

    @cached_property
    def ubr(self) -> int:
        return ubr(self.allowed, weight=self.allowed_weights).bound

    @cached_property
    def ubrc(self) -> int:
        return ubrc(self.allowed).bound

    @cached_property
    def dobson_bound(self) -> int | None:
        if self.weights is not None:
            return None
        # Its proof needs a deletion that was free to take any row.
        run = run_heuristic(self.allowed, "dobson") if self.forced.any() else self.run("dobson")
        return dobson_bound(self.allowed, len(run.deleted))

    @cached_property
    def relaxed_gn_rows(self) -> int:
        return quick_bound(self.rows_packing, self.forced)

    @cached_property
    def relaxed_gnrc(self) -> int:
        return self.allowed.n + quick_bound(self.submatrix_packing, self.forced)

    @property
    def quick_gn_rows(self) -> int:
        return min(self.ubr, self.relaxed_gn_rows)

    @property
    def quick_gnrc(self) -> int:
        return min(self.ubrc, self.relaxed_gnrc)
