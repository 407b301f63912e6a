"""Linear and integer programs, packings among them, solved by HiGHS within a deadline.

HiGHS looks at its clock seldom on large or dense programs. Those run in a process that is killed
at the deadline; small ones, for which a process would cost more than the solve, run in a thread.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.optimize import worker
from gnviz.optimize.control import Control
from gnviz.optimize.packing import HARD, Packing
from gnviz.optimize.worker import Message
from gnviz.support.arrays import Bools, Floats, ints

Program = dict[str, Any]

LARGEST_IN_THREAD = 30_000  # nonzeros
_ALLOWANCE = 1e-6  # fit2d's LP gives 10503.999999999998 for an optimum of 10504
_RELATIVE_ALLOWANCE = 1e-13  # for sums of very large weights


def whole_bound(value: float) -> int:
    return math.floor(value + _ALLOWANCE + _RELATIVE_ALLOWANCE * abs(value))


def lp_bound(packing: Packing, control: Control) -> int | None:
    """The optimum of the LP relaxation, rounded down, or None if time ran out or HiGHS failed."""
    binding = ints(np.flatnonzero(packing.pattern.column_lengths > packing.capacity))
    if len(binding) == 0:
        return int(packing.weight.sum())
    packing = packing.restricted(np.arange(packing.pattern.m, dtype=np.int32), binding)
    options = {"solver": "ipm"} if packing.pattern.nonzeros > LARGEST_IN_THREAD else {}
    news = dict(
        solve(packing, None, options, control.remaining, lambda: control.over, control.failures)
    )
    return whole_bound(news["optimum"]) if "optimum" in news else None


def solve(
    packing: Packing,
    start: Bools | None,
    options: dict[str, Any],
    seconds: float,
    give_up: Callable[[], bool],
    failures: list[str],
) -> Iterator[Message]:
    """Bounds, solutions and perhaps the optimum, as they come. Without a `start`, of the LP.

    The loss of HiGHS's process is added to `failures`, so that what is known already is kept.
    """
    if give_up():
        return
    task = _as_program(packing, start, {"time_limit": seconds, **options})
    try:
        for kind, news in run(task, give_up):
            if kind == "solution":
                yield kind, news[: packing.pattern.m]
            elif kind in ("bound", "optimum") and math.isfinite(news):
                yield kind, news
    except worker.WorkerLost as error:
        failures.append(str(error))


def program(
    matrix: sparse.csr_array,
    *,
    cost: Floats,
    row_bounds: tuple[Floats, Floats],
    column_bounds: tuple[Floats, Floats],
    options: dict[str, Any],
    first: Floats | None = None,
) -> Program:
    """To maximize. With a `first` solution it is an integer program, and otherwise a linear one."""
    return {
        "by_rows": (ints(matrix.indptr), ints(matrix.indices), matrix.data),
        "cost": cost,
        "row_bounds": row_bounds,
        "column_bounds": column_bounds,
        "options": options,
        "first": first,
    }


def run(program: Program, give_up: Callable[[], bool]) -> Iterator[Message]:
    """The messages of `highs_worker.solve`, until it ends or is given up; see `worker.run`."""
    from gnviz.optimize import highs_worker

    small = len(program["by_rows"][1]) <= LARGEST_IN_THREAD
    return worker.run(highs_worker.solve, program, give_up=give_up, in_thread=small)


def _as_program(packing: Packing, start: Bools | None, options: dict[str, Any]) -> Program:
    """A variable for each row, and one for each soft column that says it is dropped."""
    pattern, soft = packing.pattern, np.flatnonzero(packing.price < HARD)
    excess = (pattern.column_lengths - packing.capacity)[soft].astype(np.float64)
    drops = sparse.csr_array((-excess, (soft, np.arange(len(soft)))), (pattern.n, len(soft)))
    matrix = sparse.hstack([pattern.transposed().ones(), drops], format="csr")
    first = None
    if start is not None:
        first = np.append(start, packing.overfull(start)[soft]).astype(np.float64)
    return program(
        matrix,
        cost=np.append(packing.weight, -packing.price[soft]).astype(np.float64),
        row_bounds=(np.full(pattern.n, -np.inf), packing.capacity.astype(np.float64)),
        column_bounds=(np.zeros(matrix.shape[1]), np.ones(matrix.shape[1])),
        options=options,
        first=first,
    )
