"""The tests of python-mip, which test_libraries.py runs in a process of their own."""

import mip
import numpy as np
import pytest

import gnviz
from gnviz.inputs import as_model
from tests.inputs.builders import in_mip, random_model
from tests.inputs.comparing import assert_same_program, check_builder, table


@pytest.mark.parametrize("seed", range(6))
def test_a_model_is_read_as_it_was_built_and_as_it_is_written(seed, tmp_path):
    check_builder(in_mip, random_model(seed), tmp_path)


def test_another_solver_behind_it():
    wanted = random_model(1)
    assert_same_program(as_model(in_mip(wanted, "HiGHS")[0]), wanted)


def test_empty_rows_and_sos_sets_after_a_solve():
    model = mip.Model(solver_name="CBC")
    assert as_model(model).matrix.shape == (0, 0)
    x, y = model.add_var("x", ub=2), model.add_var("y", var_type="B")
    model.add_constr(x + y <= 2, "cap")
    model.add_constr(x - x <= 2, "nothing")
    model.add_sos([(x, 1), (y, 2)], 1)
    model.objective = mip.maximize(x + y)
    model.optimize()
    rows = {"cap": ({"x": 1, "y": 1}, -np.inf, 2), "nothing": ({}, -np.inf, 2)}
    assert table(model) == (rows, {"SOS sets"})
    assert as_model(model).maximize and as_model(model).objective.tolist() == [1, 1]


def test_a_ranged_row_is_refused_with_the_way_round(tmp_path):
    (path := tmp_path / "m.mps").write_text(
        "NAME m FREE\nROWS\n N o\n L r\nCOLUMNS\n x r 1\nRHS\n s r 4\nRANGES\n s r 1\nENDATA\n"
    )
    model = mip.Model(solver_name="CBC")
    model.read(str(path))
    with pytest.raises(gnviz.InputError, match=r"the row 'r'.*the file"):
        as_model(model)
