"""Turn rows of cells into a Model: a grid of coefficients, or one entry to a line."""

import re
from array import array
from collections import Counter

import numpy as np

from gnviz.formats.tables.cells import NumberStyle, Row, sense_of
from gnviz.formats.tables.entries import find_entries, read_entries
from gnviz.formats.tables.layout import Layout, find_layout, without_notes
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.wording import quoted

_SENSE_WORD = r"(?P<sense>min|max)(imi[sz]e|imum)?"
_OBJECTIVE = re.compile(
    rf"(?i)({_SENSE_WORD}[.:]?( +(z|f|obj|objective|cost|profit)|(?<=[sz]e) .*)?"
    r"|obj(ective)?( function)?( *\((?P<remark>min|max)\w*\))?) *[:=]?"
)
_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum):?")


def read_table(rows: list[Row], *, delimiter: str, warnings: tuple[str, ...] = ()) -> Model:
    """`delimiter` is empty for a workbook, whose rows simply stop at their last filled cell."""
    style = NumberStyle.of((c for row in rows for c in row.cells), semicolons=delimiter == ";")
    about_titles: list[str] = []
    table = without_notes(rows, about_titles)
    if entries := find_entries(table):
        return read_entries(entries, style, list(warnings))
    layout = find_layout(table, delimiter)
    return _read_grid(layout, style, [*warnings, *about_titles, *layout.warnings], rows[0])


def _read_grid(layout: Layout, style: NumberStyle, warnings: list[str], top: Row) -> Model:
    header, body = layout.header, layout.body
    names = [header.cell(k) if header else f"C{n}" for n, k in enumerate(layout.coefficients, 1)]
    objective_row = _objective_row(layout)
    constraints = [row for row in body if row is not objective_row]
    column_at = {k: column for column, k in enumerate(layout.coefficients)}
    rows, columns, values = array("i"), array("i"), array("d")
    for index, row in enumerate(constraints):
        for k, cell in enumerate(row.cells):
            if cell and cell != "0" and k in column_at:
                rows.append(index)
                columns.append(column_at[k])
                values.append(style.value(row, k, names[column_at[k]]))
    objective = [
        style.value(objective_row, k, names[column]) if objective_row else 0.0
        for k, column in column_at.items()
    ]
    bounds = np.array([_row_bounds(row, layout, style) for row in constraints]).reshape(-1, 2)
    if layout.sense < 0 <= layout.rhs:
        warnings.append("There are right-hand sides but no column of <=, >= or =; they are unused.")
    if objective_row is not None and not _OBJECTIVE.fullmatch(objective_row.cell(layout.label)):
        warnings.append(f"Line {objective_row.line} has no <=, >= or =, so it is the objective.")
    row_names = [row.cell(layout.label) or f"R{n}" for n, row in enumerate(constraints, 1)]
    if layout.rhs >= 0 <= layout.sense:
        for row in [row for row in constraints if not row.cell(layout.rhs)][:1]:
            warnings.append(f"An empty right-hand side, as on line {row.line}, is read as 0.")
    for name in [name for name in row_names if _OBJECTIVE.fullmatch(name)][:1]:
        warnings.append(f"The row {quoted(name)} has <=, >= or =, so it is a constraint.")
    for name in [name for name, count in Counter(row_names).items() if count > 1][:1]:
        warnings.append(f"Several rows are called {quoted(name)}; each is a row of its own.")
    for unit, labels in (("row", row_names), ("column", names)):
        if labels and _TOTAL.fullmatch(labels[-1]):
            warnings.append(
                f"The last {unit}, {quoted(labels[-1])}, is read as part of the matrix. "
                "Delete it if it only adds up the others."
            )
    return build_model(
        matrix_of(rows, columns, values, (len(constraints), len(names))),
        row_names=row_names,
        column_names=names,
        row_lower=bounds[:, 0],
        row_upper=bounds[:, 1],
        objective=objective,
        maximize=objective_row is not None and _maximizes(objective_row, layout, top),
        warnings=warnings,
    )


def _objective_row(layout: Layout) -> Row | None:
    """A row labelled as one or, where the others have a sense, a first or last row without."""
    free = [row for row in layout.body if not sense_of(row.cell(layout.sense))]
    found = [
        row
        for row in free
        if any(_OBJECTIVE.fullmatch(row.cell(k)) for k in (layout.sense, layout.label))
    ]
    if len(found) > 1:
        raise found[1].error(
            f"this row and line {found[0].line} are both labelled as the objective",
            "Rename the one that is a constraint.",
        )
    if found:
        return found[0]
    if layout.sense >= 0 and len(free) == 1 and free[0] in (layout.body[0], layout.body[-1]):
        row = free[0]
        if not row.cell(layout.sense) and row.cell(layout.rhs) in ("", "0"):
            return row
    return None


def _maximizes(objective: Row, layout: Layout, top: Row) -> bool:
    """The sense may stand in the objective's row, in the header's corner or in the title."""
    label = objective.cell(layout.label)
    corner = layout.header.cell(layout.label) if layout.header else ""
    title = top.filled[0] if len(top.filled) == 1 else ""
    for cell in (objective.cell(layout.sense), label, objective.cell(layout.rhs), corner, title):
        if (match := _OBJECTIVE.fullmatch(cell)) and (sense := match["sense"] or match["remark"]):
            return sense.lower() == "max"
    return label.lower().startswith(("max", "profit"))


def _row_bounds(row: Row, layout: Layout, style: NumberStyle) -> tuple[float, float]:
    if layout.sense < 0:
        return -np.inf, np.inf
    sense = sense_of(row.cell(layout.sense))
    if sense is None:
        raise row.error(f"expected <=, >= or =, found {quoted(row.cell(layout.sense))}")
    rhs = style.value(row, layout.rhs, "right-hand side")
    return -np.inf if sense == "<=" else rhs, np.inf if sense == ">=" else rhs
