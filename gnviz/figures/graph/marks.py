"""What stands for each row and column of a graph, and what it is called, at whatever scale."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gnviz.figures import colours
from gnviz.figures.names import told_apart
from gnviz.insight.network import Graph
from gnviz.support.arrays import Bools, Floats, Ints, ints
from gnviz.support.wording import counted, printable

Points = NDArray[np.complex128]  # x + iy, with y running down the page
Shape = Literal["node", "arrow", "dashes", "stub", "bundle", "ring"]

MOST_PARALLEL = 8  # more arcs than this, from one node to another, become one thick stroke
MOST_STROKES = 40_000
_NAME_LENGTH = 22
_LISTED = 6


class KeyEntry(NamedTuple):
    shape: Shape
    colour: str
    label: str


class Strokes(NamedTuple):
    """The lines between nodes. Parallel ones lie side by side, in lanes numbered round 0."""

    arc: Ints  # the first of those that it stands for
    arcs: Ints  # how many
    tail: Ints
    head: Ints
    directed: Bools
    lane: Floats
    lanes: Ints


class Stub(NamedTuple):
    """One short arrow for all the singleton columns that enter a node, or all that leave it."""

    node: int
    enters: bool
    columns: list[int]


@dataclass(frozen=True, eq=False)
class Marks:
    graph: Graph
    places: Points
    node_colours: Sequence[str] = ()  # or else the network's colour
    families: Sequence[tuple[str, str]] = ()  # what those colours mean: a name, then a colour

    def colour(self, node: int) -> str:
        return self.node_colours[node] if self.node_colours else colours.NETWORK

    @cached_property
    def strokes(self) -> Strokes:
        arcs, size = self.graph.arcs, self.graph.size
        low, high = np.minimum(arcs.tail, arcs.head), np.maximum(arcs.tail, arcs.head)
        pair = low.astype(np.int64) * size + high
        way = 3 * pair + np.where(arcs.directed, 2 * (arcs.tail == low), 1)
        _, first, bundle, sizes = np.unique(way, True, True, True)
        merged = sizes[bundle] > MOST_PARALLEL
        kept = np.flatnonzero(~merged | (first[bundle] == np.arange(len(way))))
        if len(kept) > MOST_STROKES:
            length = abs(self.places[low[kept]] - self.places[high[kept]])
            kept = kept[np.argsort(length, kind="stable")[:MOST_STROKES]]
        kept = kept[np.argsort(way[kept], kind="stable")]
        _, start, among, lanes = np.unique(pair[kept], True, True, True)
        lane = np.arange(len(kept)) - start[among] - (lanes[among] - 1) / 2
        return Strokes(
            ints(kept),
            ints(np.where(merged, sizes[bundle], 1)[kept]),
            arcs.tail[kept],
            arcs.head[kept],
            arcs.directed[kept],
            np.where(arcs.tail[kept] == low[kept], lane, -lane),
            ints(lanes[among]),
        )

    @cached_property
    def faint(self) -> Bools:
        """The strokes that are far longer than most, and would hide what they pass over."""
        length = abs(self.places[self.strokes.head] - self.places[self.strokes.tail])
        return np.asarray(length > (6 * np.median(length) if len(length) > 100 else np.inf))

    @cached_property
    def stubs(self) -> list[Stub]:
        columns, node, enters = self.graph.singletons
        code = 2 * node + enters
        order = np.argsort(code, kind="stable")
        codes, starts = np.unique(code[order], return_index=True)
        groups = np.split(columns[order], starts)[1:]
        return [
            Stub(k // 2, bool(k % 2), group.tolist())
            for k, group in zip(codes.tolist(), groups, strict=True)
        ]

    @cached_property
    def stub_directions(self) -> Points:
        """Each stub points where its node has the most room; in from the left, out to the right."""
        compass = np.exp(2j * np.pi * np.arange(16) / 16)
        crowding = np.zeros((self.graph.size, len(compass)))
        tail, head = self.strokes.tail, self.strokes.head
        along = np.exp(1j * np.angle(self.places[head] - self.places[tail]))
        for node, way in ((tail, along), (head, -along)):
            np.maximum.at(crowding, node, 2 - abs(way[:, None] - compass))
        node = ints([stub.node for stub in self.stubs])
        enters = np.array([stub.enters for stub in self.stubs], dtype=np.bool_)
        directions = np.zeros(len(node), dtype=np.complex128)
        for chosen, liking in ((enters, -1 - 0.6j), (~enters, 1 - 0.6j)):
            cost = np.maximum(crowding[node[chosen]], 1) + 0.1 * abs(compass - liking)
            directions[chosen] = compass[cost.argmin(axis=1)]
            np.maximum.at(crowding, node[chosen], 2 - abs(directions[chosen, None] - compass))
        return directions

    @cached_property
    def node_names(self) -> list[str]:
        names = self.graph.model.row_names
        return [names[row] for row in self.graph.rows.tolist()]

    @cached_property
    def node_labels(self) -> list[str]:
        return told_apart(self.node_names, _NAME_LENGTH)

    @cached_property
    def stroke_names(self) -> list[str]:
        names, columns = self.graph.model.column_names, self.graph.arcs.columns[self.strokes.arc]
        return [names[column] for column in columns.tolist()]

    @cached_property
    def stroke_labels(self) -> list[str]:
        short = told_apart(self.stroke_names, _NAME_LENGTH)
        gains = self.graph.arcs.gain[self.strokes.arc].tolist()
        return [
            counted(count, "arc") if count > 1 else f"{name} {gain_label(gain)}".rstrip()
            for name, gain, count in zip(short, gains, self.strokes.arcs.tolist(), strict=True)
        ]

    def stroke_title(self, stroke: int) -> str:
        name, count = printable(self.stroke_names[stroke]), int(self.strokes.arcs[stroke])
        if count > 1:
            return f"{name} and {count - 1:,} more"
        gain = self.graph.arcs.gain[self.strokes.arc[stroke]]
        return f"{name}: no direction" if np.isnan(gain) else f"{name}: gain {gain:.6g}"

    @cached_property
    def stub_labels(self) -> list[str]:
        names = self.graph.model.column_names
        lone = [names[stub.columns[0]] for stub in self.stubs if len(stub.columns) == 1]
        short = iter(told_apart(lone, _NAME_LENGTH))
        return [
            next(short) if len(stub.columns) == 1 else counted(len(stub.columns), "column")
            for stub in self.stubs
        ]

    def stub_title(self, stub: Stub) -> str:
        names = ", ".join(self.graph.model.column_names[k] for k in stub.columns[:_LISTED])
        more = f" and {len(stub.columns) - _LISTED:,} more" * (len(stub.columns) > _LISTED)
        return f"{'In' if stub.enters else 'Out'}: {printable(names)}{more}"

    def key(self, *, stubs: bool = True) -> list[KeyEntry]:
        """An entry for each kind of mark that occurs."""
        graph, strokes, grey = self.graph, self.strokes, colours.SIDE_ROW
        gains = graph.arcs.gain[graph.arcs.directed]
        kinds: list[tuple[object, Shape, str, str]] = [
            (graph.size and not self.families, "node", colours.NETWORK, "row"),
            *((True, "node", colour, name) for name, colour in self.families),
            (len(gains), "arrow", grey, "column" + " (× gain)" * bool((gains != 1).any())),
            (not strokes.directed.all(), "dashes", grey, "column with no direction"),
            ((strokes.arcs > 1).any(), "bundle", grey, f"over {MOST_PARALLEL} parallel columns"),
            (stubs and self.stubs, "stub", grey, "column with one end"),
            (graph.cut.any(), "ring", grey, "row with arcs beyond this part"),
        ]
        return [KeyEntry(shape, colour, label) for occurs, shape, colour, label in kinds if occurs]

    def omissions(self) -> list[str]:
        """Sentences on the arcs that have no stroke."""
        cut = int(self.graph.cut.sum())
        undrawn = len(self.graph.arcs.columns) - int(self.strokes.arcs.sum())
        notes = (
            (cut, f"Not drawn: {counted(cut, 'arc')} to rows beyond this part."),
            (undrawn, f"Not drawn, for lack of room: the {counted(undrawn, 'longest arc')}."),
        )
        return [note for count, note in notes if count]


def gain_label(gain: float) -> str:
    """Nothing for a gain of 1 or none, and enough digits to tell any other from 1."""
    if gain == 1 or gain != gain:
        return ""
    digits = next((k for k in range(3, 9) if f"{gain:.{k}g}" != "1"), 3)
    return f"×{gain:.{digits}g}"
