"""A structure's factorization: the network B11, and the explicit kernel B22 - B21 B11⁻¹ B12."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.core.queue import first, least_key, new_queue, put, remove
from gnviz.factor.lu import LU
from gnviz.factor.network import Network
from gnviz.factor.peeling import Order, placed
from gnviz.factor.solver import Budget, TooDenseError, added
from gnviz.factor.split import Part
from gnviz.factor.triangle import Columns
from gnviz.support.arrays import Floats, Ints, Longs, indices_of, ints, mask_of
from gnviz.support.jit import loop


class Partitioned:
    """`part` is a nonsingular generalized network in the matrix. A solve passes over it twice."""

    def __init__(
        self, matrix: sparse.csr_array, part: Part, threshold: float, budget: Budget
    ) -> None:
        self._network, inside = _network_in(matrix, part)
        self._order = Order(
            np.append(inside.rows, indices_of(~part.rows)),
            np.append(inside.columns, indices_of(~part.columns)),
        )
        size, nodes = matrix.shape[0], len(inside.rows)
        rows, columns, values = self._order.entries(matrix)
        whole = sparse.csr_array((values, (rows, columns)), shape=matrix.shape)
        self._right, self._below = whole[:nodes, nodes:], whole[nodes:, :nodes]
        kernel, forming = _form_kernel(self._network, size, rows, columns, values, budget)
        self._kernel = LU(kernel, threshold, Budget(budget.entries, budget.work - forming))
        self.stored = self._kernel.stored
        self.factor_work = self._network.factor_work + forming + self._kernel.factor_work
        walks = self._network.solve_work * (2 if nodes < size else 1)
        self.solve_work = walks + self._right.nnz + self._below.nnz + self._kernel.solve_work

    def solve(self, b: Floats) -> Floats:
        top, bottom = np.split(b[self._order.rows], [self._right.shape[0]])
        if len(bottom):
            bottom = self._kernel.solve(bottom - self._below @ self._network.solve(top))
        top = self._network.solve(top - self._right @ bottom)
        return placed(np.append(top, bottom), self._order.columns)

    def solve_transposed(self, b: Floats) -> Floats:
        top, bottom = np.split(b[self._order.columns], [self._right.shape[0]])
        if len(bottom):
            through = self._right.T @ self._network.solve_transposed(top)
            bottom = self._kernel.solve_transposed(bottom - through)
        top = self._network.solve_transposed(top - self._below.T @ bottom)
        return placed(np.append(top, bottom), self._order.rows)


def without_weak_pivots(matrix: sparse.csr_array, part: Part, threshold: float) -> Part:
    """Hand to the kernel each node that the LU's threshold would refuse as a pivot."""
    network, inside = _network_in(matrix, part)
    largest = abs(matrix).max(axis=0).toarray()[inside.columns]
    strong = abs(network.pivots) >= threshold * largest
    strong[network.lasts] &= abs(network.losses) >= threshold
    size = matrix.shape[0]
    return Part(mask_of(inside.rows[strong], size), mask_of(inside.columns[strong], size))


def _network_in(matrix: sparse.csr_array, part: Part) -> tuple[Network, Order]:
    rows, columns = indices_of(part.rows), indices_of(part.columns)
    network = Network(matrix[rows][:, columns])
    return network, Order(rows[network.order.rows], columns[network.order.columns])


class _Walk(NamedTuple):
    parent: Ints
    gain: Floats
    # Of each node: the first and the last node of its cycle, or itself twice.
    first: Ints
    last: Ints
    laps: Floats  # of a cycle's first node: what a flow that comes back there adds up to
    spread: Columns  # what a unit at each node sends to its parent and to the kernel's rows
    sources: Columns  # the kernel's columns, whole


class _Scratch(NamedTuple):
    total: Floats  # of each row
    reached_by: Ints  # the last column to reach each of the kernel's rows
    walkers: Longs  # a queue: one for each entry of the column, keyed by the node that it is at
    tally: Longs  # columns formed, and multiply-adds


