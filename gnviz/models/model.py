"""The Model: a linear program as every reader delivers it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.models.names import Names, NumberedNames, PackedNames
from gnviz.support.arrays import Bools, Floats, ints
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, quoted

INFINITE_BOUND = 1e20  # as in HiGHS, SCIP and CPLEX


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """Optimize `objective @ x + objective_offset` with `matrix @ x` and `x` within bounds.

    `matrix` holds the constraint rows alone, with sorted indices and no stored zeros. `left_out`
    names the parts of the source that are not here, such as SOS sets. `path` is the file it was
    read from, which no export will overwrite, and `format` is what its content turned out to be.
    Of a workbook, `sheet` is the sheet that was read and `sheets` are all that hold a model.
    """

    matrix: sparse.csr_array
    row_names: Sequence[str]
    column_names: Sequence[str]
    row_lower: Floats
    row_upper: Floats
    column_lower: Floats
    column_upper: Floats
    objective: Floats
    objective_offset: float
    integer: Bools
    maximize: bool
    name: str
    warnings: Sequence[str]
    left_out: Sequence[str] = ()
    path: Path | None = None
    format: str = ""
    sheet: str = ""
    sheets: Sequence[str] = ()

    def __repr__(self) -> str:
        return f"<Model {self.name!r}: {size_in_words(self)}>"


def size_in_words(model: Model) -> str:
    rows, columns = model.matrix.shape
    nonzeros = counted(model.matrix.nnz, "nonzero")
    return f"{counted(rows, 'row')} × {counted(columns, 'column')}, {nonzeros}"


def build_model(
    matrix: Any,
    *,
    row_names: Iterable[object] | None = None,
    column_names: Iterable[object] | None = None,
    row_lower: Any = -np.inf,
    row_upper: Any = np.inf,
    column_lower: Any = 0.0,
    column_upper: Any = np.inf,
    objective: Any = 0.0,
    objective_offset: float = 0.0,
    integer: Any = False,
    maximize: bool = False,
    name: str = "",
    warnings: Iterable[str] = (),
    left_out: Iterable[str] = (),
) -> Model:
    """Normalise the parts of a model. The sparse `matrix` is taken over, not copied."""
    matrix = sparse.csr_array(matrix, dtype=np.float64)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    if max(matrix.nnz, *matrix.shape) >= 2**31 - 1:
        raise InputError("the model is too large: gnviz holds up to 2 billion nonzeros")
    matrix.indices, matrix.indptr = ints(matrix.indices), ints(matrix.indptr)
    m, n = matrix.shape
    left_out = tuple(dict.fromkeys(left_out))
    omissions = (f"Left out: {part}. Only the linear part is read." for part in left_out)
    model = Model(
        matrix=matrix,
        row_names=_names(row_names, "R", m),
        column_names=_names(column_names, "C", n),
        row_lower=_bounds(row_lower, m),
        row_upper=_bounds(row_upper, m),
        column_lower=_bounds(column_lower, n),
        column_upper=_bounds(column_upper, n),
        objective=np.full(n, objective, dtype=np.float64),
        objective_offset=float(objective_offset) + 0.0,
        integer=np.full(n, integer, dtype=np.bool_),
        maximize=bool(maximize),
        name=name,
        warnings=(*dict.fromkeys(warnings), *omissions),
        left_out=left_out,
    )
    _refuse_non_finite(model)
    return model


def matrix_of(rows: Any, columns: Any, values: Any, shape: tuple[int, int]) -> sparse.csr_array:
    """Entries as a matrix; repeated positions are summed and zeros are still stored."""
    entries = (np.asarray(values, dtype=np.float64), (ints(rows), ints(columns)))
    return sparse.coo_array(entries, shape=shape).tocsr()


def _names(names: Iterable[object] | None, prefix: str, count: int) -> Names:
    if names is None:
        return NumberedNames(prefix, count)
    return names if isinstance(names, Names) else PackedNames.of(names)


def _bounds(values: Any, size: int) -> Floats:
    bounds = np.full(size, values, dtype=np.float64)
    bounds[bounds >= INFINITE_BOUND] = np.inf
    bounds[bounds <= -INFINITE_BOUND] = -np.inf
    return bounds


def _refuse_non_finite(model: Model) -> None:
    matrix = model.matrix
    for entry in np.flatnonzero(~np.isfinite(matrix.data))[:1]:
        row = model.row_names[int(np.searchsorted(matrix.indptr, entry, side="right")) - 1]
        column = model.column_names[matrix.indices[entry]]
        raise InputError(
            f"the coefficient in row {quoted(row)}, column {quoted(column)} is "
            f"{matrix.data[entry]}; coefficients must be finite numbers"
        )
    if not (np.isfinite(model.objective).all() and np.isfinite(model.objective_offset)):
        raise InputError("the objective has a coefficient that is not a finite number")
