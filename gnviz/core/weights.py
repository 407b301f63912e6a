"""Weights on rows: the flow rule, and how a penalty per unit of weight becomes a queue's key."""

import math
from typing import NamedTuple

import numpy as np

from gnviz.core.queue import greatest_key
from gnviz.support.arrays import Bools, Ints, Longs
from gnviz.support.jit import helper

MOST_ARCS = 8  # that count, so that one long total cannot displace many nodes
_EXPONENTS = 64  # a quotient lies between 2^-64 and 2^64


def flow_weights(lengths: Ints, is_equality: Bools) -> Longs:
    """A row of one entry is a bound and earns nothing; a node earns more with more arcs."""
    arcs: Longs = np.clip(lengths.astype(np.int64) - 1, 0, MOST_ARCS)
    return np.where(is_equality, 2 * arcs, arcs)


class Rates(NamedTuple):
    """Turns penalty / weight into a whole key of the same order, as its floating-point form is.

    Equal quotients get equal keys. Unequal ones stay apart while penalty × weight is below
    `steps`, which is 2^35 for a million rows.
    """

    weight: Longs  # empty where there are no weights
    steps: int  # keys for each doubling of the quotient

    @classmethod
    def of(cls, weight: Longs | None) -> "Rates":
        weight = np.zeros(0, dtype=np.int64) if weight is None else weight
        return cls(weight, min(greatest_key(len(weight)) // (2 * _EXPONENTS), 2**52))


@helper
def rate(rates: Rates, row: int, penalty: int) -> int:
    if len(rates.weight) == 0 or penalty == 0:
        return penalty
    fraction, exponent = math.frexp(penalty / rates.weight[row])
    return (exponent + _EXPONENTS - 1) * rates.steps + int(2 * fraction * rates.steps)
