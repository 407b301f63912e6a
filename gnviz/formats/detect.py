"""Tell from its content what a text file is, or what it is instead of a model."""

import re
from typing import Literal

from gnviz.formats.text import Text
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

Format = Literal["matrix market", "mps", "cplex lp", "lp_solve", "table"]

_FORMATS = "gnviz reads MPS, LP, Matrix Market, CSV, TSV and xlsx."
_IMPOSTORS = [
    (
        rb"(?is)\s*(<\?xml[^>]*>\s*)?(<!--.{0,500}?-->\s*)?<(!doctype\s+html|html|head|body)\b",
        "this is a web page (HTML), not a model",
        "The download probably fetched an error or preview page. Download the raw file.",
    ),
    (
        rb"version https://git-lfs",
        "this is a Git LFS pointer, not the model it stands for",
        "Run 'git lfs pull' in its repository.",
    ),
    (rb"/annex/objects/", "this is a git-annex pointer, not a model", "Run 'git annex get'."),
    (rb"\s*<\?xml", "this is an XML document, not a model", _FORMATS),
    (rb"\s*\{\s*\"", "this is a JSON document", _FORMATS),
    (rb"%PDF-", "this is a PDF document, not a model", _FORMATS),
    (rb"\x89PNG|\xff\xd8\xff", "this is a picture, not a model", _FORMATS),
    (rb"\xd0\xcf\x11\xe0", "this is an old or encrypted Office file", "Save it as xlsx or CSV."),
    (rb"\x28\xb5\x2f\xfd", "this is Zstandard-compressed", "Unpack it first with 'zstd -d'."),
    (rb"7z\xbc\xaf|Rar!\x1a", "this is a 7z or RAR archive", "Unpack it first."),
    (rb"g\d+ \d+ \d+ \d+\s+# problem", "this is an AMPL .nl file", "Write the model as MPS."),
]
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


def refuse_impostors(data: bytes) -> None:
    for signature, cause, remedy in _IMPOSTORS:
        if re.match(signature, data[:2000]):
            raise ReadError(cause, remedy=remedy)


def detect_format(text: Text, suffixes: set[str]) -> Format:
    if not re.search(rb"\S", text.data):
        raise ReadError("the file is empty")
    if re.match(rb"(?i)\s*+%++\s*+MatrixMarket", text.data):
        return "matrix market"
    head = text.data[:_WINDOW]
    if _MPS_START.match(text.data) and (_MPS_HEADER.search(head) or ".mps" in suffixes):
        return "mps"
    ends = head if len(text.data) <= _WINDOW else head + b"\n" + text.data[-_WINDOW:]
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
                remedy=f"An MPS file begins with NAME or ROWS. {_FORMATS}",
            )
        return "cplex lp"
    return "table"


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
    if start["colon"]:
        return "lp_solve" if b";" in ends else "cplex lp"
    return "cplex lp" if start[0].lstrip().startswith(b"\\") else None
