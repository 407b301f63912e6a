from itertools import product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gnviz
from gnviz.inputs import as_model
from gnviz.insight import network
from gnviz.insight.explain import Item
from gnviz.insight.network import Focus, network_graph
from gnviz.insight.selection import Selection

CHAIN = [
    "plant: make - ship = 0",
    "dc1: ship - stock = 0",
    "dc2: 0.99 stock - deliver = 0",
    "customer: deliver >= 10",
]


@pytest.fixture
def graph_from(tmp_path):
    def read(rows, objective="Minimize\n obj:"):
        file = tmp_path / "model.lp"
        file.write_text("\n".join([objective, "Subject To", *rows, "End"]))
        return network_graph(gnviz.read(file), range(len(rows)))

    return read


def arrows(graph):
    names, (columns, tail, head, gain) = graph.model.row_names, graph.arcs
    return {
        graph.model.column_names[column]: (names[graph.rows[t]], names[graph.rows[h]], g)
        for column, t, h, g in zip(columns, tail, head, gain, strict=True)
    }


@pytest.mark.parametrize("rows", [CHAIN, CHAIN[::-1], [*CHAIN[:3], "customer: -deliver <= -10"]])
def test_a_supply_chain_flows_to_its_customer_however_it_is_written(graph_from, rows):
    graph = graph_from(rows)
    assert arrows(graph) == {
        "ship": ("plant", "dc1", 1),
        "stock": ("dc1", "dc2", 0.99),
        "deliver": ("dc2", "customer", 1),
    }
    assert graph.singletons.enters.tolist() == [True]
    assert {"senses", "losses"} <= set(graph.reasons)


@pytest.mark.parametrize(("supply", "demand"), [("<=", ">="), ("=", "="), ("<=", "=")])
def test_a_transportation_model_flows_from_its_plants(graph_from, supply, demand):
    rows = [f"city{j}: x0{j} + x1{j} {demand} 2" for j in range(5)]
    rows += [f"p{i}: {' + '.join(f'x{i}{j}' for j in range(5))} {supply} 5" for i in range(2)]
    if supply == "=":
        rows = rows[::-1]
    found = arrows(graph_from(rows))
    assert found == {f"x{i}{j}": (f"p{i}", f"city{j}", 1) for i in range(2) for j in range(5)}


@pytest.mark.parametrize("objective", ["Minimize\n obj: buy - sell", "Maximize\n obj: sell - buy"])
def test_flow_runs_from_what_is_bought_to_what_is_sold(graph_from, objective):
    graph = graph_from(["shop: move - sell = 0", "depot: move - buy = 0"], objective)
    assert arrows(graph) == {"move": ("depot", "shop", 1)} and graph.reasons == ("costs",)


def test_each_component_is_turned_by_itself(graph_from):
    graph = graph_from(["a: x >= 1", "b: x <= 2", "c: y <= 2", "d: y >= 1"])
    assert arrows(graph) == {"x": ("b", "a", 1), "y": ("c", "d", 1)}


def test_one_arc_of_an_odd_cycle_has_no_direction_and_no_gain():
    graph = network_graph(as_model(np.array([[1, 0, 2], [1, 1, 0], [0, 1, 1]])), range(3))
    assert graph.arcs.directed.sum() == 2 and (graph.arcs.gain[graph.arcs.directed] > 0).all()


@st.composite
def networks(draw):
    m = draw(st.integers(1, 7))
    ends = draw(st.lists(st.sets(st.integers(0, m - 1), max_size=3), min_size=1, max_size=12))
    a = np.zeros((m, len(ends)))
    for column, rows in enumerate(ends):
        for row in rows:
            a[row, column] = draw(st.sampled_from([1, -1, 2, -0.5]))
    return a


@given(networks())
def test_every_column_is_accounted_for_and_reads_as_the_negated_matrix_does(a):
    graph, load = network_graph(as_model(a), range(len(a))), (a != 0).sum(axis=0)
    signed = a * np.where(graph.negated, -1, 1)[:, None]
    assert graph.arcs.columns.tolist() == np.flatnonzero(load == 2).tolist()
    assert graph.singletons.columns.tolist() == np.flatnonzero(load == 1).tolist()
    for column, tail, head, gain in zip(*graph.arcs, strict=True):
        out, into = signed[tail, column], signed[head, column]
        assert out * into > 0 if np.isnan(gain) else (out > 0 and gain == -into / out > 0)
    for column, node, enters in zip(*graph.singletons, strict=True):
        assert enters == (signed[node, column] < 0)

    products = [
        np.where(a != 0, a * np.array(signs)[:, None], 1).prod(axis=0)[load == 2]
        for signs in product((1, -1), repeat=len(a))
    ]
    assert graph.arcs.directed.all() == any((found < 0).all() for found in products)
    _, tail, head, _ = graph.arcs
    opposed = nx.Graph(zip(tail[graph.arcs.directed], head[graph.arcs.directed], strict=True))
    for k in np.flatnonzero(~graph.arcs.directed):
        assert nx.has_path(opposed, tail[k], head[k])


def test_one_odd_arc_in_a_grid_is_the_only_one_without_a_direction():
    a = nx.incidence_matrix(nx.grid_2d_graph(9, 9), oriented=True).toarray()
    for column in (0, 70):
        odd = a.copy()
        odd[:, column] = abs(odd[:, column])
        assert (~network_graph(as_model(odd), range(81)).arcs.directed).sum() == 1


def test_a_large_component_gives_the_part_round_a_row(monkeypatch):
    monkeypatch.setattr(network, "MOST_NODES", 21)
    selection = Selection.at(gnviz.analyze(np.eye(200) - np.eye(200, k=1)), 0)
    graph = Focus.on(selection, [Item("row", 100)]).graph(selection)
    assert graph.rows.tolist() == list(range(90, 111)) and len(graph.arcs.columns) == 20
    assert graph.rows[graph.cut > 0].tolist() == [90, 110]


def test_no_rows_make_an_empty_graph():
    assert network_graph(as_model(np.eye(2)), []).size == 0
