"""A scene as a Plotly figure, for notebooks and reports."""

import textwrap

import plotly.graph_objects as go

from gnviz.figures import colours
from gnviz.figures.charts import literal, whole_ticks
from gnviz.figures.names import axis_names
from gnviz.figures.overlay import Entry, Overlay, highlights, legend, overlay
from gnviz.figures.raster import data_uri, picture
from gnviz.figures.scene import Scene
from gnviz.figures.strips import strips
from gnviz.models.model import size_in_words
from gnviz.support.wording import number

_WIDTH, _HEIGHT = 1200, 800
_SMALLEST = (620, 440)  # pixels that the plot has at least, into which names must fit
_MOST_HOVERED = 20_000  # nonzeros
_MOST_NAMED = 40  # rows or columns on an axis
_INK = "#7d838e"
_STRIP = 17  # pixels
_CAPTION_LETTERS, _CAPTION_LINE = 115, 17


def matrix_figure(scene: Scene) -> go.Figure:
    """The axes count positions in the whole picture, whatever part of it is shown."""
    window, model = scene.in_view, scene.selection.model
    across, down = max(window.width, 1), max(window.height, 1)
    image = picture(scene, window, _WIDTH, _HEIGHT, mark=3).resize((_WIDTH, _HEIGHT), resample=0)
    figure = go.Figure(layout={"template": "none", "height": 720})
    place = {"x": window.left, "y": window.top, "sizex": across, "sizey": down}
    figure.add_layout_image(
        place, source=data_uri(image), xref="x", yref="y", sizing="stretch", layer="above"
    )
    drawn = overlay(scene, window, _WIDTH, _HEIGHT)
    _add_overlay(figure, scene, drawn)
    _add_strips(figure, scene)
    for entry in legend(scene, drawn):
        figure.add_trace(_legend_trace(entry))
    if (points := _hover_points(scene)) is not None:
        figure.add_trace(points)

    frame = {"showgrid": False, "zeroline": False, "mirror": True, "showline": True}
    frame |= {"automargin": True}
    for axis, title, first, end, name_at in (
        (figure.layout.xaxis, "Columns", *window[:2], scene.column_name),
        (figure.layout.yaxis, "Rows", *window[2:], scene.row_name),
    ):
        axis.update(frame | whole_ticks(end - first), title=title, linecolor=colours.SIDE_ROW)
        if end - first <= _MOST_NAMED:
            names = axis_names([name_at(k) for k in range(first, end)], 40)
            middles = [k + 0.5 for k in range(first, end)]
            axis.update(tickmode="array", tickvals=middles, ticktext=list(map(literal, names)))
    figure.update_xaxes(range=[window.left, window.left + across])
    figure.update_yaxes(range=[window.top + down, window.top])
    caption = [literal(line) for line in textwrap.wrap(scene.caption, _CAPTION_LETTERS)]
    heading = literal(f"{model.name or 'Matrix'}: {size_in_words(model)}")
    words = {"text": heading, "subtitle": {"text": "<br>".join(caption), "font": {"size": 12}}}
    figure.update_layout(
        title=words | {"x": 0.02, "y": 1, "yanchor": "top", "pad": {"t": 22}},
        legend={"orientation": "h", "yref": "container", "y": 0, "itemclick": False},
        margin={"t": 72 + _CAPTION_LINE * len(caption), "r": 40},
    )
    return figure


def _add_overlay(figure: go.Figure, scene: Scene, drawn: Overlay) -> None:
    boxes = [*drawn.boxes, *highlights(scene, scene.in_view, *_SMALLEST)]
    figure.layout.shapes = [
        {"type": "rect", "x0": left, "x1": right, "y0": top, "y1": bottom, "line_width": 0}
        | {"fillcolor": colour, "opacity": opacity, "layer": "below"}
        for (left, right, top, bottom), colour, opacity in boxes
    ]
    quiet = {"hoverinfo": "skip", "showlegend": False}
    for x, y, colour, style, _ in drawn.lines:
        figure.add_scatter(x=x, y=y, **_line(colour, style), **quiet)
    for spot in drawn.markers:
        ring = _ring(spot.colour)
        figure.add_scatter(x=[spot.x], y=[spot.y], marker=ring, cliponaxis=False, **quiet)


def _line(colour: str | None, style: str) -> dict[str, object]:
    pale = style in ("faint", "halo")
    line = {"color": colour or _INK, "dash": "solid" if pale else style}
    line_width = 5 if style == "halo" else 1
    return {"mode": "lines", "line": line | {"width": line_width}, "opacity": 0.3 if pale else 1}


def _ring(colour: str | None) -> dict[str, object]:
    return {"color": colour, "symbol": "circle-open", "size": 13, "line_width": 3}


def _legend_trace(entry: Entry) -> go.Scatter:
    label, colour, style = entry
    trace = go.Scatter(x=[None], y=[None], name=literal(label), mode="markers", showlegend=True)
    if style == "ring":
        return trace.update(marker=_ring(colour))
    if style in ("square", "tints"):
        square = {"color": colour or colours.of_component(1), "symbol": "square", "size": 11}
        return trace.update(marker=square | {"opacity": 1 if colour else 0.25})
    return trace.update(_line(colour, style))


def _add_strips(figure: go.Figure, scene: Scene) -> None:
    """Above the columns, and to the right of the rows."""
    shapes, labels = list(figure.layout.shapes), []
    for along, beside, runs in zip(
        "xy", "yx", strips(scene, scene.in_view, *_SMALLEST), strict=True
    ):
        edge = {f"{beside}ref": "paper", f"{beside}sizemode": "pixel", f"{beside}anchor": 1}
        edge |= {f"{beside}0": 2, f"{beside}1": _STRIP, "type": "rect", "line": {"width": 0}}
        for place, (first, end, label, colour) in enumerate(runs or []):
            fill = {
                "fillcolor": colour or _INK,
                "opacity": 0.5 if colour else (0.16, 0.3)[place % 2],
            }
            shapes.append(edge | fill | {f"{along}0": first, f"{along}1": end})
            if label:
                spot = {along: (first + end) / 2, beside: 1, f"{beside}ref": "paper"}
                spot |= {f"{beside}shift": _STRIP // 2 + 1, "textangle": 90 * (along == "y")}
                text = {"text": literal(label), "showarrow": False, "font": {"size": 10}}
                labels.append(spot | text | {"xanchor": "center", "yanchor": "middle"})
    figure.update_layout(annotations=labels)
    figure.layout.shapes = shapes


def _hover_points(scene: Scene) -> go.Scatter | None:
    y, x, values = scene.entries(scene.in_view)
    if len(values) > _MOST_HOVERED:
        return None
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
