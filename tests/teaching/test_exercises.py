"""Each exercise against a plain recomputation."""

import numpy as np
import pytest

import gnviz
from gnviz.analysis.methods import TITLES
from gnviz.core.heuristics import HEURISTICS
from gnviz.teaching.exercises import MOST_EXERCISES, exercises
from tests import plain

DRAWN = [*exercises(12, 0), *exercises(9, 2**70)]


def of_kind(kind):
    return pytest.mark.parametrize("exercise", [one for one in DRAWN if one.kind == kind])


def cells(exercise):
    return exercise.model.matrix.toarray().astype(int)


def method_of(exercise):
    return next(name for name in HEURISTICS if exercise.start.why.startswith(TITLES[name]))


@of_kind("predict")
def test_a_prediction_has_one_answer_and_explains_every_other(exercise):
    a, method, rows = cells(exercise), method_of(exercise), exercise.start.rows
    deletes, weighted = HEURISTICS[method]
    penalties = (plain.deletion_penalties if deletes else plain.addition_penalties)(
        a, rows, weighted
    )
    best = (max if deletes else min)(penalties.values())
    assert [row for row in penalties if penalties[row] == best] == [exercise.target]
    assert rows in [step.rows for step in gnviz.trace(a, method).steps]
    assert not exercise.start.scores and not exercise.start.chosen_rows
    for row, reply in enumerate(exercise.replies):
        assert reply.startswith("Right") == (row == exercise.target)
        if row in penalties:
            assert f" {penalties[row]}" in reply
        else:
            assert ("already" if (row in rows) != deletes else "does not fit") in reply
    assert min(len(plain.heuristic(a, name)[0]) for name in HEURISTICS) < plain.most_rows(a)


@of_kind("rows")
def test_a_larger_network_exists_and_the_heuristic_missed_it(exercise):
    a = cells(exercise)
    assert exercise.start.rows == plain.heuristic(a, method_of(exercise))[0]
    assert len(exercise.start.rows) + 1 == exercise.target == plain.most_rows(a)
    assert plain.is_network(a, exercise.solution.rows)
    assert len(exercise.solution.rows) == exercise.target


@of_kind("trade")
def test_a_trade_pays_and_gnrc_misses_it(exercise):
    a, solution = cells(exercise), exercise.solution
    kept = np.setdiff1d(range(a.shape[1]), solution.dropped)
    assert plain.is_network(a, solution.rows, kept)
    assert len(solution.rows) + len(kept) == exercise.target == plain.most_rows_and_columns(a)
    assert plain.most_rows(a) + a.shape[1] < exercise.target
    reached = max(map(sum, plain.trajectory(a, exercise.start.rows)))
    assert reached < exercise.target and f"GNRC gets only {reached}" in exercise.start.why


def test_a_seed_keeps_its_exercises():
    """An answer sheet that is printed next year must fit the kit that was handed out today."""
    assert [one.solution.rows for one in exercises(3, 0)[1:]] == [
        [2, 4, 5, 6, 7],
        [0, 1, 2, 3, 4, 7],
    ]
    assert len({cells(one).tobytes() for one in DRAWN}) == len(DRAWN)
    with pytest.raises(gnviz.InputError, match=f"0 to {MOST_EXERCISES} exercises"):
        exercises(MOST_EXERCISES + 1, 0)
