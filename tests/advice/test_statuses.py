"""A model is called infeasible or unbounded only if it is."""

import io
import json
import threading
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

import gnviz
from gnviz.advice import proofs
from gnviz.advice.basis import _outcome, _Run, solve_relaxation
from gnviz.advice.compare import compare_strategies
from gnviz.analysis.problem import Problem
from gnviz.optimize import highs, path_worker
from gnviz.optimize.control import Control
from tests import corpus

CHAIN = "a: x <= 1\nb: 1e-8 y - x <= 0\nc: 1e-8 z - y <= 0\nd: 1e-8 w - z <= 0"


def lp(rows, goal="Maximize\n x + y", rest=""):
    return gnviz.read(io.BytesIO(f"{goal}\nSubject To\n{rows}\n{rest}\nEnd".encode()))


@pytest.mark.parametrize(
    ("model", "status", "cause"),
    [
        (lp("a: x + y <= 1\nb: x + y >= 2"), "infeasible", "is infeasible"),
        (lp("a: x + y <= 1\nb: 0 x >= 2"), "infeasible", "is infeasible"),
        (lp("a: x + y <= 9", rest="Bounds\n 3 <= x <= 2"), "infeasible", "is infeasible"),
        (lp("a: x - y <= 1\nb: x + y >= 2"), "unbounded", "is unbounded"),
        (lp("a: 0 x <= 1"), "unbounded", "is unbounded"),
        (lp("a: 1e-10 x >= 1", "Minimize\n x"), "tiny coefficient", "row 'a' has 1e-10"),
        (lp("a: 1e-10 x + y <= 1"), "tiny coefficient", "in column 'x'"),
        (lp("a: 1e15 x + y <= 1"), "huge coefficient", "row 'a' has 1e+15"),
        (
            lp("a: x - y >= 0", "Minimize\n - x + [ 2 x ^ 2 ] / 2"),
            *("left out", "quadratic"),
        ),
        (
            lp("a: x + y <= 1", rest="Bounds\n 2 <= x <= 5\nSemi-continuous\n x"),
            *("left out", "semi-continuous"),
        ),
        (
            lp("a: z = 1 -> x + y <= 1\nb: z = 0 -> x + y >= 2\nc: x + y <= 5", rest="Binary\n z"),
            *("left out", "indicator"),
        ),
        (np.eye(2), "bare matrix", "bare matrix"),
    ],
)
def test_without_a_basis_the_status_names_the_cause(model, status, cause):
    found = json.loads(json.dumps(gnviz.advise(model, time_limit=100).to_dict()))
    assert found["basis"].pop("status").startswith(status)
    assert set(found["basis"].values()) == {None}
    assert (found["factorizations"], found["path"]) == (None, [])
    assert {strategy["kernel"] for strategy in found["strategies"].values()} == {None}
    assert cause in " ".join(found["recommendation"]["reasons"])


def test_an_optimum_of_the_linear_part_comes_with_a_warning():
    advice = gnviz.advise(lp("a: x + y <= 1", "Minimize\n - x + [ 2 x ^ 2 ] / 2"))
    assert advice.basis.status == "optimal" and "quadratic" in advice.summary()


def test_a_verdict_whose_proof_fails_is_not_passed_on():
    """Without presolve, HiGHS calls this chain unbounded. Its optimum is 1e24."""
    model, path = lp(CHAIN, "Maximize\n w"), _Run()
    assert gnviz.advise(model).basis.status == "optimal"
    path.news = {"status": "kUnbounded", "ray": np.array([1.0, 0, 0, 1e-8])}
    assert _outcome(model, _Run(), path, Control.lasting(9)).status == "numerical trouble"


def test_an_infeasible_model_on_which_the_dual_simplex_gives_up_is_still_proved_so():
    """The added row asks for 1% better than the optimum, which is -315.02."""
    model = corpus.netlib("boeing2")
    beyond = replace(
        model,
        matrix=sparse.vstack([model.matrix, sparse.csr_array([-model.objective])], format="csr"),
        row_lower=np.append(model.row_lower, 319.17),
        row_upper=np.append(model.row_upper, np.inf),
        row_names=[*model.row_names, "beyond"],
    )
    assert solve_relaxation(beyond, Control.lasting(100)).final.status == "infeasible"


def test_rays_are_checked_in_the_models_own_numbers():
    def rows(tiny):
        return lp(f"a: x + {tiny} y >= 2\nb: x <= 1")

    assert proofs.proves_infeasible(rows(0), np.array([1.0, -1]))
    assert not proofs.proves_infeasible(rows(1e-12), np.array([1.0, -1]))
    assert not proofs.proves_infeasible(rows(0), np.array([1.0, 1]))
    assert proofs.proves_unbounded(rows(1), np.array([1e-15, 1]))
    assert not proofs.proves_unbounded(rows(1), np.array([1.0, 1]))


def test_a_limit_of_0_skips_the_solve():
    advice = gnviz.advise(gnviz.sample("diet"), time_limit=0)
    assert (advice.basis.status, advice.measured) == ("time limit", ())


@pytest.mark.parametrize("status", ["time limit", "stopped"])
def test_a_solve_that_is_cut_short_still_has_bases(monkeypatch, status):
    """The solver is made to dawdle, so that the test does not depend on the machine's speed."""
    stop, halted, follow = threading.Event(), threading.Event(), path_worker.follow

    def partly(send, stopped, program):
        def relay(message):
            if message[0] == "basis" and not halted.is_set():
                send(message)
                if message[1][0] > 100:
                    halted.set()

        follow(relay, halted.is_set, program)

    def never_done(program, give_up):
        halted.wait(100)
        threading.Event().wait(0.5)
        if status == "stopped":
            stop.set()
        yield "status", "kTimeLimit"

    monkeypatch.setattr(path_worker, "follow", partly)
    monkeypatch.setattr(highs, "run", never_done)
    advice = compare_strategies(Problem(gnviz.sample("power-grid")), 100, stop)
    assert (advice.basis.status, advice.factorizations, len(advice.path)) == (status, None, 5)
    assert advice.recommendation.kind != "no basis" and "later ones may differ" in advice.summary()
