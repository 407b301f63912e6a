"""What the printed graph and the Plotly one share: a drawing that fills a page, and its caption."""

import numpy as np

from gnviz.figures.graph.drawing import MOST_NAMED_ARCS, Drawing, fitted
from gnviz.figures.graph.scene import GraphScene
from gnviz.figures.names import text_width
from gnviz.support.wording import counted

_LONGEST_STEP = 230  # pixels from a node to the next, so that a tiny graph is not blown up
_LOWEST = 150


def drawn(scene: GraphScene, page: complex) -> Drawing:
    """As wide as the page, and no higher than the graph needs."""
    marks = scene.marks
    small = scene.graph.size <= MOST_NAMED_ARCS
    font = 14 if scene.graph.size <= 12 else 11 if small else 9
    widest = max(map(text_width, marks.node_labels)) * font
    margin = complex(min(max(widest + 24, 80), 12 * font), 52) if small else 24 + 20j
    nodes = fitted(marks.places, page, margin, _LONGEST_STEP)
    bulge = 1.6 * font * (marks.strokes.lanes.max(initial=1) - 1) * (scene.graph.size <= 12)
    height = min(max(np.ptp(nodes.imag) + 2 * margin.imag + bulge, _LOWEST), page.imag)
    return Drawing(marks, nodes + 0.5j * (height - page.imag), complex(page.real, height), font)


def caption(scene: GraphScene, drawing: Drawing) -> str:
    sentences = ["Nodes are rows, and arcs are columns.", scene.convention(), *scene.omissions()]
    if (singletons := len(scene.graph.singletons.columns)) and not drawing.detailed:
        sentences.append(f"Too small to draw: {counted(singletons, 'column')} with one end.")
    if any(drawing.unnamed()):
        sentences.append("Names are given where there is room.")
    return " ".join(sentences)
