"""Check HiGHS's proof that an LP is infeasible or unbounded, in the model's own numbers.

HiGHS works to absolute tolerances. On a badly scaled model it can take a small number for zero, and
reach either verdict wrongly. Here a sum is zero only where its own terms cancel.
"""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from gnviz.models.model import Model
from gnviz.support.arrays import Floats

_CANCELLED = 1e-8
_NOISE = (0.0, 1e-13, 1e-11, 1e-9, 1e-7)  # of a ray's largest entry


def proves_infeasible(model: Model, ray: Floats | None) -> bool:
    """Whether the rows, summed with these weights, ask for more than the columns can give.

    Bounds that cross, and an empty row that cannot be met, need no ray.
    """
    empty = np.diff(model.matrix.indptr) == 0
    unmet = empty & ((model.row_lower > 0) | (model.row_upper < 0))
    crossed = np.append(model.row_lower > model.row_upper, model.column_lower > model.column_upper)
    return bool(unmet.any() or crossed.any()) or any(
        -_most(-weights, model.row_lower, model.row_upper)
        > _most(_product(model.matrix.T, weights), model.column_lower, model.column_upper)
        for weights in _cleaned(ray)
    )


def proves_unbounded(model: Model, ray: Floats | None) -> bool:
    """Whether the objective improves along the ray, or an empty column, and no bound stops it."""
    gain = model.objective if model.maximize else -model.objective
    empty = np.bincount(model.matrix.indices, minlength=len(gain)) == 0
    return _most(gain * empty, model.column_lower, model.column_upper) == np.inf or any(
        gain @ direction > 0
        and _open(direction, model.column_lower, model.column_upper)
        and _open(_product(model.matrix, direction), model.row_lower, model.row_upper)
        for direction in _cleaned(ray)
    )


def _cleaned(ray: Floats | None) -> Iterator[Floats]:
    """Any vector that passes is a proof, so rounding errors may be cut away at any level."""
    if ray is None:
        return
    for noise in _NOISE:
        kept = np.where(abs(ray) > noise * abs(ray).max(initial=0), ray, 0.0)
        yield from (kept, -kept)


def _product(matrix: sparse.sparray, vector: Floats) -> Floats:
    sums = matrix @ vector
    return np.where(abs(sums) > _CANCELLED * (abs(matrix) @ abs(vector)), sums, 0.0)


def _most(weights: Floats, lower: Floats, upper: Floats) -> float:
    up, down = weights > 0, weights < 0
    return float(weights[up] @ upper[up] + weights[down] @ lower[down])


def _open(direction: Floats, lower: Floats, upper: Floats) -> bool:
    return bool(np.isinf(upper[direction > 0]).all() and np.isinf(lower[direction < 0]).all())
