"""How does it decompose?"""

import json
from dataclasses import dataclass
from functools import partial
from html import escape

import streamlit as st

from gnviz.api.decomposing import Decomposition, Decompositions
from gnviz.decomposition.choice import LINKING
from gnviz.decomposition.describing import evidence, judgement
from gnviz.decomposition.finding import Borders
from gnviz.decomposition.results import BlockForm, area
from gnviz.exports import bordered, dec
from gnviz.exports.kinds import KINDS, render
from gnviz.figures.bordered import form_scene
from gnviz.figures.raster import data_uri
from gnviz.figures.scene import Scene
from gnviz.figures.thumbnail import thumbnail
from gnviz.optimize.control import Control
from gnviz.support.wording import counted, percent
from gnviz.ui import markup
from gnviz.ui.downloads import download, file_stem
from gnviz.ui.matrix_map import Map, as_shown, matrix_map
from gnviz.ui.model_bar import most_mb
from gnviz.ui.state.mirror import select
from gnviz.ui.state.session import Session
from gnviz.ui.strategy.layout import evidence_and_picture, verdict
from gnviz.ui.waiting import job_progress
from gnviz.views.jobs import Job

_SEARCH, _READING, _MAP = "decompose", "own .dec", "blocks"
_OWN = "yours"
_LEAST_SECONDS, _NONZEROS_A_SECOND = 5, 60_000
_LINKS = {
    "any": "Rows or columns may link",
    "rows": "Only rows (Dantzig–Wolfe)",
    "columns": "Only columns (Benders)",
}


@dataclass(frozen=True)
class _Shown:
    """One form, by its number or as the user's own. Streamlit keeps this, so it is small."""

    session: Session
    linking: str
    name: str

    @classmethod
    def of(cls, session: Session) -> "_Shown":
        linking = session.place.get("linking", "")
        asked = cls(
            session, linking if linking in LINKING else "any", session.place.get("form", "")
        )
        if asked.name in asked.forms:
            return asked
        return cls(session, asked.linking, str(asked.found.verdict.candidate + 1))

    @property
    def found(self) -> Decompositions:
        borders: Borders = self.session.workspace.jobs[_SEARCH].result
        return self.session.workspace.drawn.get(
            (_SEARCH, borders, self.linking),
            lambda: Decompositions(borders.candidates(self.linking), borders.caveat),
        )

    @property
    def forms(self) -> dict[str, BlockForm]:
        forms: dict[str, BlockForm] = {str(k): form for k, form in enumerate(self.found, 1)}
        reading = self.session.workspace.jobs.get(_READING)
        return forms | ({_OWN: reading.result} if reading and reading.result else {})

    @property
    def form(self) -> BlockForm:
        return self.forms[self.name]

    @property
    def identity(self) -> tuple[object, ...]:
        return _MAP, self.form, self.session.view.renames

    def scene(self) -> Scene:
        workspace, view = self.session.workspace, self.session.view
        return workspace.drawn.get(
            self.identity,
            lambda: form_scene(self.form, workspace.problem().pattern, workspace.families(view)),
        )

    def file(self, kind: str) -> bytes:
        if kind in bordered.PICTURES:
            return render(as_shown(self.scene(), self.session, _MAP, self.form.in_words()), kind)
        if kind == "json":
            own = self.forms.get(_OWN)
            return json.dumps(self.found.to_dict() | {"own": own and own.to_dict()}).encode()
        return bordered.render(self.form, kind)


def decompose_section(session: Session) -> None:
    jobs = session.workspace.jobs
    if _SEARCH not in jobs:
        _search(session, _usual_seconds(session))
    for job in filter(None, (jobs[_SEARCH], jobs.get(_READING))):
        job.wait(0.3)
        if job.running:
            job_progress(job, "Stop and show what there is")
            return
    if error := jobs[_SEARCH].error:
        markup.notice(error, "error")
        st.button("Try again", on_click=lambda: _search(session, _usual_seconds(session)))
        return
    shown = _Shown.of(session)
    left, picture = evidence_and_picture()
    with left:
        _evidence(shown)
    with picture:
        _picture(shown)


