"""Exercises drawn from a seed. Matrices are drawn until one sets a trap for a heuristic."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import product
from random import Random
from string import ascii_lowercase
from typing import Literal

import numpy as np

from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.core.gnrc import walk_trajectory
from gnviz.core.heuristics import HEURISTICS, run_heuristic
from gnviz.core.pattern import Pattern
from gnviz.models.model import Model, build_model
from gnviz.support.arrays import Bools, indices_of, ints
from gnviz.support.errors import InputError
from gnviz.teaching.narration import Narrator, listed
from gnviz.teaching.replays import PENALTIES, Frame, replay_of

USUAL_EXERCISES, MOST_EXERCISES = 9, 120

_ROWS, _COLUMNS = 8, "tuvwxyz"
_SUBSETS = np.array(list(product([True, False], repeat=_ROWS)))
_PREDICTED = ("senju-toyoda", "toyoda", "dobson", "greedy")


@dataclass(frozen=True)
class Exercise:
    """`start` is the board as it is handed out, and its `why` is the task.

    To predict, `replies` answers each row, and `target` is the right one. Otherwise `target` is
    the optimum. Only the answer sheet shows `solution`.
    """

    kind: Literal["predict", "rows", "trade"]
    title: str
    model: Model
    start: Frame
    target: int
    solution: Frame
    trap: str
    replies: list[str] = field(default_factory=list)


def exercises(count: int, seed: int) -> list[Exercise]:
    """The three kinds take turns. More exercises from one seed leave the first ones as they are."""
    if not 0 <= count <= MOST_EXERCISES:
        raise InputError(f"a kit takes from 0 to {MOST_EXERCISES} exercises, not {count:,}")
    return [_exercise(number, seed) for number in range(count)]


@lru_cache(maxsize=4 * MOST_EXERCISES)
def _exercise(number: int, seed: int) -> Exercise:
    turn, kind = divmod(number, 3)
    make = (_prediction, _larger_network, _trade)[kind]
    made = (make(draw, turn) for draw in _draws(Random(f"{seed}/{number}")))
    return next(filter(None, made))


class _Draw:
    """A matrix whose optima are known from trying every set of rows."""

    def __init__(self, cells: Bools) -> None:
        self.cells = cells
        self.loads = _SUBSETS.astype(np.int32) @ cells
        sizes, kept = _SUBSETS.sum(axis=1), (self.loads <= 2).sum(axis=1)
        self.sizes, self.totals = sizes * (kept == len(_COLUMNS)), sizes + kept
        self.most_rows, self.most_in_all = int(self.sizes.max()), int(self.totals.max())

    @cached_property
    def model(self) -> Model:
        rows = list(ascii_lowercase[:_ROWS])
        return build_model(self.cells, row_names=rows, column_names=list(_COLUMNS))

    @cached_property
    def pattern(self) -> Pattern:
        return Pattern.of(self.model.matrix)

    def network(self, method: str) -> Bools:
        return run_heuristic(self.pattern, method).chosen

    def frame(self, why: str, rows: Bools) -> Frame:
        loads = self.pattern.load(rows)
        dropped = indices_of(loads > 2).tolist()
        return Frame(why, None, indices_of(rows).tolist(), loads.tolist(), dropped)

    def results(self) -> str:
        sizes = ", ".join(f"{TITLES[name]} {self.network(name).sum()}" for name in HEURISTICS)
        return f"Rows found: {sizes}. The optimum is {self.most_rows}."


def _draws(random: Random) -> Iterator[_Draw]:
    """Only `random()` is used, whose sequence Python keeps from version to version."""
    while True:
        cells = np.array([[random.random() < 0.37 for _ in _COLUMNS] for _ in range(_ROWS)])
        distinct = len({row.tobytes() for row in cells}) == _ROWS
        if distinct and cells.any(axis=0).all() and cells.any(axis=1).all():
            yield _Draw(cells)


def _prediction(draw: _Draw, turn: int) -> Exercise | None:
    method = _PREDICTED[turn % len(_PREDICTED)]
    if all(draw.network(name).sum() == draw.most_rows for name in HEURISTICS):
        return None
    for frame in replay_of(draw.model, method).frames[2:]:
        scores = [score for score in frame.scores if score is not None]
        if frame.line != 1 or len(scores) < 4:
            continue
        row = frame.chosen_rows[0]
        # The first candidate is what a guess would be, and a tie would need no understanding.
        if scores.count(frame.scores[row] or 0) == 1 and scores[0] != frame.scores[row]:
            verb = "delete" if HEURISTICS[method].deletes_first else "add"
            task = (
                f"{TITLES[method]} has got this far. Which row does it {verb} next? "
                f"A row's penalty is {PENALTIES[method]}."
            )
            start = replace(frame, why=task, scores=[], chosen_rows=[])
            replies = [_reply(draw, method, frame, other) for other in range(_ROWS)]
            facts = draw.model, start, row, frame, draw.results()
            return Exercise("predict", "Predict the next row", *facts, replies=replies)
    return None


def _reply(draw: _Draw, method: str, frame: Frame, row: int) -> str:
    say, name = Narrator(draw.model, draw.pattern), draw.model.row_names[row]
    (deletes, weighted), loads = HEURISTICS[method], ints(frame.loads)
    if row in frame.chosen_rows:
        return f"Right. {frame.why}"
    if (row in frame.rows) != deletes:
        return f"Not {name}: it has been {'deleted' if deletes else 'added'} already."
    if frame.scores[row] is None:
        full = say.full_columns(row, loads)
        return f"Not {name}: it does not fit, since it would take {full} above a load of 2."
    working = (say.harm if deletes else say.burden)(row, loads, weighted)
    return f"Not {name}. {working} Another row's penalty is {'greater' if deletes else 'less'}."


def _larger_network(draw: _Draw, turn: int) -> Exercise | None:
    method = list(HEURISTICS)[turn % len(HEURISTICS)]
    found = draw.network(method)
    if (size := int(found.sum())) != draw.most_rows - 1:
        return None
    task = (
        f"{TITLES[method]} stopped at these {size} rows, and no other row fits. "
        f"Find a network of {size + 1} rows."
    )
    best = _SUBSETS[draw.sizes.argmax()]
    answer = f"Rows {_names(draw, best)}. {_others(draw.sizes == draw.most_rows)}"
    facts = draw.frame(task, found), draw.most_rows, draw.frame(answer, best), draw.results()
    return Exercise("rows", "Find a larger network", draw.model, *facts)


def _trade(draw: _Draw, turn: int) -> Exercise | None:
    n, target = len(_COLUMNS), draw.most_in_all
    if target in (draw.most_rows + n, draw.totals[0]):  # all columns, or all rows, would do
        return None
    found = draw.network(DEFAULT_METHOD)
    reached = int(walk_trajectory(draw.pattern, found).sizes.max())
    if reached == target:
        return None
    size = int(found.sum())
    task = (
        f"This network has {size} rows + {n} columns = {size + n}. Drop columns to let in more "
        f"rows, and reach {target}. GNRC gets only {reached}."
    )
    best = _SUBSETS[draw.totals.argmax()]
    dropped = listed(_COLUMNS, indices_of(draw.pattern.load(best) > 2))
    answer = f"Rows {_names(draw, best)}, without {dropped}. {_others(draw.totals == target)}"
    trap = (
        f"The optimum is {target}, and GNRC finds {reached}. With all columns the most is "
        f"{draw.most_rows + n}, and with all rows {draw.totals[0]}."
    )
    facts = draw.frame(task, found), target, draw.frame(answer, best), trap
    return Exercise("trade", "Trade columns for rows", draw.model, *facts)


def _names(draw: _Draw, rows: Bools) -> str:
    return ", ".join(draw.model.row_names[row] for row in indices_of(rows))


def _others(optimal: Bools) -> str:
    count = np.count_nonzero(optimal)
    return "It is the only answer." if count == 1 else f"It is one of {count} right answers."
