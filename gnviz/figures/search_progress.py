"""The best result and the bound closing in on each other."""

from collections.abc import Sequence

import plotly.graph_objects as go

from gnviz.figures import colours
from gnviz.figures.charts import blank_chart, whole_ticks


def progress_chart(history: Sequence[tuple[float, int, int]], unit: str) -> go.Figure:
    """`history` holds the seconds, the best size and the bound at each change."""
    seconds, best, bound = zip(*history, strict=True)
    figure = blank_chart("Seconds", unit, 210)
    for name, values, colour in (
        ("Bound", bound, colours.SIDE_ROW),
        ("Best", best, colours.NETWORK),
    ):
        line = {"shape": "hv", "color": colour}
        figure.add_scatter(x=seconds, y=values, name=name, mode="lines", line=line)
    figure.update_layout(showlegend=True, legend={"orientation": "h", "y": 1.15})
    figure.update_yaxes(whole_ticks(max(bound) - min(best)))
    return figure
