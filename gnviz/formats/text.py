"""A file's text as UTF-8 bytes, with errors that quote the line they are about."""

import codecs
import re
from dataclasses import dataclass

import numpy as np

from gnviz.support.arrays import Bytes
from gnviz.support.errors import ReadError
from gnviz.support.wording import printable

_QUOTED_BYTES = 80  # either side of the fault, since a whole model may be on one line
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


@dataclass(frozen=True)
class Text:
    data: bytes
    warnings: tuple[str, ...] = ()

    @property
    def array(self) -> Bytes:
        return np.frombuffer(self.data, dtype=np.uint8)

    def between(self, start: int, end: int) -> str:
        return self.data[start:end].decode(errors="replace")

    def line_end(self, position: int) -> int:
        end = self.data.find(b"\n", position)
        return len(self.data) if end < 0 else end

    def word_at(self, position: int) -> str:
        return (self.between(position, position + 200).split() or [""])[0]

    def error(self, position: int, cause: str, remedy: str = "") -> ReadError:
        position = int(position)  # loops give NumPy's integers
        start, end = self.data.rfind(b"\n", 0, position) + 1, self.line_end(position)
        left, right = max(start, position - _QUOTED_BYTES), min(end, position + _QUOTED_BYTES)
        text = "…" * (left > start) + self.between(left, right).strip() + "…" * (right < end)
        line = self.data.count(b"\n", 0, position) + 1
        return ReadError(cause, line=line, text=printable(text), remedy=remedy)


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
    if not data.isascii():
        try:
            data.decode()
        except UnicodeDecodeError:
            data = data.decode("cp1252", errors="replace").encode()
            warnings.append("The file is not UTF-8; its names were read as Windows-1252 text.")
    if b"\r" in data and re.search(rb"\r(?!\n)", data):
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return Text(data, tuple(warnings))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    for text_half, empty_half, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if empty_half.count(0) > len(empty_half) / 2 and text_half.count(0) < len(text_half) / 10:
            return encoding
    return None
