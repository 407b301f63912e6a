"""What is particular to highspy, gurobipy, PySCIPOpt, OR-Tools, DOcplex and CPLEX."""

import numpy as np
import pytest

import gnviz
from gnviz.inputs import as_model
from tests.inputs.builders import empty_gurobi, library
from tests.inputs.comparing import assert_same_program, table

INF = np.inf
RING, IF = ({"z": 3}, -INF, 4), ({"x": 1, "z": 2}, 1, INF)


@pytest.fixture
def highs():
    solver = library("highspy").Highs()
    solver.silent()
    return solver


def test_highs_names_that_are_not_utf_8(highs, tmp_path):
    text = "NAME Zürich\nROWS\n N o\n L Köln\n L b\nCOLUMNS\n café Köln 1 b 2\nRHS\nENDATA\n"
    (path := tmp_path / "Bern.mps").write_bytes(text.encode("latin-1"))
    highs.readModel(str(path))
    for source in (highs, highs.getModel(), highs.getLp()):
        model = as_model(source)
        assert (model.row_names, model.column_names) == (["Köln", "b"], ["café"])


def test_highs_with_linear_objectives_in_place_of_its_costs(highs):
    if not hasattr(highs, "getLinearObjective"):
        pytest.skip("this highspy does not show its objectives")
    x, y = highs.addVariable(0, 4, 9), highs.addVariable(0, 4, 9)
    highs.addConstr(x + y <= 5)

    def add(weight, coefficients):
        objective = library("highspy").HighsLinearObjective()
        objective.weight, objective.coefficients, objective.offset = weight, coefficients, 1
        highs.addLinearObjective(objective)
        return as_model(highs)

    model = add(-1, [1, 2])
    assert (model.objective.tolist(), model.objective_offset, model.maximize) == ([1, 2], 1, True)
    highs.run()
    assert list(highs.getSolution().col_value) == [1, 4] and not model.warnings
    assert add(1, [3, 0]).left_out == ("all objectives but the first",)


def test_gurobi_parts_that_are_not_linear():
    model = empty_gurobi()
    x, z, on = model.addVar(name="x"), model.addVar(name="z"), model.addVar(vtype="B", name="on")
    model.addConstr(x * x + 3 * z <= 4, "ring")
    model.addGenConstrIndicator(on, True, x + 2 * z >= 1, name="if")
    assert table(model) == ({"ring": RING, "if": IF}, {"quadratic terms", "indicator conditions"})


def test_gurobi_14_nonlinear_constraints_and_objective():
    model = empty_gurobi()
    if not hasattr(model, "setNLObj"):
        pytest.skip("needs Gurobi 14")
    x, sin = model.addVar(name="x"), library("gurobipy").nlfunc.sin
    model.setNLObj(sin(x))
    assert table(model) == ({}, {"the nonlinear objective"})
    model.delNLObj()
    model.addNLConstr(sin(x), "<", 0.5)
    assert table(model) == ({}, {"nonlinear constraints"})


def test_scip_parts_that_are_not_linear_before_and_after_a_solve():
    scip = library("pyscipopt")
    model = scip.Model()
    model.hideOutput()
    x, z, on = model.addVar("x", ub=2), model.addVar("z"), model.addVar("on", "B")
    model.addCons((x - z <= 2) >= 1, "band")
    model.addCons(x * x + 3 * z <= 4, "ring")
    model.addCons(scip.exp(x) <= 9)
    model.addConsIndicator(x + 2 * z >= 1, on, name="if")
    model.addConsSOS1([x, z])
    model.addConsKnapsack([on], [3], 4, "sack")
    model.addConsXor([on], True)
    model.setObjective(2 * x + on + 1, "maximize")
    for _ in range(2):
        assert table(model) == (
            {
                "band": ({"x": 1, "z": -1}, 1, 2),
                "ring": RING,
                "if": ({"x": -1, "z": -2}, -INF, -1),
                "sack": ({"on": 3}, -INF, 4),
            },
            {
                "quadratic terms",
                "nonlinear constraints",
                "indicator conditions",
                "SOS sets",
                "constraints of the type xor",
            },
        )
        read = as_model(model)
        assert read.column_names == ["x", "z", "on"] and read.column_upper.tolist() == [2, INF, 1]
        assert (read.objective.tolist(), read.objective_offset) == ([2, 0, 1], 1)
        model.optimize()


