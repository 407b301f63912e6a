"""Rows + columns along the GNRC trajectory, with the maximum and the bounds."""

import numpy as np
import plotly.graph_objects as go

from gnviz.analysis import Findings
from gnviz.figures import colours
from gnviz.figures.charts import MOST_POINTS, blank_chart, level, mark_point, whole_ticks


def trajectory_chart(analysis: Findings, point: int | None = None, height: int = 230) -> go.Figure:
    """Each point carries its step as custom data; a best submatrix off the trajectory has -1."""
    walk, best, ubrc = analysis.trajectory, analysis.gnrc, analysis.bounds.ubrc
    rows, sizes, top = walk.points[:, 0], walk.sizes, walk.best
    spread = np.linspace(0, len(rows) - 1, min(len(rows), MOST_POINTS)).round().astype(int)
    steps = np.union1d(spread, [top])
    figure = blank_chart("Rows in the network", "Rows + columns", height)
    figure.add_scatter(
        x=rows[steps].tolist(),
        y=sizes[steps].tolist(),
        customdata=steps.tolist(),
        mode="lines+markers",
        line={"color": colours.NETWORK, "width": 2},
        marker={"size": 5 if len(steps) < 60 else 2},
        hovertemplate="Step %{customdata:,}: %{x:,} rows, %{y:,} in all<extra></extra>",
    )
    mark_point(figure, rows[top], sizes[top], "", colours.MAXIMUM, "circle-open")
    _in_key(
        figure, f"{'Maximum on the line' if analysis.off_trajectory else 'Maximum'} {sizes[top]:,}"
    )
    if analysis.off_trajectory:
        label = f"Best found {best.size:,}"
        mark_point(figure, len(best.rows), best.size, "", colours.MARK, "diamond")
        _in_key(figure, label)
        figure.data[-1].update(customdata=[-1], hoverinfo="text", hovertext=[label])
    if point is not None:
        mark_point(figure, rows[point], sizes[point], "", colours.GAINED, "circle")

    span = max(ubrc - int(sizes.min()), 1)
    tighter = f"Best bound {best.upper_bound:,}" if best.upper_bound < ubrc else ""
    close = ubrc - best.upper_bound < span / 7
    side = "left" if len(best.rows) > (rows[0] + rows[-1]) / 2 else "right"  # clear of the best
    level(figure, ubrc, ", ".join(filter(None, [tighter * close, f"UBRC {ubrc:,}"])), side)
    if tighter:
        level(figure, best.upper_bound, "" if close else tighter, side)
    figure.update_xaxes(whole_ticks(rows[-1] - rows[0]))
    figure.update_yaxes(whole_ticks(span), range=[sizes.min() - span * 0.1, ubrc + span * 0.16])
    figure.update_traces(unselected={"marker": {"opacity": 1}})
    figure.update_layout(hovermode="closest", hoverdistance=-1, clickmode="event+select")
    return figure


def _in_key(figure: go.Figure, name: str) -> None:
    """Name the last mark above the plot, where it crosses no line."""
    figure.update_traces(showlegend=False, selector=0)
    figure.data[-1].update(name=name, mode="markers", showlegend=True)
    key = {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "font": {"size": 12}}
    figure.update_layout(
        showlegend=True, legend=key | {"itemclick": False, "itemdoubleclick": False}
    )
