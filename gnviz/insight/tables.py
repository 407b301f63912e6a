"""The tables that go with a picture."""

import numpy as np
import pandas as pd

from gnviz.families import Axis, Families, ModelFamilies
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, indices_of


def first_rows(selection: Selection) -> Ints:
    """The first row of each component."""
    rows = indices_of(selection.rows)
    return rows[np.unique(selection.components.of_row[rows], return_index=True)[1]]


def components_table(selection: Selection) -> pd.DataFrame:
    sizes = selection.components.sizes
    return pd.DataFrame(
        {
            "Component": np.arange(1, len(sizes) + 1),
            "Rows": sizes[:, 0],
            "Columns": sizes[:, 1],
            "First row": _row_names(selection.model, first_rows(selection)),
        }
    )


def roles_table(selection: Selection, families: ModelFamilies, axis: Axis) -> pd.DataFrame:
    model, parts, grouped = selection.model, selection.components, families.on(axis)
    component = (parts.of_row if axis == "row" else parts.of_column) + 1
    return pd.DataFrame(
        {
            "name": list(model.row_names if axis == "row" else model.column_names),
            "family": np.array(grouped.names, dtype=object)[grouped.labels],
            "role": selection.roles(axis),
            "component": pd.Series(component, dtype="Int64").mask(component == 0),
        }
    )


def side_columns_table(selection: Selection, families: Families) -> pd.DataFrame:
    """The longest first."""
    side, lengths = indices_of(~selection.columns), selection.pattern.column_lengths
    side = side[np.argsort(-lengths[side], kind="stable")]
    table = {"Column": np.array(list(selection.model.column_names), dtype=object)[side]}
    if families.telling:
        table["Family"] = np.array(families.names, dtype=object)[families.labels[side]]
    return pd.DataFrame(table | {"Nonzeros": lengths[side]})


def comparison_table(
    model: Model, first: Bools, second: Bools, names: tuple[str, str]
) -> pd.DataFrame:
    """The rows in only one of two networks, and then those in both."""
    groups = [indices_of(mask) for mask in (first & ~second, second & ~first, first & second)]
    labels = np.repeat([f"only {names[0]}", f"only {names[1]}", "both"], list(map(len, groups)))
    rows = np.concatenate(groups)
    lengths = np.diff(model.matrix.indptr)[rows]
    return pd.DataFrame({"In": labels, "Row": _row_names(model, rows), "Nonzeros": lengths})


def scales_table(model: Model, rows: Ints, scales: np.ndarray) -> pd.DataFrame:
    return pd.DataFrame({"Row": _row_names(model, rows), "Scale": scales})


def _row_names(model: Model, rows: Ints) -> np.ndarray:
    return np.array(list(model.row_names), dtype=object)[rows]
