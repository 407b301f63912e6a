"""Does the network make it solve faster?"""

import json

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from gnviz.api.racing import Race
from gnviz.figures.race import race_chart
from gnviz.racing.describing import evidence, table
from gnviz.racing.methods import TITLES
from gnviz.racing.recipe import recipe
from gnviz.ui import markup
from gnviz.ui.downloads import download, file_stem
from gnviz.ui.state.session import Session
from gnviz.ui.strategy.layout import figures_table, verdict
from gnviz.ui.waiting import job_progress

_JOB, _PLACE = "race", "solver"
_USUAL_SECONDS, _MOST_SECONDS = 60, 86_400
_LARGEST_UNASKED = 20_000  # nonzeros; a larger model may keep a core busy for minutes
_HOW = (
    "HiGHS solves the LP relaxation in four ways, each on one thread: by its default, by dual "
    "simplex, by interior point, and network first. Network first presolves, solves the flow "
    "network of what is left, brings the side rows back, and goes on from that basis."
)


def race_section(session: Session) -> None:
    workspace = session.workspace
    job = workspace.jobs.get(_JOB)
    if job is None and workspace.model.matrix.nnz > _LARGEST_UNASKED:
        with _halves()[0]:
            verdict("No rule tells, so it has to be run.", [_HOW])
            _start_controls(session, _USUAL_SECONDS)
        return
    if job is None:
        _start(session, _USUAL_SECONDS)
        job = workspace.jobs[_JOB]
    if job.running:
        job_progress(job, "Stop and keep the finished runs")
        markup.text(_HOW, "small")
    elif job.error:
        markup.notice(job.error, "error")
        _start_controls(session, _USUAL_SECONDS)
    else:
        _answer(session, job.result)


def _halves() -> list[DeltaGenerator]:
    return [half.container(gap="xsmall") for half in st.columns([47, 53], gap="medium")]


def _start(session: Session, seconds: float) -> None:
    model = session.workspace.model
    # The limit is for each run, so there is no time for a bar to fill.
    session.workspace.start(_JOB, "Racing", 0, lambda job: Race.held(model, seconds, job.stop))


def _start_controls(session: Session, seconds: int) -> None:
    key = session.key(f"race-seconds-{seconds}")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input(
            "Seconds for each run, at most", 1, _MOST_SECONDS, seconds, key=key, width=220
        )
        st.button(
            "Start the race",
            type="primary",
            on_click=lambda: _start(session, st.session_state[key]),
        )


def _answer(session: Session, race: Race) -> None:
    left, picture = _halves()
    method = session.place.get(_PLACE, "")
    method = method if method in TITLES else race.winner or ""
    with left:
        verdict(race.verdict, evidence(race))
        figures_table(
            table(race), "race-runs", method, lambda key: session.place.update({_PLACE: key})
        )
        with st.container(horizontal=True, gap="xsmall"):
            cut_short = any(run.status == "time limit" for run in race.runs.values())
            with st.popover("Race again"):
                _start_controls(
                    session, min(int(race.time_limit) * (5 if cut_short else 1), _MOST_SECONDS)
                )
            download("Race (JSON)", lambda: _json(session), f"{file_stem(session)}-race.json")
        if method:
            st.caption(f"{TITLES[method]}, in Python. Click a row for another method.", help=_HOW)
            st.code(_code(session, method), "python")
    with picture:
        if any(run.seconds for run in race.runs.values()):
            markup.chart(race_chart(race), "race-times")


def _code(session: Session, method: str) -> str:
    """A file goes by the name that the user knows: its path on the server is not for a visitor."""
    source, race = session.source, session.workspace.jobs[_JOB].result
    if source.sample:
        return recipe(race, method, f"gnviz.sample({source.sample!r})")
    return recipe(race, method, repr(source.title) if race.model.path else None)


def _json(session: Session) -> bytes:
    race: Race = session.workspace.jobs[_JOB].result
    code = race.winner and _code(session, race.winner)
    return json.dumps(race.to_dict() | {"code": code}).encode()
