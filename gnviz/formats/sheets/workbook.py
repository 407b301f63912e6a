"""Choose a workbook's sheet, and read it."""

from dataclasses import replace

from gnviz.formats.sheets.book import Book
from gnviz.formats.tables.table import read_table
from gnviz.models.model import Model
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

_NAMED = 12  # sheets in one message


def sheets_with_models(book: Book) -> list[str]:
    return [title for title in book.titles if book.holds_numbers(title)]


def read_workbook(book: Book, wanted: str | None) -> Model:
    sheets = sheets_with_models(book)
    if wanted is None and not sheets:
        raise ReadError("no sheet of the workbook holds a table of numbers")
    title = sheets[0] if wanted is None else _find(book, wanted)
    others = [other for other in sheets if other != title]
    try:
        model = read_table(book.rows(title), delimiter="")
    except ReadError as error:
        error.cause = f"on sheet {quoted(title)}, {error.cause}"
        if others:
            error.remedy = f"{error.remedy} Other sheets to choose: {_listed(others)}.".lstrip()
        raise
    notes = list(model.warnings)
    if others and wanted is None:
        notes.insert(
            0, f"Only the sheet {quoted(title)} is read. Others to choose: {_listed(others)}."
        )
    choices = sheets if title in sheets else [*sheets, title]
    return replace(model, warnings=tuple(notes), sheet=title, sheets=tuple(choices))


def _find(book: Book, wanted: str) -> str:
    """Excel does not tell sheets apart by case, and a blank at the end of a tab cannot be seen."""
    alike = [t for t in book.titles if t.strip().casefold() == str(wanted).strip().casefold()]
    if not alike:
        remedy = f"Its sheets are {_listed(book.titles)}."
        raise ReadError(f"the workbook has no sheet called {quoted(str(wanted))}", remedy=remedy)
    return wanted if wanted in alike else alike[0]


def _listed(titles: list[str]) -> str:
    more = f" and {len(titles) - _NAMED:,} more" if len(titles) > _NAMED else ""
    return ", ".join(map(quoted, titles[:_NAMED])) + more
