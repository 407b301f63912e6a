"""An optimal basis of the model's LP relaxation, from HiGHS."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from gnviz.models.model import Model
from gnviz.optimize import highs
from gnviz.optimize.control import Control
from gnviz.support import jit, progress
from gnviz.support.arrays import Ints, indices_of, ints, mask_of

WHY_NO_BASIS = {
    "infeasible": "the LP relaxation is infeasible",
    "unbounded": "the LP relaxation is unbounded",
    "time limit": "the time limit ended before HiGHS had solved the LP relaxation",
    "stopped": "the solve was stopped",
    "bare matrix": "this is a bare matrix, with no right-hand sides to solve for",
    "solver error": "HiGHS could not solve the LP relaxation",
}
_REPORT_SECONDS = 0.5


@dataclass(frozen=True, eq=False)
class Basis:
    """Without the rows whose slack is basic: as many binding `rows` as basic `columns`."""

    status: str  # "optimal", or a key of WHY_NO_BASIS
    rows: Ints | None = None
    columns: Ints | None = None

    @property
    def binding_rows(self) -> int | None:
        return None if self.rows is None else len(self.rows)

    def matrix(self, model: Model) -> sparse.csr_array:
        return model.matrix[self.rows][:, self.columns]


def solve_relaxation(model: Model, control: Control) -> Basis:
    m, n = model.matrix.shape
    if n == 0 or not (np.isfinite(model.row_lower) | np.isfinite(model.row_upper)).any():
        return Basis("bare matrix")
    program = highs.program(
        model.matrix,
        cost=model.objective if model.maximize else -model.objective,
        row_bounds=(model.row_lower, model.row_upper),
        column_bounds=(model.column_lower, model.column_upper),
        options={"time_limit": control.remaining},
    )
    progress.report("Solving the LP relaxation")
    news, reported = {}, jit.clock()
    for kind, value in highs.run(program, lambda: control.over):
        news[kind] = value
        if kind == "iterations" and jit.clock() > reported + _REPORT_SECONDS:
            reported = jit.clock()
            progress.report(f"Solving the LP relaxation: {value:,} iterations")
    if "basic" in news:
        basic = news["basic"]  # a column, or -1 - row for a slack
        binding = indices_of(~mask_of(-1 - basic[basic < 0], m))
        return Basis("optimal", binding, ints(np.sort(basic[basic >= 0])))
    if news.get("status") in ("kInfeasible", "kUnbounded"):
        return Basis(news["status"][1:].lower())
    if control.stop.is_set():
        return Basis("stopped")
    out_of_time = control.over or news.get("status") == "kTimeLimit"
    return Basis("time limit" if out_of_time else "solver error")
