"""HiGHS's presolve, as a task of `worker.run`.

It sends "size" with the rows, columns and nonzeros left so far, then "status", and "reduced" where
a model is left. Where presolve says that there is no optimum, "refuted" may follow.
"""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

import highspy
import numpy as np

from gnviz.optimize.highs_worker import Message, quiet_highs

_SIZE = re.compile(r"(\d+) rows, (\d+) cols, (\d+) nonzeros")


class Program(NamedTuple):
    """To minimize. Its rows and columns are named by their indices in the model first given.

    Those that presolve made have the index -1.
    """

    rows: Any
    columns: Any
    by_columns: tuple[Any, Any, Any]  # values, row indices, starts
    row_bounds: tuple[Any, Any]
    column_bounds: tuple[Any, Any]
    cost: Any
    offset: float
    integer: Any


def presolve(
    send: Callable[[Message], object],
    stopped: Callable[[], bool],
    program: Program,
    options: dict[str, Any],
) -> None:
    highs = quiet_highs(options | {"log_to_console": False})
    if highs.passModel(_as_lp(program)) == highspy.HighsStatus.kError:
        send(("status", "kRefused"))
        return

    def listen(event: Any) -> None:
        if size := _SIZE.match(event.message):
            send(("size", tuple(map(int, size.groups()))))

    highs.setOptionValue("output_flag", True)
    highs.cbLogging += listen
    highs.presolve()
    status = highs.getModelPresolveStatus().name
    send(("status", status))
    if status in ("kReduced", "kReducedToEmpty", "kNotReduced"):
        lp = highs.getLp() if status == "kNotReduced" else highs.getPresolvedLp()
        send(("reduced", _as_program(lp, program.integer)))
    elif status in ("kInfeasible", "kUnboundedOrInfeasible"):
        send(("refuted", _has_optimum(program, options, ignore_costs=status == "kInfeasible")))


def _has_optimum(program: Program, options: dict[str, Any], *, ignore_costs: bool) -> bool:
    """A second opinion, since presolve's tolerances can fail on a badly scaled model."""
    highs = quiet_highs(options | {"presolve": "off"})
    highs.passModel(_as_lp(program._replace(cost=0 * program.cost) if ignore_costs else program))
    highs.run()
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)


def _as_lp(program: Program) -> Any:
    lp = highspy.HighsLp()
    lp.num_row_, lp.num_col_ = len(program.rows), len(program.columns)
    lp.row_lower_, lp.row_upper_ = program.row_bounds
    lp.col_lower_, lp.col_upper_ = program.column_bounds
    lp.col_cost_, lp.offset_ = program.cost, program.offset
    matrix = lp.a_matrix_
    matrix.value_, matrix.index_, matrix.start_ = program.by_columns
    # Names are the one trace of its origin that HiGHS keeps on a row or a column.
    lp.row_names_ = list(map(str, program.rows.tolist()))
    lp.col_names_ = list(map(str, program.columns.tolist()))
    if program.integer.any():
        kinds = highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger
        lp.integrality_ = [kinds[whole] for whole in program.integer.tolist()]
    return lp


def _as_program(lp: Any, was_integer: Any) -> Program:
    m, n, matrix = lp.num_row_, lp.num_col_, lp.a_matrix_
    rows, columns = _origins(lp.row_names_, m), _origins(lp.col_names_, n)
    start = np.array(matrix.start_[: n + 1] or [0], dtype=np.int32)
    kinds = np.array([int(kind) for kind in lp.integrality_[:n]] or [0] * n, dtype=np.int32)
    # A column that other constraints make whole needs no flag, and keeps the one that it had.
    implied = kinds == int(highspy.HighsVarType.kImplicitInteger)
    flagged = np.append(was_integer, False)[columns]
    return Program(
        rows,
        columns,
        (_floats(matrix.value_, start[-1]), np.array(matrix.index_[: start[-1]], np.int32), start),
        (_floats(lp.row_lower_, m), _floats(lp.row_upper_, m)),
        (_floats(lp.col_lower_, n), _floats(lp.col_upper_, n)),
        _floats(lp.col_cost_, n),
        lp.offset_,
        (kinds == int(highspy.HighsVarType.kInteger)) | (implied & flagged),
    )


def _origins(names: list[str], count: int) -> Any:
    known = [int(name) if name.isdecimal() else -1 for name in names[:count]]
    return np.array(known + [-1] * (count - len(known)), dtype=np.int32)


def _floats(values: Any, count: int) -> Any:
    return np.array(values[:count], dtype=np.float64)
