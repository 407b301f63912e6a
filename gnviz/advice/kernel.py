"""The explicit kernel of a whole basis, k - rank(B11), along the GNRC trajectory."""

from typing import NamedTuple

import numpy as np

from gnviz.core.gnrc import Trajectory
from gnviz.factor.split import Part, Splitter
from gnviz.support.arrays import Ints, ints

_CURVE_WORK = 30_000_000  # nonzeros visited for the whole curve
_FEWEST_POINTS = 40


class KernelCurve(NamedTuple):
    points: Ints  # of the trajectory; on a large model, a sample
    kernels: Ints

    @property
    def least(self) -> int:
        """The first point of least kernel."""
        return int(self.points[np.argmin(self.kernels)])


def kernel_curve(basis: Splitter, rows: Ints, columns: Ints, walk: Trajectory) -> KernelCurve:
    """Every point if that is affordable; else an even sample, then a closer one at its best."""
    row_step, column_step = walk.row_step[rows], walk.column_step[columns]
    count = max(_FEWEST_POINTS, _CURVE_WORK // max(basis.work, 1) // 2)
    kernels: dict[int, int] = {}

    def measure(first: int, last: int) -> None:
        spread = np.linspace(first, last, min(count, last - first + 1)).round().astype(int)
        for point in {*spread.tolist(), walk.best} - kernels.keys():
            kernels[point] = basis.kernel(Part(row_step <= point, column_step > point))

    last = len(walk.points) - 1
    measure(0, last)
    least, gap = min(sorted(kernels), key=kernels.__getitem__), last // count + 1
    measure(max(least - gap, 0), min(least + gap, last))
    return KernelCurve(ints(sorted(kernels)), ints([kernels[point] for point in sorted(kernels)]))
