"""Random models read back equal, and damaged files never crash a reader."""

import io
import re
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gnviz
from gnviz.support import jit
from tests.corpus import ROOT
from tests.formats import writers

seeds = st.integers(0, 2**32)


@pytest.mark.parametrize("write", writers.TEXTS)
@given(
    seed=seeds,
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    pack=st.sampled_from(writers.PACKERS),
    compiled=st.booleans(),
)
def test_a_model_reads_back_equal(write, seed, encoding, line_end, pack, compiled):
    program = writers.random_program(seed)
    with jit.compiling(compiled):
        model = gnviz.read(
            io.BytesIO(pack(write(program).replace("\n", line_end).encode(encoding)))
        )
    assert model.matrix.toarray().tolist() == program.a.tolist()
    if write is not writers.matrix_market:
        assert (model.row_names, model.column_names) == (program.rows, program.columns)
    if write in writers.WHOLE_MODELS:
        assert list(zip(model.row_lower, model.row_upper, strict=True)) == program.row_bounds
        assert list(zip(model.column_lower, model.column_upper, strict=True)) == program.bounds
        assert (model.objective.tolist(), model.maximize) == (program.cost, program.maximize)
        assert model.integer.tolist() == program.integer


@given(seeds)
def test_a_workbook_reads_back_equal(seed):
    program = writers.random_program(seed)
    model = gnviz.read(io.BytesIO(writers.workbook(program)))
    np.testing.assert_allclose(
        model.matrix.toarray(), program.a, rtol=1e-15
    )  # xlsx keeps 16 digits
    assert (model.row_names, model.column_names) == (program.rows, program.columns)


@settings(max_examples=40)
@given(seeds)
def test_a_solver_workbook_reads_back_equal(seed):
    program = writers.random_program(seed)
    model = gnviz.read(io.BytesIO(writers.solver(program)))
    for ours, theirs in [
        (model.matrix.toarray(), program.a),
        (model.objective, program.cost),
        (np.transpose([model.row_lower, model.row_upper]), program.row_bounds),
        (np.transpose([model.column_lower, model.column_upper]), program.bounds),
    ]:
        np.testing.assert_allclose(ours, theirs, rtol=1e-14)
    assert (model.row_names, model.column_names) == (program.rows, program.columns)
    assert (model.integer.tolist(), model.maximize) == (program.integer, program.maximize)
    assert not model.warnings


@pytest.mark.parametrize("compiled", [False, True])
def test_every_number_equals_pythons_float(compiled):
    random = np.random.default_rng(0)
    values = random.uniform(1, 10, 20_000) * 10.0 ** random.integers(-320, 300, 20_000)
    texts = [
        f"{value:.{digits}e}"
        for value, digits in zip(values, random.integers(0, 35, 20_000), strict=True)
    ]
    texts += [
        f"{value:.{digits}f}" for digits in range(1, 25) for value in random.uniform(1, 1e6, 200)
    ]
    texts += [
        "9007199254740993",
        "9007199254740992.5",
        "1e23",
        "8.41e21",
        "2.2250738585072011e-308",
    ]
    texts += [".5", "5.", "+1E+2", "0." + "0" * 40 + "1", "1" + "0" * 40, "1.7976931348623157e308"]
    columns = "".join(f" x{k} r {text}\n" for k, text in enumerate(texts))
    with jit.compiling(compiled):
        model = gnviz.read(io.BytesIO(f"NAME\nROWS\n N c\n L r\nCOLUMNS\n{columns}ENDATA".encode()))
    assert model.matrix.data.tolist() == list(map(float, texts))


def test_damaged_files_give_a_model_or_a_read_error():
    """In a process of its own, since bounds checks are a setting of the whole process."""
    command = [sys.executable, "-m", "tests.formats.fuzz", "5000"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert all(int(count) > 500 for count in re.findall(r"\d+", run.stdout)), run.stdout
