"""Find all structures, solve the LP, and factorize its bases in each way."""

import threading
from contextlib import nullcontext

import numpy as np

from gnviz.advice.basis import Basis, solve_relaxation
from gnviz.advice.kernel import kernel_curve
from gnviz.advice.measure import Factorizations, factorize
from gnviz.advice.recommend import recommend
from gnviz.advice.results import Advice
from gnviz.advice.strategy import Strategy
from gnviz.advice.structures import SMALL_MODEL, Found, find_structures
from gnviz.analysis.methods import check_time_limit
from gnviz.analysis.problem import Problem
from gnviz.core.components import find_components
from gnviz.factor.split import Part, Splitter
from gnviz.inputs import as_model
from gnviz.models.model import Model
from gnviz.optimize.control import Control
from gnviz.support import jit, progress
from gnviz.support.arrays import Bools, indices_of

_SECONDS_AFTER_STOP = 2.0


def advise(model: object, *, time_limit: float = 10.0) -> Advice:
    """Measure seven special factorizations against a general LU, and recommend one or none.

    `time_limit` caps the solve of the LP relaxation, in seconds; 0 skips it.
    """
    check_time_limit(time_limit)
    return compare_strategies(Problem(as_model(model)), time_limit)


def compare_strategies(
    problem: Problem, time_limit: float, stop: threading.Event | None = None
) -> Advice:
    with jit.without_waiting() if problem.model.matrix.nnz < SMALL_MODEL else nullcontext():
        return _compare(problem, time_limit, stop)


def _compare(problem: Problem, time_limit: float, stop: threading.Event | None) -> Advice:
    model, pattern = problem.model, problem.pattern
    structures = find_structures(problem)
    walk = problem.trajectory(structures["gn-rows"].chosen)
    control = Control.lasting(time_limit, stop)
    relaxation = solve_relaxation(model, control)
    basis = relaxation.final
    progress.report("Measuring the kernels")
    square = None if basis.rows is None else Splitter(basis.matrix(model))

    def measured(found: Found, columns: Bools) -> Strategy:
        rows, kernel = found.chosen, None
        if square is not None and columns.all():
            kernel = int(np.count_nonzero(~rows[basis.rows]))
        elif square is not None:
            kernel = square.kernel(Part(rows[basis.rows], columns[basis.columns]))
        scales = None if found.scales is None else found.scales[rows]
        components = find_components(pattern, rows, columns)
        return Strategy(indices_of(rows), indices_of(~columns), scales, components, kernel)

    def at(point: int) -> Strategy:
        return measured(Found(walk.rows_at(point)), walk.columns_at(point))

    everything = np.ones(pattern.n, dtype=np.bool_)
    strategies = {key: measured(found, everything) for key, found in structures.items()}
    strategies["gnrc"] = at(walk.best)
    curve = least = None
    if square is not None and basis.rows is not None and basis.columns is not None:
        curve = kernel_curve(square, basis.rows, basis.columns, walk)
        least = at(curve.least)
    bases = relaxation.path if square is None else (*relaxation.path, basis)
    costed = _factorized(model, bases, strategies, control.stop)
    optimal = next((found for found in costed if found.basis is basis), None)
    path = tuple(found for found in costed if found is not optimal)
    recommendation = recommend(strategies, costed, relaxation, pattern.m)
    return Advice(model, basis, strategies, least, optimal, path, recommendation, walk, curve)


def _factorized(
    model: Model, bases: tuple[Basis, ...], strategies: dict[str, Strategy], stop: threading.Event
) -> list[Factorizations]:
    """The latest is taken first, since a stop may leave no time for the rest."""
    costed: list[Factorizations] = []
    started = jit.clock()
    for number, basis in enumerate(reversed(bases), 1):
        progress.report(f"Factorizing basis {number} of {len(bases)}")
        if found := factorize(model, basis, strategies):
            costed.insert(0, found)
        if stop.is_set() and jit.clock() > started + _SECONDS_AFTER_STOP:
            break
    return costed
