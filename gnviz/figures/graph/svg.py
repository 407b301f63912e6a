"""A small graph as SVG in the page's own text colour, which needs no script."""

from collections.abc import Collection
from html import escape

import numpy as np

from gnviz.figures import colours
from gnviz.figures.graph.drawing import Drawing
from gnviz.figures.graph.labels import Label
from gnviz.figures.graph.marks import KeyEntry, Marks, Points
from gnviz.insight.network import Graph

WIDTH, HEIGHT = 520, 430
_MARGIN = complex(84, 62)
_SWATCHES = {
    "node": '<circle cx="12" cy="7" r="5" stroke="none"/>',
    "arrow": '<path d="M1,7H17"/><path d="M23,7l-8,-3.5v7z" stroke="none"/>',
    "dashes": '<path d="M1,7H23" stroke-dasharray="5 3"/>',
    "bundle": '<path d="M1,7H23" stroke-width="4"/>',
    "stub": '<path d="M6,7H14"/><path d="M20,7l-8,-3.5v7z" stroke="none"/>',
    "hub": '<path d="M12,1l6,6l-6,6l-6,-6z" stroke="none"/>',
    "ring": '<circle cx="12" cy="7" r="5" fill="none"/>',
}


def on_a_ring(count: int) -> Points:
    """A fixed place for each of `count` rows, so that a growing network does not jump about."""
    ring = -np.exp(2j * np.pi * np.arange(count) / max(count, 1)) * (count > 1)
    centre = complex(WIDTH, HEIGHT) / 2
    reach = centre - _MARGIN
    return np.asarray(centre + ring.real * reach.real + 1j * ring.imag * reach.imag)


def graph_svg(
    graph: Graph,
    places: Points,
    *,
    rows: Collection[int] = (),
    columns: Collection[int] = (),
    font: float = 16,
) -> str:
    """The graph and its key. `places` has a point for every row of the model, and the `rows` and
    `columns` given are marked. Each node carries `data-pick`, so that a page can act on a click."""
    marks = Marks(graph, places[graph.rows])
    drawing = Drawing(marks, marks.places, complex(WIDTH, HEIGHT), font)
    shapes = [
        *_strokes(drawing, columns),
        *_stubs(drawing, columns),
        *_hubs(drawing, columns),
        *_nodes(drawing, rows),
        *map(_label, drawing.labels),
    ]
    crowded = "<span>Point at a mark for its name.</span>" * any(drawing.unnamed())
    return (
        f'<svg class="gn-graph" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" text-anchor="middle" '
        f'aria-label="The network as a graph" fill="currentColor" stroke-linejoin="round">'
        f"{''.join(shapes)}</svg>"
        f'<div class="gn-key">{" ".join(map(key_html, marks.key()))} {crowded}</div>'
    )


def key_html(entry: KeyEntry) -> str:
    return (
        f'<span><svg width="24" height="14" aria-hidden="true" fill="{entry.colour}" '
        f'stroke="{entry.colour}" stroke-width="1.6">{_SWATCHES[entry.shape]}</svg> '
        f"{escape(entry.label)}</span>"
    )


def _xy(*points: complex) -> str:
    return " ".join(f"{point.real:.0f},{point.imag:.0f}" for point in points)


def _group(kind: str, title: str, colour: str, content: str, extra: str = "") -> str:
    return (
        f'<g class="gn-{kind}" fill="{colour}"{extra}><title>{escape(title)}</title>{content}</g>'
    )


def _line(path: str, colour: str, width: float, extra: str = "") -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width:.1f}"{extra}/>'


def _polygon(corners: Points) -> str:
    points = " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in corners)
    return f'<polygon points="{points}"/>'


def _strokes(drawing: Drawing, marked: Collection[int]) -> list[str]:
    marks, strokes, shapes = drawing.marks, drawing.marks.strokes, []
    heads = drawing.heads_of(drawing.curves)
    for k, (start, control, end) in enumerate(drawing.curves):
        chosen = int(marks.graph.arcs.columns[strokes.arc[k]]) in marked
        colour, directed = colours.MARK if chosen else colours.SIDE_ROW, strokes.directed[k]
        width = drawing.line_width * (2.2 if chosen or strokes.arcs[k] > 1 else 1)
        path = f"M{_xy(start)}Q{_xy(control, heads[k, 1:].mean() if directed else end)}"
        line = _line(path, colour, width, "" if directed else ' stroke-dasharray="7 5"')
        head = _polygon(heads[k]) if directed else ""
        shapes.append(_group("arc", marks.stroke_title(k), colour, line + head))
    return shapes


def _stubs(drawing: Drawing, marked: Collection[int]) -> list[str]:
    shapes, heads = [], drawing.heads_of(drawing.stubs)
    for stub, ends, head in zip(drawing.marks.stubs, drawing.stubs, heads, strict=True):
        colour = colours.MARK if any(k in marked for k in stub.columns) else colours.GAINED
        line = _line(f"M{_xy(ends[0], head[1:].mean())}", colour, drawing.line_width)
        shapes.append(_group("stub", drawing.marks.stub_title(stub), colour, line + _polygon(head)))
    return shapes


def _hubs(drawing: Drawing, marked: Collection[int]) -> list[str]:
    graph, shapes = drawing.marks.graph, []
    for column, hub in drawing.hubs.items():
        ends, chosen = drawing.nodes[graph.overfull[column]], column in marked
        colour = colours.MARK if chosen else colours.MAXIMUM
        path = "".join(f"M{_xy(hub, end)}" for end in ends)
        spokes = _line(path, colour, drawing.line_width * (2.2 if chosen else 1), ' opacity=".75"')
        diamond = _polygon(hub + drawing.radius * np.array([1, 1j, -1, -1j]))
        title = f"{graph.model.column_names[column]}: overfull, in {len(ends)} rows"
        shapes.append(_group("overfull", title, colour, spokes + diamond))
    return shapes


def _nodes(drawing: Drawing, marked: Collection[int]) -> list[str]:
    marks, shapes = drawing.marks, []
    for node, (row, place) in enumerate(zip(marks.graph.rows.tolist(), drawing.nodes, strict=True)):
        rim = f' stroke="{colours.MARK}" stroke-width="5"' * (row in marked)
        dot = f'<circle cx="{place.real:.0f}" cy="{place.imag:.0f}" r="{drawing.radius:.1f}"{rim}/>'
        pick = f' data-pick="{row}"'
        shapes.append(_group("node", marks.node_names[node], marks.colour(node), dot, pick))
    return shapes


def _label(label: Label) -> str:
    x, y = label.anchor.real, label.anchor.imag + 0.33 * label.size
    weight = ' font-weight="600"' if label.kind == "row" else ' style="stroke-width:7px"'
    side = {"left": "start", "center": "middle", "right": "end"}[label.align]
    return (
        f'<text x="{x:.0f}" y="{y:.0f}" font-size="{label.size:.3g}" text-anchor="{side}" '
        f'pointer-events="none"{weight}>{escape(label.text)}</text>'
    )
