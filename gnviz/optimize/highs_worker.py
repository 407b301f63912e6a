"""Run HiGHS on one program, as a task of `worker.run`.

It imports nothing from gnviz, so that its process starts quickly.
"""

from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

Program = dict[str, Any]  # see highs.program
# From any program: "optimum" and "status". From an integer one: "bound" and "solution". From a
# linear one: "iterations", and "basic" with each basic column, or -1 - row for a basic slack.
Message = tuple[str, Any]

_ITERATIONS_PER_MESSAGE = 500


class _Silent(highspy.Highs):  # type: ignore[misc]
    def enableCallbacks(self) -> None:
        # The constructor calls this, and highspy 1.16.0 prints its banner in it.
        self.silent()
        super().enableCallbacks()


def quiet_highs(options: dict[str, Any]) -> Any:
    """A solver with these options that prints nothing."""
    highs = _Silent()
    highs.silent()
    for option, value in options.items():
        highs.setOptionValue(option, value)
    return highs


def solve(send: Callable[[Message], object], stopped: Callable[[], bool], program: Program) -> None:
    highs = quiet_highs(program["options"])
    (start, index, value), first = program["by_rows"], program["first"]
    n, m = len(program["cost"]), len(start) - 1
    accepted = highs.passModel(
        *(n, m, len(index), int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMaximize)),
        *(0.0, program["cost"], *program["column_bounds"], *program["row_bounds"]),
        *(start, index, value, np.full(n, first is not None, dtype=np.int32)),
    )
    if accepted == highspy.HighsStatus.kError:
        return
    least, counted = np.inf, 0

    def interrupt(event: Any) -> None:
        if stopped():
            event.interrupt()

    def watch(event: Any) -> None:
        nonlocal least
        if event.data_out.mip_dual_bound < least - 0.01:
            least = event.data_out.mip_dual_bound
            send(("bound", least))
        interrupt(event)

    def count(event: Any) -> None:
        nonlocal counted
        if event.data_out.simplex_iteration_count >= counted + _ITERATIONS_PER_MESSAGE:
            counted = event.data_out.simplex_iteration_count
            send(("iterations", counted))
        interrupt(event)

    if first is None:
        highs.cbSimplexInterrupt += count
        highs.cbIpmInterrupt += interrupt
    else:
        highs.setSolution(n, np.arange(n, dtype=np.int32), first)
        highs.cbMipInterrupt += watch
        highs.cbMipImprovingSolution += lambda event: send(
            ("solution", np.array(event.data_out.mip_solution) > 0.5)
        )
    highs.run()
    _send_result(highs, first is not None, send)


def _send_result(highs: Any, integer: bool, send: Callable[[Message], object]) -> None:
    status, info, kinds = highs.getModelStatus(), highs.getInfo(), highspy.HighsModelStatus
    if integer and highs.getSolution().value_valid:
        send(("solution", np.array(highs.getSolution().col_value) > 0.5))
    if status == kinds.kOptimal:
        send(("optimum", info.objective_function_value))
        if not integer and highs.getBasis().valid:
            send(("basic", _basic_variables(highs.getBasis())))
    elif integer and status in (kinds.kTimeLimit, kinds.kInterrupt, kinds.kSolutionLimit):
        send(("bound", info.mip_dual_bound))
    send(("status", status.name))


def _basic_variables(basis: Any) -> Any:
    basic = highspy.HighsBasisStatus.kBasic
    columns = [column for column, status in enumerate(basis.col_status) if status == basic]
    slacks = [-1 - row for row, status in enumerate(basis.row_status) if status == basic]
    return np.array(columns + slacks, dtype=np.int64)
