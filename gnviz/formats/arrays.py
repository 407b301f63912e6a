"""Read a matrix saved by SciPy (`save_npz`) or NumPy (`save`, `savez`). Nothing is unpickled."""

import io
import math
import warnings
import zipfile
from tokenize import TokenError
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.formats.limits import Limits
from gnviz.formats.unpack import DAMAGE
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

NPY_MAGIC = b"\x93NUMPY"
_REMEDY = "Save the matrix with scipy.sparse.save_npz."
_FAULTS = (*DAMAGE, ArithmeticError, LookupError, SyntaxError, TokenError, TypeError)


def read_npy(data: bytes, limits: Limits) -> Model:
    return _dense({"": _array(data)}, limits)


def read_npz(data: bytes, limits: Limits) -> Model:
    """`unpack` has checked the size of the archive's members."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            arrays = {}
            for member in archive.infolist():
                with archive.open(member) as stream:
                    arrays[member.filename[:-4]] = _array(stream.read(member.file_size))
        if {"data", "shape"} <= arrays.keys():
            return build_model(_sparse(arrays, limits))
    except ReadError:
        raise
    except _FAULTS as error:
        raise ReadError(f"this is not a sound npz file ({error})", remedy=_REMEDY) from error
    return _dense(arrays, limits)


def _array(data: bytes) -> Any:
    """A view of the bytes that are there: `np.load` would reserve whatever the header declares."""
    stream, npy = io.BytesIO(data), np.lib.format
    try:
        first_version = npy.read_magic(stream) == (1, 0)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about headers written by Python 2
            read = npy.read_array_header_1_0 if first_version else npy.read_array_header_2_0
            shape, by_column, kind = read(stream)
        if not kind.hasobject:
            values = np.frombuffer(data, kind, math.prod(shape), stream.tell())
            return values.reshape(shape, order="F" if by_column else "C")
    except _FAULTS as error:
        raise ReadError(f"an array is damaged or cut short ({error})", remedy=_REMEDY) from error
    cause = "it holds pickled Python objects, which could run code and so are never opened"
    raise ReadError(cause, remedy=_REMEDY)


def _real(values: Any) -> Any:
    if values.dtype.kind not in "biuf":
        raise ReadError(f"its entries are of type {values.dtype}, not real numbers")
    with np.errstate(all="ignore"):  # what does not fit becomes infinite, and is refused
        return values.astype(np.float64)


def _dense(arrays: dict[str, Any], limits: Limits) -> Model:
    matrices = [name for name, array in arrays.items() if array.ndim == 2]
    if len(matrices) != 1:
        raise ReadError(f"it holds {len(matrices)} matrices, where one is needed", remedy=_REMEDY)
    name = matrices[0]
    limits.check_dimensions(*arrays[name].shape)
    notes = [f"Of several arrays, only the matrix {quoted(name)} is read."] * (len(arrays) > 1)
    return build_model(sparse.csr_array(_real(arrays[name])), warnings=notes)


def _sparse(arrays: dict[str, Any], limits: Limits) -> Any:
    """SciPy's compiled code trusts its indices, so they are checked before any of it runs."""
    if arrays["shape"].shape != (2,):
        raise ReadError("its array does not have two dimensions")
    m, n = (int(size) for size in arrays["shape"])
    limits.check_dimensions(m, n)
    values = _real(arrays["data"])
    layout = arrays["format"].astype(str).item() if "format" in arrays else _layout(arrays, m, n)
    if layout == "coo":
        rows, columns = arrays["coords"] if "coords" in arrays else (arrays["row"], arrays["col"])
    elif layout == "dia":
        diagonals, columns = np.nonzero(values)
        rows = columns - arrays["offsets"].astype(np.int64)[diagonals]
        inside = (rows >= 0) & (rows < m) & (columns < n)
        rows, columns, values = rows[inside], columns[inside], values[diagonals, columns][inside]
    elif layout in ("csr", "csc", "bsr"):
        rows, columns, values = _expanded(arrays["indptr"], arrays["indices"], values)
        rows, columns = (columns, rows) if layout == "csc" else (rows, columns)
    else:
        raise ValueError(f"{quoted(layout)} is not a sparse format")
    for indices, size in ((rows, m), (columns, n)):
        if indices.dtype.kind not in "iu" or ((indices < 0) | (indices >= size)).any():
            raise ValueError("an index lies outside the matrix")
    return matrix_of(rows, columns, values, (m, n))


def _layout(arrays: dict[str, Any], m: int, n: int) -> str:
    """Of a matrix whose parts were saved one by one, as was usual before `save_npz`."""
    if "indptr" not in arrays:
        return "coo"
    if m == n:
        raise ReadError(
            "it does not say whether it is stored by rows or by columns", remedy=_REMEDY
        )
    return "csr" if len(arrays["indptr"]) == m + 1 else "csc"


def _expanded(starts: Any, indices: Any, values: Any) -> tuple[Any, Any, Any]:
    """Both indices of each entry of a compressed matrix, whose entries may be blocks."""
    counts = np.diff(starts.astype(np.int64))
    if starts[0] != 0 or (counts < 0).any() or starts.max() > len(indices):
        raise ValueError("its index pointers are out of order")
    major = np.repeat(np.arange(len(counts)), counts)
    minor, values = indices[: len(major)], values[: len(major)]
    if values.ndim == 1:
        return major, minor, values
    block, down, across = np.nonzero(values)
    _, height, width = values.shape
    rows, columns = major[block] * height + down, minor[block].astype(np.int64) * width + across
    return rows, columns, values[block, down, across]
