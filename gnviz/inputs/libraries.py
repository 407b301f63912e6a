"""Models of highspy, PuLP, Pyomo and gurobipy, with their own names. None is changed."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.errors import InputError

_NOT_LINEAR_IN_PYOMO = {
    "SOSConstraint": "SOS sets",
    "Disjunct": "disjunctions",
    "Disjunction": "disjunctions",
    "LogicalConstraint": "logical constraints",
    "Complementarity": "complementarity conditions",
}


class _Rows:
    """Constraints collected one at a time, over variables numbered as they are met."""

    def __init__(self, variables: Iterable[Any] = ()) -> None:
        self.variables: list[Any] = []
        self._column_of: dict[int, int] = {}
        self._entries: list[tuple[int, int, float]] = []
        self._names: list[str] = []
        self._bounds: list[tuple[float | None, float | None]] = []
        for variable in variables:
            self.column(variable)

    def column(self, variable: Any) -> int:
        # By identity, since these libraries make == build a constraint.
        if id(variable) not in self._column_of:
            self._column_of[id(variable)] = len(self.variables)
            self.variables.append(variable)
        return self._column_of[id(variable)]

    def add(
        self,
        name: str,
        terms: Iterable[tuple[Any, float]],
        lower: float | None,
        upper: float | None,
    ) -> None:
        self._entries += [(len(self._names), self.column(v), float(a)) for v, a in terms]
        self._names.append(name)
        self._bounds.append((lower, upper))

    def parts(self, costs: Iterable[tuple[Any, float]]) -> dict[str, Any]:
        """Arguments for `build_model`."""
        costs = [(self.column(variable), cost) for variable, cost in costs]
        objective = np.zeros(len(self.variables))
        for column, cost in costs:
            objective[column] += cost
        rows, columns, values = np.array(self._entries).reshape(-1, 3).T
        lower, upper = _sides(self._bounds)
        return {
            "matrix": matrix_of(rows, columns, values, (len(self._names), len(self.variables))),
            "row_names": self._names,
            "row_lower": lower,
            "row_upper": upper,
            "objective": objective,
        }


def _sides(bounds: Iterable[tuple[float | None, float | None]]) -> tuple[Any, Any]:
    """None stands for an open side."""
    lower, upper = np.array(list(bounds), dtype=np.float64).reshape(-1, 2).T
    return np.where(np.isnan(lower), -np.inf, lower), np.where(np.isnan(upper), np.inf, upper)


def _expect(source: Any, attribute: str, wanted: str) -> None:
    if not hasattr(source, attribute):
        raise InputError(f"expected {wanted}, not a {type(source).__name__}")


def _named(names: list[str], count: int, prefix: str) -> list[str]:
    return [name or f"{prefix}{k + 1}" for k, name in enumerate([*names, *[""] * count][:count])]


def from_highs(source: Any) -> Model:
    import highspy

    whole = source.getModel() if hasattr(source, "getModel") else source
    lp = getattr(whole, "lp_", whole)
    _expect(lp, "a_matrix_", "a Highs, HighsModel or HighsLp")
    held, (m, n) = lp.a_matrix_, (lp.num_row_, lp.num_col_)
    layout = sparse.csc_array if held.format_ == highspy.MatrixFormat.kColwise else sparse.csr_array
    entries = (np.array(held.value_), np.array(held.index_, int), np.array(held.start_, int))
    kinds, types = np.array([int(k) for k in lp.integrality_] or [0]), highspy.HighsVarType
    left_out = {
        "quadratic terms": hasattr(whole, "hessian_") and any(whole.hessian_.value_),
        "semi-continuous conditions": np.isin(
            kinds, [int(types.kSemiContinuous), int(types.kSemiInteger)]
        ).any(),
    }
    return build_model(
        layout(entries, shape=(m, n)) if len(entries[0]) else sparse.csr_array((m, n)),
        row_names=_named(lp.row_names_, m, "R"),
        column_names=_named(lp.col_names_, n, "C"),
        row_lower=lp.row_lower_,
        row_upper=lp.row_upper_,
        column_lower=lp.col_lower_,
        column_upper=lp.col_upper_,
        objective=lp.col_cost_,
        objective_offset=lp.offset_,
        integer=np.isin(kinds, [int(types.kInteger), int(types.kSemiInteger)]),
        maximize=lp.sense_ == highspy.ObjSense.kMaximize,
        name=lp.model_name_,
        left_out=[part for part, present in left_out.items() if present],
    )


def from_pulp(problem: Any) -> Model:
    import pulp

    _expect(problem, "objective", "a PuLP LpProblem")
    constraints = problem._constraints if hasattr(problem, "_constraints") else problem.constraints
    costs = list(problem.objective.items()) if problem.objective is not None else []
    # Not problem.variables(), which reorders the problem's own list.
    used = {
        id(v): v for terms in (costs, *(c.items() for c in constraints.values())) for v, _ in terms
    }
    declared = {id(v): v for v in getattr(problem, "_variables", ())}
    variables = (v for v in (declared | used).values() if v.name != "__dummy")
    rows = _Rows(sorted(variables, key=lambda variable: variable.name))
    for name, constraint in constraints.items():
        rows.add(name, constraint.items(), constraint.getLb(), constraint.getUb())
    parts = rows.parts((v, cost) for v, cost in costs if v.name != "__dummy")
    lower, upper = _sides((v.lowBound, v.upBound) for v in rows.variables)
    return build_model(
        **parts,
        column_names=[variable.name for variable in rows.variables],
        column_lower=lower,
        column_upper=upper,
        objective_offset=getattr(problem.objective, "constant", 0.0),
        integer=[variable.cat == pulp.LpInteger for variable in rows.variables],
        maximize=problem.sense == pulp.LpMaximize,
        name=problem.name,
        left_out=["SOS sets"] if problem.sos1 or problem.sos2 else [],
    )


def from_pyomo(model: Any) -> Model:
    """Active constraints only. A fixed variable is a constant, as in Pyomo's own writers."""
    from pyomo import environ
    from pyomo.repn import generate_standard_repn

    _expect(model, "is_constructed", "a Pyomo ConcreteModel")
    _expect(model, "component_data_objects", "a Pyomo ConcreteModel")
    if not model.is_constructed():
        raise InputError("this Pyomo model is abstract; pass the result of create_instance()")

    def active(kind: Any) -> list[Any]:
        return list(model.component_data_objects(kind, active=True))

    kinds = sorted(kind.__name__ for kind in model.collect_ctypes(active=True))
    left_out = [_NOT_LINEAR_IN_PYOMO[kind] for kind in kinds if kind in _NOT_LINEAR_IN_PYOMO]
    rows = _Rows(variable for variable in active(environ.Var) if not variable.fixed)

    def linear(expression: Any) -> tuple[list[tuple[Any, float]], float]:
        form = generate_standard_repn(expression, quadratic=False)
        if not form.is_linear():
            left_out.append("nonlinear terms")
        return list(zip(form.linear_vars, form.linear_coefs, strict=True)), float(form.constant)

    for constraint in active(environ.Constraint):
        terms, constant = linear(constraint.body)
        lower, upper = (None if b is None else b - constant for b in (constraint.lb, constraint.ub))
        rows.add(constraint.name, terms, lower, upper)
    objectives = active(environ.Objective)
    left_out += ["all objectives but the first"] * (len(objectives) > 1)
    costs, offset = linear(objectives[0].expr) if objectives else ([], 0.0)
    parts = rows.parts(costs)
    column_lower, column_upper = _sides(variable.bounds for variable in rows.variables)
    return build_model(
        **parts,
        column_names=[variable.name for variable in rows.variables],
        column_lower=column_lower,
        column_upper=column_upper,
        objective_offset=offset,
        integer=[variable.is_integer() for variable in rows.variables],
        maximize=bool(objectives) and objectives[0].sense == environ.maximize,
        name=model.name,
        left_out=left_out,
    )


def from_gurobi(model: Any) -> Model:
    """Pending changes are applied, as any write or solve would; the content is untouched."""
    from gurobipy import GRB

    _expect(model, "getConstrs", "a gurobipy Model")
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
    kinds = attribute("VType", variables)
    left_out = {
        "quadratic terms": model.NumQConstrs or model.NumQNZs,
        "SOS sets": model.NumSOS,
        "indicator conditions": indicators,
        "general constraints": len(general) > len(indicators),
        "piecewise-linear terms": model.NumPWLObjVars,
        "all objectives but the first": model.NumObj > 1,
        "semi-continuous conditions": {"S", "N"} & set(kinds),
    }
    lower, upper = (attribute(key, variables).astype(np.float64) for key in ("LB", "UB"))
    return build_model(
        sparse.vstack([sparse.csr_array(block) for block in blocks], format="csr").copy(),
        row_names=_named([name for name, _, _ in relations], len(relations), "R"),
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
        left_out=[part for part, present in left_out.items() if present],
    )
