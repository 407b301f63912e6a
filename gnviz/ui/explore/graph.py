"""The panel that draws a component as a graph."""

import numpy as np
import streamlit as st

from gnviz.figures.graph.svg import graph_svg, on_a_ring
from gnviz.insight.explain import Item
from gnviz.insight.network import neighbourhood
from gnviz.insight.tables import first_rows
from gnviz.support.wording import counted, printable
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.state.session import shown_as


def graph_panel(context: Context) -> None:
    session, selection = context.session, context.selection
    parts = selection.components
    if parts.count == 0:
        markup.notice("The network has no rows, so there is no graph to draw.", "info")
        return
    firsts = context.once("first rows", lambda: first_rows(selection))
    picked = [item.at for item in session.picked if item.axis == "row"]
    centre = next((row for row in picked if selection.rows[row]), int(firsts[0]))
    component = int(parts.of_row[centre])

    def centre_on(row: int | str) -> None:
        session.picked = [Item("row", int(row))]

    st.number_input(
        f"Component (of {parts.count:,})",
        1,
        parts.count,
        key=shown_as("component", component + 1),
        on_change=lambda: centre_on(firsts[st.session_state.component - 1]),
        help=explain("Component", "Arc", "Gain", "Singleton column"),
        width=190,
    )
    graph, size = neighbourhood(selection, centre), int(parts.sizes[component, 0])
    name = printable(selection.model.row_names[centre])
    if graph.size < size:
        scope = (
            f"This is a part: the {graph.size} rows nearest to {name}, of {size:,} in the "
            "component. Click one to go on."
        )
    else:
        scope = f"The whole component of {name}: {counted(size, 'row')}."
    if picked and centre not in picked:
        scope = f"The row you picked is a side row, which is in no component. {scope}"
    markup.text(scope)
    places = np.zeros(selection.pattern.m, dtype=np.complex128)
    places[graph.rows] = on_a_ring(graph.size)
    markup.pickable(graph_svg(graph, places, rows=[centre]), "graph", centre_on)
