"""The whole job without the app. `.ci/versions lowest` runs it on the lowest declared versions."""

import json
import subprocess
import sys
import tomllib
from importlib import metadata

import numpy as np
import pandas as pd
import pytest
from packaging.requirements import Requirement
from packaging.version import Version

import gnviz
from gnviz.cli import main
from gnviz.exports.kinds import KINDS
from gnviz.inputs.samples import catalogue
from gnviz.optimize import highs
from gnviz.ui.requirements import require_streamlit
from gnviz.ui.server.rehearsal import do_everything
from tests import corpus


def command(*arguments):
    done = subprocess.run(
        [sys.executable, "-m", "gnviz", *map(str, arguments), "--json"],
        cwd=corpus.ROOT,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)  # which a library's banner would spoil


def is_network(model, rows):
    return np.diff(model.matrix[rows].tocsc().indptr).max() <= 2


@pytest.fixture(scope="module")
def analysis():
    return gnviz.analyze(gnviz.sample("transshipment"), "exact")


@pytest.mark.parametrize("name", catalogue())
def test_read_and_analyse(name):
    found = gnviz.analyze(gnviz.sample(name))
    assert found.gn_rows.size and is_network(found.model, found.gn_rows.rows)


def test_tables_and_workbooks(tmp_path):
    frame = pd.DataFrame([[1, 2, 0], [0, -1, 4]], ["cap", "need"], ["x", "y", "z"])
    frame.to_excel(tmp_path / "m.xlsx")
    frame.to_csv(tmp_path / "m.csv")
    for source in (frame, tmp_path / "m.xlsx", tmp_path / "m.csv"):
        model = gnviz.analyze(source).model
        assert (model.matrix.toarray() == frame.to_numpy()).all()
        assert (model.row_names, model.column_names) == (["cap", "need"], ["x", "y", "z"])


def test_search_with_compiled_loops():
    model, known = corpus.netlib("25fv47"), corpus.reference()["netlib/25fv47.mps.gz"]
    found = gnviz.gn_rows(model, "search", time_limit=2)
    assert known["gn_rows"]["senju-toyoda"] <= found.size <= known["max_gn_rows"][1]
    assert is_network(model, found.rows)


@pytest.mark.parametrize("largest_in_thread", [highs.LARGEST_IN_THREAD, -1])
def test_prove_and_presolve_with_highs_here_and_in_a_process(largest_in_thread, monkeypatch):
    monkeypatch.setattr(highs, "LARGEST_IN_THREAD", largest_in_thread)
    model = gnviz.sample("power-grid")
    found = gnviz.gn_rows(model, "exact", time_limit=300)
    assert (found.size, found.optimal) == (117, True)
    assert 0 < gnviz.presolve(model).matrix.nnz <= model.matrix.nnz


def test_families_blocks_and_the_rest_that_the_app_rehearses():
    do_everything()
    assert command("families", "sample_models/power-grid.lp")["schema"] == 1


def test_advise_prints_json_alone():
    assert command("advise", "sample_models/power-grid.lp")["schema"] == 1


@pytest.mark.parametrize("kind", KINDS)
def test_export(kind, analysis, tmp_path):
    files, _ = gnviz.export(analysis, tmp_path / f"out.{kind}")
    assert files[0].stat().st_size > 100
    if kind in ("mps", "lp"):
        assert gnviz.read(files[0]).matrix.nnz == analysis.model.matrix.nnz


@pytest.mark.parametrize("colour", ["region", "sign", "family"])
def test_figure(colour, analysis):
    assert json.loads(analysis.figure(colour=colour).to_json())["data"]


def test_the_app_asks_for_the_streamlit_that_it_needs(monkeypatch, capsys):
    project = tomllib.loads((corpus.ROOT / "pyproject.toml").read_text())["project"]
    wanted = project["optional-dependencies"]["app"][-1]
    if Version(metadata.version("streamlit")) in Requirement(wanted).specifier:
        require_streamlit()
        monkeypatch.setattr(metadata, "version", lambda _: "1.9.2")
    with pytest.raises(gnviz.InputError, match=rf'(?s)has 1\.\d+.*install "{wanted}".*html'):
        gnviz.show(np.eye(2), browser=False, block=False)
    assert main(["--no-browser"]) and wanted in "".join(capsys.readouterr().err.split())
