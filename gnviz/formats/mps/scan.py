"""Loops that read the data lines of each MPS section.

Each returns a fault (0 for none), the position of the fault, and the number of entries so far.
"""

import math
from typing import NamedTuple

import numpy as np

from gnviz.formats.mps.fields import DOLLAR, MISALIGNED, Line, opens_comment, split
from gnviz.formats.scanning.name_table import NameTable, add_name, find_name, name_key, same_text
from gnviz.formats.scanning.numbers import (
    MINUS,
    PLUS,
    POINT,
    Numbers,
    defer_number,
    is_digit,
    store_number,
)
from gnviz.formats.scanning.words import QUOTE, key_of, keys_of, place_among, word_key
from gnviz.support.arrays import Bytes, Ints, Longs
from gnviz.support.jit import helper, loop

ROW_TYPES = ("N", "L", "G", "E")
BOUND_TYPES = ("FR", "MI", "PL", "BV", "SC", "SI", "UP", "LO", "FX", "LI", "UI", "PI")
_VALUE_OPTIONAL = BOUND_TYPES.index("SI")  # and all the types before it
_ROW_KEYS, _BOUND_KEYS = keys_of(ROW_TYPES), keys_of(BOUND_TYPES)
_MARKER, _INTORG, _INTEND = key_of("'MARKER'"), key_of("'INTORG'"), key_of("'INTEND'")

BAD_FIELDS, BAD_ROW_TYPE, REPEATED_ROW, UNKNOWN_ROW, BAD_BOUND_TYPE, BAD_MARKER = range(1, 7)
OTHER_SET = -1
OUTSIDE, AS_BEFORE, INSIDE = range(3)  # of the markers of integer columns
_SOSORG, _SOSEND = key_of("'SOSORG'"), key_of("'SOSEND'")

Outcome = tuple[int, int, int]


class Entries(NamedTuple):
    """In file order."""

    item: Ints  # a row; in BOUNDS, a column
    tag: Ints  # not used in COLUMNS
    numbers: Numbers


class Runs(NamedTuple):
    """The runs of lines in COLUMNS that name the same column."""

    key: Longs  # of the name
    start: Longs
    length: Ints
    first_entry: Ints
    marker: Bytes  # the greatest that held on any of its lines
    state: Longs  # at the end: the number of runs, the marker that holds, and 1 if SOS were marked

    @classmethod
    def empty(cls, room: int) -> "Runs":
        key, start = np.empty(room, np.int64), np.empty(room, np.int64)
        length, first_entry = np.empty(room, np.int32), np.empty(room, np.int32)
        return cls(key, start, length, first_entry, np.empty(room, np.uint8), np.zeros(3, np.int64))

    def used(self) -> "Runs":
        return Runs._make([*(array[: self.state[0]] for array in self[:-1]), self.state])


@helper
def _key(line: Line, field: int) -> int:
    return word_key(line.data, line.start[field], line.end[field])


@helper
def _find(table: NameTable, line: Line, field: int) -> int:
    return find_name(table, line.data, line.start[field], line.end[field])


@helper
def _looks_numeric(line: Line, field: int) -> bool:
    byte = line.data[line.start[field]]
    return is_digit(byte) or bool(byte in (PLUS, MINUS, POINT))


@helper
def _is_remark(line: Line, count: int) -> bool:
    """A blank line, or one that holds only a $ comment."""
    return count == 0 or bool(
        line.data[line.start[0]] == DOLLAR and (count == 1 or line.end[0] - line.start[0] == 1)
    )


@helper
def _in_first_set(line: Line, field: int, first_set: Longs) -> bool:
    """Of several named sets of right-hand sides, ranges or bounds, the first one counts."""
    if first_set[1] == 0:
        first_set[0], first_set[1] = line.start[field], line.end[field]
    return same_text(line.data, line.start[field], line.end[field], first_set[0], first_set[1])


@loop
def scan_rows(line: Line, at: int, end: int, extra: bool, rows: NameTable, types: Ints) -> Outcome:
    """`extra` marks lazy constraints and cuts, which may repeat a row or carry a level."""
    while at < end:
        count, at = split(line, at)
        if _is_remark(line, count):
            continue
        kind = place_among(_key(line, 0), _ROW_KEYS)
        if kind < 0 and count != MISALIGNED:
            return BAD_ROW_TYPE, line.start[0], 0
        # Gurobi follows each of several objectives with four numbers.
        numbers_follow = (kind == 0 and count == 6) or (extra and count == 3)
        ends_well = count == 2 or (
            2 < count < MISALIGNED
            and (opens_comment(line, 2) or (numbers_follow and _looks_numeric(line, 2)))
        )
        if not ends_well:
            return BAD_FIELDS, line.start[0], 0
        known = rows.state[0]
        if add_name(rows, line.data, line.start[1], line.end[1]) == known:
            types[known] = kind
        elif not extra:
            return REPEATED_ROW, line.start[1], 0
    return 0, 0, 0


