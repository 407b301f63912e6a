"""Each factual claim of a lesson, quoted from its text and checked against the core.

What a lesson says of all matrices is checked on all small cases, or on many.
"""

from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from scipy import sparse
from scipy.optimize import linprog

import gnviz
from gnviz.core.heuristics import HEURISTICS
from gnviz.core.weights import flow_weights
from gnviz.factor.peeling import peel
from gnviz.insight.network import network_graph
from gnviz.teaching.board import read_board
from gnviz.teaching.examples import DEFAULT_EXAMPLE, EXAMPLES
from gnviz.teaching.lessons import LESSONS
from gnviz.teaching.peeling import peeling_replay
from tests import plain


class Claims:
    def __init__(self, key):
        lesson = next(lesson for lesson in LESSONS if lesson.key == key)
        self.text = f"{lesson.text} {lesson.task}".replace("*", "")
        self.model = read_board(EXAMPLES[lesson.matrix].text)
        self.a = self.model.matrix.toarray()
        self.ones = (self.a != 0).astype(int)

    def __call__(self, quotation, holds):
        assert quotation in self.text
        assert holds, quotation

    def rows(self, names):
        return [list(self.model.row_names).index(name) for name in names.split()]

    def column(self, name):
        return self.a[:, list(self.model.column_names).index(name)]

    def networks(self, size):
        sets = combinations(range(len(self.a)), size)
        return [set(rows) for rows in sets if plain.is_network(self.a, rows)]


def test_every_lesson_is_checked():
    assert all(f"test_{lesson.key}" in globals() for lesson in LESSONS)


def test_the_default_example_has_flows_methods_that_differ_and_a_trade_that_pays():
    model = read_board(EXAMPLES[DEFAULT_EXAMPLE].text)
    found = gnviz.analyze(model)
    assert len({tuple(one.rows) for one in found.heuristics.values()}) == len(HEURISTICS)
    assert found.heuristics["greedy"].size < found.gn_rows.size
    graph = network_graph(model, found.gn_rows.rows)
    assert sorted(graph.arcs.gain.round(2)) == [0.7, 0.8, 0.9, 0.9, 0.9]
    assert found.trajectory.sizes[0] < found.trajectory.sizes[1] > found.trajectory.sizes[-1]


def test_network():
    says = Claims("network")
    places = says.rows("farm silo port mill")
    columns, tail, head, gain = (part[0] for part in network_graph(says.model, places).arcs)
    truck = says.model.column_names[columns], [tail, head], gain
    says("truck leaves the farm and 0.9 of it reaches the silo", truck == ("truck", [0, 1], 0.9))
    says("Pick the four places", gnviz.gn_rows(says.model).rows.tolist() == places)
    all_rows = gnviz.trace(says.model).steps[0]
    says("three columns become overfull", sum(load > 2 for load in all_rows.loads) == 3)


def test_problems():
    says = Claims("problems")
    found, (m, n) = gnviz.analyze(says.model, "exact"), says.a.shape
    says("at most two nonzeros, here 4", len(found.gn_columns) == 4)
    says("Many sets of rows are networks", len(says.networks(4)) > 10)
    says("here 5 rows", found.gn_rows.size == plain.most_rows(says.a) == 5)
    says("both give 14 rows + columns", m + len(found.gn_columns) == found.gn_rows.size + n == 14)
    says("The optimum is 16", found.gnrc.size == plain.most_rows_and_columns(says.a) == 16)


