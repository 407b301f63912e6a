"""A trace as the player shows it: from the untouched matrix on, beside the algorithm's lines."""

from dataclasses import dataclass, field, replace

import numpy as np

from gnviz.core.heuristics import HEURISTICS
from gnviz.models.model import Model
from gnviz.support.wording import counted
from gnviz.teaching.narration import listed
from gnviz.teaching.trace import ALGORITHMS, Step, trace

PENALTIES = {
    "greedy": "its number of nonzeros",
    "toyoda": "load + 1, summed over its columns",
    "dobson": "its number of overfull columns",
    "senju-toyoda": "load − 2, summed over its overfull columns",
}
_EMPTY = "Start with no rows. A row fits if none of its columns is full."
_ADDING = "While a row fits, add the one of least penalty: {}."
_DELETING = "While a column is overfull, delete the row of greatest penalty: {}."
_PUTTING_BACK = "While a deleted row fits, put back the one {}."
_MAXIMAL = "Stop: no row fits, so the network is maximal."
LISTINGS = {
    "greedy": [_EMPTY, _ADDING.format(PENALTIES["greedy"]), _MAXIMAL],
    "toyoda": [_EMPTY, _ADDING.format(PENALTIES["toyoda"]), _MAXIMAL],
    "dobson": [
        "Start with all rows.",
        _DELETING.format(PENALTIES["dobson"]),
        _PUTTING_BACK.format("that Greedy would add"),
        _MAXIMAL,
    ],
    "senju-toyoda": [
        "Start with all rows.",
        _DELETING.format(PENALTIES["senju-toyoda"]),
        _PUTTING_BACK.format("that Toyoda would add"),
        _MAXIMAL,
    ],
    "gnrc": [
        "Start from Senju & Toyoda's network.",
        "Take the row of least cost, and drop its full columns.",
        "Take each row that now costs nothing.",
        "Repeat until every row is in.",
        "Answer with the most rows + columns seen.",
    ],
    "ubr": [
        "Start with all rows and a count of 0.",
        "While a column has over 2 rows left, take the one with the most: cross off its rows and "
        "count 2.",
        "Add the rows left. That is the bound.",
    ],
    "ubrc": [
        "Start from all rows + all columns.",
        "While a column has over 2 rows left, take the one with the fewest: cross off it and 3 of "
        "its rows, and subtract 1.",
        "What is left of the total is the bound.",
    ],
}


@dataclass(frozen=True)
class Frame:
    """What the board shows. `line` is the place in the listing that is lit."""

    why: str
    line: int | None
    rows: list[int]
    loads: list[int]
    dropped: list[int] = field(default_factory=list)
    scores: list[int | None] = field(default_factory=list)
    chosen_rows: list[int] = field(default_factory=list)
    chosen_column: int | None = None


@dataclass(frozen=True)
class Replay:
    """The trace's steps begin at frame `lead`. `crosses_off` says that rows and columns leave
    because they are dealt with, and not because they are left out of a network."""

    title: str
    listing: list[str]
    frames: list[Frame]
    score_title: str
    crosses_off: bool = False
    lead: int = 1
    trajectory: list[tuple[int, int]] = field(default_factory=list)  # from frame 1: rows, total


def replay_of(model: Model, algorithm: str) -> Replay:
    steps = trace(model, algorithm).steps
    if algorithm == "gnrc":
        return _trading(model, steps)
    title, listing = ALGORITHMS[algorithm], LISTINGS[algorithm]
    last = len(listing) - 1
    lines = {"delete": 1, "count": 1, "add": last - 1, "done": last}
    frames = [_frame(step, lines[step.action]) for step in steps]
    if algorithm not in HEURISTICS:
        what = "rows" if algorithm == "ubr" else "rows + columns"
        opening = untouched(model, f"How many {what} could a network have at most?", 0)
        return Replay(title, listing, [opening, *frames], "", crosses_off=True)
    if HEURISTICS[algorithm].deletes_first:
        question = "Which row would you delete first?" if len(steps) > 1 else ""
        opening = untouched(model, question, 0)
    else:
        opening = untouched(model, "Starting from no rows, which would you add first?", None)
    return Replay(title, listing, [opening, *frames], "Penalty")


def untouched(model: Model, question: str, line: int | None) -> Frame:
    m, n = model.matrix.shape
    loads = np.bincount(model.matrix.indices, minlength=n)
    overfull = np.flatnonzero(loads > 2)
    state = "No column has more than 2 nonzeros, so this matrix is a network already."
    if len(overfull):
        verb = "has" if len(overfull) == 1 else "have"
        names = listed(model.column_names, overfull)
        state = f"This matrix is no network: {names} {verb} more than 2 nonzeros."
    return Frame(f"{state} {question}".strip(), line, list(range(m)), loads.tolist())


def _frame(step: Step, line: int) -> Frame:
    state = step.rows, step.loads, step.dropped_columns, step.penalties
    return Frame(step.why, line, *state, step.chosen_rows, step.chosen_column)


def _trading(model: Model, steps: list[Step]) -> Replay:
    n = model.matrix.shape[1]
    totals = [len(step.rows) + n - len(step.dropped_columns) for step in steps]
    *trades, done = steps
    first, best = steps[0], steps[totals.index(max(totals))]

    def size(step: Step) -> str:
        rows, columns = len(step.rows), n - len(step.dropped_columns)
        return f"{counted(rows, 'row')} + {counted(columns, 'column')} = {rows + columns}"

    start = f"Senju & Toyoda's network has {size(first)}."
    if trades:
        start += " A row's cost is its number of full columns. Which row is cheapest?"
    outcome = f"That is {max(totals) - totals[0]} more than at the start."
    if best is first:
        outcome = "That is where it started: no trade paid."
    frames = [
        untouched(model, "Could dropping a column let in more than one row?", None),
        Frame(start, 0, first.rows, first.loads),
        *(_frame(step, 1 if step.penalties[step.chosen_rows[0]] else 2) for step in trades),
        replace(_frame(done, 3), why=f"Every row is in, with {size(done)}. Where was the most?"),
        Frame(
            f"Done: the best point has {size(best)}. {outcome}",
            4,
            best.rows,
            best.loads,
            best.dropped_columns,
        ),
    ]
    trajectory = [(len(step.rows), total) for step, total in zip(steps, totals, strict=True)]
    return Replay("GNRC", LISTINGS["gnrc"], frames, "Cost", lead=2, trajectory=trajectory)
