"""Bases of the model's LP relaxation, from HiGHS: an optimal one, and some on the way there."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from gnviz.advice import proofs
from gnviz.models import trust
from gnviz.models.model import Model
from gnviz.optimize import highs, worker
from gnviz.optimize.control import Control
from gnviz.support import jit, progress
from gnviz.support.arrays import Ints, indices_of, ints, mask_of

PATH_BASES = 5

_WHY_NO_BASIS = {
    "infeasible": "the LP relaxation is infeasible",
    "unbounded": "the LP relaxation is unbounded",
    "time limit": "the time limit ended before HiGHS had solved the LP relaxation",
    "stopped": "the solve was stopped",
    "bare matrix": "this is a bare matrix, with no right-hand sides to solve for",
    "solver error": "HiGHS could not solve the LP relaxation",
}
_VERDICTS = {"kInfeasible": "infeasible", "kUnbounded": "unbounded"}
_CUT_SHORT = ("", "kTimeLimit", "kInterrupt", "kIterationLimit")
_REPORT_SECONDS = 0.5
# Once the LP is solved, the path may go on for this many times as long, and these seconds more.
_PATH_PATIENCE = 3, 10.0


@dataclass(frozen=True, eq=False)
class Basis:
    """Without the rows whose slack is basic: as many binding `rows` as basic `columns`."""

    status: str  # "optimal", "on the way", or why there is none
    rows: Ints | None = field(default=None, repr=False)
    columns: Ints | None = field(default=None, repr=False)
    iteration: int | None = None  # of one on the way
    why: str = ""  # there is none, or what to bear in mind of an optimal one

    @classmethod
    def of(cls, basic: Ints, iteration: int | None = None, why: str = "") -> "Basis":
        """`basic` holds a column, or -1 - row for a slack."""
        rows = indices_of(~mask_of(-1 - basic[basic < 0], len(basic)))
        status = "optimal" if iteration is None else "on the way"
        return cls(status, rows, ints(np.sort(basic[basic >= 0])), iteration, why)

    @classmethod
    def lacking(cls, status: str, why: str = "") -> "Basis":
        return cls(status, why=why or _WHY_NO_BASIS[status])

    @property
    def binding_rows(self) -> int | None:
        return None if self.rows is None else len(self.rows)

    @property
    def title(self) -> str:
        return "Optimal basis" if self.iteration is None else f"Iteration {self.iteration:,}"

    @property
    def in_words(self) -> str:
        if self.iteration is None:
            return "the optimal basis"
        return f"the basis at iteration {self.iteration:,}"

    def matrix(self, model: Model) -> sparse.csr_array:
        return model.matrix[self.rows][:, self.columns]


class Relaxation(NamedTuple):
    final: Basis
    path: tuple[Basis, ...] = ()
    whole_path: bool = False  # whether it was followed to its end


class _Run:
    """The last message of each kind from one run of HiGHS, and every basis at which it halted."""

    def __init__(self) -> None:
        self.news: dict[str, Any] = {}
        self.halts: list[tuple[int, Ints]] = []

    def hear(self, messages: Iterator[worker.Message], each: Callable[[], None]) -> None:
        try:
            for kind, content in messages:
                self.news[kind] = content
                if kind == "basis":
                    self.halts.append(content)
                each()
        except worker.WorkerLost as error:
            self.news["lost"] = str(error)

    @property
    def status(self) -> str:
        return str(self.news.get("status", ""))


def solve_relaxation(model: Model, control: Control) -> Relaxation:
    """Two runs side by side: HiGHS's default for the optimum, and the simplex path."""
    n = model.matrix.shape[1]
    if n == 0 or not (np.isfinite(model.row_lower) | np.isfinite(model.row_upper)).any():
        return Relaxation(Basis.lacking("bare matrix"))
    if refusal := trust.refusal(model):
        return Relaxation(Basis.lacking(*refusal))
    usual, path = _run_both(model, control)
    final = _outcome(model, usual, path, control)
    if final.status not in ("optimal", "time limit", "stopped", "solver error"):
        return Relaxation(final)
    arrived = path.status == "kOptimal"
    return Relaxation(final, _evenly_spread(path.halts, arrived), arrived)


