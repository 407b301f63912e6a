"""CVXPY: a Problem, as the linear program that CVXPY would hand to a solver.

CVXPY writes `a >= b` as `b - a <= 0`, puts equations first, and expresses `abs`, `max` and their
like by further rows and columns, which are named `aux1`, `aux2`, ... here.
"""

from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any

import cvxpy
import numpy as np
from cvxpy.atoms.affine.add_expr import AddExpression
from cvxpy.atoms.affine.unary_operators import NegExpression
from cvxpy.constraints import Equality, Inequality, NonNeg, NonPos, Zero
from scipy import sparse

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model, build_model

_RELATIONS = (Equality, Inequality, NonNeg, NonPos, Zero)


def convert(problem: Any) -> Model:
    parts.expect(problem, "get_problem_data", "a CVXPY Problem")
    maximize = isinstance(problem.objective, cvxpy.Maximize)
    goal = -problem.objective.expr if maximize else problem.objective.expr
    left_out = []
    if not (goal.is_pwl() and goal.is_convex()):
        left_out.append(parts.QUADRATIC if goal.is_quadratic() else parts.NONLINEAR)
        goal = _linear_part(goal)
    constraints, labels = [], {}
    for number, constraint in enumerate(problem.constraints, 1):
        label = getattr(constraint, "label", None) or f"c{number}"
        related = isinstance(constraint, _RELATIONS)
        if not (related and constraint.expr.is_pwl() and constraint.is_dcp()):
            if not (related and constraint.expr.is_quadratic()):
                left_out.append(parts.NONLINEAR_CONSTRAINTS)
                continue
            left_out.append(parts.QUADRATIC)
            constraint = type(constraint)(*map(_linear_part, constraint.args))
        constraints.append(constraint)
        labels[constraint.id] = label
    if not (variables := problem.variables()):
        return build_model(sparse.csr_array((0, 0)))

    # A problem of our own, so that the user's caches nothing and every variable is a column.
    goal = sum(0 * cvxpy.sum(variable) for variable in variables) + goal
    linear = cvxpy.Problem(cvxpy.Minimize(goal), constraints)
    data, _, _ = linear.get_problem_data(cvxpy.SCIPY, ignore_dpp=True)
    program, n = data["param_prob"], len(data["c"])
    equal, at_most = (np.zeros(0) if data[key] is None else data[key] for key in "bh")
    blocks = [sparse.csr_array((0, n) if data[key] is None else data[key]) for key in "AG"]
    lower, upper = (
        np.full(n, default if data.get(key) is None else data[key], dtype=np.float64)
        for key, default in (("lower_bounds", -np.inf), ("upper_bounds", np.inf))
    )
    binary, sign = data["bool_vars_idx"], -1 if maximize else 1
    lower[binary], upper[binary] = lower[binary].clip(0, None), upper[binary].clip(None, 1)
    in_order = sorted(program.variables, key=lambda variable: program.var_id_to_col[variable.id])
    return build_model(
        sparse.vstack(blocks, format="csr"),
        row_names=_names(program.constraints, labels),
        column_names=_names(in_order, {variable.id: variable.name() for variable in variables}),
        row_lower=np.concatenate([equal, np.full(len(at_most), -np.inf)]),
        row_upper=np.concatenate([equal, at_most]),
        column_lower=lower,
        column_upper=upper,
        objective=sign * data["c"],
        objective_offset=sign * float(program.apply_parameters()[1]),
        integer=np.isin(np.arange(n), [*binary, *data["int_vars_idx"]]),
        maximize=maximize,
        left_out=left_out,
    )


def _linear_part(expression: Any) -> Any:
    """The affine terms of a sum."""
    if expression.is_affine():
        return expression
    if isinstance(expression, AddExpression):
        return sum(map(_linear_part, expression.args))
    if isinstance(expression, NegExpression):
        return -_linear_part(expression.args[0])
    return cvxpy.Constant(np.zeros(expression.shape))


def _names(items: Iterable[Any], labels: Mapping[int, str]) -> list[str]:
    """A name for each entry of each item. CVXPY lays an array out column by column."""
    names, added = [], count(1)
    for item in items:
        label = labels.get(item.id) or f"aux{next(added)}"
        places = (",".join(map(str, place[::-1])) for place in np.ndindex(item.shape[::-1]))
        names += [f"{label}[{place}]" if place else label for place in places]
    return names
