"""A matrix as a graph with a node for each row and each column, and what a border leaves of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from gnviz.support.arrays import Bools, Ints, ints


class Sides(NamedTuple):
    """Whether rows link, and whether columns do."""

    rows: bool
    columns: bool

    def allow(self, other: "Sides") -> bool:
        return self.rows >= other.rows and self.columns >= other.columns


ROWS, COLUMNS, BOTH = Sides(True, False), Sides(False, True), Sides(True, True)


class Score(NamedTuple):
    """Shares of the matrix's area."""

    border: float
    white: float

    @classmethod
    def of(cls, whole: int, inside: int, blocks: int) -> "Score":
        """From the areas of the matrix, of what its border leaves, and of the blocks."""
        return cls((whole - inside) / max(whole, 1), (inside - blocks) / max(whole, 1))

    def merit(self, thrift: float) -> float:
        """`thrift` is the white that a unit of border must earn beyond its own area."""
        return self.white - thrift * self.border


class Adjacency(NamedTuple):
    """Nodes below `m` are rows. Node v meets `neighbours[start[v]:start[v + 1]]`."""

    m: int
    n: int
    start: Ints
    neighbours: Ints


@dataclass(frozen=True, eq=False)
class Graph:
    """A border is a mask over the nodes: the rows, then the columns."""

    matrix: sparse.csr_array

    @cached_property
    def m(self) -> int:
        return int(self.matrix.shape[0])

    @cached_property
    def n(self) -> int:
        return int(self.matrix.shape[1])

    @property
    def nodes(self) -> int:
        return self.m + self.n

    @property
    def size(self) -> int:
        """The work of one pass."""
        return int(self.matrix.nnz) + self.nodes

    @cached_property
    def adjacency(self) -> Adjacency:
        matrix = self.matrix
        marks = (np.ones(matrix.nnz, dtype=np.int8), matrix.indices, matrix.indptr)
        by_column = sparse.csr_array(marks, shape=matrix.shape).tocsc()
        start = np.append(matrix.indptr, by_column.indptr[1:] + matrix.nnz)
        neighbours = np.append(self.edges[1], by_column.indices)
        return Adjacency(self.m, self.n, ints(start), ints(neighbours))

    @cached_property
    def edges(self) -> tuple[Ints, Ints]:
        """Each nonzero's row and column, as nodes."""
        rows = np.repeat(np.arange(self.m, dtype=np.int32), np.diff(self.matrix.indptr))
        return rows, ints(self.matrix.indices + self.m)

    @cached_property
    def lengths(self) -> Ints:
        return np.diff(self.adjacency.start)

    def nodes_on(self, sides: Sides) -> Bools:
        return np.repeat(np.array(sides), [self.m, self.n])

    def sides_of(self, border: Bools) -> Sides:
        return Sides(bool(border[: self.m].any()), bool(border[self.m :].any()))

    def parts(self, border: Bools) -> Ints:
        """A number below `nodes` for each node, the same within each connected part.

        Each node of the border is a part by itself.
        """
        rows, columns = self.edges
        kept = ~(np.repeat(border[: self.m], self.lengths[: self.m]) | border.take(columns))
        ends = columns[kept]
        start = np.zeros(self.nodes + 1, dtype=np.int32)
        np.cumsum(np.bincount(rows[kept], minlength=self.nodes), out=start[1:])
        links = sparse.csr_array((np.ones(len(ends)), ends, start), shape=(self.nodes,) * 2)
        return ints(connected_components(links, directed=False)[1]) if self.nodes else ints([])

    def sizes(self, border: Bools, parts: Ints) -> tuple[Ints, Ints]:
        """The rows, and the columns, that each part has outside the border."""
        m, inside = self.m, ~border
        heights = np.bincount(parts[:m][inside[:m]], minlength=self.nodes)
        return ints(heights), ints(np.bincount(parts[m:][inside[m:]], minlength=self.nodes))

    def score(self, border: Bools) -> Score:
        heights, widths = self.sizes(border, self.parts(border))
        inside = int(heights.sum()) * int(widths.sum())
        return Score.of(self.m * self.n, inside, int(heights.astype(np.int64) @ widths))
