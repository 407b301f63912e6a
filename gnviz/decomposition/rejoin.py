"""Narrow a border greedily: give back first the rows and columns that join the least."""

from typing import NamedTuple

import numpy as np

from gnviz.decomposition.graph import Adjacency, Graph, Score
from gnviz.support.arrays import Bools, Floats, Ints
from gnviz.support.jit import helper, loop

_FIRST_PRICE, _PRICE_STEP = 0.01, 1.35


class Path(NamedTuple):
    """Point k has the first k nodes of `order` taken from the `start` border."""

    start: Bools
    order: Ints
    border: Floats
    white: Floats
    work: int

    def best(self, thrift: float) -> tuple[int, Score]:
        """The point of most merit; of equals, the one with the narrowest border."""
        merit = (self.white - thrift * self.border)[::-1]
        point = len(merit) - 1 - int(np.argmax(merit))
        return point, Score(float(self.border[point]), float(self.white[point]))

    def at(self, point: int) -> Bools:
        border = self.start.copy()
        border[self.order[:point]] = False
        return border


class _State(NamedTuple):
    """A forest whose roots stand for blocks, and the nodes that still wait in the border."""

    parent: Ints  # -1 in the border
    heights: Ints
    widths: Ints
    seen: Ints
    waiting: Ints
    price: Floats  # of each waiting node, when last looked at
    order: Ints
    growth: Floats  # of the blocks' area, at each step


def rejoin(graph: Graph, border: Bools, highest_price: float, rng: np.random.Generator) -> Path:
    """A node's price is the area that it adds to the blocks, over the area that it frees.

    Sweeps at a rising price take the place of a queue, since one merger reprices many nodes.
    """
    parts = graph.parts(border)
    heights, widths = graph.sizes(border, parts)
    root = np.empty(graph.nodes, dtype=np.int32)
    root[parts] = np.arange(graph.nodes, dtype=np.int32)
    root_of = root[parts]
    waiting = rng.permutation(np.flatnonzero(border)).astype(np.int32)
    state = _State(
        np.where(border, np.int32(-1), root_of),
        heights=heights[parts],
        widths=widths[parts],
        seen=np.zeros(graph.nodes, dtype=np.int32),
        waiting=waiting,
        price=np.zeros(len(waiting)),
        order=np.empty_like(waiting),
        growth=np.zeros(len(waiting) + 1),
    )
    rows, columns = int(heights.sum()), int(widths.sum())
    state.growth[0] = heights.astype(np.int64) @ widths
    steps, work = _rejoin(graph.adjacency, state, rows, columns, highest_price)
    order, whole = state.order[:steps], graph.m * graph.n
    rows_back = np.append(0, np.cumsum(order < graph.m))
    inside = (rows + rows_back) * (columns + np.arange(steps + 1) - rows_back)
    white = (inside - np.cumsum(state.growth[: steps + 1])) / whole
    return Path(border, order, (whole - inside) / whole, white, work)


@loop
def _rejoin(g: Adjacency, s: _State, rows: int, columns: int, highest: float) -> tuple[int, int]:
    waiting, steps, work, look = len(s.waiting), 0, 0, 0
    offered = _FIRST_PRICE
    while waiting > 0 and offered < highest * _PRICE_STEP:
        left = 0
        for place in range(waiting):
            node, price = s.waiting[place], s.price[place]
            if price <= offered or offered >= highest:
                look += 1
                work += 2 + g.start[node + 1] - g.start[node]
                is_row = node < g.m
                height, width, area = int(is_row), 1 - int(is_row), 0
                for other in g.neighbours[g.start[node] : g.start[node + 1]]:
                    if s.parent[other] >= 0:
                        root = _root(s.parent, other)
                        if s.seen[root] != look:
                            s.seen[root] = look
                            height += s.heights[root]
                            width += s.widths[root]
                            area += s.heights[root] * s.widths[root]
                price = (height * width - area) / max(columns if is_row else rows, 1)
                if price <= offered:
                    _join(g, s, node)
                    s.heights[node], s.widths[node] = height, width
                    rows, columns = rows + int(is_row), columns + 1 - int(is_row)
                    s.order[steps] = node
                    steps += 1
                    s.growth[steps] = height * width - area
                    continue
            s.waiting[left], s.price[left] = node, price
            left += 1
        work += waiting // 4
        waiting = left
        offered *= _PRICE_STEP
    return steps, work


@helper
def _join(g: Adjacency, s: _State, node: int) -> None:
    s.parent[node] = node
    for other in g.neighbours[g.start[node] : g.start[node + 1]]:
        if s.parent[other] >= 0:
            s.parent[_root(s.parent, other)] = node


@helper
def _root(parent: Ints, node: int) -> int:
    while parent[node] != node:
        parent[node] = parent[parent[node]]
        node = parent[node]
    return node
