"""Sparse Gaussian elimination by Markowitz's rule, with threshold pivoting.

Entries never move: each ends as an entry of L or U. A hash table finds one by its position, so a
multiply-add takes constant time even in a dense column. Columns and rows are both "lines", the
columns numbered first. Entry e is linked into its column by end 2e, and into its row by end 2e + 1.
"""

from typing import NamedTuple

import numpy as np

from gnviz.factor.solver import added
from gnviz.support.arrays import Floats, Ints, Longs
from gnviz.support.jit import helper, loop

DONE, NO_ROOM, DENSE, SINGULAR, OVERWORKED = range(5)

_LINES_SEARCHED = 8  # the shortest few hold a pivot nearly as good as the best
_DENSE_SHARE = 0.7
_SMALLEST_DENSE = 64
_GONE = -1
_ENTRIES, _PIVOTS, _WORK = range(3)


class Entries(NamedTuple):
    rows: Ints
    columns: Ints
    values: Floats

    def where(self, kept: np.ndarray) -> "Entries":
        return Entries(self.rows[kept], self.columns[kept], self.values[kept])


class Elimination(NamedTuple):
    outcome: int
    entries: Entries  # in a pivot's row or column as they stood at its turn; the rest up to date
    pivots: Entries
    work: int


class _Active(NamedTuple):
    size: int
    line: Ints  # of each end
    next_end: Ints
    value: Floats  # of each entry; 0 where it has cancelled
    table: Ints
    first_end: Ints  # of each line
    length: Ints  # its nonzeros in the lines that are left
    ceiling: Floats  # no entry of the column is larger
    # A ring of the lines of each length; item 2 × size + length is where it starts.
    after: Ints
    before: Ints
    ends: Ints  # two lists to work in
    other_ends: Ints
    pivots: Ints
    tally: Longs


def eliminate(size: int, given: Entries, room: int, threshold: float, work: int) -> Elimination:
    """Pivot until done, or until `room` entries or `work` would not do, or the rest is dense.

    A pivot has the least (row length - 1) × (column length - 1) in the shortest lines, among the
    entries that are at least `threshold` times the largest in their column.
    """
    active = _Active(
        size=size,
        line=np.empty(2 * room, dtype=np.int32),
        next_end=np.empty(2 * room, dtype=np.int32),
        value=np.empty(room),
        table=np.full(2 * room + 1, -1, dtype=np.int32),
        first_end=np.full(2 * size, -1, dtype=np.int32),
        length=np.zeros(2 * size, dtype=np.int32),
        ceiling=np.zeros(size),
        after=np.arange(3 * size + 1, dtype=np.int32),
        before=np.arange(3 * size + 1, dtype=np.int32),
        ends=np.empty(size, dtype=np.int32),
        other_ends=np.empty(size, dtype=np.int32),
        pivots=np.empty(size, dtype=np.int32),
        tally=np.zeros(3, dtype=np.int64),
    )
    outcome = _eliminate(active, given, threshold, work)
    count, pivots, spent = active.tally.tolist()
    columns, rows = active.line[: 2 * count].reshape(-1, 2).T
    entries = Entries(rows - size, columns, active.value[:count])
    chosen = entries.where(active.pivots[:pivots])
    return Elimination(outcome, entries.where(entries.values != 0), chosen, spent)


@loop
def _eliminate(a: _Active, given: Entries, threshold: float, most_work: int) -> int:
    nonzeros = 0
    for entry in range(len(given.values)):
        nonzeros += _add(a, a.size + given.rows[entry], given.columns[entry], given.values[entry])
    for line in range(2 * a.size - 1, -1, -1):
        _refile(a, line)
    for left in range(a.size, 0, -1):
        if left >= _SMALLEST_DENSE and nonzeros >= _DENSE_SHARE * left * left:
            return DENSE
        pivot = _choose(a, threshold)
        if pivot < 0:
            return SINGULAR
        column, row = a.line[2 * pivot], a.line[2 * pivot + 1]
        work = (a.length[row] - 1) * (a.length[column] - 1)
        if a.tally[_WORK] + work > most_work:
            return OVERWORKED
        if a.tally[_ENTRIES] + work > len(a.value):
            return NO_ROOM
        a.pivots[a.tally[_PIVOTS]] = pivot
        a.tally[_PIVOTS] += 1
        a.tally[_WORK] += work
        a.length[row] = a.length[column] = _GONE
        down, across = _gather(a, column, a.ends), _gather(a, row, a.other_ends)
        nonzeros -= down + across + 1
        for end in a.ends[:down]:
            multiplier = -a.value[end >> 1] / a.value[pivot]
            for other in a.other_ends[:across]:
                term = multiplier * a.value[other >> 1]
                nonzeros += _add(a, a.line[end ^ 1], a.line[other ^ 1], term)
        for place in range(down + across):
            line = a.line[(a.ends[place] if place < down else a.other_ends[place - down]) ^ 1]
            a.length[line] -= 1
            _refile(a, line)
        _unfile(a, row)
        _unfile(a, column)
    return DONE


