"""Split a line of MPS into its fields."""

from typing import NamedTuple

import numpy as np

from gnviz.formats.scanning.words import BLANK, NEWLINE
from gnviz.support.arrays import NO_SIGN, Bytes, Longs
from gnviz.support.jit import helper

STAR, DOLLAR = b"*$"
MOST_FIELDS = 7
MISALIGNED = MOST_FIELDS + 1

# Where each fixed field ends. Numbers may spill into the gaps; columns 73 on are card numbers.
_FIXED_ENDS = np.array([4, 14, 23, 39, 48, 72])


class Line(NamedTuple):
    """The file, its layout, and the spans of the fields of the line last split."""

    data: Bytes
    fixed: bool
    start: Longs
    end: Longs

    @classmethod
    def over(cls, data: Bytes, *, fixed: bool) -> "Line":
        spans = np.zeros((6, MISALIGNED), np.int64)  # the margins keep threads' cache lines apart
        return cls(data, fixed, spans[2], spans[3])


def with_blanks_filled(data: Bytes) -> Bytes:
    """A copy in which only two blanks or more end a field, but for the type that opens a line.

    CPLEX widens the fixed layout to fit long names, and leaves the blanks in them.
    """
    filled = data.copy()
    at = 4 + np.flatnonzero((data[4:-1] == BLANK) & (data[3:-2] > BLANK) & (data[5:] > BLANK))
    filled[at[(data[at - 3] != NEWLINE) & (data[at - 4] != NEWLINE)]] = ord("_")
    return filled


@helper
def end_of_line(data: Bytes, at: int) -> int:
    for byte in data[at:]:  # compiled, this is twice as fast as indexing
        if byte == NEWLINE:
            break
        at += 1
    return at


@helper
def split(line: Line, at: int) -> tuple[int, int]:
    """The number of fields on the line that begins at `at`, and where the next line begins."""
    data = line.data
    if data[at] == STAR:
        return 0, end_of_line(data, at) + 1
    if line.fixed:
        return _split_fixed(line, at)
    count, size = 0, len(data)
    while True:
        while at < size and data[at & NO_SIGN] == BLANK:
            at += 1
        if at == size or data[at & NO_SIGN] == NEWLINE:
            return count, at + 1
        if data[at & NO_SIGN] < BLANK:
            at += 1
        elif count == MOST_FIELDS:
            return count, end_of_line(data, at) + 1
        else:
            line.start[count] = at
            while at < size and data[at & NO_SIGN] > BLANK:
                at += 1
            line.end[count] = at
            count += 1


@helper
def _split_fixed(line: Line, at: int) -> tuple[int, int]:
    """Empty fields are passed over, which leaves the same fields as the free layout has."""
    data, stop = line.data, end_of_line(line.data, at)
    count, column = 0, 0
    for field_end in _FIXED_ENDS:
        start, end = -1, -1
        # Columns count characters, so a UTF-8 continuation byte takes none.
        while at < stop and (column < field_end or data[at] & 0xC0 == 0x80):
            if data[at] > BLANK:
                start, end = at if start < 0 else start, at + 1
            if data[at] & 0xC0 != 0x80:
                column += 1
            at += 1
        if start >= 0:
            line.start[count], line.end[count] = start, end
            count += 1
            if end == at and at < stop and data[at] > BLANK:
                line.start[count] = line.end[count] = stop  # not some earlier line's field
                return (count if opens_comment(line, count - 1) else MISALIGNED), stop + 1
    return count, stop + 1


@helper
def opens_comment(line: Line, field: int) -> bool:
    mark = line.data[line.start[field]]
    return bool(mark in (DOLLAR, STAR))
