"""The MPS and .dec exports, as real solvers read them."""

import io
import re
from pathlib import Path

import highspy
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from gnviz.exports import dec
from gnviz.inputs.samples import catalogue
from tests import awkward, corpus
from tests.exports.solvers import in_highs, in_scip, scip
from tests.formats import writers


def check_permuted(model, path):
    lp = in_highs(path).getLp()
    places = [
        {name: k for k, name in enumerate(names)} for names in (model.row_names, model.column_names)
    ]
    rows, columns = (
        [p[name.replace("_", " ") if name not in p else name] for name in names]
        for p, names in zip(places, (lp.row_names_, lp.col_names_), strict=True)
    )
    assert (len(rows), len(columns)) == model.matrix.shape
    held = lp.a_matrix_
    matrix = sparse.csc_array((held.value_, held.index_, held.start_), model.matrix.shape)
    assert abs(matrix - model.matrix[rows][:, columns]).max() <= 1e-12  # HiGHS drops smaller ones
    for theirs, ours in [
        (lp.row_lower_, model.row_lower[rows]),
        (lp.row_upper_, model.row_upper[rows]),
        (lp.col_lower_, model.column_lower[columns]),
        (lp.col_upper_, model.column_upper[columns]),
        (lp.col_cost_, model.objective[columns]),
        (lp.offset_, model.objective_offset),
    ]:
        np.testing.assert_allclose(theirs, ours, rtol=1e-15)
    np.testing.assert_array_equal([int(k) for k in lp.integrality_] or 0, model.integer[columns])
    assert (lp.sense_ == highspy.ObjSense.kMaximize) == model.maximize
    return rows


@pytest.mark.parametrize(
    "name",
    [
        "netlib/nesm",
        "netlib/e226",
        "netlib/forplan",
        "netlib/boeing1",
        "miplib3/flugpl",
        "miplib3/noswot",
        "miplib3/dsbmip",
    ],
)
def test_highs_reads_the_same_model_permuted(name, tmp_path):
    analysis = gnviz.analyze(corpus.model(f"{name}.mps.gz"))
    gnviz.export(analysis, tmp_path / "out.mps")
    rows = check_permuted(analysis.model, tmp_path / "out.mps")
    assert sorted(rows[: analysis.gn_rows.size]) == analysis.gn_rows.rows.tolist()
    before, after = in_highs(analysis.model.path), in_highs(tmp_path / "out.mps")
    before.run(), after.run()
    assert after.getObjectiveValue() == pytest.approx(before.getObjectiveValue(), rel=1e-7)


@settings(max_examples=40)
@given(seed=st.integers(0, 2**32))
def test_random_models_survive(seed, tmp_path):
    model = gnviz.read(io.BytesIO(writers.cplex(writers.random_program(seed)).encode()))
    gnviz.export(model, tmp_path / "out.mps")
    check_permuted(model, tmp_path / "out.mps")


def test_what_the_reader_left_out_is_said(tmp_path):
    text = b"Minimize\n x + [ x^2 ]/2\nSubject To\n a: x >= 1\nEnd"
    _, notes = gnviz.export(io.BytesIO(text), tmp_path / "out.mps")
    assert notes == ["The MPS file is not the whole model. It lacks: quadratic terms."]
    assert notes[0] in (tmp_path / "out.mps").read_text()


@pytest.mark.parametrize(
    "name", ["awkward", "multicommodity", "transshipment", "workshop", "nesm", "forplan", "sc50a"]
)
def test_scip_accepts_the_decomposition(name, tmp_path, capfd):
    if name == "awkward":
        model = gnviz.read(awkward.csv_in(tmp_path))
    else:
        model = gnviz.sample(name) if name in catalogue() else corpus.netlib(name)
    analysis = gnviz.analyze(model)
    files, notes = gnviz.export(analysis, tmp_path / "out.dec")
    assert [file.name for file in files[1:]] == ["out.renamed.mps"] * bool(notes)
    assert notes or name not in ("awkward", "forplan")
    solver = in_scip(files[1] if notes else model.path, silent=False)
    assert solver.getNConss() == model.matrix.shape[0]
    solver.readProblem(str(files[0]))
    log = "".join(capfd.readouterr())
    assert re.search(rf"Added decomposition <.*> with {analysis.components.count} blocks", log), log
    assert "does not exist" not in log


@pytest.mark.parametrize(
    ("text", "renamed"),
    [
        ("Minimize\n o: x\nSubject To\n c: x + y <= 2\nEnd\n", False),
        ("Minimize\n o: x\nSubject To\n c: 1 <= x + y <= 2\nEnd\n", True),
        ("min: x;\nc: x + y <= 2;\n", True),
    ],
)
def test_an_lp_file_that_scip_cannot_read_gets_a_copy(text, renamed, tmp_path):
    (source := tmp_path / "in.lp").write_text(text)
    files, _ = gnviz.export(source, tmp_path / "out.dec")
    assert len(files) == 1 + renamed
    assert in_scip(files[1] if renamed else source).getNConss() == 1


def test_an_mps_file_with_a_split_column_gets_a_copy_that_scip_solves(tmp_path):
    source = Path(__file__).parent / "cases" / "dec_split_column.mps"
    files, notes = gnviz.export(source, tmp_path / "out.dec")
    assert "out.renamed.mps" in notes[0] and scip(files[1]) == 2


@pytest.mark.parametrize(
    ("labels", "blocks"),
    [([7, -1, 2, 7], 2), ([0, 0, 0, 0], 1), ([3, 2, 1, 0], 4), ([-1, -1, -2, -1], 0)],
)
def test_any_labelling_of_rows_is_a_decomposition(labels, blocks, tmp_path, capfd):
    model = gnviz.analyze(np.eye(4)).model
    (tmp_path / "m.mps").write_bytes(dec.renamed_copy(model))
    (tmp_path / "m.dec").write_bytes(text := dec.dec_file(model, np.array(labels)))
    *written, master = (part.split() for part in re.split(r"BLOCK \d+|MASTERCONSS", text.decode()))
    rows_of = {k: [f"R{r + 1}" for r in range(4) if max(labels[r], -1) == k] for k in range(-1, 8)}
    assert written[1:] == [rows for k, rows in rows_of.items() if rows and k >= 0]
    assert master == rows_of[-1]
    in_scip(tmp_path / "m.mps", silent=False).readProblem(str(tmp_path / "m.dec"))
    assert f"with {blocks} blocks" in "".join(capfd.readouterr())
