"""Grow a network row by row: the paper's Algorithm GNRa."""

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.core.queue import first, holds, new_queue, put, remove
from gnviz.core.tape import NO_TAPE, Tape, record
from gnviz.core.weights import Rates, rate
from gnviz.support.arrays import Bools, Ints, Longs
from gnviz.support.jit import loop


def add_rows(
    pattern: Pattern,
    start: Bools,
    *,
    weigh_load: bool,
    weight: Longs | None = None,
    tape: Tape = NO_TAPE,
) -> Ints:
    """Add the fitting row of least penalty to `start` until none fits.

    A row fits when none of its columns has load 2. Its penalty is its number of nonzeros (greedy)
    or, with `weigh_load`, the sum of load + 1 over its columns (Toyoda), divided by its `weight`.
    Returns the rows in order of addition. A column's load rises at most twice, so this takes
    O(nonzeros × log m).
    """
    order = np.empty(pattern.m, dtype=np.int32)
    load, penalty, queue = pattern.load(start), pattern.row_lengths, new_queue(pattern.m)
    rates = Rates.of(weight)
    return order[: _add_rows(pattern, start, weigh_load, rates, load, penalty, queue, order, tape)]


@loop
def _add_rows(
    p: Pattern,
    start: Bools,
    weigh_load: bool,
    rates: Rates,
    load: Ints,
    penalty: Ints,
    fitting: Longs,
    order: Ints,
    tape: Tape,
) -> int:
    for row in range(p.m):
        if start[row]:
            continue
        fits = True
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            fits = fits and load[column] < 2
            if weigh_load:
                penalty[row] += load[column]
        if fits:
            put(fitting, row, rate(rates, row, penalty[row]))

    added = 0
    while True:
        record(tape, added, load, penalty)
        row = first(fitting)
        if row < 0:
            return added
        remove(fitting, row)
        order[added] = row
        added += 1
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            load[column] += 1
            for other in p.column_rows[p.column_start[column] : p.column_start[column + 1]]:
                if weigh_load:
                    penalty[other] += 1
                if load[column] == 2:
                    remove(fitting, other)
                elif weigh_load and holds(fitting, other):
                    put(fitting, other, rate(rates, other, penalty[other]))
