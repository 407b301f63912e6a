"""Each reduction and bound against brute force, on packings with any capacity, price and weight."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from gnviz.core.pattern import Pattern
from gnviz.optimize.control import Control
from gnviz.optimize.dominance import dominated_rows, merge_columns
from gnviz.optimize.highs import lp_bound
from gnviz.optimize.incumbent import Incumbent, crossover
from gnviz.optimize.packing import HARD, Packing, Parts
from gnviz.optimize.reduce import reduce
from gnviz.optimize.relaxation import relax
from gnviz.optimize.solve import quick_bound
from gnviz.support.arrays import ints
from tests import plain

many = settings(max_examples=600)


@st.composite
def packings(draw):
    a = draw(plain.patterns(10, 7))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    if a.size and draw(st.booleans()):  # repeated columns
        a = np.hstack([a, a[:, random.integers(a.shape[1], size=3)]])
    capacities, prices = (
        draw(st.sampled_from([[2], [1], [1, 2]])),
        draw(st.sampled_from([[HARD], [HARD], [1], [1, 2, HARD]])),
    )
    capacity, price = (ints(random.choice(values, a.shape[1])) for values in (capacities, prices))
    weights = [1]
    if prices == [HARD]:
        weights = draw(st.sampled_from([[1], [1, 2], [2, 4, 6], range(1, 17), [1, 3, 10**12]]))
    weight = random.choice(weights, len(a)).astype(np.int64)
    return Packing(Pattern.of(sparse.csr_array(a)), capacity, price, weight)


def values(packing, chosen):
    loads = chosen @ packing.pattern.ones().toarray()
    price = np.where(packing.price == HARD, 10**15, packing.price.astype(np.int64))
    return chosen @ packing.weight - (loads > packing.capacity) @ price


def optimum(packing, always=(), never=()):
    chosen = plain.subsets(packing.pattern.m, always, never)
    best = np.argmax(values(packing, chosen))
    return values(packing, chosen[best]), chosen[best].astype(bool)


@many
@given(packings(), st.sampled_from([0, 30, 10**6]), st.booleans())
def test_reducing_keeps_the_optimum(packing, work, force):
    forced = (np.arange(packing.pattern.m) == 1) & force
    expected, _ = optimum(packing, np.flatnonzero(forced))
    reduced = reduce(packing, forced, dominance_work=work)
    value, chosen = optimum(reduced.packing)
    assert reduced.constant + value == expected == values(packing, reduced.lifted(chosen) * 1)
    assert reduced.lifted(chosen)[forced].all()
    assert quick_bound(packing, forced) >= expected


@many
@given(packings())
def test_each_subset_rule_alone_keeps_the_optimum(packing):
    packing = reduce(packing, np.zeros(packing.pattern.m, bool)).packing
    expected, _ = optimum(packing)
    assert optimum(packing, never=np.flatnonzero(dominated_rows(packing, 10**6)))[0] == expected
    assert optimum(packing._replace(price=merge_columns(packing, 10**6)))[0] == expected


@given(packings(), st.sampled_from([1, 3, 40]))
def test_the_relaxation_bounds_each_part_however_far_it_got(packing, rounds):
    packing = reduce(packing, np.zeros(packing.pattern.m, bool)).packing
    parts, (value, chosen) = Parts.of(packing), optimum(packing)
    bounds = relax(packing, parts, rounds).bounds
    assert (bounds >= parts.values(packing, chosen)).all()
    assert value <= lp_bound(packing, Control.lasting(100))


@many
@given(packings(), st.integers(0, 2**32))
def test_a_crossover_is_no_worse_than_either_parent(packing, seed):
    chosen = plain.subsets(packing.pattern.m)
    first, second = np.random.default_rng(seed).choice(
        chosen[values(packing, chosen) > -HARD / 2], 2
    )
    child = crossover(packing, first.astype(bool), second.astype(bool))
    assert values(packing, child * 1) >= max(values(packing, first), values(packing, second))


def test_a_bound_is_rounded_down_to_what_the_weights_can_add_up_to():
    pattern = Pattern.of(sparse.csr_array(np.ones((4, 1))))
    packing = Packing.uniform(pattern, weight=np.array([8, 8, 16, 24]))
    incumbent = Incumbent(packing, 100, lambda best, bound: None)
    incumbent.tighten(47, 0)
    assert incumbent.bound == 40
