"""Tell from its content which of our formats a text file is in."""

import re
from typing import Literal

from gnviz.formats.foreign import FORMATS
from gnviz.formats.text import Text, plain_blanks
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

Format = Literal["matrix market", "mps", "cplex lp", "lp_solve", "lindo", "table"]

_WINDOW = 2**20  # how much of each end of a file is looked at
_MPS_HEADER = re.compile(rb"(?im)^[ \t]*+(ROWS|COLUMNS|ENDATA)[ \t\r]*+$")
_MPS_START = re.compile(rb"(?i)(?:\s*+[*$][^\n]*+)*+\s*+(NAME|ROWS|OBJSENSE?|OBJNAME)(\s|$)")
_LP_START = re.compile(
    rb"(?is)(?:\s++|/\*.*?\*/|\\\*[^\\]*?\*\\|\\[^\n]*+|//[^\n]*+)*+"
    rb"(?:(?P<keyword>(?:min|max)(?:imi[sz]e|imum)?|subject\s+to|such\s+that|s\.t\.|st)"
    rb"(?![\w,;])(?P<colon>\s*+:)?)?"
)
_LP_SECTION = re.compile(rb"(?i)(?:^|\s)(subject\s++to|such\s++that|s\.t\.|st\.?|end)(\s|:|$)")
_STATEMENT_END = re.compile(rb"(?m);[ \t\r]*+(//|/\*|$)")
_RELATION = re.compile(rb"[A-Za-z_][\w\])]{0,40}+ *+(?:[<>]=?|=[<>]?) *+[-+]?[\w.]")
_ENDS_RELATION = re.compile(rb"[<>=] *+[-+]?[\w.]++ *+;")
_CELLS = re.compile(rb"; *+[-+]?[\d.,]*+ *+;")
_LINDO_WINDOW = 2**16
_LINDO_START = re.compile(
    rb"(?i)(?P<before>(?:[\s:?]++|![^\n]*+|title\b[^\n]*+|bat(?:ch)?\s|look all)*+)"
    rb"(?:min|max)(?:imi[sz]e)?(?![a-z,;:])"
)
_LINDO_HEADING = re.compile(rb"(?i)\s(?:subj(?:ect)?\s++to|such\s++that|s\.t\.?|st\.?)[\s:!]")
# A label such as 2), a remark, a prompt, or a declaration after the end.
_LINDO_SIGNS = re.compile(
    rb"(?im)^[ \t]*+(?:(?:m(?:in|ax)\w*+|st|s\.t\.|subject to)[ \t]++)?\w[^\s()]*+[ \t]*+\)"
    rb"|\ssubj to\s|\s!|\d!|^[ \t]*+\?\s"
    rb"|\send\s++(?:free|gin|int|inte|integer|slb|sub|title|qcp)[ \t]"
)
_CPLEX_SIGNS = re.compile(rb"(?im)\\|^[ \t]*+(?:bounds|generals?|binar(?:y|ies))\s*+$")


def detect_format(text: Text, suffixes: set[str]) -> Format:
    text = plain_blanks(text)
    if not re.search(rb"\S", text.data):
        raise ReadError("the file is empty")
    if re.match(rb"(?i)\s*+%++\s*+MatrixMarket", text.data):
        return "matrix market"
    head = text.data[:_WINDOW]
    if _MPS_START.match(text.data) and (_MPS_HEADER.search(head) or ".mps" in suffixes):
        return "mps"
    ends = head if len(text.data) <= _WINDOW else head + b"\n" + text.data[-_WINDOW:]
    if _is_lindo(text.data, suffixes):
        return "lindo"
    if dialect := _lp_dialect(text, ends, suffixes):
        return dialect
    if len(set(_MPS_HEADER.findall(ends.upper()))) > 1:
        return "mps"
    if ".mtx" in suffixes:
        return "matrix market"
    if suffixes & {".mps", ".lp"} and not re.search(rb"\d[,;\t]", head):
        if ".mps" in suffixes:
            raise ReadError(
                f"this is not a model: it begins {quoted(text.between(0, 50).strip())}",
                remedy=f"An MPS file begins with NAME or ROWS. {FORMATS}",
            )
        return "cplex lp"
    return "table"


def _is_lindo(data: bytes, suffixes: set[str]) -> bool:
    """A model with nothing that only LINDO allows means the same in CPLEX's dialect."""
    start = _LINDO_START.match(data)
    if start is None:
        return False
    half = _LINDO_WINDOW
    ends = data if len(data) <= 2 * half else data[:half] + b"\n" + data[-half:]
    bare = re.sub(rb"(?im)(?<=!).*+|^title\b.*+", b"", ends)
    if _CPLEX_SIGNS.search(bare) or re.search(rb"(?i)\w(?<!to)(?<!st):|;", bare):
        return False
    if suffixes & {".ltx", ".lindo"}:
        return True
    signs = start["before"].strip() or _LINDO_SIGNS.search(bare)
    return bool(signs and (_LINDO_HEADING.search(bare) or _RELATION.search(bare)))


def _lp_dialect(text: Text, ends: bytes, suffixes: set[str]) -> Format | None:
    """A table too may begin with "max", as its objective row or in a title."""
    start = _LP_START.match(text.data)
    assert start is not None  # every part of the pattern is optional
    commented = start[0].lstrip().startswith((b"\\", b"/"))
    named_table = bool(suffixes & {".csv", ".tsv"})
    likely = commented or bool(suffixes & {".lp", ".mps"})
    if start["keyword"] and not start["colon"]:
        sure = likely or _LP_SECTION.search(ends[-100:]) or _LP_SECTION.search(ends)
        return "cplex lp" if sure or (not named_table and _RELATION.search(ends)) else None
    if _STATEMENT_END.search(ends) and (start["colon"] or (likely and _RELATION.search(ends))):
        return "lp_solve"
    if not named_table and b";" in ends and _ENDS_RELATION.search(ends) and not _CELLS.search(ends):
        return "lp_solve"
    if start["colon"]:
        return "lp_solve" if b";" in ends else "cplex lp"
    return "cplex lp" if start[0].lstrip().startswith(b"\\") else None
