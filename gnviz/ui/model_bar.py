"""Choose a model, and say which one is open."""

from html import escape

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.uploaded_file_manager import UploadedFile

from gnviz.inputs.samples import catalogue
from gnviz.models.model import size_in_words
from gnviz.models.names import made_unique
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, printable
from gnviz.ui import markup
from gnviz.ui.state import sources
from gnviz.ui.state.session import Session, current, open_model, own_sessions, shown_as

FORMATS = "MPS, LP, Matrix Market, CSV, TSV or xlsx, packed or not. It stays on this computer."


def model_picker() -> Session:
    """Opens what was chosen since the last run, then draws the controls."""
    _open_choice()
    session = current()
    offered = [own.source for own in own_sessions()]
    offered += [
        session.source if sample.notice == session.source.notice else sources.from_sample(name)
        for name, sample in catalogue().items()
    ]
    titles = made_unique(f"Sample: {s.title}" if s.notice else s.title for s in offered)
    by_title = dict(zip(titles, offered, strict=True))
    st.selectbox(
        "Model",
        titles,
        key=shown_as("model", titles[offered.index(session.source)]),
        on_change=lambda: st.session_state.update(chosen_source=by_title[st.session_state.model]),
        label_visibility="collapsed",
        width=250,
    )
    # Each upload gets new widgets, which empties the uploader and closes the popover.
    opening = f"opening-{_upload_key()}"
    with st.popover("Open a file", icon=":material/upload:", key=opening, on_change="rerun"):
        st.file_uploader(FORMATS, key=_upload_key(), width=420)
    return session


def stored(upload: UploadedFile) -> sources.Source:
    """Move an upload to disk. Streamlit would hold its bytes for as long as the tab lives."""
    source = sources.from_upload(upload.name, upload.getvalue())
    if (context := get_script_run_ctx()) and hasattr(context.uploaded_file_mgr, "remove_file"):
        context.uploaded_file_mgr.remove_file(context.session_id, upload.file_id)
    return source


def model_heading(session: Session, introduction: str) -> None:
    model = session.workspace.model
    name = printable(model.name if session.source.notice == "" else session.source.title)
    notice = f" <em>{escape(session.source.notice)}</em>" if session.source.notice else ""
    st.html(
        f'<div class="gn-heading"><h1>{escape(name or "Matrix")}</h1>'
        f"<span>{size_in_words(model)}</span>{notice}<p>{introduction}</p></div>"
    )


def messages(session: Session) -> None:
    if session.error:
        message = f"{session.error}\nThe previous model is still shown."
        markup.dismissible_error(message, lambda: setattr(session, "error", ""))
    warnings = [printable(warning) for warning in session.workspace.model.warnings]
    if len(warnings) > 2:
        with st.expander(f"{counted(len(warnings), 'warning')} from reading the file", icon="⚠️"):
            markup.notice("\n".join(warnings), "warning")
    elif warnings:
        markup.notice("\n".join(warnings), "warning")


def _upload_key() -> str:
    return f"upload-{st.session_state.get('uploads', 0)}"


def _open_choice() -> None:
    """A choice is forgotten only once it is opened, since a click elsewhere may cut that short."""
    state = st.session_state
    if isinstance(upload := state.get(_upload_key()), UploadedFile):
        state.uploads = state.get("uploads", 0) + 1
        try:
            state.chosen_source = stored(upload)
        except InputError as error:
            current().error = str(error)
    if source := state.get("chosen_source"):
        open_model(source)
        del state["chosen_source"]
