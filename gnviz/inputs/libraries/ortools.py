"""OR-Tools' linear solver: a pywraplp Solver, a model_builder Model or an MPModelProto."""

from typing import Any

from ortools.linear_solver.linear_solver_pb2 import MPModelProto

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model

_ADVICE = ". Write any other model to an MPS file, and give gnviz that file"


def convert(source: Any) -> Model:
    proto = source
    if hasattr(source, "ExportModelToProto"):
        source.ExportModelToProto(proto := MPModelProto())
    elif hasattr(source, "export_to_proto"):
        proto = source.export_to_proto()
    wanted = "a Solver, Model or MPModelProto of ortools.linear_solver"
    parts.expect(proto, "general_constraint", wanted, _ADVICE)

    variables = list(proto.variable)
    rows = parts.Rows(range(len(variables)), int)
    left_out = parts.present({parts.QUADRATIC: proto.quadratic_objective.coefficient})

    def add(name: str, row: Any) -> None:
        terms = zip(row.var_index, row.coefficient, strict=True)
        rows.add(name, terms, row.lower_bound, row.upper_bound)

    def describe(column: int) -> parts.Column:
        v = variables[column]
        return parts.Column(v.name, v.lower_bound, v.upper_bound, v.is_integer)

    for row in proto.constraint:
        add(row.name, row)
    for general in proto.general_constraint:
        match general.WhichOneof("general_constraint"):
            case "indicator_constraint":
                row = general.indicator_constraint.constraint
                add(general.name or row.name, row)
                left_out.append(parts.INDICATORS)
            case "quadratic_constraint":
                add(general.name, general.quadratic_constraint)
                left_out.append(parts.QUADRATIC)
            case kind:
                left_out.append(parts.SOS if kind == "sos_constraint" else parts.GENERAL)
    return rows.model(
        enumerate(variable.objective_coefficient for variable in variables),
        describe,
        objective_offset=proto.objective_offset,
        maximize=proto.maximize,
        name=proto.name,
        left_out=left_out,
    )
