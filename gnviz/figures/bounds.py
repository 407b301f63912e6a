"""The heuristics and the upper bounds for GN_R, on one scale."""

import plotly.graph_objects as go

from gnviz.analysis import Findings
from gnviz.analysis.methods import TITLES
from gnviz.figures import colours
from gnviz.figures.charts import blank_chart, whole_ticks


def bounds_chart(analysis: Findings, best: int | None = None, height: int = 240) -> go.Figure:
    """A far-off Dobson bound sits at the edge with an arrow, so that it flattens nothing.

    `best` is the weight that a search has found, if another analysis knows of one.
    """
    bounds, least = analysis.bounds, analysis.gn_rows.upper_bound
    found = {TITLES[name]: result.weight for name, result in analysis.heuristics.items()}
    if best is not None or analysis.method not in analysis.heuristics:
        best = max(best or 0, analysis.gn_rows.weight)
        found["Proved optimum" if best == least else "Best found"] = best
    limits = {"Quick bound": bounds.quick_gn_rows, "UBR bound": bounds.ubr}
    if bounds.lp_gn_rows is not None:
        limits = {"LP bound": bounds.lp_gn_rows} | limits
    if least < min(limits.values()) and least != best:
        limits = {"Best bound": least} | limits
    low, high = min(found.values()), max(limits.values())
    dobson = bounds.dobson or 0  # there is none with weights
    far = dobson > high + max(high - low, 2)
    if not far and bounds.dobson is not None:
        limits["Dobson bound"] = dobson
    span = max(max(limits.values()) - low, 2)
    edge = low + 1.25 * span

    unit = "Rows in the network" if analysis.weights is None else "Weight of the network's rows"
    figure = blank_chart(unit, "", height)
    _dots(figure, found, colours.NETWORK, "circle")
    _dots(figure, limits, colours.SIDE_ROW, "square")
    if far:
        _dots(figure, {"Dobson bound": dobson}, colours.SIDE_ROW, "triangle-right")
        label = f"{dobson:,}, off the scale "
        figure.data[-1].update(x=[edge], text=[label], textposition="middle left")
    _optimum_band(figure, max(found.values()), least)
    figure.update_xaxes(whole_ticks(span), range=[low - 0.12 * span, edge + 0.03 * span])
    lines = len(found) + len(limits) + far
    figure.update_yaxes(range=[lines - 0.5, -0.5], dtick=1, gridcolor="rgba(140,145,155,0.12)")
    return figure


def _dots(figure: go.Figure, values: dict[str, int], colour: str, symbol: str) -> None:
    figure.add_scatter(
        x=list(values.values()),
        y=list(values),
        mode="markers+text",
        text=[f" {value:,}" for value in values.values()],
        textposition="middle right",
        marker={"size": 10, "color": colour, "symbol": symbol},
        hovertemplate="%{y}: %{text}<extra></extra>",
        cliponaxis=False,
    )


def _optimum_band(figure: go.Figure, best: int, bound: int) -> None:
    band = {"type": "rect", "x0": best, "x1": bound, "yref": "paper", "y0": 0, "y1": 1}
    line = {"color": colours.GAINED, "width": 2}
    figure.add_shape(band, fillcolor=colours.GAINED, opacity=0.2, layer="below", line=line)
    above = {"x": (best + bound) / 2, "yref": "paper", "y": 1, "yanchor": "bottom"}
    label = "optimum" if best == bound else "the optimum lies here"
    figure.add_annotation(above, text=label, font={"size": 11}, showarrow=False)
    figure.update_layout(margin={"t": 20})
