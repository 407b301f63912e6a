"""gurobipy: a Model. Pending changes are applied, as any write or solve would."""

from typing import Any

import numpy as np
from gurobipy import GRB
from scipy import sparse

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model, build_model, matrix_of


def convert(model: Any) -> Model:
    parts.expect(model, "getConstrs", "a gurobipy Model")
    model.update()
    variables, constraints = model.getVars(), model.getConstrs()

    def attribute(name: str, items: list[Any]) -> Any:
        return np.array(model.getAttr(name, items) if items else [], dtype=object)

    blocks = [model.getA() if variables and constraints else (len(constraints), len(variables))]
    relations = list(
        zip(*(attribute(key, constraints) for key in ("ConstrName", "Sense", "RHS")), strict=True)
    )
    general = model.getGenConstrs()
    indicators = [item for item in general if item.GenConstrType == GRB.GENCONSTR_INDICATOR]
    extra = [
        *(
            (q.QCName, model.getQCRow(q).getLinExpr(), q.QCSense, q.QCRHS)
            for q in model.getQConstrs()
        ),
        *((item.GenConstrName, *model.getGenConstrIndicator(item)[2:]) for item in indicators),
    ]
    for name, terms, sense, rhs in extra:
        places = range(terms.size())
        columns, values = (
            [terms.getVar(k).index for k in places],
            [terms.getCoeff(k) for k in places],
        )
        blocks.append(matrix_of([0] * len(values), columns, values, (1, len(variables))))
        relations.append((name, sense, rhs - terms.getConstant()))
    kinds, nonlinear = attribute("VType", variables), hasattr(model, "getNLObjAdv")  # Gurobi 14
    left_out = {
        parts.QUADRATIC: model.NumQConstrs or model.NumQNZs,
        parts.SOS: model.NumSOS,
        parts.INDICATORS: indicators,
        parts.GENERAL: len(general) > len(indicators),
        parts.NONLINEAR_CONSTRAINTS: nonlinear and model.NumNLConstrs,
        "the nonlinear objective": nonlinear and model.getNLObj() is not None,
        parts.PIECEWISE: model.NumPWLObjVars,
        parts.OBJECTIVES: model.NumObj > 1,
        parts.SEMI_CONTINUOUS: {"S", "N"} & set(kinds),
        "scenarios": model.NumScenarios,
    }
    lower, upper = (attribute(key, variables).astype(np.float64) for key in ("LB", "UB"))
    return build_model(
        sparse.vstack([sparse.csr_array(block) for block in blocks], format="csr").copy(),
        row_names=parts.named([name for name, _, _ in relations], len(relations), "R"),
        column_names=attribute("VarName", variables),
        row_lower=[-np.inf if sense == "<" else rhs for _, sense, rhs in relations],
        row_upper=[np.inf if sense == ">" else rhs for _, sense, rhs in relations],
        column_lower=np.where(kinds == "B", np.maximum(lower, 0), lower),
        column_upper=np.where(kinds == "B", np.minimum(upper, 1), upper),
        objective=attribute("Obj", variables),
        objective_offset=model.ObjCon,
        integer=[kind in "BIN" for kind in kinds],
        maximize=model.ModelSense == GRB.MAXIMIZE,
        name=model.ModelName,
        left_out=parts.present(left_out),
    )
