"""Choose a model, and say which one is open."""

import time
from html import escape
from pathlib import Path

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.uploaded_file_manager import UploadedFile

from gnviz.formats import list_sheets
from gnviz.inputs.samples import catalogue
from gnviz.models.model import size_in_words
from gnviz.models.names import made_unique
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, printable
from gnviz.teaching.glossary import explain
from gnviz.ui import address_bar, markup
from gnviz.ui.server import guests
from gnviz.ui.state import sources
from gnviz.ui.state.mirror import mirroring, select
from gnviz.ui.state.session import Session, current, open_model
from gnviz.ui.state.sources import Source
from gnviz.ui.state.visitors import current_visitor
from gnviz.views.presolved import presolved_of

FORMATS = "MPS, LP, Matrix Market, a table or an Excel Solver workbook, packed or not."


def model_bar(session: Session, *, vacant: bool) -> None:
    """It is `vacant` while an address waits for a model that is not here."""
    by_title = _offered(session.source)
    shown = next(title for title, source in by_title.items() if source is session.source)

    def choose(title: str | None) -> None:
        address_bar.forget()
        st.session_state.chosen_source = by_title.get(title or "")

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="model-bar"):
        select(
            "Model",
            list(by_title),
            None if vacant else shown,
            choose,
            placeholder="Choose a model",
            label_visibility="collapsed",
            width=250,
        )
        # Each upload gets new widgets, which empties the uploader and closes the popover.
        opening = f"opening-{_upload_key()}"
        with st.popover("Open a file", icon=":material/upload:", key=opening, on_change="rerun"):
            st.file_uploader(FORMATS, key=_upload_key(), width=420, max_upload_size=most_mb())
        st.toggle(
            "Presolve",
            session.view.presolved,
            **mirroring(
                "presolve", session.view.presolved, lambda on: session.change(presolved=on)
            ),
            help=explain("Presolve"),
            disabled=vacant,
        )


def _offered(shown: Source) -> dict[str, Source]:
    """Files of one name are told apart by their sheet, or else by when they were opened."""
    visitor = current_visitor()
    offered = list(dict.fromkeys([*visitor.own, *visitor.samples.values(), shown]))

    def title(source: Source) -> str:
        if source.sample:
            return f"Sample: {source.title}"
        name = source.title + (f": {printable(source.sheet)}" if source.sheet else "")
        twins = [s for s in offered if (s.title, s.sheet) == (source.title, source.sheet)]
        when = time.strftime(" (as at %H:%M:%S)", time.localtime(source.opened))
        return name + when * (source is not twins[-1])

    return dict(zip(made_unique(map(title, offered)), offered, strict=True))


def most_mb() -> int | None:
    return guests.UPLOAD_MB if current_visitor().guest else None


def stored(upload: UploadedFile) -> Source:
    """Move an upload to disk. Streamlit would hold its bytes for as long as the tab lives."""
    source = sources.from_upload(upload.name, upload.getvalue())
    if (context := get_script_run_ctx()) and hasattr(context.uploaded_file_mgr, "remove_file"):
        context.uploaded_file_mgr.remove_file(context.session_id, upload.file_id)
    return source


def model_heading(session: Session, introduction: str = "") -> None:
    """The model's name and size, over a line of trusted HTML if there is one."""
    model, source = session.workspace.model, session.source
    name = source.title if source.sample else printable(model.name or "Matrix")
    size = size_in_words(model) + " after presolve" * session.view.presolved
    line = f"<p>{introduction}</p>" if introduction else ""
    st.html(f'<div class="gn-heading"><h1>{escape(name)}</h1><span>{size}</span>{line}</div>')


def sample_notice(session: Session) -> str:
    return catalogue()[session.source.sample].notice if session.source.sample else ""


def messages(session: Session) -> None:
    """Errors, a workbook's sheets, what presolve did, and the reader's warnings."""
    if session.error:
        markup.dismissible_error(session.error, lambda: setattr(session, "error", ""))
    model = session.original.model
    if len(model.sheets) > 1 and (path := model.path):

        def turn(sheet: str) -> None:
            st.session_state.chosen_source = session.source.on_sheet(path, sheet)

        select("Sheet", list(model.sheets), model.sheet, turn)
    if session.view.presolved and (reduced := presolved_of(session.original)):
        markup.text(reduced.account, "small")
    warnings = [printable(w) for w in model.warnings if not w.startswith("Only the sheet")]
    if len(warnings) > 2:
        with st.expander(f"{counted(len(warnings), 'warning')} from reading the file", icon="⚠️"):
            markup.notice("\n".join(warnings), "warning")
    elif warnings:
        markup.notice("\n".join(warnings), "warning")


def _upload_key() -> str:
    return f"upload-{st.session_state.get('uploads', 0)}"


def open_choice() -> None:
    """A choice is forgotten only once it is opened, since a click elsewhere may cut that short."""
    state = st.session_state
    if isinstance(upload := state.get(_upload_key()), UploadedFile):
        state.uploads = state.get("uploads", 0) + 1
        try:
            state.chosen_source = stored(upload)
        except InputError as error:
            current().error = str(error)
    if source := state.get("chosen_source"):
        if not open_model(source) and source.sheet is None:
            _open_another_sheet(source)
        del state["chosen_source"]


def _open_another_sheet(source: Source) -> None:
    """A workbook whose first model is refused opens on the next, with the refusal beside it."""
    previous, path = current(), source.origin
    refusal = previous.error
    if isinstance(path, Path):
        for sheet in list_sheets(path, limits=source.limits)[1:]:
            if open_model(source.on_sheet(path, sheet)):
                current().error = f"{refusal.rpartition(chr(10))[0]}\nAnother sheet is shown."
                return
    previous.error = refusal
