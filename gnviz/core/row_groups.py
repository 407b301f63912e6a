"""Group the rows that share the same long columns, and the same weight.

Senju & Toyoda's deletion lowers the penalty of every row of an overfull column, which is quadratic
in the column's length. The part of a penalty that comes from long columns is the same for a whole
group, and can be lowered once for all of it.
"""

from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.support.arrays import (
    Bools,
    Floats,
    Ints,
    Longs,
    indices_of,
    ints,
    mask_of,
    offsets_of,
    positions_in,
)
from gnviz.support.jit import loop

_SHORT = 24  # a column of at most this many rows is cheap enough row by row


class RowGroups(NamedTuple):
    group: Ints  # of each row
    place: Ints  # of each row within its group
    start: Ints  # running total of the groups' sizes
    is_long: Bools  # of each column
    long_columns: Pattern  # one row for each group, holding its long columns


def group_rows(
    pattern: Pattern, *, share_long_columns: bool, weight: Longs | None = None
) -> RowGroups:
    classes = _classes(pattern, weight)
    long = _long_columns(pattern, classes)[0] if share_long_columns else ints([])
    group, _ = _split_by(pattern, classes, long)

    sizes = np.bincount(group)
    group, start = ints(np.cumsum(sizes > 0) - 1)[group], offsets_of(sizes[sizes > 0])
    members = ints(np.argsort(group, kind="stable"))
    place = positions_in(members, pattern.m) - start[group]
    is_long = mask_of(long, pattern.n)
    shared = pattern.restricted(members[start[:-1]], indices_of(is_long))
    columns = indices_of(is_long)[shared.row_columns]
    long_columns = Pattern.from_rows(shared.m, pattern.n, shared.row_start, columns)
    return RowGroups(group, place, start, is_long, long_columns)


def updates_exceed(pattern: Pattern, budget: float, weight: Longs | None = None) -> bool:
    """Whether Senju & Toyoda's deletion may change more penalties than this, even in groups."""
    ungrouped = float(np.square(pattern.column_lengths, dtype=np.float64).sum())
    if ungrouped <= budget:
        return False
    return ungrouped - _long_columns(pattern, _classes(pattern, weight))[1] > budget


def _classes(pattern: Pattern, weight: Longs | None) -> Ints:
    """A number from 0 up for each row, the same for the same weight."""
    if weight is None:
        return np.zeros(pattern.m, dtype=np.int32)
    return ints(np.searchsorted(np.unique(weight), weight))


def _long_columns(pattern: Pattern, classes: Ints) -> tuple[Ints, float]:
    """The prefix of the longest columns that saves the most updates, and how many that is."""
    lengths = pattern.column_lengths
    longest = indices_of(lengths > _SHORT)
    longest = longest[np.argsort(-lengths[longest], kind="stable")]
    _, shared_updates = _split_by(pattern, classes, longest)
    own_updates = np.append(0, np.cumsum(lengths[longest].astype(np.float64) ** 2))
    # A group's update also disturbs the queue of groups, so it costs more than a row's.
    saved = own_updates - 2 * shared_updates
    return longest[: np.argmax(saved)], float(saved.max())


def _split_by(pattern: Pattern, classes: Ints, columns: Ints) -> tuple[Ints, Floats]:
    """Each row's group, and the number of group updates after each prefix of `columns`."""
    group, counts = classes.copy(), np.bincount(classes)
    updates = np.zeros(len(columns) + 1)
    size, hits, heir = np.zeros((3, pattern.m + 1), dtype=np.int32)
    size[: len(counts)] = counts
    _split(pattern, columns, len(counts), group, size, hits, heir, np.zeros(pattern.m + 1), updates)
    return group, updates


@loop
def _split(
    p: Pattern,
    columns: Ints,
    groups: int,
    group: Ints,
    size: Ints,
    hits: Ints,
    heir: Ints,
    span: Floats,
    updates: Floats,
) -> None:
    """Partition refinement. A group's span is the total length of its long columns."""
    for step in range(len(columns)):
        rows = p.column_rows[p.column_start[columns[step]] : p.column_start[columns[step] + 1]]
        total = updates[step]
        for row in rows:
            hits[group[row]] += 1
        for row in rows:
            old = group[row]
            if hits[old] > 0:
                heir[old] = old
                if hits[old] < size[old]:
                    heir[old], size[groups], span[groups] = groups, hits[old], span[old]
                    size[old] -= hits[old]
                    total += span[old]
                    groups += 1
                span[heir[old]] += len(rows)
                total += len(rows)
                hits[old] = 0
            group[row] = heir[old]
        updates[step + 1] = total
