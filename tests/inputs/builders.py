"""Build a given model in each real library. A builder returns it with a way to write its file."""

import importlib
import os
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse

from gnviz.models.model import build_model


def library(name):
    """Only `.ci/versions newest` installs them all, and there a missing one is a failure."""
    if os.environ.get("GNVIZ_ALL_LIBRARIES"):
        return importlib.import_module(name)
    return pytest.importorskip(name, reason=f"no {name}; '.ci/versions newest' tests it")


def random_model(seed):
    """Rows with one side or two equal ones, which all libraries have, and every kind of column."""
    random = np.random.default_rng(seed)
    m, n = random.integers(2, 9, 2)
    matrix = random.choice([0, 0, 0, 1, -1, 2.5, -0.125, 40], (m, n))
    matrix[np.arange(m), random.integers(0, n, m)] = 3
    matrix[random.integers(0, m, n), np.arange(n)] = -2
    sense, rhs = random.choice(list("<=>"), m), random.integers(-9, 10, m)
    kinds = [(0, np.inf), (-np.inf, np.inf), (0, 1), (-3, 4), (2, np.inf), (-np.inf, 5)]
    lower, upper = random.choice(kinds, n).T
    return build_model(
        sparse.csr_array(matrix),
        row_names=[f"row{k}" for k in range(m)],
        column_names=[f"col{k}" for k in range(n)],
        row_lower=np.where(sense == "<", -np.inf, rhs),
        row_upper=np.where(sense == ">", np.inf, rhs),
        column_lower=lower,
        column_upper=upper,
        objective=random.choice([1, -2, 0.5, 7], n),
        objective_offset=random.choice([0, 7.5]),
        integer=random.random(n) < 0.4,
        maximize=seed % 2,
    )


def columns(model, infinite=None):
    """Name, lower, upper and whether integer; an open side is `infinite`, with its sign."""

    def side(value):
        return float(value) if np.isfinite(value) else infinite and float(np.sign(value) * infinite)

    sides = (map(side, bounds) for bounds in (model.column_lower, model.column_upper))
    return zip(model.column_names, *sides, model.integer.tolist(), strict=True)


def relations(model, x):
    """Each row's name and relation, in the library's own algebra."""
    for name, row, lower, upper in zip(
        model.row_names,
        model.matrix.toarray(),
        model.row_lower.tolist(),
        model.row_upper.tolist(),
        strict=True,
    ):
        left = total(row, x)
        yield (
            name,
            left == lower if lower == upper else left <= upper if upper < np.inf else left >= lower,
        )


def total(coefficients, x):
    first, *rest = (a * v for a, v in zip(coefficients.tolist(), x, strict=True) if a)
    return sum(rest, first)


def goal(model, x):
    return total(model.objective, x) + model.objective_offset


def in_highs(model):
    highspy = library("highspy")
    highs, kinds = highspy.Highs(), highspy.HighsVarType
    highs.silent()
    x = [
        highs.addVariable(lower, upper, cost, kinds(integer), name=name)
        for (name, lower, upper, integer), cost in zip(
            columns(model, np.inf), model.objective, strict=True
        )
    ]
    for name, relation in relations(model, x):
        highs.addConstr(relation, name=name)
    highs.changeObjectiveOffset(model.objective_offset)
    highs.changeObjectiveSense(highspy.ObjSense(-1 if model.maximize else 1))
    return highs, highs.writeModel


def in_pulp(model):
    pulp = library("pulp")
    problem = pulp.LpProblem("demo", pulp.LpMaximize if model.maximize else pulp.LpMinimize)
    add = getattr(problem, "add_variable", pulp.LpVariable)
    x = [add(*column, "Integer" if whole else "Continuous") for *column, whole in columns(model)]
    problem += goal(model, x)
    for name, relation in relations(model, x):
        problem += relation, name
    return problem, problem.writeLP


def in_pyomo(model):
    pyo = library("pyomo.environ")
    block, x = pyo.ConcreteModel(), []
    for name, lower, upper, integer in columns(model):
        x.append(pyo.Var(bounds=(lower, upper), domain=pyo.Integers if integer else pyo.Reals))
        block.add_component(name, x[-1])
    block.goal = pyo.Objective(expr=goal(model, x), sense=-1 if model.maximize else 1)
    for name, relation in relations(model, x):
        block.add_component(name, pyo.Constraint(expr=relation))
    return block, lambda path: block.write(path, io_options={"symbolic_solver_labels": True})


