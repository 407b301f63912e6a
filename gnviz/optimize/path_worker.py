"""Follow the simplex method on a program as it is written, as a task of `worker.run`.

HiGHS shows its basis only between runs, and none for the whole program while it works on a
presolved one. So it runs without presolve, and is halted every so often.
"""

from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from gnviz.optimize.highs_worker import Message, Program, quiet_highs

_EARLY = 50  # few solves end within a fiftieth as many iterations as there are rows
_PRIMAL = 4


def follow(
    send: Callable[[Message], object], stopped: Callable[[], bool], program: Program
) -> None:
    """Send a "basis" at each halt: the iteration, and each basic column or -1 - row for a slack.

    At the end come the "ray" that proves the program infeasible or unbounded, and the "status".
    """
    highs = quiet_highs(program["options"] | {"presolve": "off", "solver": "simplex"})
    (start, index, value), kinds = program["by_rows"], highspy.HighsModelStatus
    n, m = len(program["cost"]), len(start) - 1
    accepted = highs.passModel(
        *(n, m, len(index), int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMaximize)),
        *(0.0, program["cost"], *program["column_bounds"], *program["row_bounds"]),
        *(start, index, value, np.zeros(n, dtype=np.int32)),
    )
    if accepted == highspy.HighsStatus.kError:
        return

    def interrupt(event: Any) -> None:
        if stopped():
            event.interrupt()

    highs.cbSimplexInterrupt += interrupt
    done, status = 0, kinds.kIterationLimit
    while status == kinds.kIterationLimit and not stopped():
        # The length of the path is not known, so the halts thin out as it grows.
        stride = 1 + (2 * done if done < m // _EARLY else done // 4)
        highs.setOptionValue("simplex_iteration_limit", stride)
        highs.run()
        status = highs.getModelStatus()
        done += max(highs.getInfo().simplex_iteration_count, 1)
        if status in (kinds.kIterationLimit, kinds.kOptimal) and len(index):
            found, basic = highs.getBasicVariables()
            if found == highspy.HighsStatus.kOk:
                send(("basis", (done, np.array(basic, dtype=np.int32))))
    highs.setOptionValue("simplex_iteration_limit", highspy.kHighsIInf)
    if status == kinds.kUnknown:  # without its costs, an infeasible program is easier to prove so
        highs.changeColsCost(n, np.arange(n, dtype=np.int32), np.zeros(n))
        highs.clearSolver()
        highs.setOptionValue("simplex_strategy", _PRIMAL)
        highs.run()
        status = kinds.kInfeasible if highs.getModelStatus() == kinds.kInfeasible else status
    if status in (kinds.kInfeasible, kinds.kUnbounded):
        _, exists, ray = highs.getDualRay() if status == kinds.kInfeasible else highs.getPrimalRay()
        if exists:
            send(("ray", np.array(ray)))
    send(("status", status.name))
