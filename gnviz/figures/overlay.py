"""The lines, boxes and rings that go with a raster, as data for each renderer to draw.

Only what shows in the window at the given size is included, so an overlay does not grow with the
model. A colour of None is the theme's text colour. All of it is drawn beneath the nonzeros, and its
words stand in the legend, so that it hides nothing.
"""

import math
from typing import NamedTuple

import numpy as np

from gnviz.analysis import Findings
from gnviz.figures import colours
from gnviz.figures.scene import Scene, Window
from gnviz.insight.matches import Matches
from gnviz.support.arrays import Ints, Longs, offsets_of

_THINNEST_BAND = 5  # pixels
_RING = 10  # pixels across


class Box(NamedTuple):
    window: Window
    colour: str
    opacity: float


class Line(NamedTuple):
    x: list[int]
    y: list[int]
    colour: str | None
    style: str  # "dash", "faint", or "halo" to show on both sides of nonzeros
    label: str = ""


class Marker(NamedTuple):
    x: int
    y: int
    colour: str
    text: str


class Overlay(NamedTuple):
    boxes: list[Box]
    lines: list[Line]
    markers: list[Marker]


class Entry(NamedTuple):
    """Of a legend. Its style is a line's, or "square", "tints" or "ring"."""

    label: str
    colour: str | None
    style: str


def overlay(scene: Scene, window: Window, width: int, height: int) -> Overlay:
    selection = scene.selection
    if scene.order.name == "Trajectory" and scene.analysis is not None:
        return _trajectory(scene, scene.analysis, window, width, height)
    if scene.regions:
        return _outlines(scene, window, width, height)
    if scene.order.name == "Families":
        return Overlay([], _family_edges(scene, window, width, height), [])
    if scene.order.name not in ("Components", "Blocks") or selection.row_count == 0:
        return Overlay([], [], [])
    sizes, rows, columns = selection.components.sizes, selection.row_count, selection.column_count
    tops, lefts = offsets_of(sizes[:, 0]), offsets_of(sizes[:, 1])
    boxes = [Box(Window(0, columns, 0, rows), colours.NETWORK, 0.04)] + [
        Box(
            Window(*lefts[k : k + 2].tolist(), *tops[k : k + 2].tolist()),
            colours.of_component(k),
            0.16,
        )
        for k in _tinted(scene, tops, window, height)
    ]
    edge = Line([0, columns, columns], [rows, rows, 0], None, "dash", scene.words.edge)
    return Overlay(
        _bordered(scene, boxes[1:]) if scene.order.name == "Blocks" else boxes, [edge], []
    )


def _bordered(scene: Scene, blocks: list[Box]) -> list[Box]:
    """Blocks and border in the colour of their nonzeros, so that only the white is left plain."""
    (_, n, _, m), selection, colouring = scene.whole, scene.selection, scene.colouring
    keys = colouring.plain[scene.order.rows[[box.window.top for box in blocks]]]
    return [
        Box(Window(0, n, selection.row_count, m), colours.SIDE_ROW, 0.13),
        Box(Window(selection.column_count, n, 0, selection.row_count), colours.SIDE_COLUMN, 0.13),
        *(
            box._replace(colour=colouring.legend[key].colour)
            for box, key in zip(blocks, keys, strict=True)
        ),
    ]


def legend(scene: Scene, drawn: Overlay) -> list[Entry]:
    entries = [Entry(key.label, key.colour, "square") for key in scene.colouring.listed]
    count, tints = scene.selection.components.count, len({box.colour for box in drawn.boxes})
    thin = tints and count > 1 and scene.colouring.tinted and scene.analysis
    if scene.words.parts and (tints > 1 or thin):
        close_up = ", close up" * (tints == 1)
        entries.append(Entry(f"{scene.words.parts} ({count:,}){close_up}", None, "tints"))
    entries += [Entry(line.label, line.colour, line.style) for line in drawn.lines if line.label]
    return entries + [Entry(marker.text, marker.colour, "ring") for marker in drawn.markers]


def highlights(scene: Scene, window: Window, width: int, height: int) -> list[Box]:
    """Bands across the window for the scene's matches and for the row or column picked."""
    boxes = [] if scene.matches is None else marks(scene, scene.matches, window, width, height)
    for item in scene.picked[:1]:
        none, one = np.zeros(0, dtype=np.int32), np.array([item.at], dtype=np.int32)
        alone = Matches(one, none) if item.axis == "row" else Matches(none, one)
        boxes += marks(scene, alone, window, width, height)
    return boxes


def marks(scene: Scene, matches: Matches, window: Window, width: int, height: int) -> list[Box]:
    rows = _runs(scene.order.row_position[matches.rows], *window[2:], height)
    columns = _runs(scene.order.column_position[matches.columns], *window[:2], width)
    bands = [Window(*window[:2], *run) for run in rows]
    bands += [Window(*run, *window[2:]) for run in columns]
    return [Box(band, colours.MARK, 0.3) for band in bands]


