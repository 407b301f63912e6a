"""Both factorizations, held against dense solves and plain counts."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import sparse

from gnviz.factor.costs import Basis, cost_basis
from gnviz.factor.solver import Budget, SingularError, TooDenseError
from gnviz.factor.split import Part, Splitter
from gnviz.support import jit

AMPLE = Budget(10**7, 10**9)
SEEDS = st.integers(0, 2**32)
# With the first, every cycle has gain 1. With the second, many have.
VALUES = ([(1, -1)], [(1, -1), (1, 1), (2, -1), (1, -2)], [(1, -0.9), (3, 0.01), (-50, 7), (1, -1)])


def rank(block):
    return np.linalg.matrix_rank(block) if block.size else 0


def plain_nucleus(a):
    a = a != 0
    while True:
        rows, columns = np.flatnonzero(a.sum(axis=1) == 1), np.flatnonzero(a.sum(axis=0) == 1)
        if len(rows) + len(columns) == 0:
            return len(a)
        row = rows[0] if len(rows) else a[:, columns[0]].argmax()
        column = a[row].argmax() if len(rows) else columns[0]
        a = np.delete(np.delete(a, row, 0), column, 1)


def bordered_network(seed, nodes, side_rows, side_columns, values):
    """Shuffled. Each node has an arc of its own, so that trees hang on cycles."""
    random, size = np.random.default_rng(seed), nodes + side_rows
    a, arcs = np.zeros((size, size)), size - min(side_columns, size)
    for arc in range(arcs):
        tail, head = arc % nodes, random.integers(nodes)
        a[head, arc], a[tail, arc] = values[random.integers(len(values))]
    noise = random.uniform(0.5, 2, a.shape) * (random.random(a.shape) < 0.5)
    a[nodes:], a[:, arcs:] = noise[nodes:], noise[:, arcs:]
    rows, columns = random.permutation(size), random.permutation(size)
    return a[rows][:, columns], Part(rows < nodes, columns < arcs)


def assert_solves(factorization, a):
    b = np.random.default_rng(1).normal(size=len(a))
    given_b, solver = b.copy(), factorization.solver
    for x, matrix in ((solver.solve(b), a), (solver.solve_transposed(b), a.T)):
        expected = np.linalg.solve(matrix, b)
        np.testing.assert_allclose(x, expected, rtol=0, atol=1e-6 * abs(expected).max())
    assert (b == given_b).all() and factorization.cost.residual < 1e-9


def assert_both_solve(a, structure):
    basis = Basis(sparse.csr_array(a))
    lu = basis.general_lu()
    around = basis.around(basis.network_part(structure), AMPLE)
    assert_solves(lu, a)
    assert_solves(around, a)
    return lu.cost, around.cost


NETWORKS = st.builds(
    bordered_network,
    SEEDS,
    st.integers(1, 14),
    st.integers(0, 4),
    st.integers(0, 3),
    st.sampled_from(VALUES),
)


@given(NETWORKS)
def test_the_network_part_is_a_largest_nonsingular_one(drawn):
    a, within = drawn
    splitter, expected = Splitter(sparse.csr_array(a)), rank(a[within.rows][:, within.columns])
    rows, columns = splitter.split(within)
    assert rows.sum() == columns.sum() == rank(a[rows][:, columns]) == expected
    assert not (rows & ~within.rows).any() and not (columns & ~within.columns).any()
    assert splitter.kernel(within) == len(a) - expected


@given(NETWORKS)
def test_a_bordered_network_is_solved_both_ways(drawn):
    a, within = drawn
    assume(np.linalg.cond(a) < 1e7)
    lu, around = assert_both_solve(a, within)
    assert lu.size == plain_nucleus(a)
    inside = a[lu.rows[within.rows[lu.rows]]][:, lu.columns[within.columns[lu.columns]]]
    # Only where gains compound may nodes be handed to the kernel, for the sake of accuracy.
    mild = abs(inside[inside != 0]).min(initial=1) >= 1
    assert around.size == lu.size - rank(inside) if mild else around.size >= lu.size - rank(inside)


@given(SEEDS, st.integers(2, 12), st.integers(1, 3))
def test_a_cycle_of_gain_1_makes_b11_singular_and_goes_to_the_kernel(seed, nodes, sides):
    random, size = np.random.default_rng(seed), nodes + sides
    a = random.uniform(1, 2, (size, size))
    cycle = np.eye(nodes) - np.roll(np.eye(nodes), 1, axis=0)
    a[:nodes, :nodes] = cycle * random.uniform(0.5, 2, (nodes, 1)) * random.uniform(0.5, 2, nodes)
    assume(np.linalg.cond(a) < 1e7)
    inside = np.arange(size) < nodes
    assert assert_both_solve(a, Part(inside, inside))[1].size == sides + 1


@given(SEEDS, st.integers(1, 30), st.sampled_from([0.05, 0.15, 0.5]))
def test_the_lu_solves_any_sparse_matrix(seed, size, density):
    random = np.random.default_rng(seed)
    a = random.choice([1, -1, 2, 0.01, 30], (size, size)) * (random.random((size, size)) < density)
    a[np.arange(size), random.permutation(size)] = random.choice([1, -3], size)
    assume(np.linalg.cond(a) < 1e7)
    lu = Basis(sparse.csr_array(a)).general_lu()
    assert_solves(lu, a)
    assert lu.cost.size == plain_nucleus(a)


@pytest.mark.parametrize("size", [5, 70])
def test_the_counts_of_a_full_matrix(size):
    a = np.random.default_rng(0).uniform(1, 2, (size, size))
    lu = Basis(sparse.csr_array(a)).general_lu()
    assert_solves(lu, a)
    assert lu.cost.stored == lu.cost.solve_work == size**2
    assert lu.cost.factor_work == sum(k * k for k in range(size))


def arrow(size):
    a = 9 * np.eye(size)
    a[-1], a[:, -1] = np.random.default_rng(0).uniform(1, 2, (2, size))
    return a


def test_the_counts_of_an_arrow():
    """The diagonal is the network: it is passed over twice, and leaves a kernel of one."""
    inside = np.arange(9) < 8
    lu, around = assert_both_solve(arrow(9), Part(inside, inside))
    assert (lu.size, lu.stored, lu.factor_work, lu.solve_work) == (9, 25, 8, 25)
    assert (around.size, around.stored, around.factor_work, around.solve_work) == (1, 1, 8, 33)


def test_a_triangle_costs_only_its_nonzeros():
    a, everything = np.tril(np.ones((6, 6)))[::-1], np.ones(6, dtype=bool)
    lu, costs = cost_basis(sparse.csr_array(a), {"one": Part(np.arange(6) == 0, everything)})
    assert (lu.size, lu.stored, lu.factor_work, lu.solve_work) == (0, 0, 0, 21)
    assert costs["one"] is lu


@pytest.mark.parametrize("gain", [1 + 1e-8, 1e-4, 1e4])
def test_extreme_gains_leave_a_small_residual(gain):
    """Along the path they overflow, or round the cycle they all but cancel."""
    random, nodes = np.random.default_rng(0), 120
    a = np.eye(nodes + 2)
    a[:nodes, :nodes] -= gain ** np.sign(nodes / 2 + 0.5 - np.arange(nodes)) * np.roll(
        np.eye(nodes), 1, axis=0
    )
    a[nodes:], a[:, nodes:] = (
        random.uniform(1, 2, (2, nodes + 2)),
        random.normal(size=(nodes + 2, 2)),
    )
    inside = np.arange(nodes + 2) < nodes
    lu, costs = cost_basis(sparse.csr_array(a), {"network": Part(inside, inside)})
    assert lu.residual < 1e-9 and costs["network"].residual < 1e-9


def test_a_network_gets_no_credit_for_pivots_that_a_looser_lu_would_take():
    random, each = np.random.default_rng(0), np.arange(30)
    a = random.uniform(1, 2, (40, 40)) * random.choice([-1, 1], (40, 40))
    a[each] = 0
    a[each, each], a[each, 30 + each % 10] = 0.03, 0.03
    a[each, 30 + (each + 1) % 10] = 1
    matrix, inside = sparse.csr_array(a), np.arange(40) < 30
    lu, costs = cost_basis(matrix, {"diagonal": Part(inside, inside)})
    strict = Basis(matrix).general_lu().cost
    assert lu.solve_work <= costs["diagonal"].solve_work < 0.9 * strict.solve_work


def test_a_singular_matrix_is_refused():
    with pytest.raises(SingularError):
        Basis(sparse.csr_array([[1.0, 2], [2, 4]])).general_lu()


def hub(size):
    """Its LU is sparse, but with the hub as the network the kernel is full."""
    return sparse.csr_array(arrow(size)), Part(
        np.arange(size) == size - 1, np.arange(size) == size - 1
    )


def test_a_kernel_beyond_the_budget_is_not_formed():
    matrix, structure = hub(40)
    basis = Basis(matrix)
    assert basis.around(basis.network_part(structure), AMPLE).cost.factor_work > 39**2
    for budget in (Budget(1000, 10**9), Budget(10**7, 1000)):
        with pytest.raises(TooDenseError):
            basis.around(basis.network_part(structure), budget)


def test_a_kernel_too_dense_is_reported_as_such():
    matrix, structure = hub(1500)
    with jit.compiling():
        lu, costs = cost_basis(matrix, {"hub": structure})
    assert costs == {"hub": None} and lu.stored == 3 * 1500 - 2


@pytest.mark.parametrize("seed", range(6))
def test_compiled_and_interpreted_loops_count_the_same(seed):
    a, within = bordered_network(seed, 30, 6, 2, VALUES[2])

    def counts(compiled):
        with jit.compiling(compiled):
            return [
                (cost.size, cost.stored, cost.factor_work, cost.solve_work)
                for cost in assert_both_solve(a, within)
            ]

    assert counts(True) == counts(False)
