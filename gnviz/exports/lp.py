"""Write a model in the part of CPLEX's LP format that HiGHS, SCIP, glpsol and CBC read alike.

That part has no constant in the objective and no ranged row, so added columns carry them.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np

from gnviz.exports.naming import Naming, changes, cut, omissions, renamed
from gnviz.models.model import Model
from gnviz.support.arrays import Floats, Ints
from gnviz.support.wording import number, printable, shorten

_LONGEST = 100  # CBC drops every name if one is longer
_WIDTH = 100
_INTEGER_TOLERANCE = 1e-6
_BRACKETS = str.maketrans("[]", "()")
_UNFIT = re.compile(r"[^A-Za-z0-9_(),.#$%&?@{}~!']")
# Some readers take the start of `inflow` or `nancy` for a number.
_BAD_START = re.compile(r"(?i)[^a-z_]|$|inf|nan")
_KEYWORDS = re.findall(
    r"\S+",
    """MIN MINIMIZE MINIMISE MINIMUM MAX MAXIMIZE MAXIMISE MAXIMUM SUBJECT SUCH ST ST. S.T. S.T
    BOUND BOUNDS FREE GEN GENERAL GENERALS INT INTEGER INTEGERS BIN BINARY BINARIES SEMI SEMIS SOS
    LAZY USER END""",
)


def lp_file(model: Model, rows: Ints | None = None, columns: Ints | None = None) -> bytes:
    """The model with its rows and columns in the given orders, or else in its own."""
    m, n = model.matrix.shape
    lines = _lines(
        model,
        np.arange(m, dtype=np.int32) if rows is None else rows,
        list(range(n)) if columns is None else columns.tolist(),
    )
    return "\n".join([*lines, ""]).encode()


def notes(model: Model) -> list[str]:
    return [*omissions(model, "LP"), *changes(model, _names(model), "LP")]


def _names(model: Model) -> Naming:
    def mend(name: str) -> str:
        name = _UNFIT.sub("_", name.translate(_BRACKETS))
        return f"_{name}" if _BAD_START.match(name) else name

    return renamed(model, mend, frozenset(_KEYWORDS), _LONGEST)


def _lines(model: Model, rows: Ints, columns: list[int]) -> Iterator[str]:
    naming, lower, upper = _names(model), model.row_lower, model.row_upper
    ranged = rows[((lower > -np.inf) & (upper < np.inf) & (lower != upper))[rows]].tolist()
    cost, constant, empty, *slacks = naming.fresh(
        [
            "objective",
            "constant",
            "empty",
            *(cut(f"range_{naming.rows[r]}", _LONGEST) for r in ranged),
        ]
    )
    slack_of = dict(zip(ranged, slacks, strict=True))
    names = [naming.columns[column] for column in columns]
    # Every column is in the objective, since readers number them as they first meet them.
    costs = list(map(_term, model.objective[columns].tolist(), names))
    added = [_bounds(slack_of[row], lower[row], upper[row]) for row in ranged]

    remarks = [printable(model.name) or "model", *omissions(model, "LP")]
    remarks += changes(model, naming, "LP")
    if model.objective_offset or not columns:
        remarks.append(f"The column {constant}, fixed at 1, carries the objective's constant.")
        costs.append(_term(model.objective_offset, constant))
        added.append(_bounds(constant, 1, 1))
    if ranged:
        remarks.append("A row with two bounds equals a column range_..., which has those bounds.")
    yield from (f"\\ {_remark(remark)}" for remark in remarks)

    yield "Maximize" if model.maximize else "Minimize"
    yield from _wrapped(f" {cost}:", costs)
    yield "Subject To"
    nothing = _term(0, names[0] if names else constant)
    for row, terms in zip(rows.tolist(), _terms(model, rows, columns, names), strict=True):
        if row in slack_of:
            terms += [_term(-1, slack_of[row]), "= 0"]
        else:
            terms = [*(terms or [nothing]), _relation(lower[row], upper[row])]
        yield from _wrapped(f" {naming.rows[row]}:", terms)
    if not len(rows):  # glpsol wants one
        yield f" {empty}: {nothing} >= 0"

    yield "Bounds"
    sides = (side[columns].tolist() for side in _column_bounds(model))
    yield from filter(None, chain(map(_bounds, names, *sides), added))
    if model.integer.any():
        yield "Generals"
        yield from _wrapped("", (naming.columns[c] for c in columns if model.integer[c]))
    yield "End"


def _remark(text: str) -> str:
    """Plain and short, since some readers look at a comment's characters and cut long lines."""
    return shorten(text, 240).encode("ascii", "replace").decode().replace("\\", "/")


def _term(coefficient: float, name: str) -> str:
    return _factor(coefficient) + name


def _factor(coefficient: float) -> str:
    size = "" if abs(coefficient) == 1 else f"{number(abs(coefficient))} "
    return f"{'-' if coefficient < 0 else '+'} {size}"


def _terms(
    model: Model, rows: Ints, columns: list[int], names: Sequence[str]
) -> Iterator[list[str]]:
    matrix = model.matrix[rows][:, columns].sorted_indices()
    distinct, which = np.unique(matrix.data, return_inverse=True)
    factors = list(map(_factor, distinct.tolist()))
    start, indices, values = matrix.indptr.tolist(), matrix.indices.tolist(), which.tolist()
    for row in range(len(rows)):
        yield [factors[values[k]] + names[indices[k]] for k in range(start[row], start[row + 1])]


def _relation(lower: float, upper: float) -> str:
    if lower == upper:
        return f"= {_side(lower)}"
    return f"<= {_side(upper)}" if upper < np.inf else f">= {_side(lower)}"


def _side(value: float) -> str:
    return number(value).replace("inf", "1e30")


def _column_bounds(model: Model) -> tuple[Floats, Floats]:
    """glpsol does not solve a model in which an integer column has a fractional bound."""
    lower, upper = model.column_lower, model.column_upper
    return (
        np.where(model.integer, np.ceil(lower - _INTEGER_TOLERANCE), lower),
        np.where(model.integer, np.floor(upper + _INTEGER_TOLERANCE), upper),
    )


def _bounds(name: str, lower: float, upper: float) -> str:
    if lower == upper:
        return f" {name} = {_side(lower)}"
    if upper < np.inf:
        return f" {'-inf' if lower == -np.inf else _side(lower)} <= {name} <= {_side(upper)}"
    if lower == -np.inf:
        return f" {name} free"
    return f" {name} >= {_side(lower)}" if lower else ""


def _wrapped(line: str, pieces: Iterable[str]) -> Iterator[str]:
    for count, piece in enumerate(pieces):
        if count and len(line) + len(piece) >= _WIDTH:
            yield line
            line = "  "
        line += f" {piece}"
    yield line
