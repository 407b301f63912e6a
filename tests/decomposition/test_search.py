import itertools
import json
import threading

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from gnviz.decomposition.anneal import anneal
from gnviz.decomposition.finding import Borders
from gnviz.decomposition.graph import BOTH, COLUMNS, ROWS, Graph
from gnviz.decomposition.partition import partitions, separator
from gnviz.decomposition.rejoin import rejoin
from gnviz.optimize.control import Control
from gnviz.support import jit
from tests import corpus
from tests.decomposition.definitions import blocks_of, patterns, planted, white_of

SIDES = st.sampled_from([ROWS, COLUMNS, BOTH])


def searched(model, seconds):
    """The work of so many seconds, however busy the machine is."""
    return Borders(model, Control(seconds, np.inf))


def split(graph, border):
    return np.flatnonzero(border[: graph.m]), np.flatnonzero(border[graph.m :])


@settings(max_examples=30)
@given(patterns(), st.sampled_from(["any", "rows", "columns"]))
def test_candidates_are_what_they_say(matrix, linking):
    found = gnviz.decompose(matrix, linking=linking)
    for form in found:
        rows, columns = form.linking_rows.tolist(), form.linking_columns.tolist()
        blocks = blocks_of(matrix, rows, columns)
        assert (rows, columns) == (sorted(set(rows)), sorted(set(columns)))
        assert not {"any": [], "rows": columns, "columns": rows}[linking]
        assert form.blocks == len(blocks)
        assert form.white == pytest.approx(white_of(matrix, rows, columns))
        kept = np.delete(np.delete(matrix, rows, 0), columns, 1)
        assert form.border == pytest.approx(1 - kept.size / matrix.size)
        for own_rows, own_columns in blocks:
            (number,) = set(form.block_of_row[list(own_rows)])
            block = matrix[list(own_rows)][:, list(own_columns)]
            assert set(np.flatnonzero(form.block_of_column == number)) == own_columns
            assert form.networks[number] == (block.sum(axis=0) <= 2).all()
            assert form.nonzeros[number] == block.sum()
        assert form.summary()
    for one, following in itertools.pairwise(found):
        assert one.white >= following.white and one.border > following.border
    json.dumps(found.to_dict(), allow_nan=False)


@settings(max_examples=25)
@given(patterns(most=7))
def test_the_whitest_with_linking_rows_against_brute_force(matrix):
    rows = range(len(matrix))
    borders = (b for size in range(len(matrix)) for b in itertools.combinations(rows, size))
    best = max(white_of(matrix, border, []) for border in borders)
    assert gnviz.decompose(matrix, linking="rows")[0].white == pytest.approx(best)


@given(patterns(), st.integers(0, 99))
def test_each_point_of_a_narrowing_has_the_white_that_it_claims(matrix, seed):
    graph, rng = Graph(sparse.csr_array(matrix)), np.random.default_rng(seed)
    with jit.compiling(False):
        path = rejoin(graph, rng.random(graph.nodes) < 0.6, 11.0, rng)
    for point, white in enumerate(path.white):
        assert white == pytest.approx(white_of(matrix, *split(graph, path.at(point))))


@given(patterns(), SIDES, st.integers(0, 99))
def test_cold_annealing_loses_nothing_and_keeps_to_its_side(matrix, sides, seed):
    graph, rng = Graph(sparse.csr_array(matrix)), np.random.default_rng(seed)
    start = (rng.random(graph.nodes) < 0.5) & graph.nodes_on(sides)
    with jit.compiling(False):
        border = anneal(graph, start, sides, 0.0, 0.0, 1000, rng)
    assert sides.allow(graph.sides_of(border))
    assert white_of(matrix, *split(graph, border)) >= white_of(matrix, *split(graph, start)) - 1e-12


def test_compiled_loops_give_what_interpreted_ones_do():
    graph = Graph(sparse.csr_array(planted(5, 8, 12, 4, 3)[0]))

    def borders(compiled):
        rng = np.random.default_rng(1)
        with jit.compiling(compiled):
            moved = anneal(graph, rng.random(graph.nodes) < 0.5, BOTH, 2.0, 0.3, 20_000, rng)
            return moved.tolist(), rejoin(graph, moved, 11.0, rng).order.tolist()

    assert borders(True) == borders(False)


