import json
import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import gnviz
from gnviz.advice.basis import Basis, Relaxation
from gnviz.advice.measure import Factorizations
from gnviz.advice.recommend import recommend
from gnviz.advice.results import TITLES
from gnviz.factor.costs import Cost
from gnviz.models.model import build_model
from gnviz.support import jit
from tests import corpus

FIGURES = {"stored", "factor_work", "solve_work", "residual"}


def advised(model):
    with jit.compiling():
        return gnviz.advise(model, time_limit=100)


def cost(size=50, stored=500, factor_work=2000, solve_work=1000):
    return Cost(np.arange(size), np.arange(size), stored, factor_work, solve_work, 0.0)


def judged(*bases):
    """Each basis gives the costs that differ from the LU's."""
    advice, lu = gnviz.advise(gnviz.sample("diet"), time_limit=0), cost()
    basis = Basis("optimal", np.arange(100), np.arange(100))
    measured = [Factorizations(basis, lu, dict.fromkeys(TITLES, lu) | costs) for costs in bases]
    rows = advice.model.matrix.shape[0]
    found = recommend(advice.strategies, measured, Relaxation(basis, (), True), rows)
    return replace(advice, path=tuple(measured), recommendation=found)


@pytest.mark.parametrize(
    ("bases", "strategy", "kind", "phrase"),
    [
        ([{"gt": cost(9, solve_work=900)}], "gt", "faster", "take 0.90 of"),
        ([{"gt": cost(9, solve_work=901)}], "none", "no gain", "takes 0.91 of"),
        ([{"gt": cost(9, solve_work=w)} for w in (1100, 800)], "none", "no gain", "takes 0.95"),
        ([{"gt": cost(9, 500, 21_000, 800)}], "gt", "faster", "take 0.80 of"),
        ([{"gt": cost(9, 500, 22_000, 800)}], "none", "too dear", "uses up the gain"),
        ([{"gt": cost(9, 100, solve_work=1200)}], "none", "storage", "saves storage only"),
        ([{"gt": None}, {"gt": cost(9, solve_work=1)}], "none", "no gain", "too dense"),
        ([dict.fromkeys(("gub", "gnrc"), cost(9, solve_work=500))], "gub", "faster", "GUB"),
        (
            [{"gub": cost(9, 500, 10**6, 100), "gnrc": cost(9, solve_work=850)}],
            *("gnrc", "faster", "take 0.85 of"),
        ),
    ],
)
def test_the_rule(bases, strategy, kind, phrase):
    advice = judged(*bases)
    found = advice.recommendation
    assert (found.strategy, found.kind) == (strategy, kind) and phrase in " ".join(found.reasons)
    if found.quoted != "lu":
        row = advice.table()[found.quoted]
        assert row["Factorization"] in found.reasons[0] and row["Solving"] in found.reasons[0]


def with_one_solution(a):
    b = a.sum(axis=1)
    return build_model(a, row_lower=b, row_upper=b, objective=1)


def test_a_structure_that_spares_the_lu_its_fill_is_recommended():
    """A cycle with chords and many side rows, which fill in as the LU eliminates its nodes."""
    random, nodes, sides = np.random.default_rng(0), 200, 70
    a, each = np.zeros((nodes + sides, nodes + sides)), np.arange(nodes)
    a[each, each], a[each, (each + 1) % nodes] = 1, -0.99
    for _ in range(14):
        a[nodes + random.integers(sides, size=nodes), each] = random.uniform(0.1, 1, nodes)
    a[nodes:, nodes:] = random.uniform(-1, 1, (sides, sides))
    a[random.integers(nodes, size=(2, sides)), nodes + np.arange(sides)] = 1
    advice = advised(with_one_solution(a))
    key = advice.recommendation.strategy
    assert advice.recommendation.kind == "faster" and len(advice.strategies[key].rows) >= nodes
    own, lu = (sum(at[way].solve_work for at in advice.measured) for way in (key, "lu"))
    assert own <= 0.9 * lu


def test_the_units_of_its_rows_earn_a_structure_no_credit():
    """An LU that did not scale would refuse the small entries as pivots, and fill in."""
    a, each = np.random.default_rng(0).uniform(-1, 1, (40, 40)), np.arange(30)
    a[each] = 0
    a[each, each] = a[each, 30 + each % 10] = 0.01
    assert advised(with_one_solution(a)).recommendation.strategy == "none"


@pytest.mark.parametrize(("name", "nucleus"), [("sctap3", 6), ("czprob", 6), ("fit2p", 20)])
def test_a_small_kernel_is_no_gain_where_peeling_does_as_well(name, nucleus):
    advice = advised(corpus.netlib(name))
    assert advice.least_kernel.kernel < 0.3 * advice.basis.binding_rows
    assert advice.factorizations["lu"].size <= 3 * nucleus
    assert advice.recommendation.strategy == "none"


@pytest.mark.parametrize("seconds", [0, 100])
def test_a_model_that_is_one_structure_needs_no_basis(seconds):
    found = gnviz.advise(gnviz.sample("transshipment"), time_limit=seconds).recommendation
    assert (found.strategy, found.kind) == ("network", "whole")


def test_nearly_all_rows_are_not_enough_without_a_basis():
    found = gnviz.advise(np.vstack([np.eye(40), np.eye(40), np.ones(40)]))
    assert len(found.strategies["gn-rows"].rows) == 80
    assert (found.recommendation.strategy, found.recommendation.kind) == ("none", "no basis")


def test_the_json():
    data = json.loads(json.dumps(advised(gnviz.sample("power-grid")).to_dict()))
    basis = data["basis"]
    assert len(basis["rows"]) == len(basis["columns"]) == basis["binding_rows"]
    assert len(data["path"]) == 5
    for at in (data["factorizations"], *data["path"]):
        assert at.pop("lu").keys() == FIGURES | {"nucleus"} and at.keys() == TITLES.keys()
        assert all(one.keys() == FIGURES | {"kernel"} for one in at.values())


def test_a_small_model_never_waits_for_the_compiler_and_gets_the_same_advice(tmp_path):
    """Numba is loaded, as it is once the app has shown a large model."""
    script = (
        "import json, gnviz; model = gnviz.sample('crew-cover');"
        "from gnviz.support.jit.builds import Build; Build.numba_loaded = True;"
        "print(json.dumps(gnviz.advise(model, time_limit=100).to_dict()))"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    run = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=True
    )
    assert not run.stderr
    cold, warm = json.loads(run.stdout), advised(gnviz.sample("crew-cover")).to_dict()
    assert all(cold[key] == warm[key] for key in ("strategies", "recommendation"))
