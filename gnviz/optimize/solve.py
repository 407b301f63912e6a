"""The methods `search` and `exact`, and the quick bound, for any packing."""

import math
import threading
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from typing import NamedTuple

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.optimize.anneal import fill
from gnviz.optimize.control import Control
from gnviz.optimize.incumbent import Incumbent
from gnviz.optimize.packing import HARD, Packing, Parts
from gnviz.optimize.prove import prove
from gnviz.optimize.reduce import reduce
from gnviz.optimize.relaxation import relax
from gnviz.optimize.search import WORK_PER_SECOND, Search, compile_search
from gnviz.support import jit
from gnviz.support.arrays import Bools, indices_of, ints
from gnviz.support.parallel import cores

_QUICK_ROUNDS = 15
_MOST_ROUNDS = 150
_ROUND_SWEEPS = 4  # what a round of the relaxation costs
_OPENING_SWEEPS = 400  # of search, before HiGHS is called


class Outcome(NamedTuple):
    chosen: Bools
    value: int
    bound: int


def quick_bound(packing: Packing, forced: Bools) -> int:
    """A bound from the counting reductions and a short relaxation, in time linear in the size."""
    reduced = reduce(packing, forced)
    if reduced.packing.pattern.m == 0:
        return reduced.constant
    bounds = relax(reduced.packing, Parts.of(reduced.packing), _QUICK_ROUNDS).bounds
    return reduced.constant + int(bounds.sum())


def foresee_quick_bounds() -> None:
    """Interpreted, their sweeps take longer than the rest of an analysis, yet compile quickly."""
    packing = Packing.uniform(Pattern.from_rows(3, 1, ints([0, 1, 2, 3]), ints([0, 0, 0])))
    parts = Parts(1, ints([0, 0, 0]), ints([0]))
    jit.foresee(lambda: relax(packing, parts, 1))


def maximize(
    packing: Packing,
    forced: Bools,
    starts: list[Bools],
    bound: int,
    control: Control,
    *,
    exact: bool,
    seed: int,
) -> Outcome:
    """The best solution found and the least bound: never worse than the `starts` and `bound`."""
    value, start = max(((packing.value(s), s) for s in starts), key=lambda pair: pair[0])
    control.on_progress(value, bound)
    if value >= bound or control.over:
        return Outcome(start, value, bound)

    work = WORK_PER_SECOND * min(control.seconds, 1e6)
    reduced = reduce(
        packing, forced, dominance_work=int(min(work / 8, 1e8)), give_up=lambda: control.over
    )
    constant = reduced.constant
    incumbent = Incumbent(
        reduced.packing,
        bound - constant,
        lambda best, least: control.on_progress(max(value, constant + best), constant + least),
    )
    if not incumbent.proved:
        seeds = [fill(reduced.packing, indices_of(s[reduced.rows])) for s in starts]
        for candidate in seeds:
            incumbent.offer(candidate)
        _improve(incumbent, seeds, work, control, exact=exact, seed=seed)
    if constant + incumbent.value > value:
        value, start = constant + incumbent.value, reduced.lifted(incumbent.chosen)
    control.on_progress(value, constant + incumbent.bound)
    return Outcome(start, value, constant + incumbent.bound)


def _improve(
    incumbent: Incumbent,
    starts: list[Bools],
    work: float,
    control: Control,
    *,
    exact: bool,
    seed: int,
) -> None:
    def give_up() -> bool:
        return control.over or incumbent.proved

    packing = incumbent.packing
    sweep = packing.pattern.nonzeros + 4 * (packing.pattern.m + packing.pattern.n)
    rounds = int(np.clip(work / 4 / (_ROUND_SWEEPS * sweep), 4, _MOST_ROUNDS))
    # A short relaxation is often enough, and then the long one is spared.
    for length in sorted({min(_QUICK_ROUNDS, rounds), rounds}):
        if give_up():
            return
        relaxation = relax(packing, incumbent.parts, length, give_up)
        incumbent.tighten(relaxation.bounds)
        order = ints(np.argsort(-relaxation.fractions, kind="stable"))
        if (packing.price < HARD).any():
            order = order[relaxation.fractions[order] > 0.5]
        starts = [fill(packing, order), *starts]
        incumbent.offer(starts[0])
        work -= length * _ROUND_SWEEPS * sweep
    if give_up():
        return
    compile_search(incumbent)
    search = Search(incumbent, starts, seed)
    if not exact:
        search.run(work, cores(), lambda: control.over)
        return
    search.run(min(_OPENING_SWEEPS * sweep, work / 10), cores(), give_up)
    _race(incumbent, search, control)


def _race(incumbent: Incumbent, search: Search, control: Control) -> None:
    """HiGHS on one core and the search on the others, until they meet or time is up."""
    abandoned = threading.Event()

    def give_up() -> bool:
        return abandoned.is_set() or control.over or incumbent.proved

    with ThreadPoolExecutor(1) as pool:
        proof = pool.submit(copy_context().run, prove, incumbent, control, give_up)
        try:
            search.run(math.inf, max(cores() - 1, 1), give_up)
        finally:
            abandoned.set()
        proof.result()
