"""lp_solve's dialect, against lp_solve itself."""

import io
import random
import subprocess

import numpy as np
import pytest

import gnviz
from tests.formats.programs import program

START = "max: x + 2 y;\nc: x + y <= 4;\n"
# What follows START, and a part of the warning that it must get.
STATEMENTS = {
    "x = 5;": "",
    "-2 x = -5; 1 = y;": "",
    "x + 2 <= 5; z >= 1;": "",
    "x + x <= 5; 3 x >= 2 x; x >= y; x + 0 y = 3;": "",
    "d: x = 5;": "",
    "x <= 3; x <= 8; y >= -3; y >= -5;": "",
    "x >= 1; x = 3;": "",
    "-5 <= x <= 5; 1 <= -2 y <= 3;": "",
    "x >= -1e30; x <= 1e30;": "",
    "c: >= 1;": "",
    "d: 3 x + 2 >= 2 y - - x + 8; e: 8 >= x + y; e: >= 1;": "",
    "d: 2e1x + 3e + x#1 <= 4;": "",
    "integer x;\nbinary y;": "",
    "int x y;\nbin y;": "integer already, such as 'y'",
    "0 y >= -1;": "coefficient of 0",
    "d: 3 x y <= 4;": "no sign between them are added, as 'y' is on line 3",
    "d: 3 2 x + y >= 1 2;": "no sign between them",
    "int X, y;": "never used, such as 'X' on line 3",
    "bin w;\nfree q;": "never used, such as 'w'",
    "x >= 1; x <= 5;\nbin x;": "replaces earlier bounds, as for 'x'",
    "x <= 5;\nfree x;": "replaces earlier bounds",
}


def read(text):
    return gnviz.read(io.BytesIO(text.encode()))


def by_lp_solve(text, layout="-wfmps"):
    command = [program("lp_solve"), "-S1", "-parse_only", layout, "/dev/stdout"]
    run = subprocess.run(command, input=text, capture_output=True, text=True, timeout=60)
    return None if "Unable to read" in run.stdout + run.stderr else run.stdout


def assert_agrees(text):
    ours, written = read(text), by_lp_solve(text)
    theirs = read(written)
    assert ours.column_names == theirs.column_names, text
    assert ours.maximize == ("max:" in by_lp_solve(text, "-wlp")), text
    # Its MPS is a minimization.
    flip = -1 if ours.maximize != theirs.maximize else 1
    np.testing.assert_allclose(flip * ours.objective, theirs.objective, err_msg=text)
    np.testing.assert_allclose(ours.matrix.toarray(), theirs.matrix.toarray(), err_msg=text)
    for part in ("row_lower", "row_upper", "column_lower", "column_upper", "integer"):
        np.testing.assert_allclose(getattr(ours, part), getattr(theirs, part), err_msg=text)
    return ours


@pytest.mark.parametrize("statements", STATEMENTS)
def test_a_statement_means_what_it_does_to_lp_solve(statements):
    model, warning = assert_agrees(f"{START}{statements}\n"), STATEMENTS[statements]
    assert [warning in given for given in model.warnings] == [True] * bool(warning)


def test_an_objective_with_no_direction_is_maximized():
    assert "no max: or min:" in assert_agrees("3 x + y;\nc: x + y <= 4;\n").warnings[0]


@pytest.mark.parametrize("seed", range(40))
def test_random_statements_mean_what_they_do_to_lp_solve(seed):
    rng = random.Random(seed)

    def terms(names):
        return " ".join(
            f"{rng.choice('+-')}{rng.choice(['', '2 ', '0.5', '4 * '])}{n}" for n in names
        )

    lines = [f"{rng.choice(['max:', 'MIN:', 'minimize :', ''])} {terms('wxyz')};"]
    for k in range(4):
        names, relation = rng.sample("wxyz", rng.randint(2, 4)), rng.choice(["<", "<=", ">=", "="])
        cut = rng.randint(1, len(names))
        lines.append(
            f"{rng.choice(['', f'r{k}: '])}{terms(names[:cut])} + {rng.randint(0, 3)} {relation} "
            f"{terms(names[cut:])} - {rng.randint(0, 9)};"
        )
    for name in "wxyz":
        bounds = [f"{name} = 2;", f"-3 <= {name} <= 8;", f"-2 {name} >= -6;", f"1 <= {name};"]
        lines += rng.sample(bounds, rng.randint(0, 3))
    lines += [f"{rng.choice(['int', 'bin', 'free'])} {n};" for n in rng.sample("vwxyz", 2)]
    assert_agrees("\n".join([*lines, ""]))


@pytest.mark.parametrize(
    ("text", "cause", "line"),
    [
        ("mx: x + y;\nc: x + y <= 4;", "expected max: or min:.*'mx'", 1),
        ("profit: x + y;\nc: x + y <= 4;", "expected max: or min:", 1),
        (f"{START}# at most\nx + y >= 1;", "'#' is neither a name nor a remark", 3),
        (f"{START}# note: x + y >= 1;", "neither a name nor a remark", 3),
        (f"{START}x - y >= 1; %why\nx + y >= 1;", "neither a name nor a remark", 3),
        (f"{START}c: <= 2;", "has that side already", 3),
    ],
)
def test_what_lp_solve_refuses_is_refused(text, cause, line):
    with pytest.raises(gnviz.ReadError, match=cause) as caught:
        read(text)
    assert caught.value.line == line and by_lp_solve(text) is None


@pytest.mark.parametrize("label", ["Line 1", "Labour hours (week 2)", "2nd shift", "A-B", "No. #4"])
def test_a_label_may_be_any_words(label):
    model = read(f"{START}/* rows */ {label}: +x -y >= 1;\n{label} : <= 3;")
    assert model.row_names == ["c", label] and model.row_upper.tolist() == [4, 3]
    assert model.matrix.toarray().tolist() == [[1, 1], [1, -1]] and not model.warnings


def test_a_declaration_may_come_before_the_first_use():
    model = read(f"{START}bin z;\nfree w;\nd: z + w >= 1;\nw <= 5;")
    assert model.integer.tolist() == [False, False, True, False] and not model.warnings
    assert (model.column_lower[3], *model.column_upper[2:]) == (-np.inf, 1, 5)


def test_contradicting_bounds_are_pointed_out():
    assert "bounds of 'x' contradict" in read(f"{START}x >= 5; x = 3;").warnings[0]
