"""Network first: the lines of `recipe`, each under a stopwatch."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from gnviz.inputs import as_model
from gnviz.models.model import build_model
from gnviz.racing.methods import STEPS
from gnviz.racing.network_start import network_of, starting_basis
from gnviz.racing.solver import Relaxation, Stopwatch
from gnviz.support import jit, progress

_PRESOLVE, _FIND, _NETWORK, _SIDE_ROWS, _POSTSOLVE = STEPS


def prepared(compiled: bool, say: Callable[[str], object]) -> Callable[[Any, Stopwatch], None]:
    """Load the compiled loops now. Like loading HiGHS, that is no step of a run."""
    with progress.listening(say), jit.compiling(compiled):
        progress.report("Loading the network routines")
        network_of(build_model(np.ones((3, 3))))
    return partial(_solve, compiled)


def _solve(compiled: bool, highs: Any, watch: Stopwatch) -> None:
    options = {name: highs.getOptionValue(name)[1] for name in ("threads", "random_seed")}
    with watch.step(_PRESOLVE):
        watch.limited(highs).presolve()
    status = highs.getModelPresolveStatus().name
    if status not in ("kReduced", "kNotReduced", "kReducedToEmpty"):
        with watch.step(_PRESOLVE):
            watch.run(highs)  # to tell infeasible from unbounded
        return
    with watch.step(_FIND), jit.compiling(compiled):
        model = as_model(highs.getPresolvedLp())
        network = network_of(model)
    with watch.step(_NETWORK):
        basis = starting_basis(model, network, options, watch.run)
    with watch.step(_SIDE_ROWS):
        rest = Relaxation.of(model).in_highs(options)
        rest.setBasis(basis)
        watch.run(rest)
    with watch.step(_POSTSOLVE):
        if rest.getModelStatus().name in ("kOptimal", "kModelEmpty"):
            watch.limited(highs).postsolve(rest.getSolution(), rest.getBasis())
            watch.count(highs)
        if highs.getModelStatus().name != "kOptimal":
            watch.run(highs)  # presolve keeps an optimum, but not the reason for having none
