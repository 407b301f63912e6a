"""CPLEX: a Cplex."""

import io
from typing import Any

from cplex.exceptions import CplexSolverError, error_codes

from gnviz.formats import read
from gnviz.inputs.libraries import parts
from gnviz.models.model import Model


def convert(problem: Any) -> Model:
    parts.expect(problem, "linear_constraints", "a cplex.Cplex")
    linear, variables = problem.linear_constraints, problem.variables
    n = variables.get_num()
    rows = parts.Rows(range(n), int)
    if m := linear.get_num():
        relations = zip(
            linear.get_senses(), linear.get_rhs(), linear.get_range_values(), strict=True
        )
        for name, row, (sense, rhs, span) in zip(
            _names(linear, m), linear.get_rows(), relations, strict=True
        ):
            sides = (rhs + min(span, 0), rhs + max(span, 0))
            if sense != "R":
                sides = parts.sides_of(sense, rhs)
            rows.add(name, zip(row.ind, row.val, strict=True), *sides)
    for group in (problem.quadratic_constraints, problem.indicator_constraints):
        for k, name in enumerate(_names(group, group.get_num())):
            row = group.get_linear_components(k)
            sides = parts.sides_of(group.get_senses(k), group.get_rhs(k))
            rows.add(name, zip(row.ind, row.val, strict=True), *sides)
    if pooled := linear.advanced.get_num_lazy_constraints() + linear.advanced.get_num_user_cuts():
        # CPLEX shows these only in a file, where they are the last rows.
        file = read(io.BytesIO(problem.write_as_string("mps").encode()))
        for k in range(len(file.row_names))[-pooled:]:
            row, sides = file.matrix[[k]], (file.row_lower[k], file.row_upper[k])
            rows.add(file.row_names[k], zip(row.indices, row.data, strict=True), *sides)

    discrete = n and problem.problem_type[problem.get_problem_type()].startswith("MI")
    kinds = variables.get_types() if discrete else "C" * n
    lower, upper = (variables.get_lower_bounds(), variables.get_upper_bounds()) if n else ([], [])
    names = _names(variables, n)

    def describe(k: int) -> parts.Column:
        low, high = (
            (max(lower[k], 0), min(upper[k], 1)) if kinds[k] == "B" else (lower[k], upper[k])
        )
        return parts.Column(names[k], low, high, kinds[k] in "BIN")

    goal = problem.objective
    left_out = {
        parts.QUADRATIC: problem.quadratic_constraints.get_num()
        or goal.get_num_quadratic_nonzeros(),
        parts.INDICATORS: problem.indicator_constraints.get_num(),
        parts.SOS: problem.SOS.get_num(),
        parts.PIECEWISE: problem.pwl_constraints.get_num(),
        parts.OBJECTIVES: problem.multiobj.get_num() > 1,
        parts.SEMI_CONTINUOUS: {"S", "N"} & set(kinds),
    }
    return rows.model(
        enumerate(goal.get_linear() if n else []),
        describe,
        objective_offset=goal.get_offset(),
        maximize=goal.get_sense() == goal.sense.maximize,
        name=problem.get_problem_name(),
        left_out=parts.present(left_out),
    )


def _names(group: Any, count: int) -> list[str]:
    try:
        return list(group.get_names()) if count else []
    except CplexSolverError as error:
        if error.args[2] != error_codes.CPXERR_NO_NAMES:
            raise
        return [""] * count
