"""Block forms by their definition, and models with a known one."""

import networkx as nx
import numpy as np
from hypothesis import strategies as st
from scipy import sparse


@st.composite
def patterns(draw, most=9):
    m, n = draw(st.integers(1, most)), draw(st.integers(1, most))
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    return (rng.random((m, n)) < draw(st.sampled_from([0.1, 0.25, 0.5, 1]))).astype(float)


def blocks_of(matrix, linking_rows, linking_columns):
    """The sets of rows and of columns of each connected part that has a row."""
    entries, graph = sparse.coo_array(matrix), nx.Graph()
    graph.add_nodes_from(("row", row) for row in range(entries.shape[0]))
    graph.add_edges_from((("row", i), ("column", j)) for i, j in zip(*entries.coords, strict=True))
    graph.remove_nodes_from([("row", i) for i in linking_rows])
    graph.remove_nodes_from([("column", j) for j in linking_columns])
    parts = [
        tuple({int(at) for kind, at in part if kind == axis} for axis in ("row", "column"))
        for part in nx.connected_components(graph)
    ]
    return [part for part in parts if part[0]]


def white_of(matrix, linking_rows, linking_columns):
    m, n = matrix.shape
    blocks = blocks_of(matrix, linking_rows, linking_columns)
    inside = (m - len(linking_rows)) * (n - len(linking_columns))
    return (inside - sum(len(rows) * len(columns) for rows, columns in blocks)) / (m * n)


def planted(blocks, height, width, rows, columns, seed=0):
    """Shuffled blocks behind a border, all equally dense; and the linking rows and columns."""
    rng = np.random.default_rng(seed)
    matrix = sparse.block_diag([rng.random((height, width)) < 0.6 for _ in range(blocks)]).toarray()
    matrix = np.pad(matrix.astype(float), ((0, rows), (0, columns)))
    m, n = matrix.shape
    for row in range(m - rows, m):
        matrix[row, rng.choice(n - columns, int(0.6 * width), replace=False)] = 1
    for column in range(n - columns, n):
        matrix[rng.choice(m - rows, int(0.6 * height), replace=False), column] = 1
    down, across = rng.permutation(m), rng.permutation(n)
    linking = np.flatnonzero(down >= m - rows), np.flatnonzero(across >= n - columns)
    return matrix[down][:, across], *linking
