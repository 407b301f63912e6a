"""Factorize one basis in each way, solve with it, and report what that took."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.factor.kernel import Partitioned, without_weak_pivots
from gnviz.factor.lu import LU
from gnviz.factor.peeling import Peeled, Shell
from gnviz.factor.solver import Budget, SingularError, Solver, TooDenseError
from gnviz.factor.split import Part, Splitter
from gnviz.support.arrays import Floats, Ints

THRESHOLD = 0.1
_ACCURATE = 1e-10  # a factorization with a larger residual is made again, with safer pivots

_LOOSE_THRESHOLD = 0.01
_AHEAD = 0.95  # of the LU's solve work

_NETWORK_THRESHOLDS = (0.0, 0.001, THRESHOLD, 1.0)  # 0 keeps the whole network part
_LU_BUDGET = Budget(entries=20_000_000, work=2_000_000_000)
# A kernel is given up once it is this many times as dear as the LU, but never while it is small.
_HOPELESS = 4
_SMALL_KERNEL = Budget(entries=500_000, work=10_000_000)


@dataclass(frozen=True, eq=False)
class Cost:
    """`rows` and `columns` are those of the basis that went to the LU: the nucleus, or a kernel."""

    rows: Ints = field(repr=False)
    columns: Ints = field(repr=False)
    stored: int
    factor_work: int
    solve_work: int
    residual: float

    @property
    def size(self) -> int:
        return len(self.rows)


class Factorization(NamedTuple):
    solver: Solver
    cost: Cost


class Basis:
    """A square matrix, peeled once for all its factorizations.

    Each raises TooDenseError rather than exceed its budget, and SingularError if it cannot solve.
    """

    def __init__(self, matrix: sparse.csr_array) -> None:
        self._matrix, self._shell = matrix, Shell(matrix)
        self._nucleus = self._shell.nucleus
        self._splitter = Splitter(self._nucleus)

    def network_part(self, structure: Part) -> Part:
        """A largest nonsingular part of the nucleus within the structure, as masks over it."""
        rows, columns = self._shell.peeling.nucleus
        return self._splitter.split(Part(structure.rows[rows], structure.columns[columns]))

    def general_lu(self, least: float = THRESHOLD) -> Factorization:
        nothing = Part(*np.zeros((2, self._nucleus.shape[0]), dtype=np.bool_))

        def attempt(threshold: float) -> Factorization:
            return self._checked(LU(self._nucleus, threshold, _LU_BUDGET), nothing)

        return _first_accurate(attempt, (least, 1.0))

    def around(self, network: Part, budget: Budget, least: float = THRESHOLD) -> Factorization:
        def attempt(threshold: float) -> Factorization:
            part = without_weak_pivots(self._nucleus, network, threshold) if threshold else network
            solver = Partitioned(self._nucleus, part, max(threshold, least), budget)
            return self._checked(solver, part)

        return _first_accurate(attempt, _NETWORK_THRESHOLDS)

    def _checked(self, nucleus: Solver, network: Part) -> Factorization:
        solver, (rows, columns) = Peeled(self._shell, nucleus), self._shell.peeling.nucleus
        errors = (
            _residual(self._matrix, solver.solve),
            _residual(self._matrix.T, solver.solve_transposed),
        )
        if not np.isfinite(errors).all():
            raise SingularError
        figures = solver.stored, solver.factor_work, solver.solve_work, max(errors)
        return Factorization(solver, Cost(rows[~network.rows], columns[~network.columns], *figures))


def cost_basis(
    matrix: sparse.csr_array, structures: Mapping[str, Part]
) -> tuple[Cost, dict[str, Cost | None]]:
    """The general LU's cost, and each structure's, or None where its kernel is too dense.

    A network's pivots pass no threshold, so it can get ahead merely by being less careful. Where
    one is ahead, every way is tried again with a looser threshold, and keeps its better result.
    """
    basis = Basis(matrix)
    lu, costs = _cost_all(basis, structures, THRESHOLD)
    if not any(cost and cost.solve_work < _AHEAD * lu.solve_work for cost in costs.values()):
        return lu, costs
    loose_lu, loose = _cost_all(basis, structures, _LOOSE_THRESHOLD)
    work = attrgetter("solve_work")
    return min(lu, loose_lu, key=work), {
        name: min(filter(None, (cost, loose[name])), key=work, default=None)
        for name, cost in costs.items()
    }


def _cost_all(
    basis: Basis, structures: Mapping[str, Part], threshold: float
) -> tuple[Cost, dict[str, Cost | None]]:
    lu = basis.general_lu(threshold).cost
    budget = Budget(
        min(max(_SMALL_KERNEL.entries, _HOPELESS * lu.stored), _LU_BUDGET.entries),
        max(_SMALL_KERNEL.work, _HOPELESS * lu.factor_work),
    )
    known: dict[bytes, Cost | None] = {}

    def cost(structure: Part) -> Cost | None:
        network = basis.network_part(structure)
        if not network.rows.any():
            return lu
        key = np.packbits(network).tobytes()
        if key not in known:
            known[key] = None
            with suppress(TooDenseError, SingularError):
                known[key] = basis.around(network, budget, threshold).cost
        return known[key]

    return lu, {name: cost(structure) for name, structure in structures.items()}


def _first_accurate(
    attempt: Callable[[float], Factorization], thresholds: tuple[float, ...]
) -> Factorization:
    """Or else the last, whose pivots are the safest."""
    with np.errstate(all="ignore"):  # an overflow shows in the residual
        for threshold in thresholds[:-1]:
            with suppress(SingularError):
                if (made := attempt(threshold)).cost.residual <= _ACCURATE:
                    return made
        return attempt(thresholds[-1])


def _residual(matrix: sparse.sparray, solve: Callable[[Floats], Floats]) -> float:
    """‖Bx - b‖ / (‖B‖ ‖x‖ + ‖b‖) in the maximum norm.

    The right-hand side is made from a solution near 1. A random one would give a huge x on an
    ill-conditioned basis, and with it a small residual however poor the factors.
    """
    if matrix.shape[0] == 0:
        return 0.0
    b = matrix @ np.random.default_rng(0).uniform(1, 2, matrix.shape[0])
    x = solve(b)
    scale = abs(matrix).sum(axis=1).max() * abs(x).max() + abs(b).max()
    return float(abs(matrix @ x - b).max() / scale)
