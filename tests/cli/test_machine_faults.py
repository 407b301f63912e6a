"""A full or closed stream, and too little memory, end in a sentence."""

import json
import resource
import subprocess
import sys

import pytest

from gnviz.cli import main, terminal
from tests.corpus import ROOT

DIET = "sample_models/diet.lp"


def shell(words, **options):
    command = f"{sys.executable} -m gnviz {words}"
    return subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, text=True, **options)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (f"analyze {DIET} > /dev/full", "the output could not be written: No space left on device"),
        (f"trace {DIET} --json > /dev/full", "the output could not be written: No space left"),
        (f"analyze {DIET} >&-", "standard output is closed"),
    ],
)
def test_output_that_cannot_be_written(words, message):
    run = shell(words)
    assert run.returncode == 2 and run.stderr.count("\n") == 1 and message in run.stderr


def test_a_file_is_written_with_both_streams_closed(tmp_path):
    assert shell(f"export {DIET} -o {tmp_path}/roles.csv >&- 2>&-").returncode == 0
    assert "network row" in (tmp_path / "roles.csv").read_text()


@pytest.mark.parametrize("megabytes", [60, 200, 700])
def test_too_little_memory_is_called_that(megabytes, tmp_path):
    header = "%%MatrixMarket matrix coordinate real general"
    (tmp_path / "a.mtx").write_text(f"{header}\n19000000 19000000 1\n1 1 1\n")

    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20,) * 2)

    run = shell(f"analyze {tmp_path}/a.mtx", preexec_fn=limit)
    assert "memory" in run.stderr.lower() and "Traceback" not in run.stderr and run.returncode


@pytest.mark.parametrize("command", ["analyze", "advise", "families", "decompose", "race", "trace"])
def test_what_a_library_prints_stays_out_of_the_json(command, monkeypatch, capsys):
    read = terminal.read
    monkeypatch.setattr(terminal, "read", lambda *a, **k: print("A banner") or read(*a, **k))
    assert main([command, str(ROOT / "sample_models/workshop.lp"), "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["schema"] == 1 and "A banner" in err
