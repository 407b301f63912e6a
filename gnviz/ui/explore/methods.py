"""Choose what to maximize and by which method, and start the methods that take time."""

from dataclasses import replace

import streamlit as st

from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.teaching.glossary import explain
from gnviz.ui.explore.context import Context
from gnviz.ui.state.mirror import mirroring, select
from gnviz.ui.state.session import Session
from gnviz.views.workspace import SEARCH

_USUAL_SECONDS = 30
_INSTANT_SECONDS = 0.3  # a job that ends this soon is not worth a progress display
_MOST_ROWS, _FLOW, _OWN = "Most rows", "Flow network", "Your weights"


def aim_control(context: Context) -> None:
    session, weights = context.session, context.analysis.steering.weights
    aim = _MOST_ROWS if weights is None else _FLOW if weights == "flow" else _OWN

    def take_aim(chosen: str) -> None:
        given = session.view.given and aim != _OWN  # their weights come with their steering
        session.change(weights="flow" if chosen == _FLOW else None, given=given)

    st.segmented_control(
        "What to maximize",
        list(dict.fromkeys([_MOST_ROWS, _FLOW, aim])),
        required=True,
        default=aim,
        **mirroring("aim", aim, take_aim),
        label_visibility="collapsed",
    )


def method_controls(context: Context) -> None:
    session, analysis = context.session, context.analysis
    job = context.workspace.jobs.get(SEARCH)
    aim_control(context)
    select(
        "Method",
        list(TITLES),
        session.view.method,
        lambda method: session.change(method=method),
        format_func=lambda name: f"Method: {TITLES[name]}",
        label_visibility="collapsed",
        width=205,
    )
    proved = analysis.gn_rows.optimal and analysis.gnrc.optimal
    st.button(
        "Find the best",
        type="primary",
        disabled=proved or bool(job and job.running),
        help="Both results are already proved optimal."
        if proved
        else explain("Exact", "Local search"),
        on_click=_find_the_best,
        args=(session,),
    )
    with st.popover(f"up to {time_limit():,} s", type="tertiary", key="timing"):
        st.number_input(
            "Seconds for a search or the LP bounds",
            1,
            86_400,
            _USUAL_SECONDS,
            key="seconds",
            persist_state="session",
        )


def time_limit() -> int:
    return int(st.session_state.get("seconds") or _USUAL_SECONDS)


def start(session: Session, method: str) -> None:
    workspace = session.workspace
    if not ((job := workspace.jobs.get(SEARCH)) and job.running):
        view = replace(session.view, method=method)
        workspace.start_search(view, time_limit()).wait(_INSTANT_SECONDS)


def ensure_search(session: Session) -> None:
    """Start the chosen method if it has no result yet. One that failed is not tried again."""
    workspace = session.workspace
    if (job := workspace.jobs.get(SEARCH)) and job.error:
        session.error = workspace.jobs.pop(SEARCH).error
        session.change(method=DEFAULT_METHOD)
    if session.view.method not in workspace.methods(session.view):
        start(session, session.view.method)


def _find_the_best(session: Session) -> None:
    session.change(method="exact")
    start(session, "exact")
