"""Substitution in a sparse lower triangle."""

from typing import NamedTuple

import numpy as np

from gnviz.support.arrays import Floats, Ints, ints, offsets_of
from gnviz.support.jit import loop


class Columns(NamedTuple):
    """Column j holds `values[start[j]:start[j + 1]]`, in the same stretch of `rows`."""

    start: Ints
    rows: Ints
    values: Floats

    @classmethod
    def of(cls, count: int, rows: Ints, columns: Ints, values: Floats) -> "Columns":
        order = np.argsort(columns, kind="stable")
        start = offsets_of(np.bincount(columns, minlength=count))
        return cls(start, ints(rows[order]), values[order])


class Triangle:
    """Made of the entries on and below the diagonal. A diagonal entry that is not given is 1.

    Both solves work in place on the columns `first` <= j < `end`, so that a block in the middle
    can be left to another solver.
    """

    def __init__(self, size: int, rows: Ints, columns: Ints, values: Floats) -> None:
        on, below = rows == columns, rows > columns
        self.diagonal = np.ones(size)
        self.diagonal[rows[on]] = values[on]
        self._below = Columns.of(size, rows[below], columns[below], values[below])

    def forward(self, x: Floats, first: int, end: int) -> None:
        _substitute(self._below, self.diagonal, x, first, end, False)

    def backward(self, x: Floats, first: int, end: int) -> None:
        """With the transpose."""
        _substitute(self._below, self.diagonal, x, first, end, True)


@loop
def _substitute(
    below: Columns, diagonal: Floats, x: Floats, first: int, end: int, transposed: bool
) -> None:
    if transposed:
        for column in range(end - 1, first - 1, -1):
            for entry in range(below.start[column], below.start[column + 1]):
                x[column] -= below.values[entry] * x[below.rows[entry]]
            x[column] /= diagonal[column]
    else:
        for column in range(first, end):
            x[column] /= diagonal[column]
            for entry in range(below.start[column], below.start[column + 1]):
                x[below.rows[entry]] -= below.values[entry] * x[column]
