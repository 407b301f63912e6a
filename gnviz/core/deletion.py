"""Shrink the whole matrix to a network: step 1 of the paper's Algorithm GNRd."""

from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.core.queue import ABSENT, entry, first, least_key, new_queue, store
from gnviz.core.row_groups import RowGroups, group_rows
from gnviz.core.tape import NO_TAPE, Tape, record, recording
from gnviz.core.weights import Rates, rate
from gnviz.support.arrays import NO_SIGN, Bools, Ints, Longs
from gnviz.support.jit import helper, loop


class _Penalties(NamedTuple):
    """A row's penalty is `own[row] + shared[its group]`.

    The rows of a group weigh the same, so weights matter only in the queue of groups.
    Penalties only fall, so the queues keep stale entries and correct one when it comes first.
    """

    own: Ints
    shared: Ints
    row_queues: Longs  # one queue for each group, end to end
    group_queue: Longs
    rates: Rates


def delete_rows(
    pattern: Pattern,
    forced: Bools,
    *,
    weigh_excess: bool,
    weight: Longs | None = None,
    tape: Tape = NO_TAPE,
) -> Ints:
    """Delete the most harmful row, but never a `forced` one, until no column holds more than two.

    A row's penalty is its number of overfull columns (Dobson) or, with `weigh_excess`, the sum of
    their loads above 2 (Senju & Toyoda), divided by its `weight`. Returns the rows in order of
    deletion.
    """
    groups = group_rows(pattern, share_long_columns=weigh_excess, weight=weight)
    count = groups.long_columns.m
    own, shared = np.zeros(pattern.m, dtype=np.int32), np.zeros(count, dtype=np.int32)
    row_queues, rates = new_queue(pattern.m), Rates.of(weight)
    row_queues[2 * groups.start[:-1]] = row_queues[0]
    penalties = _Penalties(own, shared, row_queues, new_queue(count, pattern.m), rates)
    order, load = np.empty(pattern.m, dtype=np.int32), pattern.column_lengths
    return order[: _delete(pattern, forced, weigh_excess, load, groups, penalties, order, tape)]


@loop
def _delete(
    p: Pattern,
    forced: Bools,
    weigh_excess: bool,
    load: Ints,
    groups: RowGroups,
    penalties: _Penalties,
    order: Ints,
    tape: Tape,
) -> int:
    for column in range(p.n):
        if load[column] > 2:
            _charge(p, groups, penalties, column, load[column] - 2 if weigh_excess else 1)
    _enqueue(groups, penalties, forced)

    deleted = 0
    while True:
        _record(tape, deleted, load, groups, penalties)
        row = _pop_most_harmful(groups, penalties)
        if row < 0:
            return deleted
        order[deleted] = row
        deleted += 1
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            load[column] -= 1
            if load[column] == 2 or (weigh_excess and load[column] > 2):
                _charge(p, groups, penalties, column, -1)


@helper
def _charge(p: Pattern, groups: RowGroups, penalties: _Penalties, column: int, change: int) -> None:
    """Change the penalty of every row of a column."""
    if groups.is_long[column]:
        start, members, values = (
            groups.long_columns.column_start,
            groups.long_columns.column_rows,
            penalties.shared,
        )
    else:
        start, members, values = p.column_start, p.column_rows, penalties.own
    for member in members[start[column] : start[column + 1]]:
        values[member & NO_SIGN] += change


@helper
def _enqueue(groups: RowGroups, penalties: _Penalties, forced: Bools) -> None:
    for row in range(len(forced)):
        group = groups.group[row]
        if not forced[row] and penalties.own[row] + penalties.shared[group] > 0:
            queue = penalties.row_queues[2 * groups.start[group] : 2 * groups.start[group + 1]]
            store(queue, groups.place[row], entry(queue, -penalties.own[row], row))
    for group in range(len(penalties.shared)):
        store(penalties.group_queue, group, _worst_of(groups, penalties, group))


@helper
def _worst_of(groups: RowGroups, penalties: _Penalties, group: int) -> int:
    """The up-to-date queue entry of the group's most harmful row."""
    queue = penalties.row_queues[2 * groups.start[group] : 2 * groups.start[group + 1]]
    while queue[1] != ABSENT:
        row = first(queue)
        own, shared = penalties.own[row], penalties.shared[group]
        if own + shared == 0:
            store(queue, groups.place[row], ABSENT)
        elif least_key(queue) != -own:
            store(queue, groups.place[row], entry(queue, -own, row))
        else:
            return entry(queue, -rate(penalties.rates, row, own + shared), row)
    return ABSENT


@helper
def _pop_most_harmful(groups: RowGroups, penalties: _Penalties) -> int:
    """The row of greatest positive penalty, or -1."""
    while penalties.group_queue[1] != ABSENT:
        row = first(penalties.group_queue)
        group = groups.group[row]
        worst = _worst_of(groups, penalties, group)
        if worst == penalties.group_queue[1]:
            queue = penalties.row_queues[2 * groups.start[group] : 2 * groups.start[group + 1]]
            store(queue, groups.place[row], ABSENT)
            return row
        store(penalties.group_queue, group, worst)
    return -1


@helper
def _record(tape: Tape, step: int, load: Ints, groups: RowGroups, penalties: _Penalties) -> None:
    if recording(tape, step):
        record(tape, step, load, penalties.own)
        for row in range(len(penalties.own)):
            tape.penalty[step, row] += penalties.shared[groups.group[row]]
