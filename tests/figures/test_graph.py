import json
import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.textpath import TextPath
from scipy.spatial.distance import pdist

import gnviz
from gnviz.figures.graph import marks
from gnviz.figures.graph.canvas import canvas_data
from gnviz.figures.graph.layout import lay_out
from gnviz.figures.graph.scene import GraphScene
from gnviz.figures.graph.still import caption, drawn
from gnviz.figures.names import told_apart
from gnviz.inputs.samples import catalogue
from gnviz.insight import network
from gnviz.insight.network import network_graph
from gnviz.models.model import build_model
from gnviz.views.workspace import still_of
from tests.insight.test_network import networks

PAGE = complex(1100, 600)


def incidence(graph):
    return build_model(nx.incidence_matrix(graph, oriented=True))


def scene_of(model, **options):
    return GraphScene.of(still_of(gnviz.analyze(model, **options), picture="graph"))


def places_of(graph, families=None):
    return lay_out(network_graph(incidence(graph), range(len(graph))), families)


def crossings(graph, places):
    def side(a, b, c):
        return np.sign(((b - a).conjugate() * (c - a)).imag)

    at = dict(zip(graph, places, strict=True))
    pairs = (map(at.get, e + f) for e, f in combinations(graph.edges, 2) if len({*e, *f}) == 4)
    return sum(
        side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0
        for a, b, c, d in pairs
    )


@pytest.mark.parametrize(
    "graph",
    [nx.grid_2d_graph(9, 12), nx.path_graph(150), nx.cycle_graph(30), nx.star_graph(90)],
    ids=["grid", "chain", "ring", "star"],
)
def test_plain_shapes_are_laid_out_flat_and_wide_with_room_between_nodes(graph):
    places = places_of(graph)
    assert crossings(graph, places) == 0
    assert 0.9 < np.ptp(places.real) / np.ptp(places.imag) < 4
    assert pdist(np.column_stack((places.real, places.imag))).min() > 0.25
    assert (places == places_of(graph)).all()


def test_a_transportation_model_stands_in_stages():
    scene = scene_of(gnviz.sample("transshipment"))
    kinds = np.array([name.partition("[")[0] for name in scene.marks.node_names])
    x = [set(scene.marks.places.real[kinds == kind]) for kind in ("supply", "depot", "demand")]
    (supply,), (depot,), (demand,) = x
    assert supply < depot < demand


def test_copies_of_a_network_that_one_family_ties_together_lie_side_by_side():
    hours = nx.cartesian_product(nx.path_graph(3), nx.grid_2d_graph(6, 6))
    hours.remove_edges_from([(u, v) for u, v in hours.edges if u[0] != v[0] and u[1][0] % 3])
    places = places_of(hours, np.array([u[0] != v[0] for u, v in hours.edges], dtype=int))
    spans = sorted((sheet.min(), sheet.max()) for sheet in places.real.reshape(3, -1))
    assert spans[0][1] < spans[1][0] and spans[1][1] < spans[2][0]


@pytest.mark.parametrize("name", catalogue())
def test_labels_cover_neither_each_other_nor_a_node(name):
    drawing = drawn(scene_of(gnviz.sample(name), weights="flow"), PAGE)
    boxes = [(place, drawing.radius * (1 + 1j)) for place in drawing.nodes]
    assert len(drawing.labels) >= min(len(boxes), 15)
    for label in drawing.labels:
        text, size = label.text, label.size
        half = complex(np.ptp(TextPath((0, 0), text, size).vertices[:, 0]), size) / 2
        centre = label.anchor + {"left": 1, "center": 0, "right": -1}[label.align] * half.real
        assert half.real <= centre.real <= drawing.size.real - half.real
        for other, reach in boxes:
            apart, needed = centre - other, half + reach
            assert abs(apart.real) >= needed.real or abs(apart.imag) >= needed.imag, text
        boxes.append((centre, half))


def test_five_parallel_columns_are_five_named_arcs():
    model = build_model(np.array([[1.0] * 5, [-1, -1, -1, -1, -0.9999]]), column_names="abcde")
    drawing = drawn(scene_of(model), PAGE)
    names = {label.text for label in drawing.labels if label.kind == "arc"}
    assert names == {"a", "b", "c", "d", "e ×0.9999"}
    assert len(set(drawing.curves[:, 1].round())) == 5


@settings(max_examples=25)
@given(networks())
def test_every_column_of_a_component_has_a_mark(a):
    scene = scene_of(build_model(a))
    data = canvas_data(scene)
    titles = " ".join(data["strokes"]["title"] + data["stubs"]["title"])
    more = sum(map(int, re.findall(r"and (\d+) more", titles)))
    assert len(set(re.findall(r"C\d+", titles))) + more == a[scene.graph.rows].any(axis=0).sum()


