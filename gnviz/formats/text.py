"""A file's text as UTF-8 bytes, with errors that quote the line they are about."""

import codecs
import re
from dataclasses import dataclass

import numpy as np

from gnviz.support.arrays import Bytes
from gnviz.support.errors import ReadError
from gnviz.support.wording import printable

BLOCK = 2**18  # bytes, which stay in the cache through several passes of NumPy

_QUOTED_BYTES = 80  # either side of the fault, since a whole model may be on one line
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# What web pages and word processors put in place of a blank, and marks that have no width.
_ODD_BLANK = rb"(?:\xc2\xa0|\xe2\x80[\x80-\x8a\xaf]|\xe2\x81\x9f|\xe3\x80\x80)"
_NO_WIDTH = rb"\xe2\x80\x8b|\xef\xbb\xbf"
_ODD_STARTS = (b"\xc2\xa0", b"\xe2\x80", b"\xe2\x81\x9f", b"\xe3\x80\x80", b"\xef\xbb\xbf")


@dataclass(frozen=True)
class Text:
    data: bytes
    warnings: tuple[str, ...] = ()
    ascii: bool = False  # known to be, which saves looking again

    @property
    def array(self) -> Bytes:
        return np.frombuffer(self.data, dtype=np.uint8)

    def between(self, start: int, end: int) -> str:
        return self.data[start:end].decode(errors="replace")

    def line_end(self, position: int) -> int:
        end = self.data.find(b"\n", position)
        return len(self.data) if end < 0 else end

    def line_of(self, position: int) -> int:
        return self.data.count(b"\n", 0, position) + 1

    def word_at(self, position: int) -> str:
        return (self.between(position, position + 200).split() or [""])[0]

    def error(self, position: int, cause: str, remedy: str = "") -> ReadError:
        position = int(position)  # loops give NumPy's integers
        start, end = self.data.rfind(b"\n", 0, position) + 1, self.line_end(position)
        left, right = max(start, position - _QUOTED_BYTES), min(end, position + _QUOTED_BYTES)
        text = "…" * (left > start) + self.between(left, right).strip() + "…" * (right < end)
        return ReadError(cause, line=self.line_of(position), text=printable(text), remedy=remedy)


def decode(data: bytes) -> Text:
    """Recode to UTF-8 without a mark, with lines that end in LF or CRLF."""
    warnings = []
    if encoding := _wide_encoding(data):
        try:
            data = data.decode(encoding).encode()
        except UnicodeError as error:
            raise ReadError(f"the {encoding.upper()} text is damaged or cut short") from error
    if marks := re.match(rb"(?:\xef\xbb\xbf)++", data):
        data = data[marks.end() :]
    if data.endswith((b"\x1a", b"\0")):
        data = data.rstrip(b"\x1a\0")
    if b"\0" in data:
        raise ReadError("this is binary data, not a model in any format that gnviz reads")
    if not (plain := data.isascii()):
        try:
            data.decode()
        except UnicodeDecodeError:
            data = data.decode("cp1252", errors="replace").encode()
            warnings.append("The file is not UTF-8; its names were read as Windows-1252 text.")
    if b"\r" in data and _has_lone_return(data):
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return Text(data, tuple(warnings), plain)


def plain_blanks(text: Text, *, within_words: bool = True) -> Text:
    """No-break spaces and their like as blanks. Text that has none is returned as it is."""
    if text.ascii or not any(start in text.data for start in _ODD_STARTS):
        return text
    data = re.sub(_NO_WIDTH, b"", text.data)

    def blanks(run: re.Match[bytes]) -> bytes:
        around = data[max(run.start() - 1, 0) : run.start()] + data[run.end() : run.end() + 1]
        kept = not within_words and len(around) == 2 and min(around) > ord(" ")
        return run[0] if kept else b" " * len(run[0].decode())

    data = re.sub(_ODD_BLANK + b"++", blanks, data)
    return text if data == text.data else Text(data, text.warnings)


def _has_lone_return(data: bytes) -> bool:
    """On a file from Windows, this is several times as fast as a regular expression."""
    array, (carriage_return, newline) = np.frombuffer(data, dtype=np.uint8), b"\r\n"
    blocks = (array[at : at + BLOCK + 1] for at in range(0, len(data), BLOCK))
    return data.endswith(b"\r") or any(
        ((block[:-1] == carriage_return) & (block[1:] != newline)).any() for block in blocks
    )


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    for text_half, empty_half, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if empty_half.count(0) > len(empty_half) / 2 and text_half.count(0) < len(text_half) / 10:
            return encoding
    return None
