"""Read a matrix pasted from LaTeX, by turning it into a table."""

import csv
import io
import re
from dataclasses import replace

from gnviz.formats import read
from gnviz.models.model import Model
from gnviz.support.errors import InputError, ReadError

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\}"
_OPTION = r"(?:\[[^\]&]*+\])?"
_BEGIN = re.compile(
    r"\\begin\s*+\{(?P<name>\w*[mM]atrix\*?|(?P<specified>\w*[aA]rray|tabular))(?<!eqnarray)\}"
    rf"{_OPTION}(?(specified)\s*+{_GROUP}{_OPTION})|\\k?bordermatrix\s*+(?P<body>{_GROUP})"
)
_LAYOUT = re.compile(
    rf"\\(?:begin\{{block\}}|cline|cmidrule(?:\(\w*\))?|[hv]?phantom|[hv]space\*?|(?:cell|row|text)?color)"
    rf"\s*+{_GROUP}|\\end\{{block\}}|\\(?:h(?:dash)?line|(?:top|mid|bottom)rule|q?quad)(?![A-Za-z])"
)
_STYLE = re.compile(
    r"\\(?:(?:text|math)[a-z]*|mbox|emph|bm|boldsymbol|bf|it|rm|displaystyle)(?![a-z])"
)
_FRACTION = re.compile(r"\\(?:[dts]|nice)?frac\s*+(\{[^{}]*+\}|\d)\s*+(\{[^{}]*+\}|\d)")
_SYMBOLS = {
    r"\\leq?(?:slant)?(?![a-z])": "<=",
    r"\\geq?(?:slant)?(?![a-z])": ">=",
    r"\s*+\\(?:times|cdot)\s*+10\s*+\^": "e",
    r"\{,\}(?!\d{3}\b)": ".",
    r"\\[,;:! ]|~": " ",
    r"(?<!\\)[{}$]": "",
    r"^\s*+\\cdot\s*+$": "",
    r"^\s*+([-+−])\s++": r"\1",
    r"\\": "",
}


def is_latex(text: str) -> bool:
    bare_rows = "&" in text and "\\\\" in text
    return bare_rows or re.search(r"\\begin\s*+\{|\\k?bordermatrix", text) is not None


def read_latex(text: str) -> Model:
    """Of several matrices, as in Ax = b, the one with the most cells is read."""
    tables = [_cells(body) for body in _bodies(re.sub(r"(?<!\\)%.*", "", text))]
    table = max(tables, key=lambda lines: sum(map(len, lines)))
    if not table:
        raise InputError("this LaTeX matrix is empty")
    for number, cells in enumerate(table, 1):
        if any(re.search(r"\\[a-z]?dots", cell) for cell in cells):
            raise InputError(f"row {number} of the LaTeX matrix has dots; write out every entry")
    stream, width = io.StringIO(), max(map(len, table))
    plain = ([*map(_plain, cells), *[""] * (width - len(cells))] for cells in table)
    csv.writer(stream, delimiter="\t", lineterminator="\n").writerows(plain)
    try:
        model = read(io.BytesIO(stream.getvalue().encode(errors="replace")))
    except ReadError as error:
        place = f"row {error.line} of the LaTeX matrix" if error.line else "the LaTeX matrix"
        raise InputError(f"{place}: {error.cause}") from error
    choice = [f"There are {len(tables)} matrices; the largest was read."] * (len(tables) > 1)
    return replace(model, warnings=(*choice, *model.warnings))


def _bodies(text: str) -> list[str]:
    bodies = []
    for start in _BEGIN.finditer(text):
        if start["body"]:
            bodies.append(start["body"][1:-1])
            continue
        end = rf"\end{{{start['name']}}}"
        body, found, _ = text[start.end() :].partition(end)
        if not found:
            raise InputError(f"the LaTeX matrix has no {end}; copy all of it")
        bodies.append(body)
    if not bodies and re.search(r"\\begin|bordermatrix", text):
        raise InputError(
            r"there is no matrix in this LaTeX; gnviz reads bmatrix and its kin, array, tabular "
            r"and \bordermatrix"
        )
    return bodies or [text]


def _cells(body: str) -> list[list[str]]:
    lines = re.split(rf"\\\\\*?{_OPTION}|\\cr(?![a-z])", _LAYOUT.sub("", body))
    return [re.split(r"(?<!\\)&", line) for line in lines if line.strip()]


def _plain(cell: str) -> str:
    cell = _FRACTION.sub(r" \1/\2", _STYLE.sub("", cell))  # apart, or 1½ would read as 11/2
    cell = " ".join(cell.split())
    for pattern, meaning in _SYMBOLS.items():
        cell = re.sub(pattern, meaning, cell)
    return " ".join(cell.split())