def test_scip_keeps_columns_apart_that_share_a_name():
    model = library("pyscipopt").Model()
    model.addCons(model.addVar("x") + 2 * model.addVar("x") <= 1)
    assert as_model(model).matrix.toarray().tolist() == [[1, 2]]


def test_or_tools_ranges_indicators_and_its_proto():
    model = library("ortools.linear_solver.python.model_builder").Model()
    x, z, on = model.new_num_var(0, 2, "x"), model.new_num_var(0, 9, "z"), model.new_bool_var("on")
    model.add_linear_constraint(x - z, 1, 2)
    model.add_enforced(x + 2 * z >= 1, on, True)
    rows = {"R1": ({"x": 1, "z": -1}, 1, 2), "R2": IF}
    assert table(model) == (rows, {"indicator conditions"})
    proto = model.export_to_proto()
    ring = proto.general_constraint.add(name="ring").quadratic_constraint
    ring.var_index.append(1), ring.coefficient.append(3)
    ring.upper_bound = 4
    proto.general_constraint.add().sos_constraint.var_index.append(0)
    left_out = {"indicator conditions", "quadratic terms", "SOS sets"}
    assert table(proto) == ({**rows, "ring": RING}, left_out)


@pytest.mark.parametrize("pools", [False, True])
def test_docplex_and_its_cplex_with_every_kind_of_constraint(pools, tmp_path):
    model = library("docplex.mp.model").Model()
    x, z, on = model.continuous_var(name="x"), model.integer_var(name="z"), model.binary_var("on")
    model.add_range(2, x - z + 1, 3, "band")
    model.add_constraint(x + 1 <= 2 * x - z, "both")
    model.add_constraint(x * x + 3 * z <= 4, "ring")
    model.add_indicator(on, x + 2 * z >= 1, name="if")
    model.add_sos1([x, z])
    model.maximize(2 * x + on - z * z + 1)
    rows = {"band": ({"x": 1, "z": -1}, 1, 2), "both": ({"x": -1, "z": 1}, -INF, -1)}
    rows |= {"ring": RING, "if": IF}
    if pools:
        model.add_lazy_constraint(x + on <= 7, "lazy")
        model.add_user_cut_constraint(z + on <= 8, "cut")
        rows |= {"lazy": ({"x": 1, "on": 1}, -INF, 7), "cut": ({"z": 1, "on": 1}, -INF, 8)}
    for source in (model, model.get_cplex()):
        assert table(source) == (rows, {"quadratic terms", "indicator conditions", "SOS sets"})
        read = as_model(source)
        assert (read.objective.tolist(), read.objective_offset) == ([2, 0, 1], 1) and read.maximize


def test_docplex_rows_that_it_generates_are_those_that_cplex_gets():
    model = library("docplex.mp.model").Model()
    x, y = model.integer_var(0, 9, "x"), model.integer_var(0, 9, "y")
    model.add_constraint(model.abs(x - y) + model.max(x, y) <= 7)
    model.add_constraint(x != y)
    model.add_if_then(x >= 2, y >= 3)
    model.add_constraint(model.piecewise(0, [(0, 0), (1, 2)], 1)(x) <= y)
    model.minimize_static_lex([x + y, y])
    ours, theirs = as_model(model), as_model(model.get_cplex())
    assert ours.matrix.shape == theirs.matrix.shape and set(ours.left_out) == set(theirs.left_out)
    assert sorted(abs(ours.matrix).toarray().tolist()) == sorted(
        abs(theirs.matrix).toarray().tolist()
    )
    assert ours.objective.tolist() == theirs.objective.tolist()


def test_cplex_without_names_and_with_a_negative_range(tmp_path):
    problem = library("cplex").Cplex()
    problem.set_warning_stream(None)
    problem.variables.add(obj=[1, 2])
    problem.linear_constraints.add([([0, 1], [1, 2])], "R", [5], [-2])
    assert table(problem) == ({"R1": ({"C1": 1, "C2": 2}, 3, 5)}, set())
    problem.variables.set_names([(0, "x"), (1, "y")])
    problem.write(str(tmp_path / "m.mps"))
    assert_same_program(as_model(problem), gnviz.read(tmp_path / "m.mps"))
