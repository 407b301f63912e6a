"""Peel off row and column singletons, which takes no arithmetic. What is left is the nucleus."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.core.pattern import Pattern
from gnviz.factor.solver import Solver
from gnviz.factor.triangle import Triangle
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, ints, positions_in
from gnviz.support.jit import loop


class Order(NamedTuple):
    """The rows and the columns of a square matrix, in the order of their pivots."""

    rows: Ints
    columns: Ints

    def entries(self, matrix: sparse.csr_array) -> tuple[Ints, Ints, Floats]:
        """The row's place, the column's place and the value of each nonzero."""
        size = len(self.rows)
        rows = np.repeat(positions_in(self.rows, size), np.diff(matrix.indptr))
        return rows, positions_in(self.columns, size)[matrix.indices], matrix.data


def placed(values: Floats, order: Ints) -> Floats:
    """The inverse of `values[order]`."""
    result = np.empty_like(values)
    result[order] = values
    return result


class Peeling(NamedTuple):
    """In this order the matrix is lower triangular, but for the places `first` <= i < `end`."""

    order: Order
    first: int
    end: int

    @property
    def nucleus(self) -> Order:
        return Order(*(lines[self.first : self.end] for lines in self.order))


def peel(matrix: sparse.csr_array) -> Peeling:
    """Row singletons, the nucleus, then column singletons. O(nonzeros).

    A nonsingular matrix has only one nucleus. Peeling a singleton of one kind makes none of the
    other, so one pass for each is enough.
    """
    pattern = Pattern.of(matrix)
    rows_left, columns_left = np.ones((2, pattern.m), dtype=np.bool_)

    def singletons(lines: Pattern, left: Bools, crossing_left: Bools) -> tuple[Ints, Ints]:
        peeled, pivots = np.empty((2, pattern.m), dtype=np.int32)
        count = _peel_rows(lines, lines.row_lengths, left, crossing_left, peeled, pivots)
        return peeled[:count], pivots[:count]

    top, left = singletons(pattern, rows_left, columns_left)
    right, bottom = singletons(pattern.transposed(), columns_left, rows_left)
    rows = ints(np.concatenate([top, indices_of(rows_left), bottom[::-1]]))
    columns = ints(np.concatenate([left, indices_of(columns_left), right[::-1]]))
    return Peeling(Order(rows, columns), len(top), pattern.m - len(bottom))


class Shell:
    """A matrix without its nucleus: the part that every factorization of it shares."""

    def __init__(self, matrix: sparse.csr_array) -> None:
        self.peeling = order, first, end = peel(matrix)
        rows, columns, values = order.entries(matrix)
        outside = (columns < first) | (rows >= end)
        self.triangle = Triangle(len(order.rows), rows[outside], columns[outside], values[outside])
        self.nonzeros = int(np.count_nonzero(outside))
        inside = values[~outside], (rows[~outside] - first, columns[~outside] - first)
        self.nucleus = sparse.csr_array(inside, shape=(end - first, end - first))


class Peeled:
    """Solves with a whole matrix, given a solver for its nucleus."""

    def __init__(self, shell: Shell, nucleus: Solver) -> None:
        self._shell, self._nucleus = shell, nucleus
        self.stored, self.factor_work = nucleus.stored, nucleus.factor_work
        self.solve_work = shell.nonzeros + nucleus.solve_work

    def solve(self, b: Floats) -> Floats:
        (order, first, end), triangle = self._shell.peeling, self._shell.triangle
        x = b[order.rows]
        triangle.forward(x, 0, first)
        x[first:end] = self._nucleus.solve(x[first:end])
        triangle.forward(x, first, len(x))
        return placed(x, order.columns)

    def solve_transposed(self, b: Floats) -> Floats:
        (order, first, end), triangle = self._shell.peeling, self._shell.triangle
        x = b[order.columns]
        triangle.backward(x, first, len(x))
        x[first:end] = self._nucleus.solve_transposed(x[first:end])
        triangle.backward(x, 0, first)
        return placed(x, order.rows)


@loop
def _peel_rows(
    p: Pattern, length: Ints, rows_left: Bools, columns_left: Bools, rows: Ints, pivots: Ints
) -> int:
    """`rows` is the queue of singletons, and is overwritten from its front by those peeled."""
    waiting = 0
    for row in range(p.m):
        if rows_left[row] and length[row] == 1:
            rows[waiting] = row
            waiting += 1
    peeled = taken = 0
    while taken < waiting:
        row = rows[taken]
        taken += 1
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            if columns_left[column]:
                rows_left[row] = columns_left[column] = False
                rows[peeled], pivots[peeled] = row, column
                peeled += 1
                for other in p.column_rows[p.column_start[column] : p.column_start[column + 1]]:
                    length[other] -= 1
                    if rows_left[other] and length[other] == 1:
                        rows[waiting] = other
                        waiting += 1
    return peeled
