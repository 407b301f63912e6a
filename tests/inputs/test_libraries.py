"""What holds for every modelling library, tested with the real ones."""

import importlib.util
import io
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, sparse

import gnviz
from gnviz.inputs import as_model
from tests.corpus import ROOT
from tests.inputs import builders
from tests.inputs.builders import library, random_model
from tests.inputs.comparing import check_builder

BUILDERS = "highs pulp pyomo gurobi linopy scip ortools model_builder docplex cplex cvxpy"


@pytest.mark.parametrize("name", BUILDERS.split())
def test_a_model_is_read_as_it_was_built_and_as_its_library_writes_it(name, tmp_path):
    build = getattr(builders, f"in_{name}")
    for seed in range(5):
        wanted = random_model(seed)
        check_builder(build, wanted, tmp_path, constant=name != "linopy", signs=name != "cvxpy")
    assert gnviz.gn_rows(build(wanted)[0]).size == gnviz.gn_rows(wanted).size


EMPTY = {
    "highspy": lambda highspy: highspy.Highs(),
    "pulp": lambda pulp: pulp.LpProblem("empty"),
    "pyomo.environ": lambda pyo: pyo.ConcreteModel(),
    "gurobipy": lambda _: builders.empty_gurobi(),
    "linopy": lambda linopy: linopy.Model(),
    "pyscipopt": lambda scip: scip.Model(),
    "ortools.linear_solver.pywraplp": lambda lp: lp.Solver.CreateSolver("GLOP"),
    "docplex.mp.model": lambda mp: mp.Model(),
    "cplex": lambda cplex: cplex.Cplex(),
    "cvxpy": lambda cvxpy: cvxpy.Problem(cvxpy.Minimize(0)),
}


@pytest.mark.parametrize("name", EMPTY)
def test_an_empty_model_is_a_model(name):
    assert gnviz.analyze(EMPTY[name](library(name))).model.matrix.shape == (0, 0)


PARTS = {
    "highspy": lambda highspy: highspy.HighsOptions(),
    "pulp": lambda pulp: pulp.lpSum([]),
    "pyomo.environ": lambda pyo: pyo.Var(),
    "pyomo.kernel": lambda kernel: kernel.block(),
    "gurobipy": lambda gurobipy: gurobipy.LinExpr(),
    "linopy": lambda linopy: linopy.Model().add_variables(),
    "pyscipopt": lambda scip: scip.Expr(),
    "ortools.sat.python.cp_model": lambda sat: sat.CpModel(),
    "ortools.math_opt.python.mathopt": lambda mathopt: mathopt.Model(),
    "docplex.cp.model": lambda cp: cp.CpoModel(),
    "cplex": lambda cplex: cplex.SparsePair(),
    "cvxpy": lambda cvxpy: cvxpy.Variable((2, 2)),
    "scipy.optimize": lambda optimize: optimize.Bounds(0, 1),
}


@pytest.mark.parametrize("name", PARTS)
def test_anything_else_of_a_library_is_refused_with_what_is_wanted(name):
    with pytest.raises(gnviz.InputError, match=r"^expected an? .*, not a"):
        gnviz.analyze(PARTS[name](library(name)))


def test_python_mip_in_a_process_of_its_own():
    """Its CBC and that of OR-Tools cannot be loaded together."""
    if not importlib.util.find_spec("mip"):
        library("mip")
    checks = Path(__file__).with_name("mip_checks.py")
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", checks]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0 and "skipped" not in done.stdout, done.stdout


CLASH = """
import gnviz
{first}
from ortools.linear_solver import pywraplp
solver = pywraplp.Solver.CreateSolver("HIGHS")
x, y = solver.NumVar(0, 9, "x"), solver.NumVar(0, 9, "y")
for k in range(1, 4):
    solver.Add(x + k * y <= 6)
solver.Maximize(x + y)
assert solver.Solve() == solver.OPTIMAL
assert gnviz.analyze(solver, "exact").gn_rows.size == 2
assert gnviz.advise(solver)
assert solver.Solve() == solver.OPTIMAL and solver.Objective().Value() == 6
"""


@pytest.mark.parametrize("first", ["", "gnviz.advise(gnviz.sample('transshipment'))"])
def test_the_highs_in_or_tools_and_ours_work_in_one_process(first):
    library("ortools")
    command = [sys.executable, "-c", CLASH.format(first=first)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_scipy_constraints_are_those_that_milp_solves():
    first = optimize.LinearConstraint([[1, 2, 0], [0, 1, 1]], [1, -np.inf], 4)
    second = optimize.LinearConstraint(sparse.csr_matrix([[3, 0, -1]]), 2, 2)
    assert as_model(first).row_names == ["R1", "R2"]
    model = as_model([first, second])
    assert model.row_names == ["c1[0]", "c1[1]", "c2[0]"]
    assert model.matrix.toarray().tolist() == [[1, 2, 0], [0, 1, 1], [3, 0, -1]]
    for costs in ([1, 1, 1], [-1, -3, -1]):
        again = optimize.milp(costs, constraints=(model.matrix, model.row_lower, model.row_upper))
        assert again.fun == optimize.milp(costs, constraints=[first, second]).fun
    with pytest.raises(gnviz.InputError, match=r"columns: \[1, 3\]"):
        as_model([first, optimize.LinearConstraint([[1]])])


def foreign(**members):
    return type("Model", (), {"__module__": "othersolver.core", **members})()


def never(*_):
    raise AssertionError("a method of the foreign object was called")


@pytest.mark.parametrize(
    "members",
    [
        {},
        {"read": lambda self, filename: never()},
        {"read": lambda *arguments: never()},
        {"read": lambda self: never()},
        {"__len__": lambda self: 2, "__getitem__": lambda self, name: {}[name]},
        {"__len__": lambda self: 2, "__getitem__": lambda self, k: "ab"[k]},
    ],
)
def test_an_unknown_library_is_named_with_the_way_round(members):
    with pytest.raises(gnviz.InputError, match=r"Model of othersolver.*MPS or LP.*writeMps\)"):
        gnviz.analyze(foreign(writeMps=never, writeSolution=never, **members))


@pytest.mark.parametrize("value", [None, 3, {"a": 1}, {1, 2}, object(), np.float64(2)])
def test_a_plain_value_is_told_what_a_model_is(value):
    with pytest.raises(gnviz.InputError, match=r"is not a model: give a path.*linopy"):
        gnviz.analyze(value)


def test_whatever_reads_a_number_of_bytes_is_a_file():
    text = b"1,2\n3,4\n"
    inner = io.BytesIO(text)
    with tempfile.SpooledTemporaryFile() as spooled:
        spooled.write(text), spooled.seek(0)
        for stream in (spooled, foreign(read=lambda self, size: inner.read(size))):
            assert as_model(stream).matrix.nnz == 4


def test_a_failure_inside_a_library_names_it_and_the_way_round():
    pyo = library("pyomo.environ")
    model = pyo.ConcreteModel()
    model.x, model.price = pyo.Var(), pyo.Param(mutable=True)
    model.row = pyo.Constraint(expr=model.price * model.x <= 1)
    with pytest.raises(gnviz.InputError, match=r"this Pyomo model \(ValueError: .*price"):
        gnviz.analyze(model)
