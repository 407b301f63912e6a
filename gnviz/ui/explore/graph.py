"""The panel that draws a component as a graph."""

import streamlit as st

from gnviz.figures.graph import graph_svg, spread_out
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
    name = printable(graph.nodes[centre])
    if len(graph.nodes) < size:
        scope = (
            f"This is a part: the {len(graph.nodes)} rows nearest to {name}, of {size:,} in the "
            "component. Dotted nodes lead further; click one to go on."
        )
    else:
        scope = f"The whole component of {name}: {counted(size, 'row')}."
    if picked and centre not in picked:
        scope = f"The row you picked is a side row, which is in no component. {scope}"
    markup.text(scope)
    drawing = context.once(("graph", centre), lambda: graph_svg(graph, spread_out(graph), centre))
    markup.pickable(drawing, "graph", centre_on)
    hidden = (
        f" {counted(graph.hidden_arcs, 'parallel arc')} not drawn." if graph.hidden_arcs else ""
    )
    markup.text(
        "Nodes are rows and arrows are columns, marked with their gain (1 where unmarked). Green "
        f"loops are singleton columns. Point at one for its name.{hidden}",
        "small",
    )
