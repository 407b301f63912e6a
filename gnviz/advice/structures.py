"""Find the row structures, each as large as a short search can make it."""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.advice.scaling import Scaled, grow_scaled_network
from gnviz.analysis.problem import Problem
from gnviz.core.addition import add_rows
from gnviz.core.heuristics import run_heuristic
from gnviz.core.pattern import Pattern
from gnviz.optimize.anneal import fill
from gnviz.optimize.control import Control
from gnviz.optimize.packing import Packing
from gnviz.optimize.solve import maximize
from gnviz.support import progress
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, ints, mask_of

SMALL_MODEL = 20_000  # nonzeros; the advice on a smaller model never waits for the compiler

# Each search gets a fixed amount of work and no deadline, so the advice repeats. That of a small
# model is little enough to interpret.
_SEARCH = Control(seconds=0.25, deadline=math.inf)
_SHORT_SEARCH = Control(seconds=0.008, deadline=math.inf)


class Found(NamedTuple):
    chosen: Bools
    scales: Floats | None = None


def find_structures(problem: Problem) -> dict[str, Found]:
    """Each narrower structure seeds the wider ones, so the sizes respect what contains what."""
    pattern, values = problem.pattern, problem.model.matrix.data
    search = _SHORT_SEARCH if pattern.nonzeros < SMALL_MODEL else _SEARCH
    progress.report("Finding the generalized network")
    starts = [problem.run(name).chosen for name in ("senju-toyoda", "dobson")]
    generalized = _largest(problem.rows_packing, starts, problem.ubr, search)
    progress.report("Finding GUB rows")
    gub = _largest(Packing.uniform(pattern, capacity=1), [generalized], pattern.m, search)
    progress.report("Finding pure and scaled networks")
    network = _reflected_network(problem.model.matrix, pattern, generalized, search)
    scaled = max(
        (
            grow_scaled_network(pattern, values, _led_by(pattern, seed))
            for seed in (network.chosen, generalized, gub)
        ),
        key=lambda found: np.count_nonzero(found.chosen),
    )
    progress.report("Finding the transshipment rows")
    gt = _largest(
        _transshipment(problem.model.matrix, pattern), [generalized, gub], problem.ubr, search
    )
    generalized = max((generalized, scaled.chosen, gt), key=np.count_nonzero).copy()
    generalized[add_rows(pattern, generalized, weigh_load=True)] = True
    return {
        "simple-bounds": Found(pattern.row_lengths == 1),
        "gub": Found(gub),
        "network": Found(*network),
        "scaled-network": Found(*scaled),
        "gt": Found(gt),
        "gn-rows": Found(generalized),
    }


def _led_by(pattern: Pattern, leaders: Bools) -> Ints:
    """All rows, the leaders before the others, and short before long."""
    return ints(np.lexsort((pattern.row_lengths, ~leaders)))


def _largest(packing: Packing, hints: list[Bools], bound: int, search: Control) -> Bools:
    """The `hints` need not be feasible."""
    pattern = packing.pattern
    starts = [fill(packing, _led_by(pattern, hint)) for hint in hints]
    nobody = np.zeros(pattern.m, dtype=np.bool_)
    return maximize(packing, nobody, starts, bound, search, exact=False, seed=0).chosen


def _transshipment(matrix: sparse.csr_array, pattern: Pattern) -> Packing:
    """Each column twice: room for two entries, and among them for one that is not +1."""
    both = Pattern.of(sparse.hstack([matrix != 0, _where(matrix, matrix.data != 1)], format="csr"))
    capacity = np.repeat(ints([2, 1]), pattern.n)
    return Packing.uniform(both, capacity=capacity)


def _where(matrix: sparse.csr_array, kept: Bools) -> sparse.csr_array:
    marks = sparse.csr_array((kept, matrix.indices, matrix.indptr), matrix.shape, copy=True)
    marks.eliminate_zeros()
    return marks


def _reflected_network(
    matrix: sparse.csr_array, pattern: Pattern, hint: Bools, search: Control
) -> Scaled:
    """Only rows of +1 and -1 qualify. Signs are first found greedily, then searched over.

    For the search each row stands twice, as written and negated, and each column has room for one
    +1 and one -1.
    """
    rows = indices_of(np.diff(_where(matrix, abs(matrix.data) != 1).indptr) == 0)
    unit = matrix[rows]
    own = Pattern.of(unit)

    def grown(leaders: Bools) -> Scaled:
        return grow_scaled_network(own, unit.data, _led_by(own, leaders))

    starts = [grown(hint[rows]), grown(run_heuristic(own, "senju-toyoda").chosen)]
    best = starts[0]
    if not best.chosen.all():
        plus, minus = _where(unit, unit.data > 0), _where(unit, unit.data < 0)
        once = sparse.eye_array(own.m, dtype=np.bool_, format="csr")
        both = sparse.block_array([[plus, minus, once], [minus, plus, once]], format="csr")
        signed = [np.append(s.chosen & (s.scales > 0), s.chosen & (s.scales < 0)) for s in starts]
        chosen = _largest(Packing.uniform(Pattern.of(both), capacity=1), signed, own.m, search)
        best = grown(chosen[: own.m] | chosen[own.m :])
    scales = np.ones(pattern.m)
    scales[rows] = best.scales
    return Scaled(mask_of(rows[best.chosen], pattern.m), scales)
