"""The paper's algorithms against plain versions and brute force."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from gnviz.core.heuristics import HEURISTICS
from gnviz.core.pattern import Pattern
from gnviz.core.row_groups import group_rows
from gnviz.support import jit
from tests import plain

EDGES = [np.ones(shape, dtype=int) for shape in [(0, 0), (0, 3), (3, 0), (6, 1), (4, 3), (7, 7)]]


def with_edges(test):
    for matrix in EDGES:
        test = example(a=matrix)(test)
    return test


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("method", HEURISTICS)
@with_edges
@given(a=plain.patterns(14, 12))
def test_analysis_equals_the_plain_algorithms(a, method, compiled):
    with jit.compiling(compiled):
        analysis = gnviz.analyze(a, method)
    found, (rows, added_back) = analysis.to_dict(), plain.heuristic(a, method)
    assert (found["gn_rows"]["rows"], found["gn_rows"]["added_back"]) == (rows, added_back)
    assert found["gnrc"]["trajectory"] == plain.trajectory(a, rows)
    assert found["gn_columns"]["size"] == (a.sum(axis=0) <= 2).sum()
    assert analysis.components.sizes.tolist() == plain.component_sizes(a, rows)
    assert found["components"]["null_columns"] == (plain.load(a, rows) == 0).sum()
    assert found["components"]["singleton_columns"] == (plain.load(a, rows) == 1).sum()
    bounds = [found["bounds"][key] for key in ("ubr", "dobson", "ubrc")]
    assert bounds == [plain.ubr(a), plain.dobson_bound(a), plain.ubrc(a)]


@pytest.mark.parametrize("method", HEURISTICS)
@with_edges
@given(a=plain.patterns())
def test_results_and_bounds_hold_against_brute_force(a, method):
    analysis = gnviz.analyze(a, method, lp_bounds=method == "greedy")
    network, best, bounds, walk = (
        analysis.gn_rows,
        analysis.gnrc,
        analysis.bounds,
        analysis.trajectory,
    )
    assert plain.is_network(a, network.rows) and plain.is_maximal(a, network.rows)
    assert plain.is_network(a, best.rows, best.columns)
    row_bounds = [bounds.ubr, bounds.dobson, bounds.quick_gn_rows, bounds.lp_gn_rows]
    both_bounds = [bounds.ubrc, bounds.quick_gnrc, bounds.lp_gnrc]
    assert plain.most_rows(a) <= network.upper_bound == min(b for b in row_bounds if b is not None)
    assert (
        plain.most_rows_and_columns(a)
        <= best.upper_bound
        == min(b for b in both_bounds if b is not None)
    )
    for point, size in enumerate(walk.points.tolist()):
        rows, columns = np.flatnonzero(walk.rows_at(point)), np.flatnonzero(walk.columns_at(point))
        assert plain.is_network(a, rows, columns) and [len(rows), len(columns)] == size
    assert [len(best.rows), len(best.columns)] == max(walk.points.tolist(), key=sum)


@given(seed=st.integers(0, 10**6))
def test_rows_grouped_by_long_columns_are_deleted_in_the_plain_order(seed):
    random = np.random.default_rng(seed)
    a = np.hstack([random.random((60, 3)) < 0.7, random.random((60, 15)) < 0.08]).astype(int)
    assert group_rows(Pattern.of(sparse.csr_array(a)), share_long_columns=True).is_long.any()
    assert gnviz.gn_rows(a).rows.tolist() == plain.heuristic(a, "senju-toyoda")[0]


@given(a=plain.patterns())
def test_stored_zeros_are_no_nonzeros_and_stay_in_the_input(a):
    stored = sparse.csr_array(np.ones(a.shape))
    stored.data[:] = a.ravel()
    assert gnviz.analyze(stored).to_dict() == gnviz.analyze(a).to_dict()
    assert stored.data.tolist() == a.ravel().tolist()


def test_gnrc_as_printed_would_miss_the_maximum():
    a = np.array([list(map(int, row)) for row in ("1111", "1101", "1010", "1010", "1011", "1110")])
    analysis = gnviz.analyze(a)
    assert analysis.trajectory.points.tolist() == [[2, 4], [3, 3], [5, 2], [6, 0]]
    assert plain.trajectory_as_printed(a, analysis.gn_rows.rows) == [[2, 4], [3, 3], [6, 0]]


def test_ubrc_as_printed_would_be_false():
    a = np.ones((6, 1), dtype=int)
    assert plain.ubrc(a, retire=False) == 5
    assert gnviz.analyze(a).bounds.ubrc == plain.most_rows_and_columns(a) == 6
