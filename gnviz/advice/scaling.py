"""Grow a set of rows that scaling turns into a pure network."""

from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.factor.forest import Forest, across, agree, join, locate
from gnviz.support.arrays import Bools, Floats, Ints
from gnviz.support.jit import helper, loop

_WIDEST = 600.0  # logarithm of a scale beyond which a float could not report it


class Scaled(NamedTuple):
    chosen: Bools
    scales: Floats  # of every row; scaled, the two entries of each arc cancel


class _Growth(NamedTuple):
    chosen: Bools
    load: Ints
    member: Ints  # of each column of load 1, and
    member_value: Floats  # its entry
    asked_by: Ints  # of each root: the last row that asked for a scale in its tree, and
    asked_sign: Floats  # that scale
    asked_log: Floats
    reach: Floats  # of each root: a bound on the logarithms in its tree


def grow_scaled_network(pattern: Pattern, values: Floats, order: Ints) -> Scaled:
    """Take each row of `order` that fits and closes no cycle of gain other than 1.

    Whole components are rescaled as they merge, so a pure network in disguise is recovered in any
    order. If the rows hold only +1 and -1, so do the scales. O(nonzeros × log m).
    """
    m, n = pattern.m, pattern.n
    growth = _Growth(
        *(np.zeros(m, dtype=np.bool_), np.zeros(n, np.int32), np.empty(n, np.int32), np.empty(n)),
        *(np.full(m, -1, dtype=np.int32), np.empty(m), np.empty(m), np.zeros(m)),
    )
    sign, log = np.empty(m), np.empty(m)
    _grow(pattern, values, order, Forest.of(m), growth, sign, log)
    return Scaled(growth.chosen, sign * np.exp(log))


@loop
def _grow(
    p: Pattern, values: Floats, order: Ints, forest: Forest, g: _Growth, sign: Floats, log: Floats
) -> None:
    for row in order:
        if _fits(p, values, forest, g, row):
            _take(p, values, forest, g, row)
    for row in range(p.m):
        _, sign[row], log[row] = locate(forest, row)


@helper
def _fits(p: Pattern, values: Floats, forest: Forest, g: _Growth, row: int) -> bool:
    for entry in range(p.row_start[row], p.row_start[row + 1]):
        column = p.row_columns[entry]
        if g.load[column] == 2:
            return False
        if g.load[column] == 1:
            root, sign, log = across(
                forest, g.member[column], g.member_value[column], values[entry]
            )
            if g.asked_by[root] != row:
                g.asked_by[root], g.asked_sign[root], g.asked_log[root] = row, sign, log
            if not agree(sign, log, g.asked_sign[root], g.asked_log[root]):
                return False
            if 2 * (abs(log) + g.reach[root]) > _WIDEST:
                return False
    return True


@helper
def _take(p: Pattern, values: Floats, forest: Forest, g: _Growth, row: int) -> None:
    g.chosen[row] = True
    for entry in range(p.row_start[row], p.row_start[row + 1]):
        column = p.row_columns[entry]
        g.load[column] += 1
        if g.load[column] == 1:
            g.member[column], g.member_value[column] = row, values[entry]
            continue
        root, sign, log = across(forest, g.member[column], g.member_value[column], values[entry])
        own_root, own_sign, own_log = locate(forest, row)
        if own_root != root:
            united = join(forest, root, own_root, sign * own_sign, log - own_log)
            absorbed = root + own_root - united
            g.reach[united] = max(g.reach[united], abs(log - own_log) + g.reach[absorbed])
