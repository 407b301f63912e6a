"""Write a model as free MPS, and say which solvers would read it differently."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from gnviz.exports.naming import Naming, changes, omissions, renamed
from gnviz.formats.mps.sections import KEYWORDS
from gnviz.models.model import Model
from gnviz.support.arrays import Ints
from gnviz.support.errors import InputError
from gnviz.support.wording import number, printable, quoted

_LONGEST = 159  # CBC misreads a longer name, or crashes; SCIP and glpsol stop at 255
_UNFIT = re.compile(r"[\s\x00-\x1f\x7f]|^[$*]|^[+-]?$|^'MARKER'.*")
_INFINITY = "1e30"


def mps_file(
    model: Model,
    rows: Ints | None = None,
    columns: Ints | None = None,
    naming: Naming | None = None,
) -> bytes:
    """The model with its rows and columns in the given orders, or else in its own."""
    check_writable(model)
    m, n = model.matrix.shape
    lines = _lines(
        model,
        list(range(m)) if rows is None else rows.tolist(),
        list(range(n)) if columns is None else columns.tolist(),
        naming or names(model),
    )
    return "\n".join([*lines, ""]).encode()


def notes(model: Model) -> list[str]:
    return [*omissions(model, "MPS"), *changes(model, names(model), "MPS"), *solver_notes(model)]


def solver_notes(model: Model) -> list[str]:
    """Where solvers disagree on what MPS means. The file follows HiGHS and SCIP."""
    bounds = np.array([model.column_lower, model.column_upper])[:, model.integer]
    faults = {
        "glpsol refuses an MPS file that maximizes, and CBC minimizes it unless it is run as "
        "'cbc FILE max solve'.": model.maximize,
        "glpsol gives the objective's constant in an MPS file the opposite sign.": (
            model.objective_offset
        ),
        "glpsol does not solve a model in which an integer column has a fractional bound.": (
            (bounds != np.round(bounds)).any()
        ),
    }
    found = [fault for fault, present in faults.items() if present]
    remedy = "Export the model as .lp instead, which all of HiGHS, SCIP, glpsol and CBC read alike."
    return [" ".join([*found, remedy])] if found else []


def names(model: Model, mend: Callable[[str], str] = lambda name: _UNFIT.sub("_", name)) -> Naming:
    return renamed(model, mend, frozenset(KEYWORDS), _LONGEST)


def check_writable(model: Model) -> None:
    for row in np.flatnonzero(model.row_lower > model.row_upper)[:1]:
        name = quoted(model.row_names[row])
        raise InputError(f"MPS cannot hold the row {name}, whose lower bound is above its upper")


def _lines(model: Model, rows: list[int], columns: list[int], naming: Naming) -> Iterator[str]:
    # Some readers tell a set's name from a row's or a column's only by looking it up.
    cost, set_name = naming.fresh(["objective", "set"])
    remarks = [*omissions(model, "MPS"), *changes(model, naming, "MPS")]
    yield from (f"* {remark}" for remark in remarks)
    title = "_".join(printable(model.name).split()).encode()[:_LONGEST].decode(errors="ignore")
    # Without FREE, CBC takes a line whose fields happen to fit the fixed layout for that layout.
    yield f"NAME {_UNFIT.sub('_', title or 'model')} FREE"
    if model.maximize:
        yield from ("OBJSENSE", "    MAX")
    senses = [(naming.rows[row], *_sense(model, row)) for row in rows]
    yield from ("ROWS", f" N  {cost}", *(f" {kind}  {name}" for name, kind, _, _ in senses))
    yield "COLUMNS"
    yield from _columns(model, rows, columns, naming, cost)
    yield "RHS"
    if model.objective_offset:
        yield f"    {set_name}  {cost}  {number(-model.objective_offset)}"
    yield from (f"    {set_name}  {name}  {_text(rhs)}" for name, _, rhs, _ in senses if rhs)
    if ranges := [f"    {set_name}  {name}  {_text(span)}" for name, _, _, span in senses if span]:
        yield from ("RANGES", *ranges)
    yield "BOUNDS"
    for column in columns:
        for kind, value in _bounds(model, column):
            yield f" {kind} {set_name}  {naming.columns[column]}  {value}".rstrip()
    yield "ENDATA"


def _text(value: float) -> str:
    return number(value).replace("inf", _INFINITY)


def _sense(model: Model, row: int) -> tuple[str, float, float]:
    """A row's type, right-hand side and range. A free row is an L row, which readers keep."""
    lower, upper = float(model.row_lower[row]), float(model.row_upper[row])
    if lower == upper:
        return "E", lower, 0.0
    if lower == -np.inf:
        return "L", upper, 0.0
    if upper == np.inf:
        return "G", lower, 0.0
    span = upper - lower
    # Anchor the range at the side from which the other comes back without rounding.
    return ("G", lower, span) if lower + span == upper else ("L", upper, span)


def _columns(
    model: Model, rows: list[int], columns: list[int], naming: Naming, cost: str
) -> Iterator[str]:
    matrix = model.matrix[rows].tocsc()
    distinct, which = np.unique(matrix.data, return_inverse=True)
    texts, labels = list(map(number, distinct)), [naming.rows[row] for row in rows]
    start, indices, values = matrix.indptr.tolist(), matrix.indices.tolist(), which.tolist()
    between_markers = False
    for column in columns:
        name, entries = naming.columns[column], range(start[column], start[column + 1])
        if model.integer[column] != between_markers:
            between_markers = not between_markers
            yield f"    MARKER  'MARKER'  '{'INTORG' if between_markers else 'INTEND'}'"
        if model.objective[column] or not entries:
            yield f"    {name}  {cost}  {number(model.objective[column])}"
        yield from (f"    {name}  {labels[indices[k]]}  {texts[values[k]]}" for k in entries)
    if between_markers:
        yield "    MARKER  'MARKER'  'INTEND'"


def _bounds(model: Model, column: int) -> list[tuple[str, str]]:
    """Explicit wherever readers' defaults differ: for integers and for negative upper bounds."""
    lower, upper = model.column_lower[column], model.column_upper[column]
    if lower == upper:
        return [("FX", _text(lower))]
    if lower == -np.inf and upper == np.inf:
        return [("FR", "")]
    bounds = []
    if lower != 0 or upper < 0:
        bounds.append(("MI", "") if lower == -np.inf else ("LO", _text(lower)))
    if upper < np.inf or model.integer[column]:
        bounds.append(("PL", "") if upper == np.inf else ("UP", _text(upper)))
    return bounds