@helper
def _choose(a: _Active, threshold: float) -> int:
    best, least, best_share, searched = -1, a.size * a.size, 0.0, 0
    for length in range(1, a.size + 1):
        ring = 2 * a.size + length
        line = a.after[ring]
        while line != ring:
            for end in a.ends[: _gather(a, line, a.ends)]:
                entry = end >> 1
                cost = (length - 1) * (a.length[a.line[end ^ 1]] - 1)
                if cost <= least:
                    # A singleton updates nothing, so it is safe whatever its size.
                    share = 1.0 if cost == 0 else _share_of_largest(a, entry, threshold)
                    if share >= threshold and (cost < least or share > best_share):
                        best, least, best_share = entry, cost, share
            searched += 1
            if best >= 0 and (searched >= _LINES_SEARCHED or least <= (length - 1) ** 2):
                return best
            following = a.after[line]
            if best < 0:
                _unfile(a, line)  # a row of small entries; not worth another look until it changes
            line = following
    return best


@helper
def _share_of_largest(a: _Active, entry: int, threshold: float) -> float:
    """The column is searched only if its ceiling would fail the entry."""
    column, size = a.line[2 * entry], abs(a.value[entry])
    if size < threshold * a.ceiling[column]:
        a.ceiling[column] = 0.0
        for end in a.other_ends[: _gather(a, column, a.other_ends)]:
            a.ceiling[column] = max(a.ceiling[column], abs(a.value[end >> 1]))
    return float(size / a.ceiling[column])


@helper
def _gather(a: _Active, line: int, ends: Ints) -> int:
    """List a line's nonzeros in the lines that are left, and unlink those in the others."""
    count, previous, end = 0, -1, a.first_end[line]
    while end >= 0:
        if a.length[a.line[end ^ 1]] != _GONE:
            previous = end
            if a.value[end >> 1] != 0:
                ends[count] = end
                count += 1
        elif previous < 0:
            a.first_end[line] = a.next_end[end]
        else:
            a.next_end[previous] = a.next_end[end]
        end = a.next_end[end]
    return count


@helper
def _add(a: _Active, row: int, column: int, term: float) -> int:
    """Add to an entry, which is made if need be. Returns the change in the number of nonzeros."""
    slot = (((row * 1621087445 + column * 1223722207) & 0x7FFFFFFF) * len(a.table)) >> 31
    entry = a.table[slot]
    while entry >= 0 and (a.line[2 * entry] != column or a.line[2 * entry + 1] != row):
        slot = slot + 1 if slot + 1 < len(a.table) else 0
        entry = a.table[slot]
    if entry < 0:
        entry = a.table[slot] = a.tally[_ENTRIES]
        a.tally[_ENTRIES] += 1
        end = 2 * entry
        a.line[end], a.line[end + 1], a.value[entry] = column, row, 0.0
        a.next_end[end], a.next_end[end + 1] = a.first_end[column], a.first_end[row]
        a.first_end[column], a.first_end[row] = end, end + 1
    old = a.value[entry]
    new = a.value[entry] = added(old, term)
    if abs(new) > a.ceiling[column]:
        a.ceiling[column] = abs(new)
    if (old == 0) == (new == 0):
        return 0
    change = 1 if old == 0 else -1
    a.length[row] += change
    a.length[column] += change
    return change


@helper
def _unfile(a: _Active, line: int) -> None:
    a.after[a.before[line]], a.before[a.after[line]] = a.after[line], a.before[line]
    a.after[line] = a.before[line] = line


@helper
def _refile(a: _Active, line: int) -> None:
    _unfile(a, line)
    ring = 2 * a.size + a.length[line]
    a.after[line], a.before[line] = a.after[ring], ring
    a.before[a.after[ring]] = line
    a.after[ring] = line
