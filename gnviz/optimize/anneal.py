"""Simulated annealing over the rows of a packing.

A move lets a row in and makes room in each of its full columns, by evicting a member or paying the
price. The loss it may cause is drawn first, so most moves are refused after a few nonzeros.
"""

from typing import Any, NamedTuple

import numpy as np

from gnviz.optimize.packing import HARD, Packing
from gnviz.support.arrays import Bools, Floats, Ints, Longs
from gnviz.support.jit import helper, loop

_RANDOM = 2**32
_MOVE_WORK = 6  # the fixed cost of a move, counted in nonzeros
_STAGES = 64
_STEPS_PER_UNIT = 4  # in which a bearable loss is drawn, where a unit is several weights
_EVICT, _PAY, _EITHER = range(3)


class Task(NamedTuple):
    """Part k, `rows[start[k]:start[k + 1]]`, gets `work[k]` or stops on gaining `gap[k]`."""

    rows: Ints
    start: Ints
    work: Longs
    gap: Longs
    hot: float  # the chance of accepting a loss of one unit, at the start
    cold: float  # and at the end
    coarse: Floats  # of each part: the weight that is one unit at the start
    fine: Floats  # and at the end
    stop: Ints  # set to 1 from another thread


class _Chain(NamedTuple):
    chosen: Bools
    best: Bools
    room: Ints  # of each column: its capacity less its load
    members: Longs  # of each column: the sum of its chosen rows + 1, then of their squares
    mark: Longs  # of each row: the last move that evicted it
    evicted: Ints
    changed: Ints  # rows that may differ from `best`
    is_changed: Bools
    counters: Longs


_SEED, _MOVE, _CHANGED, _WORK = range(4)


def anneal(packing: Packing, start: Bools, task: Task, seed: int) -> Bools:
    """The best state met in each part, from a `start` that overfills no hard column."""
    m, n = packing.pattern.m, packing.pattern.n
    chain = _Chain(
        chosen=_private(m, np.bool_),
        best=_private(m, np.bool_, start),
        room=_private(n, np.int32, packing.capacity),
        members=_private(2 * n, np.int64),
        mark=_private(m + 1, np.int64),
        evicted=_private(m, np.int32),
        changed=_private(m, np.int32),
        is_changed=_private(m, np.bool_),
        counters=_private(4, np.int64, [seed % 2**60 + 1, 0, 0, 0]),
    )
    _anneal(packing, chain, task, bool((packing.price < HARD).any()))
    return chain.best


def _private(size: int, kind: type, values: Any = 0) -> Any:
    """An array that shares no cache line with another thread's."""
    margin = 128
    array: Any = np.zeros(size + 2 * margin, dtype=kind)[margin:-margin]
    array[:] = values
    return array


def fill(packing: Packing, order: Ints) -> Bools:
    """Take each row of `order` in turn, unless it would overfill a hard column."""
    chosen = np.zeros(packing.pattern.m, dtype=np.bool_)
    _fill(packing, order, packing.capacity.copy(), chosen)
    return chosen


@loop
def _fill(packing: Packing, order: Ints, room: Ints, chosen: Bools) -> None:
    p = packing.pattern
    for row in order:
        columns = p.row_columns[p.row_start[row] : p.row_start[row + 1]]
        chosen[row] = True
        for column in columns:
            if room[column] <= 0 and packing.price[column] == HARD:
                chosen[row] = False
                break
        if chosen[row]:
            for column in columns:
                room[column] -= 1


@loop
def _anneal(packing: Packing, chain: _Chain, task: Task, soft: bool) -> None:
    for row in range(packing.pattern.m):
        if chain.best[row]:
            _flip(packing, chain, row)
    _keep_as_best(chain)
    for part in range(len(task.work)):
        rows = task.rows[task.start[part] : task.start[part + 1]]
        gain, best, place = 0, 0, 0
        chain.counters[_WORK] = 0
        for stage in range(_STAGES if task.work[part] else 0):
            cooled = stage / (_STAGES - 1)
            unit = task.coarse[part] * (task.fine[part] / task.coarse[part]) ** cooled
            step = max(1, int(unit / _STEPS_PER_UNIT))
            chance = (task.hot * (task.cold / task.hot) ** cooled) ** (step / unit)
            odds, until = int(chance * _RANDOM), task.work[part] * (stage + 1) // _STAGES
            # Rows are tried in order, which on a large model is far kinder to the cache.
            while chain.counters[_WORK] < until and best < task.gap[part] and not task.stop[0]:
                place = place + 1 if place + 1 < len(rows) else 0
                chain.counters[_WORK] += 1
                if not chain.chosen[rows[place]]:
                    gain += _try_adding(packing, chain, rows[place], odds, step, soft)
                elif soft:
                    gain += _try_dropping(packing, chain, rows[place], odds)
                if gain > best or (gain == best and chain.counters[_CHANGED] > 0):
                    best = gain
                    _keep_as_best(chain)
        for row in chain.changed[: chain.counters[_CHANGED]]:
            chain.is_changed[row] = False
        chain.counters[_CHANGED] = 0


