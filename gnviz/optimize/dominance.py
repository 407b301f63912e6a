"""Rows and columns that are made redundant by subsets or supersets among their kind.

Candidates are found through an item's rarest member and filtered by a 62-bit signature. The
product of the matrix with its transpose, which can exhaust memory, is never formed.
"""

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.optimize.packing import HARD, Packing
from gnviz.support.arrays import Bools, Ints, Longs
from gnviz.support.jit import helper, loop


def merge_columns(packing: Packing, work: int) -> Ints:
    """New prices: 0 for a column that a hard one implies, or that is merged into its duplicate."""
    price, columns = packing.price.copy(), packing.pattern.transposed()
    _merge_columns(columns, _signatures(columns), packing.capacity, price, work)
    return price


def dominated_rows(packing: Packing, work: int) -> Bools:
    """Rows that some optimum does without.

    A row's betters use only columns that it uses, and weigh no less. If they could fill one of
    their hard columns, one of them is out whenever the row is in, and can take its place.
    """
    pattern = packing.pattern
    refused, better = np.zeros(pattern.m, dtype=np.bool_), np.full(pattern.m, -1, dtype=np.int32)
    _dominated_rows(packing, _signatures(pattern), better, refused, work)
    return refused


def _signatures(pattern: Pattern) -> Longs:
    """No row may be empty, and after the counting rules none is."""
    if pattern.m == 0:
        return np.zeros(0, dtype=np.int64)
    bits = np.left_shift(1, pattern.row_columns % 62, dtype=np.int64)
    signatures: Longs = np.bitwise_or.reduceat(bits, pattern.row_start[:-1])
    return signatures


@helper
def _length(p: Pattern, row: int) -> int:
    return int(p.row_start[row + 1] - p.row_start[row])


@helper
def _holds(p: Pattern, row: int, column: int) -> bool:
    low, high = p.row_start[row], p.row_start[row + 1] - 1
    while low < high:
        middle = (low + high) // 2
        if p.row_columns[middle] < column:
            low = middle + 1
        else:
            high = middle
    return bool(p.row_columns[low] == column)


@helper
def _within(p: Pattern, row: int, other: int) -> tuple[bool, int]:
    """Whether every column of `row` is one of `other`'s, and the work it took to tell."""
    work = 0
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        work += 8
        if not _holds(p, other, column):
            return False, work
    return True, work


@helper
def _rarest_column(p: Pattern, row: int) -> int:
    rarest, fewest = 0, p.m + 1
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if p.column_start[column + 1] - p.column_start[column] < fewest:
            rarest, fewest = column, p.column_start[column + 1] - p.column_start[column]
    return rarest


@loop
def _merge_columns(p: Pattern, signature: Longs, capacity: Ints, price: Ints, work: int) -> None:
    """`p` is transposed: its rows are the packing's columns."""
    for item in range(p.m):
        allowance = work - 4 * work // (p.m - item + 3)  # what must be left for the others
        rarest = _rarest_column(p, item)
        for other in p.column_rows[p.column_start[rarest] : p.column_start[rarest + 1]]:
            work -= 1
            if work < allowance:
                break
            if signature[item] & ~signature[other] or other == item or price[other] == 0:
                continue
            implies = price[other] == HARD and capacity[other] <= capacity[item]
            twin = capacity[other] == capacity[item] and _length(p, other) == _length(p, item)
            if twin or (implies and _length(p, other) >= _length(p, item)):
                within, spent = _within(p, item, other)
                work -= spent
                if within:
                    price[other], price[item] = min(price[other] + price[item] - 1, HARD - 1) + 1, 0
                    break


@loop
def _dominated_rows(
    packing: Packing, signature: Longs, better: Ints, refused: Bools, work: int
) -> None:
    p = packing.pattern
    for row in range(p.m):
        if refused[row]:
            continue
        allowance = work - 4 * work // (p.m - row + 3)
        rarest = _rarest_column(p, row)
        for other in p.column_rows[p.column_start[rarest] : p.column_start[rarest + 1]]:
            work -= 1
            if work < allowance:
                break
            if signature[row] & ~signature[other] or refused[other]:
                continue
            longer = _length(p, other) - _length(p, row)
            lighter = packing.weight[row] - packing.weight[other]
            if longer >= 0 and lighter >= 0 and (longer > 0 or lighter > 0 or other > row):
                within, spent = _within(p, row, other)
                work -= spent
                if within:
                    refused[other] = _fill_a_column(packing, row, better[other])
                    better[other] = row


@helper
def _fill_a_column(packing: Packing, row: int, second: int) -> bool:
    """Whether `row`, alone or with `second` (if not -1), fills a hard column."""
    p = packing.pattern
    for column in p.row_columns[p.row_start[row] : p.row_start[row + 1]]:
        if packing.price[column] == HARD:
            rows = 2 if second >= 0 and _holds(p, second, column) else 1
            if rows >= packing.capacity[column]:
                return True
    return False
