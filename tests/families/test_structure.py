"""Families from the matrix alone."""

import numpy as np
import pytest
from hypothesis import given
from scipy import sparse

import gnviz
from gnviz.families import families_of, inherit_families
from gnviz.families.structure import infer
from gnviz.models.model import build_model
from gnviz.support.jit import compiling
from tests import plain
from tests.families import made


def same(truth, families):
    return made.v_measure(truth, families.labels.tolist()) == pytest.approx(1)


@pytest.mark.parametrize("order", ["declared", "used"])
@pytest.mark.parametrize("draft", made.DRAFTS)
def test_the_authors_families_are_recovered(draft, order):
    model, rows, columns = draft().model(order)
    found = gnviz.find_families(model)
    assert same(rows, found.rows) and same(columns, found.columns)
    assert found.rows.source == found.columns.source == "structure"


@pytest.mark.parametrize(
    ("draft", "order"),
    [
        (made.storage, "loops"),
        (made.commitment, "loops"),
        (made.lots, "loops"),
        (made.lots, "shuffled"),
    ],
)
def test_families_need_not_stand_together(draft, order):
    model, rows, columns = draft().model(order)
    found = gnviz.find_families(model)
    assert same(rows, found.rows) and same(columns, found.columns)


def test_a_model_written_scenario_by_scenario():
    model, rows, columns = made.storage().model()
    sides = ("row_lower", "row_upper", "objective")
    scenarios = build_model(
        sparse.block_diag([model.matrix] * 6),
        **{side: np.tile(getattr(model, side), 6) for side in sides},
    )
    found = gnviz.find_families(scenarios)
    assert same(rows * 6, found.rows) and same(columns * 6, found.columns)


def test_families_are_described_as_a_modeller_would_write_them():
    found = gnviz.find_families(made.storage().model()[0])
    assert found.rows.descriptions == [
        "24 equalities: Σ CF1 + Σ CF3 − Σ CF2 = b",
        "192 inequalities: CF1 − a·CF5 ≤ 0",
        "72 equalities: 1.1 CF3 + CF4 − 0.9 CF2 − CF4 = 0",
        "72 inequalities: CF4 − 4 CF5 ≤ 0",
    ]
    assert found.columns.descriptions[4] == "8 continuous columns with a cost: − in RF2, [RF4]"


def test_inferred_names_are_never_names_of_the_model():
    model = made.lots().model()[0]
    m, n = model.matrix.shape
    lower = made.with_names(model, [f"r{k}" for k in range(m)], [f"c{k}" for k in range(n)])
    assert families_of(lower).rows.names == ["R1", "R2", "R3"]
    assert families_of(model).rows.names == ["RF1", "RF2", "RF3"]  # its rows are R1, R2, ...


def test_inferred_families_steer():
    model, rows, columns = made.commodities().model()
    found = gnviz.analyze(model, force_out="RF1", drop_columns="CF2").steering
    assert [rows[k] for k in found.forced_out] == ["conserve"] * rows.count("conserve")
    assert [columns[k] for k in found.dropped_columns] == ["build"] * columns.count("build")


def test_a_presolved_model_keeps_the_families_of_its_origin():
    model = made.lots().model()[0]
    smaller = build_model(sparse.eye_array(3))
    inherit_families(smaller, model, np.array([100, 200, -1]), np.array([0, 1, 2]))
    assert families_of(smaller).rows.names == ["RF2", "RF3", "(added)"]


@pytest.mark.parametrize(("rows", "density"), [(200, 0.02), (200, 0.1), (1500, 0.004)])
@pytest.mark.parametrize("mixed", [False, True])
def test_a_random_model_says_that_it_has_no_regular_structure(rows, density, mixed):
    chance = np.random.default_rng(rows)
    matrix = sparse.random_array((rows, 2 * rows), density=density, rng=chance)
    matrix.data -= 0.5
    lower = np.where(chance.random(rows) < 0.5 * mixed, 1, -np.inf)
    found = gnviz.find_families(build_model(matrix, row_lower=lower, row_upper=1))
    assert "no regular structure" in found.summary()
    assert (len(found.rows), len(found.columns)) == (1 + mixed, 1)


@given(plain.patterns(12, 10))
def test_any_matrix_is_divided(a):
    found = gnviz.find_families(a, "structure")
    for families, count in zip((found.rows, found.columns), np.shape(a), strict=True):
        assert len(families.labels) == count
        assert list(dict.fromkeys(families.labels.tolist())) == list(range(len(families)))
    assert found.blocks()["nonzeros"].sum() == np.count_nonzero(a)


def test_compiled_and_interpreted_agree():
    model = made.commitment(40).model("used")[0]
    with compiling():
        fast = infer(model)
    with compiling(False):
        slow = infer(model)
    assert all(np.array_equal(a.labels, b.labels) for a, b in zip(fast, slow, strict=True))
