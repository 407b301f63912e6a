"""A teacher's matrix, its link, and the glossary."""

import re
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gnviz
from gnviz.inputs import as_model
from gnviz.teaching.board import MOST_COLUMNS, MOST_ROWS, Link, as_text, read_board
from gnviz.teaching.examples import DEFAULT_EXAMPLE, EXAMPLES
from gnviz.teaching.glossary import GLOSSARY
from tests import awkward, plain

# A code handed out with release 1.0, which every later one must open.
RELEASED_CODE = "g1eNqLVjJUMIzJM1QwABFAlpKOUnpeUbKSjmEsAGZdB1c"


def test_a_released_code_opens():
    assert Link.parse(RELEASED_CODE) == Link("1 1\n1 0\n1 1\n", "gnrc", 1)
    assert Link.parse(f"http://127.0.0.1:8501/learn?code={RELEASED_CODE}&x=1").step == 1


def test_a_full_matrix_of_the_largest_size_fits_in_a_link():
    a = np.random.default_rng(0).integers(-999, 999, (MOST_ROWS, MOST_COLUMNS)) / 10
    link = Link(as_text(as_model(a)), "ubr", 3)
    assert Link.parse(link.code()) == link
    assert read_board(link.text).matrix.toarray().tolist() == a.tolist()
    with pytest.raises(gnviz.InputError, match="30 rows × 40 columns"):
        read_board("1 0\n" * 31)


@given(st.data())
def test_a_damaged_code_is_refused_and_never_misread(data):
    link = Link(EXAMPLES[DEFAULT_EXAMPLE].text, "toyoda", 2)
    code = link.code()
    at = data.draw(st.integers(0, len(code) - 3))
    damaged = data.draw(
        st.sampled_from([code[:at], code[:at] + code[at + 1 :], f"{code[:at]}é{code[at:]}"])
    )
    with pytest.raises(gnviz.InputError, match="damaged"):
        Link.parse(damaged)


@given(plain.patterns().filter(lambda a: a.size))
def test_a_board_reads_back_with_a_cell_toggled(a):
    model = read_board(as_text(as_model(a), (0, 0)))
    a = a.copy()
    a[0, 0] = 1 - a[0, 0]
    assert model.matrix.toarray().tolist() == a.tolist()


def test_a_click_keeps_the_objective_the_sides_and_the_fractions():
    typed = read_board(",x,y,,\nmax,3,5,,\na,1/3,0,<=,4\nb,0.5,1,>=,0\nc,1,1,=,-2\n")
    text = as_text(typed, (0, 1))
    model = read_board(text)
    assert "1/3" in text and model.matrix.toarray().tolist() == [[1 / 3, 1], [0.5, 1], [1, 1]]
    assert model.maximize and model.objective.tolist() == [3, 5]
    for side in ("row_lower", "row_upper"):
        assert getattr(model, side).tolist() == getattr(typed, side).tolist()


def test_awkward_names_survive_the_editor():
    model = read_board(as_text(as_model(awkward.frame())))
    assert (model.row_names, model.column_names) == (awkward.ROWS, awkward.COLUMNS)


def test_every_help_text_is_in_the_glossary():
    sources = "".join(
        file.read_text() for file in (Path(gnviz.__file__).parent / "ui").rglob("*.py")
    )
    calls = re.findall(r'explain\(\s*("[^)]*)\)', sources)
    terms = {term for call in calls for term in re.findall(r'"([A-Z][^"]*)"', call)}
    assert "Trajectory" in terms and terms <= GLOSSARY.keys()
