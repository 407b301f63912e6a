"""python-mip: a Model."""

from operator import attrgetter
from typing import Any

import mip

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted


def convert(model: Any) -> Model:
    parts.expect(model, "constrs", "a python-mip Model")
    variables = list(model.vars)
    rows = parts.Rows(variables, attrgetter("idx"))
    left_out = {"lazy constraints that a generator adds": model.lazy_constrs_generator}
    if type(model.solver).__name__ == "SolverCbc":
        # Constr.expr fails on an empty row, and nothing in python-mip tells of SOS sets.
        cbc, handle = mip.cbc.cbclib, model.solver._model
        for k, constraint in enumerate(model.constrs):
            columns, values = cbc.Cbc_getRowIndices(handle, k), cbc.Cbc_getRowCoeffs(handle, k)
            terms = [(variables[columns[t]], values[t]) for t in range(cbc.Cbc_getRowNz(handle, k))]
            sense, rhs = cbc.Cbc_getRowSense(handle, k).decode(), cbc.Cbc_getRowRHS(handle, k)
            if sense == "R":
                raise InputError(
                    f"python-mip does not show both sides of the row {quoted(constraint.name)}; "
                    "give gnviz the file that the model was read from"
                )
            sides = (None, None) if sense == "N" else parts.sides_of(sense, rhs)
            rows.add(constraint.name, terms, *sides)
        left_out[parts.SOS] = cbc.Cbc_numberSOS(handle)
    else:
        for constraint in model.constrs:
            row = constraint.expr
            rows.add(constraint.name, row.expr.items(), *parts.sides_of(row.sense, -row.const))
    return rows.model(
        ((variable, variable.obj) for variable in variables),
        lambda v: parts.Column(v.name, v.lb, v.ub, v.var_type != mip.CONTINUOUS),
        objective_offset=model.objective_const,
        maximize=model.sense == mip.MAXIMIZE,
        name=model.name,
        left_out=parts.present(left_out),
    )
