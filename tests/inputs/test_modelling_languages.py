"""What is particular to PuLP, Pyomo, linopy and CVXPY."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize

import gnviz
from gnviz.inputs import as_model
from tests.inputs.builders import in_pulp, library, random_model
from tests.inputs.comparing import table

INF = np.inf


def test_pulp_with_unnamed_rows_constants_and_no_objective(tmp_path):
    pulp = library("pulp")
    problem = pulp.LpProblem("demo")
    add = getattr(problem, "add_variable", pulp.LpVariable)
    x, y = add("x", 0), add("y", cat="Binary")
    problem += x + 2 * y + 1 <= 10
    problem += x >= y - 1
    problem.writeLP(str(tmp_path / "m.lp"))  # which adds PuLP's dummy column
    rows = {"_C1": ({"x": 1, "y": 2}, -INF, 9), "_C2": ({"x": 1, "y": -1}, -1, INF)}
    assert table(problem) == (rows, set())
    model = as_model(problem)
    assert model.column_names == ["x", "y"] and model.column_upper.tolist() == [INF, 1]


def test_pulp_sos_sets_are_said_to_be_left_out():
    problem, _ = in_pulp(random_model(0))
    members = {variable: k for k, variable in enumerate(problem.variables(), 1)}
    if hasattr(problem, "add_sos_group"):
        problem.add_sos_group(library("pulp._rustcore").SosKind.Sos1, "s", members)
    else:
        problem.sos1["s"] = members
    assert table(problem)[1] == {"SOS sets"}


@pytest.fixture
def pyo():
    return library("pyomo.environ")


def test_pyomo_fixed_inactive_ranged_and_nonlinear_parts(pyo):
    model = pyo.ConcreteModel()
    model.x, model.fixed, model.dual = pyo.Var([1, 2]), pyo.Var(), pyo.Suffix()
    model.fixed.fix(1)
    model.band = pyo.Constraint(expr=(2, model.x[1] + 3 * model.fixed, 7))
    model.unused = pyo.Constraint(expr=model.x[1] <= 3)
    model.unused.deactivate()
    model.ring = pyo.Constraint(expr=model.x[1] ** 2 + 3 * model.x[2] <= 4)
    rows = {"band": ({"x[1]": 1}, -1, 4), "ring": ({"x[2]": 3}, -INF, 4)}
    assert table(model) == (rows, {"nonlinear terms"})
    with pytest.raises(gnviz.InputError, match="create_instance"):
        as_model(pyo.AbstractModel())


def test_pyomo_matrix_constraints(pyo):
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(3))
    model.x[2].fix(2)
    model.c = library("pyomo.core.base.matrix_constraint").MatrixConstraint(
        [1, 2, 3, 4], [0, 1, 1, 2], [0, 2, 4], [None, 9], [5, 9], list(model.x.values())
    )
    rows = {"c[0]": ({"x[0]": 1, "x[1]": 2}, -INF, 5), "c[1]": ({"x[1]": 3}, 1, 1)}
    assert table(model) == (rows, set())


def test_pyomo_arcs_are_left_out_until_they_are_expanded(pyo):
    network = library("pyomo.network")
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(), pyo.Var()
    model.a, model.b = (network.Port(initialize={"flow": v}) for v in (model.x, model.y))
    model.pipe = network.Arc(source=model.a, destination=model.b)
    assert table(model) == ({}, {"arcs that network.expand_arcs has not expanded"})
    pyo.TransformationFactory("network.expand_arcs").apply_to(model)
    assert table(model) == ({"pipe_expanded.flow_equality": ({"x": 1, "y": -1}, 0, 0)}, set())


def test_pyomo_disjunctions_and_derivatives_are_left_out_until_they_are_transformed(pyo):
    gdp, dae = library("pyomo.gdp"), library("pyomo.dae")
    model = pyo.ConcreteModel()
    model.t = dae.ContinuousSet(bounds=(0, 1))
    model.x = pyo.Var(model.t, bounds=(0, 5))
    model.speed = dae.DerivativeVar(model.x)
    model.either = gdp.Disjunction(expr=[[model.x[0] <= 1], [model.x[0] >= 2]])
    assert table(model)[1] == {"disjunctions", "derivatives that are not discretized"}
    pyo.TransformationFactory("dae.finite_difference").apply_to(model, nfe=2)
    pyo.TransformationFactory("gdp.bigm").apply_to(model)
    assert table(model)[1] == set()


@pytest.mark.parametrize("frozen", [False, True])
def test_linopy_names_masks_and_dimensions_in_any_order(frozen, tmp_path):
    model = library("linopy").Model(freeze_constraints=frozen)
    hours = pd.date_range("2030-01-01", periods=3, freq="h", name="hour")
    plants = pd.Index(["wind", "gas"], name="plant")
    built = pd.DataFrame([[True, True], [False, True], [True, True]], hours, plants)
    p = model.add_variables(0, pd.Series([5, 9], plants), [hours, plants], "Gen-p", mask=built)
    on = model.add_variables(coords=[plants], name="on", binary=True)
    model.add_constraints(p.sum("plant") == pd.Series([3, 4, 6], hours), name="Bus-balance")
    model.add_constraints(-8 * on + p <= 0, name="link", mask=built)
    model.add_constraints(p.sum() + p.sum() >= 1, name="total")
    model.add_objective(2 * p.sum() + on.sum())
    rows, left_out = table(model)
    one = "2030-01-01 01:00:00"
    assert rows[f"Bus-balance[{one}]"] == ({f"Gen-p[{one},gas]": 1}, 4, 4) and not left_out
    assert rows[f"link[gas,{one}]"] == ({f"Gen-p[{one},gas]": 1, "on[gas]": -8}, -INF, 0)
    ours, theirs = as_model(model), gnviz.read(model.to_file(tmp_path / "m.lp"))
    assert ours.matrix.shape == (9, 7) and (ours.matrix != theirs.matrix).nnz == 0
    for part in ("row_lower", "row_upper", "column_lower", "column_upper", "objective", "integer"):
        assert getattr(ours, part).tolist() == getattr(theirs, part).tolist(), part


def test_linopy_parts_that_are_not_linear():
    model = library("linopy").Model()
    x = model.add_variables(0, 5, [pd.RangeIndex(2, name="i")], "x")
    on = model.add_variables(name="on", binary=True)
    model.add_variables(1, 4, name="lot", semi_continuous=True)
    model.add_sos_constraints(x, 1, "i")
    model.add_indicator_constraints(on, 1, x.sum(), "<=", 3, name="if")
    model.add_objective((x * x).sum() + 2 * on)
    assert table(model) == (
        {"if": ({"x[0]": 1, "x[1]": 1}, -INF, 3)},
        {"SOS sets", "semi-continuous conditions", "indicator conditions", "quadratic terms"},
    )
    assert as_model(model).objective.tolist() == [0, 0, 2, 0]


def test_cvxpy_arrays_parameters_and_piecewise_linear_atoms():
    cp = library("cvxpy")
    x, on = cp.Variable((2, 3), name="x", nonneg=True), cp.Variable(2, name="on", boolean=True)
    price = cp.Parameter(value=3.0)
    problem = cp.Problem(
        cp.Maximize(price * cp.sum(x) - cp.norm1(x[0] - x[1] - 1) - 4 * cp.sum(on) + 2),
        [x <= np.arange(6).reshape(2, 3), cp.sum(x, axis=1) <= 5 * on, cp.max(x) <= 4],
    )
    rows, left_out = table(problem)
    assert rows["c1[0,2]"] == ({"x[0,2]": 1}, -INF, 2) and not left_out
    assert rows["c2[1]"] == ({"x[1,0]": 1, "x[1,1]": 1, "x[1,2]": 1, "on[1]": -5}, -INF, 0)
    assert x.value is None and problem._cache.param_prog is None
    model = as_model(problem)
    best = optimize.milp(
        -model.objective,
        constraints=(model.matrix, model.row_lower, model.row_upper),
        bounds=(model.column_lower, model.column_upper),
        integrality=model.integer,
    )
    assert model.objective_offset - best.fun == pytest.approx(problem.solve(cp.HIGHS))


def test_cvxpy_parts_that_are_not_linear():
    cp = library("cvxpy")
    x, y, z = (cp.Variable(name=name) for name in "xyz")
    constraints = [x + y == 1, cp.exp(z) <= 2, cp.square(x) + 3 * y <= 4, cp.abs(x) >= 1]
    problem = cp.Problem(cp.Maximize(2 * y - cp.square(x)), constraints)
    assert table(problem) == (
        {"c1": ({"x": 1, "y": 1}, 1, 1), "c3": ({"y": 3}, -INF, 4)},
        {"quadratic terms", "nonlinear constraints"},
    )
    model = as_model(problem)
    assert dict(zip(model.column_names, model.objective, strict=True)) == {"x": 0, "y": 2, "z": 0}
