"""Settle the rows and columns that need no search. The optimum is unchanged."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.optimize.dominance import dominated_rows, merge_columns
from gnviz.optimize.packing import HARD, Packing
from gnviz.support.arrays import Bools, Ints, Longs, indices_of
from gnviz.support.jit import helper, loop

_FREE, _TAKEN, _REFUSED = range(3)
_ROUNDS = 12
_WORTHWHILE_SHRINKAGE = 0.01
_FEW_ROWS = 16  # a column with more is weighed anew only when it has lost half of them


class Reduced(NamedTuple):
    """What is left to decide. A solution's value is `constant` plus its value in `packing`."""

    packing: Packing
    rows: Ints  # the original index of each row left
    taken: Bools  # the original rows that are settled as in
    constant: int

    def lifted(self, chosen: Bools) -> Bools:
        whole = self.taken.copy()
        whole[self.rows] = chosen
        return whole


def reduce(
    packing: Packing, forced: Bools, *, dominance_work: int = 0, give_up: Callable[[], bool] = bool
) -> Reduced:
    """Apply the counting rules, then, within `dominance_work` steps a round, those of subsets."""
    m = packing.pattern.m
    whole = Reduced(packing, np.arange(m, dtype=np.int32), np.zeros(m, dtype=np.bool_), 0)
    reduced = _settle(whole, forced * np.int32(_TAKEN), packing.price)
    for _ in range(_ROUNDS if dominance_work else 0):
        left = reduced.packing
        if left.pattern.m == 0 or give_up():
            break
        refused = dominated_rows(left, dominance_work) * np.int32(_REFUSED)
        reduced = _settle(reduced, refused, left.price)
        merged = merge_columns(reduced.packing, dominance_work)
        reduced = _settle(reduced, np.zeros(len(reduced.rows), dtype=np.int32), merged)
        if reduced.packing.pattern.nonzeros >= (1 - _WORTHWHILE_SHRINKAGE) * left.pattern.nonzeros:
            break
    return reduced


class _State(NamedTuple):
    fate: Ints  # of each row
    degree: Ints  # of each row: its active columns
    active: Bools
    free: Ints  # of each column: its undecided rows
    capacity: Ints
    price: Ints
    stack: Ints  # the columns to look at again; the last entry counts them
    stacked: Bools
    weight: Longs  # of each row. This and the next two are empty where all weights are 1
    heaviest: Longs  # of each column: no less than the two greatest weights of its undecided rows
    weighed: Ints  # of each column: its undecided rows when those were noted


def _settle(reduced: Reduced, fate: Ints, price: Ints) -> Reduced:
    """Start from these fates of rows and prices of columns; a price of 0 removes a column."""
    pattern, weight = reduced.packing.pattern, reduced.packing.weight
    m, n = (pattern.m, pattern.n) if reduced.packing.weighted else (0, 0)
    state = _State(
        fate=np.full(pattern.m, _FREE, dtype=np.int32),
        degree=pattern.row_lengths,
        active=np.ones(pattern.n, dtype=np.bool_),
        free=pattern.column_lengths,
        capacity=reduced.packing.capacity.copy(),
        price=price.copy(),
        stack=np.zeros(pattern.n + 1, dtype=np.int32),
        stacked=np.zeros(pattern.n, dtype=np.bool_),
        weight=weight[:m],
        heaviest=np.full(2 * n, weight[:m].max(initial=0), dtype=np.int64),
        weighed=np.full(n, 2**31 - 1, dtype=np.int32),
    )
    paid = _propagate(pattern, state, fate)
    rows, taken = indices_of(state.fate == _FREE), reduced.taken.copy()
    taken[reduced.rows[state.fate == _TAKEN]] = True
    left = Packing(pattern, state.capacity, state.price, weight)
    left = left.restricted(rows, indices_of(state.active))
    constant = reduced.constant + int(weight @ (state.fate == _TAKEN)) - paid
    return Reduced(left, reduced.rows[rows], taken, constant)


@loop
def _propagate(p: Pattern, state: _State, fate: Ints) -> int:
    """Apply the counting rules until none applies. Returns the prices that must be paid."""
    for row in range(p.m):
        if fate[row] != _FREE:
            _decide(p, state, row, fate[row])
    for row in range(p.m):
        _review_row(p, state, row)
    paid = 0
    for column in range(p.n):
        paid += _review_column(p, state, column)
    while state.stack[p.n] > 0:
        state.stack[p.n] -= 1
        column = state.stack[state.stack[p.n]]
        state.stacked[column] = False
        paid += _review_column(p, state, column)
    return paid


@helper
def _decide(p: Pattern, state: _State, row: int, fate: int) -> None:
    state.fate[row] = fate
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if state.active[column]:
            state.free[column] -= 1
            state.capacity[column] -= fate == _TAKEN
            if not state.stacked[column]:
                state.stacked[column] = True
                state.stack[state.stack[p.n]] = column
                state.stack[p.n] += 1


@helper
def _review_row(p: Pattern, state: _State, row: int) -> None:
    """A row in at most one column can replace any other there, or pay a price of 1.

    With weights, the rows that are heavier must be too few to fill that column.
    """
    if state.fate[row] != _FREE or state.degree[row] > 1:
        return
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if state.active[column]:
            capacity = state.capacity[column]
            if capacity == 0 and state.price[column] > 1:
                return
            if (
                len(state.weight)
                and state.weight[row] < state.heaviest[2 * column + (capacity > 1)]
            ):
                return
    _decide(p, state, row, _TAKEN)


@helper
def _review_column(p: Pattern, state: _State, column: int) -> int:
    """Retire the column if its outcome is certain. Returns its price if that must be paid."""
    if not state.active[column]:
        return 0
    capacity, excess = state.capacity[column], state.free[column] - state.capacity[column]
    if capacity >= 0 and 0 < excess <= state.price[column]:
        state.price[column] = HARD  # giving up the excess rows is never dearer
    closed = capacity == 0 and state.price[column] == HARD
    rows = p.column_rows[p.column_start[column] : p.column_start[column + 1]]
    if capacity >= 0 and excess > 0 and state.price[column] > 0 and not closed:
        if not (len(state.weight) and _weigh(state, column, rows)):
            return 0
    else:
        state.active[column] = False
        for row in rows:
            state.degree[row] -= 1
            if closed and state.fate[row] == _FREE:
                _decide(p, state, row, _REFUSED)
    for row in rows:
        _review_row(p, state, row)
    return int(state.price[column]) if capacity < 0 else 0


@helper
def _weigh(state: _State, column: int, rows: Ints) -> bool:
    """Note the column's two heaviest undecided rows, if that is due. Says whether it was."""
    free, before = state.free[column], state.weighed[column]
    if free == before or (free > _FEW_ROWS and free > before // 2):
        return False
    top, second = 0, 0
    for row in rows:
        if state.fate[row] == _FREE:
            top, second = max(top, state.weight[row]), max(second, min(top, state.weight[row]))
    state.heaviest[2 * column], state.heaviest[2 * column + 1] = top, second
    state.weighed[column] = free
    return True
