"""The Export menu. A file is made only when its button is pressed."""

import re
from collections.abc import Callable, Iterable
from functools import partial

import streamlit as st

from gnviz.exports import dec, mps
from gnviz.exports.kinds import KINDS, RENAMED, notes_on, render
from gnviz.figures.scene import Scene
from gnviz.support.errors import InputError
from gnviz.ui import markup
from gnviz.ui.state.session import Session

Subject = Callable[[str], Scene]  # of each kind of export


def download(label: str, make: Callable[[], bytes], name: str, *, disabled: bool = False) -> None:
    icon = ":material/download:"
    st.download_button(label, make, name, on_click="ignore", icon=icon, disabled=disabled)


def file_stem(session: Session) -> str:
    name = re.sub(r"[^\w-]+", "_", session.workspace.model.name).strip("_")[:60] or "model"
    return name + "-presolved" * session.view.presolved


def export_menu(session: Session, subject: Subject, kinds: Iterable[str] = KINDS) -> None:
    menu = st.popover("Export", icon=":material/download:", key="exporting", on_change="rerun")
    if not menu.open:
        return
    workspace, stem = session.workspace, f"{file_stem(session)}-gnviz"
    model, labels = workspace.model, {kind: KINDS[kind] for kind in kinds}

    def caveats() -> tuple[bool, str, list[str]]:
        try:
            mps.check_writable(model)
        except InputError as error:
            return dec.needs_renamed_copy(model), str(error), []
        notes = [note for kind in ("mps", "lp", "dec") for note in notes_on(model, kind, stem)]
        return dec.needs_renamed_copy(model), "", list(dict.fromkeys(notes))

    renamed, refusal, notes = workspace.drawn.get("export caveats", caveats)
    if renamed:
        labels[RENAMED] = "Renamed model for the .dec"
    with menu, st.container(width=440):
        st.caption("Pictures, roles, order and blocks are those on the screen.")
        with st.container(horizontal=True, gap="xsmall"):
            for kind, label in labels.items():
                refused = bool(refusal) and kind.endswith("mps")
                download(label, partial(_render, subject, kind), f"{stem}.{kind}", disabled=refused)
        for note in filter(None, [refusal, *notes]):
            markup.notice(note, "warning")


def _render(subject: Subject, kind: str) -> bytes:
    return render(subject(kind), kind)
