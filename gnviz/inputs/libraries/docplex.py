"""DOcplex: a Model of docplex.mp. It need not have CPLEX behind it."""

from typing import Any

from docplex.mp import constr

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model


def convert(model: Any) -> Model:
    parts.expect(model, "iter_linear_constraints", "a Model of docplex.mp")
    variables = list(model.iter_variables())
    rows, left_out = parts.Rows(variables), []
    pools = model.iter_constraints(), model.iter_lazy_constraints()
    for constraint in (c for pool in (*pools, model.iter_user_cut_constraints()) for c in pool):
        name = constraint.name
        if isinstance(constraint, constr.LogicalConstraint):
            constraint = constraint.linear_constraint
            left_out.append(parts.INDICATORS)
        if isinstance(constraint, constr.RangeConstraint):
            terms, constant = _linear(constraint.expr)
            rows.add(name, terms, constraint.lb - constant, constraint.ub - constant)
        elif isinstance(constraint, constr.BinaryConstraint):
            (left, a), (right, b) = _linear(constraint.left_expr), _linear(constraint.right_expr)
            sides = parts.sides_of(constraint.sense.cplex_code, b - a)
            rows.add(name, [*left, *((variable, -value) for variable, value in right)], *sides)
            if isinstance(constraint, constr.QuadraticConstraint):
                left_out.append(parts.QUADRATIC)
        else:
            piecewise = isinstance(constraint, constr.PwlConstraint)
            left_out.append(parts.PIECEWISE if piecewise else parts.GENERAL)

    several = list(model.iter_multi_objective_exprs()) if model.has_multi_objective() else []
    goal = several[0] if several else model.objective_expr
    costs, offset = _linear(goal)
    others = {
        parts.QUADRATIC: goal.is_quad_expr() and goal.has_quadratic_term(),
        parts.SOS: model.number_of_sos,
        parts.PIECEWISE: model.number_of_pwl_constraints,
        parts.OBJECTIVES: len(several) > 1,
        parts.SEMI_CONTINUOUS: any(v.cplex_typecode in "SN" for v in variables),
    }
    return rows.model(
        costs,
        lambda v: parts.Column(v.name, v.lb, v.ub, v.cplex_typecode in "BIN"),
        objective_offset=offset,
        maximize=model.is_maximized(),
        name=model.name,
        left_out=[*left_out, *parts.present(others)],
    )


def _linear(expression: Any) -> tuple[parts.Terms, float]:
    if expression.is_quad_expr():
        expression = expression.linear_part
    return list(expression.iter_terms()), expression.get_constant()
