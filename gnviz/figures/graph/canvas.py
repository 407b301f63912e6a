"""The graph as plain data for the app's canvas, whose `types.js` describes it."""

from typing import Any

import numpy as np

from gnviz.figures import colours
from gnviz.figures.graph.drawing import ALWAYS_NAMED_ARCS, MOST_NAMED_ARCS, spacing
from gnviz.figures.graph.scene import GraphScene
from gnviz.support.wording import printable


def canvas_data(scene: GraphScene) -> dict[str, Any]:
    marks, graph, families = scene.marks, scene.graph, scene.families.rows
    strokes, stubs = marks.strokes, marks.stubs
    present, family = np.unique(families.labels[graph.rows], return_inverse=True)
    return {
        "gap": min(spacing(marks.places), 1e3),
        "mostNamed": MOST_NAMED_ARCS,
        "alwaysNamed": ALWAYS_NAMED_ARCS,
        "arcColour": colours.SIDE_ROW,
        "markColour": colours.MARK,
        "families": [printable(families.names[k]) for k in present] * families.telling,
        "nodes": {
            "x": marks.places.real.round(3).tolist(),
            "y": marks.places.imag.round(3).tolist(),
            "row": graph.rows.tolist(),
            "name": list(map(printable, marks.node_names)),
            "label": marks.node_labels,
            "sense": scene.node_facts(),
            "colour": list(map(marks.colour, range(graph.size))),
            "family": family.tolist(),
            "cut": graph.cut.tolist(),
        },
        "strokes": {
            "column": graph.arcs.columns[strokes.arc].tolist(),
            "tail": strokes.tail.tolist(),
            "head": strokes.head.tolist(),
            "arcs": strokes.arcs.tolist(),
            "lane": strokes.lane.tolist(),
            "lanes": strokes.lanes.tolist(),
            "directed": strokes.directed.astype(int).tolist(),
            "faint": marks.faint.astype(int).tolist(),
            "label": marks.stroke_labels,
            "title": list(map(marks.stroke_title, range(len(strokes.arc)))),
        },
        "stubs": {
            "node": [stub.node for stub in stubs],
            "enters": [int(stub.enters) for stub in stubs],
            "angle": np.angle(marks.stub_directions).round(2).tolist(),
            "label": marks.stub_labels,
            "title": list(map(marks.stub_title, stubs)),
        },
        "key": [entry._asdict() for entry in marks.key()],
        "size": scene.size,
        "omissions": scene.omissions(),
        "convention": scene.convention(),
    }
