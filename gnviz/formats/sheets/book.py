"""The cells and names of an xlsx workbook. This is the only module that knows openpyxl."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from gnviz.formats.limits import Limits, how_to_raise
from gnviz.formats.sheets.places import Area, Place
from gnviz.formats.tables.cells import Exact, Row, is_numeric
from gnviz.support.errors import ReadError

_ARRAY_CELL = 20  # counts as so many, since the file need not hold it
_ERROR = re.compile(r"#(N/A|[A-Z/0_]+[!?])")


class Cell(NamedTuple):
    saved: float | bool | str | None = None
    label: str = ""  # the same, as text
    formula: str = ""
    array: Area | None = None  # the cells that an array formula fills

    @property
    def is_error(self) -> bool:
        return isinstance(self.saved, str) and bool(_ERROR.fullmatch(self.saved))


_EMPTY = Cell()


class Table(NamedTuple):
    """A range that was formatted as a table, so that formulas call its columns by name."""

    area: Area
    headers: int
    totals: int
    columns: list[str]

    def part(self, text: str, row: int) -> Area | None:
        """What follows the table's name, as in `[Cost]` or `[[#This Row],[From]:[To]]`."""
        items = re.findall(r"\[((?:'.|[^\[\]])++)\]", text.casefold())
        _, top, left, bottom, right = self.area
        first, last = top + self.headers, bottom - self.totals
        rows_of = {"#all": (top, bottom), "#data": (first, last), "#this row": (row, row)}
        rows_of |= {"#headers": (top, top), "#totals": (bottom, bottom)}
        rows = [end for item in items for end in rows_of.get(item, ())] or [first, last]
        names = [re.sub("'(.)", r"\1", item) for item in items if item not in rows_of]
        if not set(names) <= set(self.columns) or not top <= min(rows) <= max(rows) <= bottom:
            return None
        columns = [left + self.columns.index(name) for name in names] or [left, right]
        return Area(self.area.sheet, min(rows), min(columns), max(rows), max(columns))


