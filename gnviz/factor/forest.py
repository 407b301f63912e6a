"""Union-find over rows that also keeps the row scales under which every arc so far has gain 1.

Scales are held as a sign and a logarithm, since gains along a long path overflow a float.
"""

import math
from typing import NamedTuple

import numpy as np

from gnviz.support.arrays import Floats, Ints
from gnviz.support.jit import helper

_TOLERANCE = 1e-9  # on the logarithm of a cycle's gain


class Forest(NamedTuple):
    parent: Ints
    size: Ints
    sign: Floats  # of each row's scale, relative to its parent's
    log: Floats

    @classmethod
    def of(cls, rows: int) -> "Forest":
        parent = np.arange(rows, dtype=np.int32)
        return cls(parent, np.ones(rows, dtype=np.int32), np.ones(rows), np.zeros(rows))


@helper
def locate(forest: Forest, row: int) -> tuple[int, float, float]:
    """The row's root, and the sign and logarithm of its scale when the root's is 1."""
    sign, log = 1.0, 0.0
    while forest.parent[row] != row:
        sign, log, row = sign * forest.sign[row], log + forest.log[row], forest.parent[row]
    return row, sign, log


@helper
def across(forest: Forest, row: int, value: float, other_value: float) -> tuple[int, float, float]:
    """As `locate`, for the scale that the other end of an arc needs to cancel `row`'s entry."""
    root, sign, log = locate(forest, row)
    sign = sign if (value > 0) != (other_value > 0) else -sign
    if abs(value) != abs(other_value):
        log += math.log(abs(value)) - math.log(abs(other_value))
    return root, sign, log


@helper
def agree(sign: float, log: float, other_sign: float, other_log: float) -> bool:
    return sign == other_sign and abs(log - other_log) <= _TOLERANCE


@helper
def join(forest: Forest, root: int, other: int, sign: float, log: float) -> int:
    """Unite two trees, `other`'s scale being this multiple of `root`'s. Returns the new root."""
    if forest.size[root] < forest.size[other]:
        root, other, log = other, root, -log
    forest.parent[other], forest.sign[other], forest.log[other] = root, sign, log
    forest.size[root] += forest.size[other]
    return root
