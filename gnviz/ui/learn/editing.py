"""Type or paste a matrix, and hand it out as a link."""

from dataclasses import replace

import streamlit as st

from gnviz.support.errors import InputError
from gnviz.teaching.board import MOST_COLUMNS, MOST_ROWS, as_text, check_size
from gnviz.ui import markup, navigation
from gnviz.ui.learn.desk import Desk
from gnviz.ui.state.session import current, shown_as
from gnviz.ui.state.sources import Source


def edit_panel(desk: Desk) -> None:
    st.text_area(
        "Type or paste a table, with or without names. Or click a cell on the left.",
        key=shown_as("matrix-text", desk.text if desk.draft is None else desk.draft),
        on_change=lambda: desk.write(st.session_state["matrix-text"]),
        height=235,
    )
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Apply", type="primary")  # leaving the text area is what applies it
        st.button("Take from Explore", on_click=_take_model, args=(desk,))
        if st.button("Open in Explore"):
            model = replace(desk.model, name="Class matrix")
            st.session_state.chosen_source = Source(model.name, model)
            navigation.go_to("Explore")
    markup.text(f"Up to {MOST_ROWS} rows × {MOST_COLUMNS} columns.", "small")


def toggle_cell(desk: Desk, cell: str) -> None:
    if desk.draft and desk.draft.strip():
        desk.error = "Mend or clear the text in the editor first: a click would overwrite it."
        return
    row, column = map(int, cell.split(","))
    desk.write(as_text(desk.model, (row, column)))


def share_panel(desk: Desk) -> None:
    try:
        code = desk.link.code()
    except InputError as error:
        markup.notice(str(error), "warning")
    else:
        st.caption(
            "The link holds the matrix, the algorithm and the step. "
            "It opens in each student's own gnviz."
        )
        st.code(f"{st.context.url}?code={code}", language=None)
        st.caption("If their gnviz is at another address, hand out just the code:")
        st.code(code, language=None)

    def open_code() -> None:
        if given := st.session_state["given-code"].strip():
            desk.follow(given)
            st.session_state["given-code"] = ""

    st.text_input(
        "Open a code or a link",
        key="given-code",
        on_change=open_code,
        placeholder="Paste it here and press Enter",
    )


def keep_in_address(desk: Desk) -> None:
    try:
        code = desk.link.code()
    except InputError:
        code = None
    if code is None:
        st.query_params.pop("code", None)
    elif st.query_params.get("code") != code:
        st.query_params["code"] = code
    st.session_state.setdefault("own_codes", set()).add(code)


def follow_address(desk: Desk) -> None:
    """A code that this tab wrote itself may come back late with a quick click, and is ignored."""
    code = st.query_params.get("code")
    if code and code not in st.session_state.setdefault("own_codes", set()):
        st.session_state.own_codes.add(code)
        desk.follow(code)


def _take_model(desk: Desk) -> None:
    model = current().workspace.model
    try:
        check_size(model)
    except InputError as error:
        desk.error = str(error)
        return
    desk.write(as_text(model))
