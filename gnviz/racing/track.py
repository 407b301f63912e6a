"""Time runs of HiGHS one after another, as a task of `worker.run`.

It sends "start" before each run, "pulse" with the step and the CPU seconds during it, and then
"lap" with its Lap.
"""

import threading
import time
from collections.abc import Callable
from typing import Any

from gnviz.optimize.highs_worker import Message
from gnviz.racing.methods import NETWORK_FIRST, OPTIONS, Lap
from gnviz.racing.solver import OutOfTime, Relaxation, Stopwatch

_PULSE_SECONDS = 0.2
_STATUSES = {
    "kOptimal": "optimal",
    "kInfeasible": "infeasible",
    "kUnbounded": "unbounded",
    "kUnboundedOrInfeasible": "unbounded or infeasible",
}
Send = Callable[[Message], object]


def run_all(
    send: Send,
    stopped: Callable[[], bool],
    relaxation: Relaxation,
    plan: list[tuple[str, int]],
    limit: float,
    compiled: bool,
) -> None:
    """The `plan` holds each run's method and random seed."""
    for method, seed in plan:
        solve: Callable[[Any, Stopwatch], None] = _solve
        if method == NETWORK_FIRST:
            from gnviz.racing.network_first import prepared

            solve = prepared(compiled, lambda stage: send(("stage", stage)))
        highs = relaxation.in_highs({"threads": 1, "random_seed": seed, **OPTIONS[method]})
        send(("start", None))
        send(("lap", _timed(solve, highs, limit, send) if highs else Lap("solver error")))


def _solve(highs: Any, watch: Stopwatch) -> None:
    with watch.step("solve"):
        watch.run(highs)


def _timed(solve: Callable[[Any, Stopwatch], None], highs: Any, limit: float, send: Send) -> Lap:
    watch, ended = Stopwatch(limit), threading.Event()

    def pulse() -> None:
        while not ended.wait(_PULSE_SECONDS):
            send(("pulse", (watch.step_name, time.process_time() - watch.started)))

    (thread := threading.Thread(target=pulse, daemon=True)).start()
    try:
        solve(highs, watch)
        status = _STATUSES.get(highs.getModelStatus().name, "solver error")
    except OutOfTime:
        status = "time limit"
    finally:
        ended.set()
        thread.join()
    objective = highs.getObjectiveValue() + 0.0 if status == "optimal" else None
    return Lap(status, sum(watch.steps.values()), watch.iterations, objective, watch.steps)
