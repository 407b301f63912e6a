"""At each basis, the kernels are what dense ranks say, and every factorization solves."""

import numpy as np
import pytest

import gnviz
from gnviz.inputs.samples import catalogue
from gnviz.support import jit
from tests import corpus
from tests.factor.test_against_dense import plain_nucleus, rank

MODELS = [*catalogue(), "afiro", "adlittle", "sc105", "share2b", "boeing2", "scagr7"]


def left_by(strategy, matrix, rows, columns):
    inside = np.intersect1d(rows, strategy.rows), np.setdiff1d(columns, strategy.side_columns)
    return len(rows) - rank(matrix[inside[0]][:, inside[1]])


@pytest.mark.parametrize("name", MODELS)
def test_kernels_equal_the_dense_rank(name):
    model = gnviz.sample(name) if name in catalogue() else corpus.netlib(name)
    with jit.compiling():
        advice = gnviz.advise(model, time_limit=100)
    basis, matrix = advice.basis, model.matrix.toarray()
    square = basis.matrix(model).toarray()
    for strategy in (*advice.strategies.values(), advice.least_kernel):
        assert strategy.kernel == left_by(strategy, matrix, basis.rows, basis.columns)
    for point, kernel in list(zip(*advice.kernel_curve, strict=True))[::7]:
        rows, columns = advice.trajectory.rows_at(point), advice.trajectory.columns_at(point)
        assert kernel == len(square) - rank(square[rows[basis.rows]][:, columns[basis.columns]])
    assert advice.least_kernel.kernel == min(advice.kernel_curve.kernels)

    iterations = [at.basis.iteration for at in advice.path]
    assert len(iterations) >= 3 and iterations == sorted(set(iterations))
    assert advice.factorizations.basis is basis
    for at in advice.measured:
        square = at.basis.matrix(model).toarray()
        assert rank(square) == at.basis.binding_rows == len(at.basis.columns)
        assert at["lu"].size == plain_nucleus(square)
        nucleus = at.basis.rows[at["lu"].rows], at.basis.columns[at["lu"].columns]
        for key, strategy in advice.strategies.items():
            assert at[key].size == left_by(strategy, matrix, *nucleus), key
        assert max(cost.residual for cost in at.values()) < 1e-9
