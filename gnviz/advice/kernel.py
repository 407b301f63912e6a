"""The explicit kernel: what graph operations cannot take from a basis, k - rank(B11)."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.advice.forest import Forest, across, agree, join, locate
from gnviz.core.gnrc import Trajectory
from gnviz.core.pattern import Pattern
from gnviz.support.arrays import Bools, Floats, Ints, ints
from gnviz.support.jit import helper, loop

_CURVE_WORK = 30_000_000  # nonzeros visited for the whole curve
_FEWEST_POINTS = 40


class NetworkPart(NamedTuple):
    """A largest nonsingular submatrix of B11. The rest of the basis is the kernel."""

    rows: Bools
    columns: Bools

    @property
    def kernel(self) -> int:
        return int(np.count_nonzero(~self.rows))


class BasisMatrix:
    """The k × k matrix of binding rows and basic columns, ready for many splits."""

    def __init__(self, matrix: sparse.csr_array) -> None:
        by_column = matrix.T.tocsr()
        self._columns, self._values = Pattern.of(by_column), by_column.data
        self.work = matrix.nnz + 8 * matrix.shape[0]

    def split(self, rows: Bools, columns: Bools) -> NetworkPart:
        """No chosen column may have more than two nonzeros in the chosen rows.

        A component of r rows has rank r if it has a loop or a cycle whose gain is not 1, and
        otherwise r - 1.
        """
        part = NetworkPart(rows.copy(), columns.copy())
        _split(self._columns, self._values, Forest.of(len(rows)), np.zeros_like(rows), part)
        return part


class KernelCurve(NamedTuple):
    points: Ints  # of the trajectory; on a large model, a sample
    kernels: Ints

    @property
    def least(self) -> int:
        """The first point of least kernel."""
        return int(self.points[np.argmin(self.kernels)])


def kernel_curve(basis: BasisMatrix, rows: Ints, columns: Ints, walk: Trajectory) -> KernelCurve:
    """Every point if that is affordable; else an even sample, then a closer one at its best."""
    row_step, column_step = walk.row_step[rows], walk.column_step[columns]
    count = max(_FEWEST_POINTS, _CURVE_WORK // max(basis.work, 1) // 2)
    kernels: dict[int, int] = {}

    def measure(first: int, last: int) -> None:
        spread = np.linspace(first, last, min(count, last - first + 1)).round().astype(int)
        for point in {*spread.tolist(), walk.best} - kernels.keys():
            kernels[point] = basis.split(row_step <= point, column_step > point).kernel

    last = len(walk.points) - 1
    measure(0, last)
    least, gap = min(sorted(kernels), key=kernels.__getitem__), last // count + 1
    measure(max(least - gap, 0), min(least + gap, last))
    return KernelCurve(ints(sorted(kernels)), ints([kernels[point] for point in sorted(kernels)]))


@loop
def _split(p: Pattern, values: Floats, forest: Forest, full: Bools, part: NetworkPart) -> None:
    """Keep each column that is independent of those before it. `p` holds the columns as rows."""
    for column in range(p.m):
        if part.columns[column]:
            first, second = -1, -1
            for entry in range(p.row_start[column], p.row_start[column + 1]):
                if part.rows[p.row_columns[entry]]:
                    first, second = entry, first
            part.columns[column] = first >= 0 and _add(p, values, forest, full, first, second)
    for row in range(p.n):
        if forest.parent[row] == row and not full[row]:
            part.rows[row] = False


@helper
def _add(p: Pattern, values: Floats, forest: Forest, full: Bools, first: int, second: int) -> bool:
    """Add a loop or an arc if it raises the rank. `full` marks the roots of trees at full rank."""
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