@settings(max_examples=25)
@given(patterns(), SIDES)
def test_a_separator_parts_the_clusters(matrix, sides):
    graph = Graph(sparse.csr_array(matrix))
    for _, cluster in partitions(graph, sides, np.random.default_rng(0)):
        for rows, columns in blocks_of(matrix, *split(graph, separator(graph, cluster, sides))):
            staying = [graph.m + column for column in columns] if sides == ROWS else list(rows)
            assert len(set(cluster[staying])) <= 1


@pytest.mark.parametrize(("rows", "columns"), [(4, 0), (0, 4), (3, 3)])
def test_a_planted_form_is_found_though_no_length_or_name_betrays_it(rows, columns):
    matrix, linking_rows, linking_columns = planted(6, 12, 15, rows, columns)
    found = searched(gnviz.analyze(matrix).model, 1).candidates("any")
    borders = [(form.linking_rows.tolist(), form.linking_columns.tolist()) for form in found]
    assert (linking_rows.tolist(), linking_columns.tolist()) in borders


def test_commodities_are_even_networks_linked_by_one_family():
    found = gnviz.decompose(gnviz.sample("multicommodity"), linking="rows")
    assert "5 blocks behind a wide border of 36 linking rows" in found.verdict.sentence
    assert found[found.verdict.candidate].summary().splitlines()[1:] == [
        "36 rows link, of the family road (all 36).",
        "The blocks are even: each is 18 × 36 (rows × columns).",
        "Every block is a generalized network.",
    ]
    assert found[0].blocks_table().iloc[-1].tolist() == [5, 18, 36, 72, True]
    legend = [trace.name for trace in found[0].figure().data if trace.showlegend]
    assert legend[:2] == ["Network blocks (5)", "Linking rows (36)"]


@pytest.mark.parametrize(
    ("matrix", "kind", "blocks"),
    [
        (np.ones((6, 6)), "none", 1),
        (np.kron(np.eye(3), np.ones((3, 3))), "independent", 3),
        (np.pad(np.ones((3, 3)), (0, 6)), "none", 7),
        (np.zeros((2, 3)), "none", 2),
        (np.zeros((0, 3)), "none", 0),
        (np.zeros((3, 0)), "none", 3),
    ],
)
def test_verdicts_at_the_extremes(matrix, kind, blocks, tmp_path):
    found = gnviz.decompose(matrix)
    form = found[found.verdict.candidate]
    assert (found.verdict.kind, form.blocks, found.caveat) == (kind, blocks, "")
    assert form.figure().layout.images
    assert f"NBLOCKS\n{blocks}\n" in gnviz.export(form, tmp_path / "form.dec").files[0].read_text()


@pytest.mark.parametrize("name", ["netlib/scorpion", "netlib/ship04l", "miplib3/fiber"])
def test_level_with_gcg(name):
    best = searched(corpus.model(f"{name}.mps.gz"), 0.7).candidates("any")[0]
    assert best.white >= corpus.reference()[f"{name}.mps.gz"]["gcg_white"] - 0.01


def test_narrow_borders_are_offered_beside_the_whitest():
    whitest, *others = searched(corpus.netlib("ship04l"), 0.7).candidates("any")
    assert any(form.white > 0.7 and form.border < whitest.border / 5 for form in others)


def test_a_few_long_columns_are_offered_though_a_wider_border_is_whiter():
    hours = sparse.block_diag([sparse.eye(40) + sparse.eye(40, k=1)] * 5)
    capacities = np.column_stack([np.arange(200) % step == 0 for step in (1, 13)])
    found = searched(gnviz.analyze(sparse.hstack([hours, capacities])).model, 1).candidates("any")
    assert found[0].blocks > 5
    assert (5, [200, 201]) in [(form.blocks, form.linking_columns.tolist()) for form in found]


def test_a_search_cut_short_says_so():
    model, stop = gnviz.sample("multicommodity"), threading.Event()
    stop.set()
    assert "stopped" in Borders(model, Control.lasting(5, stop)).caveat
    found = gnviz.decompose(model, time_limit=0)
    assert "time limit" in found.caveat and [form.border for form in found] == [0]


@pytest.mark.parametrize("options", [{"time_limit": -1}, {"time_limit": "5"}, {"linking": "both"}])
def test_bad_options(options):
    with pytest.raises(gnviz.InputError, match=next(iter(options)).replace("_", " ")):
        gnviz.decompose(np.eye(2), **options)
