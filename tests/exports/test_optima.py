"""HiGHS, SCIP, glpsol and CBC reach the original's optimum, or a note names the solver."""

import io
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, sparse

import gnviz
from gnviz.exports import dec, lp, mps
from gnviz.models.model import build_model
from tests import awkward, corpus
from tests.exports.solvers import SOLVERS, cbc

CASES = Path(__file__).parent / "cases"
WORDS = """
st ST. s.t. subject to such that bound Bounds free inf Infinity inflow nan nancy e E e1 E+3 1
1e5 .5 - + * $ $x : a:b <= = \\ x\\y /* end END gen General integers int bin binary semi semis
sos S1 min max Maximize lazy user objective constant empty set range_a RHS ranges MARKER
'MARKER' 'INTORG' NAME N FR obj R1 a[1] a(1) a^2 a|b a/b a"b a;b 北京
"""
NAMES = st.one_of(
    st.sampled_from([*WORDS.split(), *awkward.ROWS, *awkward.COLUMNS, "", " ", "a\nb", "\x7f"]),
    st.text("ab1_", min_size=1, max_size=14),
    st.text(max_size=5),
    st.builds(str.__mul__, st.sampled_from("aé"), st.sampled_from([100, 101, 159, 160, 256, 2000])),
)


def optimum_of(model):
    sign = -1 if model.maximize else 1
    found = optimize.milp(
        sign * model.objective,
        constraints=(model.matrix, model.row_lower, model.row_upper),
        bounds=(model.column_lower, model.column_upper),
        integrality=model.integer,
        options={"presolve": False},
    )
    assert found.success
    return sign * found.fun + model.objective_offset


def check(model, optimum, folder, rows=None, columns=None):
    """Returns the solvers that the notes had to excuse."""
    files = {
        "out.lp": (lp.lp_file(model, rows, columns), []),
        "out.mps": (mps.mps_file(model, rows, columns), mps.notes(model)),
        "copy.mps": (dec.renamed_copy(model, rows, columns), dec.copy_notes(model, "out")[1:]),
    }
    excused = set()
    for name, (content, notes) in files.items():
        (folder / name).write_bytes(content)
        for solver, solve in SOLVERS.items():
            if solve(folder / name) != pytest.approx(optimum, rel=1e-6, abs=1e-5):
                assert solver in ("glpsol", "CBC"), (solver, content)
                faults = "".join(notes).partition("Export the model as .lp")[0]
                assert solver in faults, (solver, content)
                excused.add(solver)
    if model.maximize:
        assert cbc(folder / "out.mps", "max") == pytest.approx(optimum, rel=1e-6, abs=1e-5)
    return excused


@pytest.mark.parametrize(
    ("name", "optimum", "excused"),
    [
        ("constant.lp", 19.5, {"glpsol"}),
        ("maximize.lp", 12, {"glpsol", "CBC"}),
        ("dec_split_column.mps", 2, set()),
    ],
)
def test_the_cases(name, optimum, excused, tmp_path):
    model = gnviz.read(CASES / name)
    assert check(model, optimum, tmp_path) == excused
    assert gnviz.export(model, tmp_path / "all.lp").notes == []
    assert [solve(tmp_path / "all.lp") for solve in SOLVERS.values()] == [optimum] * 4
    notes = " ".join(gnviz.export(model, tmp_path / "some.mps").notes)
    assert {solver for solver in ("glpsol", "CBC") if solver in notes.split("Export")[0]} == excused


def solvable_model(seed, names):
    """Every kind of row and bound, around a feasible point and with costs that keep it bounded."""
    random = np.random.default_rng(seed)
    m, n = random.integers(1, 7, 2)
    matrix = random.choice([0, 0, 0, 1, -1, 2.5, -1 / 3, 40], (m, n))
    integer = random.random(n) < random.choice([0, 0.5])
    point = random.integers(-4, 5, n)

    def around(centre):
        below, above = random.choice([0, 0, 1, 2.5, np.inf, np.inf], (2, len(centre)))
        return centre - below, centre + above

    def prices(lower, upper):
        price = random.integers(-3, 4, len(lower))
        return np.where(np.isfinite(np.where(price > 0, lower, upper)), price, 0)

    rows, columns, maximize = around(matrix @ point), around(point), random.random() < 0.3
    # A row that bounds no integer column could send branch and bound on for ever.
    columns = tuple(np.where(integer, np.clip(side, -9, 9), side) for side in columns)
    return build_model(
        sparse.csr_array(matrix),
        row_names=names[:m],
        column_names=names[-n:],
        row_lower=rows[0],
        row_upper=rows[1],
        column_lower=columns[0],
        column_upper=columns[1],
        objective=(prices(*rows) @ matrix + prices(*columns)) * (-1 if maximize else 1),
        objective_offset=random.choice([0, 0, -7.5]),
        integer=integer,
        maximize=maximize,
        name=names[6],
    )


@settings(max_examples=40)
@given(seed=st.integers(0, 2**32), names=st.lists(NAMES, min_size=10, max_size=10))
def test_random_models_with_any_names(seed, names, tmp_path):
    model = solvable_model(seed, names)
    rows, columns = map(np.random.default_rng(seed).permutation, model.matrix.shape)
    check(model, optimum_of(model), tmp_path, rows, columns)


def test_every_awkward_word_as_a_row_and_as_an_integer_column(tmp_path):
    words, n = WORDS.split(), len(WORDS.split())
    model = build_model(
        sparse.eye_array(n),
        row_names=words,
        column_names=words,
        row_lower=np.arange(n) + 0.5,
        column_lower=-np.inf,
        objective=1,
        integer=True,
    )
    assert not check(model, n * (n + 1) / 2, tmp_path)


@pytest.mark.parametrize("shape", [(0, 0), (0, 2), (2, 0), (2, 2)])
def test_a_model_without_coefficients(shape, tmp_path):
    model = build_model(sparse.csr_array(shape), objective_offset=3)
    (tmp_path / "out.lp").write_bytes(lp.lp_file(model))
    assert [solve(tmp_path / "out.lp") for solve in SOLVERS.values()] == [3] * 4


@pytest.mark.parametrize(
    "name", ["netlib/e226", "netlib/forplan", "netlib/boeing2", "miplib3/flugpl"]
)
def test_public_models(name, tmp_path):
    model = corpus.model(f"{name}.mps.gz")
    check(model, optimum_of(model), tmp_path)


def test_the_lp_file_keeps_the_names_the_orders_and_every_digit():
    model = gnviz.sample("transshipment")
    model = replace(model, matrix=model.matrix / 7)
    rows, columns = map(np.random.default_rng(1).permutation, model.matrix.shape)
    again = gnviz.read(io.BytesIO(lp.lp_file(model, rows, columns)))
    assert (again.matrix != model.matrix[rows][:, columns]).nnz == 0
    for theirs, ours, order in [
        (again.row_names, model.row_names, rows),
        (again.column_names, model.column_names, columns),
    ]:
        assert theirs == [ours[k].replace("[", "(").replace("]", ")") for k in order]
    assert not again.warnings


def test_long_names_keep_both_ends_and_stay_distinct():
    names = [f"flow_{'x' * 300}_{end}" for end in ("north", "south", "south")]
    model = build_model(sparse.eye_array(3), row_names=names)
    for content, notes in [
        (lp.lp_file(model), lp.notes(model)),
        (mps.mps_file(model), mps.notes(model)),
    ]:
        written = gnviz.read(io.BytesIO(content)).row_names
        assert [name.rpartition("x_")[2] for name in written] == ["north", "south", "south_2"]
        assert "cannot hold 3 names" in notes[0]
