"""Choose a workbook's sheet, and read it."""

from contextlib import suppress
from dataclasses import replace

from gnviz.formats.sheets.book import Book
from gnviz.formats.sheets.solver import AbandonedModel, read_solver_model, solver_names
from gnviz.formats.tables.table import read_table
from gnviz.models.model import Model
from gnviz.support.errors import InputError, ReadError
from gnviz.support.wording import quoted

_NAMED = 12  # sheets in one message
_NOT_SET_UP = (
    "If this is a Solver model, the sheet does not say which cells are the variables: "
    "set them in Excel's Solver, and save it again."
)


def sheets_with_models(book: Book) -> list[str]:
    """Solver's sheets come first. Beside them, its reports and its data are not models."""
    solved = [title for title in book.titles if solver_names(book, title)]
    if not solved:
        return [title for title in book.titles if book.holds_numbers(title)]
    formulas = [cell.formula for title in solved for cell in book.cells(title).values()]
    formulas += [formula for title in (None, *solved) for formula in book.names(title).values()]
    used = "\n".join(formula for formula in formulas if "!" in formula).replace("'", "")
    others = [t for t in book.titles if t not in solved and t.replace("'", "") + "!" not in used]
    return solved + [title for title in others if _is_table(book, title)]


def read_workbook(book: Book, wanted: str | None) -> Model:
    sheets = sheets_with_models(book)
    if wanted is None and not sheets:
        raise ReadError("no sheet of the workbook holds a table of numbers")
    title = sheets[0] if wanted is None else _find(book, wanted)
    try:
        title, model = _first_model(book, sheets if wanted is None else [title])
    except ReadError as error:
        if others := [other for other in sheets if other != title]:
            error.remedy = f"{error.remedy} Other sheets to choose: {_listed(others)}.".lstrip()
        error.cause = f"on sheet {quoted(title)}, {error.cause}"
        raise
    notes = list(model.warnings)
    if wanted is None and (others := [other for other in sheets if other != title]):
        notes.insert(
            0, f"Only the sheet {quoted(title)} is read. Others to choose: {_listed(others)}."
        )
    choices = sheets if title in sheets else [*sheets, title]
    return replace(model, warnings=tuple(notes), sheet=title, sheets=tuple(choices))


def _first_model(book: Book, titles: list[str]) -> tuple[str, Model]:
    """Where Solver's names outlived the first sheet's model, the next that can be read."""
    try:
        return titles[0], _read_sheet(book, titles[0])
    except AbandonedModel:
        for title in titles[1:_NAMED]:
            with suppress(ReadError):
                return title, _read_sheet(book, title)
        raise


def _read_sheet(book: Book, title: str) -> Model:
    if solver_names(book, title):
        return read_solver_model(book, title)
    try:
        return read_table(book.rows(title), delimiter="")
    except ReadError as error:
        if any("SUMPRODUCT(" in cell.formula.upper() for cell in book.cells(title).values()):
            error.remedy = f"{error.remedy} {_NOT_SET_UP}".lstrip()
        raise


def _is_table(book: Book, title: str) -> bool:
    try:
        _read_sheet(book, title)
    except InputError:
        return False
    return True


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
