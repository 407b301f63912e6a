"""Trade columns for rows: the paper's Algorithm GNRC, with its whole trajectory."""

from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.core.queue import first, holds, least_key, lower, new_queue, put, remove
from gnviz.core.tape import NO_TAPE, Tape, record
from gnviz.support.arrays import Bools, Ints, Longs
from gnviz.support.jit import helper, loop
from gnviz.support.wording import counted

NEVER = 2**31 - 1


class Trajectory(NamedTuple):
    """Point 0 is the starting network; step s leads to point s."""

    points: Ints  # [rows, live columns] at each point
    order: Ints  # the rows that were outside, as they entered
    row_step: Ints  # the step at which each row entered
    column_step: Ints  # the step at which each column dropped out, or NEVER

    @property
    def sizes(self) -> Longs:
        sizes: Longs = self.points.sum(axis=1, dtype=np.int64)
        return sizes

    @property
    def best(self) -> int:
        """The first point with the most rows + columns."""
        return int(np.argmax(self.sizes))

    def rows_at(self, point: int) -> Bools:
        return self.row_step <= point

    def columns_at(self, point: int) -> Bools:
        return self.column_step > point

    def __repr__(self) -> str:
        rows, columns = self.points[self.best].tolist()
        best = f"{counted(rows, 'row')} + {counted(columns, 'column')} at step {self.best:,}"
        return f"<Trajectory: {counted(len(self.points), 'point')}; the best is {best}>"


class _State(NamedTuple):
    load: Ints
    cost: Ints  # of each row: its columns of load exactly 2
    untouched: Ints  # of each row: its columns of load 0
    outside: Longs


def walk_trajectory(pattern: Pattern, start: Bools, *, tape: Tape = NO_TAPE) -> Trajectory:
    """From a maximal network, let in the cheapest row and all it frees, until every row is in.

    The paper's Step 1 omits to raise costs when a load goes from 1 to 2; they are raised here.
    A column changes its rows' costs at most twice, so this takes O(nonzeros × log m).
    """
    m, n = pattern.m, pattern.n
    inside = int(np.count_nonzero(start))
    points = np.empty((m - inside + 1, 2), dtype=np.int32)
    points[0] = inside, n
    order, row_step = np.empty(m - inside, dtype=np.int32), np.zeros(m, dtype=np.int32)
    walk = Trajectory(points, order, row_step, np.full(n, NEVER, dtype=np.int32))
    cost, untouched = np.zeros((2, m), dtype=np.int32)
    steps = _walk(
        pattern, start, _State(pattern.load(start), cost, untouched, new_queue(m)), walk, tape
    )
    return walk._replace(points=points[: steps + 1].copy())


@loop
def _walk(p: Pattern, start: Bools, state: _State, walk: Trajectory, tape: Tape) -> int:
    for row in range(p.m):
        if not start[row]:
            for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
                state.cost[row] += state.load[column] == 2
                state.untouched[row] += state.load[column] == 0
            lower(state.outside, row, _rank(state, row))

    step, live = 0, p.n
    for taken in range(len(walk.order)):
        record(tape, taken, state.load, state.cost)
        row = _pop_cheapest(state)
        if state.cost[row] > 0:
            step += 1
        walk.order[taken], walk.row_step[row] = row, step
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            _raise_load(p, state, column)
            if state.load[column] == 3:
                walk.column_step[column] = step
                live -= 1
        walk.points[step, 0], walk.points[step, 1] = p.m - len(walk.order) + taken + 1, live
    record(tape, len(walk.order), state.load, state.cost)
    return step


@helper
def _rank(state: _State, row: int) -> int:
    """Free rows come first, those with most untouched columns ahead; then the cheapest."""
    return int(state.cost[row] if state.cost[row] > 0 else -state.untouched[row])


@helper
def _pop_cheapest(state: _State) -> int:
    """A rank that has risen is corrected only when its row comes first."""
    row = first(state.outside)
    while least_key(state.outside) != _rank(state, row):
        put(state.outside, row, _rank(state, row))
        row = first(state.outside)
    remove(state.outside, row)
    return row


@helper
def _raise_load(p: Pattern, state: _State, column: int) -> None:
    state.load[column] += 1
    load = state.load[column]
    if load <= 3:
        for row in p.column_rows[p.column_start[column] : p.column_start[column + 1]]:
            if holds(state.outside, row):
                if load == 1:
                    state.untouched[row] -= 1
                elif load == 2:
                    state.cost[row] += 1
                else:
                    state.cost[row] -= 1
                    lower(state.outside, row, _rank(state, row))
