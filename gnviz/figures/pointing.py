"""What lies under the pointer, and where in a scene a row or a column lies."""

import numpy as np

from gnviz.figures.scene import Scene, Window
from gnviz.insight.explain import Item
from gnviz.insight.matches import Matches
from gnviz.support.arrays import Ints
from gnviz.support.wording import counted, number, printable, shorten

_CLOSE_UP = (14, 20)  # columns and rows round a single item


def describe(scene: Scene, spot: Window) -> list[tuple[str, str]]:
    """Labelled lines on one cell or, far out, on all the cells of a pixel."""
    if spot.width == 0 or spot.height == 0:
        return []
    y, x, values = scene.entries(spot)
    one_cell = spot.width == spot.height == 1
    if one_cell or len(values) == 1:
        row, column = (spot.top, spot.left) if one_cell else (int(y[0]), int(x[0]))
        selection, order = scene.selection, scene.order
        roles = selection.row_role(order.rows[row]), selection.column_role(order.columns[column])
        lines = [
            ("Row", f"{_name(scene.row_name(row))} ({roles[0]})"),
            ("Column", f"{_name(scene.column_name(column))} ({roles[1]})"),
            ("Value", number(values.sum())),
            ("Region", _region(scene, Window(column, column + 1, row, row + 1))),
            *_families(scene, Window(column, column + 1, row, row + 1)),
        ]
        return lines if one_cell else [("Covers", f"{_extent(spot)}, with 1 nonzero"), *lines]
    return [
        ("Covers", f"{_extent(spot)}, with {counted(len(values), 'nonzero')}"),
        ("Rows", _span(scene.row_name(spot.top), scene.row_name(spot.bottom - 1))),
        ("Columns", _span(scene.column_name(spot.left), scene.column_name(spot.right - 1))),
        ("Region", _region(scene, spot)),
        *_families(scene, spot),
    ]


def _families(scene: Scene, spot: Window) -> list[tuple[str, str]]:
    if scene.families is None:
        return []
    rows = scene.order.rows[spot.top : spot.bottom]
    columns = scene.order.columns[spot.left : spot.right]
    lines = []
    for title, families, items in (
        ("Row family", scene.families.rows, rows),
        ("Column family", scene.families.columns, columns),
    ):
        if families.telling:
            names = [_name(families.names[k]) for k in np.unique(families.labels[items])[:4]]
            lines.append((title, ", ".join(names[:3]) + ", …" * (len(names) > 3)))
    return lines


def _name(name: str) -> str:
    return printable(shorten(name, 60))


def _span(first: str, last: str) -> str:
    return _name(first) if first == last else f"{_name(first)} … {_name(last)}"


def _extent(spot: Window) -> str:
    return f"{counted(spot.height, 'row')} × {counted(spot.width, 'column')}"


def _region(scene: Scene, spot: Window) -> str:
    for (left, right, top, bottom), name in reversed(scene.regions):
        if left <= spot.left and spot.right <= right and top <= spot.top and spot.bottom <= bottom:
            return name
    drawn = scene.order.rows[spot.top : spot.bottom]
    rows, aside = scene.selection.rows[drawn], scene.selection.aside[drawn]
    columns = scene.selection.columns[scene.order.columns[spot.left : spot.right]]
    regions = {
        scene.words.inside: rows.any() and columns.any(),
        scene.words.side_columns: rows.any() and not columns.all(),
        scene.words.side_rows: not (rows | aside).all(),
        "rows set aside": aside.any(),
    }
    return " and ".join(name for name, present in regions.items() if present)


def cell_at(scene: Scene, spot: Window) -> tuple[Item, Item] | None:
    """The row and column of the nonzero nearest the middle of the spot, or else of that middle."""
    if spot.width == 0 or spot.height == 0:
        return None
    row, column = (spot.top + spot.bottom - 1) // 2, (spot.left + spot.right - 1) // 2
    y, x, _ = scene.entries(spot)
    if len(y):
        nearest = np.argmin(np.hypot((y - row) / spot.height, (x - column) / spot.width))
        row, column = y[nearest], x[nearest]
    return Item("row", int(scene.order.rows[row])), Item("column", int(scene.order.columns[column]))


def round_item(scene: Scene, item: Item) -> Window:
    """Close enough to read the item's name, and wide enough for all its nonzeros."""
    pattern, order = scene.selection.pattern, scene.order
    if item.axis == "row":
        y, x = order.row_position[[item.at]], order.column_position[pattern.columns_of(item.at)]
    else:
        y, x = order.row_position[pattern.rows_of(item.at)], order.column_position[[item.at]]
    return _enclosing(scene, x, y)


def round_cell(scene: Scene, row: int, column: int) -> Window:
    order = scene.order
    return _enclosing(scene, order.column_position[[column]], order.row_position[[row]])


def round_block(scene: Scene, rows: Ints, columns: Ints) -> Window:
    """The least window that holds these rows and columns."""
    order = scene.order
    y, x = order.row_position[rows], order.column_position[columns]
    _, n, _, m = scene.whole
    across = (int(x.min()), int(x.max()) + 1) if len(x) else (0, n)
    return Window(*across, *((int(y.min()), int(y.max()) + 1) if len(y) else (0, m)))


def round_matches(scene: Scene, matches: Matches) -> Window:
    if len(matches.rows) and len(matches.columns):
        return scene.whole
    order = scene.order
    return _enclosing(
        scene, order.column_position[matches.columns], order.row_position[matches.rows]
    )


def _enclosing(scene: Scene, x: np.ndarray, y: np.ndarray) -> Window:
    """An axis with no positions is shown whole."""
    edges: list[int] = []
    for positions, least, size in zip((x, y), _CLOSE_UP, scene.whole[1::2], strict=True):
        first, end = (
            (int(positions.min()), int(positions.max()) + 1) if len(positions) else (0, size)
        )
        span = min(max(int(1.1 * (end - first)) + 2, least), size)
        start = min(max((first + end - span) // 2, 0), size - span)
        edges += [start, start + span]
    return Window(*edges)
