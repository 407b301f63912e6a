"""Find a largest nonsingular part B11 of a basis within a generalized network."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.core.pattern import Pattern
from gnviz.factor.forest import Forest, across, agree, join, locate
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, ints
from gnviz.support.jit import helper, loop

_WEAK = 0.01  # of the largest entry in its column


class Part(NamedTuple):
    rows: Bools
    columns: Bools


class _Trees(NamedTuple):
    forest: Forest
    full: Bools  # of each root: whether its component has full rank
    root: Ints  # of each row
    log: Floats  # of each row's scale


class Splitter:
    """A square matrix, ready for many splits.

    No column that is `within` may have more than two nonzeros in the rows that are. A component of
    r rows then has rank r if it has a loop or a cycle whose gain is not 1, and otherwise r - 1.
    """

    def __init__(self, matrix: sparse.csr_array) -> None:
        by_column = matrix.T.tocsr()
        self._columns, self._values = Pattern.of(by_column), by_column.data
        self._shortest_first = ints(np.argsort(self._columns.row_lengths, kind="stable"))
        self.work = matrix.nnz + 8 * matrix.shape[0]

    def kernel(self, within: Part) -> int:
        """The size less the rank of B11."""
        return int(np.count_nonzero(~self._independent(within, self._shortest_first)[0]))

    def split(self, within: Part) -> Part:
        """Of the many largest parts, one that keeps the kernel sparse and its entries small.

        Short columns come first, unless their entries in the network are weak. A tree gives up the
        row of largest scale, so that no flow grows on its way there.
        """
        p, sizes = self._columns, abs(self._values)
        owner = np.repeat(np.arange(p.m), p.row_lengths)
        largest = np.zeros(p.m)
        np.maximum.at(largest, owner, sizes)
        weak_entries = within.rows[p.row_columns] & (sizes < _WEAK * largest[owner])
        weak = np.bincount(owner[weak_entries], minlength=p.m) > 0
        columns, trees = self._independent(within, ints(np.lexsort((p.row_lengths, weak))))
        loose = indices_of(within.rows & ~trees.full[trees.root])
        loose = loose[np.lexsort((-p.column_lengths[loose], -trees.log[loose].round(6)))]
        rows = within.rows.copy()
        rows[loose[np.unique(trees.root[loose], return_index=True)[1]]] = False
        return Part(rows, columns)

    def _independent(self, within: Part, order: Ints) -> tuple[Bools, _Trees]:
        size, columns = len(order), within.columns.copy()
        trees = _Trees(
            Forest.of(size), np.zeros(size, np.bool_), np.empty(size, np.int32), np.empty(size)
        )
        _keep_independent(self._columns, self._values, order, Part(within.rows, columns), trees)
        return columns, trees


@loop
def _keep_independent(p: Pattern, values: Floats, order: Ints, part: Part, trees: _Trees) -> None:
    """Keep each column that is independent of those before it. `p` holds the columns as rows."""
    for column in order:
        if part.columns[column]:
            first, second = -1, -1
            for entry in range(p.row_start[column], p.row_start[column + 1]):
                if part.rows[p.row_columns[entry]]:
                    first, second = entry, first
            part.columns[column] = first >= 0 and _raises_rank(p, values, trees, first, second)
    for row in range(p.n):
        trees.root[row], _, trees.log[row] = locate(trees.forest, row)


@helper
def _raises_rank(p: Pattern, values: Floats, trees: _Trees, first: int, second: int) -> bool:
    """Add a loop or an arc if it does."""
    forest, full = trees.forest, trees.full
    root, sign, log = locate(forest, p.row_columns[first])
    if second >= 0:
        other, needed_sign, needed_log = across(
            forest, p.row_columns[second], values[second], values[first]
        )
        if other != root:
            if full[root] and full[other]:
                return False
            either = full[root] or full[other]
            full[join(forest, other, root, needed_sign * sign, needed_log - log)] = either
            return True
        if agree(sign, log, needed_sign, needed_log):
            return False
    raises_rank = not full[root]
    full[root] = True
    return raises_rank
