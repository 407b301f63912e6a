"""The graph as a Plotly figure, for notebooks and reports."""

import textwrap
from typing import Any

import numpy as np
import plotly.graph_objects as go

from gnviz.figures import colours
from gnviz.figures.charts import literal
from gnviz.figures.graph.drawing import Drawing
from gnviz.figures.graph.marks import Points
from gnviz.figures.graph.scene import GraphScene
from gnviz.figures.graph.still import caption, drawn
from gnviz.figures.scene import Scene

_PAGE = complex(940, 520)
_CAPTION_LETTERS = 160
_SWATCHES: dict[str, dict[str, Any]] = {
    "node": {"mode": "markers", "marker_size": 10},
    "arrow": {"mode": "lines+markers", "marker_symbol": "triangle-right", "marker_size": 9},
    "dashes": {"mode": "lines", "line_dash": "dash"},
    "bundle": {"mode": "lines", "line_width": 4},
    "stub": {"mode": "markers", "marker_symbol": "arrow-right", "marker_size": 9},
    "ring": {"mode": "markers", "marker_symbol": "circle-open", "marker_size": 10},
}


def graph_figure(scene: Scene) -> go.Figure:
    """Its size is fixed, since the names are placed for that size."""
    component = GraphScene.of(scene)
    drawing, figure = drawn(component, _PAGE), go.Figure(layout={"template": "none"})
    _add_arcs(figure, drawing)
    _add_nodes(figure, component, drawing)
    for item in scene.picked:
        if item.axis == "row" and (node := component.graph.node_of(item.at)) is not None:
            ring = {"symbol": "circle-open", "color": colours.MARK, "line_width": 3}
            ring["size"] = 2 * drawing.radius + 9
            _add(figure, drawing.nodes[[node]], mode="markers", marker=ring)
    figure.layout.annotations = [
        {"x": label.anchor.real, "y": label.anchor.imag, "text": literal(label.text)}
        | {"showarrow": False, "borderpad": 0, "bgcolor": "rgba(255,255,255,0.8)"}
        | {"xanchor": label.align, "yanchor": "middle", "font_size": label.size}
        for label in drawing.labels
    ]
    key = component.marks.key(stubs=drawing.detailed)
    for shape, colour, label in key:
        look = {"line_color": colour, "marker_color": colour, **_SWATCHES[shape]}
        figure.add_scatter(x=[None], y=[None], name=literal(label), **look)
    lines = textwrap.wrap(
        f"{scene.caption} {caption(component, drawing)}".strip(), _CAPTION_LETTERS
    )
    above, below = 56 + 15 * len(lines), 20 + 22 * -(-len(key) // 3)
    subtitle = {"text": "<br>".join(map(literal, lines)), "font_size": 11}
    figure.update_layout(
        title={"text": literal(component.title), "subtitle": subtitle, "y": 1, "yanchor": "top"},
        title_pad_t=26,
        width=drawing.size.real,
        height=drawing.size.imag + above + below,
        margin={"l": 0, "r": 0, "t": above, "b": below, "autoexpand": False},
        xaxis={"visible": False, "range": [0, drawing.size.real]},
        yaxis={"visible": False, "range": [drawing.size.imag, 0], "scaleanchor": "x"},
        legend={"orientation": "h", "x": 0.5, "xanchor": "center", "y": 0, "yanchor": "top"},
        legend_itemclick=False,
        legend_itemdoubleclick=False,
    )
    return figure


def _add(figure: go.Figure, points: Points, **look: Any) -> None:
    """Each line of a two-dimensional array is a path of its own."""
    if points.ndim == 2:
        points = np.column_stack((points, np.full(len(points), complex(np.nan, np.nan)))).ravel()
    hover = "text" if "text" in look else "skip"
    x, y = points.real.astype(np.float32), points.imag.astype(np.float32)
    figure.add_scatter(x=x, y=y, showlegend=False, hoverinfo=hover, **look)


def _add_arcs(figure: go.Figure, drawing: Drawing) -> None:
    marks, grey = drawing.marks, colours.SIDE_ROW
    for lines, width, dashed, opacity in drawing.lines():
        line = {"color": grey, "width": width, "dash": "dash" if dashed else "solid"}
        _add(figure, lines, mode="lines", line=line, opacity=opacity)
    _add(figure, drawing.arrowheads, mode="none", fill="toself", fillcolor=grey)
    spots = drawing.along(np.array([0.5]))[:, 0]
    titles = list(map(marks.stroke_title, range(len(spots))))
    if drawing.detailed:
        spots = np.r_[spots, drawing.stubs.mean(axis=1)]
        titles += map(marks.stub_title, marks.stubs)
    unseen = {"color": grey, "opacity": 0}
    _add(figure, spots, mode="markers", marker=unseen, text=list(map(literal, titles)))


def _add_nodes(figure: go.Figure, scene: GraphScene, drawing: Drawing) -> None:
    marks = scene.marks
    marker = {
        "color": list(map(marks.colour, range(scene.graph.size))),
        "size": 2 * drawing.radius,
        "symbol": np.where(scene.graph.cut > 0, "circle-open", "circle").tolist(),
    }
    facts = zip(marks.node_names, scene.node_facts(), strict=True)
    text = [f"{literal(name)}<br>{sense}" for name, sense in facts]
    _add(figure, drawing.nodes, mode="markers", marker=marker, text=text)
