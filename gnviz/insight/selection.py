"""The network on show: GN_R, a later point of the trajectory, or any other structure."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gnviz.analysis import Findings
from gnviz.core.components import Components, find_components
from gnviz.core.pattern import Pattern
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, mask_of


@dataclass(frozen=True, eq=False)
class Selection:
    model: Model
    pattern: Pattern
    rows: Bools
    columns: Bools
    components: Components
    point: int | None = None  # its place on the trajectory, if it has one
    weightless: Bools | None = None  # the rows set aside, which are no side rows

    @classmethod
    def at(cls, analysis: Findings, point: int) -> "Selection":
        rows, columns = analysis.trajectory.rows_at(point), analysis.trajectory.columns_at(point)
        parts = find_components(analysis.pattern, rows, columns) if point else analysis.components
        return cls(
            analysis.model, analysis.pattern, rows, columns, parts, point, analysis.weightless
        )

    @classmethod
    def best(cls, analysis: Findings) -> "Selection":
        """The GN_R,C submatrix with the most rows + columns."""
        if not analysis.off_trajectory:
            return cls.at(analysis, analysis.trajectory.best)
        pattern, best = analysis.pattern, analysis.gnrc
        rows, columns = mask_of(best.rows, pattern.m), mask_of(best.columns, pattern.n)
        parts = find_components(pattern, rows, columns)
        return cls(analysis.model, pattern, rows, columns, parts, None, analysis.weightless)

    @cached_property
    def aside(self) -> Bools:
        return np.zeros_like(self.rows) if self.weightless is None else self.weightless

    @cached_property
    def bound_rows(self) -> int:
        """Network rows with a single entry in the network's columns."""
        entries = self.pattern.ones() @ self.columns.astype(np.int32)
        return int(np.count_nonzero(self.rows & (entries == 1)))

    @property
    def row_count(self) -> int:
        return int(np.count_nonzero(self.rows))

    @property
    def column_count(self) -> int:
        return int(np.count_nonzero(self.columns))

    def load_of(self, column: int) -> int:
        return int(np.count_nonzero(self.rows[self.pattern.rows_of(column)]))

    def roles(self, axis: str) -> list[str]:
        """Of every row, or every column."""
        if axis == "row":
            kinds = np.where(self.rows, 0, 1 + self.aside).tolist()
            return [("network row", "side row", "row set aside")[kind] for kind in kinds]
        return list(map(column_role, self.columns.tolist(), self.pattern.load(self.rows).tolist()))

    def row_role(self, row: int) -> str:
        if not self.rows[row]:
            return "row set aside" if self.aside[row] else "side row"
        return f"network row, component {self.components.of_row[row] + 1:,}"

    def column_role(self, column: int) -> str:
        role = column_role(bool(self.columns[column]), self.load_of(column))
        component = self.components.of_column[column]
        return role if component < 0 else f"{role}, component {component + 1:,}"


def column_role(chosen: bool, load: int) -> str:
    if not chosen:
        return "side column"
    return {0: "null column", 1: "singleton column", 2: "arc"}.get(load, "column")
