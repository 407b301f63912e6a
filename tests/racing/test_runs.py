import dataclasses
import io
import json
import subprocess
import sys
import threading

import numpy as np
import psutil
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, sparse

import gnviz
from gnviz.api.racing import Race
from gnviz.cli import main
from gnviz.models.model import build_model
from gnviz.racing import network_start, running
from gnviz.racing.methods import STEPS, TITLES
from gnviz.racing.network_first import prepared
from gnviz.racing.solver import Stopwatch
from gnviz.support import progress
from tests import corpus
from tests.racing.unruly import unruly

GRID = corpus.ROOT / "sample_models" / "power-grid.lp"


def lp(text):
    return gnviz.read(io.BytesIO(text.encode()))


@st.composite
def programs(draw):
    """With free, boxed and fixed columns and ranged rows. All are feasible; some are unbounded."""
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    m, n = draw(st.integers(1, 14)), draw(st.integers(1, 16))
    matrix = rng.integers(-3, 4, (m, n)) * (rng.random((m, n)) < draw(st.sampled_from([0.2, 0.6])))
    point = rng.integers(-3, 4, n)

    def slack(size):
        return rng.choice([0, 2, 5, np.inf], size)

    return build_model(
        sparse.csr_array(matrix),
        row_lower=matrix @ point - slack(m),
        row_upper=matrix @ point + slack(m),
        column_lower=point - slack(n),
        column_upper=point + slack(n),
        objective=rng.integers(-4, 5, n),
        objective_offset=2.5,
        maximize=draw(st.booleans()),
    )


def optimum(model):
    sign = -1 if model.maximize else 1
    found = optimize.milp(
        sign * model.objective,
        constraints=(model.matrix, model.row_lower, model.row_upper),
        bounds=(model.column_lower, model.column_upper),
    )
    return sign * found.fun + model.objective_offset if found.success else None


def reached(highs):
    optimal = highs.getModelStatus().name == "kOptimal"
    return pytest.approx(highs.getObjectiveValue(), abs=1e-6) if optimal else None


@settings(max_examples=50)
@given(programs())
def test_network_first_ends_on_an_optimal_basis_of_the_whole_model(model):
    highs = gnviz.to_highs(model)
    prepared(False, str)(highs, Stopwatch(60))
    assert optimum(model) == reached(highs)
    assert highs.getBasis().valid or optimum(model) is None


@settings(max_examples=50)
@given(programs(), st.sampled_from([1, 6, 2000]))
def test_the_network_basis_is_a_basis_to_go_on_from(model, batch):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(network_start, "_BATCH", batch)
        basis = gnviz.network_basis(model)
    statuses = [status.name for status in (*basis.row_status, *basis.col_status)]
    assert statuses.count("kBasic") == model.matrix.shape[0]
    highs = gnviz.to_highs(model)
    assert highs.setBasis(basis).name == "kOk"
    highs.run()
    assert optimum(model) == reached(highs)


def test_without_side_rows_the_network_basis_is_optimal():
    whole = gnviz.sample("multicommodity")
    rows = gnviz.gn_rows(whole, weights="flow").rows
    parts = {name: getattr(whole, name)[rows] for name in ("matrix", "row_lower", "row_upper")}
    model = dataclasses.replace(whole, **parts, row_names=[whole.row_names[row] for row in rows])
    highs = gnviz.to_highs(model)
    highs.setBasis(gnviz.network_basis(model))
    highs.run()
    assert highs.getInfo().simplex_iteration_count == 0 and optimum(model) == reached(highs)


@pytest.fixture(scope="module")
def raced():
    stages = []
    with progress.listening(stages.append):
        return gnviz.race(GRID), stages


def test_all_reach_the_optimum_and_every_step_counts(raced):
    race, stages = raced
    data = json.loads(json.dumps(race.to_dict(), allow_nan=False))
    assert list(data["runs"]) == ["default", "dual-simplex", "interior-point", "network-first"]
    for run in data["runs"].values():
        assert run["status"] == "optimal" and run["iterations"] > 0 and len(run["times"]) == 5
        assert run["objective"] == pytest.approx(optimum(race.model))
        assert run["seconds"] == np.median(run["times"]) == sum(run["steps"].values())
    assert tuple(data["runs"]["network-first"]["steps"]) == STEPS
    assert {"Interior point (run 3 of 4)", "Network first (repeat 4)"} <= set(stages)


