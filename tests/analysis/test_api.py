"""The public functions: their inputs, steering, errors and JSON."""

import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from scipy import sparse

import gnviz
from gnviz.core.heuristics import HEURISTICS
from gnviz.inputs.samples import catalogue
from tests import plain

A = np.array([[1, 1, 0], [2, 0, 1], [3, 1, 1], [0, 0, 4]])


def test_importing_and_analysing_need_no_app_and_no_compiler():
    code = (
        "import sys, gnviz; assert 'numpy' not in sys.modules;"
        "gnviz.analyze(gnviz.sample('power-grid')).to_dict();"
        "print({'streamlit', 'plotly', 'numba', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


@pytest.mark.parametrize(
    "kind",
    [
        np.array,
        np.ndarray.tolist,
        pd.DataFrame,
        sparse.csc_matrix,
        sparse.coo_array,
        sparse.lil_array,
    ],
)
def test_every_kind_of_matrix(kind):
    assert gnviz.gn_rows(kind(A)).rows.tolist() == [0, 2, 3]


def test_an_input_is_never_changed():
    matrix = sparse.csr_array(([1.0, 0.0, 2.0, 3.0], [2, 1, 0, 0], [0, 4]), shape=(1, 3))
    assert gnviz.analyze(matrix).model.matrix.toarray().tolist() == [[5, 0, 1]]
    assert (matrix.data.tolist(), matrix.indices.tolist()) == ([1, 0, 2, 3], [2, 1, 0, 0])


def test_a_frame_keeps_its_names():
    model = gnviz.analyze(pd.DataFrame(A, list("abcd"), ["x", "y", 3])).model
    assert (model.row_names, model.column_names) == (list("abcd"), ["x", "y", "3"])


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        (np.array([[1, np.nan]]), {}, "row 'R1', column 'C2' is nan"),
        (np.ones(3), {}, "two-dimensional"),
        (np.array([[1j]]), {}, "real numbers"),
        (pd.DataFrame({"name": ["a"], "x": [1]}), {}, "make it the index"),
        (None, {}, "not a model"),
        ("absent.mps", {}, "no such file"),
        (A, {"method": "best"}, "choose from greedy"),
        (A, {"time_limit": -1}, "time limit"),
        (A, {"seed": 0.5}, "seed"),
        (A, {"force_in": [4]}, "index from 0 to 3"),
        (A, {"force_in": "nobody"}, "no row, and no family"),
        (A, {"force_in": [0], "force_out": "R1"}, "'R1' is forced both"),
        (A, {"force_in": [0, 1, 2]}, "column 'C1' is in 3 of them"),
    ],
)
def test_bad_input_names_its_cause(source, options, cause):
    with pytest.raises(gnviz.InputError, match=cause):
        gnviz.analyze(source, **options)


def test_the_json_has_the_promised_keys():
    found = json.loads(json.dumps(gnviz.analyze(A).to_dict()))
    assert found == {
        "schema": 1,
        "model": {"name": "", "rows": 4, "columns": 3, "nonzeros": 8, "warnings": []},
        "method": "senju-toyoda",
        "gn_columns": {"size": 1},
        "gn_rows": {
            "size": 3,
            "weight": 3,
            "bound_rows": 1,
            "added_back": 0,
            "upper_bound": 3,
            "optimal": True,
            "rows": [0, 2, 3],
        },
        "components": {
            "count": 1,
            "largest": [3, 3],
            "smallest": [3, 3],
            "null_columns": 0,
            "singleton_columns": 0,
        },
        "gnrc": {
            "size": 6,
            "upper_bound": 6,
            "optimal": True,
            "rows": [0, 2, 3],
            "columns": [0, 1, 2],
            "trajectory": [[3, 3], [4, 1]],
        },
        "bounds": {"ubr": 3, "dobson": 3, "ubrc": 6, "lp_gn_rows": None, "lp_gnrc": None},
        "quick_bounds": {"gn_rows": 3, "gnrc": 6},
        "forced": {"in": [], "out": []},
        "weights": None,
        "dropped_columns": [],
    }


@pytest.mark.parametrize("method", HEURISTICS)
@given(a=plain.patterns().filter(lambda a: len(a) > 3))
def test_forced_rows_are_respected_and_the_bounds_hold_under_them(a, method):
    analysis = gnviz.analyze(a, method, force_in=[1, 3], force_out=[0])
    rows = analysis.gn_rows.rows.tolist()
    assert {1, 3} <= set(rows) and 0 not in rows
    assert plain.is_network(a, rows) and plain.is_maximal(a, rows, never=[0])
    assert analysis.trajectory.points[-1, 0] == len(a) - 1
    assert analysis.gn_rows.upper_bound >= plain.most_rows(a, [1, 3], [0])
    assert analysis.gnrc.upper_bound >= plain.most_rows_and_columns(a, [1, 3], [0])


def test_rows_are_forced_by_family_name_and_pattern():
    model = gnviz.sample("power-grid")
    found = gnviz.gn_rows(model, force_in="balance", force_out=["budget", "capacity[gas,*"])
    names = [model.row_names[row] for row in found.rows]
    assert sum(name.startswith("balance") for name in names) == 60
    assert not any(name.startswith(("budget", "capacity[gas")) for name in names)


def test_an_analysis_draws_itself():
    analysis = gnviz.analyze(catalogue()["workshop"].path)
    assert analysis.figure().layout.yaxis.ticktext[-1] == "saw"
    assert "data:image/png" in analysis._repr_html_()
