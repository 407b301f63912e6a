"""One view of a scene as plain data for the map. Its size depends on the screen, not the model."""

from collections.abc import Callable
from typing import Any, NamedTuple

from gnviz.figures import colours
from gnviz.figures.names import axis_names
from gnviz.figures.overlay import legend, marks, overlay
from gnviz.figures.raster import data_uri, picture
from gnviz.figures.scene import Scene
from gnviz.figures.strips import strips
from gnviz.insight.matches import Matches

NAME_LENGTH = 22
_MARGIN = 0.2  # of the view, on each side, so that a short drag shows no blank
_NAMED_CELL = 9  # pixels; a little below the size from which the map shows names
_VALUED_CELL = (17, 11)
_MARK = 2  # pixels that a lone nonzero covers, each way
_OVERVIEW = (240, 160)
_USUAL_SIZE = (760, 480)


class Sight(NamedTuple):
    """The positions in view, which need not be whole, and the pixels that show them."""

    left: float
    right: float
    top: float
    bottom: float
    width: float
    height: float
    density: float = 1.0  # device pixels to each of those


def frame(scene: Scene, sight: Sight, matches: Matches | None = None) -> dict[str, Any]:
    across, down = max(sight.right - sight.left, 1), max(sight.bottom - sight.top, 1)
    cell_width, cell_height = sight.width / across, sight.height / down
    dx, dy = _MARGIN * across, _MARGIN * down
    window = scene.window(sight.left - dx, sight.right + dx, sight.top - dy, sight.bottom + dy)
    width, height = int(window.width * cell_width), int(window.height * cell_height)
    pixels = int(width * sight.density), int(height * sight.density)
    mark = round(_MARK * sight.density)
    boxes, lines, markers = overlay(scene, window, width, height)
    content: dict[str, Any] = {
        "window": window,
        "image": data_uri(picture(scene, window, *pixels, mark)),
        "boxes": [box._asdict() for box in boxes],
        "lines": [line._asdict() for line in lines],
        "markers": [marker._asdict() for marker in markers],
    }
    if cell_height >= _NAMED_CELL:
        content["rowNames"] = _labels(scene.row_name, *window[2:])
    if cell_width >= _NAMED_CELL:
        content["columnNames"] = _labels(scene.column_name, *window[:2])
    if cell_width >= _VALUED_CELL[0] and cell_height >= _VALUED_CELL[1]:
        y, x, values = (part.tolist() for part in scene.entries(window))
        content["values"] = list(zip(y, x, values, strict=True))
    if matches is not None:
        content["boxes"] += [box._asdict() for box in marks(scene, matches, window, width, height)]
    # Unlike the rest, these cover the view alone, so that their names stand in sight.
    content["strips"] = strips(scene, scene.window(*sight[:4]), int(sight.width), int(sight.height))
    return content


def outline(scene: Scene) -> dict[str, Any]:
    """What the map needs of a scene whatever the view: its size, legend and overview."""
    whole, model = scene.whole, scene.selection.model
    return {
        "columns": whole.width,
        "rows": whole.height,
        "empty": model.matrix.nnz == 0,
        "legend": legend(scene, overlay(scene, whole, *_USUAL_SIZE)),
        "overview": data_uri(picture(scene, whole, *_OVERVIEW, mark=1)),
        "strips": [runs is not None for runs in strips(scene, whole, 1, 1)],
        "rowNameLength": _name_length(model.row_names),
        "columnNameLength": _name_length(model.column_names),
        "markColour": colours.MARK,
    }


def _labels(name_at: Callable[[int], str], first: int, end: int) -> list[str]:
    return axis_names([name_at(position) for position in range(first, end)], NAME_LENGTH)


def _name_length(names: Any) -> int:
    sample = names[:: len(names) // 500 + 1]
    return min(max(map(len, sample), default=1), NAME_LENGTH)
