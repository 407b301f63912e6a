"""The times of a race as bars, with network first split into its steps."""

import plotly.graph_objects as go

from gnviz.figures import colours
from gnviz.figures.charts import blank_chart
from gnviz.racing.describing import in_seconds
from gnviz.racing.methods import DEFAULT, STEPS, TITLES
from gnviz.racing.results import Outcome

_SOLVE = "solve"
_STEP_COLOURS = (
    colours.MARK,
    colours.GAINED,
    colours.NETWORK,
    colours.SIDE_COLUMN,
    colours.SET_ASIDE,
)
_COLOURS = {_SOLVE: colours.SIDE_ROW, **dict(zip(STEPS, _STEP_COLOURS, strict=True))}


def race_chart(race: Outcome, height: int = 440) -> go.Figure:
    figure = blank_chart("CPU seconds on one thread (shorter is better)", "", height)
    places = {method: place for place, method in enumerate(race.runs)}
    for step, colour in _COLOURS.items():
        spent = {method: run.steps or {_SOLVE: run.seconds} for method, run in race.runs.items()}
        taken = {method: steps[step] for method, steps in spent.items() if steps.get(step)}
        figure.add_bar(
            x=list(taken.values()),
            y=[places[method] for method in taken],
            name=step.capitalize(),
            orientation="h",
            width=0.42,
            marker={"color": colour, "line_width": 0},
            marker_pattern_shape=["" if race.runs[method].solved else "/" for method in taken],
            text=list(map(in_seconds, taken.values())),
            textposition="none",
            hovertemplate=f"{step.capitalize()}: %{{text}}<extra></extra>",
            showlegend=step != _SOLVE and bool(taken),
        )
    _add_repeats(figure, race, places)
    for method, run in race.runs.items():
        text = in_seconds(run.seconds) if run.solved else run.status
        text = f"<b>{text}, the winner</b>" if method == race.winner != DEFAULT else text
        figure.add_annotation(
            x=run.seconds, y=places[method], text=text, showarrow=False, xanchor="left", xshift=4
        )
    longest = max((time for run in race.runs.values() for time in run.times), default=0) or 1
    figure.update_xaxes(range=[0, 1.35 * longest], exponentformat="none", nticks=6)
    names = {"tickvals": list(places.values()), "ticktext": [TITLES[method] for method in places]}
    figure.update_yaxes(names, range=[len(places) - 0.45, -0.45], showgrid=False, tickfont_size=14)
    legend = {"orientation": "h", "x": 0, "y": 0, "xref": "container", "yref": "container"}
    legend |= {"itemclick": False, "itemdoubleclick": False, "traceorder": "normal"}
    return figure.update_layout(barmode="stack", showlegend=True, legend=legend)


def _add_repeats(figure: go.Figure, race: Outcome, places: dict[str, int]) -> None:
    repeated = {method: run.times for method, run in race.runs.items() if len(run.times) > 1}
    times = [time for own in repeated.values() for time in own]
    figure.add_scatter(
        x=times,
        y=[places[method] + 0.3 for method, own in repeated.items() for _ in own],
        mode="markers",
        name="Each repeat",
        marker={"color": colours.MAXIMUM, "symbol": "triangle-up", "size": 9, "opacity": 0.8},
        text=list(map(in_seconds, times)),
        hovertemplate="One run: %{text}<extra></extra>",
        showlegend=bool(times),
    )
