"""Who wins, on times that are made up."""

import numpy as np
import pytest

import gnviz
from gnviz.api.racing import Race
from gnviz.racing.methods import TITLES, Lap
from gnviz.racing.running import compared, repeats

MODEL = gnviz.analyze(np.eye(2)).model
SLOW = [9.0]


def laps(times, iterations):
    return [t if isinstance(t, Lap) else Lap("optimal", t, iterations, 7.0) for t in times]


def race(default, network, interior=SLOW, dual=None, stopped=False):
    every = laps(default, 10), laps(dual or default, 10), laps(interior, 3), laps(network, 8)
    return Race(MODEL, 10.0, compared(dict(zip(TITLES, every, strict=True))), "", stopped)


@pytest.mark.parametrize(
    ("held", "winner", "words"),
    [
        (race([1, 1.1, 1.2], [0.5, 0.55, 0.6]), "network-first", "Yes: network first takes 0.55 s"),
        (race([1, 1.1, 1.2], [0.5, 0.55, 1.05]), "default", "too small a gain to tell from noise"),
        (race([1, 1, 1], [0.95, 0.95, 0.95]), "default", "Keep what you have"),
        (race([0.004] * 5, [0.001] * 5), "default", "Keep what you have"),
        (race([8], [6.5]), "default", "Keep what you have"),
        (race([8], [4]), "network-first", "2.0 times as fast"),
        (race([8], [4], dual=[4.2]), "default", "Keep what you have"),
        (race([8], SLOW, dual=[2]), "default", "Keep what you have"),
        (race([8], [4], [1]), "interior-point", "Yes, but interior point is fastest"),
        (race([8], [8], [1]), "interior-point", "No, but interior point is fastest"),
        (race([Lap("time limit", 10)], [3]), "network-first", "default did not finish in 10 s"),
        (race([Lap("time limit", 10)], [9.5]), None, "No verdict: the default did not finish"),
        (race([Lap("solver error", 1)], [3]), "network-first", "default failed"),
        (race([8], [Lap("optimal", 1, 8, 7.001)]), "default", "reached another answer"),
        (race([8], [1, Lap("infeasible", 1)]), "default", "reached another answer"),
        (race([8], [Lap("optimal", 1, 8, 7 + 1e-9)]), "network-first", "Yes"),
        (race([Lap("infeasible", 1)], [3]), "network-first", "default reached another answer"),
        (race([8], [Lap("stopped", 1)], stopped=True), "default", "network first was stopped"),
    ],
)
def test_a_winner_needs_the_same_answer_and_a_gain_beyond_the_noise(held, winner, words):
    assert held.winner == winner and words in held.verdict
    assert held.summary() and held.figure().data


def test_only_short_runs_are_repeated_and_in_turns():
    first = {"a": laps([0.1], 1), "b": laps([2.5], 1), "c": laps([7], 1), "d": [Lap("infeasible")]}
    assert repeats(first, 60) == [("a", 1), ("b", 1), ("a", 2), ("b", 2), ("a", 3), ("a", 4)]
    assert repeats(first, 0.25) == [("a", 1), ("a", 2)]