def as_program(model: Model, seconds: float) -> highs.Program:
    return highs.program(
        model.matrix,
        cost=model.objective if model.maximize else -model.objective,
        row_bounds=(model.row_lower, model.row_upper),
        column_bounds=(model.column_lower, model.column_upper),
        options={"time_limit": seconds},
    )


def _run_both(model: Model, control: Control) -> tuple[_Run, _Run]:
    from gnviz.optimize import path_worker

    program = as_program(model, control.remaining)
    usual, path = _Run(), _Run()
    started = reported = jit.clock()
    path_deadline = control.deadline

    def report() -> None:
        nonlocal reported
        if "iterations" in usual.news and jit.clock() > reported + _REPORT_SECONDS:
            reported = jit.clock()
            progress.report(f"Solving the LP relaxation: {usual.news['iterations']:,} iterations")

    halts = worker.run(
        path_worker.follow,
        program,
        give_up=lambda: control.over or jit.clock() > path_deadline,
        in_thread=model.matrix.nnz <= highs.LARGEST_IN_THREAD,
    )
    progress.report("Solving the LP relaxation")
    with ThreadPoolExecutor(1) as pool:
        try:
            following = pool.submit(path.hear, halts, lambda: None)
            usual.hear(highs.run(program, lambda: control.over), report)
            if usual.status in ("kOptimal", *_VERDICTS):
                times, more = _PATH_PATIENCE
                path_deadline = jit.clock() + times * (jit.clock() - started) + more
            while wait([following], _REPORT_SECONDS).not_done:
                done = path.halts[-1][0] if path.halts else 0
                progress.report(f"Following the simplex path: {done:,} iterations")
            following.result()
        finally:
            path_deadline = 0.0
    return usual, path


def _outcome(model: Model, usual: _Run, path: _Run, control: Control) -> Basis:
    basic = usual.news.get("basic")
    if basic is None and path.status == "kOptimal" and path.halts:
        basic = path.halts[-1][1]
    if basic is not None:
        doubt = trust.doubt(model, "optimal")
        return Basis.of(basic, why=doubt.reason if doubt else "")
    if verdict := _VERDICTS.get(path.status) or _VERDICTS.get(usual.status):
        if doubt := trust.doubt(model, verdict):
            why = f"{doubt.reason}; that it then found no optimum says nothing of the model"
            return Basis.lacking(doubt.status, why)
        # A path that was cut short has no ray to check, and nothing against the verdict.
        proves = proofs.proves_infeasible if verdict == "infeasible" else proofs.proves_unbounded
        if path.status in _CUT_SHORT or proves(model, path.news.get("ray")):
            return Basis.lacking(verdict)
        why = "HiGHS found no optimum, but no proof that there is none; the model may need scaling"
        return Basis.lacking("numerical trouble", why)
    if control.stop.is_set():
        return Basis.lacking("stopped")
    if "lost" in usual.news:
        return Basis.lacking("solver error", usual.news["lost"])
    out_of_time = usual.status == "kTimeLimit" or (control.over and usual.status in _CUT_SHORT)
    return Basis.lacking("time limit" if out_of_time else "solver error")


def _evenly_spread(halts: list[tuple[int, Ints]], arrived: bool) -> tuple[Basis, ...]:
    """The last halt of a path that arrived is an optimum, and is left out."""
    earlier = halts[:-1] if arrived else halts
    if not earlier:
        return ()
    iterations = np.array([iteration for iteration, _ in earlier])
    wanted = halts[-1][0] * np.arange(1, PATH_BASES + 1) / (PATH_BASES + arrived)
    nearest = np.unique(abs(iterations - wanted[:, None]).argmin(axis=1))
    bases = (Basis.of(earlier[place][1], earlier[place][0]) for place in nearest)
    return tuple(basis for basis in bases if basis.binding_rows)
