"""A network as a graph: rows are its nodes, and columns are its arcs."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from gnviz.insight.explain import Item
from gnviz.insight.orientation import EVIDENCE, Entries, opposing_signs, support
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, ints, positions_in

MOST_NODES = 5_000


class Arcs(NamedTuple):
    """Columns with two ends. One unit leaving `tail` arrives at `head` as `gain` units.

    An arc whose entries could not be given opposite signs has no direction, and its gain is NaN.
    """

    columns: Ints
    tail: Ints
    head: Ints
    gain: Floats

    @property
    def directed(self) -> Bools:
        return ~np.isnan(self.gain)


class Singletons(NamedTuple):
    """Columns with one end: flow that enters the network at `node`, or leaves it there."""

    columns: Ints
    node: Ints
    enters: Bools


@dataclass(frozen=True, eq=False)
class Graph:
    """Nodes count from 0 in the order of `rows`. Every chosen column of those rows is an arc or
    a singleton, or else is counted in `cut`."""

    model: Model
    rows: Ints
    negated: Bools
    arcs: Arcs
    singletons: Singletons
    cut: Ints  # for each node, its arcs to rows beyond this part
    reasons: tuple[str, ...]  # the kinds of evidence that speak for the direction of the arrows

    @property
    def size(self) -> int:
        return len(self.rows)

    def adjacency(self) -> sparse.csr_array:
        return adjacency(self.size, self.arcs.tail, self.arcs.head)

    def node_of(self, row: int) -> int | None:
        return next(iter(np.flatnonzero(self.rows == row).tolist()), None)

    def nearest(self, row: int, most: int) -> "Graph":
        """The part made of the `most` nodes that the fewest arcs separate from `row`."""
        order = csgraph.breadth_first_order(self.adjacency(), self.node_of(row))[0]
        kept = ints(np.sort(order[:most]))
        place = positions_in(kept, self.size)
        columns, tail, head, gain = self.arcs
        tail, head = place[tail], place[head]
        inner, crossing = (tail >= 0) & (head >= 0), (tail >= 0) != (head >= 0)
        singles, node, enters = self.singletons
        held = place[node] >= 0
        return replace(
            self,
            rows=self.rows[kept],
            negated=self.negated[kept],
            arcs=Arcs(columns[inner], tail[inner], head[inner], gain[inner]),
            singletons=Singletons(singles[held], place[node[held]], enters[held]),
            cut=ints(np.bincount(np.maximum(tail, head)[crossing], minlength=len(kept))),
        )


def network_graph(model: Model, rows: Any, columns: Bools | None = None) -> Graph:
    """The graph of these rows (indices), in the columns of a mask or else in all.

    Rows are negated as `orientation` says, and then each component is turned as a whole.
    A column with more than two nonzeros in them is passed over.
    """
    rows = ints(rows)
    block = model.matrix[rows].tocsc()
    load = np.diff(block.indptr) * (True if columns is None else columns)

    def with_ends(count: int) -> Entries:
        chosen = indices_of(load == count)
        at = block.indptr[chosen, None] + np.arange(count)
        return Entries(chosen, ints(block.indices[at]), block.data[at])

    singles, pairs = with_ends(1), with_ends(2)
    signs = opposing_signs(len(rows), pairs)
    part = ints(csgraph.connected_components(adjacency(len(rows), *pairs.nodes.T))[1])
    evidence = support(model, rows, signs, part, pairs, singles)
    as_written = signs[np.unique(part, return_index=True)[1]]  # on a tie, the first row stays
    turn = np.where(abs(evidence.sum(axis=1)) > 1e-9, np.sign(evidence.sum(axis=1)), as_written)
    signs = signs * turn[part]

    values = pairs.values * signs[pairs.nodes]
    backwards = ((values[:, 0] < 0) & (values[:, 1] > 0))[:, None]
    tail, head = np.where(backwards, pairs.nodes[:, ::-1], pairs.nodes).T
    out, into = np.where(backwards, values[:, ::-1], values).T
    with np.errstate(over="ignore"):
        gain = np.where((out > 0) != (into > 0), -into / out, np.nan)
    node = singles.nodes[:, 0]
    weights = turn @ evidence
    notable = np.clip(weights.max() / 2, 1e-9, 0.1)
    return Graph(
        model,
        rows,
        negated=signs < 0,
        arcs=Arcs(pairs.columns, tail, head, gain),
        singletons=Singletons(singles.columns, node, singles.values[:, 0] * signs[node] < 0),
        cut=np.zeros(len(rows), dtype=np.int32),
        reasons=tuple(compress(EVIDENCE, weights > notable)),
    )


def adjacency(count: int, tail: Ints, head: Ints) -> sparse.csr_array:
    """Symmetric, with a 1 for each pair of neighbours."""
    ends = np.r_[tail, head], np.r_[head, tail]
    links = sparse.coo_array((np.ones(2 * len(tail)), ends), shape=(count, count)).tocsr()
    links.data[:] = 1
    return links


def node_row(selection: Selection, item: Item) -> int | None:
    """The row itself, or one end of the column, if that is in the network."""
    if item.axis == "column" and not selection.columns[item.at]:
        return None
    rows = ints([item.at]) if item.axis == "row" else selection.pattern.rows_of(item.at)
    return next(iter(rows[selection.rows[rows]].tolist()), None)


class Focus(NamedTuple):
    """What to draw: a component or, if that is too large, the part of it round a row."""

    component: int
    centre: int | None = None

    @classmethod
    def on(cls, selection: Selection, picked: Iterable[Item] = ()) -> "Focus":
        """The component of the first picked row or column that has one, or else the largest."""
        parts = selection.components
        rows = (node_row(selection, item) for item in picked)
        row = next((row for row in rows if row is not None), int(np.argmax(parts.of_row == 0)))
        component = int(parts.of_row[row])
        return cls(component, row if parts.sizes[component, 0] > MOST_NODES else None)

    def graph(self, selection: Selection) -> Graph:
        rows = indices_of(selection.components.of_row == self.component)
        whole = network_graph(selection.model, rows, selection.columns)
        return whole if self.centre is None else whole.nearest(self.centre, MOST_NODES)
