"""The network as a graph, in the map's place."""

import numpy as np

from gnviz.figures.graph.svg import graph_svg, on_a_ring
from gnviz.insight.explain import Item
from gnviz.insight.network import neighbourhood
from gnviz.insight.tables import first_rows
from gnviz.ui import markup
from gnviz.ui.explore.context import Context


def graph_picture(context: Context) -> None:
    selection = context.selection
    if selection.components.count == 0:
        markup.notice("The network has no rows, so there is no graph to draw.", "info")
        return
    picked = [item.at for item in context.view.picked if item.axis == "row"]
    centre = next((row for row in picked if selection.rows[row]), int(first_rows(selection)[0]))
    graph = neighbourhood(selection, centre)
    places = np.zeros(selection.pattern.m, dtype=np.complex128)
    places[graph.rows] = on_a_ring(graph.size)
    drawing = graph_svg(graph, places, rows=[centre])
    markup.pickable(drawing, "graph", lambda row: context.inspect([Item("row", int(row))]))
