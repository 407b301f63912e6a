"""The orders in which the rows and columns are laid out."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gnviz.analysis import Findings
from gnviz.core.gnrc import NEVER
from gnviz.core.pattern import Pattern
from gnviz.families import ModelFamilies
from gnviz.insight.selection import Selection
from gnviz.support.arrays import Ints, indices_of, ints, positions_in


@dataclass(frozen=True, eq=False)
class Order:
    """`rows[y]` is the row drawn at height y, and `row_position` is the inverse."""

    name: str
    rows: Ints
    columns: Ints

    @cached_property
    def row_position(self) -> Ints:
        return positions_in(self.rows, len(self.rows))

    @cached_property
    def column_position(self) -> Ints:
        return positions_in(self.columns, len(self.columns))


def trajectory_order(analysis: Findings) -> Order:
    """GN_R by component, then the rows as GNRC took them; GN_C, then the last dropped first."""
    walk, network = analysis.trajectory, analysis.gn_rows.rows
    network = network[np.argsort(analysis.components.of_row[network], kind="stable")]
    never = indices_of(walk.row_step == NEVER)
    never = never[np.argsort(analysis.weightless[never], kind="stable")]
    rows = ints(np.concatenate([network, walk.order, never]))
    return Order("Trajectory", rows, _columns_by(-walk.column_step, analysis.pattern, rows))


def component_order(selection: Selection) -> Order:
    """Diagonal blocks, then side rows; and null columns, then side columns."""
    parts = selection.components
    band = np.where(selection.rows, parts.of_row, parts.count + selection.aside)
    rows = ints(np.argsort(band, kind="stable"))
    group = np.where(parts.of_column >= 0, parts.of_column, parts.count + ~selection.columns)
    return Order("Components", rows, _columns_by(group, selection.pattern, rows))


def family_order(families: ModelFamilies) -> Order:
    """Family after family, each in the order of the file."""
    axes = families.rows, families.columns
    return Order("Families", *(ints(np.argsort(axis.labels, kind="stable")) for axis in axes))


def original_order(pattern: Pattern) -> Order:
    return Order("Original", ints(np.arange(pattern.m)), ints(np.arange(pattern.n)))


def _columns_by(group: Ints, pattern: Pattern, rows: Ints) -> Ints:
    """By group, and within a group by the highest nonzero."""
    top, filled = np.full(pattern.n, pattern.m, dtype=np.int64), pattern.column_lengths > 0
    if filled.any():
        heights = positions_in(rows, pattern.m)[pattern.column_rows]
        top[filled] = np.minimum.reduceat(heights, pattern.column_start[:-1][filled])
    return ints(np.argsort(group * np.int64(pattern.m + 1) + top, kind="stable"))
