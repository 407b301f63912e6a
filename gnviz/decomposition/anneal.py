"""Move a border by simulated annealing.

A move takes a node from the border into a block, and sends to the border whatever that would
join to it. Blocks that fall apart keep their label, so the true white is never less than counted.
"""

import math
from typing import NamedTuple

import numpy as np

from gnviz.decomposition.graph import Adjacency, Graph, Sides
from gnviz.support.arrays import Bools, Ints, Longs, ints
from gnviz.support.jit import helper, loop

_MULTIPLIER, _MODULUS = 48271, 2**31 - 1  # Park and Miller's generator
_MOST_EVICTED = 12
_MOVE_WORK = 12
_ROWS, _COLUMNS, _AREA, _CHANGES, _EVICTED = range(5)


class _State(NamedTuple):
    label: Ints  # -1 in the border
    heights: Ints
    widths: Ints
    totals: Longs
    border: Ints  # its nodes, in any order
    changed: Ints  # the nodes that this move has relabelled
    before: Ints  # and their labels before it
    may_link: Bools


def anneal(
    graph: Graph,
    border: Bools,
    sides: Sides,
    thrift: float,
    heat: float,
    work: int,
    rng: np.random.Generator,
) -> Bools:
    """Cool from `heat`, in units of one node's area, to nothing."""
    parts = graph.parts(border)
    heights, widths = graph.sizes(border, parts)
    rows, columns = int(heights.sum()), int(widths.sum())
    totals = np.array([rows, columns, heights.astype(np.int64) @ widths, 0, 0], dtype=np.int64)
    state = _State(
        np.where(border, np.int32(-1), parts),
        heights,
        widths,
        totals,
        border=ints(np.argsort(~border, kind="stable")),
        changed=np.empty(graph.nodes, dtype=np.int32),
        before=np.empty(graph.nodes, dtype=np.int32),
        may_link=graph.nodes_on(sides),
    )
    areas = [area for area, links in zip((columns, rows), sides, strict=True) if links]
    unit = areas[rng.integers(len(areas))] * (1 + thrift)
    seed = int(rng.integers(1, _MODULUS))
    _anneal(graph.adjacency, state, 1.0 + thrift, float(heat * unit), work, seed)
    return state.label < 0


@loop
def _anneal(g: Adjacency, s: _State, worth: float, heat: float, allowed: int, draw: int) -> None:
    size = g.m + g.n - s.totals[_ROWS] - s.totals[_COLUMNS]
    value = worth * s.totals[_ROWS] * s.totals[_COLUMNS] - s.totals[_AREA]
    work, moves, unused = 0, 0, 0
    while work < allowed and size > 0:
        moves += 1
        draw = draw * _MULTIPLIER % _MODULUS
        place = draw * size >> 31
        node = s.border[place]
        draw = draw * _MULTIPLIER % _MODULUS
        first, end = g.start[node], g.start[node + 1]
        target = s.label[g.neighbours[first + (draw * (end - first) >> 31)]] if end > first else -1
        if target < 0 or moves % 16 == 0:
            while s.heights[unused] + s.widths[unused] > 0:
                unused = (unused + 1) % len(s.heights)
            target = unused
        work += _MOVE_WORK + _move(g, s, node, target, moves % 3 == 0)
        work += 3 * s.totals[_CHANGES]
        after = worth * s.totals[_ROWS] * s.totals[_COLUMNS] - s.totals[_AREA]
        draw = draw * _MULTIPLIER % _MODULUS
        slack = heat * (1 - work / allowed) * math.log(_MODULUS / draw)
        if s.totals[_EVICTED] <= _MOST_EVICTED and after >= value - max(slack, 0.0):
            value, size = after, size - 1
            s.border[place] = s.border[size]
            for other in s.changed[: s.totals[_CHANGES]]:
                if s.label[other] < 0:
                    s.border[size] = other
                    size += 1
        else:
            for change in range(s.totals[_CHANGES]):
                _relabel(g, s, s.changed[change], s.before[change])


@helper
def _move(g: Adjacency, s: _State, node: int, target: int, pull: bool) -> int:
    """Each neighbour in another block is evicted, or pulled along at its own neighbours' cost."""
    s.totals[_CHANGES] = s.totals[_EVICTED] = work = 0
    _change(g, s, node, target)
    for near in g.neighbours[g.start[node] : g.start[node + 1]]:
        work += 1
        if s.label[near] < 0 or s.label[near] == target:
            continue
        length = g.start[near + 1] - g.start[near]
        if pull or length == 1 or not s.may_link[near]:
            _change(g, s, near, target)
            work += length
            for far in g.neighbours[g.start[near] : g.start[near + 1]]:
                if s.label[far] >= 0 and s.label[far] != target:
                    _change(g, s, far, -1)
        else:
            _change(g, s, near, -1)
        if s.totals[_EVICTED] > _MOST_EVICTED:
            break
    return work


@helper
def _change(g: Adjacency, s: _State, node: int, label: int) -> None:
    count = s.totals[_CHANGES]
    s.changed[count], s.before[count] = node, s.label[node]
    s.totals[_CHANGES] += 1
    s.totals[_EVICTED] += label < 0
    _relabel(g, s, node, label)


@helper
def _relabel(g: Adjacency, s: _State, node: int, label: int) -> None:
    own, across = (s.heights, s.widths) if node < g.m else (s.widths, s.heights)
    old, s.label[node] = s.label[node], label
    if old >= 0:
        own[old] -= 1
        s.totals[_AREA] -= across[old]
    if label >= 0:
        own[label] += 1
        s.totals[_AREA] += across[label]
    s.totals[_ROWS if node < g.m else _COLUMNS] += int(label >= 0) - int(old >= 0)
