"""A network as a graph: rows are nodes, columns are arcs with gains, or loops."""

from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, ints

MOST_NODES = 20
MOST_PARALLEL = 3
_FEWEST_NODES = 10
_MOST_ARCS = 45
_COLUMNS_SCANNED = 2_000  # of one row, in looking for neighbours


class Arc(NamedTuple):
    """One unit leaving `tail` arrives at `head` as `gain` units."""

    name: str
    tail: int
    head: int
    gain: float


@dataclass(frozen=True)
class Graph:
    nodes: dict[int, str]  # by row
    arcs: list[Arc]
    loops: dict[int, list[str]]  # the singleton columns of each row
    hidden_arcs: int  # between these nodes, left out to keep the drawing legible
    open_ended: set[int]  # nodes with arcs to rows that are not drawn


def neighbourhood(selection: Selection, centre: int) -> Graph:
    """The component of a network row or, if that is large, the rows nearest to it."""
    pattern, found, waiting = selection.pattern, {centre: None}, deque([centre])
    while waiting and len(found) < MOST_NODES:
        columns = pattern.columns_of(waiting.popleft())
        for column in columns[selection.columns[columns]][:_COLUMNS_SCANNED]:
            rows = pattern.rows_of(column)
            for row in rows[selection.rows[rows]].tolist():
                if row not in found and len(found) < MOST_NODES:
                    found[row] = None
                    waiting.append(row)
    drawn = list(found)
    graph = graph_of(selection.model, pattern, drawn, selection.rows, selection.columns)
    if len(graph.arcs) > _MOST_ARCS and len(drawn) > _FEWEST_NODES:
        drawn = drawn[: max(_FEWEST_NODES, len(drawn) * _MOST_ARCS // len(graph.arcs))]
        return graph_of(selection.model, pattern, drawn, selection.rows, selection.columns)
    return graph


def graph_of(
    model: Model, pattern: Pattern, drawn: list[int], rows: Bools, columns: Bools
) -> Graph:
    """The `drawn` part of the network of `rows`. Overfull columns are no arcs, and are omitted."""
    load = pattern.load(rows)
    block = model.matrix[ints(drawn)].tocsc()
    ends, usable = np.diff(block.indptr), columns & (load <= 2)
    loops: dict[int, list[str]] = {}
    for column in np.flatnonzero(usable & (load == 1) & (ends == 1)).tolist():
        row = drawn[block.indices[block.indptr[column]]]
        loops.setdefault(row, []).append(model.column_names[column])
    leaving = block.indptr[:-1][usable & (load == 2) & (ends == 1)]

    arcs: list[Arc] = []
    parallel: dict[frozenset[int], int] = {}
    inner = np.flatnonzero(usable & (ends == 2)).tolist()
    for column in inner:
        at = block.indptr[column]
        pair = [(block.data[k], drawn[block.indices[k]]) for k in (at, at + 1)]
        # Flow is measured where the entry is 1 in size; failing that, where it is positive.
        (out, tail), (into, head) = sorted(pair, key=lambda end: (abs(end[0]) != 1, end[0] < 0))
        between = frozenset((tail, head))
        parallel[between] = parallel.get(between, 0) + 1
        if parallel[between] == 1 or (
            parallel[between] <= MOST_PARALLEL and len(arcs) < _MOST_ARCS
        ):
            arcs.append(Arc(model.column_names[column], tail, head, -float(into) / float(out)))
    nodes = {row: model.row_names[row] for row in drawn}
    open_ended = {drawn[place] for place in np.unique(block.indices[leaving])}
    return Graph(nodes, arcs, loops, len(inner) - len(arcs), open_ended)
