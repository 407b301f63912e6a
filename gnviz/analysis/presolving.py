"""The model as a solver sees it: after HiGHS's presolve, under its own names."""

import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from itertools import count
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from gnviz.analysis.removal import Removal
from gnviz.families import inherit_families
from gnviz.models.model import Model, build_model
from gnviz.models.trust import DROPPED_COEFFICIENT, missing_parts
from gnviz.optimize import worker
from gnviz.support import progress
from gnviz.support.arrays import Bools, Ints
from gnviz.support.errors import InputError
from gnviz.support.wording import counted

if TYPE_CHECKING:
    from gnviz.optimize.presolve_worker import Program

_LEAST_IGNORED = 1e-12  # HiGHS cannot be told to keep coefficients up to this size
_SECOND_OPINION_SECONDS = 3.0
_OPTIONS = {"large_matrix_value": np.inf, "infinite_cost": np.inf}
_VERDICTS = {"kInfeasible": "infeasible", "kUnboundedOrInfeasible": "unbounded or infeasible"}


class PresolveStopped(InputError):
    """The caller's `stop` was set before presolve had ended."""


@dataclass(frozen=True, eq=False, repr=False)
class PresolvedModel(Model):
    """A name survives with its row or column, whose bounds and coefficients may have changed."""

    removal: Removal = field(kw_only=True)


def run_presolve(model: Model, stop: threading.Event | None = None) -> PresolvedModel:
    """Raises InputError where HiGHS finds no optimum possible, and PresolveStopped on `stop`."""
    stop, sizes = stop or threading.Event(), np.abs(model.matrix.data)
    program, ignored = _as_program(model), DROPPED_COEFFICIENT
    news = _ask_highs(program, ignored, stop)
    if news["status"] in _VERDICTS and (sizes <= ignored).any():
        ignored = _LEAST_IGNORED
        news = _ask_highs(program, ignored, stop)
    if "reduced" not in news:
        raise InputError(_why_not(model, news, int(np.count_nonzero(sizes <= ignored))))
    return _as_model(model, news["reduced"], _caveats(model, sizes <= ignored, ignored))


def _as_program(model: Model) -> "Program":
    from gnviz.optimize.presolve_worker import Program

    matrix, sign = model.matrix.tocsc(), -1.0 if model.maximize else 1.0
    return Program(
        rows=np.arange(matrix.shape[0]),
        columns=np.arange(matrix.shape[1]),
        by_columns=(matrix.data, matrix.indices, matrix.indptr),
        row_bounds=(model.row_lower, model.row_upper),
        column_bounds=(model.column_lower, model.column_upper),
        cost=sign * model.objective,
        offset=sign * model.objective_offset,
        integer=model.integer,
    )


def _ask_highs(program: "Program", ignored: float, stop: threading.Event) -> dict[str, Any]:
    from gnviz.optimize.presolve_worker import presolve

    news: dict[str, Any] = {}
    started, said, deadline = time.monotonic(), "", np.inf

    def give_up() -> bool:
        nonlocal said
        stage, seconds = "Presolving", int(time.monotonic() - started)
        if news.get("status") in _VERDICTS:
            stage = "Checking presolve's verdict"
        elif "size" in news:
            rows, columns, _ = news["size"]
            stage += f": {counted(rows, 'row')} and {counted(columns, 'column')} left"
        stage += f" ({seconds} s)" * (seconds > 0)
        if stage != said:
            progress.report(said := stage)
        return stop.is_set() or time.monotonic() > deadline

    # Always in a process: presolve offers no way to interrupt it, and a small MIP can take long.
    options = _OPTIONS | {"small_matrix_value": ignored}
    for kind, content in worker.run(presolve, program, options, give_up=give_up):
        news[kind] = content
        if kind == "status" and content in _VERDICTS:
            deadline = time.monotonic() + _SECOND_OPINION_SECONDS
    if stop.is_set():
        raise PresolveStopped("presolve was stopped")
    return news


def _why_not(model: Model, news: dict[str, Any], tiny: int) -> str:
    status = news["status"]
    if status == "kRefused":
        return "HiGHS refuses this model; look for a lower bound of +inf or an upper one of -inf"
    if status not in _VERDICTS:
        return f"HiGHS could not presolve this model (its status is {status.removeprefix('k')})"
    if news.get("refuted"):
        reason = "a solve without presolve shows that to be wrong; the model may be badly scaled"
    elif doubt := missing_parts(model, _VERDICTS[status]):
        reason = doubt.reason
    elif tiny:
        reason = f"it took {counted(tiny, 'coefficient')} of at most {_LEAST_IGNORED:g} for 0"
    else:
        return f"presolve finds the model {_VERDICTS[status]}"
    return f"this model cannot be presolved: HiGHS's presolve sees no optimum, but {reason}"


def _caveats(model: Model, is_ignored: Bools, ignored: float) -> list[str]:
    caveats = []
    if tiny := int(np.count_nonzero(is_ignored)):
        caveats.append(
            f"Presolve took {counted(tiny, 'coefficient')} of at most {ignored:g} for 0."
        )
    if model.left_out:
        caveats.append(
            "Presolve saw only the linear part, and may have removed what the whole model needs."
        )
    if model.matrix.shape[0] and not np.isfinite([model.row_lower, model.row_upper]).any():
        caveats.append("A bare matrix has no right-hand sides, so presolve keeps none of its rows.")
    return caveats


def _as_model(model: Model, left: "Program", caveats: list[str]) -> PresolvedModel:
    sign = -1.0 if model.maximize else 1.0
    smaller = build_model(
        sparse.csc_array(left.by_columns, shape=(len(left.rows), len(left.columns))),
        row_names=_surviving(model.row_names, left.rows, "row"),
        column_names=_surviving(model.column_names, left.columns, "column"),
        row_lower=left.row_bounds[0],
        row_upper=left.row_bounds[1],
        column_lower=left.column_bounds[0],
        column_upper=left.column_bounds[1],
        objective=sign * left.cost + 0.0,
        objective_offset=sign * left.offset,
        integer=left.integer,
        maximize=model.maximize,
        name=model.name,
    )
    (m, n), nonzeros = model.matrix.shape, (int(model.matrix.nnz), int(smaller.matrix.nnz))
    rows, columns = left.rows[left.rows >= 0], left.columns[left.columns >= 0]
    added = len(left.rows) - len(rows), len(left.columns) - len(columns)
    removal = Removal((int(m), int(n)), nonzeros, rows, columns, added)
    if removal.emptied and (m or n):
        caveats = [*caveats, "Presolve removed every row and column; nothing is left to show."]
    parts = {part.name: getattr(smaller, part.name) for part in fields(Model)}
    parts |= {key: getattr(model, key) for key in ("left_out", "path", "format", "sheet", "sheets")}
    parts["warnings"] = (*model.warnings, *caveats)
    presolved = PresolvedModel(**parts, removal=removal)
    inherit_families(presolved, model, left.rows, left.columns)
    return presolved


def _surviving(names: Sequence[str], origins: Ints, kind: str) -> list[str]:
    """A row or column that presolve made gets a name that the model did not have."""
    every = list(names)
    taken = set(every if (origins < 0).any() else ())
    fresh = (name for number in count(1) if (name := f"presolve_{kind}_{number}") not in taken)
    return [every[index] if index >= 0 else next(fresh) for index in origins.tolist()]
