"""The weights that a user asks for, checked and in a form that can be a key."""

import math
from collections.abc import Mapping, Set
from decimal import Decimal
from numbers import Real
from typing import Any, Literal

import numpy as np

from gnviz.core.weights import flow_weights
from gnviz.models.model import Model
from gnviz.support.arrays import Ints, Longs
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, printable, quoted, shorten

Weights = Literal["flow"] | bytes | None  # bytes hold one 64-bit integer for each row

MOST_WEIGHT = 10**15  # in all; sums up to here are exact in floating point

_EXPECTED = 'weights must be "flow", or one whole number from 0 up for each row'


def checked_weights(model: Model, weights: object) -> Weights:
    if weights is None:
        return None
    if isinstance(weights, str) and weights == "flow":
        return "flow"
    values, rows = _as_array(weights), model.matrix.shape[0]
    if len(values) != rows:
        raise InputError(
            f"the model has {counted(rows, 'row')}, but {counted(len(values), 'weight')} came; "
            "give one for each row, in the model's order"
        )
    suspects = np.arange(rows)
    if values.dtype.kind in "iuf":
        suspects = np.flatnonzero(~np.isfinite(values) | (values < 0) | (values != values.round()))
    for row in suspects.tolist():
        if fault := _fault(value := values.item(row)):
            raise InputError(
                f"the weight of row {quoted(model.row_names[row])} is {_shown(value)}, {fault}"
            )
    if rows and (int(values.max()) > MOST_WEIGHT or values.astype(np.float64).sum() > MOST_WEIGHT):
        raise InputError("the weights add up to more than 10^15, too much to sum exactly")
    return values.astype(np.int64).tobytes()


def row_weights(model: Model, weights: Weights, lengths: Ints) -> Longs | None:
    """`lengths` are those of the rows without the columns set aside."""
    if isinstance(weights, bytes):
        return np.frombuffer(weights, dtype=np.int64).copy()
    return None if weights is None else flow_weights(lengths, model.row_lower == model.row_upper)


def _as_array(weights: Any) -> np.ndarray:
    if isinstance(weights, str | bytes | Mapping | Set) or not np.iterable(weights):
        raise InputError(f"{_EXPECTED}, not {_shown(weights)}")
    if hasattr(weights, "__array__"):
        values = np.asarray(weights)
    else:
        items: list[Any] = list(weights)
        # Left to itself, NumPy would turn a stray True into 1, and numbers beside a text into text.
        plain = set(map(type, items)) <= {int}
        values = np.array(items) if plain else np.fromiter(items, object, len(items))
    if values.ndim != 1:
        raise InputError(f"{_EXPECTED}, not an array of shape {values.shape}")
    return values


def _fault(value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return "which is no number; to leave rows out, use force_out"
    if not isinstance(value, Real | Decimal) or value != value:
        return "which is no number"
    if value < 0:
        return "but weights must be from 0 up"
    if value == math.inf:
        return "but weights must be finite; to keep a row in, use force_in"
    return (
        "" if value == math.floor(value) else "but weights must be whole; scale them up and round"
    )


def _shown(value: object) -> str:
    return printable(shorten(repr(value), 40))
