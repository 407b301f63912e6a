"""PySCIPOpt: a Model's original problem, also after it has been solved."""

from operator import methodcaller
from typing import Any

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model

_LINEAR = {"linear", "knapsack", "setppc", "logicor", "varbound"}
_LEFT_OUT = {
    "SOS1": parts.SOS,
    "SOS2": parts.SOS,
    "indicator": parts.INDICATORS,
    "nonlinear": parts.NONLINEAR_CONSTRAINTS,
}


def convert(model: Any) -> Model:
    parts.expect(model, "getConss", "a PySCIPOpt Model")
    constraints = model.getConss(transformed=False)
    # SCIP holds an indicator as a linear row with a slack of its own, which no file shows.
    indicators = [c for c in constraints if c.getConshdlrName() == "indicator"]
    slacks = {model.getSlackVarIndicator(c).ptr() for c in indicators}
    names = {model.getLinearConsIndicator(c).name: c.name for c in indicators}
    variables = [v for v in model.getVars(transformed=False) if v.ptr() not in slacks]
    known = {v.ptr() for v in variables} | slacks
    rows = parts.Rows(sorted(variables, key=methodcaller("getIndex")), methodcaller("ptr"))
    left_out = []
    for constraint in constraints:
        kind = constraint.getConshdlrName()
        if kind in _LINEAR:
            members = model.getConsVars(constraint) or []
            terms = list(zip(members, model.getConsVals(constraint) or [], strict=True))
        elif kind == "nonlinear" and model.checkQuadraticNonlinear(constraint):
            _, squares, linear = model.getTermsQuadratic(constraint)
            terms = [*linear, *((variable, value) for variable, _, value in squares)]
            left_out.append(parts.QUADRATIC)
        else:
            left_out.append(_LEFT_OUT.get(kind, f"constraints of the type {kind}"))
            continue
        if not known.issuperset(variable.ptr() for variable, _ in terms):
            left_out.append("constraints on negated variables")  # PySCIPOpt cannot undo those
            continue
        rows.add(
            names.get(constraint.name, constraint.name),
            ((variable, value) for variable, value in terms if variable.ptr() not in slacks),
            model.getLhs(constraint),
            model.getRhs(constraint),
        )
    return rows.model(
        ((variable, variable.getObj()) for variable in variables),
        lambda v: parts.Column(
            v.name, v.getLbOriginal(), v.getUbOriginal(), v.vtype() in ("BINARY", "INTEGER")
        ),
        objective_offset=model.getObjoffset(),
        maximize=model.getObjectiveSense() == "maximize",
        name=model.getProbName(),
        left_out=left_out,
    )
