"""Read an xlsx workbook: the first sheet that holds numbers."""

import io
import warnings
from typing import Any

from gnviz.formats.limits import Limits, how_to_raise
from gnviz.formats.tables.cells import Exact, Row, is_numeric
from gnviz.formats.tables.table import read_table
from gnviz.models.model import Model
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted


def read_workbook(data: bytes, limits: Limits) -> Model:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            sheets = _sheets_with_numbers(data, limits)
    except (ReadError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise ReadError(
            f"this is not a sound xlsx workbook ({error})",
            remedy="Open it in a spreadsheet and save it again as xlsx or CSV.",
        ) from error
    if not sheets:
        raise ReadError("no sheet of the workbook holds a table of numbers")
    title, rows = sheets[0]
    notes = [f"Several sheets hold numbers; only {quoted(title)} is read."] * (len(sheets) > 1)
    try:
        return read_table(rows, delimiter="", warnings=tuple(notes))
    except ReadError as error:
        error.cause = f"on sheet {quoted(title)}, {error.cause}"
        raise


def _sheets_with_numbers(data: bytes, limits: Limits) -> list[tuple[str, list[Row]]]:
    """The first two, which is enough to know that there are several."""
    import openpyxl

    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
        for computed in (True, False)
    )
    found = []
    for sheet in sorted(values.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
        rows = _rows(sheet, formulas[sheet.title], limits)
        if any(is_numeric(cell) for row in rows for cell in row.cells):
            found.append((sheet.title, rows))
            if len(found) == 2:
                break
    return found


def _rows(sheet: Any, formulas: Any, limits: Limits) -> list[Row]:
    for view in (sheet, formulas):
        view.reset_dimensions()  # the declared ones are often wrong
    rows, cells = [], 0
    pairs = zip(
        sheet.iter_rows(values_only=True), formulas.iter_rows(values_only=True), strict=True
    )
    for line, (values, typed) in enumerate(pairs, 1):
        cells += len(values) + 1
        if cells > limits.max_dimension:
            cause = f"the sheet spans more than the limit of {limits.max_dimension:,} cells"
            raise ReadError(cause, remedy=how_to_raise("max_dimension"))
        # A formula that was never calculated stays as its text, and so cannot pass for zero.
        texts = [_text(t if v is None else v) for v, t in zip(values, typed, strict=True)]
        if any(texts):
            rows.append(Row(line, texts))
    return rows


def _text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Exact(repr(value).removesuffix(".0"))
    return "" if value is None else str(value).strip()
