"""The best solution and the least bound so far, part by part, shared between threads."""

import threading
from collections.abc import Callable

import numpy as np

from gnviz.core.components import label_parts
from gnviz.optimize.packing import Packing, Parts
from gnviz.support.arrays import Bools, Ints, Longs


def crossover(packing: Packing, first: Bools, second: Bools) -> Bools:
    """The better of two solutions in each separate region where they differ; ties to the second.

    Two differing rows are in one region when they share a column whose fate they could change.
    """
    pattern, capacity = packing.pattern, packing.capacity
    contested = (pattern.load(first | second) > capacity) & ~packing.overfull(first & second)
    count, of_row, of_column = label_parts(pattern, first ^ second, contested)
    dropped = packing.overfull(second).astype(np.int64) - packing.overfull(first)
    gain = np.bincount(
        of_row + 1, packing.weight * (second.astype(np.int64) - first), minlength=count + 1
    )
    gain = gain - np.bincount(of_column + 1, packing.price * dropped, minlength=count + 1)
    return np.where(gain[of_row + 1] >= 0, second, first)


class Incumbent:
    def __init__(self, packing: Packing, ceiling: int, notify: Callable[[int, int], object]):
        """`ceiling` is a bound on the whole that is already known."""
        self.packing = packing
        self.parts = Parts.of(packing)
        self.chosen = np.zeros(packing.pattern.m, dtype=np.bool_)
        self._values = np.zeros(self.parts.total, dtype=np.int64)
        self._bounds = self.parts.weights(packing)
        self._grains = self.parts.grains(packing)
        self._ceiling = ceiling
        self._notify = notify
        self._lock = threading.RLock()

    @property
    def value(self) -> int:
        return int(self._values.sum())

    @property
    def bound(self) -> int:
        return min(self._ceiling, int(self._bounds.sum()))

    @property
    def proved(self) -> bool:
        return self.value >= self.bound

    def gaps(self) -> Longs:
        """How much each part could still gain."""
        with self._lock:
            gaps: Longs = np.minimum(self._bounds - self._values, self.bound - self.value)
            return gaps

    def offer(self, chosen: Bools, rows: Ints | None = None) -> None:
        """Keep what is better in a solution, or in one for just these `rows` of whole parts."""
        with self._lock:
            if rows is not None:
                chosen, given = self.chosen.copy(), chosen
                chosen[rows] = given
            self.chosen = crossover(self.packing, self.chosen, chosen)
            self._values = self.parts.values(self.packing, self.chosen)
            self._notify(self.value, self.bound)

    def tighten(self, bounds: Longs | int, part: int | slice = slice(None)) -> None:
        with self._lock:
            self._bounds[part] = np.minimum(
                self._bounds[part], bounds - bounds % self._grains[part]
            )
            self._notify(self.value, self.bound)

    def settle(self, parts: Bools) -> None:
        """These parts have been proved to be at their optimum."""
        with self._lock:
            self.tighten(np.where(parts, self._values, self._bounds))
