"""The Strategy page: which factorization to choose, with the evidence."""

import json
from html import escape

import streamlit as st

from gnviz.advice import Advice
from gnviz.advice.compare import compare_strategies
from gnviz.advice.results import Strategy
from gnviz.exports.kinds import KINDS, PICTURES
from gnviz.exports.page import paragraph
from gnviz.figures.components import components_chart
from gnviz.figures.kernels import kernel_chart
from gnviz.figures.scene import Scene, basis_scene, strategy_scene
from gnviz.insight.tables import scales_table
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.downloads import download, export_menu, file_stem
from gnviz.ui.matrix_map import Map, as_shown, matrix_map
from gnviz.ui.model_bar import messages, model_heading
from gnviz.ui.state.session import Session, current
from gnviz.ui.waiting import job_progress

_ADVICE = "advice"
_USUAL_SECONDS = 60
_INTRODUCTION = (
    "A factorized simplex method handles a structure's rows by graph operations, and factorizes "
    "only what is left of the basis: the <b>explicit kernel</b>. This page finds seven structures "
    "and compares their kernels at an optimal basis."
)
_STRUCTURES = (
    "Simple bound",
    "GUB",
    "Pure network",
    "Scaled network",
    "Generalized transshipment",
    "GN_R",
    "GN_R,C",
)


def strategy_page() -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        session = current()
        advice = _advice(session)
        if advice is not None:
            _actions(session, advice)
    with st.container(gap="xsmall"):
        model_heading(session, _INTRODUCTION)
        messages(session)
    job = session.workspace.jobs.get(_ADVICE)
    if advice is None:
        assert job is not None
        if job.error:
            markup.notice(job.error, "error")
        else:
            job_progress(job, "Skip the LP solve")
        return
    title = _chosen_title(session, advice)
    evidence, picture = st.columns([47, 53], gap="medium")
    with evidence, st.container(gap="xsmall"):
        _recommendation(session, advice)
        _comparison(session, advice, title)
        _details(advice, advice.by_title()[title])
    with picture, st.container(gap="xsmall", key="strategy-map"):
        _picture(session, advice, title)


def _advice(session: Session) -> Advice | None:
    """None while it is being worked out."""
    workspace = session.workspace
    problem, seconds = workspace.problem(), st.session_state.get("lp-seconds") or _USUAL_SECONDS
    job = workspace.jobs.get(_ADVICE) or workspace.start(
        _ADVICE,
        "Comparing the structures",
        seconds,
        lambda job: compare_strategies(problem, seconds, job.stop),
    )
    job.wait(0.3)
    advice: Advice | None = None if job.running else job.result
    return advice


def _scene(session: Session, title: str, at_basis: bool) -> Scene:
    workspace = session.workspace
    advice: Advice = workspace.jobs[_ADVICE].result
    strategy = advice.by_title()[title]

    def compose() -> Scene:
        if at_basis:
            return basis_scene(advice, strategy)
        return strategy_scene(advice, workspace.problem().pattern, strategy)

    return workspace.drawn.get((id(advice), title, at_basis), compose)


def _chosen_title(session: Session, advice: Advice) -> str:
    titles, chosen = advice.by_title(), session.place.get("structure")
    return (
        str(chosen) if chosen in titles else next(t for t in titles if titles[t] is advice.shown())
    )


def _at_basis(advice: Advice) -> bool:
    return st.session_state.get("basis") == "In the basis" and bool(advice.basis.binding_rows)


def _actions(session: Session, advice: Advice) -> None:
    title, at_basis = _chosen_title(session, advice), _at_basis(advice)

    def subject(kind: str) -> Scene:
        scene = _scene(session, title, at_basis and kind in PICTURES)
        return as_shown(scene, session, "strategy", f"{title}{', in the basis' * at_basis}.")

    def as_json() -> bytes:
        advice = session.workspace.jobs[_ADVICE].result
        return json.dumps(advice and advice.to_dict()).encode()

    if advice.basis.status in ("time limit", "stopped"):
        with st.popover("Solve the LP again", type="primary"):
            st.number_input(
                "Seconds", 1, 86_400, _USUAL_SECONDS, key="lp-seconds", persist_state="session"
            )
            st.button("Solve", on_click=session.workspace.jobs.__delitem__, args=(_ADVICE,))
    st.space("stretch")
    download("Advice (JSON)", as_json, f"{file_stem(session)}-advice.json")
    export_menu(session, subject, [kind for kind in KINDS if kind not in ("html", "json")])


def _recommendation(session: Session, advice: Advice) -> None:
    reasons = [*advice.recommendation.reasons]
    if session.workspace.steering(session.view):
        reasons.append("The rows that you forced on the Explore page play no part here.")
    paragraphs = "".join(map(paragraph, reasons))
    st.html(
        f'<div class="gn-notice info"><div class="gn-title">Recommended: '
        f"{escape(advice.recommendation.title)}</div>{paragraphs}</div>"
    )


def _comparison(session: Session, advice: Advice, title: str) -> None:
    records = advice.table()
    st.markdown(
        "**The structures** (click one to see it)",
        help=explain("Explicit kernel", "Binding row", *_STRUCTURES),
    )
    head = "".join(f"<th>{heading}</th>" for heading in records[0])
    body = "".join(
        f'<tr data-pick="{escape(record["Structure"])}" tabindex="0" '
        f'class="{"chosen" * (record["Structure"] == title)}">'
        + "".join(f"<td>{escape(cell)}</td>" for cell in record.values())
        + "</tr>"
        for record in records
    )
    markup.pickable(
        f'<table class="gn-table figures"><tr>{head}</tr>{body}</table>',
        "structures",
        lambda picked: session.place.update(structure=picked),
    )


def _details(advice: Advice, strategy: Strategy) -> None:
    kernel, blocks, scales = st.tabs(
        ["Kernel along the trajectory", "Decomposition", "Row scales"],
        key="detail",
        on_change="rerun",
    )
    if kernel.open:
        with kernel:
            if advice.kernel_curve is None or not advice.basis.binding_rows:
                markup.text(advice.basis_in_words())
            else:
                figure = kernel_chart(
                    advice.kernel_curve, advice.trajectory, advice.basis.binding_rows, 190
                )
                markup.chart(figure, "kernel")
    if blocks.open:
        with blocks:
            st.markdown(strategy.decomposition(), help=explain("Decomposition"))
            if strategy.components.count:
                markup.chart(components_chart(strategy.components, 150), "blocks")
    if scales.open:
        with scales:
            if strategy.row_scales is None:
                markup.text("Only the pure and the scaled network come with row scales.")
            else:
                markup.text(
                    "With each row multiplied by its scale, the two entries of each arc cancel."
                )
                markup.table(scales_table(advice.model, strategy.rows, strategy.row_scales), 180)


def _picture(session: Session, advice: Advice, title: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        markup.text(title, "title")
        st.segmented_control(
            "Show",
            ["In the matrix", "In the basis"],
            default="In the matrix",
            required=True,
            disabled=not advice.basis.binding_rows,
            label_visibility="collapsed",
            key="basis",
        )
    at_basis = _at_basis(advice)

    def scene() -> Scene:
        return _scene(session, title, at_basis)

    matrix_map(Map("strategy", session, scene, (title, at_basis), (title, at_basis)))
