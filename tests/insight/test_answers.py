import numpy as np
import pytest
from hypothesis import given

import gnviz
from gnviz.insight.explain import Item, explain
from gnviz.insight.selection import Selection
from gnviz.models.name_matching import family_of, matching
from tests import awkward, plain


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        *(
            (name, "a")
            for name in ("a[1,2]", "a(1_2)", "a_1_2", "a#1#2", "a", "c_e_a(1)_", "a_(1,_2)")
        ),
        ("A0012", "A"),
        ("ramp_up[gas,3]", "ramp_up"),
        ("co2_cap_7", "co2_cap"),
    ],
)
def test_family_of(name, stem):
    assert family_of(name) == stem


@pytest.mark.parametrize(
    ("query", "found"),
    [("x[1]", [0]), ("a*b*c", [1]), ("BLOCK", [7]), ("a*1", [5]), ("?a", [6]), ("[z]", [])],
)
def test_matching(query, found):
    assert matching(awkward.ROWS, query) == found


@given(plain.patterns(12, 10))
def test_why_a_row_is_out_and_what_a_column_made_room_for(a):
    analysis = gnviz.analyze(a)
    network, walk = analysis.gn_rows.rows.tolist(), analysis.trajectory
    for row in set(range(len(a))) - set(network):
        evidence = explain(analysis, Selection.at(analysis, 0), Item("row", row)).evidence.records
        told = {r["Full column"][0].at: [item.at for item in r["Filled by"]] for r in evidence}
        full = np.flatnonzero(a[row] * (plain.load(a, network) == 2))
        assert told == {j: [i for i in network if a[i, j]] for j in full} != {}
    for step in range(1, len(walk.points)):
        column = np.flatnonzero(walk.columns_at(step - 1) & ~walk.columns_at(step))[0]
        found = explain(analysis, Selection.at(analysis, step), Item("column", column))
        assert found.role == "side column" and f"dropped it at step {step}" in found.reasons[1]
        let_in = np.flatnonzero(walk.rows_at(step) & ~walk.rows_at(step - 1)).tolist()
        assert [record["Row let in"][0].at for record in found.evidence.records] == let_in
