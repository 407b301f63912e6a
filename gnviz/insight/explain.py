"""Why a row or a column has the role that it has."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from gnviz.analysis import Findings
from gnviz.core.gnrc import NEVER
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support.arrays import indices_of
from gnviz.support.wording import counted, rounded

MOST_LISTED = 200


class Item(NamedTuple):
    """A row or a column."""

    axis: Literal["row", "column"]
    at: int

    def name_in(self, model: Model) -> str:
        return (model.row_names if self.axis == "row" else model.column_names)[self.at]


class Listing(NamedTuple):
    """The first records of `total`."""

    records: list[dict[str, str | list[Item]]]
    total: int


@dataclass(frozen=True)
class Explanation:
    role: str
    bounds: str
    reasons: list[str]
    evidence: Listing
    entries: Listing


def explain(analysis: Findings, selection: Selection, item: Item) -> Explanation:
    return (_explain_row if item.axis == "row" else _explain_column)(analysis, selection, item.at)


def _explain_row(analysis: Findings, selection: Selection, row: int) -> Explanation:
    model, pattern = selection.model, selection.pattern
    columns = pattern.columns_of(row)
    values = model.matrix.data[pattern.row_start[row] : pattern.row_start[row + 1]]
    reasons, evidence = [], Listing([], 0)
    if row in analysis.steering.forced_out:
        reasons.append("You forced it out.")
    elif row in analysis.steering.forced_in:
        reasons.append("You forced it in.")
    elif selection.aside[row]:
        flow = analysis.steering.weights == "flow"
        reasons.append(f"It is set aside: {'it has at most one entry, so ' * flow}its weight is 0.")
    elif selection.rows[row]:
        reasons.append("It is a node of the network: none of its network columns holds three rows.")
    if analysis.weights is not None and not selection.aside[row]:
        reasons.append(f"Its weight is {analysis.weights[row]:,}.")
    if not selection.rows[row] and not selection.aside[row]:
        evidence = _full_columns(selection, row)
    if evidence.total:
        reasons.append(
            f"Kept out by {counted(evidence.total, 'full column')}, which network rows already "
            "fill with two nonzeros."
        )
    if 0 < (step := analysis.trajectory.row_step[row]) < NEVER:
        reasons.append(f"GNRC lets it in at step {step:,}.")
    entries = Listing([], len(columns))
    for column, value in zip(columns[:MOST_LISTED].tolist(), values, strict=False):
        link, role = [Item("column", column)], selection.column_role(column)
        entries.records.append({"Column": link, "Value": rounded(value), "Role": role})
    bounds = _interval(model.row_lower[row], model.row_upper[row], "row")
    return Explanation(selection.row_role(row), bounds, reasons, evidence, entries)


def _full_columns(selection: Selection, row: int) -> Listing:
    pattern, columns = selection.pattern, selection.pattern.columns_of(row)
    full = columns[(pattern.load(selection.rows)[columns] >= 2) & selection.columns[columns]]
    listing = Listing([], len(full))
    for column in full[:MOST_LISTED].tolist():
        rows = pattern.rows_of(column)
        fillers = _rows(rows[selection.rows[rows]])
        listing.records.append({"Full column": [Item("column", column)], "Filled by": fillers})
    return listing


def _explain_column(analysis: Findings, selection: Selection, column: int) -> Explanation:
    model, walk = selection.model, analysis.trajectory
    rows, step = selection.pattern.rows_of(column), walk.column_step[column]
    reasons = [f"It has {counted(selection.load_of(column), 'nonzero')} in network rows."]
    evidence = Listing([], 0)
    if not analysis.kept_columns[column]:
        reasons.append("You set it aside.")
    elif step == NEVER:
        reasons.append("It stays in at every point of the trajectory.")
    else:
        let_in = indices_of(walk.row_step == step)
        dropped = selection.point is not None and step <= selection.point
        others = int(np.count_nonzero(walk.column_step == step)) - 1
        company = f" with {counted(others, 'other column')}" if others else ""
        reasons.append(
            f"GNRC {'dropped' if dropped else 'drops'} it at step {step:,}{company}, to let in "
            f"{counted(len(let_in), 'row')}."
        )
        evidence = Listing([{"Row let in": [i]} for i in _rows(let_in[:MOST_LISTED])], len(let_in))
    entries = Listing([], len(rows))
    for item in _rows(rows[:MOST_LISTED]):
        value, role = rounded(model.matrix[item.at, column]), selection.row_role(item.at)
        entries.records.append({"Row": [item], "Value": value, "Role": role})
    bounds = _interval(model.column_lower[column], model.column_upper[column], "x")
    bounds += ", integer" * bool(model.integer[column])
    bounds += f", cost {rounded(model.objective[column])}"
    return Explanation(selection.column_role(column), bounds, reasons, evidence, entries)


def _rows(indices: Iterable[int]) -> list[Item]:
    return [Item("row", int(index)) for index in indices]


def _interval(lower: float, upper: float, symbol: str) -> str:
    if lower == upper:
        return f"{symbol} = {rounded(lower)}"
    if upper == np.inf:
        return "no bounds" if lower == -np.inf else f"{symbol} ≥ {rounded(lower)}"
    return f"{rounded(lower)} ≤ " * bool(lower > -np.inf) + f"{symbol} ≤ {rounded(upper)}"
