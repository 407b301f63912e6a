"""The Survey page: the paper's tables and a gallery, for any collection of models."""

from dataclasses import dataclass
from functools import partial
from html import escape
from pathlib import Path

import streamlit as st

from gnviz.exports.page import table_html
from gnviz.inputs.samples import catalogue
from gnviz.study import output
from gnviz.study.measure import Record
from gnviz.study.survey import Survey, find_models
from gnviz.study.tables import survey_tables
from gnviz.support import progress
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, percent
from gnviz.teaching.glossary import explain
from gnviz.ui import markup, navigation
from gnviz.ui.downloads import download
from gnviz.ui.model_bar import FORMATS, most_mb, stored
from gnviz.ui.server import guests
from gnviz.ui.server.access import current_access
from gnviz.ui.state import sources
from gnviz.ui.state.sources import Source
from gnviz.ui.state.visitors import current_visitor
from gnviz.ui.waiting import job_progress
from gnviz.views.jobs import Job

_SAMPLES, _FOLDERS, _UPLOADS = "The samples", "Files or folders on this computer", "Uploads"


@dataclass(frozen=True)
class _Run:
    survey: Survey
    job: Job
    sources: dict[str, Source]


def survey_page() -> None:
    st.html(
        '<div class="gn-heading"><h1>Survey</h1><p>Repeat the study of Brown, McBride and Wood '
        "(1985) on any models: the sizes, the four heuristics, the bounds and components, "
        "and GNRC, with the optimum wherever it can be proved in time.</p></div>"
    )
    with st.container(gap="xsmall"):
        _form()
    run: _Run | None = current_visitor().survey
    if run is None:
        return
    total, records = len(run.survey.models), run.survey.records
    if run.job.running:
        job_progress(run.job, "Stop", lambda: len(run.survey.records) / total)
        return
    if run.job.error:
        markup.notice(run.job.error, "error")
    if len(records) < total:
        stopped = f"Stopped after {len(records):,} of {counted(total, 'model')}."
        markup.notice(f"{stopped} Run the same survey again to go on from there.", "warning")
    if records:
        _results(run, records)


def _form() -> None:
    run: _Run | None = current_visitor().survey
    with st.container(horizontal=True, vertical_alignment="bottom"):
        origin = st.segmented_control(
            "Models",
            [_SAMPLES, _FOLDERS, _UPLOADS],
            default=_SAMPLES,
            required=True,
            key="origin",
            persist_state="session",
        )
        seconds = st.number_input(
            "Seconds for each model",
            0,
            86_400,
            10,
            help=explain("Proved optimal", "Exact"),
            key="survey-seconds",
            persist_state="session",
            width=190,
        )
        pressed = st.button(
            "Run the survey", type="primary", disabled=bool(run and run.job.running)
        )
    paths = ""
    if origin == _FOLDERS and not current_visitor().may_read_disk:
        _ask_for_key()
        return
    if origin == _FOLDERS:
        paths = (
            st.text_area("Paths, one on each line", key="paths", persist_state="session", height=70)
            or ""
        )
    elif origin == _UPLOADS:
        _take_uploads()
    if pressed:
        try:
            _start(_chosen(str(origin), paths), seconds)
        except InputError as error:
            markup.notice(str(error), "error")


def _ask_for_key() -> None:
    def check() -> None:
        current_visitor().typed_key = current_access().is_key(st.session_state["typed-key"])

    markup.notice(
        "This computer's files need the key, which keeps its other users out of them. "
        "It is printed where gnviz was started.",
        "info",
    )
    if st.text_input("Key", type="password", key="typed-key", on_change=check, width=420):
        markup.notice("That is not the key.", "error")


