"""MPS files whose fields are not simply words between blanks."""

import io
import subprocess

import pytest

import gnviz
from tests.formats.programs import program

CONTINUED = """NAME          T
ROWS
 N  COST
 L  1
 G  2
COLUMNS
    1         COST                 4   1                    1
              2                    7
    MARKER    'MARKER'                 'INTORG'
    COAL 2    COST                 1
              1                    3   2                    2
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       1                   10
              2                    3
RANGES
    RNG       1                    4
              2                    5
BOUNDS
 UP BND       1                    8
 UP           COAL 2               9
ENDATA
"""


def read(text):
    return gnviz.read(io.BytesIO(text.encode()))


@pytest.mark.parametrize("name", ["COAL 2", "COAL_2", "2     "])
def test_a_blank_name_continues_the_line_above_as_in_glpk(name, tmp_path):
    (tmp_path / "in.mps").write_text(CONTINUED.replace("COAL 2", name))
    ours = gnviz.read(tmp_path / "in.mps")
    assert ours.column_names == ["1", name.strip()] and not ours.warnings
    assert ours.matrix.toarray().tolist() == [[1, 3], [7, 2]]
    command = [program("glpsol"), "--check", "--mps", "in.mps", "--wfreemps", "out.mps"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    theirs = gnviz.read(tmp_path / "out.mps")
    for part in ("row_lower", "row_upper", "column_upper", "objective", "integer"):
        assert getattr(ours, part).tolist() == getattr(theirs, part).tolist()


@pytest.mark.parametrize("blank", ["\u00a0", "\u202f", "\u2003", "\u3000"])
@pytest.mark.parametrize("name", ["COAL 2", "COAL_2"])
def test_every_blank_may_be_a_no_break_space(blank, name):
    model = read(CONTINUED.replace("COAL 2", name).replace(" ", blank))
    assert model.matrix.toarray().tolist() == [[1, 3], [7, 2]]
    assert model.column_upper.tolist() == [8, 9]


def test_a_no_break_space_may_be_part_of_a_name():
    model = read("NAME\nROWS\n N c\n L New\u00a0York\nCOLUMNS\n x New\u00a0York 2\nENDATA")
    assert model.row_names == ["New\u00a0York"] and model.matrix[0, 0] == 2
