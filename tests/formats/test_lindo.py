"""LINDO, as textbooks and its own sessions print it."""

import io

import numpy as np
import pytest

import gnviz


def read(text):
    return gnviz.read(io.BytesIO(text.encode()))


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("MAX 3 A + 2 E1\nSUBJECT TO\n  2) A + 2 E1 <= 4\n  3) 3 A - E1 >= - 1\nEND", ["2", "3"]),
        ("max 3A+2E1 ! profit: all of it\nst\nwood)a+2e1<4\n3a-e1>-1\nend", ["wood", "R2"]),
        ("TITLE Shop: week 1\nMAXIMIZE GAIN) 3A\n+2E1 S.T. A+2E1<4 B) 3A-E1>-1 END", ["R1", "B"]),
        (": MAX 3A + 2E1\n? ST\n? A + 2E1 ≤ 4\n? 3A − E1 ≥ −1\n? END\n: GO", ["R1", "R2"]),
        ("! x\nMAX 3A + 2E1\nSUCH THAT\n2)A +\n .2E+01 E1 < 4\n3)3A - E1 > -1\nEND", ["2", "3"]),
    ],
)
def test_ways_to_print_one_model(text, rows):
    model = read(text)
    assert (model.format, model.row_names, model.column_names) == ("lindo", rows, ["A", "E1"])
    assert model.matrix.toarray().tolist() == [[1, 2], [3, -1]] and not model.warnings
    assert (model.row_upper[0], model.row_lower[1]) == (4, -1)
    assert (model.objective.tolist(), model.maximize) == ([3, 2], True)


@pytest.mark.parametrize(
    ("after", "lower", "upper", "integer"),
    [
        ("INT Y\nGIN x", [0, 0, 0], [np.inf, 1, np.inf], [1, 1, 0]),
        ("INTE 2", [0, 0, 0], [1, 1, np.inf], [1, 1, 0]),
        ("FREE Z\nSUB Z 5\nSLB X -2.5", [-2.5, 0, -np.inf], [np.inf, np.inf, 5], [0, 0, 0]),
    ],
)
def test_declarations_after_the_end(after, lower, upper, integer):
    model = read(f"MIN X + Y + Z\nST\nX + Y + Z > 1\nEND\n{after}\n")
    assert (model.column_lower.tolist(), model.column_upper.tolist()) == (lower, upper)
    assert model.integer.tolist() == integer and not model.warnings


@pytest.mark.parametrize(
    ("rest", "warning"),
    [
        ("", "no END line"),
        ("END\nGIN W", "never used, such as 'W'"),
        ("END\nLP OPTIMUM FOUND AT STEP 2\nGIN X", "the text after END"),
        ("X > 2 Y\n- X < 1\nEND", "read as the next constraint"),
        ("X,Y > 0\nEND", "'X,Y' are read as one"),
    ],
)
def test_doubts_are_pointed_out(rest, warning):
    model = read(f"MIN X + Y\nST\n2) X + Y > 1\n{rest}")
    assert [warning in given for given in model.warnings] == [True]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("X > Y\nEND", "expected a number, found 'Y'"),
        ("2 (X + Y) < 3\nEND", "found '.X'"),
        ("X Y < 3\nEND", "found 'Y'"),
        ("X + Y < 1,000\nEND", "found '1,000'"),
        ("X + 2 Y +", "cut short"),
    ],
)
def test_refusals_give_the_line(row, cause):
    with pytest.raises(gnviz.ReadError, match=cause) as caught:
        read(f"! é\nMIN X + Y\nST\n2) X + Y > 1\n3) {row}")
    assert caught.value.line == 5


@pytest.mark.parametrize(
    ("row", "warning"),
    [("a + E1 < 4", "'A' and 'a' are read as two"), ("A + 2E1 < 4", "'2E1' is read as a number")],
)
def test_a_model_that_could_be_cplex_lp_too_has_the_differences_pointed_out(row, warning):
    assert warning in read(f"MAX A + E1\nST\n{row}\nEND").warnings[0]
