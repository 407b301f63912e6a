"""Solve with a nonsingular generalized network by walking its trees and cycles.

Each row is a node that owns one column. The column's other entry, if it has one, is in the node's
parent. Nodes are numbered so that a parent comes later, except that the last node of a cycle has
the first as its parent. Every structure is such a network, so this serves them all.
"""

import numpy as np
from scipy import sparse

from gnviz.factor.peeling import Order, peel
from gnviz.factor.triangle import Triangle
from gnviz.support.arrays import Bools, Floats, Ints, indices_of, ints
from gnviz.support.jit import loop


class Network:
    """The solves take and give vectors in `order`."""

    def __init__(self, matrix: sparse.csr_array) -> None:
        size, peeling = matrix.shape[0], peel(matrix)
        self.order, self._first, self._end = peeling
        if self._first < self._end:  # without its leaves, a network is a set of cycles
            rows, columns = peeling.nucleus
            around = _around_cycles(matrix[rows][:, columns])
            rows[:], columns[:] = rows[around.rows], columns[around.columns]
        rows, columns, values = self.order.entries(matrix)
        self._triangle = Triangle(size, rows, columns, values)
        self.pivots, arcs = self._triangle.diagonal, rows != columns
        self.parent, self.gain = np.full(size, -1, dtype=np.int32), np.zeros(size)
        self.parent[columns[arcs]] = rows[arcs]
        self.gain[columns[arcs]] = -values[arcs] / self.pivots[columns[arcs]]

        self.lasts = indices_of((self.parent >= 0) & (self.parent < np.arange(size)))
        self.firsts = self.parent[self.lasts]
        # The share of a flow that does not come back round each cycle.
        self.losses = 1 - np.multiply.reduceat(self.gain[: self._end], self.firsts)
        self._closing = -self.gain[self.lasts] * self.pivots[self.lasts]
        self.factor_work = self._end - self._first
        self.solve_work = matrix.nnz + 2 * (self._end - self._first)

    def solve(self, b: Floats) -> Floats:
        """From the leaves inwards. A first lap of each cycle tells what comes back to its start."""
        x = b.copy()
        self._triangle.forward(x, 0, self._first)
        lap = x.copy()
        self._triangle.forward(lap, self._first, self._end)
        x[self.firsts] -= self._closing * lap[self.lasts] / self.losses
        self._triangle.forward(x, self._first, len(x))
        return x

    def solve_transposed(self, b: Floats) -> Floats:
        x, lap = b.copy(), b.copy()
        self._triangle.backward(lap, self._first, self._end)
        x[self.lasts] -= self._closing * lap[self.firsts] / self.losses
        self._triangle.backward(x, 0, len(x))
        return x


def _around_cycles(cycles: sparse.csr_array) -> Order:
    """Each row and column has two entries, so row r has entries 2r and 2r + 1."""
    size = cycles.shape[0]
    pairs = np.argsort(cycles.indices, kind="stable").reshape(-1, 2)
    mate = np.empty(2 * size, dtype=np.int32)  # the other entry of the same column
    mate[pairs] = pairs[:, ::-1]
    logs, pivots = np.log(abs(cycles.data)), np.empty(size, dtype=np.int32)
    _trace(mate, logs[mate] - logs, np.zeros(size, dtype=np.bool_), pivots)
    return Order(pivots >> 1, ints(cycles.indices[pivots]))


@loop
def _trace(mate: Ints, log_gain: Floats, seen: Bools, pivots: Ints) -> None:
    """Go round each cycle in the direction in which flows, and so errors, shrink."""
    done = 0
    for row in range(len(seen)):
        if not seen[row]:
            length = 0
            for start in range(2 * row, 2 * row + 2):
                entry, length, total = start, 0, 0.0
                while length == 0 or entry != start:
                    pivots[done + length], seen[entry >> 1] = entry, True
                    length, total, entry = length + 1, total + log_gain[entry], mate[entry] ^ 1
                if total <= 0:
                    break
            done += length
