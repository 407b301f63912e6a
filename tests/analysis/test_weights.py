"""Weights and columns set aside, against plain versions and brute force."""

import json
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from gnviz.analysis.methods import Settings, find_rows
from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.cli import main
from gnviz.core.heuristics import HEURISTICS
from gnviz.inputs import as_model
from gnviz.inputs.samples import catalogue
from gnviz.optimize.control import Control
from gnviz.support import jit
from tests import corpus, plain

WATER = str(catalogue()["water-supply"].path)
POOLS = [range(17), [0, 1, 2], [3, 6, 9], [1, 5, 10**6], [1, 10**9, 10**9 + 1], range(10**12)]


@st.composite
def weighted(draw, most_rows=10, most_columns=9, pools=POOLS):
    a = draw(plain.patterns(most_rows, most_columns))
    pool, random = draw(st.sampled_from(pools)), np.random.default_rng(draw(st.integers(0, 2**32)))
    return a, np.array([pool[at] for at in random.integers(len(pool), size=len(a))], dtype=np.int64)


def heaviest(a, weights, always=(), never=()):
    chosen = plain.subsets(len(a), always, never)
    return int((chosen[(chosen @ a <= 2).all(axis=1)] @ weights).max())


def plain_heuristic(a, weights, method):
    def per_weight(penalties):
        return {i: Fraction(p, int(weights[i])) for i, p in penalties.items() if weights[i]}

    by_load, rows = "toyoda" in method, set()
    if method in ("dobson", "senju-toyoda"):
        rows = set(np.flatnonzero(weights).tolist())
        while any((rates := per_weight(plain.deletion_penalties(a, rows, by_load))).values()):
            rows.remove(max(rates, key=rates.get))
    while rates := per_weight(plain.addition_penalties(a, rows, by_load)):
        rows.add(min(rates, key=rates.get))
    return sorted(rows)


def plain_ubr(a, weights):
    rows, counted = set(np.flatnonzero(weights).tolist()), 0
    while plain.load(a, rows).max(initial=0) > 2:
        crowd = {i for i in rows if a[i, np.argmax(plain.load(a, rows))]}
        rows, counted = rows - crowd, counted + sum(sorted(weights[list(crowd)])[-2:])
    return counted + weights[list(rows)].sum()


@pytest.mark.parametrize("compiled", [False, True])
@given(case=weighted(14, 12))
def test_the_heuristics_and_ubr_equal_the_plain_ones(case, compiled):
    a, weights = case
    with jit.compiling(compiled):
        analysis = gnviz.analyze(a, weights=weights)
        found = analysis.heuristics
    for method in HEURISTICS:
        assert found[method].rows.tolist() == plain_heuristic(a, weights, method)
        assert found[method].weight == weights[found[method].rows].sum()
    assert (analysis.bounds.ubr, analysis.bounds.dobson) == (plain_ubr(a, weights), None)


@settings(max_examples=25)
@given(seed=st.integers(0, 10**6))
def test_rows_grouped_by_long_columns_are_deleted_in_the_plain_order(seed):
    random = np.random.default_rng(seed)
    a = np.hstack([random.random((90, 2)) < 0.8, random.random((90, 15)) < 0.06]).astype(int)
    weights = random.choice([1, 2, 7], len(a))
    found = gnviz.gn_rows(a, weights=weights)
    assert found.rows.tolist() == plain_heuristic(a, weights, "senju-toyoda")


def test_heavy_rows_stay_apart_beside_light_ones_in_a_large_model():
    a = sparse.block_diag([np.ones((4, 1)), sparse.eye_array(30_000)])
    weights = np.ones(a.shape[0], dtype=int)
    weights[:4] = [4 * 10**13, 10**13, 2 * 10**13, 3 * 10**13]
    for method in HEURISTICS:
        assert gnviz.gn_rows(a, method, weights=weights).rows[:3].tolist() == [0, 3, 4]


