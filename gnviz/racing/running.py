"""Run each method once, then repeat the short ones to see how much their times vary."""

import threading
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing

import numpy as np

from gnviz.advice.basis import solve_relaxation
from gnviz.models import trust
from gnviz.models.model import Model
from gnviz.optimize import worker
from gnviz.optimize.control import Control
from gnviz.racing.methods import TITLES, Lap
from gnviz.racing.results import Outcome, Run
from gnviz.racing.solver import Relaxation
from gnviz.racing.track import run_all
from gnviz.support import progress

MOST_LAPS = 5
REPEAT_SECONDS = 6.0  # for each method
SMALLEST_COMPILED = 20_000  # nonzeros
_GRACE_SECONDS = 1.0  # for HiGHS to notice its limit, before its process is killed
_VERDICTS = ("infeasible", "unbounded", "unbounded or infeasible")

Plan = list[tuple[str, int]]


def run_race(
    model: Model,
    limit: float,
    stop: threading.Event | None = None,
    methods: Sequence[str] = tuple(TITLES),
) -> Outcome:
    """Once `stop` is set, the runs that have ended still count."""
    stop = stop or threading.Event()
    if refusal := _refusal(model):
        return Outcome(
            model, limit, {name: Run(refusal.status) for name in methods}, refusal.reason
        )
    laps: dict[str, list[Lap]] = defaultdict(list)
    for method, lap in _laps(model, [(method, 0) for method in methods], limit, stop):
        laps[method].append(lap)
    for method, lap in _laps(model, repeats(laps, limit), limit, stop):
        if lap.status != "stopped":
            laps[method].append(lap)
    runs = compared({name: laps[name] or [Lap("stopped")] for name in methods})
    doubt = trust.doubt(model, "optimal") if any(run.solved for run in runs.values()) else None
    reason = doubt.reason if doubt else ""
    if claims := [name for name, run in runs.items() if run.status in _VERDICTS]:
        status, reason = _checked(model, runs[claims[0]].status, Control.lasting(limit, stop))
        runs |= {name: runs[name].failing(status) for name in claims}
    return Outcome(model, limit, runs, reason, stop.is_set())


def _checked(model: Model, claim: str, control: Control) -> trust.Doubt:
    """HiGHS's word that there is no optimum stands only with a proof, as in the advice."""
    if doubt := trust.doubt(model, claim):
        return doubt
    final = solve_relaxation(model, control).final
    if final.status in ("optimal", "time limit", "stopped", "solver error"):
        return trust.Doubt("unproved", f"HiGHS called the LP relaxation {claim}, with no proof")
    return trust.Doubt(final.status, final.why)


def _refusal(model: Model) -> trust.Doubt | None:
    if model.matrix.shape[1] == 0 or not np.isfinite([model.row_lower, model.row_upper]).any():
        return trust.Doubt("bare matrix", "no row has both a column and a right-hand side")
    return trust.refusal(model)


def repeats(laps: dict[str, list[Lap]], limit: float) -> Plan:
    """In turns, so that a busy moment hits all alike, and each time with another seed."""
    budget = min(REPEAT_SECONDS, limit)
    return [
        (method, seed)
        for seed in range(1, MOST_LAPS)
        for method, (first,) in laps.items()
        if first.status == "optimal" and seed * first.seconds <= budget
    ]


def compared(laps: dict[str, list[Lap]]) -> dict[str, Run]:
    """The optimum that most methods reach is taken for right; of equals, the first."""
    optima = [first for first, *_ in laps.values() if first.status == "optimal"]
    usual = max(optima, key=lambda lap: sum(_agree(lap, other) for other in optima), default=None)
    runs = {name: Run.of(own) for name, own in laps.items()}
    for name, own in laps.items():
        answered = [lap for lap in own if lap.status in ("optimal", *_VERDICTS)]
        if usual and (wrong := [lap for lap in answered if not _agree(lap, usual)]):
            runs[name] = runs[name].failing("disagrees", wrong[0].objective)
        elif any(lap.status == "solver error" for lap in own):
            runs[name] = runs[name].failing("solver error")
    return runs


def _agree(lap: Lap, other: Lap) -> bool:
    if lap.objective is None or other.objective is None:
        return False
    return abs(lap.objective - other.objective) <= 1e-6 * max(1.0, abs(other.objective))


def _laps(
    model: Model, plan: Plan, limit: float, stop: threading.Event
) -> Iterator[tuple[str, Lap]]:
    """A run that overstays its limit or crashes takes its process along, and another goes on."""
    while plan and not stop.is_set():
        for lap in _in_one_process(model, plan, limit, stop):
            yield plan[0][0], lap
            plan = plan[1:]


def _in_one_process(model: Model, plan: Plan, limit: float, stop: threading.Event) -> Iterator[Lap]:
    """At least one lap."""
    done, spent, deadline = 0, 0.0, np.inf

    def give_up() -> bool:
        return stop.is_set() or time.monotonic() > deadline

    compiled = model.matrix.nnz >= SMALLEST_COMPILED
    news = worker.run(run_all, Relaxation.of(model), plan, limit, compiled, give_up=give_up)
    try:
        with closing(news):  # type: ignore[type-var]
            for kind, content in news:
                if kind == "lap":
                    done, spent, deadline = done + 1, 0.0, np.inf
                    yield content
                elif kind == "stage":
                    progress.report(content)
                elif kind == "start":
                    deadline = time.monotonic() + limit + _GRACE_SECONDS
                    progress.report(_stage(*plan[done], "solve", 0))
                else:
                    spent = content[1]
                    progress.report(_stage(*plan[done], *content))
    except worker.WorkerLost:
        if done < len(plan):
            yield Lap("solver error", spent)
        return
    if done < len(plan):
        yield Lap("stopped" if stop.is_set() else "time limit", spent)


def _stage(method: str, seed: int, step: str, seconds: float) -> str:
    which = f"run {list(TITLES).index(method) + 1} of {len(TITLES)}"
    doing = "" if step in ("solve", "") else f": {step}"
    spent = f", {seconds:.0f} s" if seconds >= 1 else ""
    return f"{TITLES[method]} ({f'repeat {seed}' if seed else which}){doing}{spent}"
