import gzip
import json
import signal
import socket
import subprocess
import sys

import numpy as np
import pytest

import gnviz
from gnviz.cli import main
from gnviz.inputs.samples import catalogue
from tests import awkward, corpus, plain

GNVIZ = [sys.executable, "-m", "gnviz"]
GRID = str(catalogue()["power-grid"].path)


def test_help_imports_nothing_heavy():
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "gnviz", "--help"],
        capture_output=True,
        text=True,
    )
    assert all(
        command in run.stdout for command in ("analyze", "advise", "export", "survey", "trace")
    )
    assert "gnviz.cli" in run.stderr and "numpy" not in run.stderr and "streamlit" not in run.stderr


def test_json_is_that_of_the_python_functions(capsys):
    for words, result in (
        (
            ["analyze", GRID, "--method", "greedy", "--lp-bounds", "--force-out", "line"],
            gnviz.analyze(GRID, "greedy", lp_bounds=True, force_out="line"),
        ),
        (["advise", GRID], gnviz.advise(GRID)),
        (["trace", GRID, "--algorithm", "ubr"], gnviz.trace(GRID, "ubr")),
    ):
        assert main([*words, "--json"]) == 0
        assert json.loads(capsys.readouterr().out) == result.to_dict()


def test_the_readable_output(capsys, tmp_path):
    main(["analyze", str(corpus.path("models/netlib/nesm.mps.gz"))])
    main(["advise", GRID])
    main(["trace", str(awkward.csv_in(tmp_path))])
    main(["export", GRID, "-o", str(tmp_path / "grid.dec")])
    out, err = capsys.readouterr()
    for phrase in (
        "288 of 662 (44%); proved optimal",
        "3,225 = 342 + 2,883",
        "Keep the general LU",
        "Delete <b>:",
        "grid.renamed.mps",
    ):
        assert phrase in out
    assert "a copy of the model with plain names" in err


def test_standard_input_and_warnings():
    text = b"Minimize\n x + [ x^2 ]/2\nSubject To\n a: x >= 1\nEnd"
    run = subprocess.run(
        [*GNVIZ, "analyze", "-", "--json"], input=gzip.compress(text), capture_output=True
    )
    assert json.loads(run.stdout)["model"]["nonzeros"] == 1 and b"quadratic" in run.stderr


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("analyze absent.mps", "absent.mps: there is no such file"),
        ("absent.mps", "no such file"),
        ("analyse good.csv", "did you mean 'analyze'?"),
        ("analyze bad.mps", "bad.mps, line 3: 'Q' is not a row type\n    Q a\nThe row types are"),
        ("advise page.mps", "web page"),
        ("analyze .", "this is a folder"),
        ("analyze good.csv --time-limit nan", "seconds from 0 up"),
        ("analyze good.csv --force-in nobody", "nobody"),
        ("export good.csv -o out.doc", ".png"),
        ("export good.csv -o good.csv", "is the input"),
        ("export good.csv -o nowhere/out.png", "there is no folder"),
        ("survey nowhere", "no such file or folder"),
        ("survey good.csv -o good.csv", "is the input"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(words, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "good.csv").write_text("1,0\n0,1\n")
    (tmp_path / "bad.mps").write_text("NAME\nROWS\n Q a\nCOLUMNS\nENDATA\n")
    (tmp_path / "page.mps").write_text("<!DOCTYPE html><html>404</html>")
    with pytest.raises(SystemExit, match=r"^2$"):
        sys.exit(main(words.split()))
    out, err = capsys.readouterr()
    assert not out and cause in err


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["--port", str(taken.getsockname()[1]), "--no-browser"]) == 2
    assert "in use" in capsys.readouterr().err


@pytest.mark.parametrize("method", ["search", "exact"])
def test_ctrl_c_prints_the_best_so_far(method, tmp_path):
    a = np.random.default_rng(0).random((400, 1200)) < 0.015
    np.savetxt(tmp_path / "hard.csv", a, "%d", ",")
    words = [
        *GNVIZ,
        "analyze",
        tmp_path / "hard.csv",
        "--method",
        method,
        "--time-limit",
        "9999",
        "--json",
    ]
    with subprocess.Popen(
        words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as process:
        assert any("GN_R: best" in line for line in process.stderr)
        process.send_signal(signal.SIGINT)
        out, err = process.communicate()
    rows = json.loads(out)["gn_rows"]["rows"]
    assert process.returncode == 0 and "best found so far" in err
    assert plain.is_network(a, rows) and len(rows) >= gnviz.gn_rows(a).size
