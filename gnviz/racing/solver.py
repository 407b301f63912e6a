"""HiGHS with an LP in it, and a stopwatch. This imports little, so that a worker starts soon."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import highspy
import numpy as np

from gnviz.optimize.highs_worker import quiet_highs


class Relaxation(NamedTuple):
    """A model without its names and integrality."""

    by_rows: tuple[Any, Any, Any]  # starts, column indices, values
    row_bounds: tuple[Any, Any]
    column_bounds: tuple[Any, Any]
    cost: Any
    offset: float
    maximize: bool

    @classmethod
    def of(cls, model: Any) -> "Relaxation":
        matrix = model.matrix
        return cls(
            (matrix.indptr, matrix.indices, matrix.data),
            (model.row_lower, model.row_upper),
            (model.column_lower, model.column_upper),
            *(model.objective, model.objective_offset, model.maximize),
        )

    def in_highs(self, options: dict[str, Any]) -> Any:
        """None if HiGHS refuses it."""
        highs, (start, index, _), senses = quiet_highs(options), self.by_rows, highspy.ObjSense
        n, sense = len(self.cost), senses.kMaximize if self.maximize else senses.kMinimize
        accepted = highs.passModel(
            *(n, len(start) - 1, len(index), int(highspy.MatrixFormat.kRowwise), int(sense)),
            *(self.offset, self.cost, *self.column_bounds, *self.row_bounds),
            *(*self.by_rows, np.zeros(n, dtype=np.int32)),
        )
        return None if accepted == highspy.HighsStatus.kError else highs


class OutOfTime(Exception):
    pass


class Stopwatch:
    """Counts CPU seconds, which other programs disturb the least. The limit is on the clock."""

    def __init__(self, limit: float) -> None:
        self.steps: dict[str, float] = {}
        self.step_name = ""
        self.iterations = 0
        self.started = self._lap = time.process_time()
        self._deadline = time.monotonic() + limit

    @contextmanager
    def step(self, name: str) -> Iterator[None]:
        """Whatever ran since the last step ended counts towards this one."""
        self.step_name = name
        try:
            yield
        finally:
            last, self._lap = self._lap, time.process_time()
            self.steps[name] = self.steps.get(name, 0.0) + self._lap - last

    def limited(self, highs: Any) -> Any:
        """The solver, with the time that is left as its limit."""
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise OutOfTime
        highs.setOptionValue("time_limit", highs.getRunTime() + left)
        return highs

    def run(self, highs: Any) -> None:
        self.limited(highs).run()
        self.count(highs)

    def count(self, highs: Any) -> None:
        info = highs.getInfo()
        kinds = ("simplex", "ipm", "crossover")
        self.iterations += sum(max(getattr(info, f"{kind}_iteration_count"), 0) for kind in kinds)
        if highs.getModelStatus() == highspy.HighsModelStatus.kTimeLimit:
            raise OutOfTime
