"""Each method, for GN_R and for GN_R,C, and the whole analysis that joins them."""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from numbers import Integral, Real

import numpy as np

from gnviz.analysis.problem import Problem
from gnviz.analysis.results import Bounds, Findings, RowSet, Submatrix
from gnviz.core.addition import add_rows
from gnviz.core.components import Components, find_components
from gnviz.core.gnrc import Trajectory
from gnviz.core.heuristics import HEURISTICS
from gnviz.optimize.control import Control
from gnviz.optimize.highs import lp_bound
from gnviz.optimize.packing import Packing
from gnviz.optimize.solve import maximize
from gnviz.support import progress
from gnviz.support.arrays import Bools, indices_of, mask_of
from gnviz.support.errors import InputError

DEFAULT_METHOD = "senju-toyoda"
TITLES = {
    "greedy": "Greedy",
    "toyoda": "Toyoda",
    "dobson": "Dobson",
    "senju-toyoda": "Senju & Toyoda",
    "search": "Local search",
    "exact": "Exact",
}


def _ignore(problem: str, best: int, bound: int) -> None:
    """The default listener."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    """`on_progress` hears "GN_R" or "GN_R,C", the best value and the bound, from any thread.

    `failures` collects what went wrong in HiGHS's process; the work goes on without it.
    """

    method: str = DEFAULT_METHOD
    time_limit: float = 10.0
    seed: int = 0
    lp_bounds: bool = False
    stop: threading.Event = field(default_factory=threading.Event)
    on_progress: Callable[[str, int, int], object] = _ignore
    failures: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.method not in TITLES:
            raise InputError(f"unknown method {self.method!r}; choose from {', '.join(TITLES)}")
        check_time_limit(self.time_limit)
        if not isinstance(self.seed, Integral) or self.seed < 0:
            raise InputError(f"the seed must be a whole number from 0 up, not {self.seed!r}")

    def control(self) -> Control:
        return replace(Control.lasting(self.time_limit, self.stop), failures=self.failures)


def check_time_limit(seconds: object) -> None:
    if not isinstance(seconds, Real) or math.isnan(seconds) or seconds < 0:
        raise InputError(f"the time limit must be a number of seconds from 0 up, not {seconds!r}")


def find_rows(problem: Problem, settings: Settings, control: Control) -> RowSet:
    if settings.method in HEURISTICS:
        run = problem.run(settings.method)
        return RowSet.of(problem, run.chosen, problem.quick_gn_rows, run.added_back)
    starts = [problem.opening(control.seconds)]
    for heuristic in ("dobson", "toyoda", "greedy"):
        if not control.over and max(map(problem.weight_of, starts)) < problem.ubr:
            starts.append(problem.run(heuristic).chosen)
    outcome = maximize(
        problem.rows_packing,
        problem.forced,
        starts,
        problem.ubr,
        replace(control, on_progress=partial(settings.on_progress, "GN_R")),
        exact=settings.method == "exact",
        seed=settings.seed,
    )
    chosen = outcome.chosen.copy()
    # A search that was cut off may have left room for more rows.
    more = add_rows(problem.allowed, chosen, weigh_load=True, weight=problem.allowed_weights)
    chosen[more] = True
    return RowSet.of(problem, chosen, outcome.bound)


def find_submatrix(
    problem: Problem, settings: Settings, control: Control, trajectory: Trajectory | None = None
) -> Submatrix:
    """`trajectory` is the one from the method's own GN_R set, if that is at hand."""
    if settings.method in HEURISTICS:
        trajectory = trajectory or problem.trajectory(problem.run(settings.method).chosen)
        return _submatrix(problem, trajectory.rows_at(trajectory.best), problem.quick_gnrc)
    walks = filter(None, [trajectory, problem.trajectory(problem.opening(control.seconds))])
    starts = [problem.narrowed(walk.rows_at(walk.best)) for walk in walks]
    n = problem.allowed.n
    outcome = maximize(
        problem.submatrix_packing,
        problem.forced,
        [*starts, np.ones(problem.allowed.m, dtype=np.bool_)],
        problem.ubrc - n,
        replace(
            control,
            on_progress=lambda best, bound: settings.on_progress("GN_R,C", n + best, n + bound),
        ),
        exact=settings.method == "exact",
        seed=settings.seed,
    )
    return _submatrix(problem, problem.whole(outcome.chosen), n + outcome.bound)


