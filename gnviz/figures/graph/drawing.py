"""A graph at one size, in pixels: the geometry that Matplotlib and Plotly both draw."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from gnviz.figures.graph.labels import Label, Sheet, beside, half_extent
from gnviz.figures.graph.marks import Marks, Points, gain_label
from gnviz.support.arrays import Floats

MOST_NAMED_ARCS = 60
ALWAYS_NAMED_ARCS = 30  # more are named only if nearly all have room
_ALONG = np.array([0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82])
_MINOR = 0.85  # the size of a column's name, beside a row's


def spacing(places: Points) -> float:
    """The usual distance from a node to the nearest other."""
    if len(places) < 2:
        return np.inf
    points = np.column_stack((places.real, places.imag))
    return float(np.median(KDTree(points).query(points, 2)[0][:, 1]))


def fitted(places: Points, size: complex, margin: complex, longest: float = np.inf) -> Points:
    """The places, scaled alike in both directions, by at most `longest`, to fill a page."""
    low = complex(places.real.min(), places.imag.min())
    span, room = complex(np.ptp(places.real), np.ptp(places.imag)), size - 2 * margin
    scale = min(room.real / max(span.real, 1e-9), room.imag / max(span.imag, 1e-9), longest)
    return np.asarray((places - low - span / 2) * scale + size / 2)


def _unit(vectors: Points) -> Points:
    return np.asarray(np.exp(1j * np.angle(vectors)))


@dataclass(frozen=True, eq=False)
class Drawing:
    marks: Marks
    nodes: Points
    size: complex
    font: float

    @cached_property
    def gap(self) -> float:
        return spacing(self.nodes)

    @cached_property
    def radius(self) -> float:
        return float(np.clip(self.gap * 0.3, 1.3, self.font * 0.6))

    @property
    def detailed(self) -> bool:
        """Whether there is room for arrowheads and stubs."""
        return self.gap >= 1.6 * self.font

    @property
    def line_width(self) -> float:
        crowd = min(1.0, (400 / max(len(self.curves), 1)) ** 0.25)
        return float(np.clip(self.radius / 5, 0.8, 2) * crowd)

    @cached_property
    def curves(self) -> Points:
        """Start, control point and end of each stroke, from rim to rim."""
        strokes = self.marks.strokes
        start, end = self.nodes[strokes.tail], self.nodes[strokes.head]
        lane = np.minimum(3.2 * self.font, abs(end - start) * np.minimum(0.25, 1.2 / strokes.lanes))
        bend = strokes.lane * lane + self._detours(start, end)
        control = (start + end) / 2 + 1j * _unit(end - start) * bend
        rim = np.minimum(self.radius + 1, abs(end - start) / 3)
        start, end = start + rim * _unit(control - start), end + rim * _unit(control - end)
        return np.column_stack((start, control, end))

    def _detours(self, start: Points, end: Points) -> Floats:
        """In a small graph, a stroke bends round a node that it would seem to end at."""
        if not 0 < len(start) <= MOST_NAMED_ARCS:
            return np.zeros(len(start))
        seen = (self.nodes - start[:, None]) * _unit(end - start).conj()[:, None]
        between = (seen.real > self.radius) & (seen.real < abs(end - start)[:, None] - self.radius)
        blocked = (between & (abs(seen.imag) < self.radius)).any(axis=1)
        strokes = self.marks.strokes
        return np.where(strokes.tail < strokes.head, -7.0, 7.0) * self.radius * blocked

    def along(self, shares: Floats) -> Points:
        """For each stroke, its points at these shares of the way."""
        weights = np.array([(1 - shares) ** 2, 2 * shares * (1 - shares), shares**2])
        return np.asarray(self.curves @ weights)

    @cached_property
    def stubs(self) -> Points:
        """Start and end of each stub."""
        stubs, way = self.marks.stubs, self.marks.stub_directions
        centre = self.nodes[[stub.node for stub in stubs]]
        length = min(self.font * 1.7, self.gap * 0.4)
        ends = centre[:, None] + way[:, None] * (self.radius + 1 + np.array([0, length]))
        enters = np.array([stub.enters for stub in stubs], dtype=np.bool_)
        return np.asarray(np.where(enters[:, None], ends[:, ::-1], ends))

    def heads_of(self, lines: Points) -> Points:
        """A triangle at the end of each line."""
        tip, length = lines[:, -1:], min(max(self.radius * 1.25, 3.5), self.font * 0.7)
        corners = length * np.array([0, 1 + 0.38j, 1 - 0.38j])
        return np.asarray(tip - _unit(tip - lines[:, -2:-1]) * corners)

    @property
    def arrowheads(self) -> Points:
        """In a crowded drawing, only long strokes have room for one."""
        strokes, length = self.marks.strokes, abs(self.curves[:, 2] - self.curves[:, 0])
        heads = self.heads_of(self.curves[strokes.directed & (length > self.font)])
        return np.r_[heads, self.heads_of(self.stubs)] if self.detailed else heads

    def lines(self) -> Iterator[tuple[Points, float, bool, float]]:
        """Paths that look alike, with their width, whether they are dashed, and their opacity."""
        strokes = self.marks.strokes
        bent = abs(self.curves @ [0.5, -1, 0.5]) > 1
        looks = np.column_stack((bent, strokes.arcs > 1, ~strokes.directed, self.marks.faint))
        for look in np.unique(looks, axis=0):
            curved, thick, dashed, faint = look.tolist()
            paths = self.along(np.linspace(0, 1, 13 if curved else 2))[(looks == look).all(axis=1)]
            if self.detailed and not dashed:  # or a line's blunt end would show at the arrow's tip
                paths[:, -1] -= 3 * _unit(paths[:, -1] - paths[:, -2])
            yield paths, self.line_width * (2.5 if thick else 1), dashed, 0.35 if faint else 1
        if self.detailed and len(self.stubs):
            shafts = np.column_stack((self.stubs[:, 0], self.heads_of(self.stubs)[:, 1:].mean(1)))
            yield shafts, self.line_width, False, 1

    @cached_property
    def labels(self) -> list[Label]:
        """As many as fit: rows first, the busiest before the others, and then columns."""
        marks, sheet, minor = self.marks, self._sheet(), self.font * _MINOR
        degree = np.bincount(np.r_[marks.strokes.tail, marks.strokes.head], None, len(self.nodes))
        room = 0 if len(self.nodes) <= MOST_NAMED_ARCS else np.clip(len(self.nodes) / 25, 9, 30)
        for node in np.argsort(-degree, kind="stable").tolist():
            text, place = marks.node_labels[node], complex(self.nodes[node])
            outwards = complex(np.exp(1j * np.angle(place - self.size / 2 + 1j)))
            centres = beside(place, self.radius * 1.42 + 4, half_extent(text, self.font), outwards)
            if sheet.write(text, self.font, "row", centres, room):
                sheet.lean_on(place)
        if len(self.curves) > MOST_NAMED_ARCS:
            return sheet.labels
        of_rows = len(sheet.labels)
        self._name_arcs(sheet, minor)
        named = sum(label.kind == "arc" for label in sheet.labels)
        if len(self.curves) > ALWAYS_NAMED_ARCS and named < 0.9 * len(self.curves):
            return sheet.labels[:of_rows]
        if self.detailed and len(self.curves) + len(self.stubs) <= MOST_NAMED_ARCS:
            for stub, text, ends in zip(marks.stubs, marks.stub_labels, self.stubs, strict=True):
                inner, outer = ends[::-1] if stub.enters else ends
                way = (outer - inner) / (abs(outer - inner) or 1)
                sheet.write(text, minor, "stub", beside(outer, 5, half_extent(text, minor), way))
        return sheet.labels

    def _sheet(self) -> Sheet:
        sheet = Sheet(self.size)
        for place in self.nodes.tolist():
            sheet.reserve(place, self.radius * (1 + 1j))
        few = len(self.curves) <= 10 * MOST_NAMED_ARCS
        shares = np.linspace(0, 1, 200 if few else 12)
        sheet.draw(self.along(shares).ravel())
        # A name that touched another node would seem to be that node's.
        halo = (1.42 * self.radius + 2) * np.exp(2j * np.pi * np.arange(32) / 32)
        sheet.draw((self.nodes[:, None] + halo).ravel())
        if self.detailed:
            for place in self.stubs.mean(axis=1).tolist():
                sheet.reserve(place, self.radius * (0.6 + 0.6j))
        return sheet

    def _name_arcs(self, sheet: Sheet, size: float) -> None:
        """A name lies on its own stroke or, failing that, beside it."""
        spots, strokes = self.along(_ALONG), self.marks.strokes
        across = 1j * _unit(self.curves[:, 2] - self.curves[:, 0])
        for k in np.argsort(abs(self.curves[:, 2] - self.curves[:, 0]), kind="stable").tolist():
            text = self.marks.stroke_labels[k]
            half, side = half_extent(text, size), across[k] * (-1 if across[k].imag > 0 else 1)
            aside = side * (abs(side.real) * half.real + abs(side.imag) * half.imag + 3)
            near = np.r_[spots[k, :3] + aside, spots[k, :3] - aside].tolist()
            on, lone = spots[k].tolist(), strokes.lanes[k] == 1 and len(spots) <= 4
            if sheet.write(text, size, "arc", near + on if lone else on):
                continue
            gain = gain_label(self.marks.graph.arcs.gain[strokes.arc[k]])
            if not sheet.write(text, size, "arc", near) and gain and strokes.arcs[k] == 1:
                sheet.write(gain, size, "gain", on)

    def unnamed(self) -> tuple[int, int]:
        """How many nodes, and how many strokes and stubs, had no room for a name."""
        kinds = [label.kind for label in self.labels]
        columns = len(self.curves) + len(self.stubs)
        named = sum(map(kinds.count, ("arc", "stub")))
        return len(self.nodes) - kinds.count("row"), columns - named
