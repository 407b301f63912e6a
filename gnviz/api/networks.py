"""The public functions. Each takes any input that `as_model` does, and never changes it."""

from gnviz.analysis.methods import (
    DEFAULT_METHOD,
    Settings,
    find_rows,
    find_submatrix,
    run_analysis,
)
from gnviz.analysis.problem import Problem
from gnviz.analysis.results import RowSet, Submatrix
from gnviz.analysis.steering import RowChoice, Steering
from gnviz.api.analysis import Analysis
from gnviz.inputs import as_model


def gn_rows(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    force_in: RowChoice = (),
    force_out: RowChoice = (),
) -> RowSet:
    """A maximal set of rows in which no column has more than two nonzeros (GN_R)."""
    settings = Settings(method=method, time_limit=time_limit, seed=seed)
    return find_rows(_problem(model, force_in, force_out), settings, settings.control())


def gn_submatrix(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    force_in: RowChoice = (),
    force_out: RowChoice = (),
) -> Submatrix:
    """A generalized network with as many rows + columns as the method can find (GN_R,C)."""
    settings = Settings(method=method, time_limit=time_limit, seed=seed)
    return find_submatrix(_problem(model, force_in, force_out), settings, settings.control())


def analyze(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    lp_bounds: bool = False,
    force_in: RowChoice = (),
    force_out: RowChoice = (),
) -> Analysis:
    """GN_R with its components, the GNRC trajectory from it, GN_R,C, and the bounds.

    `time_limit` caps the optimizing, in seconds; reading and compiling do not count. Rows to
    force are given by index, name, family or pattern, and all bounds then hold under that choice.
    """
    settings = Settings(method=method, time_limit=time_limit, seed=seed, lp_bounds=lp_bounds)
    return Analysis.of(run_analysis(_problem(model, force_in, force_out), settings))


def _problem(source: object, force_in: RowChoice, force_out: RowChoice) -> Problem:
    model = as_model(source)
    return Problem(model, Steering.of(model, force_in, force_out))
