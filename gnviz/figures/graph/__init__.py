"""A network drawn as a graph: laid out, turned into marks, then put on a page or in a file."""

from gnviz.figures.graph import svg
from gnviz.figures.graph.marks import Points
from gnviz.insight.network import Graph


def on_a_ring(rows: list[int]) -> Points:
    return svg.on_a_ring(len(rows))


def graph_svg(graph: Graph, places: Points, focus: int | None, font: int) -> str:
    return svg.graph_svg(graph, places, rows=[] if focus is None else [focus])
