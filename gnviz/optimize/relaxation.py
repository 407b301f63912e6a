"""A bound from the LP relaxation, in a few dozen passes over the nonzeros and with no solver.

Any prices y >= 0 on the columns (at most price / excess on a soft one) prove the bound
sum(capacity × y) + sum over rows of max(0, its weight - its columns' y). Good prices come from a
proximal method whose inner problem is solved one column at a time; the bound holds however far it
got. Each part is measured in units of its mean weight, so that one size of step suits all.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.optimize.packing import Packing, Parts
from gnviz.support.arrays import Floats, Ints, Longs
from gnviz.support.jit import loop

_FIRST_STEP, _LAST_STEP = 0.3, 4.0
_ROUNDING_ALLOWANCE = 1e-6
_SOME_PRICE = 1e-12


class Relaxation(NamedTuple):
    bounds: Longs  # of each part
    fractions: Floats  # of each row, in a nearly optimal fractional solution


def relax(
    packing: Packing, parts: Parts, rounds: int, give_up: Callable[[], bool] = bool
) -> Relaxation:
    """A round is a sweep over all columns, one over those with a price, and one over the rows."""
    p, unit = packing.pattern, parts.mean_weights(packing)
    earning = packing.weight / unit[parts.of_row]
    ceiling = np.minimum(
        earning.max(initial=1.0), packing.price / np.maximum(p.column_lengths - packing.capacity, 1)
    )
    prices, target, totals = np.zeros(p.n), _FIRST_STEP * earning, np.empty(parts.total)
    best = parts.weights(packing).astype(np.float64)
    steps = np.geomspace(_FIRST_STEP, _LAST_STEP, rounds).tolist()
    for step, next_step in zip(steps, [*steps[1:], 0.0], strict=True):
        if give_up():
            break
        for least_price in (0.0, _SOME_PRICE):
            _sweep_columns(p, packing.capacity, ceiling, prices, target, step, least_price)
        totals[:] = _ROUNDING_ALLOWANCE
        _sweep_rows(p, packing.capacity, parts, earning, prices, target, next_step, totals)
        np.minimum(best, totals * unit, out=best)
    bounds = np.floor(best).astype(np.int64)
    return Relaxation(bounds - bounds % parts.grains(packing), np.clip(target, 0, 1))


@loop
def _sweep_columns(
    p: Pattern,
    capacity: Ints,
    ceiling: Floats,
    prices: Floats,
    target: Floats,
    step: float,
    least_price: float,
) -> None:
    """Move each price by one Newton step towards a load of exactly its capacity.

    A row's fraction is its `target` clipped to [0, 1].
    """
    for column in range(p.n):
        if prices[column] < least_price:
            continue
        rows = p.column_rows[p.column_start[column] : p.column_start[column + 1]]
        load, movable = 0.0, 0
        for row in rows:
            load += min(max(target[row], 0.0), 1.0)
            movable += (target[row] > 0) & (target[row] < 1)
        excess = load - capacity[column]
        if excess > 0 or prices[column] > 0:
            shift = min(max(excess / max(movable, 1), -0.5), 0.5)
            price = min(max(prices[column] + shift / step, 0.0), ceiling[column])
            shift, prices[column] = (price - prices[column]) * step, price
            if shift != 0:
                for row in rows:
                    target[row] -= shift


@loop
def _sweep_rows(
    p: Pattern,
    capacity: Ints,
    parts: Parts,
    earning: Floats,
    prices: Floats,
    target: Floats,
    step: float,
    totals: Floats,
) -> None:
    """Add up each part's bound, and move each row along its remaining profit."""
    for row in range(p.m):
        profit = earning[row]
        for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
            profit -= prices[column]
        totals[parts.of_row[row]] += max(profit, 0.0)
        target[row] = min(max(target[row], 0.0), 1.0) + step * profit
    for column in range(p.n):
        if prices[column] > 0:
            totals[parts.of_column[column]] += capacity[column] * prices[column]