def _submatrix(problem: Problem, rows: Bools, bound: int) -> Submatrix:
    live = (problem.pattern.load(rows) <= 2) & problem.kept_columns
    return Submatrix(indices_of(rows), indices_of(live), bound)


def run_analysis(problem: Problem, settings: Settings) -> Findings:
    """GN_R gets at most half of the time, and GN_R,C the rest."""
    whole = settings.control()
    first_half = whole.share(0.5)
    progress.report("Working out the bounds")
    outline, *_ = problem.together(
        lambda: _outline_of_heuristic(problem, settings.method),
        lambda: problem.relaxed_gnrc,
        lambda: problem.relaxed_gn_rows,
        lambda: problem.dobson_bound,
        lambda: problem.ubrc,
        lambda: problem.ubr,
    )
    bounds = Bounds(
        *(problem.ubr, problem.dobson_bound, problem.ubrc, None, None),
        *(problem.quick_gn_rows, problem.quick_gnrc),
    )
    if settings.lp_bounds:
        bounds = replace(bounds, lp_gn_rows=_lp_bound(problem.rows_packing, settings, first_half))
    progress.report("Finding the network rows")
    network = find_rows(problem, settings, first_half)
    components, trajectory = outline or _outline(problem, mask_of(network.rows, problem.pattern.m))

    rest = replace(whole, seconds=first_half.seconds)
    if (
        settings.lp_bounds
        and (lp := _lp_bound(problem.submatrix_packing, settings, rest)) is not None
    ):
        bounds = replace(bounds, lp_gnrc=problem.allowed.n + lp)
    progress.report("Finding the largest submatrix")
    best = find_submatrix(problem, settings, rest, trajectory)
    found = (network, components, trajectory, best, bounds)
    failures = tuple(dict.fromkeys(settings.failures))
    return tightened(Findings(problem.model, settings.method, *found, failures, _problem=problem))


def _outline(problem: Problem, chosen: Bools) -> tuple[Components, Trajectory]:
    components = find_components(problem.pattern, chosen, problem.kept_columns)
    return components, problem.trajectory(problem.narrowed(chosen))


def _outline_of_heuristic(problem: Problem, method: str) -> tuple[Components, Trajectory] | None:
    """A heuristic needs no bound, and can run beside them. A search must wait."""
    if method not in HEURISTICS:
        return None
    return _outline(problem, problem.whole(problem.run(method).chosen))


def tightened(analysis: Findings, *others: Findings) -> Findings:
    """With the least bounds known to it or to other analyses of the same problem."""
    known = [analysis, *others]
    bounds = replace(
        analysis.bounds,
        lp_gn_rows=_least(*(one.bounds.lp_gn_rows for one in known)),
        lp_gnrc=_least(*(one.bounds.lp_gnrc for one in known)),
    )
    rows = _least(bounds.quick_gn_rows, bounds.dobson, *(one.gn_rows.upper_bound for one in known))
    both = min(bounds.quick_gnrc, *(one.gnrc.upper_bound for one in known))
    return replace(
        analysis,
        bounds=bounds,
        gn_rows=replace(analysis.gn_rows, upper_bound=_least(rows, bounds.lp_gn_rows) or 0),
        gnrc=replace(analysis.gnrc, upper_bound=_least(both, bounds.lp_gnrc) or 0),
    )


def _lp_bound(packing: Packing, settings: Settings, control: Control) -> int | None:
    progress.report("Solving an LP bound")
    return lp_bound(packing, control if settings.method in HEURISTICS else control.share(0.5))


def _least(*bounds: int | None) -> int | None:
    return min((bound for bound in bounds if bound is not None), default=None)
