"""Rows of cells, and what the text of one cell means."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from gnviz.formats.scanning.numbers import parse_number
from gnviz.support.errors import ReadError
from gnviz.support.wording import printable, quoted, shorten

_SENSES = {
    "<=": "<=", "=<": "<=", "<": "<=", "≤": "<=", "⩽": "<=", "l": "<=", "le": "<=",
    ">=": ">=", "=>": ">=", ">": ">=", "≥": ">=", "⩾": ">=", "g": ">=", "ge": ">=",
    "=": "=", "==": "=", "e": "=", "eq": "=",
}  # fmt: skip
_ZEROS = frozenset({"", "-", "–", "—", ".", "·"})
_NUMBER_LIKE = re.compile(r"[-+−–(]?[$€£]? ?[\d.,]*\d[\d.,/'’ \u00a0\u202f]*([eE][-+−]?\d+)?[%)]?")
_GROUPED = r"[-+]?[1-9]\d{{0,2}}(?:{0}\d{{3}})+"
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


class Row(NamedTuple):
    line: int
    cells: list[str]  # trimmed; a workbook's numbers as `Exact`

    def cell(self, index: int) -> str:
        return self.cells[index] if 0 <= index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def first_filled(self) -> int:
        return next(k for k, cell in enumerate(self.cells) if cell)

    def error(self, cause: str, remedy: str = "") -> ReadError:
        text = printable(shorten(" | ".join(self.cells[:200]), 160))
        return ReadError(cause, line=self.line, text=text, remedy=remedy)


class Exact(str):
    """The text of a number that a workbook stored as a number, so no locale applies to it."""


def sense_of(cell: str) -> str | None:
    return _SENSES.get(cell.lower().lstrip("'"))


def is_numeric(cell: str) -> bool:
    """Whether a cell is meant as a number, be it well formed or not."""
    return len(cell) < 400 and _NUMBER_LIKE.fullmatch(cell) is not None


def is_word(cell: str) -> bool:
    return cell not in _ZEROS and not is_numeric(cell)


@dataclass(frozen=True)
class NumberStyle:
    """The decimal mark of a table, or None where its numbers do not show it."""

    mark: str | None
    commas_are_local: bool  # semicolons between cells suggest a decimal comma

    @classmethod
    def of(cls, cells: Iterable[str], *, semicolons: bool) -> "NumberStyle":
        marks = set()
        for cell in {cell for cell in cells if not isinstance(cell, Exact)}:
            if is_numeric(cell) and not _EITHER_WAY.fullmatch(cell):
                last = max(cell.rfind("."), cell.rfind(","))
                if last >= 0 and cell.count(cell[last]) == 1:
                    marks.add(cell[last])
        return cls(marks.pop() if len(marks) == 1 else None, semicolons)

    def value(self, row: Row, index: int, column: str) -> float:
        cell = row.cell(index)
        if cell in _ZEROS or cell == "0":
            return 0.0
        text = cell if isinstance(cell, Exact) else self._plain(row, cell)
        scale = 100 if text.endswith("%") else 1
        value = parse_number(text.removesuffix("%").strip())
        if value is None or math.isinf(value):
            raise row.error(
                f"{quoted(cell)} in column {quoted(column)} is not a finite number",
                "Type a number, or leave the cell empty for zero.",
            )
        return value / scale

    def _plain(self, row: Row, cell: str) -> str:
        text = cell.replace("−", "-").replace("–", "-")
        if re.match(_GROUPED.format("[ '’\u00a0\u202f]") + r"(?!\d)", text):
            text = re.sub("[ '’\u00a0\u202f]", "", text)
        if _EITHER_WAY.fullmatch(text):
            mark = text[-4]
            expected = self.mark or ("," if self.commas_are_local else ".")
            if mark != expected:
                raise row.error(
                    f"{quoted(cell)} could be {text.replace(mark, '')} or a decimal fraction",
                    "Write numbers with a decimal point and no thousands separators.",
                )
        for thousands, decimal in (",.", ".,"):
            grouped = _GROUPED.format(re.escape(thousands)) + rf"(\{decimal}\d*)?"
            if re.fullmatch(grouped, text) and not _EITHER_WAY.fullmatch(text):
                text = text.replace(thousands, "")
        return text.replace(",", ".")
