"""Cut LP text into tokens. A position in the token arrays is called `at` everywhere."""

import math
import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gnviz.formats.scanning.numbers import POINT, Numbers, is_digit, settle, store_number
from gnviz.formats.scanning.words import BLANK, NEWLINE, key_of, keys_of, place_among, word_key
from gnviz.formats.text import Text, plain_blanks
from gnviz.support.arrays import Bytes, Longs
from gnviz.support.jit import helper, loop

(END, NAME, NUMBER, PLUS, MINUS, LESS, GREATER, EQUAL, COLON) = range(9)
(SEMICOLON, COMMA, STAR, CARET, SLASH, OPEN, CLOSE, ARROW, STRAY) = range(9, 18)
# Flags. A keyword is a NAME that might be one; a joined NAME would be several tokens elsewhere.
STARTS_LINE, KEYWORD, JOINED = 1, 2, 4
# Dialects. Some writers put a blank after each coefficient, so that a name may begin with a digit.
# Gurobi and others put a blank before each sign too, and their names may hold signs.
CPLEX, LP_SOLVE, SPACED, GUROBI = range(4)
PADDING = 8  # END tokens, so that looking ahead needs no test

KEYWORDS = (
    *("min", "minimize", "minimise", "minimum", "max", "maximize", "maximise", "maximum"),
    *("subject", "such", "st", "s.t.", "st.", "s.t", "lazy", "user", "delayed", "model"),
    *("bound", "bounds", "gen", "general", "generals", "int", "ints", "integer", "integers"),
    *("bin", "bins", "binary", "binaries", "semi", "semis", "s.c.", "s.i.", "partial", "p.i."),
    *("sos", "pwl", "pwlobj", "gencons", "genconstrs", "g.c.", "scenario", "end"),
)
_KEYWORD_KEYS = keys_of(KEYWORDS)
_INF, _INFINITY, _SEMI = key_of("inf"), key_of("infinity"), key_of("semi")
_BACKSLASH, _SLASH, _STAR, _COLON, _LESS, _GREATER, _EQUAL, _MINUS, _PLUS, _E = b"\\/*:<>=-+e"
_ROUND_OPEN, _ROUND_CLOSE, _SQUARE_OPEN, _SQUARE_CLOSE, _COMMA, _SEMICOLON = b"()[],;"

_KIND_OF_BYTE = np.full(256, NAME, dtype=np.int64)
_KIND_OF_BYTE[: BLANK + 1] = END
_KIND_OF_BYTE[list(b"+-<>=:;,*^/[]\\")] = [
    *(PLUS, MINUS, LESS, GREATER, EQUAL, COLON, SEMICOLON, COMMA),
    *(STAR, CARET, SLASH, OPEN, CLOSE, STRAY),
]
# What word processors put in place of plain signs.
_TYPOGRAPHY = {"−": "-", "–": "-", "≤": "<=", "≥": ">=", "⩽": "<=", "⩾": ">="}


class Tokens(NamedTuple):
    data: Bytes
    kind: NDArray[np.int8]
    flags: NDArray[np.int8]
    start: Longs
    numbers: Numbers  # a NUMBER's value, or as bits where a NAME ends

    def word(self, at: int) -> str:
        """The text of a name; empty for any other token."""
        if self.kind[at] != NAME:
            return ""
        return self.data[self.start[at] : self.numbers.bits[at]].tobytes().decode(errors="replace")

    @property
    def size(self) -> int:
        return len(self.kind) - PADDING


def plain_signs(text: Text) -> Text:
    data = plain_blanks(text).data
    if not text.ascii:
        # Only where the sign stands apart: inside a name it is part of the name.
        for fancy, plain in _TYPOGRAPHY.items():
            alone = rb"(?<![\w])" if fancy == "–" else b""
            data = re.sub(alone + fancy.encode(), plain.encode(), data)
    return Text(data, text.warnings)


