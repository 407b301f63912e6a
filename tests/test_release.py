"""A program written against release a1e93b5, using all that its reference lists.

Nothing here may be changed to make it pass: add to it when a release adds to the interface.
"""

import csv
import io
import json
import urllib.request

import pytest

import gnviz
from gnviz.cli import main
from tests.corpus import ROOT

GRID = str(ROOT / "sample_models" / "power-grid.lp")
WORKSHOP = str(ROOT / "sample_models" / "workshop.lp")
STRUCTURES = {"simple-bounds", "gub", "network", "scaled-network", "gt", "gn-rows", "gnrc"}
ANALYZE_KEYS = {
    "model": "name rows columns nonzeros warnings",
    "gn_columns": "size",
    "gn_rows": "size rows added_back upper_bound optimal",
    "components": "count largest smallest null_columns singleton_columns",
    "gnrc": "size rows columns upper_bound optimal trajectory",
    "bounds": "ubr dobson ubrc lp_gn_rows lp_gnrc",
    "quick_bounds": "gn_rows gnrc",
    "forced": "in out",
}
STEP_KEYS = "action rows dropped_columns loads penalties chosen_rows chosen_column why"


def has(thing, names):
    return all(hasattr(thing, name) for name in names.split())


def printed(capsys, *arguments):
    assert main(list(arguments)) == 0
    return capsys.readouterr().out


def test_reading():
    model = gnviz.read(GRID, limits=gnviz.Limits())
    assert isinstance(model, gnviz.Model) and model.matrix.format == "csr"
    assert repr(model) == "<Model 'power-grid': 243 rows × 321 columns, 836 nonzeros>"
    assert has(model, "row_names column_names row_lower row_upper column_lower column_upper")
    assert has(model, "objective objective_offset integer maximize name warnings left_out")
    assert (str(model.path), model.format) == (GRID, "cplex lp")
    assert gnviz.read(io.BytesIO(model.path.read_bytes())).row_names == model.row_names
    with pytest.raises(gnviz.ReadError) as refusal:
        gnviz.read(io.BytesIO(b"NAME\nROWS\n X a\nCOLUMNS\nENDATA\n"))
    assert refusal.value.line == 3 and has(refusal.value, "file text cause remedy")
    assert issubclass(gnviz.ReadError, gnviz.InputError) and issubclass(
        gnviz.InputError, ValueError
    )


def test_the_samples_are_unchanged():
    sizes = {
        "power-grid": 117,
        "workshop": 5,
        "transshipment": 65,
        "cash-flow": 48,
        "multicommodity": 90,
        "diet": 2,
        "crew-cover": 26,
    }
    assert {name: gnviz.gn_rows(gnviz.sample(name)).size for name in sizes} == sizes


def test_networks():
    crew = gnviz.sample("crew-cover")
    quick = gnviz.gn_rows(crew)
    assert isinstance(quick, gnviz.RowSet) and has(quick, "rows added_back")
    assert (quick.size, quick.upper_bound, quick.optimal) == (26, 28, False)
    best = gnviz.gn_rows(crew, "exact", time_limit=120, seed=1, force_in=(), force_out=())
    assert (best.size, best.optimal) == (27, True)
    assert gnviz.gn_rows(GRID, force_out="capacity").size == 99
    assert {0, 1} <= set(gnviz.gn_rows(GRID, force_in=[0, 1], force_out="line*").rows)
    part = gnviz.gn_submatrix(
        GRID, method="search", time_limit=5, seed=0, force_in=[], force_out=[]
    )
    assert isinstance(part, gnviz.Submatrix) and len(part.rows) + len(part.columns) == part.size
    assert (part.size, part.upper_bound, part.optimal) == (529, 529, True)


def test_an_analysis():
    found = gnviz.analyze(GRID, "dobson", time_limit=60, seed=0, lp_bounds=True, force_in=())
    assert isinstance(found, gnviz.Analysis)
    assert (found.gn_rows.size, found.gnrc.size, found.components.count) == (117, 529, 27)
    assert len(found.gn_columns) == 167 and found.trajectory.points[-1].tolist() == [243, 167]
    assert (found.bounds.ubr, found.bounds.ubrc, found.bounds.lp_gnrc) == (118, 529, 529)
    assert [one.size for one in found.heuristics.values()] == [105, 105, 117, 117]
    assert "117" in found.summary() and "<img" in found._repr_html_()
    assert found.figure().to_dict()["data"]
    assert json.loads(json.dumps(found.to_dict()))["schema"] == 1


