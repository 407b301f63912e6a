"""Weights on rows: the flow rule, and how a penalty per unit of weight becomes a queue's key."""

import math
from typing import NamedTuple

import numpy as np

from gnviz.core.queue import greatest_key
from gnviz.support.arrays import Bools, Ints, Longs
from gnviz.support.jit import helper

MOST_ARCS = 8  # that count, so that one long total cannot displace many nodes


def flow_weights(lengths: Ints, is_equality: Bools) -> Longs:
    """A row of one entry is a bound and earns nothing; a node earns more with more arcs."""
    arcs: Longs = np.clip(lengths.astype(np.int64) - 1, 0, MOST_ARCS)
    return np.where(is_equality, 2 * arcs, arcs)


class Rates(NamedTuple):
    """A key is penalty / weight in fixed point. Without weights the scale is 0, and is not used.

    Equal quotients get equal keys. Unequal ones stay apart while the scale is at least the
    square of the greatest weight.
    """

    weight: Longs
    scale: float

    @classmethod
    def of(cls, weight: Longs | None, most_penalty: int) -> "Rates":
        if weight is None or not weight.any():
            return cls(np.zeros(0, dtype=np.int64), 0.0)
        room = greatest_key(len(weight)) / (most_penalty + 1) * int(weight[weight > 0].min())
        return cls(weight, 2.0 ** math.floor(math.log2(room)))


@helper
def rate(rates: Rates, row: int, penalty: int) -> int:
    return int(penalty * rates.scale / rates.weight[row]) if rates.scale else penalty
