"""The whole network as GraphML, for Gephi, yEd, Cytoscape or NetworkX."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from gnviz.families import families_of
from gnviz.figures.scene import Scene
from gnviz.insight.network import Graph, network_graph
from gnviz.support.arrays import Floats, indices_of
from gnviz.support.wording import number

OUTSIDE = "outside"  # the node at the other end of the singleton columns
_KEYS = {
    "graph": {"name": "string", "maximize": "boolean"},
    "node": {"name": "string", "family": "string", "component": "int", "negated": "boolean"}
    | {"lower": "double", "upper": "double"},
    "edge": {"name": "string", "family": "string", "kind": "string", "integer": "boolean"}
    | dict.fromkeys(("gain", "source_entry", "target_entry", "lower", "upper", "cost"), "double"),
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})

Values = Iterable[str | None]  # None leaves an attribute out


def graphml(scene: Scene) -> bytes:
    """Every component, whatever its size. docs/graph.md lists the attributes."""
    selection, model = scene.selection, scene.selection.model
    graph = network_graph(model, indices_of(selection.rows), selection.columns)
    about = {"name": _texts([model.name]), "maximize": _truths([model.maximize])}
    keys = (
        f'<key id="{owner}_{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>\n'
        for owner, attributes in _KEYS.items()
        for name, kind in attributes.items()
    )
    lines = chain(
        ['<?xml version="1.0" encoding="UTF-8"?>\n'],
        ['<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'],
        keys,
        ['<graph edgedefault="directed">', *_data("graph", about), "\n"],
        _nodes(scene, graph),
        _edges(scene, graph),
        ["</graph>\n</graphml>\n"],
    )
    return b"".join(map(str.encode, lines))


def _nodes(scene: Scene, graph: Graph) -> Iterator[str]:
    model, rows = graph.model, graph.rows
    families = (scene.families or families_of(model)).rows
    attributes = {
        "name": _texts(model.row_names[row] for row in rows.tolist()),
        "family": _texts(families.names[k] for k in families.labels[rows].tolist()),
        "component": map(str, (scene.selection.components.of_row[rows] + 1).tolist()),
        "negated": _truths(graph.negated),
        "lower": _numbers(model.row_lower[rows]),
        "upper": _numbers(model.row_upper[rows]),
    }
    for row, data in zip(rows.tolist(), _data("node", attributes), strict=True):
        yield f'<node id="r{row}">{data}</node>\n'
    if len(graph.singletons.columns):
        yield f'<node id="{OUTSIDE}"><data key="node_name">({OUTSIDE})</data></node>\n'


def _edges(scene: Scene, graph: Graph) -> Iterator[str]:
    model, arcs, (singles, node, enters) = graph.model, graph.arcs, graph.singletons
    families = (scene.families or families_of(model)).columns
    columns = np.r_[arcs.columns, singles]
    rows = np.r_[graph.rows, -1]  # the last stands for the outside
    source = rows[np.r_[arcs.tail, np.where(enters, -1, node)]]
    target = rows[np.r_[arcs.head, np.where(enters, node, -1)]]

    def entries(ends: np.ndarray) -> Values:
        values, inside = np.full(len(ends), np.nan), ends >= 0
        if inside.any():
            values[inside] = model.matrix[ends[inside], columns[inside]]
        return _numbers(values)

    kinds = np.where(arcs.directed, "arc", "undirected").tolist() + ["singleton"] * len(singles)
    attributes = {
        "name": _texts(model.column_names[column] for column in columns.tolist()),
        "family": _texts(families.names[k] for k in families.labels[columns].tolist()),
        "kind": kinds,
        "integer": _truths(model.integer[columns]),
        "gain": _numbers(np.r_[arcs.gain, np.full(len(singles), np.nan)]),
        "source_entry": entries(source),
        "target_entry": entries(target),
        "lower": _numbers(model.column_lower[columns]),
        "upper": _numbers(model.column_upper[columns]),
        "cost": _numbers(model.objective[columns]),
    }
    ends = (
        (f"r{row}" if row >= 0 else OUTSIDE for row in end.tolist()) for end in (source, target)
    )
    for column, start, end, data in zip(columns, *ends, _data("edge", attributes), strict=True):
        yield f'<edge id="c{column}" source="{start}" target="{end}">{data}</edge>\n'


def _data(owner: str, attributes: dict[str, Values]) -> Iterator[str]:
    for values in zip(*attributes.values(), strict=True):
        yield "".join(
            f'<data key="{owner}_{name}">{value}</data>'
            for name, value in zip(attributes, values, strict=True)
            if value is not None
        )


def _texts(texts: Iterable[str]) -> Values:
    return (_NOT_IN_XML.sub("\ufffd", text).translate(_ESCAPES) for text in texts)


def _truths(values: Iterable[object]) -> Values:
    return ("true" if value else "false" for value in values)


def _numbers(values: Floats) -> Values:
    """Readers disagree on how to spell infinity, so an absent bound is left out."""
    pairs = zip(values.tolist(), np.isfinite(values).tolist(), strict=True)
    return (number(value) if finite else None for value, finite in pairs)
