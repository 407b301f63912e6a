"""Matrices handed over from Python: SciPy, NumPy, nested lists and DataFrames."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.inputs.libraries import not_a_model
from gnviz.models.model import Model, build_model
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted


def from_matrix(source: Any) -> Model:
    return build_model(_sparse_copy(source))


def from_frame(frame: Any) -> Model:
    """The index names the rows. An empty cell is refused: it may be a zero or a mistake."""
    if not hasattr(frame, "columns"):
        raise InputError("expected a DataFrame, with a row for each constraint")
    for column, kind in frame.dtypes.items():
        if kind.kind not in "biufO" or (kind.kind == "O" and not _numeric(frame[column])):
            raise InputError(
                f"the column {quoted(str(column))} holds something other than numbers; "
                "if it names the rows, make it the index"
            )
    if len(frame.columns) and all(getattr(kind, "fill_value", 1) == 0 for kind in frame.dtypes):
        values = frame.sparse.to_coo()
    else:
        values = frame.to_numpy(dtype=np.float64, na_value=np.nan)
    return build_model(_sparse_copy(values), row_names=frame.index, column_names=frame.columns)


def _numeric(column: Any) -> bool:
    try:
        column.astype(np.float64)
    except (TypeError, ValueError):
        return False
    return True


def _sparse_copy(source: Any) -> sparse.csr_array:
    claims_to_be_one = isinstance(source, Sequence) or hasattr(source, "shape")
    try:
        matrix = source if sparse.issparse(source) else np.asarray(np.ma.filled(source, 0))
        if matrix.ndim == 2 and matrix.dtype.kind in "biufO":
            return sparse.csr_array(matrix.astype(np.float64))
    except MemoryError:
        raise
    except Exception as error:  # NumPy indexes any object that lets it, which may raise anything
        if claims_to_be_one:
            raise InputError(f"this is not a matrix of numbers ({error})") from error
        raise not_a_model(source) from error
    if matrix.ndim == 0 or not claims_to_be_one:
        raise not_a_model(source)
    raise InputError(
        f"expected a two-dimensional matrix of real numbers, not {matrix.dtype} "
        f"of shape {matrix.shape}"
    )
