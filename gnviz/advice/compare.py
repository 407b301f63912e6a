"""Find all structures, solve the LP, and measure each structure's kernel."""

import threading

import numpy as np

from gnviz.advice.basis import solve_relaxation
from gnviz.advice.kernel import BasisMatrix, kernel_curve
from gnviz.advice.recommend import recommend
from gnviz.advice.results import Advice, Strategy
from gnviz.advice.structures import Found, find_structures
from gnviz.analysis.methods import check_time_limit
from gnviz.analysis.problem import Problem
from gnviz.core.components import find_components
from gnviz.inputs import as_model
from gnviz.optimize.control import Control
from gnviz.support import progress
from gnviz.support.arrays import Bools, indices_of


def advise(model: object, *, time_limit: float = 10.0) -> Advice:
    """Compare seven factorization strategies, and recommend one or none.

    `time_limit` caps the solve of the LP relaxation, in seconds; 0 skips it.
    """
    check_time_limit(time_limit)
    return compare_strategies(Problem(as_model(model)), time_limit)


def compare_strategies(
    problem: Problem, time_limit: float, stop: threading.Event | None = None
) -> Advice:
    model, pattern = problem.model, problem.pattern
    structures = find_structures(problem)
    walk = problem.trajectory(structures["gn-rows"].chosen)
    basis = solve_relaxation(model, Control.lasting(time_limit, stop))
    progress.report("Measuring the kernels")
    square = None if basis.rows is None else BasisMatrix(basis.matrix(model))

    def measured(found: Found, columns: Bools) -> Strategy:
        rows, kernel = found.chosen, None
        if square is not None and columns.all():
            kernel = int(np.count_nonzero(~rows[basis.rows]))
        elif square is not None:
            kernel = square.split(rows[basis.rows], columns[basis.columns]).kernel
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
    recommendation = recommend(strategies, least, basis, pattern.m)
    return Advice(model, basis, strategies, least, recommendation, walk, curve)
