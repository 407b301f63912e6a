"""The paper's quick upper bounds: UBR and Dobson's for GN_R, UBRC for GN_R,C."""

import math
from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.core.queue import first, holds, least_key, lower, new_queue, put, remove
from gnviz.core.tape import NO_TAPE, Tape, record
from gnviz.support.arrays import Ints, Longs
from gnviz.support.jit import loop


class Certificate(NamedTuple):
    """A bound with its proof: disjoint sets of rows, each crowded into one column."""

    bound: int
    columns: Ints  # in the order used
    row_step: Ints  # for each row, the place in `columns` of the one that took it, or -1


def ubr(pattern: Pattern, *, weight: Longs | None = None, tape: Tape = NO_TAPE) -> Certificate:
    """No network has more rows, or weight: of the rows of any one column, at most two can stay."""
    columns, row_step = np.empty(pattern.n, np.int32), np.full(pattern.m, -1, np.int32)
    steps = _ubr(pattern, pattern.column_lengths, new_queue(pattern.n), columns, row_step, tape)
    left = row_step < 0
    if weight is None:
        bound = 2 * steps + int(np.count_nonzero(left))
    else:
        bound = _two_heaviest(row_step[~left], weight[~left]) + int(weight[left].sum())
    return Certificate(bound, columns[:steps], row_step)


def _two_heaviest(step: Ints, weight: Longs) -> int:
    """The total weight of the two heaviest rows of each step."""
    ends, rising = np.cumsum(np.bincount(step)), weight[np.lexsort((weight, step))]
    return int(rising[ends - 1].sum() + rising[ends - 2].sum())


def ubrc(pattern: Pattern, *, tape: Tape = NO_TAPE) -> Certificate:
    """No network has more rows + columns: of a column and three of its rows, one must go.

    The column is then retired. The paper omits that, and without it the bound is false.
    """
    columns, row_step = np.empty(pattern.n, np.int32), np.full(pattern.m, -1, np.int32)
    steps = _ubrc(pattern, pattern.column_lengths, new_queue(pattern.n), columns, row_step, tape)
    return Certificate(pattern.m + pattern.n - steps, columns[:steps], row_step)


def dobson_bound(pattern: Pattern, deleted: int) -> int:
    """Dobson's deletion removes at most H(d) times the fewest rows, d being the longest row."""
    if deleted == 0:
        return pattern.m
    harmonic = math.fsum(1 / np.arange(1, pattern.row_lengths.max() + 1))
    # The allowance keeps rounding error from pushing a whole number below itself.
    return math.floor(pattern.m - deleted / harmonic + 1e-9)


@loop
def _ubr(p: Pattern, left: Ints, queue: Longs, columns: Ints, row_step: Ints, tape: Tape) -> int:
    for column in range(p.n):
        if left[column] > 2:
            lower(queue, column, -left[column])
    steps = 0
    record(tape, steps, left, row_step)
    while first(queue) >= 0:
        fullest = first(queue)
        # Counts only fall, so an entry is corrected when it comes first.
        if left[fullest] <= 2:
            remove(queue, fullest)
        elif least_key(queue) != -left[fullest]:
            put(queue, fullest, -left[fullest])
        else:
            for row in p.column_rows[p.column_start[fullest] : p.column_start[fullest + 1]]:
                if row_step[row] < 0:
                    row_step[row] = steps
                    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
                        left[column] -= 1
            columns[steps] = fullest
            steps += 1
            record(tape, steps, left, row_step)
    return steps


@loop
def _ubrc(p: Pattern, left: Ints, queue: Longs, columns: Ints, row_step: Ints, tape: Tape) -> int:
    for column in range(p.n):
        if left[column] > 2:
            lower(queue, column, left[column])
    steps = 0
    record(tape, steps, left, row_step)
    while first(queue) >= 0:
        emptiest = first(queue)
        remove(queue, emptiest)
        wanted = 3
        for row in p.column_rows[p.column_start[emptiest] : p.column_start[emptiest + 1]]:
            if row_step[row] >= 0 or wanted == 0:
                continue
            row_step[row] = steps
            wanted -= 1
            for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
                left[column] -= 1
                if left[column] == 2:
                    remove(queue, column)
                elif left[column] > 2 and holds(queue, column):
                    lower(queue, column, left[column])
        columns[steps] = emptiest
        steps += 1
        record(tape, steps, left, row_step)
    return steps