def _form_kernel(
    network: Network, size: int, rows: Ints, columns: Ints, values: Floats, budget: Budget
) -> tuple[sparse.csr_array, int]:
    """The kernel, and the multiply-adds that it took. Memory is in proportion to its nonzeros."""
    nodes, kernel = len(network.parent), size - len(network.parent)
    starts, ends = np.tile(np.arange(nodes, dtype=np.int32), (2, 1))
    lengths, laps = network.lasts - network.firsts + 1, np.zeros(nodes)
    if len(lengths):
        on_cycles = slice(network.firsts[0], network.lasts[-1] + 1)
        starts[on_cycles] = np.repeat(network.firsts, lengths)
        ends[on_cycles] = np.repeat(network.lasts, lengths)
        laps[network.firsts] = 1 / network.losses
    below, right = (columns < nodes) & (rows > columns), columns >= nodes
    shares = -values[below] / network.pivots[columns[below]]
    spread = Columns.of(nodes, rows[below], columns[below], shares)
    sources = Columns.of(kernel, rows[right], columns[right] - nodes, values[right])
    walk = _Walk(network.parent, network.gain, starts, ends, laps, spread, sources)
    walkers = new_queue(int(np.diff(sources.start).max(initial=0)))
    scratch = _Scratch(np.zeros(size), np.full(size, -1, np.int32), walkers, np.zeros(2, np.int64))
    formed, room = Columns(np.zeros(kernel + 1, dtype=np.int32), ints([]), np.zeros(0)), len(values)
    while scratch.tally[0] < kernel:
        if formed.start[scratch.tally[0]] > budget.entries or scratch.tally[1] > budget.work:
            raise TooDenseError
        room = min(2 * room, budget.entries) + kernel
        formed = Columns(formed.start, np.resize(formed.rows, room), np.resize(formed.values, room))
        _form_columns(walk, scratch, formed, budget.work)
    count = formed.start[-1]
    entries = formed.values[:count], formed.rows[:count] - nodes, formed.start
    return sparse.csc_array(entries, shape=(kernel, kernel)).tocsr(), int(scratch.tally[1])


@loop
def _form_columns(walk: _Walk, scratch: _Scratch, formed: Columns, most_work: int) -> None:
    """Send each column's entries up their trees, where they merge and may cancel.

    Goes on from the last call, while there is room for a full column.
    """
    total, tally, walkers = scratch.total, scratch.tally, scratch.walkers
    nodes, kernel = len(walk.parent), len(formed.start) - 1
    for column in range(tally[0], kernel):
        start = count = formed.start[column]
        if count + kernel > len(formed.rows) or tally[1] > most_work:
            return
        for entry in range(walk.sources.start[column], walk.sources.start[column + 1]):
            row = walk.sources.rows[entry]
            total[row] = walk.sources.values[entry]
            if row < nodes:
                put(walkers, entry - walk.sources.start[column], row)
            else:
                scratch.reached_by[row], formed.rows[count] = column, row
                count += 1
        while first(walkers) >= 0:
            walker, node = first(walkers), least_key(walkers)
            if total[node] == 0:
                remove(walkers, walker)
                continue
            head, last = walk.first[node], walk.last[node]
            if head < last:
                back = 0.0
                for node in range(head, last + 1):
                    back = added(back, total[node]) * walk.gain[node]
                total[head] = added(total[head], back * walk.laps[head])
                tally[1] += last - head + 2
            for node in range(head, last + 1):
                flow, total[node] = total[node], 0.0
                if flow != 0:
                    tally[1] += walk.spread.start[node + 1] - walk.spread.start[node]
                    for entry in range(walk.spread.start[node], walk.spread.start[node + 1]):
                        row = walk.spread.rows[entry]
                        total[row] = added(total[row], flow * walk.spread.values[entry])
                        if row >= nodes and scratch.reached_by[row] != column:
                            scratch.reached_by[row], formed.rows[count] = column, row
                            count += 1
            if walk.parent[last] > last:
                put(walkers, walker, walk.parent[last])
        kept = start
        for place in range(start, count):
            row = formed.rows[place]
            if total[row] != 0:
                formed.rows[kept], formed.values[kept], total[row] = row, total[row], 0.0
                kept += 1
        formed.start[column + 1], tally[0] = kept, column + 1