class Book:
    """Sheets are parsed only when asked for. Nothing in the workbook is run."""

    def __init__(self, data: bytes, limits: Limits) -> None:
        import openpyxl

        self.limits, self._data = limits, data
        with _soundly():
            self._saved, self._typed = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
                for computed in (True, False)
            )
            in_view = sorted(self._saved.worksheets, key=lambda s: s.sheet_state != "visible")
            self._names: dict[str | None, dict[str, str]] = {None: _names_of(self._typed)}
            self._names |= {sheet.title: _names_of(sheet) for sheet in self._typed.worksheets}
        self.titles: list[str] = [str(sheet.title) for sheet in in_view]
        self._titled = {title.casefold(): title for title in self.titles}
        self._cells: dict[str, dict[Place, Cell]] = {}
        self._extents: dict[str, tuple[int, int]] = {}
        self._tables: dict[str, Table] | None = None

    def titled(self, written: str) -> str | None:
        return self._titled.get(written.casefold())

    def titles_across(self, written: str) -> list[str]:
        """The sheets of a reference such as `Jan:Mar!B2`; none for any other."""
        ends = [self.titled(end) for end in written.split(":")]
        if len(ends) != 2 or None in ends:
            return []
        order: list[str] = self._typed.sheetnames
        first, last = sorted(order.index(str(end)) for end in ends)
        return [title for title in order[first : last + 1] if self.titled(title)]

    def names(self, title: str | None) -> dict[str, str]:
        """The formula of each name of a sheet, or of the whole workbook, in lower case."""
        return self._names.get(title, {})

    def cell(self, place: Place) -> Cell:
        return self.cells(place.sheet).get(place, _EMPTY)

    def cells(self, title: str) -> dict[Place, Cell]:
        if title not in self._cells:
            with _soundly():
                self._cells[title] = self._read_cells(title)
        return self._cells[title]

    def extent(self, title: str) -> tuple[int, int]:
        """The last row and the last column in use."""
        if title not in self._extents:
            places = [Place(title, 1, 1), *self.cells(title)]
            self._extents[title] = max(p.row for p in places), max(p.column for p in places)
        return self._extents[title]

    def tables(self) -> dict[str, Table]:
        if self._tables is None:
            with _soundly():
                self._tables = dict(self._read_tables())
        return self._tables

    def holds_numbers(self, title: str) -> bool:
        with _soundly():
            lines = self._lines(self._saved, title)
            return any(is_numeric(text_of(v)) for line in lines for v in line if v is not None)

    def rows(self, title: str) -> list[Row]:
        """A formula that was never calculated stays as its text, and so cannot pass for zero."""
        rows = []
        with _soundly():
            for line, (saved, typed) in enumerate(self._both(title), 1):
                texts = [text_of(t if v is None else v) for v, t in zip(saved, typed, strict=True)]
                if any(texts):
                    rows.append(Row(line, texts))
        return rows

    def _read_cells(self, title: str) -> dict[Place, Cell]:
        cells, arrays = {}, []
        for row, line in enumerate(self._both(title), 1):
            for column, (saved, typed) in enumerate(zip(*line, strict=True), 1):
                if hasattr(typed, "text") and typed.ref:
                    arrays.append((_area(title, typed.ref), str(typed.text)))
                # Text such as =< is the same in both views, and is no formula.
                formula = typed if isinstance(typed, str) and typed != saved else ""
                if saved is not None or formula:
                    cells[Place(title, row, column)] = Cell(*self._plain(saved), formula)
        self._check_span(_ARRAY_CELL * sum(area.size for area, _ in arrays))
        for area, formula in arrays:  # only the first cell of each holds the formula
            for place in area.places():
                cells[place] = cells.get(place, _EMPTY)._replace(formula=formula, array=area)
        return cells

    def _plain(self, saved: Any) -> tuple[float | bool | str | None, str]:
        from openpyxl.utils.datetime import to_excel

        if isinstance(saved, datetime.date | datetime.time | datetime.timedelta):
            return float(to_excel(saved, self._saved.epoch)), str(saved).removesuffix(" 00:00:00")
        label = " ".join(text_of(saved).split())
        return float(saved) if type(saved) is int else saved, label

    def _read_tables(self) -> Iterator[tuple[str, Table]]:
        """openpyxl passes over tables when it reads a sheet as a stream."""
        from openpyxl.packaging.relationship import get_dependents, get_rels_path
        from openpyxl.worksheet import table
        from openpyxl.xml.functions import fromstring

        archive = zipfile.ZipFile(io.BytesIO(self._data))
        for sheet in self._typed.worksheets:
            if (path := get_rels_path(sheet._worksheet_path)) in archive.NameToInfo:
                for link in get_dependents(archive, path).find(table.Table._rel_type):
                    found = table.Table.from_tree(fromstring(archive.read(link.target)))
                    edges = found.headerRowCount != 0, bool(found.totalsRowCount)
                    columns = [column.name.casefold() for column in found.tableColumns]
                    area = _area(sheet.title, found.ref)
                    yield found.displayName.casefold(), Table(area, *edges, columns)

    def _check_span(self, cells: int) -> None:
        if cells > (most := self.limits.max_dimension):
            cause = f"the sheet spans more than the limit of {most:,} cells"
            raise ReadError(cause, remedy=how_to_raise("max_dimension"))

    def _both(self, title: str) -> Iterator[tuple[Any, Any]]:
        return zip(self._lines(self._saved, title), self._lines(self._typed, title), strict=True)

    def _lines(self, view: Any, title: str) -> Iterator[Any]:
        sheet, cells = view[title], 0
        sheet.reset_dimensions()  # the declared ones are often wrong
        for line in sheet.iter_rows(values_only=True):
            cells += len(line) + 1
            self._check_span(cells)
            yield line


def _names_of(owner: Any) -> dict[str, str]:
    return {name.casefold(): entry.attr_text or "" for name, entry in owner.defined_names.items()}


def _area(title: str, reference: str) -> Area:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    area = Area(title, top, left, bottom, right)
    return area.spanning(area)


def text_of(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Exact(repr(value).removesuffix(".0"))
    return "" if value is None else str(value).strip()


@contextmanager
def _soundly() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            yield
    except (ReadError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise ReadError(
            f"this is not a sound xlsx workbook ({error})",
            remedy="Open it in a spreadsheet and save it again as xlsx or CSV.",
        ) from error