def test_advice():
    advice = gnviz.advise(GRID, time_limit=60)
    assert isinstance(advice, gnviz.Advice) and set(advice.strategies) == STRUCTURES
    assert advice.least_kernel.kernel <= advice.strategies["gn-rows"].kernel
    assert advice.basis.status == "optimal" and advice.summary() and advice.to_dict()["schema"] == 1
    assert advice.recommendation.strategy in {*STRUCTURES, "none"}
    assert gnviz.advise(GRID, time_limit=0).to_dict()["strategies"]["gub"]["kernel"] is None


@pytest.mark.parametrize("kind", ["png", "svg", "pdf", "html", "csv", "json", "mps", "dec"])
def test_exports(kind, tmp_path, capsys):
    files, notes = written = gnviz.export(GRID, tmp_path / f"a.{kind}", "greedy", time_limit=1)
    assert (written.files, written.notes) == (files, notes) and files[0].stat().st_size
    assert gnviz.export(gnviz.analyze(WORKSHOP), str(tmp_path / f"b.{kind}")).files[0].exists()
    flags = ["--method", "toyoda", "--time-limit", "1", "--seed", "2", "--force-out", "saw"]
    assert "Wrote" in printed(capsys, "export", WORKSHOP, "-o", str(tmp_path / f"c.{kind}"), *flags)


def test_the_role_exports(tmp_path):
    gnviz.export(WORKSHOP, tmp_path / "roles.csv")
    gnviz.export(WORKSHOP, tmp_path / "roles.json")
    lines = list(csv.reader((tmp_path / "roles.csv").read_text().splitlines()))
    assert lines[0] == ["kind", "index", "name", "role", "component", "position"]
    assert lines[2] == ["row", "1", "saw", "side row", "", "5"]
    roles = json.loads((tmp_path / "roles.json").read_text())
    assert {"schema", "model", "method", "forced", "rows", "columns"} <= set(roles)
    saw = {"index": 1, "name": "saw", "role": "side row", "component": None, "position": 5}
    assert saw.items() <= roles["rows"][1].items()


def test_a_trace(capsys):
    replay = gnviz.trace(gnviz.sample("workshop"), algorithm="senju-toyoda")
    first = replay.steps[0]
    assert (first.action, first.chosen_rows, first.penalties) == ("delete", [1], [2, 3, 0, 2, 1, 1])
    assert replay.result == 5 and has(first, STEP_KEYS)
    data = json.loads(printed(capsys, "trace", WORKSHOP, "--algorithm", "ubrc", "--json"))
    assert data["schema"] == 1 and set(STEP_KEYS.split()) <= set(data["steps"][0])


def test_the_json_of_analyze(capsys, monkeypatch):
    monkeypatch.setenv("GNVIZ_MAX_DIMENSION", "100000000")  # so that the flag's effect is undone
    flags = ["--lp-bounds", "--force-in", "balance*", "--max-dimension", "100000000"]
    data = json.loads(printed(capsys, "analyze", GRID, "--json", *flags))
    assert (data["schema"], data["method"]) == (1, "senju-toyoda") and data["forced"]["in"]
    for key, inner in ANALYZE_KEYS.items():
        assert set(inner.split()) <= set(data[key])
    assert "117 of 243" in printed(capsys, "analyze", GRID)


def test_the_json_of_advise(capsys):
    data = json.loads(printed(capsys, "advise", GRID, "--time-limit", "60", "--json"))
    assert (data["schema"], data["model"]["rows"], data["basis"]["status"]) == (1, 243, "optimal")
    assert data["basis"]["binding_rows"] > 0 and data["recommendation"]["reasons"]
    for strategy in [*data["strategies"].values(), data["strategies"]["gnrc"]["least_kernel"]]:
        assert {"rows", "side_columns", "components", "kernel"} <= set(strategy)
    assert all("row_scales" in data["strategies"][key] for key in ("network", "scaled-network"))


def test_a_survey(tmp_path, capsys, own_cache):
    table = tmp_path / "survey.csv"
    printed(capsys, "survey", WORKSHOP, GRID, "--jobs", "1", "--time-limit", "1", "-o", str(table))
    assert len(table.read_text().splitlines()) == 3


def test_show():
    explorer = gnviz.show(WORKSHOP, port=None, browser=False, block=False)
    try:
        with urllib.request.urlopen(explorer.url, timeout=60) as answer:
            assert answer.status == 200
    finally:
        explorer.stop()


def test_bad_input_ends_with_status_2():
    assert main(["analyze", GRID, "--force-in", "nothing"]) == 2
