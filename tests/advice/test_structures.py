from statistics import fmean

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

import gnviz
from gnviz.support import jit
from tests import corpus, plain
from tests.advice.definitions import check_structures


def strategies_of(model):
    advice = gnviz.advise(model, time_limit=0)
    strategies = advice.to_dict()["strategies"]
    check_structures(advice.model.matrix, strategies)
    return strategies


@given(plain.patterns(12, 12), st.integers(0, 2**32))
def test_each_structure_meets_its_definition(a, seed):
    values = np.random.default_rng(seed).choice([1, 1, 1, -1, -1, 2, -0.5], a.shape)
    assert len(strategies_of(a * values)["gn-rows"]["rows"]) == plain.most_rows(a)


def test_the_public_models_meet_the_definitions_and_near_the_optima():
    shares = {"gub": [], "network": []}
    for name in corpus.SMALL:
        with jit.compiling():
            strategies, entry = strategies_of(corpus.model(name)), corpus.reference()[name]
        for key, known in (("gub", "max_gub_rows"), ("network", "max_reflected_network_rows")):
            size, bound = entry.get(known, [0, 0])
            shares[key] += [len(strategies[key]["rows"]) / size] if size and size == bound else []
    assert all(max(values) == 1 and fmean(values) >= 0.99 for values in shares.values())


@settings(max_examples=20)
@given(st.integers(0, 2**32), st.integers(2, 60))
def test_a_disguised_pure_network_is_recovered_whole(seed, nodes):
    random = np.random.default_rng(seed)
    a = np.zeros((nodes, 3 * nodes))
    for arc in range(3 * nodes):
        a[random.choice(nodes, 2, replace=False), arc] = 1, -1
    negated = random.permutation(a * random.choice([-1, 1], (nodes, 1)))
    assert len(strategies_of(negated)["network"]["rows"]) == nodes
    scaled = negated * 10 ** random.uniform(-3, 3, (nodes, 1)) * random.uniform(-9, 9, 3 * nodes)
    assert len(strategies_of(scaled)["scaled-network"]["rows"]) == nodes