@settings(max_examples=150)
@given(weighted(), st.booleans())
def test_every_bound_holds_and_exact_proves_the_optimum(case, steer):
    a, weights = case
    always, never = ([0, 2], [1]) if steer and len(a) > 2 else ([], [])
    choices = {"weights": weights, "force_in": always, "force_out": never}
    best, quick = heaviest(a, weights, always, never), gnviz.analyze(a, lp_bounds=True, **choices)
    assert best <= quick.gn_rows.upper_bound <= quick.bounds.quick_gn_rows <= quick.bounds.ubr
    found = gnviz.gn_rows(a, "exact", time_limit=100, **choices)
    assert found.weight == found.upper_bound == weights[found.rows].sum() == best
    aside = {*never, *np.flatnonzero(weights == 0)} - set(always)
    for rows in (found.rows, quick.gn_rows.rows):
        assert plain.is_network(a, rows) and plain.is_maximal(a, rows, aside)
        assert set(rows) >= set(always) and not set(rows) & aside
    assert quick.gnrc.upper_bound >= plain.most_rows_and_columns(a, always, aside)


@given(weighted(13, 14, POOLS[:3]))
def test_search_finds_the_optimum(case):
    (a, weights), control = case, Control(0.02, deadline=float("inf"))
    problem = Problem(model := as_model(a), Steering.of(model, weights=weights))
    found = find_rows(problem, Settings(method="search"), control)
    assert found.weight == heaviest(a, weights) <= found.upper_bound
    assert plain.is_network(a, found.rows)


@given(plain.patterns(14, 12), st.sampled_from([1, 7]))
def test_equal_weights_choose_the_same_rows_as_none(a, weight):
    ours, papers = gnviz.analyze(a, weights=[weight] * len(a)), gnviz.analyze(a)
    for method, found in papers.heuristics.items():
        assert ours.heuristics[method].rows.tolist() == found.rows.tolist()
        assert ours.heuristics[method].weight == weight * found.weight == weight * found.size


@given(weighted())
def test_rows_of_weight_0_are_as_if_forced_out(case):
    a, weights = case
    zero = gnviz.analyze(a, weights=weights)
    out = gnviz.analyze(a, weights=np.maximum(weights, 1), force_out=np.flatnonzero(weights == 0))
    assert zero.weightless.tolist() == (weights == 0).tolist() and not out.weightless.any()
    for key in ("gn_rows", "gnrc", "bounds", "components"):
        assert zero.to_dict()[key] == out.to_dict()[key]


@given(plain.patterns(12, 10), st.sampled_from([None, "flow"]), st.integers(0, 2**10))
def test_columns_set_aside_are_as_if_deleted(a, weights, bits):
    aside = np.array([bits >> column & 1 for column in range(a.shape[1])], dtype=bool)
    ours = gnviz.analyze(a, weights=weights, drop_columns=np.flatnonzero(aside)).to_dict()
    theirs = gnviz.analyze(a[:, ~aside], weights=weights).to_dict()
    theirs["gnrc"]["columns"] = np.flatnonzero(~aside)[theirs["gnrc"]["columns"]].tolist()
    for key in ("gn_rows", "gn_columns", "gnrc", "bounds", "quick_bounds", "components"):
        assert ours[key] == theirs[key]
    assert ours["dropped_columns"] == np.flatnonzero(aside).tolist()


def test_the_flow_rule(tmp_path):
    long = " + ".join(f"v{k}" for k in range(12))
    rows = f"bound: x <= 1\nfix: x = 1\npair: x - y >= 0\nnode: x + y - z = 0\ntotal: {long} = 1"
    (tmp_path / "m.lp").write_text(f"Minimize\nx\nSubject To\n{rows}\nempty: 0 x = 0\nEnd\n")
    model = gnviz.read(tmp_path / "m.lp")
    assert gnviz.analyze(model, weights="flow").weights.tolist() == [0, 0, 1, 4, 16, 0]
    fewer = gnviz.analyze(model, weights="flow", drop_columns=["y", "v?"])
    assert fewer.weights.tolist() == [0, 0, 0, 2, 2, 0]


