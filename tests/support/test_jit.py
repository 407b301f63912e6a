"""Loops give one result however they run, and whatever has become of the cache."""

import os
import re
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import psutil
import pytest

import gnviz
from gnviz.analysis.problem import Problem
from gnviz.figures.frames import Sight, frame
from gnviz.optimize import relaxation
from gnviz.optimize.solve import foresee_quick_bounds
from gnviz.support import jit, progress
from gnviz.support.jit.compilers import Compilers, compilers
from gnviz.ui.server.rehearsal import do_everything
from gnviz.views.workspace import still_of
from tests import corpus, processes
from tests.support import loops


@pytest.fixture
def cold(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(loops.add_rounds, "_builds", {})
    return tmp_path


def in_new_process(cache, prelude=""):
    script = f"{prelude}\nfrom tests.support import loops; loops.main()"
    environment = os.environ | {"NUMBA_CACHE_DIR": str(cache)}
    words = [sys.executable, "-c", script]
    run = subprocess.run(words, env=environment, capture_output=True, text=True, cwd=corpus.ROOT)
    assert run.stdout == "30\n" and "Traceback" not in run.stderr, run.stderr
    return "Compiling" in run.stderr


def test_a_loop_is_interpreted_while_nothing_is_compiled(cold, monkeypatch):
    asked, stages, totals = [], [], np.zeros(50_000, dtype=np.int64)
    monkeypatch.setattr(compilers, "ask", lambda build, urgent: asked.append(build))
    with progress.listening(stages.append):
        assert loops.add_rounds(totals[:1000], 1) == 1 and not asked
        assert loops.add_rounds(totals, 2) == 3 and len(asked) == 1
    assert not stages


def test_a_loop_that_the_compiler_overtakes_starts_again_from_its_arrays(cold):
    totals = np.arange(50_000)
    assert loops.add_rounds(totals, 50_000) == 50_000  # minutes, interpreted
    assert np.array_equal(totals, np.arange(50_000) + 50_000)


def test_the_foreseen_loops_are_those_that_a_quick_bound_calls_and_come_first(cold, monkeypatch):
    queue = Compilers()
    monkeypatch.setattr(queue, "hire", lambda spare: None)
    monkeypatch.setattr(jit.loops, "compilers", queue)
    for sweep in (relaxation._sweep_columns, relaxation._sweep_rows):
        monkeypatch.setattr(sweep, "_builds", {})
    foresee_quick_bounds()
    problem = Problem(gnviz.sample("crew-cover"))
    assert queue.foreseen <= set(jit.calls_of(lambda: problem.relaxed_gn_rows))
    (later,) = jit.calls_of(lambda: loops.add_rounds(np.zeros(3), 1))
    queue.ask(later, urgent=True)
    first, second, third = (queue._next(set()) for _ in range(3))
    assert {first, second} == queue.foreseen and third is later


def test_a_wait_counts_what_is_ready_and_no_time_limit_counts_it(cold):
    stages = []
    with progress.listening(stages.append), jit.compiling():
        assert loops.add_rounds(np.zeros(3), 2) == 2
    assert stages[0] == jit.COMPILING and " ready, " in stages[1]
    with jit.waiting.off_the_clock():
        before = jit.clock()
        threading.Event().wait(0.2)
        assert jit.clock() < before + 0.1


def test_a_damaged_cache_is_mended_and_a_full_one_is_done_without(tmp_path):
    assert in_new_process(tmp_path) and not in_new_process(tmp_path)
    (file,) = tmp_path.iterdir()
    sound = file.read_bytes()
    file.write_bytes(sound[:900] + bytes(50) + sound[950:])
    assert in_new_process(tmp_path) and not in_new_process(tmp_path)
    file.write_bytes(b"")
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    assert in_new_process(tmp_path, full) and list(tmp_path.iterdir()) == [file]


def test_where_no_process_can_start_and_no_folder_be_made(tmp_path):
    (tmp_path / "file").touch()
    assert in_new_process(tmp_path / "file/cache", "import sys; sys.executable = ''")


def test_no_compiler_outlives_a_killed_gnviz(tmp_path):
    words = [sys.executable, "-m", "gnviz", "analyze", "--method=search"]
    words.append(corpus.ROOT / "sample_models/crew-cover.lp")
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    with subprocess.Popen(words, env=environment, stderr=subprocess.DEVNULL) as process:
        children = processes.eventually(psutil.Process(process.pid).children)
        process.kill()
    assert children and processes.eventually(lambda: not any(map(processes.running, children)))


def test_the_rehearsal_calls_every_loop_as_real_work_does():
    rehearsed = jit.calls_of(do_everything)
    every = {
        (str(file), name)
        for file in Path(gnviz.__file__).parent.rglob("*.py")
        for name in re.findall(r"@(?:jit\.)?loop\ndef (\w+)", file.read_text())
    }
    assert every == {(b.function.__code__.co_filename, b.function.__name__) for b in rehearsed}

    def real_work():
        for model in (corpus.netlib("kb2"), gnviz.presolve(corpus.netlib("blend"))):
            gnviz.advise(model)
            for weights in (None, "flow"):
                found = gnviz.analyze(model, "exact", time_limit=0.2, weights=weights, force_in=0)
                scene = still_of(found, order="families", colour="sign", step="best")
                frame(scene, Sight(*scene.whole, 30, 30))

    assert [build.name for build in jit.calls_of(real_work) if build not in rehearsed] == []
