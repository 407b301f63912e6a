"""One problem that covers GN_R, GN_R,C and their narrower relatives.

Choose rows. Each earns its weight, and each column loaded above its capacity costs its price.
GN_R,C has capacity 2 and price 1; in GN_R every price is HARD, which is never paid. Weights other
than 1 go only with HARD prices, and only a row that is forced in may weigh 0.
"""

from typing import Any, NamedTuple

import numpy as np

from gnviz.core.components import label_parts
from gnviz.core.pattern import Pattern
from gnviz.support.arrays import Bools, Floats, Ints, Longs, indices_of, ints, offsets_of

HARD = 2**30


class Packing(NamedTuple):
    pattern: Pattern
    capacity: Ints
    price: Ints
    weight: Longs

    @classmethod
    def uniform(
        cls,
        pattern: Pattern,
        *,
        capacity: int | Ints = 2,
        price: int = HARD,
        weight: Longs | None = None,
    ) -> "Packing":
        return cls(
            pattern,
            np.full(pattern.n, capacity, np.int32),
            np.full(pattern.n, price, np.int32),
            np.ones(pattern.m, np.int64) if weight is None else weight,
        )

    @property
    def weighted(self) -> bool:
        return bool((self.weight != 1).any())

    def overfull(self, chosen: Bools) -> Bools:
        return self.pattern.load(chosen) > self.capacity

    def value(self, chosen: Bools) -> int:
        paid = self.price[self.overfull(chosen)].sum(dtype=np.int64)
        return int(self.weight @ chosen - paid)

    def restricted(self, rows: Ints, columns: Ints) -> "Packing":
        return Packing(
            self.pattern.restricted(rows, columns),
            self.capacity[columns],
            self.price[columns],
            self.weight[rows],
        )


class Parts(NamedTuple):
    """The independent parts of a packing: the part of each row and of each column."""

    total: int
    of_row: Ints
    of_column: Ints

    @classmethod
    def of(cls, packing: Packing) -> "Parts":
        pattern = packing.pattern
        return cls(
            *label_parts(pattern, np.ones(pattern.m, np.bool_), np.ones(pattern.n, np.bool_))
        )

    def sums(self, by_row: Any, by_column: Any) -> Floats:
        rows = np.bincount(self.of_row, by_row, minlength=self.total)
        columns = np.bincount(self.of_column, by_column, minlength=self.total)
        return np.add(rows, columns, dtype=np.float64)

    def values(self, packing: Packing, chosen: Bools) -> Longs:
        return self.sums(packing.weight * chosen, -packing.price * packing.overfull(chosen)).astype(
            np.int64
        )

    def weights(self, packing: Packing) -> Longs:
        """The weight of all the rows of each part."""
        return np.bincount(self.of_row, packing.weight, minlength=self.total).astype(np.int64)

    def mean_weights(self, packing: Packing) -> Floats:
        means: Floats = self.weights(packing) / np.bincount(self.of_row, minlength=self.total)
        return means

    def grains(self, packing: Packing) -> Longs:
        """Every value of a part is a multiple of its grain."""
        if not packing.weighted:
            return np.ones(self.total, dtype=np.int64)
        grains = np.zeros(self.total, dtype=np.int64)
        np.gcd.at(grains, self.of_row, packing.weight)
        return grains

    def rows_by_part(self) -> tuple[Ints, Ints]:
        """All rows, part after part, and where each part begins."""
        sizes = np.bincount(self.of_row, minlength=self.total)
        return ints(np.argsort(self.of_row, kind="stable")), offsets_of(sizes)

    def members(self, wanted: Bools) -> tuple[Ints, Ints]:
        """The rows and the columns of the wanted parts."""
        return indices_of(wanted[self.of_row]), indices_of(wanted[self.of_column])
