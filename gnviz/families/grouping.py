"""A division of the rows, or of the columns, into named families."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from gnviz.support.arrays import Bools, Ints, Longs, indices_of, ints

Source = Literal["names", "structure"]


def numbered(keys: Any) -> Ints:
    """Equal keys get equal numbers, from 0 in order of first appearance."""
    import pandas as pd  # here, so that a command that needs no families starts quickly

    return ints(pd.factorize(keys)[0])


@dataclass(frozen=True, eq=False, repr=False)
class Grouping:
    """Families are numbered from 0 in the order in which the file first has them.

    `labels` holds an index into `names` for each row or column. `inferred` marks the families
    that come from the structure. Where `telling` is false there is no regular structure, and the
    few families only sort by kind.
    """

    names: Sequence[str]
    labels: Ints
    source: Source
    inferred: Sequence[bool]
    telling: bool

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def sizes(self) -> Longs:
        return np.bincount(self.labels, minlength=len(self))

    def counts(self, mask: Bools) -> Longs:
        """How many of each family the mask holds."""
        return np.bincount(self.labels[mask], minlength=len(self))

    def members(self, name: str) -> Ints:
        """The sorted indices of a family; none if no family has that name."""
        return indices_of(self.labels == (self.names.index(name) if name in self.names else -1))

    def among(self, origins: Ints) -> "Grouping":
        """The families of these items. Those with an index of -1 are new, and form one more."""
        old = np.append(self.labels, len(self))[origins]
        kept = list(dict.fromkeys(old.tolist()))
        names, inferred = [*self.names, "(added)"], [*self.inferred, False]
        return Grouping(
            [names[k] for k in kept],
            numbered(old),
            self.source,
            [inferred[k] for k in kept],
            self.telling,
        )

    def with_names(self, new_names: Mapping[str, str]) -> "Grouping":
        """Families that end with the same name become one."""
        names = [new_names.get(name, name) for name in self.names]
        merged = numbered(np.array(names, dtype=object))
        inferred = np.bincount(merged, weights=np.array(self.inferred, dtype=float)) > 0
        return Grouping(
            list(dict.fromkeys(names)),
            merged[self.labels],
            self.source,
            inferred.tolist(),
            self.telling,
        )