def _take_uploads() -> None:
    kept: dict[str, Source] = st.session_state.setdefault("survey-uploads", {})
    batch = st.session_state.get("survey-batch", 0)
    if uploads := st.session_state.get(f"survey-files-{batch}"):
        st.session_state["survey-batch"] = batch = batch + 1
        room = guests.SURVEYED - len(kept) if current_visitor().guest else len(uploads)
        kept.update({upload.name: stored(upload) for upload in uploads[:room]})
        if len(uploads) > room:
            markup.notice(f"Only {guests.SURVEYED} files are kept. {guests.REMEDY}", "warning")
    st.file_uploader(
        FORMATS, accept_multiple_files=True, key=f"survey-files-{batch}", max_upload_size=most_mb()
    )
    if kept:
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            markup.text(
                f"{counted(len(kept), 'file')}: {', '.join(s.title for s in kept.values())}",
                "small",
            )
            st.button("Clear", on_click=kept.clear)


def _chosen(origin: str, paths: str) -> dict[str, Source]:
    if origin == _SAMPLES:
        return {name: sources.from_sample(name) for name in catalogue()}
    uploads = st.session_state.get("survey-uploads", {}).values() if origin == _UPLOADS else []
    known = {source.origin: source for source in uploads}
    typed = [Path(line.strip().strip('"')) for line in paths.splitlines() if line.strip()]
    if not known and not typed:
        raise InputError(
            "Upload some models first." if origin == _UPLOADS else "Type a path first."
        )
    models = find_models([*known, *typed])
    return {name: known.get(path) or Source(path.name, path) for name, path in models.items()}


def _start(chosen: dict[str, Source], seconds: float) -> None:
    progress.report("Looking for an earlier run to resume")
    visitor = current_visitor()
    paths = {name: s.origin for name, s in chosen.items() if isinstance(s.origin, Path)}
    if visitor.guest:
        seconds = min(seconds, guests.RATION.seconds / 3)
        survey = Survey(paths, seconds, jobs=1, limits=guests.file_limits())
    else:
        survey = Survey(paths, seconds)

    def work(job: Job) -> None:
        for _ in survey.run(job.stop):
            progress.report(f"{len(survey.records):,} of {counted(len(chosen), 'model')} done")

    job = Job("Surveying", seconds, work, guests.RATION if visitor.guest else None)
    visitor.survey = _Run(survey, job, chosen)


def _results(run: _Run, records: list[Record]) -> None:
    tables = survey_tables(records)
    with st.container(horizontal=True, horizontal_alignment="right", gap="xsmall"):
        for kind, label in zip(output.KINDS, ("CSV", "Markdown", "HTML"), strict=True):
            download(label, partial(output.render, records, kind), f"survey.{kind}")
    if failed := [record for record in records if record["error"]]:
        markup.notice(
            f"{counted(len(failed), 'file')} could not be read; Table 1 says why.", "warning"
        )
    gallery, *tabs = st.tabs(["Gallery", *(table.title.replace("_", "\\_") for table in tables)])
    with gallery:
        markup.text(
            "Each picture is a permuted matrix with its network on top. Click one to explore it.",
            "small",
        )
        markup.pickable(
            _gallery(records), "gallery", lambda name: st.session_state.update(visit=name)
        )
    for tab, (_, rows, note) in zip(tabs, tables, strict=True):
        with tab:
            st.html(table_html(rows, "gn-table figures"))
            markup.text(note, "small")
    if name := st.session_state.pop("visit", None):
        st.session_state.chosen_source = run.sources[name]
        navigation.go_to("Explore")


def _gallery(records: list[Record]) -> str:
    figures = (
        f'<figure data-pick="{escape(record["model"])}" tabindex="0" role="button">'
        f'<img src="{escape(record["thumbnail"])}" alt="">'
        f"<figcaption><b>{escape(record['model'])}</b>"
        f'<span class="gn-small">{record["rows"]:,} × {record["columns"]:,}; '
        f"{percent(record['senju_toyoda'], record['rows'])} of rows in GN_R"
        "</span></figcaption></figure>"
        for record in records
        if not record["error"]
    )
    return f'<div class="gn-gallery">{"".join(figures)}</div>'
