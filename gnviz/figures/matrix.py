"""The main picture as a Plotly figure, for notebooks and reports."""

import html

import plotly.graph_objects as go

from gnviz.analysis import Findings
from gnviz.figures import colours
from gnviz.figures.charts import literal, whole_ticks
from gnviz.figures.overlay import TINTS, overlay, several_tints
from gnviz.figures.raster import data_uri, picture, png_uri
from gnviz.figures.scene import Scene, main_scene
from gnviz.models.model import size_in_words
from gnviz.support.wording import number

_WIDTH, _HEIGHT = 1200, 800
_MOST_HOVERED = 20_000  # nonzeros
_MOST_NAMED = 40  # rows or columns on an axis
_INK = "#555b66"


def matrix_figure(analysis: Findings) -> go.Figure:
    scene = main_scene(analysis)
    whole = scene.whole
    m, n = max(whole.height, 1), max(whole.width, 1)
    image = picture(scene, whole, _WIDTH, _HEIGHT).resize((_WIDTH, _HEIGHT), resample=0)
    figure = go.Figure(layout={"template": "none", "height": 680})
    figure.add_layout_image(
        source=data_uri(image),
        xref="x",
        yref="y",
        x=0,
        y=0,
        sizex=n,
        sizey=m,
        sizing="stretch",
        layer="below",
    )
    boxes, lines, markers = overlay(scene, whole, _WIDTH, _HEIGHT)
    keys = [(label, colour, 1.0) for label, colour in scene.colouring.legend if label]
    if several_tints(boxes):
        keys.append((TINTS, colours.of_component(1), 0.25))
    for label, colour, opacity in keys:
        marker = {"color": colour, "opacity": opacity, "symbol": "square", "size": 11}
        figure.add_scatter(x=[None], y=[None], name=literal(label), mode="markers", marker=marker)
    figure.layout.shapes = [
        {"type": "rect", "x0": left, "x1": right, "y0": top, "y1": bottom, "line_width": 0}
        | {"fillcolor": colour, "opacity": opacity, "layer": "below"}
        for (left, right, top, bottom), colour, opacity in boxes
    ]
    for x, y, line_colour, style, label, _ in lines:
        line = {"color": line_colour or _INK, "dash": style, "width": 1.5}
        figure.add_scatter(x=x, y=y, mode="lines", line=line, name=label, hoverinfo="skip")
    for spot in markers:
        ring = {"color": spot.colour, "symbol": "circle-open", "size": 13, "line_width": 3}
        figure.add_scatter(
            x=[spot.x], y=[spot.y], mode="markers", marker=ring, name=spot.text, cliponaxis=False
        )
    if analysis.model.matrix.nnz <= _MOST_HOVERED:
        figure.add_trace(_hover_points(scene))

    frame = {"showgrid": False, "zeroline": False, "mirror": True, "showline": True}
    frame |= {"automargin": True}
    figure.update_xaxes(
        frame | whole_ticks(n), range=[0, n], title="Columns", linecolor=colours.SIDE_ROW
    )
    figure.update_yaxes(
        frame | whole_ticks(m), range=[m, 0], title="Rows", linecolor=colours.SIDE_ROW
    )
    for axis, count, name_at in (
        (figure.layout.xaxis, whole.width, scene.column_name),
        (figure.layout.yaxis, whole.height, scene.row_name),
    ):
        if count <= _MOST_NAMED:
            names = [literal(name_at(k)) for k in range(count)]
            axis.update(tickmode="array", tickvals=[k + 0.5 for k in range(count)], ticktext=names)
    title = literal(f"{analysis.model.name or 'Matrix'}: {size_in_words(analysis.model)}")
    figure.update_layout(title=title, legend={"orientation": "h", "y": -0.14}, margin={"t": 60})
    return figure


def _hover_points(scene: Scene) -> go.Scatter:
    y, x, values = scene.entries(scene.whole)
    text = [
        f"{literal(scene.row_name(i))}<br>{literal(scene.column_name(j))}<br>{number(value)}"
        for i, j, value in zip(y, x, values, strict=True)
    ]
    return go.Scatter(
        x=x + 0.5,
        y=y + 0.5,
        text=text,
        mode="markers",
        hoverinfo="text",
        marker={"opacity": 0, "color": colours.NETWORK},
        showlegend=False,
    )


def notebook_html(analysis: Findings) -> str:
    """A still picture, which shows in any notebook and in a saved one, and the headline facts."""
    from gnviz.figures.printed import printed

    image = png_uri(printed(main_scene(analysis), "png", dpi=110))
    return (
        f'<img src="{image}" alt="The permuted matrix"><pre>{html.escape(analysis.summary())}</pre>'
    )