@pytest.mark.parametrize("method", TITLES)
def test_the_lines_of_python_repeat_the_run(raced, method, capsys):
    race, names = raced[0], {}
    exec(race.code(method), names)
    assert float(capsys.readouterr().out) == pytest.approx(race.runs[method].objective)
    info = names["highs"].getInfo()
    assert (info.ipm_iteration_count > 0) == (method == "interior-point")
    if method in ("default", "dual-simplex"):
        assert info.simplex_iteration_count == race.runs[method].iterations


@settings(max_examples=50)
@given(programs())
def test_the_lines_for_network_first_on_any_model(model):
    if (best := optimum(model)) is not None:
        printed = []
        exec(
            Race(model, np.inf, {}).code("network-first"), {"model": model, "print": printed.append}
        )
        assert printed == [pytest.approx(best, abs=1e-6)]


def test_the_command_prints_a_program(capsys, tmp_path):
    (file := tmp_path / "it's odd.lp").write_text(
        "max\n x + y\nst\n a: 2 x + 2 y <= 3\nbin\n x y\nend"
    )
    assert main(["race", str(file)]) == 0
    printed = capsys.readouterr().out
    assert "Keep what you have" in printed and "objective 1.5, of the LP relaxation" in printed
    program = printed[printed.index("# HiGHS's default") :]
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "1.5\n"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("min\n x\nst\n a: x + y <= 1\n b: x + y >= 2\nend", "infeasible"),
        ("max\n x\nst\n a: x - y <= 1\nend", "unbounded"),
        ("min\n x\nst\n a: 1e-10 x >= 1\nend", "tiny coefficient"),
        ("min\n x\nst\n a: 1e15 x >= 1\nend", "huge coefficient"),
        ("min\n -x + [ 2 x ^ 2 ] / 2\nst\n a: x - y <= 1\nend", "left out: "),
        (None, "bare matrix"),
    ],
)
def test_no_optimum_no_winner(text, status):
    race = gnviz.race(lp(text) if text else np.eye(2))
    assert race.winner is None and race.verdict.startswith("There is nothing to race")
    assert all(run.status.startswith(status) for run in race.runs.values())


@pytest.mark.parametrize("convert", [gnviz.to_highs, gnviz.network_basis])
@pytest.mark.parametrize(("entry", "lower"), [(1e15, 0), (1, np.inf)])
def test_a_model_that_highs_refuses(convert, entry, lower):
    with pytest.raises(gnviz.InputError, match="HiGHS takes no"):
        convert(build_model(sparse.csr_array([[entry, 1.0]]), row_lower=lower))


def test_no_time():
    race = gnviz.race(GRID, time_limit=0)
    assert race.winner is None and {run.status for run in race.runs.values()} == {"time limit"}
    with pytest.raises(gnviz.InputError, match="time limit"):
        gnviz.race(GRID, time_limit=-1)


def test_a_stop_keeps_the_finished_runs_and_ends_the_process():
    stop, before = threading.Event(), set(psutil.Process().children())
    with progress.listening(lambda stage: "run 3" in stage and stop.set()):
        race = Race.held(gnviz.read(GRID), 60, stop)
    assert [run.status for run in race.runs.values()] == ["optimal"] * 2 + ["stopped"] * 2
    assert race.winner == "default" and "stopped" in race.verdict
    assert not psutil.wait_procs(set(psutil.Process().children()) - before, timeout=60)[1]


def test_a_run_that_hangs_or_crashes_does_not_end_the_race(monkeypatch):
    monkeypatch.setattr(running, "run_all", unruly)
    race = gnviz.race(GRID, time_limit=0.01)
    statuses = [run.status for run in race.runs.values()]
    assert statuses == ["time limit", "optimal", "solver error", "optimal"]
    assert (race.winner, race.runs["default"].seconds) == ("network-first", 0.25)