def tokenize(text: Text, dialect: int) -> Tokens:
    room, count, position = len(text.data) // 4 + 64, 0, 0
    tokens = _allocate(text.array, room)
    last_block_end = text.data.rfind(b"*\\", 0, text.data.rfind(b"\\") + 1)
    while True:
        position, count = _tokenize(tokens, position, count, dialect, last_block_end)
        if position >= len(text.data):
            break
        tokens = _allocate(text.array, 2 * len(tokens.kind), tokens)
    size = count + PADDING
    kind, flags, start = tokens.kind[:size], tokens.flags[:size], tokens.start[:size]
    values = tokens.numbers.values[:size]
    kind[count:], flags[count:], values[count:] = END, STARTS_LINE, 0
    start[count:] = start[count - 1] if count else 0
    if count and kind[count - 1] == STRAY and text.data.startswith(b"/*", start[count - 1]):
        raise text.error(start[count - 1], "this comment is never closed with */")
    settle(values, text, finite=False)
    return Tokens(text.array, kind, flags, start, Numbers(values, values.view(np.int64)))


def _allocate(data: Bytes, room: int, old: Tokens | None = None) -> Tokens:
    kind, flags = np.empty(room, dtype=np.int8), np.empty(room, dtype=np.int8)
    new = Tokens(data, kind, flags, np.empty(room, dtype=np.int64), Numbers.empty(room))
    if old is not None:
        kept = len(old.kind)
        new.kind[:kept], new.flags[:kept], new.start[:kept] = old.kind, old.flags, old.start
        new.numbers.bits[:kept] = old.numbers.bits
    return new


@helper
def _byte(data: Bytes, position: int) -> int:
    return int(data[position]) if position < len(data) else NEWLINE


@loop
def _tokenize(
    tokens: Tokens, position: int, count: int, dialect: int, last_block_end: int
) -> tuple[int, int]:
    """Stop at the end of the text, or just after a token when the arrays are full."""
    data, flags = tokens.data, STARTS_LINE if position == 0 else 0
    while position < len(data) and count < len(tokens.kind) - PADDING:
        byte = data[position]
        if byte <= BLANK:
            flags = STARTS_LINE if byte == NEWLINE else flags
            position += 1
            continue
        end = _comment_end(data, position, last_block_end) if byte in (_BACKSLASH, _SLASH) else 0
        if 0 < end <= len(data):
            position = end
            continue
        kind = STRAY
        if end == 0:
            kind, end = _token(data, position, flags == STARTS_LINE, dialect == LP_SOLVE)
        if dialect >= SPACED and kind in (NAME, NUMBER) and _byte(data, end) > BLANK:
            whole = _joined_end(data, end, dialect == GUROBI)
            heading = data[position - 1] == NEWLINE and word_key(data, position, end) == _SEMI
            if whole > end and not heading:  # Semi-continuous
                kind, end, flags = NAME, whole, flags | JOINED
        if kind == NUMBER:
            store_number(tokens.numbers, count, data, position, end)
        elif kind == NAME:
            tokens.numbers.bits[count] = end
            key = word_key(data, position, end)
            if key in (_INF, _INFINITY) and _byte(data, end) != _COLON:
                kind, tokens.numbers.values[count] = NUMBER, math.inf
            elif place_among(key, _KEYWORD_KEYS) >= 0:
                flags |= KEYWORD
        else:
            tokens.numbers.bits[count] = 0
        tokens.kind[count], tokens.flags[count], tokens.start[count] = kind, flags, position
        position, count, flags = end, count + 1, 0
    return position, count


@helper
def _token(data: Bytes, position: int, starts_line: bool, lp_solve: bool) -> tuple[int, int]:
    """The kind of the token here, and where it ends."""
    if starts_line and not lp_solve:
        end = _label_end(data, position)
        if end > position:
            return NAME, end
    byte = data[position]
    if is_digit(byte) or (byte == POINT and is_digit(_byte(data, position + 1))):
        return NUMBER, _number_end(data, position)
    if _KIND_OF_BYTE[byte] == NAME:
        return NAME, _name_end(data, position, lp_solve)
    return _operator(data, position)


