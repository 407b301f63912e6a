"""The layout of the Families page."""

from functools import partial
from html import escape

import plotly.graph_objects as go
import streamlit as st

from gnviz.exports.kinds import PICTURES
from gnviz.families import AXES, Axis
from gnviz.families.describing import NOTATION
from gnviz.families.makeup import Makeup
from gnviz.figures.block_picture.interactive import block_figure
from gnviz.figures.block_picture.layout import layout, makeup_of
from gnviz.support import progress
from gnviz.ui import markup
from gnviz.ui.downloads import download, file_stem
from gnviz.ui.explore.context import Context
from gnviz.ui.explore.headline import way_to_the_flow_network
from gnviz.ui.explore.methods import aim_control
from gnviz.ui.families import links
from gnviz.ui.families.family import family_dialog
from gnviz.ui.families.lines import model_lines
from gnviz.ui.model_bar import messages, model_heading
from gnviz.ui.state.session import current
from gnviz.views.caption import steering_in_words

_WIDTH = 1300
_HINT = "Click a cell to open it in the map, or a name to steer or rename it."
_HINTS = ("Click to open it in the map", "Click to steer, rename or merge")
_CLICKS = "family-clicks"  # a fresh chart after each, so that the same point can be clicked again


def families_page() -> None:
    context = Context.of(current())
    session = context.session
    links.leave_if_asked()
    st.html(f"<style>{markup.asset('families.css')}</style>")
    progress.report("Finding the families")
    makeup = context.once(
        "makeup", lambda: makeup_of(context.workspace.families(context.view), context.selection)
    )
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="top-row"):
        model_heading(session)
        aim_control(context)
        _export_menu(context)
    with st.container(gap="xsmall"):
        messages(session)
    model_lines(context, makeup)
    way_to_the_flow_network(context)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if steered := steering_in_words(context.analysis, makeup.families):
            markup.text(" ".join(steered), "small")
        if session.view != session.view.released():
            st.button("Release all", on_click=lambda: session.show(session.view.released()))
    if 0 in context.workspace.model.matrix.shape:
        return
    _picture(context, makeup.folded)
    _tables(context, makeup)
    if (chosen := links.chosen_family(session)) is not None:
        family_dialog(context, *chosen)


def _picture(context: Context, makeup: Makeup) -> None:
    def draw() -> tuple[go.Figure, list[tuple[int, int]]]:
        drawn = layout(makeup, _WIDTH, _HINT)
        return block_figure(drawn, hints=_HINTS), [target.pick for target in drawn.targets]

    figure, picks = context.once("block picture", draw)
    key = context.session.key(f"blocks-{st.session_state.get(_CLICKS, 0)}")
    rows, columns = makeup.families.rows.names, makeup.families.columns.names

    def clicked() -> None:
        st.session_state[_CLICKS] = st.session_state.get(_CLICKS, 0) + 1
        for point in st.session_state[key]["selection"]["points"][-1:]:
            row, column = picks[point["point_index"]]
            if column < 0:
                links.choose_family(context.session, "row", rows[row])
            elif row < 0:
                links.choose_family(context.session, "column", columns[column])
            else:
                links.open_block(context, rows[row], columns[column])

    with st.container(key="block-picture"):
        width = figure.layout.width
        st.html(f"<style>.st-key-block-picture > * {{ min-width: {width}px; }}</style>")
        markup.chart(figure, key, width=width, on_select=clicked, selection_mode="points")


def _tables(context: Context, makeup: Makeup) -> None:
    """Each family in words. The lines also serve those who do without a mouse."""

    def table(axis: Axis) -> str:
        records = makeup.records(axis)
        head = "".join(f"<th>{escape(title)}</th>" for title in records[0])
        body = "".join(
            f'<tr data-pick="{axis}:{k}" tabindex="0">'
            + "".join(f"<td>{escape(cell)}</td>" for cell in record.values())
            + "</tr>"
            for k, record in enumerate(records)
        )
        return f'<table class="gn-table gn-families"><tr>{head}</tr>{body}</table>'

    names = {axis: makeup.families.on(axis).names for axis in AXES}

    def pick(link: str) -> None:
        axis: Axis = "row" if link.startswith("row") else "column"
        links.choose_family(context.session, axis, names[axis][int(link.partition(":")[2])])

    markup.text(NOTATION, "small")
    markup.pickable(
        context.once("family tables", lambda: "".join(map(table, AXES))), "family-tables", pick
    )


def _export_menu(context: Context) -> None:
    def picture(kind: str) -> bytes:
        from gnviz.figures.block_picture.printed import printed_blocks

        now = makeup_of(context.workspace.families(context.view), context.selection)
        return printed_blocks(now, kind)

    with (
        st.popover("Export", icon=":material/download:"),
        st.container(horizontal=True, gap="xsmall"),
    ):
        for kind in PICTURES:
            name = f"{file_stem(context.session)}-families.{kind}"
            download(f"Picture ({kind.upper()})", partial(picture, kind), name)
