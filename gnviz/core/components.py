"""Connected components: two chosen rows are connected when they share a chosen column."""

from dataclasses import dataclass

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.support.arrays import Bools, Ints, ints, positions_in
from gnviz.support.jit import helper, loop
from gnviz.support.wording import counted


@dataclass(frozen=True, eq=False, repr=False)
class Components:
    """Numbered from 0 by rows + columns, then by rows, largest first."""

    of_row: Ints  # -1 for a side row
    of_column: Ints  # -1 for a null or side column
    sizes: Ints  # [rows, columns] of each
    null_columns: int
    singleton_columns: int

    @property
    def count(self) -> int:
        return len(self.sizes)

    def in_words(self) -> str:
        if self.count == 0:
            return "0"
        rows, columns = self.sizes[0].tolist()
        largest = f"{counted(rows, 'row')} and {counted(columns, 'column')}"
        return f"{self.count:,}; the largest has {largest}"

    def __repr__(self) -> str:
        return f"<Components: {self.in_words()}>"


def find_components(pattern: Pattern, rows: Bools, columns: Bools | None = None) -> Components:
    columns = np.ones(pattern.n, dtype=np.bool_) if columns is None else columns
    count, of_row, of_column = label_parts(pattern, rows, columns)
    heights = np.bincount(of_row + 1, minlength=count + 1)[1:]
    widths = np.bincount(of_column + 1, minlength=count + 1)[1:]
    order = ints(np.lexsort((-heights, -heights - widths)))
    rank = np.append(positions_in(order, count), np.int32(-1))
    load = pattern.load(rows)[columns]
    return Components(
        of_row=rank[of_row],
        of_column=rank[of_column],
        sizes=ints(np.column_stack((heights, widths))[order]),
        null_columns=int(np.count_nonzero(load == 0)),
        singleton_columns=int(np.count_nonzero(load == 1)),
    )


def label_parts(pattern: Pattern, rows: Bools, columns: Bools) -> tuple[int, Ints, Ints]:
    """The number of connected parts, and the part (or -1) of each row and column.

    Parts are numbered by their first rows.
    """
    of_row, of_column = np.full(pattern.m, -1, np.int32), np.full(pattern.n, -1, np.int32)
    count = _label(pattern, rows, columns, np.arange(pattern.m, dtype=np.int32), of_row, of_column)
    return count, of_row, of_column


@helper
def _root(parent: Ints, row: int) -> int:
    while parent[row] != row:
        parent[row] = parent[parent[row]]
        row = parent[row]
    return row


@loop
def _label(
    p: Pattern, rows: Bools, columns: Bools, parent: Ints, of_row: Ints, of_column: Ints
) -> int:
    for row in range(p.m):
        if not rows[row]:
            continue
        root = row
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            if columns[column]:
                if of_column[column] >= 0:
                    other = _root(parent, of_column[column])
                    parent[max(root, other)] = min(root, other)
                    root = min(root, other)
                of_column[column] = root
    count = 0
    for row in range(p.m):
        if rows[row] and parent[row] == row:
            of_row[row] = count
            count += 1
        elif rows[row]:
            of_row[row] = of_row[parent[row]]
    for column in range(p.n):
        if of_column[column] >= 0:
            of_column[column] = of_row[of_column[column]]
    return count
