"""The controls above and below the picture."""

from functools import partial

import numpy as np
import streamlit as st

from gnviz.figures.pointing import round_matches
from gnviz.support.wording import counted
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.state.mirror import mirroring, select
from gnviz.views.view import COLOURS, ORDERS, PICTURES, Step


def picture_toolbar(context: Context) -> None:
    session, view = context.session, context.view

    def take(name: str, choice: str) -> None:
        session.change(**{name: choice})

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        st.segmented_control(
            "Picture",
            PICTURES,
            format_func=str.capitalize,
            required=True,
            default=view.picture,
            **mirroring("picture", view.picture, partial(take, "picture")),
            label_visibility="collapsed",
        )
        for name, options in (("order", ORDERS), ("colour", COLOURS)):
            if view.picture == "matrix":
                select(
                    name.capitalize(),
                    list(options),
                    getattr(view, name),
                    partial(take, name),
                    format_func=f"{name.capitalize()}: {{}}".format,
                    label_visibility="collapsed",
                    disabled=name == "colour" and view.rival is not None,
                    width=166,
                )
        st.text_input(
            "Find rows and columns",
            view.query,
            placeholder="Find a name, or a pattern with *",
            icon=":material/search:",
            **mirroring("query", view.query, lambda typed: _search(context, typed.strip())),
            label_visibility="collapsed",
        )
        if view.query:
            _match_controls(context)


def _search(context: Context, query: str) -> None:
    matches = context.workspace.matches(query)
    context.session.change(query=query)
    if (place := matches.place_of(context.workspace.model, query)) is not None:
        _visit(context, query, place)
    elif matches.total and context.view.picture == "matrix":
        context.jump_to(round_matches(context.scene(), matches))


def _visit(context: Context, query: str, place: int) -> None:
    matches = context.workspace.matches(query)
    item = matches.item(place % matches.total)
    if context.view.picture == "matrix":
        context.jump_to(item)
    context.inspect([item])


def _match_controls(context: Context) -> None:
    query, place = context.view.query, None
    matches = context.workspace.matches(query)
    for item in context.view.picked[:1]:
        among, before = (
            (matches.rows, 0) if item.axis == "row" else (matches.columns, len(matches.rows))
        )
        place = next((before + int(k) for k in np.flatnonzero(among == item.at)), None)
    counts = ((len(matches.rows), "row"), (len(matches.columns), "column"))
    found = ", ".join(counted(count, noun) for count, noun in counts if count) or "No match"
    with st.container(width="content", key="matches"):
        markup.text(found if place is None else f"{place + 1:,} of {found}", "small")
    if matches.total > 1:
        for label, step in (("Previous", -1), ("Next", 1)):
            target = min(step, 0) if place is None else place + step
            st.button(label, on_click=_visit, args=(context, query, target), type="tertiary")


def trajectory_slider(context: Context) -> None:
    analysis, point = context.analysis, context.selection.point
    last, best = len(analysis.trajectory.points) - 1, analysis.trajectory.best
    if last == 0:
        markup.text("Every row that may enter is in the network: no column needs to go.", "small")
        return
    with st.container(horizontal=True, vertical_alignment="center", wrap=False, key="slider"):
        with st.container(width="content"):
            terms = explain("Trajectory", "GNRC", "Side column")
            st.markdown("Trade columns for rows", help=terms)
        step = best if point is None else point
        st.slider(
            "Trajectory step",
            0,
            last,
            step,
            format="step %d",
            **mirroring("step", step, context.go_to_step),
            label_visibility="collapsed",
        )
        stops: dict[str, Step] = {"Start": 0, "Maximum": best}
        if analysis.off_trajectory:
            stops["Best found"] = "best"
        for label, stop in stops.items():
            there = point == (None if stop == "best" else stop)
            st.button(label, on_click=context.go_to_step, args=(stop,), disabled=there)
