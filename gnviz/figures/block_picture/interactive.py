"""The block picture in Plotly."""

import textwrap
from typing import Any

import plotly.graph_objects as go

from gnviz.figures.block_picture.marks import INK, Box, Layout, Words
from gnviz.figures.charts import literal
from gnviz.figures.colours import rgb

_TIP_LETTERS = 70
_CLEAR = "rgba(0,0,0,0)"
_POSITIONS = {"left": "middle right", "center": "middle center", "right": "middle left"}


def block_figure(layout: Layout, *, hints: tuple[str, str] | None = None) -> go.Figure:
    """The last trace has a point for each of the layout's targets.

    `hints` end the tips of a block and of a family, to say what a click does.
    """

    def tip(lines: list[str], pick: tuple[int, int]) -> str:
        title, *rest = lines
        wrapped = [literal(part) for line in rest for part in textwrap.wrap(line, _TIP_LETTERS)]
        hint = [f"<i>{hints[-1 in pick]}</i>"] if hints else []
        return "<br>".join([f"<b>{literal(title)}</b>", *wrapped, *hint])

    boxes = layout.boxes
    outlines = {
        "color": [box.outline or _CLEAR for box in boxes],
        "width": [2.5 * bool(box.outline) for box in boxes],
    }
    fills = {"color": [_css(box.colour) for box in boxes], "line": outlines}
    level = [words for words in layout.words if not words.upright]
    targets = _bars([target.box for target in layout.targets]) | {
        "marker": {"color": _CLEAR, "line": {"width": 0}},
        "hovertext": [tip(target.tip, target.pick) for target in layout.targets],
        "hoverinfo": "text",
        "hoverlabel": {"align": "left"},
    }
    traces = [
        _bars(boxes) | {"marker": fills, "hoverinfo": "skip"},
        *(
            _text([words for words in level if words.colour == colour], colour)
            for colour in ("", INK)
        ),
        targets,
    ]
    hidden = {"visible": False, "fixedrange": True}
    frame = {
        "template": "none",
        "width": round(layout.width),
        "height": round(layout.height),
        "margin": dict.fromkeys("lrtb", 0),
        "xaxis": hidden | {"range": [0, layout.width]},
        "yaxis": hidden | {"range": [layout.height, 0]},
        "font": {"family": "Source Sans, Helvetica, Arial, sans-serif"},
        "barmode": "overlay",
        "hovermode": "closest",
        "showlegend": False,
        "annotations": [_upright(words) for words in layout.words if words.upright],
    }
    return go.Figure(traces, frame)


def _css(colour: str) -> str:
    if len(colour) == len("#rrggbb"):
        return colour
    red, green, blue = rgb(colour[:7])
    return f"rgba({red},{green},{blue},{int(colour[7:], 16) / 255:.2f})"


def _bars(boxes: list[Box]) -> dict[str, Any]:
    return {
        "type": "bar",
        "orientation": "h",
        "base": [box.x for box in boxes],
        "x": [box.width for box in boxes],
        "y": [box.y + box.height / 2 for box in boxes],
        "width": [box.height for box in boxes],
        "unselected": {"marker": {"opacity": 1}},
    }


def _text(words: list[Words], colour: str) -> dict[str, Any]:
    return {
        "type": "scatter",
        "mode": "text",
        "x": [one.x for one in words],
        "y": [one.y for one in words],
        "text": [literal(one.text) for one in words],
        "textposition": [_POSITIONS[one.anchor] for one in words],
        "textfont": {"size": [one.size for one in words], "color": colour or None},
        "hoverinfo": "skip",
        "cliponaxis": False,
    }


def _upright(words: Words) -> dict[str, Any]:
    return {
        "x": words.x,
        "y": words.y,
        "text": literal(words.text),
        "font": {"size": words.size, "color": words.colour or None},
        "textangle": -90,
        "yanchor": "bottom",
        "borderpad": 0,
        "showarrow": False,
    }
