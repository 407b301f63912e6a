"""What all Plotly charts share."""

import html
from typing import Any

import plotly.graph_objects as go

from gnviz.figures import colours

# Models are private: no button may send a chart anywhere.
CONFIG: dict[str, Any] = {"showSendToCloud": False, "displaylogo": False}
MOST_POINTS = 1500


def literal(text: str) -> str:
    """Plotly reads HTML in its labels, and TeX between dollar signs."""
    return html.escape(text, quote=False).replace("$", "&#36;")


def blank_chart(x_title: str, y_title: str, height: int) -> go.Figure:
    def axis(title: str) -> dict[str, Any]:
        text = {"text": title, "font": {"size": 12}, "standoff": 6}
        return {"title": text, "fixedrange": True, "automargin": True, "zeroline": False}

    layout = {
        "template": "none",
        "height": height,
        "margin": {"l": 8, "r": 12, "t": 10, "b": 8},
        "showlegend": False,
        "xaxis": axis(x_title),
        "yaxis": axis(y_title),
    }
    return go.Figure(layout=layout)


def whole_ticks(span: float) -> dict[str, Any]:
    """Axis settings for counts, which have no halves."""
    return {"tickformat": ",d"} | ({"dtick": 1} if span <= 6 else {"nticks": 6})


def level(figure: go.Figure, y: float, text: str, side: str = "right") -> None:
    """A horizontal line, labelled at one end."""
    line = {"color": colours.SIDE_ROW, "dash": "dash", "width": 1}
    figure.add_shape(type="line", xref="paper", x0=0, x1=1, y0=y, y1=y, line=line)
    place = {
        "xref": "paper",
        "x": int(side == "right"),
        "y": y,
        "xanchor": side,
        "yanchor": "bottom",
    }
    if text:
        figure.add_annotation(place, text=text, showarrow=False, font={"size": 11})


def mark_point(
    figure: go.Figure, x: Any, y: Any, text: str, colour: str, symbol: str, *, drop: int = 0
) -> None:
    """A point of the first trace's kind, with a label `drop` pixels lower, towards the middle."""
    marker = {"color": colour, "symbol": symbol, "size": 11, "line_width": 2 * ("open" in symbol)}
    figure.add_scatter(
        x=[int(x)], y=[int(y)], marker=marker, hoverinfo="skip", cliponaxis=False, showlegend=False
    )
    across = figure.data[0].x
    side = "left" if x <= (across[0] + across[-1]) / 2 else "right"
    arrow = {"ax": 6 if side == "left" else -6, "ay": drop, "arrowcolor": colour, "arrowwidth": 1}
    if text:
        font = {"color": colour, "size": 12}
        figure.add_annotation(
            arrow, x=int(x), y=int(y), text=text, font=font, xanchor=side, standoff=6
        )
