"""How should a basis be factorized?"""

import json
from dataclasses import dataclass

import streamlit as st

from gnviz.advice import Advice
from gnviz.advice.compare import compare_strategies
from gnviz.advice.measure import LU, Factorizations
from gnviz.advice.results import ROW_TITLES
from gnviz.exports.kinds import KINDS, PICTURES
from gnviz.figures.basis import basis_scene, strategy_scene
from gnviz.figures.kernels import kernel_chart
from gnviz.figures.scene import Scene
from gnviz.insight.tables import scales_table
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.downloads import download, export_menu, file_stem
from gnviz.ui.matrix_map import Map, as_shown, matrix_map
from gnviz.ui.state.mirror import select
from gnviz.ui.state.session import Session
from gnviz.ui.strategy.layout import evidence_and_picture, figures_table, verdict
from gnviz.ui.waiting import job_progress

_JOB, _MAP = "advice", "strategy"
_WHOLE = "model"
_USUAL_SECONDS, _MOST_SECONDS = 60, 86_400
_TERMS = (
    *("General LU", "Nucleus", "Explicit kernel", "Binding row", "Simple bound", "GUB"),
    *("Pure network", "Scaled network", "Generalized transshipment", "GN_R", "GN_R,C"),
)


@dataclass(frozen=True)
class _Shown:
    """A row of the table, at one of the bases or else in the whole model.

    It holds nothing large, since Streamlit keeps what a map or a download button refers to.
    """

    session: Session
    key: str
    basis: str

    @classmethod
    def of(cls, session: Session) -> "_Shown":
        advice, place = _finished(session), session.place
        key, bases = place.get("structure", ""), _bases(advice)
        if key not in advice.table():
            key = advice.recommendation.quoted
        basis = place.get("basis", "")
        if basis not in bases and basis != _WHOLE:
            basis = next(iter(bases), _WHOLE)
        return cls(session, key, basis)

    @property
    def at(self) -> Factorizations | None:
        return _bases(_finished(self.session)).get(self.basis)

    @property
    def structure(self) -> str:
        """The general LU has no rows of its own in the model, so GN_R stands in."""
        return "gn-rows" if self.key == LU else self.key

    @property
    def identity(self) -> tuple[object, ...]:
        return _JOB, id(_finished(self.session)), self.key, self.basis

    @property
    def title(self) -> str:
        return ROW_TITLES[self.key if self.at else self.structure]

    def scene(self) -> Scene:
        workspace, advice, at = self.session.workspace, _finished(self.session), self.at

        def compose() -> Scene:
            if at is not None:
                return basis_scene(advice, at, self.key)
            strategy = advice.strategies[self.structure]
            return strategy_scene(advice, workspace.problem().pattern, strategy)

        return workspace.drawn.get(self.identity, compose)

    def exported(self, kind: str) -> Scene:
        """Only a picture can be of a basis."""
        shown = self if kind in PICTURES else _Shown(self.session, self.key, _WHOLE)
        where = f", in {at.basis.in_words}" if (at := shown.at) else ""
        return as_shown(shown.scene(), self.session, _MAP, f"{shown.title}{where}.")


def factorize_section(session: Session) -> None:
    if _JOB not in session.workspace.jobs:
        _start(session, _USUAL_SECONDS)
    job = session.workspace.jobs[_JOB]
    job.wait(0.3)
    if job.running:
        job_progress(job, "Stop and measure what there is")
        return
    if job.error:
        markup.notice(job.error, "error")
        st.button("Try again", on_click=_start, args=(session, job.seconds))
        return
    advice, shown = _finished(session), _Shown.of(session)
    evidence, picture = evidence_and_picture()
    with evidence:
        sentence, *reasons = advice.recommendation.reasons
        if session.workspace.steering(session.view):
            reasons.append("How you steered the Explore page plays no part here.")
        verdict(sentence, reasons)
        if advice.basis.status in ("time limit", "stopped"):
            _solve_again(session, job.seconds)
        _comparison(advice, shown)
        more = st.expander("More evidence", key="more-evidence", on_change="rerun")
        if more.open:
            with more, st.container(gap="xsmall"):
                _details(advice, shown)
    with picture:
        _picture(advice, shown)


def _start(session: Session, seconds: float) -> None:
    problem = session.workspace.problem()
    session.workspace.start(
        _JOB,
        "Measuring the factorizations",
        seconds,
        lambda job: compare_strategies(problem, seconds, job.stop),
    )


def _finished(session: Session) -> Advice:
    advice: Advice = session.workspace.jobs[_JOB].result
    return advice


def _bases(advice: Advice) -> dict[str, Factorizations]:
    """Those with something to draw, the latest first, under their names in the address."""
    drawn = (at for at in reversed(advice.measured) if at.basis.binding_rows)
    return {str(at.basis.iteration or "optimal"): at for at in drawn}


def _comparison(advice: Advice, shown: _Shown) -> None:
    place = shown.session.place
    figures_table(
        advice.table(shown.at), "structures", shown.key, lambda key: place.update(structure=key)
    )
    note = f" {advice.table_note(shown.at)}" if advice.measured else ""
    own = "Each set comes from a short search, and may differ from Explore's."
    st.caption(f"Click a row to see it. {own}{note}", help=explain(*_TERMS))


def _solve_again(session: Session, seconds: float) -> None:
    key = session.key("lp-seconds")
    longer = int(min(max(5 * seconds, _USUAL_SECONDS), _MOST_SECONDS))
    with st.popover("Solve for longer", type="primary"):
        st.number_input("Seconds", 1, _MOST_SECONDS, longer, key=key)
        st.button("Solve", on_click=lambda: _start(session, st.session_state[key]))


def _details(advice: Advice, shown: _Shown) -> None:
    session, title = shown.session, ROW_TITLES[shown.key]
    if advice.measured:
        markup.text(f"{title}, at each basis:", "small")
        rows = {row["Basis"]: row for row in advice.bases_table(shown.key)}
        figures_table(rows, "bases", shown.at.basis.title if shown.at else "")
    if strategy := advice.strategies.get(shown.key):
        markup.text(f"{title}, in the whole model: {strategy.decomposition()}", "small")
    if shown.key == "gnrc" and advice.kernel_curve and advice.basis.binding_rows:
        markup.text("The kernel of the whole optimal basis, with nothing peeled off:", "small")
        chart = kernel_chart(advice.kernel_curve, advice.trajectory, advice.basis.binding_rows, 190)
        markup.chart(chart, "kernel")
    if strategy and strategy.row_scales is not None and len(strategy.rows):
        markup.text("With each row times its scale, the two entries of each arc cancel.", "small")
        markup.table(scales_table(advice.model, strategy.rows, strategy.row_scales), 180)
    download(
        "Advice (JSON)",
        lambda: json.dumps(_finished(session).to_dict()).encode(),
        f"{file_stem(session)}-advice.json",
    )


def _picture(advice: Advice, shown: _Shown) -> None:
    session = shown.session
    labels = {name: at.basis.title for name, at in _bases(advice).items()}
    labels[_WHOLE] = "Whole model"
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        markup.text(shown.title, "title")
        select(
            "Show",
            list(labels),
            shown.basis,
            lambda basis: session.place.update(basis=basis),
            format_func=labels.__getitem__,
            disabled=len(labels) == 1,
            label_visibility="collapsed",
            width=205,
        )
        kinds = [kind for kind in KINDS if kind not in ("html", "json")]
        export_menu(session, shown.exported, kinds)
    matrix_map(Map(_MAP, session, shown.scene, shown.identity, shown.basis))
