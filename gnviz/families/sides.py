"""The matrix as seen from its rows or from its columns, and what each of them touches.

An item is a row or a column. Its roles are the families of the other side that it touches, each
with a sign: role `2 * family` is a positive entry there, and `2 * family + 1` a negative one.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Bytes, Floats, Ints, Longs, ints
from gnviz.support.jit import loop

Words = NDArray[np.uint32]

EQUAL, FREE, AT_LEAST, AT_MOST, RANGED = range(5)
INTEGER, UNSIGNED, HAS_COST, HAS_UPPER = 1, 2, 1, 2  # bits of a column's kind, and of its traits

WITNESSES = 256  # so many of each family stand for it when overlaps are measured
_ROLES_PER_WORD = 32
_NEAR = 2  # a step of so few positions continues a diagonal


def senses(model: Model) -> Bytes:
    lower, upper = model.row_lower, model.row_upper
    sides = 1 + np.isfinite(lower).view(np.uint8) + 2 * np.isfinite(upper).view(np.uint8)
    found: Bytes = (sides * (lower != upper)).astype(np.uint8)
    return found


@dataclass(frozen=True, eq=False)
class Side:
    """`items`, `others` and `negative` hold a value for each nonzero, the rest for each item."""

    is_rows: bool
    items: Ints
    others: Ints
    negative: Bools
    kinds: Bytes  # a family never mixes these: a row's sense; whether a column is integer, or free
    traits: Bytes  # and seldom these: whether a column has a cost, or an upper bound
    first: Ints  # the first and last item of the other side that it touches, or -1
    last: Ints

    def __len__(self) -> int:
        return len(self.kinds)

    @cached_property
    def smoothness(self) -> Bytes:
        """From each item to the next, how many of its two ends go on along their diagonal."""
        count = np.zeros(max(len(self) - 1, 0), dtype=np.uint8)
        for end in (self.first, self.last):
            step = np.diff(end)
            goes_on, repeated = np.abs(step) <= _NEAR, step[1:] == step[:-1]
            goes_on[1:] |= repeated
            goes_on[:-1] |= repeated
            count += goes_on
        empty = self.first < 0
        count[empty[1:] | empty[:-1]] = 1
        return count

    @cached_property
    def in_order_of_use(self) -> bool:
        """Whether columns stand as an LP file first mentions them, which mixes their families."""
        first = self.first[(self.first >= 0) & (self.traits & HAS_COST == 0)]
        return not self.is_rows and len(first) > 0 and bool((first[1:] >= first[:-1]).all())


def sides_of(model: Model) -> tuple[Side, Side]:
    matrix = model.matrix
    (m, n), lengths = matrix.shape, np.diff(matrix.indptr)
    rows, columns = np.repeat(np.arange(m, dtype=np.int32), lengths), ints(matrix.indices)
    negative = matrix.data < 0
    row_ends, column_ends = np.full((2, m), -1, np.int32), np.full((2, n), -1, np.int32)
    _find_ends(rows, columns, row_ends[0], row_ends[1])
    _find_ends(columns, rows, column_ends[0], column_ends[1])
    kinds = _bits(model.integer, model.column_lower == -np.inf)
    traits = _bits(model.objective != 0, model.column_upper < np.inf)
    return (
        Side(True, rows, columns, negative, senses(model), np.zeros(m, np.uint8), *row_ends),
        Side(False, columns, rows, negative, kinds, traits, *column_ends),
    )


def _bits(low: Bools, high: Bools) -> Bytes:
    return (low.view(np.uint8) + 2 * high.view(np.uint8)).astype(np.uint8, copy=False)


class Tally(NamedTuple):
    """For each piece of a side."""

    holders: Ints  # by role: how many of the piece have it
    meetings: Ints  # by role: the piece's nonzeros in the witnesses
    touched: Bytes  # by role: a bit for each witness that the piece touches


class Roles:
    """The roles of every item of a side, given the families of the other side."""

    def __init__(self, side: Side, other_labels: Ints) -> None:
        self._side, self._other_labels = side, other_labels
        self.count = 2 * (int(other_labels.max(initial=0)) + 1)
        words = -(-self.count // _ROLES_PER_WORD)
        self._held = np.zeros((len(side), words), dtype=np.uint32)
        codes = _codes(self.count + 32)
        # Items of equal kind, traits and roles have equal signatures.
        self.signatures: Longs = codes[self.count :].take(4 * side.kinds + side.traits)
        _collect_roles(
            side.items, side.others, side.negative, other_labels, codes, self._held, self.signatures
        )

    def tally(self, pieces: Ints, count: int) -> Tally:
        """Can be taken once."""
        side, labels, shape = self._side, self._other_labels, (count, self.count)
        tally = Tally(
            np.zeros(shape, dtype=np.int32),
            np.zeros(shape, dtype=np.int32),
            np.zeros((*shape, WITNESSES // 8), dtype=np.uint8),
        )
        places = _witnesses(labels)
        _tally(side.items, side.others, side.negative, labels, places, pieces, self._held, *tally)
        return tally


def _codes(count: int) -> Longs:
    return np.random.default_rng(0).integers(2**52, size=count)


def _witnesses(labels: Ints) -> Ints:
    """Each item's place among the witnesses of its family, or -1.

    They are spread by the golden ratio, which no period of the model can match.
    """
    places = np.full(len(labels), -1, dtype=np.int32)
    sizes = np.bincount(labels)
    strides = np.maximum(sizes / WITNESSES, 1.0)
    _choose_witnesses(labels, strides, np.zeros((3, len(sizes)), dtype=np.int64), places)
    return places


@loop
def _choose_witnesses(labels: Ints, strides: Floats, state: Longs, places: Ints) -> None:
    seen, chosen, due = 0, 1, 2
    for item in range(len(labels)):
        family = labels[item]
        if state[seen, family] >= state[due, family] and state[chosen, family] < WITNESSES:
            place = state[chosen, family]
            places[item] = place
            state[chosen, family] = place + 1
            state[due, family] = int((place + 1 + place * 0.618034 % 1) * strides[family])
        state[seen, family] += 1


@loop
def _find_ends(items: Ints, others: Ints, first: Ints, last: Ints) -> None:
    for entry in range(len(items)):
        item = items[entry]
        if first[item] < 0:
            first[item] = others[entry]
        last[item] = others[entry]


@loop
def _collect_roles(
    items: Ints,
    others: Ints,
    negative: Bools,
    labels: Ints,
    codes: Longs,
    held: Words,
    signatures: Longs,
) -> None:
    for entry in range(len(items)):
        item, role = items[entry], 2 * labels[others[entry]] + negative[entry]
        word, bit = role >> 5, 1 << (role & 31)
        if not held[item, word] & bit:
            held[item, word] |= bit
            signatures[item] += codes[role]


@loop
def _tally(
    items: Ints,
    others: Ints,
    negative: Bools,
    labels: Ints,
    places: Ints,
    pieces: Ints,
    held: Words,
    holders: Ints,
    meetings: Ints,
    touched: Bytes,
) -> None:
    for entry in range(len(items)):
        item, other = items[entry], others[entry]
        piece, role = pieces[item], 2 * labels[other] + negative[entry]
        word, bit = role >> 5, 1 << (role & 31)
        if held[item, word] & bit:
            held[item, word] ^= bit
            holders[piece, role] += 1
        place = places[other]
        if place >= 0:
            meetings[piece, role] += 1
            touched[piece, role, place >> 3] |= 1 << (place & 7)
