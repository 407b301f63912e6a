"""The cells and names of an xlsx workbook. This is the only module that knows openpyxl."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from gnviz.formats.limits import Limits, how_to_raise
from gnviz.formats.tables.cells import Exact, Row, is_numeric
from gnviz.support.errors import ReadError


class Book:
    """Sheets are parsed only when asked for. Nothing in the workbook is run."""

    def __init__(self, data: bytes, limits: Limits) -> None:
        import openpyxl

        self.limits = limits
        with _soundly():
            self._saved, self._typed = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)
                for computed in (True, False)
            )
            in_view = sorted(self._saved.worksheets, key=lambda s: s.sheet_state != "visible")
        self.titles: list[str] = [str(sheet.title) for sheet in in_view]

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

    def _both(self, title: str) -> Iterator[tuple[Any, Any]]:
        return zip(self._lines(self._saved, title), self._lines(self._typed, title), strict=True)

    def _lines(self, view: Any, title: str) -> Iterator[Any]:
        sheet, cells = view[title], 0
        sheet.reset_dimensions()  # the declared ones are often wrong
        for line in sheet.iter_rows(values_only=True):
            cells += len(line) + 1
            if cells > (most := self.limits.max_dimension):
                cause = f"the sheet spans more than the limit of {most:,} cells"
                raise ReadError(cause, remedy=how_to_raise("max_dimension"))
            yield line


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
