"""A starting basis for the whole LP: the optimum of its flow network, without the side rows."""

from collections.abc import Callable, Iterator
from typing import Any

import highspy
import numpy as np

from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.core.components import Components, find_components
from gnviz.models.model import Model
from gnviz.racing.solver import Relaxation
from gnviz.support.arrays import Floats, Ints, ints, offsets_of

_BOX = 1e6  # how far a column may go in the direction that its cost favours
_BATCH = 2_000  # rows + columns, from which a solver of their own pays
_OPTIONS = {"presolve": "off"}  # on a network it costs more than it saves
_STATUS = highspy.HighsBasisStatus


def network_of(model: Model) -> Components:
    problem = Problem(model, Steering(weights="flow"))
    return find_components(problem.pattern, problem.whole(problem.opening(0)))


def starting_basis(
    model: Model, network: Components, options: dict[str, Any], run: Callable[[Any], object]
) -> Any:
    """The slack of each side row is basic. `run` solves one part of the network.

    Without its side rows a part may be unbounded, so its columns are boxed in. One that ends on
    its box gets a status that HiGHS mends, by dual phase 1.
    """
    sign = -1.0 if model.maximize else 1.0
    cost, lower, upper = sign * model.objective, model.column_lower, model.column_upper
    row_status = np.full(len(model.row_lower), _STATUS.kBasic, dtype=object)
    column_status = _resting(cost, lower, upper)
    lower, upper = (
        np.where((cost > 0) & np.isinf(lower), np.minimum(upper, 0) - _BOX, lower),
        np.where((cost < 0) & np.isinf(upper), np.maximum(lower, 0) + _BOX, upper),
    )
    for rows, columns in _batches(network):
        part = model.matrix[rows][:, columns]
        relaxation = Relaxation(
            (part.indptr, part.indices, part.data),
            (model.row_lower[rows], model.row_upper[rows]),
            (lower[columns], upper[columns]),
            *(cost[columns], 0.0, False),
        )
        highs = relaxation.in_highs(options | _OPTIONS)
        run(highs)
        if (found := highs.getBasis()).valid:
            row_status[rows], column_status[columns] = found.row_status, found.col_status
    basis = highspy.HighsBasis()
    basis.row_status, basis.col_status = row_status.tolist(), column_status.tolist()
    basis.valid, basis.alien = True, False
    return basis


def _resting(cost: Floats, lower: Floats, upper: Floats) -> Any:
    """Each column at the bound that its cost favours, if it has that bound."""
    high = np.isfinite(upper) & ((cost < 0) | np.isinf(lower))
    statuses = np.array([_STATUS.kUpper, _STATUS.kLower, _STATUS.kZero], dtype=object)
    return statuses[np.select([high, np.isfinite(lower)], [0, 1], 2)]


def _batches(network: Components) -> Iterator[tuple[Ints, Ints]]:
    """The rows and columns of each large component, and of the small ones a batch at a time."""
    before = offsets_of(network.sizes.sum(axis=1))[:-1]
    stretches, batch_of = np.unique(before // _BATCH, return_inverse=True)

    def members(component_of: Ints) -> list[Ints]:
        labels = np.append(batch_of, len(stretches))[component_of]
        ends = np.cumsum(np.bincount(labels, minlength=len(stretches)))[: len(stretches)]
        return np.split(ints(np.argsort(labels, kind="stable")), ends)[:-1]

    return zip(members(network.of_row), members(network.of_column), strict=True)
