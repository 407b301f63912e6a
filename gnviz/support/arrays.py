"""The array types that pass between modules. Loops are compiled for exactly these."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Bools = NDArray[np.bool_]
Bytes = NDArray[np.uint8]
Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Floats = NDArray[np.float64]

# In a hot loop, `array[index & NO_SIGN]` spares the compiled form its test for a negative index.
NO_SIGN = 2**63 - 1


def ints(values: Any) -> Ints:
    return np.ascontiguousarray(values, dtype=np.int32)


def indices_of(mask: Bools) -> Ints:
    return ints(np.flatnonzero(mask))


def mask_of(indices: Any, size: int) -> Bools:
    mask = np.zeros(size, dtype=np.bool_)
    mask[np.asarray(indices, dtype=np.intp)] = True
    return mask


def positions_in(order: Ints, size: int) -> Ints:
    """For each of `size` items, its place in `order`, or -1."""
    position = np.full(size, -1, dtype=np.int32)
    position[order] = np.arange(len(order), dtype=np.int32)
    return position


def offsets_of(counts: Any) -> Ints:
    """Where each of consecutive runs starts, and where the last one ends."""
    offsets = np.zeros(len(counts) + 1, dtype=np.int32)
    np.cumsum(counts, out=offsets[1:])
    return offsets
