"""The general sparse LU, for a nucleus and for an explicit kernel alike."""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from gnviz.factor import markowitz
from gnviz.factor.markowitz import Elimination, Entries
from gnviz.factor.peeling import Order, placed
from gnviz.factor.solver import Budget, SingularError, TooDenseError
from gnviz.factor.triangle import Triangle
from gnviz.support.arrays import Floats, indices_of, ints, mask_of, positions_in


class LU:
    """L has a unit diagonal, which is not stored, and U has the pivots.

    Rows are first scaled to one size, as a simplex code scales its model. Otherwise the threshold
    would refuse good pivots for a row's units, and a structure would get the credit.
    """

    def __init__(self, matrix: sparse.csr_array, threshold: float, budget: Budget) -> None:
        size = matrix.shape[0]
        given, largest = matrix.tocoo(), np.zeros(size)
        np.maximum.at(largest, given.row, abs(given.data))
        self._scales = np.ldexp(1.0, -np.frexp(largest)[1])  # powers of 2 round nothing
        scaled = Entries(ints(given.row), ints(given.col), given.data * self._scales[given.row])
        self._order, entries, self.factor_work = _factorize(size, scaled, threshold, budget)
        rows = positions_in(self._order.rows, size)[entries.rows]
        columns = positions_in(self._order.columns, size)[entries.columns]
        self._upper = Triangle(size, columns, rows, entries.values)
        below = rows > columns
        multipliers = entries.values[below] / self._upper.diagonal[columns[below]]
        self._lower = Triangle(size, rows[below], columns[below], multipliers)
        self.stored = self.solve_work = len(rows)

    def solve(self, b: Floats) -> Floats:
        x = (b * self._scales)[self._order.rows]
        self._lower.forward(x, 0, len(x))
        self._upper.backward(x, 0, len(x))
        return placed(x, self._order.columns)

    def solve_transposed(self, b: Floats) -> Floats:
        x = b[self._order.columns]
        self._upper.forward(x, 0, len(x))
        self._lower.backward(x, 0, len(x))
        return placed(x, self._order.rows) * self._scales


class _Factors(NamedTuple):
    order: Order
    entries: Entries
    work: int


def _factorize(size: int, active: Entries, threshold: float, budget: Budget) -> _Factors:
    """In stages: each sets aside what it has finished, and hands on a smaller matrix."""
    rows = columns = np.arange(size, dtype=np.int32)  # those of the active matrix
    nothing = active.where(ints([]))
    finished, pivots = [nothing], [nothing]
    outcome, work, spare, growth = markowitz.NO_ROOM, 0, budget.entries, 2
    while size := len(rows):
        room = min(growth * len(active.values), spare)
        if (size * size if outcome == markowitz.DENSE else len(active.values)) > spare:
            raise TooDenseError
        if outcome == markowitz.DENSE:
            stage = _eliminate_densely(size, active)
        else:
            stage = markowitz.eliminate(size, active, room, threshold, budget.work - work)
        outcome, work = stage.outcome, work + stage.work
        stuck = outcome == markowitz.NO_ROOM and len(stage.pivots.rows) == 0
        if outcome == markowitz.SINGULAR:
            raise SingularError
        if outcome == markowitz.OVERWORKED or (stuck and room == spare):
            raise TooDenseError
        growth *= 2 if stuck else 1
        rows_left = indices_of(~mask_of(stage.pivots.rows, size))
        columns_left = indices_of(~mask_of(stage.pivots.columns, size))
        rest = Entries(
            positions_in(rows_left, size)[stage.entries.rows],
            positions_in(columns_left, size)[stage.entries.columns],
            stage.entries.values,
        )
        done = (rest.rows < 0) | (rest.columns < 0)
        for kept, part in ((finished, stage.entries.where(done)), (pivots, stage.pivots)):
            kept.append(Entries(rows[part.rows], columns[part.columns], part.values))
        spare -= len(finished[-1].values)
        active, rows, columns = rest.where(~done), rows[rows_left], columns[columns_left]
    return _Factors(Order(*_joined(pivots)[:2]), _joined(finished), work)


def _joined(parts: list[Entries]) -> Entries:
    return Entries(*map(np.concatenate, zip(*parts, strict=True)))


def _eliminate_densely(size: int, given: Entries) -> Elimination:
    """Once nearly all entries are nonzero, no order of pivots saves much, and LAPACK is quicker."""
    square = np.zeros((size, size), order="F")
    square[given.rows, given.columns] = given.values
    factors, swaps, zero_pivot = lapack.dgetrf(square, overwrite_a=True)
    order, steps = np.arange(size, dtype=np.int32), np.arange(size, dtype=np.int32)
    for step, other in enumerate(swaps):
        order[step], order[other] = order[other], order[step]
    rows, columns = map(ints, np.nonzero(factors))
    below, diagonal = rows > columns, factors.diagonal()
    values = factors[rows, columns] * np.where(below, diagonal[columns], 1.0)
    down = np.bincount(columns[below], minlength=size)
    across = np.bincount(rows[rows < columns], minlength=size)
    return Elimination(
        markowitz.SINGULAR if zero_pivot else markowitz.DONE,
        Entries(order[rows], columns, values),
        Entries(order, steps, diagonal),
        int(down @ across),
    )
