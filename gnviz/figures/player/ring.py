"""Where each row stands in the graph of a class matrix, and which way its arcs point.

The player draws the graph of whatever rows a student picks, so both are settled once for the whole
matrix, to suit its network.
"""

from itertools import combinations

import numpy as np

from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.analysis.problem import Problem
from gnviz.insight.network import network_graph
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Floats, indices_of

_SWEEPS = 4
_CONCAVE = 0.3  # one long chord is better than two middling ones, which would cross


def ring_and_signs(model: Model) -> tuple[list[int], list[int]]:
    """Each row's seat on a ring, and the sign that makes it read "out − in"."""
    cells = model.matrix.toarray()
    network = Problem(model).run(DEFAULT_METHOD).chosen
    signs = np.ones(len(cells), dtype=np.int64)
    if (cells < 0).any():  # without minus signs, arrows would only puzzle a class
        negated = network_graph(model, indices_of(network)).negated
        signs[~network] = -1 if negated.mean() > 0.5 else 1
        signs[network] = np.where(negated, -1, 1)
    ones = (cells != 0).astype(np.float64)
    return _seats(ones @ ones.T, network), signs.tolist()


def _seats(shared: Floats, network: Bools) -> list[int]:
    """The network's rows are spread evenly, and swaps bring rows that share columns together."""
    m, size = len(network), np.count_nonzero(network)
    spread = np.arange(size) * m // size
    seats = np.empty(m, dtype=np.int64)
    seats[network], seats[~network] = spread, np.setdiff1d(np.arange(m), spread)
    pull = shared * np.where(np.outer(network, network), 100, 1)

    def length() -> float:
        apart = abs(seats[:, None] - seats)
        return float((pull * np.minimum(apart, m - apart) ** _CONCAVE).sum())

    least = length()
    pairs = [[a, b] for a, b in combinations(range(m), 2) if network[a] == network[b]]
    for pair in pairs * _SWEEPS:
        seats[pair] = seats[pair[::-1]]
        if (now := length()) < least:
            least = now
        else:
            seats[pair] = seats[pair[::-1]]
    return [int(seat) for seat in seats]
