"""The sentence that goes with each step of a replay."""

from collections.abc import Iterable, Sequence

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, ints
from gnviz.support.wording import counted

_MOST_NAMES = 4
_MOST_TERMS = 8


def listed(names: Sequence[str], indices: Iterable[int]) -> str:
    """`a`, `a and b`, `a, b and c`, or the first few and how many more."""
    chosen = [names[index] for index in indices]
    if len(chosen) > _MOST_NAMES + 1:
        chosen = [*chosen[:_MOST_NAMES], f"{len(chosen) - _MOST_NAMES} more"]
    return " and ".join(filter(None, [", ".join(chosen[:-1]), *chosen[-1:]]))


class Narrator:
    def __init__(self, model: Model, pattern: Pattern) -> None:
        self._rows, self._columns, self._pattern = model.row_names, model.column_names, pattern

    def harm(self, row: int, load: Ints, weighted: bool) -> str:
        """How a row's penalty for deletion comes about."""
        columns = self._pattern.columns_of(row)
        overfull = columns[load[columns] > 2]
        if len(overfull) == 0:
            return "It is in no overfull column, so its penalty is 0."
        names = listed(self._columns, overfull)
        if not weighted:
            count = len(overfull)
            return f"It is in {counted(count, 'overfull column')}: {names}."
        return _summed("− 2", names, load[overfull], (load[overfull] - 2).sum())

    def burden(self, row: int, load: Ints, weighted: bool) -> str:
        """How a row's penalty for addition comes about."""
        columns = self._pattern.columns_of(row)
        if not weighted or len(columns) == 0:
            return f"It has {counted(len(columns), 'nonzero')}."
        names = listed(self._columns, columns)
        return _summed("+ 1", names, load[columns], (load[columns] + 1).sum())

    def full_columns(self, row: int, load: Ints) -> str:
        columns = self._pattern.columns_of(row)
        return listed(self._columns, columns[load[columns] == 2])

    def deletion(self, row: int, load: Ints, penalty: Ints, inside: Bools, weighted: bool) -> str:
        return (
            f"Delete {self._rows[row]}: its penalty is the greatest{_tie(row, penalty, inside)}. "
            f"{self.harm(row, load, weighted)}"
        )

    def addition(
        self, row: int, load: Ints, penalty: Ints, fitting: Bools, weighted: bool, again: bool
    ) -> str:
        opening = "No column is overfull, so put back" if again else "Add"
        reason = f"of the rows that fit, its penalty is the least{_tie(row, penalty, fitting)}"
        if np.count_nonzero(fitting) == 1:
            reason = "it is the only row that fits"
        return f"{opening} {self._rows[row]}: {reason}. {self.burden(row, load, weighted)}"

    def maximal(self, size: int, added_back: int) -> str:
        if size == self._pattern.m:
            return f"Done: the whole matrix, {counted(size, 'row')}, is a network."
        back = f", {added_back} of them put back" if added_back else ""
        return (
            f"Done: the network has {counted(size, 'row')}{back}. Every other row has a nonzero "
            "in a full column, so none fits."
        )

    def trade(self, row: int, load: Ints, cost: Ints, inside: Bools) -> str:
        total = np.count_nonzero(inside) + np.count_nonzero(load <= 2)
        change = f"Rows + columns: {total} → {total + 1 - cost[row]}."
        if cost[row] == 0:
            among = self._among_free(row, load, ~inside & (cost == 0))
            return f"Take {self._rows[row]} for free: none of its columns is full{among}. {change}"
        reason = f"its cost of {cost[row]} is the least{_tie(row, cost, ~inside)}"
        if np.count_nonzero(~inside) == 1:
            reason = f"it is the last row, and costs {cost[row]}"
        dropped = self.full_columns(row, load)
        return f"Take {self._rows[row]}: {reason}. That drops {dropped}. {change}"

    def _among_free(self, row: int, load: Ints, free: Bools) -> str:
        """Unused columns are given as the reason only where they tell the free rows apart."""
        unused, count = ints(self._pattern.ones() @ (load == 0)), np.count_nonzero(free)
        if count == 1:
            return ""
        if unused[free].min() == unused[row]:
            return f", and of the {count} such rows it comes first"
        return (
            f". Of the {count} such rows it has the most columns of load 0, {unused[row]}"
            f"{_tie(row, unused, free)}"
        )

    def maximum(self, rows: int, columns: int) -> str:
        return (
            f"Done: every row is in. The best point on the way had {counted(rows, 'row')} + "
            f"{counted(columns, 'column')} = {rows + columns}."
        )

    def crowded_column(self, column: int, left: int, rows: list[int], step: int) -> str:
        return (
            f"{self._columns[column]} has the most remaining rows, {left}, and a network can keep "
            f"only 2 of them. Cross off {listed(self._rows, rows)} and count 2: "
            f"{2 * step + 2} so far."
        )

    def triple(self, column: int, left: int, rows: list[int], step: int) -> str:
        bound = self._pattern.m + self._pattern.n - step
        return (
            f"Of the overfull columns, {self._columns[column]} has the fewest remaining rows, "
            f"{left}. Either it or one of {listed(self._rows, rows)} must go, so cross off "
            f"all four: the bound falls from {bound} to {bound - 1}."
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


def _summed(shift: str, names: str, loads: Ints, total: int) -> str:
    if len(loads) == 1:
        return f"Load {shift} in {names} is {loads[0]} {shift} = {total}."
    terms = [f"({load} {shift})" for load in loads]
    if len(terms) > _MOST_TERMS:
        terms = [*terms[: _MOST_TERMS - 2], "…", terms[-1]]
    return f"Load {shift}, summed over {names}, is {' + '.join(terms)} = {total}."


def _tie(row: int, penalty: Ints, candidates: Bools) -> str:
    tied = np.count_nonzero(penalty[candidates] == penalty[row])
    return f", and of the {tied} tied rows it comes first" if tied > 1 else ""
