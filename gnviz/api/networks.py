"""The public functions. Each takes any input that `as_model` does, and never changes it."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from numpy.typing import ArrayLike

from gnviz.analysis.methods import (
    DEFAULT_METHOD,
    Settings,
    find_rows,
    find_submatrix,
    run_analysis,
)
from gnviz.analysis.problem import Problem
from gnviz.analysis.results import RowSet, Submatrix
from gnviz.analysis.steering import Choice, Steering
from gnviz.api.analysis import Analysis
from gnviz.inputs import as_model

WeightChoice = Literal["flow"] | ArrayLike | None


def gn_rows(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    force_in: Choice = (),
    force_out: Choice = (),
    drop_columns: Choice = (),
    weights: WeightChoice = None,
) -> RowSet:
    """A maximal set of rows in which no column has more than two nonzeros (GN_R).

    `weights` is "flow", or a whole number from 0 up for each row; their sum is then maximized, and
    a row of weight 0 is left out unless it is forced in.
    """
    settings = Settings(method=method, time_limit=time_limit, seed=seed)
    problem = _problem(model, force_in, force_out, drop_columns, weights)
    with _warning_of_failures(settings):
        return find_rows(problem, settings, settings.control())


def gn_submatrix(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    force_in: Choice = (),
    force_out: Choice = (),
    drop_columns: Choice = (),
    weights: WeightChoice = None,
) -> Submatrix:
    """A generalized network with as many rows + columns as the method can find (GN_R,C).

    `weights` choose the network that it starts from, and leave out the rows of weight 0.
    """
    settings = Settings(method=method, time_limit=time_limit, seed=seed)
    problem = _problem(model, force_in, force_out, drop_columns, weights)
    with _warning_of_failures(settings):
        return find_submatrix(problem, settings, settings.control())


def analyze(
    model: object,
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    lp_bounds: bool = False,
    force_in: Choice = (),
    force_out: Choice = (),
    drop_columns: Choice = (),
    weights: WeightChoice = None,
) -> Analysis:
    """GN_R with its components, the GNRC trajectory from it, GN_R,C, and the bounds.

    `time_limit` caps the optimizing, in seconds; reading and compiling do not count. Rows to
    force and columns to set aside are given by index, name, family or pattern, and all bounds then
    hold under that choice. `weights` are as for `gn_rows`.
    """
    settings = Settings(method=method, time_limit=time_limit, seed=seed, lp_bounds=lp_bounds)
    problem = _problem(model, force_in, force_out, drop_columns, weights)
    with _warning_of_failures(settings):
        return Analysis.of(run_analysis(problem, settings))


def _problem(
    source: object, force_in: Choice, force_out: Choice, drop_columns: Choice, weights: object
) -> Problem:
    model = as_model(source)
    return Problem(model, Steering.of(model, force_in, force_out, drop_columns, weights))


@contextmanager
def _warning_of_failures(settings: Settings) -> Iterator[None]:
    yield
    for failure in dict.fromkeys(settings.failures):
        warnings.warn(f"{failure}; the result holds without it", RuntimeWarning, stacklevel=4)