def test_many_parallel_columns_are_counted_and_in_the_key():
    scene = scene_of(build_model(np.array([[1.0] * 12, [-1.0] * 12])))
    assert scene.marks.stroke_labels == ["12 arcs"]
    assert "over 8 parallel columns" in [entry.label for entry in scene.marks.key()]


def test_what_is_not_drawn_is_stated(monkeypatch):
    monkeypatch.setattr(network, "MOST_NODES", 10)
    monkeypatch.setattr(marks, "MOST_STROKES", 40)
    scene = scene_of(incidence(nx.complete_graph(12)))
    assert scene.size == "10 of 12 rows, and 45 arcs"
    text = caption(scene, drawn(scene, PAGE))
    for said in ("rows nearest to R1", "20 arcs to rows beyond this part", "the 5 longest arcs"):
        assert said in text


def test_an_arc_with_no_direction_is_dashed_and_has_no_gain():
    scene = scene_of(build_model(np.array([[1, 0, 2], [1, 1, 0], [0, 1, 1]])))
    strokes = canvas_data(scene)["strokes"]
    (odd,) = np.flatnonzero(np.array(strokes["directed"]) == 0)
    assert strokes["title"][odd].endswith("no direction") and "×" not in strokes["label"][odd]
    assert "Dashed: 1 arc" in scene.convention()


def test_rows_written_as_in_minus_out_are_not_called_negated():
    scene = scene_of(gnviz.sample("water-supply"), weights="flow")
    town = next(k for k, name in enumerate(scene.marks.node_names) if "town_balance" in name)
    assert scene.node_facts()[town].startswith("in − out")
    assert "enters the row where it is positive" in scene.convention()


def test_each_family_has_a_colour_of_its_own_and_a_count():
    scene = scene_of(gnviz.sample("transshipment"))
    key = dict(scene.marks.families)
    assert set(key) == {"demand (20)", "depot (6)", "supply (5)"} and len(set(key.values())) == 3
    for node, name in enumerate(scene.marks.node_names):
        assert (scene.marks.colour(node) == key["depot (6)"]) == name.startswith("depot")


@pytest.mark.parametrize("a", [[[1.0]], [[0.0]], [[1e-200], [-1e200]], [[1, 1], [1, -1]]])
def test_the_smallest_graphs_can_be_drawn(a):
    analysis = gnviz.analyze(np.array(a))
    assert json.dumps(canvas_data(scene_of(analysis.model)), allow_nan=False)
    assert analysis.figure(picture="graph").layout.annotations


def test_short_names_keep_what_tells_them_apart():
    names = [f"Bus_nodal_balance(2011-01-01 08:00,{end}" for end in ("Kiel)#20378", "Ulm)#20379")]
    assert told_apart(names, 22) == ["Bus…(…,Kiel)", "Bus…(…,Ulm)"]
    names = [f"flow_into_the_warehouse_{k}_during_the_whole_winter" for k in (7, 17)]
    assert told_apart(names, 22) == ["flow…7…", "flow…17…"]
    names = [f"c_e_StorageBlock_{kind}(pumped_hydro_3)_" for kind in ("balance", "losses")]
    heads = [name.partition("(")[0] for name in told_apart(names, 26)]
    assert heads == ["Storage…balance", "Storage…losses"]


@given(st.lists(st.text("ab1_(,)#c…", max_size=40), max_size=8, unique=True), st.integers(4, 22))
def test_short_names_differ_and_are_never_longer(names, width):
    short = told_apart(names, width)
    assert len(set(short)) == len(names)
    assert all(len(brief) <= len(name) for brief, name in zip(short, names, strict=True))


@pytest.mark.parametrize("kind", ["png", "pdf", "svg", "html"])
def test_the_graph_exports_as_a_picture_with_names_as_typed(tmp_path, kind):
    model = build_model(np.array([[1.0], [-0.5]]), row_names=["$a_$", "<b>"], column_names=["x&y"])
    gnviz.export(model, file := tmp_path / f"graph.{kind}", picture="graph")
    expected = {
        "png": [b"\x89PNG"],
        "pdf": [b"%PDF"],
        "svg": [b"$a_$", b"&lt;b&gt;", "x&amp;y ×0.5".encode(), b"2 rows and 1 arc"],
        "html": [b"&lt;b&gt;", b"2 rows and 1 arc"],
    }
    assert all(part in file.read_bytes() for part in expected[kind])


def test_a_network_with_no_rows_has_no_picture(tmp_path):
    empty = gnviz.analyze(np.eye(2), force_out=[0, 1])
    with pytest.raises(gnviz.InputError, match="no graph to draw"):
        gnviz.export(empty, tmp_path / "graph.png", picture="graph")
