"""The HiGHS process: it ends with gnviz, its death is named, and what it prints goes nowhere."""

import json
import os
import signal
import subprocess
import sys
import time

import numpy as np
import psutil
import pytest

import gnviz
from gnviz.cli import main
from gnviz.inputs.samples import catalogue
from gnviz.optimize import highs, highs_worker, path_worker, worker
from tests import plain
from tests.optimize import tasks

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")

# As in the server, the work is in a thread that is still busy when the main one is interrupted.
BUSY_PARENT = """
import signal, threading, time
from gnviz.optimize import worker
from tests.optimize import tasks

def work():
    for _, pid in worker.run(tasks.{task}, give_up=bool):
        print(pid, flush=True)

signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_DFL)
threading.Thread(target=work, daemon=True).start()
time.sleep(600)
"""

# Python runs this at every start, the worker's included.
NOISY_LIBRARY = """
import ctypes, os, highspy

class Noisy(highspy.Highs):
    def __init__(self):
        os.write(1, b"a banner\\n")
        ctypes.CDLL(None).puts(b"a buffered banner")
        print("a Python banner", flush=True)
        super().__init__()

highspy.Highs = Noisy
"""


def ends(pid):
    deadline = time.monotonic() + 30
    try:
        while psutil.Process(pid).status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                psutil.Process(pid).kill()
                return False
            time.sleep(0.02)
    except psutil.NoSuchProcess:
        pass
    return True


@posix
@pytest.mark.parametrize(
    ("task", "ending"),
    [("sleep", "SIGINT"), ("sleep", "SIGHUP"), ("sleep", "SIGKILL"), ("hold_the_gil", "SIGKILL")],
)
def test_the_process_ends_with_its_parent(task, ending):
    if task == "hold_the_gil" and sys.platform != "linux":
        pytest.skip("only Linux ends a process on its parent's death")
    command = [sys.executable, "-c", BUSY_PARENT.format(task=task)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as parent:
        pid = int(parent.stdout.readline())
        assert psutil.Process(pid).ppid() == parent.pid
        parent.send_signal(getattr(signal, ending))
    assert ends(pid)


def test_giving_up_ends_the_process():
    heard = []
    for _, pid in worker.run(tasks.sleep, give_up=lambda: bool(heard)):
        heard.append(pid)
    assert ends(heard[0])


@pytest.mark.parametrize("in_thread", [False, True])
def test_an_error_reaches_the_caller(in_thread):
    with pytest.raises(MemoryError, match="no room"):
        list(worker.run(tasks.fail, give_up=bool, in_thread=in_thread))


@pytest.fixture
def killed_highs(monkeypatch):
    monkeypatch.setattr(highs, "LARGEST_IN_THREAD", 0)
    monkeypatch.setattr(highs_worker, "solve", tasks.die)
    monkeypatch.setattr(path_worker, "follow", tasks.die)


@posix
def test_a_killed_process_is_not_blamed_on_the_time_limit(killed_highs, capsys):
    grid = str(catalogue()["power-grid"].path)
    assert main(["analyze", grid, "--lp-bounds", "--time-limit", "500", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["bounds"]["lp_gn_rows"] is None
    assert "killed by signal 9" in err and "memory" in err and "--time-limit" not in err
    main(["advise", grid, "--time-limit", "500"])
    said = " ".join("".join(capsys.readouterr()).split())
    assert "killed by signal 9" in said and "--time-limit" not in said


@posix
def test_exact_keeps_its_set_when_the_process_is_killed(killed_highs):
    a = np.random.default_rng(0).random((100, 300)) < 0.06
    with pytest.warns(RuntimeWarning, match="killed by signal 9"):
        found = gnviz.gn_rows(a, "exact", time_limit=3)
    assert plain.is_network(a, found.rows) and gnviz.gn_rows(a).size <= found.size
    assert not found.optimal


@posix
@pytest.mark.parametrize("in_thread", [True, False])
def test_what_a_library_prints_reaches_neither_the_pipe_nor_the_json(in_thread, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(NOISY_LIBRARY)
    words = ["analyze", str(catalogue()["diet"].path), "--json", "--lp-bounds", "--time-limit=500"]
    script = f"""
from gnviz import cli, optimize
import gnviz.optimize.highs
optimize.highs.LARGEST_IN_THREAD *= {in_thread}
cli.main({words})
"""
    noisy = os.environ | {"PYTHONPATH": str(tmp_path)}
    run = subprocess.run([sys.executable, "-c", script], env=noisy, capture_output=True, text=True)
    assert json.loads(run.stdout)["bounds"]["lp_gn_rows"] == 2
    assert ("a buffered banner" in run.stderr) == in_thread
