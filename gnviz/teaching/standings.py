"""What the heuristics reach on a matrix, and the optimum, for a student to compare with."""

from typing import NamedTuple

from gnviz.analysis.methods import TITLES, Settings, find_rows, find_submatrix
from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.core.heuristics import HEURISTICS
from gnviz.models.model import Model

_PROOF_SECONDS = 3


class Standings(NamedTuple):
    """`best` is the optimum if it equals `bound`."""

    heuristics: dict[str, int]
    best: int
    bound: int


def standings(model: Model) -> dict[str, Standings]:
    """For the goals "rows" and "trade"."""
    problem, exact = Problem(model), Settings(method="exact", time_limit=_PROOF_SECONDS)
    sizes = {TITLES[name]: problem.run(name).size for name in HEURISTICS}
    rows = find_rows(problem, exact, exact.control())
    traded = find_submatrix(problem, Settings(), exact.control())
    both = find_submatrix(problem, exact, exact.control())
    return {
        "rows": Standings(sizes, rows.size, rows.upper_bound),
        "trade": Standings({"GNRC": traded.size}, both.size, both.upper_bound),
    }


def flow_standings(model: Model) -> Standings:
    problem = Problem(model, Steering(weights="flow"))
    runs = (Settings(method=name, time_limit=_PROOF_SECONDS) for name in (*HEURISTICS, "exact"))
    *quick, best = (find_rows(problem, run, run.control()) for run in runs)
    weights = {TITLES[name]: one.weight for name, one in zip(HEURISTICS, quick, strict=True)}
    return Standings(weights, best.weight, best.upper_bound)
