"""Local search on all cores, in rounds of annealing chains whose results are merged.

The budget is counted in nonzeros touched, and the merging has a fixed order. A seed therefore
gives the same result on every run with the same number of cores, unless the deadline cuts in.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextvars import copy_context

import numpy as np

from gnviz.optimize.anneal import Task, anneal
from gnviz.optimize.control import POLL_SECONDS
from gnviz.optimize.incumbent import Incumbent
from gnviz.support import jit
from gnviz.support.arrays import Bools, ints

WORK_PER_SECOND = 130e6  # about half of what one core does, so that the deadline rarely cuts in
_FIRST_SWEEPS = 60
_MOST_SWEEPS = 400_000  # in one chain; a small model gains nothing from more
_GROWTH = 1.6
_FINEST = 16  # parts of the mean weight
_MERGE_SWEEPS = 6  # what a merge costs
# Chances of accepting a loss, at the start and the end. The cool ones polish; the hot ones forget.
_SCHEDULES = ((0.1, 0.002), (0.02, 0.001), (0.2, 0.005), (0.004, 0.0002), (0.05, 0.005))


class Search:
    """Improves an incumbent. Each call of `run` goes on where the last one stopped."""

    def __init__(self, incumbent: Incumbent, starts: list[Bools], seed: int) -> None:
        self._incumbent = incumbent
        self._starts = starts
        self._random = np.random.default_rng(seed)
        self._sweeps = float(_FIRST_SWEEPS)
        self._chains = 0
        parts, pattern = incumbent.parts, incumbent.packing.pattern
        self._rows, self._start = parts.rows_by_part()
        self._sweep_work = np.bincount(parts.of_row, pattern.row_lengths + 8, parts.total)
        # A chain must first be able to lose a typical row, and at last tell the least gains apart.
        coarse = parts.mean_weights(incumbent.packing)
        self._units = coarse, np.maximum(parts.grains(incumbent.packing), coarse / _FINEST)

    def run(self, work: float, workers: int, give_up: Callable[[], bool]) -> None:
        """Spend `work` on each of `workers` threads, or less if the bound is met."""
        stop = np.zeros(1, dtype=np.int32)
        with ThreadPoolExecutor(workers) as pool:
            try:
                while work > 0 and not self._incumbent.proved and not give_up():
                    work -= self._round(pool, workers, work, stop, give_up)
            finally:
                stop[0] = 1

    def _round(
        self,
        pool: ThreadPoolExecutor,
        workers: int,
        allowance: float,
        stop: np.ndarray,
        give_up: Callable[[], bool],
    ) -> float:
        incumbent = self._incumbent
        gaps = incumbent.gaps()
        sweep = self._sweep_work * (gaps > 0)
        if not sweep.any():
            return allowance
        sweeps = min(self._sweeps, _MOST_SWEEPS)
        if (1 + _GROWTH) * sweeps * sweep.sum() > allowance:  # no room for another round
            sweeps = allowance / sweep.sum()
        self._sweeps *= _GROWTH
        work = (sweeps * sweep).astype(np.int64)
        chains = []
        for _ in range(workers):
            hot, cold = _SCHEDULES[self._chains % len(_SCHEDULES)]
            start = self._next_start()
            gain = incumbent.parts.values(incumbent.packing, incumbent.chosen)
            gain += gaps - incumbent.parts.values(incumbent.packing, start)
            task = Task(self._rows, self._start, work, gain, hot, cold, *self._units, stop)
            seed = int(self._random.integers(2**60))
            chains.append(
                pool.submit(copy_context().run, anneal, incumbent.packing, start, task, seed)
            )
        while wait(chains, timeout=POLL_SECONDS).not_done:
            stop[0] = give_up()
        for chain in chains:
            incumbent.offer(chain.result())
        if self._sweeps > _GROWTH * _MOST_SWEEPS and allowance < np.inf:
            return allowance
        return float(sweeps * sweep.sum() + _MERGE_SWEEPS * workers * self._sweep_work.sum())

    def _next_start(self) -> Bools:
        """Mostly the incumbent, but every third chain sets out from one of the other starts."""
        self._chains += 1
        turn, phase = divmod(self._chains, 3)
        return self._starts[turn % len(self._starts)] if phase == 2 else self._incumbent.chosen


def compile_search(incumbent: Incumbent) -> None:
    """Annealing is never worth interpreting; compile it before any thread needs it."""
    nothing = np.zeros(0, dtype=np.int64)
    task = Task(ints([]), ints([0]), nothing, nothing, 0.1, 0.1, np.ones(0), np.ones(0), ints([0]))
    with jit.compiling():
        anneal(incumbent.packing, incumbent.chosen, task, 0)
