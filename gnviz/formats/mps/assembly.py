"""Build the Model from a scanned MPS file. The text, its largest part, can be freed by then."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.formats.mps.bounds import column_bounds, row_bounds
from gnviz.formats.mps.columns import Coefficients, matrix_by_rows
from gnviz.models.model import Model, build_model
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, positions_in
from gnviz.support.wording import counted


@dataclass
class Scanned:
    """Rows are numbered as declared, those of type N included."""

    header: dict[str, Any]  # names and sense, as `build_model` takes them
    types: Ints
    objective_row: int
    entries: list[Coefficients]
    rhs: Floats
    ranges: Floats
    bounds: tuple[Ints, Ints, Floats]
    marked: Bools
    warnings: list[str]
    left_out: list[str]

    def model(self) -> Model:
        """The entries are used up."""
        kept, rhs = indices_of(self.types > 0), np.nan_to_num(self.rhs)
        objective, matrix = self._split_objective(kept)
        row_lower, row_upper = row_bounds(self.types[kept], rhs[kept], self.ranges[kept])
        lower, upper, integer = column_bounds(
            self.bounds, self.marked, self.warnings, self.left_out
        )
        return build_model(
            matrix,
            **self.header,
            row_lower=row_lower,
            row_upper=row_upper,
            column_lower=lower,
            column_upper=upper,
            objective=objective,
            objective_offset=-rhs[self.objective_row] if self.objective_row >= 0 else 0.0,
            integer=integer,
            warnings=self.warnings,
            left_out=self.left_out,
        )

    def _split_objective(self, kept: Ints) -> tuple[Floats, sparse.csr_array]:
        m, n = len(self.types), len(self.marked)
        # Free rows are moved below the constraints and cut off, which copies no entries.
        place = positions_in(kept, m)
        place[place < 0] = np.arange(len(kept), m)
        matrix = matrix_by_rows(self.entries, place, n)
        given = matrix.nnz
        matrix.sum_duplicates()
        if matrix.nnz < given:
            repeats = counted(given - matrix.nnz, "repeated coefficient")
            self.warnings.append(f"COLUMNS has {repeats} (same row and column); they are summed.")
        objective = np.zeros(n)
        if self.objective_row >= 0:
            costs = slice(*matrix.indptr[place[self.objective_row] :][:2])
            objective[matrix.indices[costs]] += matrix.data[costs]
        matrix.resize(len(kept), n)
        return objective, matrix
