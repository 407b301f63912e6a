"""PySCIPOpt: a Model's original problem, also after it has been solved."""

from operator import methodcaller
from typing import Any

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted

_LINEAR_TOO = {"knapsack", "setppc", "logicor", "varbound"}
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
    names = {f"indlin_{c.name}": c.name for c in indicators}
    variables = [v for v in model.getVars(transformed=False) if v.ptr() not in slacks]
    known = {v.ptr() for v in variables} | slacks
    rows = parts.Rows(sorted(variables, key=methodcaller("getIndex")), methodcaller("ptr"))
    left_out = []
    for constraint in constraints:
        kind = constraint.getConshdlrName()
        if kind == "linear" or (kind in _LINEAR_TOO and hasattr(model, "getConsVals")):
            terms = _terms(model, constraint)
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


def _terms(model: Any, constraint: Any) -> list[tuple[Any, float]]:
    members = model.getConsVars(constraint) or []
    if hasattr(model, "getConsVals"):
        return list(zip(members, model.getConsVals(constraint) or [], strict=True))
    by_name = model.getValsLinear(constraint)  # all that PySCIPOpt 5 offers
    if len(by_name) < len(members):
        raise InputError(
            f"the row {quoted(constraint.name)} has two variables of one name, which this "
            "PySCIPOpt cannot tell apart; rename one, or upgrade PySCIPOpt"
        )
    return [(variable, by_name[variable.name]) for variable in members]
