"""Read Matrix Market files: coordinate or array; general, symmetric or skew-symmetric."""

import re

import numpy as np

from gnviz.formats.limits import Limits
from gnviz.formats.scanning.numbers import Numbers, settle, store_finite
from gnviz.formats.scanning.words import BLANK, NEWLINE
from gnviz.formats.text import Text
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.arrays import Bytes, Floats, Longs
from gnviz.support.errors import ReadError
from gnviz.support.jit import loop
from gnviz.support.wording import counted

_PERCENT = ord("%")
_BANNER = re.compile(
    rb"(?i)\s*+%++\s*+MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)[ \t]+"
    rb"(real|double|integer|unsigned-integer|pattern|complex)[ \t]+"
    rb"(general|symmetric|skew-symmetric|hermitian)[ \t\r]*+(?:\n|$)"
)
_SIZE_LINE = re.compile(rb"(?:\s*+%[^\n]*+)*+\s*+([^\n]*+)")


def read_matrix_market(text: Text, limits: Limits) -> Model:
    banner = _BANNER.match(text.data)
    if banner is None:
        raise text.error(
            len(text.data) - len(text.data.lstrip()),
            "this is not a Matrix Market banner",
            "It should read like: %%MatrixMarket matrix coordinate real general",
        )
    layout, field, symmetry = (word.decode().lower() for word in banner.groups())
    if field == "complex" or (field, layout) == ("pattern", "array"):
        raise text.error(banner.start(2), f"a {field} {layout} matrix is not a linear program")
    m, n, promised, start = _read_size(text, banner.end(), layout, symmetry, limits)
    width = 1 if layout == "array" else 2 if field == "pattern" else 3
    table, positions = _read_lines(text, start, width, promised)

    if layout == "coordinate":
        rows, columns = (
            _indices(text, table[:, k], size, positions) for k, size in ((0, m), (1, n))
        )
    elif symmetry == "general":
        columns, rows = np.divmod(np.arange(promised), max(m, 1))
    else:
        columns, rows = np.triu_indices(n, k=int(symmetry == "skew-symmetric"))
    values = np.ones(promised) if field == "pattern" else table[:, -1]
    if symmetry != "general":
        rows, columns, values = _mirror(text, rows, columns, values, symmetry, positions)
    return build_model(matrix_of(rows, columns, values, (m, n)), warnings=text.warnings)


def _read_size(
    text: Text, start: int, layout: str, symmetry: str, limits: Limits
) -> tuple[int, int, int, int]:
    line = _SIZE_LINE.match(text.data, start)
    assert line is not None  # every part of the pattern is optional
    words = line[1].split(maxsplit=3)
    expected = ["rows", "columns", "entries"][: 3 if layout == "coordinate" else 2]
    if len(words) != len(expected) or not all(w.isdigit() and len(w) < 30 for w in words):
        raise text.error(line.start(1), f"expected the numbers of {', '.join(expected)}")
    m, n, *entries = map(int, words)
    try:
        limits.check_dimensions(m, n)
    except ReadError as error:
        raise text.error(line.start(1), error.cause, error.remedy) from None
    if symmetry != "general" and m != n:
        raise text.error(line.start(1), f"a {symmetry} matrix must be square")
    dense = {"general": m * n, "skew-symmetric": n * (n - 1) // 2}.get(symmetry, n * (n + 1) // 2)
    return m, n, entries[0] if entries else dense, line.end()


def _read_lines(text: Text, start: int, width: int, promised: int) -> tuple[Floats, Longs]:
    # The promise is not trusted with memory: a line takes at least two bytes for each number.
    room = min(promised, (len(text.data) - start) // (2 * width)) + 1
    numbers, positions = Numbers.empty(room * width), np.empty(room, dtype=np.int64)
    count, misshapen = _scan(text.array, start, width, numbers, positions)
    settle(numbers.values[: count * width], text, finite=True)
    if misshapen:
        raise text.error(positions[count], f"expected {counted(width, 'number')} on this line")
    if count > promised:
        raise ReadError(f"the header promises {promised:,} entries, but more follow")
    if count < promised:
        raise ReadError(
            f"the header promises {promised:,} entries, but only {count:,} follow",
            remedy="The file seems to have been cut short.",
        )
    return numbers.values[: count * width].reshape(count, width), positions


def _indices(text: Text, numbers: Floats, size: int, positions: Longs) -> Longs:
    for entry in np.flatnonzero((numbers < 1) | (numbers > size) | (numbers % 1 != 0))[:1]:
        cause = f"the index {numbers[entry]:g} is not a whole number from 1 to {size:,}"
        raise text.error(positions[entry], cause, "Matrix Market counts rows and columns from 1.")
    return numbers.astype(np.int64) - 1


def _mirror(
    text: Text, rows: Longs, columns: Longs, values: Floats, symmetry: str, positions: Longs
) -> tuple[Longs, Longs, Floats]:
    skew, off = symmetry == "skew-symmetric", rows != columns
    for entry in np.flatnonzero(~off & (values != 0))[: int(skew)]:
        raise text.error(positions[entry], "a skew-symmetric matrix has no diagonal")
    if (rows < columns).any() and (rows > columns).any():
        both = np.isin(rows << 32 | columns, (columns << 32 | rows)[off])
        for entry in np.flatnonzero(both)[-1:]:
            cause = f"a {symmetry} file lists one triangle, but this entry is in both"
            raise text.error(positions[entry], cause, "Call the matrix general in the banner.")
    mirrored = -values[off] if skew else values[off]
    return np.append(rows, columns[off]), np.append(columns, rows[off]), np.append(values, mirrored)


@loop
def _scan(data: Bytes, at: int, width: int, numbers: Numbers, positions: Longs) -> tuple[int, bool]:
    """The number of sound lines, and whether a line of another width came next."""
    count = 0
    while at < len(data) and count < len(positions):
        fields, comment = 0, False
        while at < len(data) and data[at] != NEWLINE:
            comment = comment or data[at] == _PERCENT
            if comment or data[at] <= BLANK:
                at += 1
                continue
            start = at
            while at < len(data) and data[at] > BLANK:
                at += 1
            positions[count] = start
            if fields < width:
                store_finite(numbers, count * width + fields, data, start, at)
            fields += 1
        if fields == width:
            count += 1
        elif fields > 0:
            return count, True
        at += 1
    return count, False
