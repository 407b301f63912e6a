"""Find where each section of an MPS file begins and ends."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from gnviz.formats.mps.fields import DOLLAR, STAR, Line, end_of_line, opens_comment, split
from gnviz.formats.scanning.words import BLANK, NEWLINE, key_of, keys_of, place_among, word_key
from gnviz.formats.text import BLOCK, Text
from gnviz.support.arrays import Bytes, Longs
from gnviz.support.errors import ReadError
from gnviz.support.jit import helper, loop
from gnviz.support.wording import quoted

ROW_SECTIONS = ("ROWS", "LAZYCONS", "USERCUTS", "DELAYEDROWS", "MODELCUTS")
LEFT_OUT = {
    "SOS": "SOS sets",
    "SETS": "SOS sets",
    "QUADOBJ": "quadratic terms",
    "QUADS": "quadratic terms",
    "QMATRIX": "quadratic terms",
    "QSECTION": "quadratic terms",
    "QCMATRIX": "quadratic terms",
    "CSECTION": "cone constraints",
    "INDICATORS": "indicator conditions",
    "GENCONS": "general constraints",
    "PWL": "piecewise-linear terms",
    "PWLOBJ": "piecewise-linear terms",
    "PWLNAM": "piecewise-linear terms",
    "PWLCON": "piecewise-linear terms",
    "SLPDATA": "nonlinear terms",
    "SCENARIOS": "scenarios",
    "BRANCH": "branching priorities",
}
_PREAMBLE = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "REFROW")
KEYWORDS = (*_PREAMBLE, *ROW_SECTIONS, "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA", *LEFT_OUT)
_KEYS = keys_of(KEYWORDS)
_NAME, _CSECTION = key_of("NAME"), key_of("CSECTION")


class Section(NamedTuple):
    name: str
    argument: str  # the rest of its header line
    header: int
    start: int
    end: int
    lines: int  # of data, at the most


def find_sections(text: Text) -> list[Section]:
    """The sections up to and including ENDATA."""
    line, sections = Line.over(text.array, fixed=False), list[Section]()
    # Until the first header shows how far headers are indented, any indentation will do.
    header, lines = _next_header(line, 0, len(text.data), True)
    if lines:
        first = next(at for at in _line_starts(text) if text.data[at] not in b"*$\r\n")
        raise text.error(first, "an MPS file begins with NAME or ROWS")
    indent = -1
    while header < len(text.data):
        start = text.line_end(header) + 1
        content = text.between(header, start)
        word, *rest = content.split(maxsplit=1) or [""]
        name = word.upper()
        indent = len(content) - len(content.lstrip()) if indent < 0 else indent
        if name == "ENDATA":
            end = len(text.data)
            return [*sections, Section(name, "", header, start, end, 0)]
        if name not in KEYWORDS:
            if start > len(text.data):
                break
            raise text.error(header, f"{quoted(word)} is not an MPS section")
        lone_words = name in _PREAMBLE or name in LEFT_OUT
        at, skipped = (start, 0) if indent or lone_words else _skip_indented(text.array, start)
        end, lines = _next_header(line, at, indent, lone_words)
        sections.append(Section(name, "".join(rest).strip(), header, start, end, skipped + lines))
        header = end
    raise ReadError(
        f"the file stops {f'inside {sections[-1].name} ' if sections else ''}with no ENDATA, "
        "so it may have been cut short",
        remedy="Copy or download it again. If it is complete, add ENDATA as its last line.",
    )


def _line_starts(text: Text) -> Iterator[int]:
    at = 0
    while at < len(text.data):
        yield at
        at = text.line_end(at) + 1


def _skip_indented(data: Bytes, start: int) -> tuple[int, int]:
    """Where the first line begins that is neither indented nor a comment, and the lines before."""
    lines = 0
    for at in range(start, len(data), BLOCK):
        block = data[at - 1 : at + BLOCK]
        opens = block[:-1] == NEWLINE
        flush = opens & (block[1:] > BLANK)
        if flush.any() and (flush := flush & (block[1:] != STAR)).any():
            first = int(flush.argmax())
            return at + first, lines + int(np.count_nonzero(opens[:first]))
        lines += int(np.count_nonzero(opens))
    return len(data), lines


@loop
def _next_header(line: Line, at: int, indent: int, lone_words_are_data: bool) -> tuple[int, int]:
    """Where the next header is, and the number of data lines before it."""
    data, lines = line.data, 0
    while at < len(data):
        first = at
        while first < len(data) and data[first] <= BLANK and data[first] != NEWLINE:
            first += 1
        empty = first == len(data) or data[first] == NEWLINE
        if not empty and data[at] != STAR:
            if first - at <= indent and _is_header(line, at, lone_words_are_data, _KEYS):
                return at, lines
            if data[first] != DOLLAR or not lone_words_are_data:
                lines += 1
        at = end_of_line(data, first) + 1
    return len(data), lines


@helper
def _is_header(line: Line, at: int, lone_words_are_data: bool, keys: Longs) -> bool:
    """Data need not be indented, and a column may be called RHS: the field count tells."""
    count, _ = split(line, at)
    key = word_key(line.data, line.start[0], line.end[0])
    if place_among(key, keys) < 0:
        return count == 1 and not lone_words_are_data and not opens_comment(line, 0)
    return (
        count <= 2
        or key == _CSECTION
        or (key == _NAME and lone_words_are_data)
        or (count > 3 and opens_comment(line, 1) and line.end[1] - line.start[1] == 1)
    )
