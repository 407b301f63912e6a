"""Take all that a model needs out of the text of an MPS file."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from gnviz.formats.mps import scan
from gnviz.formats.mps.assembly import Scanned
from gnviz.formats.mps.columns import Coefficients, Piece, number_columns, scan_pieces
from gnviz.formats.mps.fields import Line, with_blanks_filled
from gnviz.formats.mps.sections import LEFT_OUT, ROW_SECTIONS, Section, find_sections
from gnviz.formats.scanning.name_table import NameTable
from gnviz.formats.scanning.numbers import Numbers, settle
from gnviz.formats.text import Text, plain_blanks
from gnviz.support.arrays import Bools, Floats, Ints, indices_of
from gnviz.support.errors import ReadError
from gnviz.support.parallel import together
from gnviz.support.wording import counted, quoted

_LAYOUTS = {
    "COLUMNS": "a column, then one or two pairs of a row and a number",
    "RHS": "a set name, then one or two pairs of a row and a number",
    "RANGES": "a set name, then one or two pairs of a row and a number",
    "BOUNDS": "a type, a set name, a column and a number",
}
_FAULTS = {
    scan.BAD_ROW_TYPE: ("{word} is not a row type", "The row types are N, L, G and E."),
    scan.REPEATED_ROW: ("the row {word} is declared twice", "Give each row its own name."),
    scan.UNKNOWN_ROW: ("the row {word} is not declared in ROWS", "Check its spelling and case."),
    scan.BAD_BOUND_TYPE: (
        "{word} is not a bound type",
        f"The bound types are {', '.join(scan.BOUND_TYPES)}.",
    ),
    scan.BAD_MARKER: ("{word} is not a marker", "The markers are 'INTORG' and 'INTEND'."),
    scan.BAD_FIELDS: (
        "a line of {section} holds {layout}",
        "A name with blanks in it needs the fixed layout, with each field in its own columns.",
    ),
}


def scan_mps(text: Text) -> Scanned:
    """Read fields between blanks; only if that fails, by column, where names may hold blanks."""
    plain = plain_blanks(text)
    sections = find_sections(plain)
    for required in ("ROWS", "COLUMNS"):
        if not any(section.name == required for section in sections):
            raise ReadError(f"the MPS file has no {required} section")
    errors = []
    for attempt in _attempts(text, plain, sections):
        try:
            return _Reading(*attempt).scanned()
        except ReadError as error:
            errors.append(error.with_traceback(None))  # which would keep the attempt's arrays
    # The layout that got furthest is the one the author meant.
    raise max(errors, key=lambda error: error.line or 0)


def _attempts(
    text: Text, plain: Text, sections: list[Section]
) -> Iterator[tuple[Text, list[Section], Line]]:
    yield plain, sections, Line.over(plain.array, fixed=False)
    if plain is not text:  # no-break spaces may be part of names
        text = plain_blanks(text, within_words=False)
        with suppress(ReadError):
            yield text, find_sections(text), Line.over(text.array, fixed=False)
    yield plain, sections, Line.over(plain.array, fixed=True)
    yield plain, sections, Line.over(with_blanks_filled(plain.array), fixed=False)


class _Reading:
    """One attempt at a file, in one layout."""

    def __init__(self, text: Text, sections: list[Section], line: Line) -> None:
        self.text = text
        self.sections = sections
        self.line = line
        rows = self._lines(*ROW_SECTIONS)
        self.rows = NameTable.with_room_for(rows, expected=rows)
        self.columns = NameTable.with_room_for(0)
        self.warnings = list(text.warnings)
        self.left_out = [LEFT_OUT[s.name] for s in sections if s.name in LEFT_OUT and s.lines]

    def scanned(self) -> Scanned:
        types = self._row_types()
        kept = indices_of(types > 0)
        objective_row = self._objective_row(types)
        entries, marked, rhs, ranges = self._columns_and_row_values()
        bounds = self._first_set("BOUNDS", scan.scan_bounds, self.columns)
        marked = marked[: self.columns.size].copy()
        self._note_text_after_end()
        self.rows, self.columns = self.rows.closed(), self.columns.closed()
        header = {
            "row_names": self.rows.names(self.text.array, kept),
            "column_names": self.columns.names(self.text.array),
            "maximize": self._maximize(),
            "name": self._name(),
        }
        notes = self.warnings, self.left_out
        return Scanned(header, types, objective_row, entries, rhs, ranges, bounds, marked, *notes)

    def _named(self, *names: str) -> list[Section]:
        return [section for section in self.sections if section.name in names]

    def _lines(self, *names: str) -> int:
        return sum(section.lines for section in self._named(*names))

    def _check(self, section: Section, fault: int, position: int) -> None:
        if fault:
            cause, remedy = _FAULTS[fault]
            layout = _LAYOUTS.get(section.name, "a type and a name")
            word = quoted(self.text.word_at(position))
            cause = cause.format(word=word, section=section.name, layout=layout)
            raise self.text.error(position, cause, remedy)

    def _row_types(self) -> Ints:
        types = np.empty(self._lines(*ROW_SECTIONS), dtype=np.int32)
        for section in self._named(*ROW_SECTIONS):
            extra = section.name != "ROWS"
            outcome = scan.scan_rows(self.line, section.start, section.end, extra, self.rows, types)
            self._check(section, *outcome[:2])
        return types[: self.rows.size]

    def _columns_and_row_values(self) -> tuple[list[Coefficients], Bools, Floats, Floats]:
        sections = [self._pieces(section) for section in self._named("COLUMNS")]
        runs = sum(len(piece.runs.key) for pieces in sections for piece in pieces)
        self.columns = NameTable.with_room_for(runs + self._lines("BOUNDS"), expected=runs)
        marked = np.zeros(len(self.columns.keys), dtype=np.bool_)
        entries, (rhs, ranges) = together(
            [
                lambda: number_columns(sections, self.line.data, self.columns, marked),
                lambda: (self._row_values("RHS"), self._row_values("RANGES")),
            ],
            worthwhile=len(sections[0]) > 1,
        )
        return entries, marked, rhs, ranges

    def _pieces(self, section: Section) -> list[Piece]:
        pieces = scan_pieces(self.text, self.line, section, self.rows)
        for piece in pieces:
            settle(piece.values, self.text, finite=True)
            self._check(section, piece.fault, piece.position)
            self.left_out += ["SOS sets"] * int(piece.runs.state[2])
        return pieces

    def _scan(
        self, name: str, scanner: Callable[..., scan.Outcome], *state: Any
    ) -> tuple[Ints, Ints, Floats]:
        room, size = 2 * self._lines(name), 0
        item, tag = np.empty(room, dtype=np.int32), np.empty(room, dtype=np.int32)
        entries = scan.Entries(item, tag, Numbers.empty(room))
        for section in self._named(name):
            before = size
            fault, at, size = scanner(self.line, section.start, section.end, *state, entries, size)
            settle(entries.numbers.values[before:size], self.text, finite=False)
            self._check(section, fault, at)
        return item[:size], tag[:size], entries.numbers.values[:size]

    def _first_set(
        self, name: str, scanner: Callable[..., scan.Outcome], table: NameTable
    ) -> tuple[Ints, Ints, Floats]:
        item, tag, values = self._scan(name, scanner, table, np.zeros(2, dtype=np.int64))
        used = tag != scan.OTHER_SET
        if used.all():
            return item, tag, values
        self.warnings.append(f"{name} holds several named sets; only the first is used.")
        return item[used], tag[used], values[used]

    def _row_values(self, name: str) -> Floats:
        """The value given to each row, or NaN."""
        rows, _, given = self._first_set(name, scan.scan_row_values, self.rows)
        values = np.full(self.rows.size, np.nan)
        values[rows] = given
        if np.count_nonzero(~np.isnan(values)) < len(rows):
            self.warnings.append(f"{name} gives a row more than one value; the last is used.")
        return values

    def _argument(self, section: Section) -> str:
        """What follows a header, on its own line or the next."""
        lines = [section.argument, *self.text.between(section.start, section.end).splitlines()]
        return next((s.strip() for s in lines if s.strip() and not s.startswith("*")), "")

    def _objective_row(self, types: Ints) -> int:
        free = indices_of(types == 0)
        if len(free) > 1:
            others = counted(len(free) - 1, "free row")
            self.warnings.append(f"The matrix leaves out {others} (type N) besides the objective.")
        for section in self._named("OBJNAME"):
            names, wanted = list(self.rows.names(self.text.array, free)), self._argument(section)
            if wanted not in names:
                raise self.text.error(section.header, f"{quoted(wanted)} is not a row of type N")
            return int(free[names.index(wanted)])
        return int(free[0]) if len(free) else -1

    def _maximize(self) -> bool:
        for section in self._named("OBJSENSE", "OBJSENS"):
            sense = self._argument(section).upper()
            if not sense.startswith(("MAX", "MIN")):
                raise self.text.error(section.header, "OBJSENSE must be followed by MAX or MIN")
            return sense.startswith("MAX")
        # PuLP states the sense in a comment only.
        return self.text.data[:10].upper() == b"*SENSE:MAX"

    def _name(self) -> str:
        """A wide gap, or FREE, separates the name from remarks after it."""
        names = [re.split(r"\s{2,}|\sFREE$", s.argument)[0] for s in self._named("NAME")]
        return names[0] if names else ""

    def _note_text_after_end(self) -> None:
        data = self.text.data
        if re.search(rb"(?m)^[ \t]*+[^*\s]", data[self.sections[-1].start :]):
            self.left_out.append("the text after ENDATA")
