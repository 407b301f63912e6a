"""The positions of a matrix's nonzeros, by row and by column."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from gnviz.support.arrays import Bools, Ints, ints, positions_in
from gnviz.support.jit import loop


class Pattern(NamedTuple):
    """Row i holds `row_columns[row_start[i]:row_start[i + 1]]`, and likewise for columns."""

    m: int
    n: int
    row_start: Ints
    row_columns: Ints
    column_start: Ints
    column_rows: Ints

    @classmethod
    def of(cls, matrix: Any) -> "Pattern":
        """The pattern of a CSR matrix with sorted indices and no stored zeros."""
        m, n = map(int, matrix.shape)
        return cls.from_rows(m, n, ints(matrix.indptr), ints(matrix.indices))

    @classmethod
    def from_rows(cls, m: int, n: int, start: Ints, columns: Ints) -> "Pattern":
        marks = np.ones(len(columns), dtype=np.int8)
        by_column = sparse.csr_array((marks, columns, start), shape=(m, n)).tocsc()
        return cls(m, n, start, columns, ints(by_column.indptr), ints(by_column.indices))

    @property
    def nonzeros(self) -> int:
        return len(self.row_columns)

    @property
    def row_lengths(self) -> Ints:
        return np.diff(self.row_start)

    @property
    def column_lengths(self) -> Ints:
        return np.diff(self.column_start)

    def columns_of(self, row: int) -> Ints:
        return self.row_columns[self.row_start[row] : self.row_start[row + 1]]

    def rows_of(self, column: int) -> Ints:
        return self.column_rows[self.column_start[column] : self.column_start[column + 1]]

    def transposed(self) -> "Pattern":
        by_row, by_column = self[2:4], self[4:6]
        return Pattern(self.n, self.m, *by_column, *by_row)

    def ones(self) -> sparse.csr_array:
        entries = (np.ones(self.nonzeros), self.row_columns, self.row_start)
        return sparse.csr_array(entries, shape=(self.m, self.n))

    def load(self, chosen: Bools) -> Ints:
        """For each column, its number of nonzeros in the chosen rows."""
        load = np.zeros(self.n, dtype=np.int32)
        _count_load(self, chosen, load)
        return load

    def restricted(self, rows: Ints, columns: Ints | None = None) -> "Pattern":
        """The submatrix of these rows and columns, numbered in the order given."""
        columns = np.arange(self.n, dtype=np.int32) if columns is None else columns
        start = np.zeros(len(rows) + 1, dtype=np.int32)
        kept = np.empty(self.row_lengths[rows].sum(), dtype=np.int32)
        _copy_rows(self, rows, positions_in(columns, self.n), start, kept)
        return Pattern.from_rows(len(rows), len(columns), start, kept[: start[-1]])


@loop
def _count_load(p: Pattern, chosen: Bools, load: Ints) -> None:
    for row in range(p.m):
        if chosen[row]:
            for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
                load[column] += 1


@loop
def _copy_rows(p: Pattern, rows: Ints, new_column: Ints, start: Ints, kept: Ints) -> None:
    count = 0
    for place in range(len(rows)):
        row = rows[place]
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            if new_column[column] >= 0:
                kept[count] = new_column[column]
                count += 1
        start[place + 1] = count
