"""Hand a file to each of the four real solvers. Each gives the optimum, or None."""

import re
import subprocess

import highspy
import pyscipopt

from tests.formats.programs import program


def in_highs(path, relaxed=True):
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("small_matrix_value", 1e-12)
    highs.setOptionValue("solve_relaxation", relaxed)
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    return highs


def highs(path):
    solver = in_highs(path, relaxed=False)
    solver.run()
    status = solver.getModelStatus()
    if status == highspy.HighsModelStatus.kModelEmpty:
        return solver.getLp().offset_
    return solver.getObjectiveValue() if status == highspy.HighsModelStatus.kOptimal else None


def in_scip(path, silent=True):
    solver = pyscipopt.Model()
    solver.hideOutput(silent)
    solver.readProblem(str(path))
    return solver


def scip(path):
    solver = in_scip(path)
    solver.optimize()
    return solver.getObjVal() if solver.getStatus() == "optimal" else None


def _run(name, *arguments):
    command = [program(name), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, timeout=120)
    return done.stdout.decode(errors="replace")


def glpsol(path):
    (answer := path.with_suffix(".glpsol")).unlink(missing_ok=True)
    log = _run("glpsol", "--lp" if path.suffix == ".lp" else "--freemps", path, "-w", answer)
    if not answer.exists():
        return None
    found = re.search(r"(?m)^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)", answer.read_text())
    return float(found[1]) if found and "warning" not in log else None


def cbc(path, *options):
    (answer := path.with_suffix(".cbc")).write_text("")
    log = _run("cbc", path, *options, "solve", "solution", answer)
    found = re.match(r"Optimal - objective value (\S+)", answer.read_text(errors="replace"))
    return float(found[1]) if found and "###" not in log else None


SOLVERS = {"HiGHS": highs, "SCIP": scip, "glpsol": glpsol, "CBC": cbc}
