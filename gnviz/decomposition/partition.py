"""Partitions of the graph, from fine to coarse, and the borders that separate their parts."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from gnviz.decomposition.graph import BOTH, ROWS, Graph, Sides
from gnviz.support.arrays import Bools, Floats, Ints, ints


def partitions(graph: Graph, sides: Sides, rng: np.random.Generator) -> Iterator[tuple[int, Ints]]:
    """The number of clusters that still meet another, and each node's cluster, after each round.

    In a round, each of the smaller clusters joins the neighbour to which it is most tied for that
    neighbour's size. A tie through a long row or column is weak if that one may link.
    """
    rows, columns = graph.edges
    weakness = graph.lengths ** np.where(graph.nodes_on(sides), 1.0, rng.uniform(0, 0.5))
    start, neighbours = graph.adjacency[2:]
    strength = 1 / (np.repeat(weakness, graph.lengths) * weakness[neighbours])
    ties = sparse.csr_array((strength, neighbours, start), shape=(graph.nodes,) * 2)
    sizes = np.repeat([1 / graph.m, 1 / graph.n], [graph.m, graph.n])
    cluster = np.arange(graph.nodes, dtype=np.int32)
    while ties.nnz:
        count, merged = _merge_small(ties, sizes, rng)
        cluster, sizes = merged[cluster], np.bincount(merged, sizes)
        rows, columns = np.repeat(merged, np.diff(ties.indptr)), merged[ties.indices]
        apart = rows != columns
        entries = (ties.data[apart], (rows[apart], columns[apart]))
        ties = sparse.csr_array(entries, shape=(count, count))
        yield int(np.count_nonzero(np.diff(ties.indptr))), cluster


def _merge_small(
    ties: sparse.csr_array, sizes: Floats, rng: np.random.Generator
) -> tuple[int, Ints]:
    degree = np.diff(ties.indptr)
    tied = np.flatnonzero(degree)
    blurred = sizes * rng.uniform(1, 1.2, len(sizes))
    pull = ties.data / blurred[ties.indices]
    strongest = np.repeat(np.maximum.reduceat(pull, ties.indptr[tied]), degree[tied])
    hits = np.flatnonzero(pull == strongest)
    choice = ties.indices[hits[np.searchsorted(hits, ties.indptr[tied])]]
    small = blurred[tied] <= np.quantile(blurred[tied], 0.8 if len(tied) > 5000 else 0.4)
    joins = (np.ones(np.count_nonzero(small)), (tied[small], choice[small]))
    count, merged = connected_components(sparse.csr_array(joins, shape=ties.shape), directed=False)
    return count, ints(merged)


def separator(graph: Graph, cluster: Ints, sides: Sides) -> Bools:
    """A border without which no two clusters meet."""
    border = np.zeros(graph.nodes, dtype=np.bool_)
    rows, columns = graph.edges
    if sides != BOTH:
        linking, staying = (rows, columns) if sides == ROWS else (columns, rows)
        some = np.empty_like(cluster)
        some[linking] = cluster[staying]
        border[linking[some[linking] != cluster[staying]]] = True
        return border
    cut = cluster[rows] != cluster[columns]
    rows, columns = rows[cut], columns[cut]
    # Each cut nonzero sends out the end that covers more of them for its area.
    covers = np.bincount(np.append(rows, columns), minlength=graph.nodes)
    border[np.where(covers[rows] * graph.m >= covers[columns] * graph.n, rows, columns)] = True
    return border