@helper
def _random(chain: _Chain) -> int:
    """32 random bits, by multiply-with-carry, which stays within 63 bits."""
    state = chain.counters[_SEED]
    chain.counters[_SEED] = state = 1517746329 * (state & (_RANDOM - 1)) + (state >> 32)
    return int(state & (_RANDOM - 1))


@helper
def _bearable_loss(draw: int, odds: int) -> int:
    """A loss of k steps is borne with the k-th power of the chance."""
    loss, threshold = 0, odds
    while draw < threshold:
        loss += 1
        threshold = threshold * odds >> 32
    return loss


@helper
def _flip(packing: Packing, chain: _Chain, row: int) -> int:
    """Move a row in or out. Returns the gain."""
    p, sign = packing.pattern, -1 if chain.chosen[row] else 1
    chain.chosen[row] = sign > 0
    gain, number = sign * packing.weight[row], row + 1
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if chain.room[column] == (0 if sign > 0 else -1):
            gain -= sign * packing.price[column]
        chain.room[column] -= sign
        chain.members[2 * column] += sign * number
        squares = chain.members[2 * column + 1] + sign * number * number
        chain.members[2 * column + 1] = squares & (2**62 - 1)
    chain.counters[_WORK] += _MOVE_WORK + 2 * (p.row_start[row + 1] - p.row_start[row])
    if not chain.is_changed[row]:
        chain.is_changed[row] = True
        chain.changed[chain.counters[_CHANGED]] = row
        chain.counters[_CHANGED] += 1
    return int(gain)


@helper
def _members(chain: _Chain, column: int) -> tuple[int, int]:
    """The two rows of a full column, lower first, from their sum and sum of squares; or -1."""
    total = chain.members[2 * column]
    apart = int((2 * chain.members[2 * column + 1] - total * total) ** 0.5 + 0.5)
    return (total - apart) // 2 - 1, (total + apart) // 2 - 1


@helper
def _try_adding(packing: Packing, chain: _Chain, row: int, odds: int, step: int, soft: bool) -> int:
    p, draw = packing.pattern, _random(chain)
    bearable, coins = step * _bearable_loss(draw, odds), _random(chain)
    style = coins % 3 if soft else _EVICT
    chain.counters[_MOVE] += 1
    move, loss, count, work = chain.counters[_MOVE], -packing.weight[row], 0, _MOVE_WORK
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        work += 1
        if chain.room[column] != 0:
            continue
        work += 3
        low, high = _members(chain, column)
        if chain.mark[low + 1] == move or chain.mark[high + 1] == move:
            continue
        coins = (coins >> 2) | ((coins & 3) << 30)
        pays = style == _PAY or (style == _EITHER and (coins & 2) > 0)
        if high < 0 or (pays and packing.price[column] < HARD):
            loss += packing.price[column]
        else:
            victim = low if low >= 0 and coins & 1 else high
            chain.mark[victim + 1], chain.evicted[count] = move, victim
            loss, count = loss + packing.weight[victim], count + 1
        if loss > bearable:
            break
    chain.counters[_WORK] += work
    if loss > bearable:
        return 0
    # The true gain is no less than estimated: an eviction may also spare a price.
    gain = 0
    for victim in chain.evicted[:count]:
        gain += _flip(packing, chain, victim)
    return gain + _flip(packing, chain, row)


@helper
def _try_dropping(packing: Packing, chain: _Chain, row: int, odds: int) -> int:
    p, loss = packing.pattern, 1
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if chain.room[column] == -1:
            loss -= packing.price[column]
    chain.counters[_WORK] += _MOVE_WORK + p.row_start[row + 1] - p.row_start[row]
    return _flip(packing, chain, row) if loss <= _bearable_loss(_random(chain), odds) else 0


@helper
def _keep_as_best(chain: _Chain) -> None:
    for row in chain.changed[: chain.counters[_CHANGED]]:
        chain.best[row], chain.is_changed[row] = chain.chosen[row], False
    chain.counters[_CHANGED] = 0