def empty_gurobi():
    gurobipy = library("gurobipy")
    return gurobipy.Model(env=gurobipy.Env(params={"OutputFlag": 0}))


def in_gurobi(model):
    solver = empty_gurobi()
    x = [
        solver.addVar(lower, upper, vtype="CI"[integer], name=name)
        for name, lower, upper, integer in columns(model, np.inf)
    ]
    solver.setObjective(goal(model, x), -1 if model.maximize else 1)
    for name, relation in relations(model, x):
        solver.addConstr(relation, name)
    return solver, solver.write


def in_linopy(model):
    problem = library("linopy").Model()
    x = [
        problem.add_variables(lower, upper, name=name, integer=integer)
        for name, lower, upper, integer in columns(model, np.inf)
    ]
    problem.add_objective(total(model.objective, x), sense="max" if model.maximize else "min")
    for name, relation in relations(model, x):
        problem.add_constraints(relation, name=name)
    return problem, lambda path: problem.to_file(path, explicit_coordinate_names=True)


def in_scip(model):
    solver = library("pyscipopt").Model()
    solver.hideOutput()
    x = [
        solver.addVar(name, "CI"[integer], lower, upper)
        for name, lower, upper, integer in columns(model)
    ]
    solver.setObjective(goal(model, x), "maximize" if model.maximize else "minimize")
    for name, relation in relations(model, x):
        solver.addCons(relation, name)
    return solver, lambda path: solver.writeProblem(path, verbose=False)


def in_ortools(model):
    solver = library("ortools.linear_solver.pywraplp").Solver.CreateSolver("SCIP")
    x = [solver.Var(*rest, name) for name, *rest in columns(model, np.inf)]
    (solver.Maximize if model.maximize else solver.Minimize)(goal(model, x))
    for name, relation in relations(model, x):
        solver.Add(relation, name)
    # Its LP file lacks the lower bound of a column that has only an upper one.
    return solver, lambda path: Path(path).write_text(solver.ExportModelAsMpsFormat(False, False))


def in_model_builder(model):
    problem = library("ortools.linear_solver.python.model_builder").Model()
    x = [problem.new_var(*rest, name) for name, *rest in columns(model, np.inf)]
    (problem.maximize if model.maximize else problem.minimize)(goal(model, x))
    for name, relation in relations(model, x):
        problem.add(relation, name)
    return problem, lambda path: Path(path).write_text(problem.export_to_mps_string())


def in_mip(model, solver="CBC"):
    problem = library("mip").Model(solver_name=solver)
    problem.verbose = 0
    x = [
        problem.add_var(name, lower, upper, var_type="CI"[integer])
        for name, lower, upper, integer in columns(model, np.inf)
    ]
    problem.objective = goal(model, x)
    problem.sense = "MAX" if model.maximize else "MIN"
    for name, relation in relations(model, x):
        problem.add_constr(relation, name)

    def write(path):
        problem.write(f"{path}.mps")
        next(Path(path).parent.glob(f"{Path(path).name}.mps*")).replace(path)  # CBC adds a suffix

    return problem, write


def in_docplex(model):
    problem = library("docplex.mp.model").Model("demo")
    x = [
        (problem.integer_var if integer else problem.continuous_var)(lower, upper, name)
        for name, lower, upper, integer in columns(model, 1e20)
    ]
    problem.set_objective("max" if model.maximize else "min", goal(model, x))
    for name, relation in relations(model, x):
        problem.add_constraint(relation, name)
    return problem, problem.export_as_lp


def in_cplex(model):
    problem = in_docplex(model)[0]
    solver = library("cplex").Cplex(problem.get_cplex())
    solver.set_results_stream(None)
    solver.set_warning_stream(None)
    return solver, solver.write


def in_cvxpy(model):
    cvxpy = library("cvxpy")
    x = [
        cvxpy.Variable(name=name, bounds=[lower, upper], integer=integer)
        for name, lower, upper, integer in columns(model, np.inf)
    ]
    problem = cvxpy.Problem(
        (cvxpy.Maximize if model.maximize else cvxpy.Minimize)(goal(model, x)),
        [relation.set_label(name) for name, relation in relations(model, x)],
    )
    return problem, lambda path: problem.solve(cvxpy.HIGHS, write_model_file=path, time_limit=5.0)
