"""A replay of how a basis is peeled, in the order that the factorizations themselves take."""

from dataclasses import replace

import numpy as np

from gnviz.factor.peeling import peel
from gnviz.models.model import Model
from gnviz.support.arrays import indices_of
from gnviz.support.wording import counted
from gnviz.teaching.narration import listed
from gnviz.teaching.replays import Frame, Replay

_LISTING = [
    "Start with the whole basis.",
    "While a row has one column left, solve it, and cross off both.",
    "While a column has one row left, put it off to the end, and cross off both.",
    "What is left is the nucleus.",
]


def peeling_replay(basis: Model) -> Replay:
    """`basis` is square and nonsingular, and its rows are equalities."""
    cells = basis.matrix.toarray()
    size, values = len(cells), np.linalg.solve(cells, basis.row_upper)
    (rows, columns), first, end = peel(basis.matrix)
    rows_left, columns_left = np.ones((2, size), dtype=np.bool_)

    def state(why: str, line: int) -> Frame:
        left = (cells != 0) & rows_left[:, None] & columns_left
        counts = [int(count) or None for count in left.sum(axis=1)]
        loads, crossed = left.sum(axis=0).tolist(), indices_of(~columns_left).tolist()
        return Frame(why, line, indices_of(rows_left).tolist(), loads, crossed, counts)

    sides = ", ".join(f"{side:g}" for side in basis.row_upper).replace("-", "−")
    opening = f"{size} equations, with right-hand sides {sides}. Which could you solve at once?"
    frames = [replace(state(opening, 0), scores=[])]
    for place in (*range(first), *reversed(range(end, size))):
        row, column = int(rows[place]), int(columns[place])
        equation, unknown = basis.row_names[row], basis.column_names[column]
        if place < first:
            rest = cells[row, column] * values[column]
            why = (
                f"{equation} has one unknown left: {cells[row, column]:g} × {unknown} = {rest:g}, "
                f"so {unknown} = {values[column]:g}."
            ).replace("-", "−")
        else:
            why = f"{unknown} is only in {equation}, which will give it once all else is known."
        frame = state(why, 1 if place < first else 2)
        frames.append(replace(frame, chosen_rows=[row], chosen_column=column))
        rows_left[row] = columns_left[column] = False
    ending = "Done: every unknown is solved, and no nucleus is left."
    if end > first:
        names = listed(basis.row_names, indices_of(rows_left))
        ending = (
            f"Done: no singleton is left. The nucleus has {counted(end - first, 'row')}: {names}."
        )
    return Replay("Peeling", _LISTING, [*frames, state(ending, 3)], "Left", crosses_off=True)
