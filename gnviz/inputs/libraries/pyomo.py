"""Pyomo: a ConcreteModel's active parts. A fixed variable is a constant, as in Pyomo's writers."""

from typing import Any

from pyomo import environ
from pyomo.core.base.component import ActiveComponent
from pyomo.repn import generate_standard_repn

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model
from gnviz.support.errors import InputError

_READ_OR_HARMLESS = {"Block", "Constraint", "Objective", "Suffix"}
_NOT_LINEAR = {
    "SOSConstraint": parts.SOS,
    "Disjunct": "disjunctions",
    "Disjunction": "disjunctions",
    "LogicalConstraint": "logical constraints",
    "Complementarity": "complementarity conditions",
    # Pyomo's transformations deactivate or reclassify these, so any that remain say nothing yet.
    "Arc": "arcs that network.expand_arcs has not expanded",
    "DerivativeVar": "derivatives that are not discretized",
    "Integral": "integrals that are not discretized",
}


def convert(model: Any) -> Model:
    parts.expect(model, "is_constructed", "a Pyomo ConcreteModel")
    parts.expect(model, "component_data_objects", "a Pyomo ConcreteModel")
    if not model.is_constructed():
        raise InputError("this Pyomo model is abstract; pass the result of create_instance()")

    left_out = [
        _NOT_LINEAR.get(kind.__name__, f"components of the type {kind.__name__}")
        for kind in sorted(model.collect_ctypes(), key=lambda kind: kind.__name__)
        if (kind.__name__ in _NOT_LINEAR or issubclass(kind, ActiveComponent))
        and kind.__name__ not in _READ_OR_HARMLESS
        and _active(model, kind)
    ]
    rows = parts.Rows(variable for variable in _active(model, environ.Var) if not variable.fixed)

    def linear(form: Any) -> tuple[parts.Terms, float]:
        if not form.is_linear():
            left_out.append(parts.NONLINEAR)
        return zip(form.linear_vars, form.linear_coefs, strict=True), float(form.constant)

    for constraint in _active(model, environ.Constraint):
        if getattr(constraint, "_linear_canonical_form", False):  # a row of a MatrixConstraint
            terms, constant = linear(constraint.canonical_form())
        else:
            terms, constant = linear(generate_standard_repn(constraint.body, quadratic=False))
        sides = constraint.lower, constraint.upper
        lower, upper = (None if s is None else environ.value(s) - constant for s in sides)
        rows.add(constraint.name, terms, lower, upper)
    objectives = _active(model, environ.Objective)
    left_out += parts.present({parts.OBJECTIVES: len(objectives) > 1})
    goal = objectives[0].expr if objectives else 0
    costs, offset = linear(generate_standard_repn(goal, quadratic=False))
    return rows.model(
        costs,
        lambda v: parts.Column(v.name, v.lb, v.ub, v.is_integer()),
        objective_offset=offset,
        maximize=bool(objectives) and objectives[0].sense == environ.maximize,
        name=model.name,
        left_out=left_out,
    )


def _active(model: Any, kind: Any) -> list[Any]:
    """As `component_data_objects`, which fails on a MatrixConstraint. A Reference repeats items."""
    items = (
        item for whole in model.component_objects(kind, active=True) for item in whole.values()
    )
    return list({id(item): item for item in items if item.active}.values())
