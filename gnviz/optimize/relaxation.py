"""A bound from the LP relaxation, in a few dozen passes over the nonzeros and with no solver.

Any prices y >= 0 on the columns (at most price / excess on a soft one) prove the bound
sum(capacity × y) + sum over rows of max(0, its weight - its columns' y). Good prices come from a
proximal method whose inner problem is solved one column at a time; the bound holds however far it
got. Each part is measured in units of its mean weight, so that one size of step suits all.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gnviz.optimize.packing import Packing, Parts
from gnviz.support.arrays import Floats, Ints, Longs
from gnviz.support.jit import helper, loop

_FIRST_STEP, _LAST_STEP = 0.3, 4.0
_ROUNDING_ALLOWANCE = 1e-6
_SOME_PRICE = 1e-12

_Indices = NDArray[np.uint32]  # compiled, an unsigned index needs no test for being negative


class Relaxation(NamedTuple):
    bounds: Longs  # of each part
    fractions: Floats  # of each row, in a nearly optimal fractional solution


class _Ascent(NamedTuple):
    start: _Indices  # the pattern, by columns
    rows: _Indices
    capacity: Ints
    ceiling: Floats  # of each column's price
    price: Floats
    earning: Floats  # of each row
    target: Floats
    fraction: Floats  # the target, clipped to [0, 1]


def relax(
    packing: Packing, parts: Parts, rounds: int, give_up: Callable[[], bool] = bool
) -> Relaxation:
    """A round is a sweep over all columns, one over those with a price, and one over the rows."""
    p, unit = packing.pattern, parts.mean_weights(packing)
    earning = packing.weight / unit[parts.of_row]
    excess = np.maximum(p.column_lengths - packing.capacity, 1)
    ascent = _Ascent(
        start=p.column_start.view(np.uint32),
        rows=p.column_rows.view(np.uint32),
        capacity=packing.capacity,
        ceiling=np.minimum(earning.max(initial=1.0), packing.price / excess),
        price=np.zeros(p.n),
        earning=earning,
        target=_FIRST_STEP * earning,
        fraction=np.minimum(_FIRST_STEP * earning, 1.0),
    )
    every, priced = np.arange(p.n, dtype=np.uint32), np.empty(p.n, dtype=np.uint32)
    best = parts.weights(packing).astype(np.float64)
    steps = np.geomspace(_FIRST_STEP, _LAST_STEP, rounds).tolist()
    for step, next_step in zip(steps, [*steps[1:], 0.0], strict=True):
        if give_up():
            break
        count = _sweep_columns(ascent, every, step, 0.0, priced)
        count = _sweep_columns(ascent, priced[:count], step, _SOME_PRICE, priced)
        totals = np.full(parts.total, _ROUNDING_ALLOWANCE)
        _sweep_rows(ascent, priced[:count], parts, earning.copy(), next_step, totals)
        np.minimum(best, totals * unit, out=best)
    bounds = np.floor(best).astype(np.int64)
    return Relaxation(bounds - bounds % parts.grains(packing), ascent.fraction)


@loop
def _sweep_columns(
    a: _Ascent, columns: _Indices, step: float, least_price: float, priced: _Indices
) -> int:
    """Move each price by one Newton step towards a load of exactly its capacity.

    Lists the columns that then have a price in `priced`, and returns their number.
    """
    count = 0
    for column in columns:
        entries, price = range(a.start[column], a.start[column + 1]), a.price[column]
        load, movable = 0.0, 0
        for entry in entries:
            load += a.fraction[a.rows[entry]]
        excess = load - a.capacity[column]
        if excess > 0 or price > 0:
            for entry in entries:
                movable += (a.fraction[a.rows[entry]] > 0) & (a.fraction[a.rows[entry]] < 1)
            if price >= least_price:
                shift = min(max(excess / max(movable, 1), -0.5), 0.5)
                a.price[column] = min(max(price + shift / step, 0.0), a.ceiling[column])
            shift = (a.price[column] - price) * step
            if shift != 0:
                for entry in entries:
                    _aim(a, a.rows[entry], a.target[a.rows[entry]] - shift)
            priced[count] = column
            count += a.price[column] > 0
    return count


@loop
def _sweep_rows(
    a: _Ascent, priced: _Indices, parts: Parts, profit: Floats, step: float, totals: Floats
) -> None:
    """Add up each part's bound, and move each row along its remaining profit."""
    for column in priced:
        for entry in range(a.start[column], a.start[column + 1]):
            profit[a.rows[entry]] -= a.price[column]
    for row in range(len(profit)):
        totals[parts.of_row[row]] += max(profit[row], 0.0)
        _aim(a, row, a.fraction[row] + step * profit[row])
    for column in priced:
        totals[parts.of_column[column]] += a.capacity[column] * a.price[column]


@helper
def _aim(a: _Ascent, row: int, target: float) -> None:
    a.target[row], a.fraction[row] = target, min(max(target, 0.0), 1.0)
