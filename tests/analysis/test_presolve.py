"""gnviz.presolve"""

import threading
from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, sparse

import gnviz
from gnviz.analysis import presolving
from gnviz.analysis.presolving import PresolveStopped, run_presolve
from gnviz.models.model import build_model
from gnviz.optimize import presolve_worker, worker
from gnviz.support import progress
from tests import corpus


@pytest.fixture
def in_thread(monkeypatch):
    """Spares the start of a process for each of many small models."""
    run = worker.run
    monkeypatch.setattr(worker, "run", lambda *task, **more: run(*task, **more, in_thread=True))


def typed(tmp_path, rows, objective="x + y"):
    (tmp_path / "m.lp").write_text(f"Minimize\n{objective}\nSubject To\n{rows}\nEnd\n")
    return gnviz.read(tmp_path / "m.lp")


def optimum(model):
    if model.matrix.shape[1] == 0:
        return model.objective_offset
    sign = -1 if model.maximize else 1
    solved = optimize.milp(
        sign * model.objective,
        constraints=(model.matrix, model.row_lower, model.row_upper),
        bounds=(model.column_lower, model.column_upper),
        integrality=model.integer,
        options={"presolve": False, "mip_rel_gap": 0},
    )
    return sign * solved.fun + model.objective_offset


def feasible_model(seed):
    """Built around a known point."""
    random = np.random.default_rng(seed)
    m, n = random.integers(3, 9, 2)
    a = (random.random((m, n)) < 0.5) * random.integers(-9, 10, (m, n))
    x, slack = random.integers(-5, 6, n), random.choice([0, 1, np.inf], (2, m))
    return build_model(
        sparse.csr_array(a),
        row_lower=a @ x - slack[0],
        row_upper=a @ x + slack[1],
        column_lower=x - random.integers(0, 4, n),
        column_upper=x + random.integers(0, 4, n),
        objective=random.integers(-5, 6, n),
        objective_offset=3,
        integer=random.random(n) < 0.5,
        maximize=seed % 2,
    )


def test_the_optimum_the_names_and_integrality_survive(in_thread):
    shapes = []
    for seed in range(150):
        smaller = gnviz.presolve(model := feasible_model(seed))
        removal = smaller.removal
        assert optimum(smaller) == pytest.approx(optimum(model), abs=1e-4), seed
        assert list(smaller.column_names) == [model.column_names[j] for j in removal.kept_columns]
        rows = [name for name in smaller.row_names if not name.startswith("presolve_row_")]
        assert rows == [model.row_names[i] for i in removal.kept_rows]
        assert len(set(smaller.row_names)) == len(rows) + removal.added[0]
        shapes.append((removal.emptied, smaller.integer.any()))
    assert {(True, False), (False, True)} <= set(shapes)


def test_a_row_that_presolve_makes_gets_a_name_of_its_own():
    model = build_model(sparse.eye_array(2), row_names=["presolve_row_1", "b"])
    left = presolving._as_program(model)._replace(rows=presolve_worker._origins(["0", ""], 2))
    smaller = presolving._as_model(model, left, [])
    assert list(smaller.row_names) == ["presolve_row_1", "presolve_row_2"]
    assert smaller.removal.removed_rows.tolist() == [1]
    assert "and added 1 row;" in smaller.removal.in_words()


def test_stocfor2_loses_most_of_its_network():
    model, heard = corpus.netlib("stocfor2"), []
    with progress.listening(heard.append):
        smaller = gnviz.presolve(model)
    before, after = (gnviz.gn_rows(m).size / m.matrix.shape[0] for m in (model, smaller))
    assert before > 0.5 > 0.3 > after and heard[0].startswith("Presolving")
    analysis = gnviz.analyze(smaller)
    assert "Presolve: removed" in analysis.summary()
    assert analysis.to_dict()["model"]["presolve"]["before"]["rows"] == 2157


def test_an_emptied_model_says_so_and_can_be_analysed(tmp_path):
    smaller = gnviz.presolve(typed(tmp_path, "a: x + y >= 2"))
    assert (smaller.matrix.shape, smaller.objective_offset) == ((0, 0), 2)
    assert repr(smaller.removal) == "<Presolve removed everything: 1 row and 2 columns>"
    assert "nothing is left" in smaller.warnings[-1]
    assert gnviz.analyze(smaller, weights="flow").gn_rows.size == 0


def test_infeasible_and_unbounded_models_say_so(tmp_path):
    with pytest.raises(gnviz.InputError, match=r"finds the model infeasible$"):
        gnviz.presolve(typed(tmp_path, "a: x + y >= 2\nb: x + y <= 1"))
    with pytest.raises(gnviz.InputError, match="finds the model unbounded"):
        gnviz.presolve(typed(tmp_path, "a: x - y >= 2", objective="- x"))


def test_a_verdict_on_another_model_is_not_passed_on(in_thread, tmp_path):
    assert gnviz.presolve(typed(tmp_path, "a: 1e-10 x >= 1")).objective_offset == pytest.approx(
        1e10
    )
    with pytest.raises(gnviz.InputError, match=r"cannot be presolved.*1 coefficient"):
        gnviz.presolve(typed(tmp_path, "a: 1e-14 x >= 1"))
    linear_part = replace(typed(tmp_path, "a: x + y <= -1"), left_out=("quadratic terms",))
    with pytest.raises(gnviz.InputError, match=r"cannot be presolved.*quadratic terms"):
        gnviz.presolve(linear_part)


def test_a_false_verdict_is_caught_by_a_solve_without_presolve(in_thread, monkeypatch):
    import highspy

    wrong = highspy.HighsPresolveStatus.kInfeasible
    monkeypatch.setattr(highspy.Highs, "getModelPresolveStatus", lambda self: wrong)
    monkeypatch.setattr(presolving, "_SECOND_OPINION_SECONDS", 100)
    with pytest.raises(gnviz.InputError, match="shows that to be wrong"):
        gnviz.presolve(feasible_model(0))


def test_it_can_be_stopped_while_it_runs():
    model, stop, stages = gnviz.sample("power-grid"), threading.Event(), []

    def listen(stage):
        stages.append(stage)
        threading.Timer(0.01, stop.set).start()

    with progress.listening(listen), pytest.raises(PresolveStopped):
        run_presolve(model, stop)
    assert stages == ["Presolving"]
