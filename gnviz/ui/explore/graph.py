"""The network as a graph, in the place of the matrix."""

import json
from typing import Any

import streamlit as st

from gnviz.figures.graph.canvas import canvas_data
from gnviz.figures.graph.scene import GraphScene
from gnviz.insight.explain import Item
from gnviz.insight.network import Focus, node_row
from gnviz.insight.tables import first_rows
from gnviz.support.wording import quoted
from gnviz.ui import markup
from gnviz.ui.explore.context import Context

_KEY = "graph"
_SCRIPTS = [f"graph/{name}.js" for name in ("camera", "sheet", "painter", "gestures", "view")]


def graph_picture(context: Context) -> None:
    session, view, selection = context.session, context.view, context.selection
    if selection.components.count == 0:
        markup.notice("The network has no rows, so there is no graph to draw.", "info")
        return
    focus = Focus.on(selection, view.picked)

    def lay_out() -> tuple[str, str]:
        scene = GraphScene(selection, context.workspace.families(view), focus)
        graph = json.dumps(canvas_data(scene), separators=(",", ":"))
        return str(hash(graph)), graph

    def choose() -> None:
        if number := st.session_state[_KEY].get("component"):
            firsts = first_rows(context.selection)
            row = int(firsts[min(int(number), len(firsts)) - 1])
            session.change(picked=(Item("row", row),))

    def inspect() -> None:
        if item := _sent("pick"):
            context.inspect([item])

    def to_matrix() -> None:
        if item := _sent("matrix"):
            context.inspect([item])
            context.jump_to(item)

    with st.spinner("Laying out the graph"):
        identity, graph = context.once((_KEY, focus), lay_out)
    markup.component(_KEY, *_SCRIPTS, style="graph/view.css")(
        key=_KEY,
        data={
            "id": identity,
            "graph": graph,
            "component": focus.component + 1,
            "components": selection.components.count,
            **_picked(context),
        },
        on_component_change=choose,
        on_pick_change=inspect,
        on_matrix_change=to_matrix,
    )


def _sent(event: str) -> Item | None:
    sent = st.session_state[_KEY].get(event)
    return Item("row" if sent["axis"] == "row" else "column", int(sent["at"])) if sent else None


def _picked(context: Context) -> dict[str, Any]:
    """The first picked row or column that the graph can show, or else why none is marked."""
    selection, note = context.selection, ""
    for item in context.view.picked:
        if (row := node_row(selection, item)) is not None:
            return {"picked": item._asdict(), "pickedRow": row, "note": ""}
    for item in context.view.picked[:1]:
        name = quoted(item.name_in(selection.model))
        note = f"{item.axis.capitalize()} {name} is not part of the network, so it is not drawn."
    return {"picked": None, "pickedRow": None, "note": note}
