"""The lines, boxes and labels over a raster, as data that each renderer draws in its own way.

Only what shows in the window at the given size is included, so an overlay does not grow with the
model. A colour of None is the theme's text colour.
"""

from typing import NamedTuple

import numpy as np

from gnviz.analysis import Findings
from gnviz.figures import colours
from gnviz.figures.scene import Scene, Window
from gnviz.support.arrays import Ints, offsets_of

TINTS = "Tints: components"
_THINNEST_BAND = 3.5  # pixels


class Box(NamedTuple):
    window: Window
    colour: str
    opacity: float


class Line(NamedTuple):
    x: list[int]
    y: list[int]
    colour: str | None
    style: str  # "solid", "dash" or "dot"
    label: str = ""
    explained: bool = False  # by the marker at its corner, so that a legend may omit it


class Marker(NamedTuple):
    x: int
    y: int
    colour: str
    text: str


class Overlay(NamedTuple):
    boxes: list[Box]
    lines: list[Line]
    markers: list[Marker]


def overlay(scene: Scene, window: Window, width: int, height: int) -> Overlay:
    selection = scene.selection
    if scene.order.name == "Trajectory" and scene.analysis is not None:
        return _trajectory(scene, scene.analysis, window, width, height)
    if scene.order.name != "Components" or selection.row_count == 0:
        return Overlay([], [], [])
    sizes, rows, columns = selection.components.sizes, selection.row_count, selection.column_count
    tops, lefts = offsets_of(sizes[:, 0]).tolist(), offsets_of(sizes[:, 1]).tolist()
    boxes = [Box(Window(0, columns, 0, rows), colours.NETWORK, 0.04)] + [
        Box(Window(lefts[k], lefts[k + 1], tops[k], tops[k + 1]), colours.of_component(k), 0.16)
        for k in _tinted(scene, sizes[:, 0], window, height)
    ]
    edge = Line([0, columns, columns], [rows, rows, 0], None, "dash", "Edge of the network")
    return Overlay(boxes, [edge], [])


def several_tints(boxes: list[Box]) -> bool:
    """Whether a legend needs to explain them."""
    return len({box.colour for box in boxes}) > 1


def _tinted(scene: Scene, heights: Ints, window: Window, pixels: int) -> list[int]:
    """The components that are in the window, and thick enough to get a colour of their own."""
    tops = offsets_of(heights)
    thick = (heights >= _THINNEST_BAND * window.height / max(pixels, 1)) & scene.colouring.tinted
    inside = (tops[1:] > window.top) & (tops[:-1] < window.bottom)
    return [int(component) for component in np.flatnonzero(thick & inside)]


def _trajectory(
    scene: Scene, analysis: Findings, window: Window, width: int, height: int
) -> Overlay:
    walk, n, point = analysis.trajectory, scene.whole.right, scene.selection.point
    heights, network = analysis.components.sizes[:, 0], analysis.gn_rows.size
    tops, visible = offsets_of(heights), _tinted(scene, heights, window, height)
    boxes = [
        Box(Window(0, n, int(tops[k]), int(tops[k + 1])), colours.of_component(k), 0.13)
        for k in visible
    ]
    # Components too thin to tell apart share one tint.
    edges = [0, *(edge for box in boxes for edge in box.window[2:]), network]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    boxes += [Box(Window(0, n, top, end), colours.NETWORK, 0.07) for top, end in gaps if top < end]
    lines = [Line([0, n], [network, network], None, "dash", "End of GN_R")]
    if len(walk.points) > 1:
        lines.append(_staircase(walk.points, window, width, height))
    rows, columns = walk.points[walk.best].tolist()
    corner = [0, columns, columns], [rows, rows, 0]
    lines.append(Line(*corner, colours.MAXIMUM, "dot", "Most rows + columns", explained=True))
    text = f"GNRC maximum: {rows:,} + {columns:,} = {rows + columns:,}"
    if point:
        y, x = walk.points[point].tolist()
        lines.append(Line([0, x, x], [y, y, 0], colours.GAINED, "solid", f"Step {point:,}"))
    return Overlay(boxes, lines, [Marker(columns, rows, colours.MAXIMUM, text)] * (rows > 0))


def _staircase(points: Ints, window: Window, width: int, height: int) -> Line:
    """One corner for each pixel that the boundary crosses."""
    y = np.clip((points[:, 0] - window.top) / max(window.height, 1), -0.01, 1.01) * height
    x = np.clip((points[:, 1] - window.left) / max(window.width, 1), -0.01, 1.01) * width
    moved = (np.diff(y.astype(int)) != 0) | (np.diff(x.astype(int)) != 0)
    kept = points[np.append(True, moved) | np.append(moved, True)]
    xs, ys = np.repeat(kept[:, 1], 2)[1:], np.repeat(kept[:, 0], 2)[:-1]
    label = "GNRC trajectory: above and left of a corner is a network"
    return Line(xs.tolist(), ys.tolist(), None, "solid", label)
