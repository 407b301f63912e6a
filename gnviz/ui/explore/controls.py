"""The controls above and below the map."""

import streamlit as st

from gnviz.figures.pointing import round_matches
from gnviz.support.wording import counted
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.state.session import shown_as
from gnviz.ui.state.workspace import COLOURINGS, ORDERS


def map_toolbar(context: Context) -> str:
    """Returns what is being searched for."""
    key = context.session.key("query")
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        for name, options, title in (
            ("order", ORDERS, "Order"),
            ("colouring", COLOURINGS, "Colour"),
        ):
            st.selectbox(
                title,
                options,
                format_func=f"{title}: {{}}".format,
                key=name,
                persist_state="session",
                label_visibility="collapsed",
                disabled=name == "colouring" and context.view.rival is not None,
                width=175,
            )
        query = st.text_input(
            "Find rows and columns",
            placeholder="Find a name, or a pattern with *",
            icon=":material/search:",
            key=key,
            persist_state="session",
            on_change=lambda: _search(context, st.session_state[key].strip()),
            label_visibility="collapsed",
        ).strip()
        if query:
            _match_controls(context, query)
    return query


def _search(context: Context, query: str) -> None:
    matches = context.workspace.matches(query)
    context.session.match = None
    if (place := matches.place_of(context.workspace.model, query)) is not None:
        _visit(context, query, place)
    elif matches.total:
        context.jump_to(round_matches(context.scene(), matches))


def _visit(context: Context, query: str, place: int) -> None:
    matches = context.workspace.matches(query)
    context.session.match = place % matches.total
    item = matches.item(context.session.match)
    context.jump_to(item)
    context.inspect([item])


def _match_controls(context: Context, query: str) -> None:
    matches, place = context.workspace.matches(query), context.session.match
    counts = ((len(matches.rows), "row"), (len(matches.columns), "column"))
    found = ", ".join(counted(count, noun) for count, noun in counts if count) or "No match"
    with st.container(width="content", key="matches"):
        markup.text(found if place is None else f"{place + 1:,} of {found}", "small")
    if matches.total > 1:
        for label, step in (("Previous", -1), ("Next", 1)):
            target = min(step, 0) if place is None else place + step
            st.button(label, on_click=_visit, args=(context, query, target), type="tertiary")


def trajectory_slider(context: Context) -> None:
    analysis, point = context.analysis, context.view.point
    last, best = len(analysis.trajectory.points) - 1, analysis.trajectory.best
    if last == 0:
        markup.text(
            "Every row that may enter is in the network, so the trajectory is one point.", "small"
        )
        return
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        with st.container(width="content"):
            st.markdown("Trajectory step", help=explain("Trajectory", "GNRC", "Side column"))
        st.slider(
            "Trajectory step",
            0,
            last,
            key=shown_as("step", best if point is None else point),
            on_change=lambda: context.go_to_point(st.session_state.step),
            label_visibility="collapsed",
        )
        stops: dict[str, int | None] = {"GN_R": 0, "Maximum": best}
        if analysis.off_trajectory:
            stops["Best found"] = None
        for label, stop in stops.items():
            st.button(label, on_click=context.go_to_point, args=(stop,), disabled=point == stop)