@helper
def _scan_pairs(
    line: Line, field: int, count: int, rows: NameTable, finite: bool, entries: Entries, size: int
) -> Outcome:
    """One or two pairs of a row and a number."""
    first = field
    while field < count:
        row = _find(rows, line, field)
        if row < 0 and field > first and opens_comment(line, field):
            break
        if field + 1 == count or field == first + 4 or count == MISALIGNED:
            return BAD_FIELDS, line.start[0], size
        if row < 0:
            return UNKNOWN_ROW, line.start[field], size
        entries.item[size] = row
        start, end = line.start[field + 1], line.end[field + 1]
        store_number(entries.numbers, size, line.data, start, end)
        if finite and abs(entries.numbers.values[size]) == math.inf:
            defer_number(entries.numbers, size, start, end)  # to be refused with its line
        size += 1
        field += 2
    return 0, 0, size


@helper
def _omits_column(line: Line, count: int, rows: NameTable) -> bool:
    """Whether an indented line holds only pairs, and so continues the column above it."""
    if count < 2 or count == MISALIGNED or _find(rows, line, 0) < 0:
        return False
    return count == 2 or (count == 4 and not opens_comment(line, 3)) or _find(rows, line, 1) < 0


@loop
def scan_columns(
    line: Line,
    at: int,
    end: int,
    rows: NameTable,
    runs: Runs,
    entries: Entries,
) -> Outcome:
    """Any stretch of the section's lines. It only reads `rows`, so stretches can run at once."""
    run, size, name_start, name_end, name_indent, holding = -1, 0, 0, 0, 0, AS_BEFORE
    while at < end:
        begin = at
        count, at = split(line, at)
        if _is_remark(line, count):
            continue
        if 3 <= count < MISALIGNED and QUOTE in (
            line.data[line.start[1]],
            line.data[line.start[2]],
        ):
            field = 1 if _key(line, 1) == _MARKER else 2
            if _key(line, field) == _MARKER and field + 1 < count:
                marker = _key(line, field + 1)
                if marker in (_INTORG, _INTEND):
                    holding = INSIDE if marker == _INTORG else OUTSIDE
                elif marker in (_SOSORG, _SOSEND):
                    runs.state[2] = 1
                else:
                    return BAD_MARKER, line.start[field + 1], size
                continue
        pairs, indent = 1, line.start[0] - begin
        if indent > name_indent and run >= 0 and _omits_column(line, count, rows):
            pairs = 0
        elif not same_text(line.data, line.start[0], line.end[0], name_start, name_end):
            name_start, name_end, name_indent = line.start[0], line.end[0], indent
            run += 1
            runs.key[run] = name_key(line.data, name_start, name_end)
            runs.start[run], runs.length[run] = name_start, name_end - name_start
            runs.first_entry[run], runs.marker[run] = size, OUTSIDE
        runs.marker[run] = max(runs.marker[run], holding)
        if count > 1 and opens_comment(line, 1) and _find(rows, line, 1) < 0:
            continue  # GLPK declares an empty column so
        if count == 1:
            return BAD_FIELDS, line.start[0], size
        fault, position, size = _scan_pairs(line, pairs, count, rows, True, entries, size)
        if fault:
            return fault, position, size
    runs.state[0], runs.state[1] = run + 1, holding
    return 0, 0, size


@loop
def scan_row_values(
    line: Line, at: int, end: int, rows: NameTable, first_set: Longs, entries: Entries, size: int
) -> Outcome:
    """RHS or RANGES. An entry's tag is 0, or OTHER_SET outside the first set."""
    used = True  # a line that names no set continues the one above
    while at < end:
        count, at = split(line, at)
        if _is_remark(line, count):
            continue
        for field in range(2, min(count, MISALIGNED - 1)):
            if opens_comment(line, field) and _find(rows, line, field) < 0:
                count = field
                break
        named, before = count % 2, size
        fault, position, size = _scan_pairs(line, named, count, rows, False, entries, size)
        if fault or count == 1:
            return (fault, position, size) if fault else (BAD_FIELDS, line.start[0], size)
        used = _in_first_set(line, 0, first_set) if named else used
        for entry in range(before, size):
            entries.tag[entry] = 0 if used else OTHER_SET
    return 0, 0, size


@loop
def scan_bounds(
    line: Line, at: int, end: int, columns: NameTable, first_set: Longs, entries: Entries, size: int
) -> Outcome:
    """An entry's tag is its place in BOUND_TYPES, or OTHER_SET outside the first set."""
    used = True
    while at < end:
        count, at = split(line, at)
        if _is_remark(line, count):
            continue
        for field in range(3, min(count, MISALIGNED - 1)):
            if opens_comment(line, field):
                count = field
                break
        kind = place_among(_key(line, 0), _BOUND_KEYS)
        if kind < 0 and count != MISALIGNED:
            return BAD_BOUND_TYPE, line.start[0], size
        optional = kind <= _VALUE_OPTIONAL
        if count > 4 or count < (2 if optional else 3):
            return BAD_FIELDS, line.start[0], size
        # Three fields are a set and a column, or a column and a value.
        named = count == 4 or (
            count == 3
            and optional
            and (_find(columns, line, 2) >= 0 or _find(columns, line, 1) < 0)
        )
        field = 2 if named else 1
        entries.item[size], entries.tag[size], entries.numbers.values[size] = 0, OTHER_SET, math.inf
        used = _in_first_set(line, 1, first_set) if named else used
        if used:
            entries.item[size] = add_name(columns, line.data, line.start[field], line.end[field])
            entries.tag[size] = kind
        if field + 1 < count:
            store_number(
                entries.numbers, size, line.data, line.start[field + 1], line.end[field + 1]
            )
        size += 1
    return 0, 0, size
