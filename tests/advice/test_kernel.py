"""The kernel is k - rank(B11), and it is what a solve really has left to factorize."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, sparse

import gnviz
from gnviz.advice.kernel import BasisMatrix
from gnviz.inputs.samples import catalogue
from tests import corpus, plain

MODELS = [*catalogue(), "afiro", "adlittle", "sc105", "share2b", "boeing2", "scagr7"]


def advised(name):
    return gnviz.advise(
        gnviz.sample(name) if name in catalogue() else corpus.netlib(name), time_limit=100
    )


def rank(block):
    return np.linalg.matrix_rank(block) if block.size else 0


@given(plain.patterns(), st.integers(0, 2**32))
def test_the_network_part_is_a_largest_nonsingular_submatrix(a, seed):
    k = min(a.shape)
    values = a[:k, :k] * np.random.default_rng(seed).choice([1.0, -1, -1, 2, 0.5], (k, k))
    rows = np.arange(k) % 4 != 3
    columns = (values[rows] != 0).sum(axis=0) <= 2
    part = BasisMatrix(sparse.csr_array(values)).split(rows, columns)
    expected = rank(values[rows][:, columns])
    assert (
        part.rows.sum()
        == part.columns.sum()
        == rank(values[part.rows][:, part.columns])
        == expected
    )


@pytest.mark.parametrize("name", MODELS)
def test_kernels_equal_the_dense_rank(name):
    advice = advised(name)
    basis, square = advice.basis, advice.basis.matrix(advice.model).toarray()
    assert rank(square) == basis.binding_rows == len(basis.columns)
    for title, strategy in advice.by_title().items():
        rows, columns = (
            np.isin(basis.rows, strategy.rows),
            ~np.isin(basis.columns, strategy.side_columns),
        )
        assert strategy.kernel == len(square) - rank(square[rows][:, columns]), title
    for point, kernel in list(zip(*advice.kernel_curve, strict=True))[::3]:
        rows, columns = advice.trajectory.rows_at(point), advice.trajectory.columns_at(point)
        assert kernel == len(square) - rank(square[rows[basis.rows]][:, columns[basis.columns]])
    assert advice.least_kernel.kernel == min(advice.kernel_curve.kernels)


def solve_by_walking(network, b):
    """Graph operations alone: strip leaves, then go once round each cycle that remains."""
    x, b = np.zeros(len(b)), b.copy()
    arcs = {row: set(np.flatnonzero(network[row])) for row in range(len(b))}

    def fix(arc, value):
        x[arc] = value
        for end in np.flatnonzero(network[:, arc]):
            b[end] -= network[end, arc] * value
            arcs[end].discard(arc)

    while rows := [row for row in arcs if arcs[row]]:
        row = min(rows, key=lambda node: len(arcs[node]))
        first = min(arcs[row])
        if len(arcs[row]) == 1:
            fix(first, b[row] / network[row, first])
            continue
        # Each flow on the cycle is constant + slope × the flow on its first arc.
        node, arc, constant, slope = row, first, 0.0, 1.0
        while True:
            (following,) = arcs[node] - {arc}
            constant = (b[node] - network[node, arc] * constant) / network[node, following]
            slope *= -network[node, arc] / network[node, following]
            if following == first:
                break
            (node,), arc = set(np.flatnonzero(network[:, following])) - {node}, following
        fix(first, constant / (1 - slope))
    return x


@pytest.mark.parametrize(
    "name", ["power-grid", "cash-flow", "multicommodity", "crew-cover", "adlittle"]
)
def test_a_basis_system_is_solved_through_the_network_and_the_kernel(name):
    advice = advised(name)
    basis, matrix = advice.basis, advice.basis.matrix(advice.model)
    square, b = matrix.toarray(), np.random.default_rng(0).random(basis.binding_rows)
    for strategy in advice.by_title().values():
        chosen = np.isin(basis.rows, strategy.rows), ~np.isin(basis.columns, strategy.side_columns)
        r, c = BasisMatrix(matrix).split(*chosen)
        network, right, below = square[r][:, c], square[r][:, ~c], square[~r][:, c]
        through = np.array([solve_by_walking(network, v) for v in (b[r], *right.T)]).T
        kernel, x = square[~r][:, ~c] - below @ through[:, 1:], np.empty(len(b))
        assert kernel.shape == (strategy.kernel, strategy.kernel)
        x[~c] = np.linalg.solve(kernel, b[~r] - below @ through[:, 0])
        x[c] = through[:, 0] - through[:, 1:] @ x[~c]
        np.testing.assert_allclose(x, linalg.solve(square, b), rtol=1e-6, atol=1e-8)
