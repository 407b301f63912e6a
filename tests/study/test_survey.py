import csv
import shutil
import threading

import pytest

from gnviz.cli import main
from gnviz.inputs.samples import catalogue
from gnviz.study.survey import Survey, find_models
from gnviz.study.tables import survey_tables
from tests import corpus

pytestmark = pytest.mark.usefixtures("own_cache")


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "models"
    (folder / "deeper").mkdir(parents=True)
    shutil.copy(catalogue()["crew-cover"].path, folder)
    shutil.copy(catalogue()["power-grid"].path, folder / "deeper" / "=grid<b>.lp")
    (folder / "broken.mps").write_text("NAME\nROWS\n Q a\nCOLUMNS\nENDATA\n")
    (folder / "notes.pdf").write_text("no model")
    return folder


def finished(models, seconds):
    survey = Survey(models, seconds)
    list(survey.run(threading.Event()))
    return survey.records


def test_the_tables_of_a_folder_with_a_broken_file(folder):
    sizes, heuristics, bounds, gnrc = survey_tables(finished(find_models([folder]), 100))
    assert [row["Model"] for row in sizes.rows] == ["broken", "crew-cover", "=grid<b>"]
    assert sizes.rows[0]["Error"] == "line 3: 'Q' is not a row type"
    crew, grid, average = heuristics.rows
    assert [crew[key] for key in ("Optimum", "S&T", "Greedy")] == ["27", "26", "22"]
    assert (grid["S&T"], average["S&T % opt"]) == ("117:1", f"{(2600 / 27 + 100) / 2:.2f}")
    assert "over all 2 models" in heuristics.note
    assert (bounds.rows[1]["UBR"], gnrc.rows[1]["GNRC"]) == ("118", "529")


def test_an_unproved_optimum_is_neither_shown_nor_averaged():
    models = {name: catalogue()[name].path for name in ("crew-cover", "diet")}
    table = survey_tables(finished(models, 0))[1]
    assert [row["Optimum"] for row in table.rows[:2]] == ["–", "2"]
    assert "the 1 of 2 models" in table.note


def test_a_record_equals_the_reference():
    (record,) = finished(find_models([corpus.path("models/netlib/adlittle.mps.gz")]), 100)
    entry = corpus.reference()["netlib/adlittle.mps.gz"]
    assert (record["gn_rows_optimum"], record["gnrc_optimum"]) == (
        entry["max_gn_rows"][0],
        entry["max_gnrc"][0],
    )
    assert (record["lp_gnrc"], record["dobson"]) == (
        int(entry["lp_gnrc"] + 1e-6),
        entry["gn_rows"]["dobson"],
    )


def test_an_interrupted_survey_goes_on_where_it_stopped(folder):
    models = find_models([folder])
    run = Survey(models, 100, jobs=1).run(threading.Event())
    first = next(run)
    run.close()
    again = Survey(models, 100)
    assert again.records == [first]
    assert len(list(again.run(threading.Event()))) == 2 and len(again.records) == 3
    assert Survey(models, 100).records == []


def test_the_three_outputs_keep_names_as_text(folder, capsys):
    for kind in ("csv", "csv", "md", "html"):  # the second run must not survey the first's file
        assert main(["survey", str(folder), "-o", str(folder / f"out.{kind}")]) == 0
    with (folder / "out.csv").open(newline="") as stream:
        assert [row["model"] for row in csv.DictReader(stream)] == [
            "broken",
            "crew-cover",
            "'=grid<b>",
        ]
    assert "=grid\\<b\\>" in (folder / "out.md").read_text()
    page = (folder / "out.html").read_text()
    assert "=grid&lt;b&gt;" in page and page.count("<img") == 2
    assert "[3/3]" in capsys.readouterr().err