def _runs(positions: Ints, first: int, end: int, pixels: int) -> list[tuple[int, int]]:
    """The positions as intervals two pixels thick or more, joined where they would touch."""
    inside = np.sort(positions[(positions >= first) & (positions < end)])
    if len(inside) == 0:
        return []
    least = math.ceil(2 * (end - first) / max(pixels, 1))
    breaks = np.flatnonzero(np.diff(inside) > least)
    starts, ends = inside[np.append(0, breaks + 1)], inside[np.append(breaks, -1)] + 1
    return list(zip(starts.tolist(), np.maximum(ends, starts + least).tolist(), strict=True))


def _tinted(scene: Scene, edges: Ints, window: Window, pixels: int) -> list[int]:
    """The bands that are in the window, and thick enough to get a colour of their own."""
    thick = np.diff(edges) >= _THINNEST_BAND * window.height / max(pixels, 1)
    inside = (edges[1:] > window.top) & (edges[:-1] < window.bottom)
    return [int(band) for band in np.flatnonzero(thick & inside & scene.colouring.tinted)]


def _component_bands(scene: Scene, window: Window, height: int) -> list[Box]:
    """Runs of rows of one component of the network on show, which later steps may have merged."""
    selection = scene.selection
    parts = selection.components.of_row[scene.order.rows]
    columns = scene.whole.right if selection.point is None else selection.column_count
    edges = np.flatnonzero(np.diff(parts, prepend=-2, append=-2)).astype(np.int32)
    boxes = [
        Box(Window(0, columns, *edges[k : k + 2].tolist()), colours.of_component(part), 0.13)
        for k in _tinted(scene, edges, window, height)
        if (part := int(parts[edges[k]])) >= 0
    ]
    if selection.point is None:
        return boxes
    # Components too thin to tell apart share one tint.
    ends = [0, *(edge for box in boxes for edge in box.window[2:]), selection.row_count]
    gaps = [gap for gap in zip(ends[::2], ends[1::2], strict=True) if gap[0] < gap[1]]
    return boxes + [Box(Window(0, columns, *gap), colours.NETWORK, 0.07) for gap in gaps]


def _outlines(scene: Scene, window: Window, width: int, height: int) -> Overlay:
    """A part that is too small to see gets a ring."""
    if len(scene.regions) < 2:
        return Overlay([], [], [])
    (outer, name), inner = scene.regions[1], [region.window for region in scene.regions[2:]]

    def outline(box: Window, style: str, label: str = "") -> Line:
        left, right, top, bottom = box
        x, y = [left, right, right, left, left], [top, top, bottom, bottom, top]
        return Line(x, y, None, style, label)

    label = f"{name.capitalize()}: {outer.height:,} × {outer.width:,}"
    if outer.height * height < _RING * window.height and outer.width * width < _RING * window.width:
        middle = (outer.left + outer.right) // 2, (outer.top + outer.bottom) // 2
        return Overlay([], [], [Marker(*middle, colours.MAXIMUM, label)])
    lines = [*(outline(box, "faint") for box in inner), outline(outer, "dash", label)]
    return Overlay([Box(outer, colours.MAXIMUM, 0.05)], lines, [])


def _family_edges(scene: Scene, window: Window, width: int, height: int) -> list[Line]:
    def edges(sizes: Longs, first: int, end: int, pixels: int) -> list[int]:
        thick = sizes >= 2 * _THINNEST_BAND * (end - first) / max(pixels, 1)
        places = offsets_of(sizes)[1:-1][thick[1:] | thick[:-1]].tolist()
        return [place for place in places if first < place < end]

    assert scene.families is not None
    left, right, top, bottom = window
    down = edges(scene.families.rows.sizes, top, bottom, height)
    across = edges(scene.families.columns.sizes, left, right, width)
    lines = [Line([left, right], [y, y], None, "faint") for y in down]
    return lines + [Line([x, x], [top, bottom], None, "faint") for x in across]


def _trajectory(
    scene: Scene, analysis: Findings, window: Window, width: int, height: int
) -> Overlay:
    walk, point, lines = analysis.trajectory, scene.selection.point, []
    if point is not None:
        y, x = walk.points[point].tolist()
        lines.append(Line([0, x, x], [y, y, 0], None, "dash", scene.words.edge))
    if len(walk.points) == 1:
        return Overlay(_component_bands(scene, window, height), lines, [])
    # In grey it would pass for side rows; under other colourings the orange has a meaning.
    colour = colours.MAXIMUM if scene.colouring.tinted else None
    lines.append(_staircase(walk.points, window, width, height)._replace(colour=colour))
    rows, columns = walk.points[walk.best].tolist()
    ring = Marker(columns, rows, colours.MAXIMUM, f"Its maximum: {rows:,} + {columns:,}")
    return Overlay(_component_bands(scene, window, height), lines, [ring])


def _staircase(points: Ints, window: Window, width: int, height: int) -> Line:
    """One corner for each pixel that the boundary crosses."""
    y = np.clip((points[:, 0] - window.top) / max(window.height, 1), -0.01, 1.01) * height
    x = np.clip((points[:, 1] - window.left) / max(window.width, 1), -0.01, 1.01) * width
    moved = (np.diff(y.astype(int)) != 0) | (np.diff(x.astype(int)) != 0)
    kept = points[np.append(True, moved) | np.append(moved, True)]
    xs, ys = np.repeat(kept[:, 1], 2)[1:], np.repeat(kept[:, 0], 2)[:-1]
    return Line(xs.tolist(), ys.tolist(), None, "halo", "Trajectory")
