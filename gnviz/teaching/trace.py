"""Step-by-step replays. Every load and penalty is read from a tape that the core itself wrote."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.analysis.results import SCHEMA
from gnviz.core.bounds import ubr, ubrc
from gnviz.core.gnrc import walk_trajectory
from gnviz.core.heuristics import HEURISTICS, run_heuristic
from gnviz.core.pattern import Pattern
from gnviz.core.tape import Tape
from gnviz.inputs import as_model
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, indices_of
from gnviz.support.errors import InputError
from gnviz.teaching.narration import Narrator

ALGORITHMS = {name: TITLES[name] for name in HEURISTICS} | {
    "gnrc": "GNRC",
    "ubr": "UBR bound",
    "ubrc": "UBRC bound",
}
MOST_CELLS = 4_000_000  # rows × (rows + columns)


@dataclass(frozen=True)
class Step:
    """A state, and the choice made in it. The last step makes none.

    `rows` are the rows in so far or, for a bound, those that remain; `loads` count over them.
    `penalties` is None for a row that cannot be chosen.
    """

    action: str  # "add", "delete", "count" or "done"
    rows: list[int]
    dropped_columns: list[int]
    loads: list[int]
    penalties: list[int | None]
    chosen_rows: list[int]
    chosen_column: int | None
    why: str


@dataclass(frozen=True)
class Trace:
    """`result` is the number of rows, the greatest rows + columns, or the bound."""

    algorithm: str
    steps: list[Step]
    result: int

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **asdict(self)}


def trace(model: object, algorithm: str = DEFAULT_METHOD) -> Trace:
    """Replay one of the four heuristics, "gnrc", "ubr" or "ubrc" on a small model."""
    if algorithm not in ALGORITHMS:
        raise InputError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    recorder = _Recorder(as_model(model))
    if algorithm in HEURISTICS:
        steps = list(recorder.heuristic(algorithm))
    else:
        steps = list(recorder.gnrc() if algorithm == "gnrc" else recorder.bound(algorithm))
    return Trace(algorithm, steps, recorder.result)


class _Recorder:
    def __init__(self, model: Model) -> None:
        self.pattern = p = Pattern.of(model.matrix)
        if p.m * (p.m + p.n) > MOST_CELLS:
            raise InputError(
                f"a replay keeps every load and penalty at every step, so rows × (rows + columns) "
                f"may be at most {MOST_CELLS:,}; this model has {p.m:,} rows and {p.n:,} columns"
            )
        self.say = Narrator(model, p)
        self.result = 0

    def _tape(self) -> Tape:
        return Tape.blank(self.pattern.m + 1, self.pattern.m, self.pattern.n)

    def heuristic(self, name: str) -> Iterator[Step]:
        deleting, adding, (deletes_first, weighted) = self._tape(), self._tape(), HEURISTICS[name]
        run = run_heuristic(self.pattern, name, deletion_tape=deleting, addition_tape=adding)
        inside = np.full(self.pattern.m, deletes_first)
        for row, load, penalty in zip(run.deleted.tolist(), *deleting, strict=False):
            why = self.say.deletion(row, load, penalty, inside, weighted)
            yield _step("delete", inside, load, _only(penalty, inside), why, [row])
            inside[row] = False
        ones = self.pattern.ones()
        for row, load, penalty in zip(run.added.tolist(), *adding, strict=False):
            fitting = ~inside & (ones @ (load >= 2) == 0)
            why = self.say.addition(row, load, penalty, fitting, weighted, again=deletes_first)
            yield _step("add", inside, load, _only(penalty, fitting), why, [row])
            inside[row] = True
        self.result = run.size
        why = self.say.maximal(run.size, run.added_back)
        yield _step("done", run.chosen, adding.load[len(run.added)], self._none(), why)

    def gnrc(self) -> Iterator[Step]:
        tape, inside = self._tape(), run_heuristic(self.pattern, DEFAULT_METHOD).chosen
        walk = walk_trajectory(self.pattern, inside, tape=tape)
        for row, load, cost in zip(walk.order.tolist(), *tape, strict=False):
            why = self.say.trade(row, load, cost, inside)
            yield _step("add", inside, load, _only(cost, ~inside), why, [row], dropped=load > 2)
            inside[row] = True
        self.result, load = int(walk.sizes.max()), tape.load[len(walk.order)]
        why = self.say.maximum(*walk.points[walk.best].tolist())
        yield _step("done", inside, load, self._none(), why, dropped=load > 2)

    def bound(self, name: str) -> Iterator[Step]:
        tape, retired = self._tape(), np.zeros(self.pattern.n, dtype=np.bool_)
        proof = (ubr if name == "ubr" else ubrc)(self.pattern, tape=tape)
        for step, column in enumerate(proof.columns.tolist()):
            rows, left = indices_of(proof.row_step == step).tolist(), tape.load[step]
            narrate = self.say.crowded_column if name == "ubr" else self.say.triple
            why, remaining = narrate(column, int(left[column]), rows, step), tape.penalty[step] < 0
            yield _step("count", remaining, left, self._none(), why, rows, column, retired)
            retired[column] = name == "ubrc"
        steps, remaining, self.result = len(proof.columns), proof.row_step < 0, proof.bound
        why = self.say.proof(name, steps, int(np.count_nonzero(remaining)), proof.bound)
        yield _step("done", remaining, tape.load[steps], self._none(), why, dropped=retired)

    def _none(self) -> list[int | None]:
        return [None] * self.pattern.m


def _only(penalty: Ints, candidates: Bools) -> list[int | None]:
    return [
        value if kept else None for value, kept in zip(penalty.tolist(), candidates, strict=True)
    ]


def _step(
    action: str,
    inside: Bools,
    load: Ints,
    penalties: list[int | None],
    why: str,
    rows: list[int] | None = None,
    column: int | None = None,
    dropped: Bools | None = None,
) -> Step:
    gone = [] if dropped is None else indices_of(dropped).tolist()
    state = indices_of(inside).tolist(), gone, load.tolist(), penalties
    return Step(action, *state, rows or [], column, why)
