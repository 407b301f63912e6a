"""PuLP 2, 3 and 4: an LpProblem."""

from operator import attrgetter
from typing import Any

import pulp

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model

_DUMMY = "__dummy"  # the variable that PuLP adds to solve a problem with no objective


def convert(problem: Any) -> Model:
    parts.expect(problem, "objective", "a PuLP LpProblem")
    costs = list(problem.objective.items()) if problem.objective is not None else []
    if hasattr(problem, "exported_variables"):
        # PuLP 4 wraps a variable anew each time it is asked, so only its number is constant.
        constraints = [(constraint.name, constraint) for constraint in problem.constraints()]
        variables, sos = problem.exported_variables(), problem.has_sos()
        rows = parts.Rows((v for v in variables if v.name != _DUMMY), attrgetter("id"))
    else:
        by_name = problem._constraints if hasattr(problem, "_constraints") else problem.constraints
        constraints, sos = list(by_name.items()), problem.sos1 or problem.sos2
        # Not problem.variables(), which reorders the problem's own list.
        met = {id(v): v for v in getattr(problem, "_variables", ())}
        for terms in (costs, *(constraint.items() for _, constraint in constraints)):
            met.update((id(v), v) for v, _ in terms)
        rows = parts.Rows(sorted((v for v in met.values() if v.name != _DUMMY), key=str))
    for name, constraint in constraints:
        rows.add(name, _real(constraint.items()), constraint.getLb(), constraint.getUb())
    return rows.model(
        _real(costs),
        lambda v: parts.Column(v.name, v.lowBound, v.upBound, v.cat == pulp.LpInteger),
        objective_offset=getattr(problem.objective, "constant", 0.0),
        maximize=problem.sense == pulp.LpMaximize,
        name=problem.name,
        left_out=parts.present({parts.SOS: sos}),
    )


def _real(terms: parts.Terms) -> parts.Terms:
    return ((variable, value) for variable, value in terms if variable.name != _DUMMY)