def _usual_seconds(session: Session) -> int:
    return max(_LEAST_SECONDS, int(session.workspace.model.matrix.nnz) // _NONZEROS_A_SECOND)


def _search(session: Session, seconds: float) -> None:
    model = session.workspace.model
    session.workspace.start(
        _SEARCH,
        "Decomposing",
        seconds,
        lambda job: Borders(model, Control.lasting(seconds, job.stop)),
    )
    if session.place.get("form") != _OWN:
        session.place["form"] = ""


def _evidence(shown: _Shown) -> None:
    session, found, own = shown.session, shown.found, shown.forms.get(_OWN)
    verdict(
        found.verdict.sentence, filter(None, [judgement(own, found) if own else "", found.caveat])
    )
    if (reading := session.workspace.jobs.get(_READING)) and reading.error:
        markup.dismissible_error(reading.error, lambda: setattr(reading, "error", ""))
    markup.pickable(_cards(shown), "forms", lambda name: session.place.update(form=name))
    st.caption("Click a form to see it. White is the area outside the border and the blocks.")
    facts = "".join(
        f"<li>{escape(fact)}</li>" for fact in evidence(shown.form, session.view.renames)
    )
    st.html(f'<ul class="gn-facts">{facts}</ul>')
    with st.container(horizontal=True, gap="xsmall"):
        _export_menu(shown)
        _open_own(session)
        _more(shown)


def _cards(shown: _Shown) -> str:
    workspace, forms = shown.session.workspace, shown.forms

    def draw() -> list[str]:
        pattern = workspace.problem().pattern
        return [data_uri(thumbnail(form_scene(form, pattern))) for form in forms.values()]

    cards = ""
    pictures = workspace.drawn.get(("thumbnails", *forms.values()), draw)
    for (name, form), picture in zip(forms.items(), pictures, strict=True):
        title = "Yours" if name == _OWN else f"Form {name}"
        blocks = counted(form.blocks, "block")
        cards += (
            f'<figure data-pick="{name}" tabindex="0" role="button" '
            f'aria-pressed="{str(name == shown.name).lower()}"><b>{title}</b>'
            f'<img src="{picture}" alt=""><figcaption>{blocks}<br>'
            f"{percent(form.white, 1)} white<br>{area(form.border)} border"
            "</figcaption></figure>"
        )
    return f'<style>{markup.asset("forms.css")}</style><div class="gn-forms">{cards}</div>'


def _export_menu(shown: _Shown) -> None:
    menu = st.popover("Export", icon=":material/download:", key="exporting-form", on_change="rerun")
    if not menu.open:
        return
    workspace, stem = shown.session.workspace, f"{file_stem(shown.session)}-blocks"
    model, labels = workspace.model, {"dec": KINDS["dec"]}
    notes = workspace.drawn.get(
        "notes on a .dec",
        lambda: bordered.copy_notes(model, stem) if bordered.needs_copy(model) else [],
    )
    if notes:
        labels[dec.RENAMED] = "Model for the .dec (MPS)"
    labels |= {kind: KINDS[kind] for kind in bordered.PICTURES} | {"json": "All forms (JSON)"}
    with menu, st.container(width=440):
        with st.container(horizontal=True, gap="xsmall"):
            for kind, label in labels.items():
                download(label, partial(shown.file, kind), f"{stem}.{kind}")
        for note in notes:
            markup.notice(note, "warning")


def _open_own(session: Session) -> None:
    """Each upload gets new widgets, which empties the uploader and closes the popover."""
    count = st.session_state.get("decs", 0)
    key = f"dec-{count}"

    def read() -> None:
        if not (upload := st.session_state[key]):
            return
        workspace, name, content = session.workspace, upload.name, upload.getvalue()
        model, before = workspace.model, workspace.jobs.get(_READING)
        kept = before and before.result

        def work(job: Job) -> BlockForm:
            job.result = kept  # a file that is refused leaves the last one in place
            return bordered.form_in(content, name, model)

        workspace.start(_READING, "Reading the .dec file", 0, work)
        session.place["form"], st.session_state.decs = _OWN, count + 1

    with st.popover(
        "Open your .dec", icon=":material/upload:", key=f"open-{key}", on_change="rerun"
    ):
        st.file_uploader(
            "A .dec file for this model, from GCG, SCIP or your own hand.",
            key=key,
            on_change=read,
            width=420,
            max_upload_size=most_mb(),
        )


def _more(shown: _Shown) -> None:
    session, more = shown.session, st.popover("More", key="more-forms", on_change="rerun")
    if not more.open:
        return
    with more, st.container(width=460, gap="xsmall"):
        markup.table(Decomposition.showing(shown.form).blocks_table(), 250)
        key = session.key("search-seconds")
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.number_input(
                "Seconds", 1, 3600, min(6 * _usual_seconds(session), 3600), key=key, width=160
            )
            st.button("Search again", on_click=lambda: _search(session, st.session_state[key]))


def _picture(shown: _Shown) -> None:
    session = shown.session

    def turn(linking: str) -> None:
        session.place.update(linking="" if linking == "any" else linking, form="")

    origin = shown.form.source
    title = origin if shown.name == _OWN else f"Form {shown.name}, from {origin}"
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        markup.text(title, "title")
        select(
            "What may link",
            list(_LINKS),
            shown.linking,
            turn,
            format_func=_LINKS.__getitem__,
            label_visibility="collapsed",
            width=250,
        )
    matrix_map(Map(_MAP, session, shown.scene, shown.identity, id(shown.form)))
