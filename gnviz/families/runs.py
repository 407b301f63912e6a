"""What the order of the file says: runs of like items, and which of them adjoin."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from gnviz.families.grouping import numbered
from gnviz.families.sides import Side
from gnviz.support.arrays import Ints, Longs, ints

_RECURRING = 4  # what happens so often is a habit of one family, and not a coincidence of two
_SHORT_GAP = 3


class Junctions(NamedTuple):
    """For each pair of pieces that adjoin: how often, and the sum of the smoothness there."""

    lower: Longs
    higher: Longs
    times: Longs
    rising: Longs  # how often the lower comes first
    smoothness: Longs


@dataclass(frozen=True, eq=False)
class Runs:
    """Stretches of consecutive items, each with a label that its neighbours do not have."""

    starts: Longs
    lengths: Longs
    labels: Ints

    @classmethod
    def of(cls, keys: Longs | Ints) -> "Runs":
        starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
        return cls(starts, np.diff(starts, append=len(keys)), numbered(keys[starts]))

    @property
    def count(self) -> int:
        """Of labels."""
        return int(self.labels.max()) + 1

    def sizes(self) -> Longs:
        return np.bincount(self.labels, self.lengths).astype(np.int64)

    def extents(self) -> tuple[Longs, Longs]:
        """The first item of each label, and the item after its last."""
        first, end = np.full(self.count, self.starts[-1]), np.zeros(self.count, dtype=np.int64)
        np.minimum.at(first, self.labels, self.starts)
        np.maximum.at(end, self.labels, self.starts + self.lengths)
        return first, end

    def of_items(self) -> Ints:
        return np.repeat(self.labels, self.lengths)

    def relabelled(self, keys: Longs | Ints) -> "Runs":
        """With a new key for each run."""
        joined = Runs.of(keys)
        starts = self.starts[joined.starts]
        end = self.starts[-1] + self.lengths[-1]
        return Runs(starts, np.diff(starts, append=end), joined.labels)

    def junctions(self, side: Side) -> Junctions:
        before, after = self.labels[:-1].astype(np.int64), self.labels[1:]
        count = self.count
        keys = np.minimum(before, after) * count + np.maximum(before, after)
        pair = numbered(keys)
        times = np.bincount(pair)
        distinct = np.zeros(len(times), dtype=np.int64)
        distinct[pair] = keys
        smoothness = np.bincount(pair, side.smoothness[self.starts[1:] - 1]).astype(np.int64)
        rising = np.bincount(pair, before < after).astype(np.int64)
        return Junctions(distinct // count, distinct % count, times, rising, smoothness)

    def parted(self) -> "Runs":
        """Runs keep a common label only if they lie close, are strays, or recur at a period."""
        narrow = self.labels.astype(np.uint16) if self.count < 2**16 else self.labels
        order = np.argsort(narrow, kind="stable")
        starts, lengths, labels = self.starts[order], self.lengths[order], self.labels[order]
        alike, periods = labels[1:] == labels[:-1], np.diff(starts)
        gaps = periods - lengths[:-1]
        stray = np.maximum(lengths[1:], lengths[:-1]) < _RECURRING
        linked = alike & (
            ((gaps <= _SHORT_GAP) | stray) & (np.bincount(labels)[labels[1:]] >= _RECURRING)
            | (_RECURRING * gaps < np.minimum(lengths[1:], lengths[:-1]))
        )
        chains = np.concatenate(([0], np.cumsum(~linked)))
        breaks = np.flatnonzero(alike & ~linked)
        habits = np.column_stack([labels[breaks], periods[breaks], lengths[breaks]])
        pieces = np.zeros(len(order), dtype=np.int64)
        pieces[order] = _in_phase(chains[breaks], habits, int(chains[-1]) + 1)[chains]
        return Runs(self.starts, self.lengths, numbered(pieces))

    def at_most(self, most: int, side: Side) -> "Runs":
        """The runs of all but the largest labels go to the last kept run of their kind."""
        if self.count <= most:
            return self
        kept = np.zeros(self.count, dtype=np.bool_)
        kept[np.argsort(-self.sizes(), kind="stable")[:most]] = True
        kinds, keys = side.kinds[self.starts], ints(self.labels).copy()
        for kind in np.flatnonzero(np.bincount(kinds)):
            runs = np.flatnonzero(kinds == kind)
            stays = kept[keys[runs]]
            source = np.where(stays, np.arange(len(runs)), stays.argmax())
            keys[runs] = keys[runs[np.maximum.accumulate(source)]]
        return self.relabelled(keys)


def _in_phase(before: Longs, habits: Longs, count: int) -> Ints:
    """Join the chains that stand before the same recurring gap, and those that stand after it.

    Where a model is written scenario by scenario, these are one family's runs in each scenario.
    """
    habit = numbered(habits @ np.array([1 << 42, 1 << 21, 1]))
    recurs = np.bincount(habit)[habit] >= _RECURRING
    if not recurs.any():
        return np.arange(count, dtype=np.int32)
    chains, gaps = before[recurs], count + 2 * habit[recurs]
    ends = np.concatenate([chains, chains + 1]), np.concatenate([gaps, gaps + 1])
    graph = sparse.coo_array((np.ones(2 * len(chains)), ends), shape=(int(gaps.max()) + 2,) * 2)
    return ints(connected_components(graph, directed=False)[1])