@helper
def _comment_end(data: Bytes, position: int, last_block_end: int) -> int:
    """Where the comment ends: 0 if none begins here, beyond the text if it is never closed."""
    mark, following = data[position], _byte(data, position + 1)
    # To CPLEX, \* opens a line comment; it opens a block only if one is closed further on.
    if following == _STAR and (mark == _SLASH or position + 1 < last_block_end):
        end = position + 3
        while end < len(data) and not (data[end - 1] == _STAR and data[end] == mark):
            if mark == _BACKSLASH and data[end - 1] == NEWLINE and data[end] == _BACKSLASH:
                break
            end += 1
        if mark == _SLASH or data[end - 1] == _STAR:
            return end + 1
    elif mark == _SLASH and following != _SLASH:
        return 0
    while _byte(data, position) != NEWLINE:
        position += 1
    return position


@helper
def _label_end(data: Bytes, position: int) -> int:
    """A word that opens a line and ends in a colon is a label, whatever it holds (`2-a:`)."""
    end = position
    while _byte(data, end) > BLANK and not _LESS <= data[end] <= _GREATER:
        if data[end] == _BACKSLASH:
            break
        if data[end] == _COLON and _byte(data, end + 1) <= BLANK:
            return end
        end += 1
    return position


@helper
def _number_end(data: Bytes, end: int) -> int:
    """Takes in all of `6.0.1`, so that it is refused rather than read as two numbers."""
    while True:
        byte, following = _byte(data, end), _byte(data, end + 1)
        signed = following in (_PLUS, _MINUS) and is_digit(_byte(data, end + 2))
        if is_digit(byte) or byte == POINT or (byte in (_SLASH, _COMMA) and is_digit(following)):
            end += 1
        elif byte | 32 == _E and (is_digit(following) or signed):
            end += 2
            while is_digit(_byte(data, end)):
                end += 1
            if _byte(data, end) != POINT:
                return end
        else:
            return end


@helper
def _name_end(data: Bytes, end: int, lp_solve: bool) -> int:
    """Inside its own brackets a name may hold signs, as in `x[a-b]` and `y(-1)`."""
    depth = 0
    while end < len(data):
        byte = data[end]
        kind = _KIND_OF_BYTE[byte]
        if kind in (NAME, OPEN):
            if byte in (_ROUND_OPEN, _SQUARE_OPEN):
                depth += 1
            elif byte == _ROUND_CLOSE and depth > 0:
                depth -= 1
        elif kind == END or (kind == COLON and _byte(data, end + 1) <= BLANK):
            break
        elif depth > 0:
            if kind == CLOSE:
                depth -= 1
        elif kind == SLASH:
            if _byte(data, end + 1) == _STAR or (lp_solve and _byte(data, end + 1) == _SLASH):
                break
        elif lp_solve or kind not in (COMMA, SEMICOLON):
            break
        end += 1
    return end


@helper
def _joined_end(data: Bytes, end: int, with_signs: bool) -> int:
    """Where a name ends that goes on beyond `end`, as `2x4` and `JFK-LAX` do."""
    while True:
        byte = _byte(data, end)
        is_sign = byte in (_PLUS, _MINUS, _STAR) or (byte == _GREATER and data[end - 1] == _MINUS)
        if with_signs and is_sign:
            end += 1
        elif _KIND_OF_BYTE[byte] == NAME:
            end = _name_end(data, end, False)
        else:
            return end


@helper
def _operator(data: Bytes, position: int) -> tuple[int, int]:
    byte, following = data[position], _byte(data, position + 1)
    if byte == _LESS and following == _MINUS and _byte(data, position + 2) == _GREATER:
        return ARROW, position + 3
    if byte == _MINUS and following == _GREATER:
        return ARROW, position + 2
    if byte == _EQUAL and following in (_LESS, _GREATER):
        return int(_KIND_OF_BYTE[following]), position + 2
    two_bytes = _LESS <= byte <= _GREATER and following == _EQUAL
    return int(_KIND_OF_BYTE[byte]), position + (2 if two_bytes else 1)
