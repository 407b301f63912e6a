"""The lines of Python that repeat a run."""

import math

from gnviz.analysis.presolving import PresolvedModel
from gnviz.racing.methods import NETWORK_FIRST, OPTIONS
from gnviz.racing.results import Outcome

_NETWORK_FIRST = """\
highs.presolve()
rest = gnviz.to_highs(highs.getPresolvedLp())
rest.setBasis(gnviz.network_basis(rest))
rest.run()
highs.postsolve(rest.getSolution(), rest.getBasis())"""


def recipe(race: Outcome, method: str, file: str | None) -> str:
    """`file` is an expression for where the model came from; without it, the variable `model`."""
    model, source = race.model, file or "model"
    if file and model.sheet:
        source = f"gnviz.read({source}, sheet={model.sheet!r})"
    if file and isinstance(model, PresolvedModel):
        source = f"gnviz.presolve({source})"
    remark = "" if file else "  # the model that you raced"
    # HiGHS's presolve rations its dearest rules by the limit, so that is part of the recipe.
    limit = {"time_limit": race.time_limit} if math.isfinite(race.time_limit) else {}
    steps = [f"highs.setOptionValue({k!r}, {v!r})" for k, v in (limit | OPTIONS[method]).items()]
    steps.append(_NETWORK_FIRST if method == NETWORK_FIRST else "highs.run()")
    opening = ["import gnviz", f"highs = gnviz.to_highs({source}){remark}"]
    return "\n".join([*opening, *steps, "print(highs.getObjectiveValue())", ""])
