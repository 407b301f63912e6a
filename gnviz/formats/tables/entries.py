"""A table with one entry to a line: its row, its column and its value."""

import re
from array import array
from collections.abc import Iterable
from typing import NamedTuple
from unicodedata import normalize

from gnviz.formats.tables.cells import NumberStyle, Row, is_numeric, is_word, sense_of
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.wording import quoted

_HEADINGS = [
    re.compile(rf"(?i)({names})([ _]?(name|index|id))?")
    for names in (
        "rows?|constraints?|i|r|from|source|origin|tail",
        "cols?|columns?|variables?|var|j|c|to|target|dest(ination)?|head",
        "values?|vals?|coef+(icient)?s?|data|entry|a_?ij|v|weight",
    )
]


class Entries(NamedTuple):
    lines: list[Row]
    places: list[int]  # of the cells that hold the row, the column and the value
    unread: dict[int, str]  # the headings of any other cells


def find_entries(rows: list[Row]) -> Entries | None:
    """None if the table is a grid."""
    top = rows[0]
    places = [
        next((k for k, cell in enumerate(top.cells) if heading.fullmatch(cell)), -1)
        for heading in _HEADINGS
    ]
    if -1 not in places:
        used = (k for row in rows[:2] for k, cell in enumerate(row.cells[: len(top.cells)]) if cell)
        unread = {k: top.cells[k] for k in used if k not in places}
        # A grid may have variables called i, j and v among others.
        if not unread or all(len(top.cells[k]) > 1 for k in places):
            return Entries(rows[1:], places, unread)
    if len(top.filled) != 3:
        return None
    places = [k for k, cell in enumerate(top.cells) if cell]
    body = rows if is_numeric(top.cells[places[2]]) else rows[1:]
    two_names = all(
        is_word(row.cell(places[1])) and not sense_of(row.cell(places[1])) and row.cell(places[0])
        for row in body
    )
    # Names may be numbers, where the headings say what the three cells are.
    first, second, third = (_HEADINGS[k].fullmatch(top.filled[k]) for k in range(3))
    repeats = len({row.cell(places[0]) for row in body}) < len(body)
    headed = len(top.filled[2]) > 1 and ((first and second) or (third and repeats))
    headed = headed and min(map(len, top.filled)) > 1 and body is not rows
    return Entries(body, places, {}) if len(body) > 1 and (two_names or headed) else None


def read_entries(entries: Entries, style: NumberStyle, warnings: list[str]) -> Model:
    lines, places, unread = entries
    row_of, column_of = dict[str, int](), dict[str, int]()
    rows, columns, values = array("i"), array("i"), array("d")
    for line in lines:
        others = sum(bool(line.cell(k)) for k in unread)
        if len(line.filled) - others != 3 or not all(map(line.cell, places)):
            raise line.error("each line holds a row, a column and a value")
        # An accent may be stored with its letter or after it; the name is the same.
        rows.append(row_of.setdefault(normalize("NFC", line.cell(places[0])), len(row_of)))
        columns.append(column_of.setdefault(normalize("NFC", line.cell(places[1])), len(column_of)))
        values.append(style.value(line, places[2], "value"))
    matrix = matrix_of(rows, columns, values, (len(row_of), len(column_of)))
    if matrix.nnz < len(values):
        warnings.append("Some entries repeat a row and column; they are summed.")
    if headings := [quoted(heading) for heading in unread.values() if heading]:
        warnings.append(f"Not read: the cells under {', '.join(headings)}.")
    warnings += [*_lookalikes(row_of, "rows"), *_lookalikes(column_of, "columns")]
    return build_model(matrix, row_names=row_of, column_names=column_of, warnings=warnings)


def _lookalikes(names: Iterable[str], unit: str) -> list[str]:
    """Each name is typed many times here, and one slip would silently split it in two."""
    seen: dict[str, str] = {}
    for name in names:
        first = seen.setdefault(
            "".join(normalize("NFKC", name).casefold().split()).strip("."), name
        )
        if first != name:
            return [f"{quoted(first)} and {quoted(name)} look alike, but are read as two {unit}."]
    return []
