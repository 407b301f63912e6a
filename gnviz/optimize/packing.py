"""One problem that covers GN_R, GN_R,C and their narrower relatives.

Choose rows. Each earns 1, and each column loaded above its capacity costs its price. GN_R,C has
capacity 2 and price 1; in GN_R every price is HARD, which is never paid.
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

    @classmethod
    def uniform(cls, pattern: Pattern, *, capacity: int | Ints = 2, price: int = HARD) -> "Packing":
        return cls(
            pattern, np.full(pattern.n, capacity, np.int32), np.full(pattern.n, price, np.int32)
        )

    def overfull(self, chosen: Bools) -> Bools:
        return self.pattern.load(chosen) > self.capacity

    def value(self, chosen: Bools) -> int:
        paid = self.price[self.overfull(chosen)].sum(dtype=np.int64)
        return int(np.count_nonzero(chosen) - paid)

    def restricted(self, rows: Ints, columns: Ints) -> "Packing":
        return Packing(
            self.pattern.restricted(rows, columns), self.capacity[columns], self.price[columns]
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
        return self.sums(chosen, -packing.price * packing.overfull(chosen)).astype(np.int64)

    def rows_by_part(self) -> tuple[Ints, Ints]:
        """All rows, part after part, and where each part begins."""
        sizes = np.bincount(self.of_row, minlength=self.total)
        return ints(np.argsort(self.of_row, kind="stable")), offsets_of(sizes)

    def members(self, wanted: Bools) -> tuple[Ints, Ints]:
        """The rows and the columns of the wanted parts."""
        return indices_of(wanted[self.of_row]), indices_of(wanted[self.of_column])
