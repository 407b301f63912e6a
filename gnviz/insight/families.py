"""Rows or columns grouped by the stem of their names."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gnviz.models.name_matching import family_of
from gnviz.support.arrays import Bools, Ints, Longs, ints, positions_in


@dataclass(frozen=True, eq=False)
class Families:
    """Numbered from 0, the largest first."""

    stems: list[str]
    of_item: Ints
    sizes: Longs

    @classmethod
    def of(cls, names: Sequence[str]) -> "Families":
        number: dict[str, int] = {}
        of_item = ints([number.setdefault(family_of(name), len(number)) for name in names])
        sizes = np.bincount(of_item, minlength=len(number))
        order, stems = ints(np.argsort(-sizes, kind="stable")), list(number)
        return cls(
            [stems[k] for k in order], positions_in(order, len(order))[of_item], sizes[order]
        )

    @property
    def telling(self) -> bool:
        """Names say nothing when all share one stem (R1, R2, ...) or hardly any do."""
        return len(self.stems) > 1 and 2 * self.sizes[self.sizes > 1].sum() >= len(self.of_item)

    def counts(self, chosen: Bools) -> Longs:
        return np.bincount(self.of_item[chosen], minlength=len(self.stems))