def test_greedy():
    says = Claims("greedy")
    greedy, lengths = gnviz.gn_rows(says.model, "greedy").rows.tolist(), says.ones.sum(axis=1)
    says("a and b are shortest", greedy == says.rows("a b") and lengths[1] < lengths[2:].min())
    says("they fill u and v", plain.load(says.a, greedy).tolist() == [2, 2, 0, 0, 0, 0])
    says("shut out the other four rows", plain.is_maximal(says.a, greedy) and len(says.a) == 6)
    says("w to z have only two rows each", all(says.column(name).sum() == 2 for name in "wxyz"))
    *steps, done = gnviz.trace(says.model, "senju-toyoda").steps
    deleted = [(step.action, step.chosen_rows) for step in steps]
    says("deletes a and b", deleted == [("delete", [0]), ("delete", [1])])
    says("keeps four rows", len(done.rows) == 4)
    says("half the size of the largest", 2 * len(greedy) == plain.most_rows(says.a))


def test_trade():
    says = Claims("trade")
    limits, walk = set(range(5)), gnviz.analyze(says.model).trajectory
    says("build, is in all five limit rows", set(np.flatnonzero(says.column("build"))) == limits)
    says("only two of them", not any(rows <= limits for rows in says.networks(3)))
    says(
        "costs one column and lets in three rows", np.diff(walk.points.T)[:, 0].tolist() == [3, -1]
    )
    says("Dropping build", np.flatnonzero(~walk.columns_at(1)).tolist() == [5])
    says("until every row is in", walk.points[-1, 0] == len(says.a))
    says("rise from 9 to 11, then fall to 7", walk.sizes.tolist() == [9, 11, 7])
    says("the best of them", gnviz.gn_submatrix(says.model).size == 11)


def test_bound():
    says = Claims("bound")
    replay = gnviz.trace(says.model, "ubr")
    groups = [(step.chosen_rows, step.chosen_column) for step in replay.steps[:-1]]
    says("groups that each crowd into one column", all(says.a[group].all() for group in groups))
    says("The bound is 4", replay.result == 4)
    says("the four rows that Senju & Toyoda finds", gnviz.gn_rows(says.model).size == 4)
    says("cannot be beaten", not says.networks(5))


def test_program():
    says = Claims("program")
    bounds = gnviz.analyze(says.model, lp_bounds=True).bounds
    relaxed = linprog(-np.ones(4), says.ones.T, np.full(4, 2), bounds=(0, 1))
    says("2/3 of each row fits, for 8/3 in all", relaxed.x == pytest.approx([2 / 3] * 4))
    says("add up to 3(a + b + c + d) ≤ 8", says.ones.sum(axis=1).tolist() == [3] * 4)
    says("rounds down to 2", bounds.lp_gn_rows == 2)
    says("UBR gives only 3", bounds.ubr == 3)
    says("Pick any two rows", len(says.networks(2)) == 6)
    says("a third one breaks", not says.networks(3))


def test_hard():
    says = Claims("hard")
    says("Here q = 2. Find 8 rows", gnviz.gn_rows(says.model, "exact").size == 8)
    triples = [np.isin(range(6), triple) for triple in combinations(range(6), 3)]
    for given_triples in list(combinations(triples, 3))[::19]:
        a = np.vstack([*given_triples, np.eye(6)])
        most, covers = (
            plain.most_rows(a),
            any((p ^ q).all() for p, q in combinations(given_triples, 2)),
        )
        says("holds all 3q single rows", plain.most_rows(a, always=range(3, 9)) == most)
        says("4q rows exactly when there is an exact cover", (most >= 8) == covers)


def test_flow():
    says = Claims("flow")
    places, flow = says.rows("farm silo mill"), gnviz.gn_rows(says.model, "exact", weights="flow")
    says("the largest network has 4", gnviz.gn_rows(says.model, "exact").size == 4)
    says("giving up places", not any(rows >= {*places} for rows in says.networks(4)))
    says("rows with one nonzero", (says.ones[3:].sum(axis=1) == 1).all())
    lengths = np.array([1, 3, 3, 20])
    weights = flow_weights(lengths, np.array([True, False, True, False])).tolist()
    says("nonzeros less one, at most 8, and an equality earns twice", weights == [0, 2, 4, 8])
    says("Pick farm and the three max rows", {0, 3, 4, 5} in says.networks(4))
    says(
        "network of weight 10",
        (flow.rows.tolist(), flow.weight, flow.optimal) == (places, 10, True),
    )


