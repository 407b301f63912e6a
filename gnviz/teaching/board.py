"""A classroom matrix: read from what a teacher types, and carried in a link."""

import base64
import binascii
import csv
import io
import json
import math
import re
import zlib
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from gnviz.formats import read
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.support.wording import number
from gnviz.teaching.latex import is_latex, read_latex
from gnviz.teaching.trace import ALGORITHMS

MOST_ROWS, MOST_COLUMNS = 30, 40
MOST_CODE_LENGTH = 7_500  # browsers and servers take addresses of 8,000 characters
_MOST_TEXT = 100_000
_PREFIX = "g1"  # the version of the code's format
_DAMAGED = "This link or code is damaged or incomplete. Ask for it again, and copy all of it."


def read_board(text: str) -> Model:
    """Any text format will do, and LaTeX too; a table is the usual one."""
    if not text.strip():
        raise InputError("Type a matrix first: a line for each row, and numbers between commas.")
    if len(text) > _MOST_TEXT:
        raise InputError(f"the text is longer than {_MOST_TEXT:,} characters")
    model = read_latex(text) if is_latex(text) else read(io.BytesIO(text.encode(errors="replace")))
    check_size(model)
    return model


def check_size(model: Model) -> None:
    m, n = model.matrix.shape
    if not (0 < m <= MOST_ROWS and 0 < n <= MOST_COLUMNS):
        raise InputError(
            f"a class matrix has from 1 × 1 up to {MOST_ROWS} rows × {MOST_COLUMNS} columns, "
            f"and this one is {m:,} × {n:,}. The Explore page takes any size."
        )


def as_text(model: Model, toggled: tuple[int, int] | None = None) -> str:
    """A table that `read_board` reads back, with one cell switched on or off.

    It has the objective, the senses and the right-hand sides where a table can hold them.
    """
    cells = model.matrix.toarray()
    if toggled is not None:
        cells[toggled] = cells[toggled] == 0
    rows = zip(model.row_names, cells, strict=True)
    table = [["", *model.column_names], *([name, *map(_typed, values)] for name, values in rows)]
    with suppress(InputError):
        whole = _laid_out(_with_sides(table, model))
        again = read_board(whole)
        if (again.row_names, again.column_names) == (model.row_names, model.column_names):
            return whole
    return _laid_out(table)


def _with_sides(table: list[list[str]], model: Model) -> list[list[str]]:
    header, *body = table
    if model.objective.any():
        body = [["max" if model.maximize else "min", *map(_typed, model.objective)], *body]
    sides = [
        [
            "=" if low == high else "<=" if low == -math.inf else ">=",
            _typed(min(low, high, key=abs)),
        ]
        for low, high in zip(model.row_lower, model.row_upper, strict=True)
        if low == high or math.isinf(low) != math.isinf(high)
    ]
    if len(sides) < len(model.row_names):  # a free or a ranged row has no sense
        return [header, *body]
    sides = [["", ""]] * (len(body) - len(sides)) + sides
    return [[*header, "sense", "rhs"], *(a + b for a, b in zip(body, sides, strict=True))]


def _typed(value: float) -> str:
    """1/3 rather than 0.3333333333333333."""
    fraction = Fraction(value).limit_denominator(999)
    return str(fraction) if len(number(value)) > 12 and float(fraction) == value else number(value)


def _laid_out(table: list[list[str]]) -> str:
    if all(re.fullmatch(r"[^\s,;\"]*", cell) for line in table for cell in line):
        widths = [max(map(len, column)) + 1 for column in zip(*table, strict=True)]
        lines = (
            f"{name},".ljust(widths[0]) + ",".join(map(str.rjust, values, widths[1:])) + "\n"
            for name, *values in table
        )
        return "".join(lines)
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(table)
    return stream.getvalue()


@dataclass(frozen=True)
class Link:
    text: str
    algorithm: str
    step: int

    def code(self) -> str:
        """Compressed JSON, whose checksum reveals a code that was cut or mistyped."""
        content = json.dumps([self.text, self.algorithm, self.step], separators=(",", ":"))
        packed = base64.urlsafe_b64encode(zlib.compress(content.encode(), 9))
        code = _PREFIX + packed.decode().rstrip("=")
        if len(code) > MOST_CODE_LENGTH:
            raise InputError("this matrix is too long for a link; shorten its names or numbers")
        return code

    @classmethod
    def parse(cls, given: str) -> "Link":
        """From a code, or from a whole link with one in it."""
        code = re.sub(r"\s", "", given).rpartition("code=")[2].partition("&")[0].rstrip(".=")
        if not code.startswith(_PREFIX):
            newer = re.match(r"g\d", code)
            raise InputError("This link needs a newer gnviz, or is damaged." if newer else _DAMAGED)
        try:
            unpacker = zlib.decompressobj()
            packed = base64.urlsafe_b64decode(code.removeprefix(_PREFIX) + "===")
            content = json.loads(unpacker.decompress(packed, 8 * _MOST_TEXT))
        except (binascii.Error, zlib.error, ValueError, RecursionError) as error:
            raise InputError(_DAMAGED) from error
        match content:
            case [str(text), str(name), int(step)] if unpacker.eof and name in ALGORITHMS:
                return cls(text, name, max(step, 0))
        raise InputError(_DAMAGED)
