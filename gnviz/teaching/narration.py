"""The sentence that goes with each step of a replay."""

from collections.abc import Iterable, Sequence

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints
from gnviz.support.wording import counted

_MOST_NAMES = 4


def listed(names: Sequence[str], indices: Iterable[int]) -> str:
    """`a`, `a and b`, `a, b and c`, or the first few and how many more."""
    chosen = [names[index] for index in indices]
    if len(chosen) > _MOST_NAMES + 1:
        chosen = [*chosen[:_MOST_NAMES], f"{len(chosen) - _MOST_NAMES} more"]
    return " and ".join(filter(None, [", ".join(chosen[:-1]), *chosen[-1:]]))


class Narrator:
    def __init__(self, model: Model, pattern: Pattern) -> None:
        self._rows, self._columns, self._pattern = model.row_names, model.column_names, pattern

    def deletion(self, row: int, penalty: Ints, inside: Bools, weighted: bool) -> str:
        measure = "its columns' loads above 2, summed" if weighted else "its overfull columns"
        return (
            f"Delete {self._rows[row]}: its penalty of {penalty[row]} ({measure}) is the "
            f"greatest{_tie(row, penalty, inside)}."
        )

    def addition(self, row: int, penalty: Ints, fitting: Bools, weighted: bool, again: bool) -> str:
        measure = "load + 1, summed over its columns" if weighted else "its number of nonzeros"
        opening = "No column is overfull, so put back" if again else "Add"
        return (
            f"{opening} {self._rows[row]}: of the rows that fit, its penalty of {penalty[row]} "
            f"({measure}) is the least{_tie(row, penalty, fitting)}."
        )

    def maximal(self, size: int, added_back: int) -> str:
        if size == self._pattern.m:
            return f"Done: the whole matrix, {counted(size, 'row')}, is a network."
        back = f", {added_back} of them put back" if added_back else ""
        return (
            f"Done: the network has {counted(size, 'row')}{back}. Every other row has a nonzero "
            "in a full column, so none fits."
        )

    def trade(self, row: int, load: Ints, cost: Ints, inside: Bools, first: bool) -> str:
        columns = self._pattern.columns_of(row)
        total = np.count_nonzero(inside) + np.count_nonzero(load <= 2)
        change = f"Rows + columns: {total} → {total + 1 - cost[row]}."
        if cost[row] == 0:
            return (
                f"Take {self._rows[row]} for free: none of its columns is full, and of such rows "
                f"it has the most unused columns ({np.count_nonzero(load[columns] == 0)}). {change}"
            )
        return (
            f"{'From the Senju & Toyoda network, take' if first else 'Take'} {self._rows[row]}: "
            f"its cost of {cost[row]} is the least{_tie(row, cost, ~inside)}. That drops "
            f"{listed(self._columns, columns[load[columns] == 2])}. {change}"
        )

    def maximum(self, rows: int, columns: int) -> str:
        return (
            f"Done: every row is in. The best point on the way had {counted(rows, 'row')} + "
            f"{counted(columns, 'column')} = {rows + columns}."
        )

    def crowded_column(self, column: int, left: int, rows: list[int], step: int) -> str:
        return (
            f"{self._columns[column]} has the most remaining rows, {left}, and a network can keep "
            f"only 2 of them. Set aside {listed(self._rows, rows)} and count 2: "
            f"{2 * step + 2} so far."
        )

    def triple(self, column: int, left: int, rows: list[int], step: int) -> str:
        bound = self._pattern.m + self._pattern.n - step
        return (
            f"Of the overfull columns, {self._columns[column]} has the fewest remaining rows, "
            f"{left}. Either it or one of {listed(self._rows, rows)} must go, so set all four "
            f"aside: the bound falls from {bound} to {bound - 1}."
        )

    def proof(self, name: str, steps: int, remaining: int, bound: int) -> str:
        if name == "ubr":
            return (
                f"Done: no column has more than 2 remaining rows. The {2 * steps} counted and the "
                f"{remaining} remaining prove that no network has more than "
                f"{counted(bound, 'row')}."
            )
        return (
            f"Done: no column that is left has more than 2 remaining rows. No network has more "
            f"than {bound + steps} − {steps} = {bound} rows + columns."
        )


def _tie(row: int, penalty: Ints, candidates: Bools) -> str:
    tied = np.count_nonzero(penalty[candidates] == penalty[row])
    return f", and of the {tied} tied rows it comes first" if tied > 1 else ""
