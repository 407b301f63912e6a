"""The dialog of one family: what it is, and steering, renaming and merging it."""

from typing import Any

import numpy as np
import streamlit as st

from gnviz.families import Axis, families_of
from gnviz.families.renaming import originals, steering_term, with_name
from gnviz.figures.block_picture.layout import makeup_of
from gnviz.support.wording import percent, printable, quoted, shorten
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.families import links

_STEERS = {
    "row": {"force_in": "Force in", "force_out": "Force out"},
    "column": {"drop_columns": "Set aside"},
}
_EXAMPLES = 3
_MOST_LETTERS = 80


def family_dialog(context: Context, axis: Axis, name: str) -> None:
    if name in context.workspace.families(context.view).on(axis).names:
        st.dialog(f"A family of {axis}s", width="medium")(_content)(context, axis, name)
    else:
        st.toast("These families are too small to draw. Choose one from the table below.")


def _content(context: Context, axis: Axis, name: str) -> None:
    makeup = makeup_of(context.workspace.families(context.view), context.selection)
    families, model = makeup.families.on(axis), context.workspace.model
    family, members = families.names.index(name), families.members(name)
    names = model.row_names if axis == "row" else model.column_names
    some = dict.fromkeys(members[np.linspace(0, len(members) - 1, _EXAMPLES).astype(int)].tolist())
    share = percent(makeup.inside(axis)[family], len(members))
    examples = ", ".join(printable(shorten(names[k], 50)) for k in some)
    with st.container(gap="xxsmall"):
        markup.text(printable(name) + " (inferred)" * families.inferred[family], "title")
        markup.text(printable(families.descriptions[family]))
        markup.text(f"{share} in the network. Among them: {examples}", "small")
    refusal = st.container()

    def change(**changes: Any) -> None:
        session = context.session
        session.change(**changes)
        if not session.refusal:
            st.rerun()
        with refusal:
            markup.notice(session.refusal, "error")
        session.refusal = ""

    terms = {option: getattr(context.session.view, option) for option in _STEERS[axis]}
    others = {option: tuple(t for t in kept if t != name) for option, kept in terms.items()}
    with st.container(horizontal=True, gap="xsmall"):
        for option, label in _STEERS[axis].items():
            if name in terms[option]:
                if st.button("Release"):
                    change(**others)
            elif st.button(label):
                term, renames = steering_term(model, context.session.view.renames, axis, name)
                change(renames=renames, **others | {option: (*others[option], term)})
        if st.button("Show in the map", icon=":material/grid_on:"):
            links.open_block(context, *((name, None) if axis == "row" else (None, name)))
            st.rerun()

    new = _new_name(context, axis, name)
    if new and new not in families.names and new in names:
        with refusal:
            markup.notice(
                f"A {axis} is called {quoted(new)} already; choose another name.", "error"
            )
    elif new is not None:
        found, renames = families_of(model), context.session.view.renames
        # What steered this family follows it to its new name, or back to its parts.
        heirs = [new] if new else originals(found, renames, axis, name)
        steered = {
            option: tuple(dict.fromkeys((*others[option], *heirs)))
            for option in terms
            if name in terms[option]
        }
        change(renames=with_name(found, renames, axis, name, new), **steered)


def _new_name(context: Context, axis: Axis, name: str) -> str | None:
    """The name that the user has just asked for; empty for the first names again."""
    found, renames = families_of(context.workspace.model), context.session.view.renames
    rest = [
        other for other in context.workspace.families(context.view).on(axis).names if other != name
    ]
    asked = None
    with (
        st.form("rename", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        typed = st.text_input("Name", name, max_chars=max(_MOST_LETTERS, len(name))).strip()
        renamed = st.form_submit_button("Rename")
    if renamed and typed:
        asked = typed
    elif renamed:
        markup.notice("The name is empty. Type one first.", "error")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        target = st.selectbox("Merge into", rest, index=None, placeholder="Another family")
        if st.button("Merge", disabled=target is None):
            asked = target
    parts = originals(found, renames, axis, name)
    if parts != [name] and st.button("Split again" if len(parts) > 1 else "Undo the name"):
        asked = ""
    return asked
