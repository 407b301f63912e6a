"""Write a model as free MPS that every solver reads alike."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from gnviz.figures.orders import Order
from gnviz.formats.mps.sections import KEYWORDS
from gnviz.models.model import Model
from gnviz.models.names import made_unique
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, number, printable, quoted

_UNFIT = re.compile(r"[\s\x00-\x1f]|^[$*]|^$|^'MARKER'$")
_INFINITY = "1e30"


class Naming(NamedTuple):
    rows: list[str]
    columns: list[str]


def renamed(model: Model, mend: Callable[[str], str]) -> Naming:
    """Names that need no mending are kept, and a mended one never collides with them."""

    def mended(names: list[str]) -> list[str]:
        proposed = [f"{new}_" if new.upper() in KEYWORDS else new for new in map(mend, names)]
        order = sorted(range(len(names)), key=lambda k: proposed[k] != names[k])
        for k, name in zip(order, made_unique(proposed[k] for k in order), strict=True):
            proposed[k] = name
        return proposed

    return Naming(mended(list(model.row_names)), mended(list(model.column_names)))


def readable_names(model: Model) -> Naming:
    return renamed(model, lambda name: _UNFIT.sub("_", name))


def omissions(model: Model) -> list[str]:
    if not model.left_out:
        return []
    return [f"The MPS file is not the whole model. It lacks: {', '.join(model.left_out)}."]


def caveats(model: Model, naming: Naming) -> list[str]:
    pairs = zip(
        [*model.row_names, *model.column_names], [*naming.rows, *naming.columns], strict=True
    )
    changed = [(old, new) for old, new in pairs if old != new]
    notes = [
        f"MPS cannot hold {counted(len(changed), 'name')} as given; for example, {quoted(old)} "
        f"is written as {quoted(new)}."
        for old, new in changed[:1]
    ]
    return [*omissions(model), *notes]


def check_writable(model: Model) -> None:
    for row in np.flatnonzero(model.row_lower > model.row_upper)[:1]:
        name = quoted(model.row_names[row])
        raise InputError(f"MPS cannot hold the row {name}, whose lower bound is above its upper")


def mps_text(model: Model, order: Order, naming: Naming) -> bytes:
    check_writable(model)
    return "\n".join([*_lines(model, order, naming), ""]).encode()


def _lines(model: Model, order: Order, naming: Naming) -> Iterator[str]:
    # Some readers tell a set's name from a row's or a column's only by looking it up.
    taken = {*naming.rows, *naming.columns}
    cost, set_name = made_unique([*taken, "objective", "set"])[-2:]
    yield from (f"* {note}" for note in caveats(model, naming))
    yield f"NAME {'_'.join(printable(model.name).split()) or 'model'}"
    if model.maximize:
        yield from ("OBJSENSE", "    MAX")
    senses = [(naming.rows[row], *_sense(model, row)) for row in order.rows.tolist()]
    yield from ("ROWS", f" N  {cost}", *(f" {kind}  {name}" for name, kind, _, _ in senses))
    yield "COLUMNS"
    yield from _columns(model, order, naming, cost)
    yield "RHS"
    if model.objective_offset:
        yield f"    {set_name}  {cost}  {number(-model.objective_offset)}"
    yield from (f"    {set_name}  {name}  {_text(rhs)}" for name, _, rhs, _ in senses if rhs)
    if ranges := [f"    {set_name}  {name}  {_text(span)}" for name, _, _, span in senses if span]:
        yield from ("RANGES", *ranges)
    yield "BOUNDS"
    for column in order.columns.tolist():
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


def _columns(model: Model, order: Order, naming: Naming, cost: str) -> Iterator[str]:
    matrix = model.matrix[order.rows].tocsc()
    distinct, which = np.unique(matrix.data, return_inverse=True)
    texts, rows = list(map(number, distinct)), [naming.rows[row] for row in order.rows.tolist()]
    start, indices, values = matrix.indptr.tolist(), matrix.indices.tolist(), which.tolist()
    between_markers = False
    for column in order.columns.tolist():
        name, entries = naming.columns[column], range(start[column], start[column + 1])
        if model.integer[column] != between_markers:
            between_markers = not between_markers
            yield f"    MARKER  'MARKER'  '{'INTORG' if between_markers else 'INTEND'}'"
        if model.objective[column] or not entries:
            yield f"    {name}  {cost}  {number(model.objective[column])}"
        yield from (f"    {name}  {rows[indices[k]]}  {texts[values[k]]}" for k in entries)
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