def test_columns_are_set_aside_by_name_family_or_pattern():
    grid = gnviz.sample("power-grid")
    built = tuple(j for j, name in enumerate(grid.column_names) if name.startswith("build["))
    for choice in ("build", "bu*", built, [grid.column_names[j] for j in built]):
        assert gnviz.analyze(grid, drop_columns=choice).steering.dropped_columns == built
    assert gnviz.gn_rows(grid, drop_columns="build").size > gnviz.gn_rows(grid).size
    for choice, message in (("bild*", "no column.*'bild\\*'"), (321, "index from 0 to 320")):
        with pytest.raises(gnviz.InputError, match=message):
            gnviz.analyze(grid, drop_columns=choice)


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ("flows", "must be \"flow\".*not 'flows'"),
        (3, "for each row, not 3"),
        ({"R1": 1}, "for each row, not"),
        ([1, 2], "3 rows, but 2 weights"),
        (np.ones((3, 1)), r"shape \(3, 1\)"),
        ([1, -2, 3], "is -2, but weights must be from 0 up"),
        (np.array([1, 2.5, 3]), "is 2.5, but weights must be whole"),
        ([1, np.nan, 3], "no number"),
        ([1, None, 3], "no number"),
        ([1, "2", 3], "no number"),
        ([[1], [2], [3]], "no number"),
        (pd.Series([1, None, 3], dtype="Int64"), "no number"),
        (np.array([True, False, True]), "use force_out"),
        ([1, np.inf, 3], "use force_in"),
        ([1, 10**400, 3], "10\\^15"),
        ([4 * 10**14] * 3, "10\\^15"),
    ],
)
def test_bad_weights_are_refused_with_the_cause(weights, message):
    with pytest.raises(gnviz.InputError, match=message):
        gnviz.gn_rows(np.ones((3, 1)), weights=weights)


def test_whole_numbers_are_taken_in_any_container():
    for weights in ((3, 1, 2), [3.0, 1, 2], np.uint8([3, 1, 2]), pd.Series([3, 1, 2])):
        found = gnviz.gn_rows(np.ones((3, 1)), weights=weights)
        assert repr(found) == "<RowSet: 2 rows of weight 5; proved optimal>"


def test_each_part_of_an_analysis_prints_as_one_line():
    analysis = gnviz.analyze(WATER)
    for part in (analysis.gn_rows, analysis.gnrc, analysis.components, analysis.trajectory):
        assert "\n" not in repr(part) and len(repr(part)) < 100


def test_the_command(capsys):
    words = ["analyze", WATER, "--weights", "flow", "--drop-columns", "build*"]
    assert main([*words, "--json"]) == 0
    expected = gnviz.analyze(WATER, weights="flow", drop_columns="build*")
    assert json.loads(capsys.readouterr().out) == expected.to_dict()
    main(words)
    out = " ".join(capsys.readouterr().out.split())
    assert f"Flow weight {expected.gn_rows.weight}; proved optimal" in out
    assert "Columns set aside 1: 'build_desalination'" in out and "Dobson bound" not in out


def test_the_flow_network_of_the_german_grid_is_its_balance_rows():
    model = gnviz.read(corpus.path("named-models/pypsa_scigrid.lp.gz"))
    most, flow = gnviz.analyze(model), gnviz.analyze(model, "exact", weights="flow", time_limit=200)
    assert most.bound_rows == most.gn_rows.size == 19_880
    assert all("_balance(" in model.row_names[row] for row in flow.gn_rows.rows)
    assert (flow.gn_rows.size, flow.gn_rows.optimal, flow.components.count) == (2492, True, 1)


def test_the_heuristic_and_a_short_search_on_the_public_models():
    shares = []
    for name in corpus.SMALL:
        best, bound = corpus.reference()[name].get("max_flow_weight", (0, np.inf))
        problem = Problem(corpus.model(name), Steering(weights="flow"))
        control = Control(0.03, deadline=float("inf"))
        quick, searched = (
            find_rows(problem, Settings(method=method), control)
            for method in ("senju-toyoda", "search")
        )
        assert quick.weight <= searched.weight <= bound, name
        assert min(quick.upper_bound, searched.upper_bound) >= best, name
        shares += [(quick.weight / best, searched.weight / best)] if 0 < best == bound else []
    assert (np.mean(shares, axis=0) >= [0.985, 0.999]).all()