def bases_of(a):
    squares = (a[:, list(columns)] for columns in combinations(range(a.shape[1]), len(a)))
    return [square for square in squares if abs(np.linalg.det(square)) > 1e-9]


def parts_of(basis):
    """The rows, the arcs and the columns with one end, of each connected part."""
    ends = [np.flatnonzero(column).tolist() for column in basis.T]
    graph = nx.MultiGraph([pair for pair in ends if len(pair) == 2])
    graph.add_nodes_from(range(len(basis)))
    return [
        (len(part), graph.subgraph(part).size(), sum(len(e) == 1 and e[0] in part for e in ends))
        for part in nx.connected_components(graph)
    ]


def test_tree():
    says = Claims("tree")
    network = read_board(EXAMPLES[DEFAULT_EXAMPLE].text).matrix.toarray()[5:]
    extras = {(arcs - (k - 1), loose) for b in bases_of(network) for k, arcs, loose in parts_of(b)}
    says(
        "either one with a single end, like buy, or an arc that closes", extras == {(0, 1), (1, 0)}
    )
    pure = [part for basis in bases_of(np.sign(network)) for part in parts_of(basis)]
    says("If all gains are 1, a cycle is singular", {arcs - k for k, arcs, _ in pure} == {-1})
    says("like buy", parts_of(says.a) == [(5, 4, 1)] and np.count_nonzero(says.column("buy")) == 1)
    _, *steps, done = peeling_replay(says.model).frames
    leaves = [step.scores[step.chosen_rows[0]] for step in steps]
    says("five equations are solved from the leaves in", leaves == [1] * 5 and not done.rows)
    values = {step.chosen_column: float(step.why.rpartition("= ")[2][:-1]) for step in steps}
    assert says.a @ [values[j] for j in range(5)] == pytest.approx(says.model.row_upper)


def fill_of(pattern, rows, columns):
    """None where a pivot would be zero."""
    left, fill = pattern != 0, 0
    for row, column in zip(rows, columns, strict=True):
        if not left[row, column]:
            return None
        touched = np.outer(left[:, column], left[row])
        fill += np.count_nonzero(touched & ~left)
        left = left | touched
        left[row] = left[:, column] = False
    return fill


def test_lu():
    says = Claims("lu")
    rows, columns = peel(says.model.matrix).nucleus
    nucleus = says.a[np.ix_(rows, columns)]
    says("the side row budget too", says.rows("budget")[0] not in rows)
    assert says.rows("budget")[0] not in gnviz.gn_rows(says.model).rows
    says("here a cycle of four rows", parts_of(nucleus) == [(4, 4, 0)] and nucleus.any(1).all())
    fills = {fill_of(nucleus, *order) for order in product(permutations(range(4)), repeat=2)}
    says("creates new nonzeros, in whatever order", min(fills - {None}) > 0)
    says("shrink to its cycle", peeling_replay(says.model).frames[-1].rows == rows.tolist())
    network = read_board(EXAMPLES[DEFAULT_EXAMPLE].text).matrix.toarray()[5:]
    for basis in bases_of(network):
        if all(loose for _, _, loose in parts_of(basis)):
            says("takes every tree whole", len(peel(sparse.csr_array(basis)).nucleus.rows) == 0)


@given(plain.patterns(7, 6).filter(lambda a: a.size))
def test_the_integer_program_is_gn_r_and_its_relaxation_a_bound(a):
    def most(whole):
        return -linprog(
            -np.ones(len(a)), a.T, [2] * a.shape[1], bounds=(0, 1), integrality=whole
        ).fun

    says = Claims("program")
    says("is GN_R exactly", round(most(whole=1)) == plain.most_rows(a))
    says("can only raise the maximum", most(whole=0) >= plain.most_rows(a) - 1e-9)
