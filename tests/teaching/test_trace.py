"""Each replay against the core's result and a plain recomputation."""

import re

import numpy as np
import pytest
from hypothesis import given

import gnviz
from gnviz.core.heuristics import HEURISTICS
from gnviz.inputs import as_model
from gnviz.teaching.replays import replay_of
from gnviz.teaching.trace import ALGORITHMS
from tests import plain


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@given(a=plain.patterns(12, 10))
def test_a_replay_is_the_cores_own_run(a, algorithm):
    replay, weighted = gnviz.trace(a, algorithm), "toyoda" in algorithm
    for step, following in zip(replay.steps, [*replay.steps[1:], None], strict=True):
        assert step.loads == plain.load(a, step.rows).tolist()
        if following is None:
            break
        assert set(step.rows) ^ set(following.rows) == set(step.chosen_rows)
        assert f"R{step.chosen_rows[0] + 1}" in step.why
        shown = {row: penalty for row, penalty in enumerate(step.penalties) if penalty is not None}
        if algorithm == "gnrc":
            assert shown == plain.costs(a, step.rows)
        elif step.action == "delete":
            assert shown == plain.deletion_penalties(a, step.rows, weighted)
        elif step.action == "add":
            assert shown == plain.addition_penalties(a, step.rows, weighted)
        else:
            assert a[step.chosen_rows, step.chosen_column].all()
    analysis = gnviz.analyze(a)
    if algorithm in HEURISTICS:
        assert replay.steps[-1].rows == analysis.heuristics[algorithm].rows.tolist()
    results = {name: found.size for name, found in analysis.heuristics.items()}
    results |= {
        "gnrc": analysis.gnrc.size,
        "ubr": analysis.bounds.ubr,
        "ubrc": analysis.bounds.ubrc,
    }
    assert replay.result == results[algorithm]


def test_a_model_too_large_to_replay_is_refused():
    with pytest.raises(gnviz.InputError, match="at most 4,000,000"):
        gnviz.trace(np.zeros((2001, 1)))


@pytest.mark.parametrize("algorithm", ["toyoda", "senju-toyoda"])
@given(a=plain.patterns(10, 8))
def test_a_penalty_is_shown_as_its_sum(a, algorithm):
    for step in gnviz.trace(a, algorithm).steps[:-1]:
        row = step.chosen_rows[0]
        if a[row].any():
            terms, total = re.search(r" is ([-\d()+− ]+) = (\d+)\.$", step.why).groups()
            assert eval(terms.replace("−", "-")) == int(total) == step.penalties[row]


@given(plain.patterns(12, 10))
def test_unused_columns_are_a_reason_only_where_they_decide(a):
    for step in gnviz.trace(a, "gnrc").steps[:-1]:
        free = [row for row, cost in enumerate(step.penalties) if cost == 0]
        unused = {int(a[row] @ (np.array(step.loads) == 0)) for row in free}
        assert ("most columns of load 0" in step.why) == (len(unused) > 1)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@given(a=plain.patterns(10, 8).filter(lambda a: a.size))
def test_the_player_opens_on_the_untouched_matrix_and_then_shows_the_trace(a, algorithm):
    replay, traced = replay_of(as_model(a), algorithm), gnviz.trace(a, algorithm)
    first, last = replay.frames[0], replay.frames[-1]
    assert first.rows == list(range(len(a))) and first.loads == a.sum(axis=0).tolist()
    assert not (first.scores or first.chosen_rows or first.dropped)
    shown = replay.frames[replay.lead :][: len(traced.steps)]
    assert [(one.rows, one.loads) for one in shown] == [(s.rows, s.loads) for s in traced.steps]
    assert last.line == len(replay.listing) - 1
    if algorithm == "gnrc":
        best = gnviz.gn_submatrix(a)
        assert last.rows == best.rows.tolist()
        assert sorted({*range(a.shape[1])} - {*last.dropped}) == best.columns.tolist()
        points = {(rows, rows + n) for rows, n in plain.trajectory(a, traced.steps[0].rows)}
        assert points <= set(replay.trajectory)
