"""The model as a solver sees it: after HiGHS's presolve, under its own names."""

import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from gnviz.models.model import Model, build_model
from gnviz.optimize import worker
from gnviz.support import progress
from gnviz.support.arrays import Ints, indices_of, mask_of
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, percent

if TYPE_CHECKING:
    from gnviz.optimize.presolve_worker import Program

_IGNORED = 1e-9  # HiGHS drops coefficients up to this size
_LEAST_IGNORED = 1e-12  # and cannot be told to keep those up to this
_OPTIONS = {"large_matrix_value": np.inf, "infinite_cost": np.inf}
_VERDICTS = {"kInfeasible": "infeasible", "kUnboundedOrInfeasible": "unbounded or infeasible"}


class PresolveStopped(InputError):
    """The caller's `stop` was set before presolve had ended."""


@dataclass(frozen=True, eq=False, repr=False)
class Removal:
    """What presolve took from a model. Indices are those of the model before it."""

    shape: tuple[int, int]  # before
    nonzeros: tuple[int, int]  # before and after
    kept_rows: Ints
    kept_columns: Ints

    @property
    def removed_rows(self) -> Ints:
        return indices_of(~mask_of(self.kept_rows, self.shape[0]))

    @property
    def removed_columns(self) -> Ints:
        return indices_of(~mask_of(self.kept_columns, self.shape[1]))

    @property
    def emptied(self) -> bool:
        return len(self.kept_rows) == len(self.kept_columns) == 0

    def in_words(self) -> str:
        """A phrase to follow the word "presolve"."""
        (m, n), (before, after) = self.shape, self.nonzeros
        rows, columns = m - len(self.kept_rows), n - len(self.kept_columns)
        if (rows, columns, before) == (0, 0, after):
            return "removed nothing"
        if self.emptied:
            return f"removed everything: {counted(m, 'row')} and {counted(n, 'column')}"
        return (
            f"removed {rows:,} of {counted(m, 'row')} ({percent(rows, m)}) and {columns:,} of "
            f"{counted(n, 'column')} ({percent(columns, n)}); "
            f"nonzeros went from {before:,} to {after:,}"
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "before": {
                "rows": self.shape[0],
                "columns": self.shape[1],
                "nonzeros": self.nonzeros[0],
            },
            "kept_rows": self.kept_rows.tolist(),
            "kept_columns": self.kept_columns.tolist(),
        }

    def __repr__(self) -> str:
        return f"<Presolve {self.in_words()}>"


@dataclass(frozen=True, eq=False, repr=False)
class PresolvedModel(Model):
    """A name survives with its row or column, whose bounds and coefficients may have changed."""

    removal: Removal = field(kw_only=True)


def run_presolve(model: Model, stop: threading.Event | None = None) -> PresolvedModel:
    """Raises InputError where HiGHS finds no optimum possible, and PresolveStopped on `stop`."""
    stop, sizes = stop or threading.Event(), np.abs(model.matrix.data)
    program, ignored = _as_program(model), _IGNORED
    news = _ask_highs(program, ignored, stop)
    tiny = int(np.count_nonzero(sizes <= _IGNORED))
    if tiny and news["status"] in _VERDICTS:
        ignored = _LEAST_IGNORED
        news = _ask_highs(program, ignored, stop)
    if "reduced" not in news:
        raise InputError(_why_not(model, news["status"], tiny))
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
    started, said = time.monotonic(), ""

    def give_up() -> bool:
        nonlocal said
        stage, seconds = "Presolving", int(time.monotonic() - started)
        if "size" in news:
            rows, columns, _ = news["size"]
            stage += f": {counted(rows, 'row')} and {counted(columns, 'column')} left"
        stage += f" ({seconds} s)" * (seconds > 0)
        if stage != said:
            progress.report(said := stage)
        return stop.is_set()

    # Always in a process: presolve offers no way to interrupt it, and a small MIP can take long.
    options = _OPTIONS | {"small_matrix_value": ignored}
    for kind, content in worker.run(presolve, program, options, give_up=give_up):
        news[kind] = content
    if stop.is_set():
        raise PresolveStopped("presolve was stopped")
    return news


def _why_not(model: Model, status: str, tiny: int) -> str:
    if status == "kRefused":
        return "HiGHS refuses this model; look for a lower bound of +inf or an upper one of -inf"
    if status not in _VERDICTS:
        return f"HiGHS could not presolve this model (its status is {status.removeprefix('k')})"
    missing = [f"the {part}, which gnviz left out" for part in model.left_out]
    if tiny:
        missing.append(f"{counted(tiny, 'coefficient')} of at most {_IGNORED:g}, too small for it")
    if missing:
        return (
            "this model cannot be presolved: HiGHS finds no optimum without "
            f"{', and '.join(missing)}. That says nothing about the whole model"
        )
    return f"presolve finds the model {_VERDICTS[status]}"


def _caveats(model: Model, is_ignored: np.ndarray, ignored: float) -> list[str]:
    caveats = []
    if count := int(np.count_nonzero(is_ignored)):
        caveats.append(
            f"Presolve took {counted(count, 'coefficient')} of at most {ignored:g} for 0."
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
        row_names=_chosen(model.row_names, left.rows),
        column_names=_chosen(model.column_names, left.columns),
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
    removal = Removal((int(m), int(n)), nonzeros, left.rows, left.columns)
    if removal.emptied and (m or n):
        caveats = [*caveats, "Presolve removed every row and column; nothing is left to show."]
    parts = {part.name: getattr(smaller, part.name) for part in fields(Model)}
    parts |= {"left_out": model.left_out, "path": model.path, "format": model.format}
    parts["warnings"] = (*model.warnings, *caveats)
    return PresolvedModel(**parts, removal=removal)


def _chosen(names: Sequence[str], indices: Ints) -> list[str]:
    every = list(names)
    return [every[index] for index in indices.tolist()]
