import networkx as nx
import numpy as np
import pytest

import gnviz
from gnviz.inputs.samples import catalogue
from gnviz.models.model import build_model
from tests.insight.test_network import CHAIN


@pytest.fixture
def exported(tmp_path):
    def read_back(subject, **options):
        gnviz.export(subject, tmp_path / "network.graphml", **options)
        return nx.read_graphml(tmp_path / "network.graphml", force_multigraph=True)

    return read_back


def test_a_chain_has_its_names_gains_bounds_and_costs(exported, tmp_path):
    lines = ["Minimize", " obj: 3 make + 0.5 stock", "Subject To", *CHAIN]
    (tmp_path / "chain.lp").write_text("\n".join([*lines, "Bounds", " 1 <= stock <= 40", "End"]))
    graph = exported(tmp_path / "chain.lp")
    name = dict(graph.nodes(data="name"))
    arcs = {(name[u], name[v]): data for u, v, data in graph.edges(data=True)}
    path = ["(outside)", "plant", "dc1", "dc2", "customer"]
    assert set(arcs) == set(nx.utils.pairwise(path))
    stock = [arcs["dc1", "dc2"][key] for key in ("name", "gain", "lower", "upper", "cost")]
    assert stock == ["stock", 0.99, 1, 40, 0.5]
    assert graph.nodes["r3"]["lower"] == 10 and "upper" not in graph.nodes["r3"]


@pytest.mark.parametrize("name", catalogue())
def test_the_network_rows_can_be_rebuilt_from_the_file(exported, name):
    model = gnviz.sample(name)
    analysis = gnviz.analyze(model)
    graph, rows = exported(analysis), sorted(analysis.gn_rows.rows)
    assert [node for node in graph if node != "outside"] == [f"r{row}" for row in rows]
    rebuilt = np.zeros(model.matrix.shape)
    for source, target, key, data in graph.edges(keys=True, data=True):
        column = int(key[1:])
        assert (data["name"], data["cost"]) == (model.column_names[column], model.objective[column])
        assert ("gain" in data) == (data["kind"] == "arc")
        for node, entry in ((source, "source_entry"), (target, "target_entry")):
            if node != "outside":
                rebuilt[int(node[1:]), column] = data[entry]
    assert (rebuilt[rows] == model.matrix[rows].toarray()).all()


def test_side_columns_of_a_step_are_left_out(exported):
    a = np.column_stack((np.eye(6) - np.eye(6, k=1), np.ones(6)))
    graph = exported(a, step="best")
    assert len(graph) == 7 and {key for *_, key in graph.edges} == {f"c{k}" for k in range(6)}


def test_names_come_back_as_typed(exported):
    names = ['<a href="x">&', "é ]]>\x01"]
    graph = exported(build_model(np.array([[1.0], [-1.0]]), row_names=names))
    assert [name for _, name in graph.nodes(data="name")] == [names[0], "é ]]>\ufffd"]


def test_a_network_with_no_rows_is_an_empty_graph(exported):
    assert len(exported(gnviz.analyze(np.eye(2), force_out=[0, 1]))) == 0
