"""Families from names."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from gnviz.families import families_of
from gnviz.models.model import build_model
from gnviz.models.name_matching import family_of
from tests.families import made


def named(rows, senses=None):
    """Each row has a column of its own, so that the matrix tells nothing."""
    lower = [0 if sense == "=" else -np.inf for sense in senses or "=" * len(rows)]
    return build_model(sparse.eye_array(len(rows)), row_names=rows, row_lower=lower, row_upper=0)


def of_each(families):
    return [families.names[label] for label in families.labels]


@pytest.mark.parametrize("style", made.STYLES)
@pytest.mark.parametrize("draft", [made.storage, made.commitment, made.location, made.lots])
def test_every_tools_names_give_the_authors_families(draft, style):
    model, rows, columns = draft().model("loops", style)
    found = gnviz.find_families(model)
    assert (of_each(found.rows), of_each(found.columns)) == (rows, columns)
    assert (found.rows.source, found.columns.source) == ("names", "names")


@pytest.mark.parametrize(
    ("names", "stems"),
    [
        ("supply_Lyon_0 supply_Nice_0 demand_Lyon_0 demand_Nice_0", "supply supply demand demand"),
        ("s[0].supply[0] s[0].demand[0] s[1].supply[0]", "supply demand supply"),
        ("gen[1].limit gen[2].limit line[1].limit", "gen.limit gen.limit line.limit"),
        ("S1_grow(a) S2_grow(a) S3_grow(b) S1_sell(a)", "grow grow grow S1_sell"),
        ("weight1[1] weight1[2] weight2[1]", "weight1 weight1 weight2"),
        ("c0_1 c0_2 c1_1 c1_2 c7b_1", "c0 c0 c1 c1 c7b"),
        ("x1_1 x2_1 x3_1 x4_1 y_1", "x x x x y"),
        ("pu$s0 pu$s1 pt$45_1#0", "pu pu pt"),
        ("a[(1,2),3] a[(1,[4]),3] b{1} b{2", "a a b b"),
        ("ramp_up_1 ramp_down_1 hold_up_1 hold_down_1", "ramp_up ramp_down hold_up hold_down"),
        ("flow_1_min flow_2_min flow_1_max", "flow_min flow_min flow_max"),
        ("flow_Lyon flow_Nice flow_cost_Lyon flow_cost_Nice", "flow flow flow_cost flow_cost"),
        ("Lyon_use Nice_use Metz_use Pau_use Caen_use", "use use use use use"),
        ("CAP00101 CAP06502 MXD00903", "CAP CAP MXD"),
        ("débit_Éole_1 débit_Zéphyr_1 水[1]", "débit débit 水"),
    ],
)
def test_stems(names, stems):
    assert of_each(families_of(named(names.split()), "names").rows) == stems.split()


def test_words_that_differ_in_the_matrix_are_families():
    names = [f"res_{word}_{k}" for word in ("area", "stock", "vertex", "sell") for k in range(3)]
    assert len(families_of(named(names, "===<<<===<<<"), "names").rows) == 4
    assert families_of(named(names), "names").rows.names == ["res"]


@pytest.mark.parametrize("pattern", ["r{}", "R{:07}", "c_e_x{}_", "_C{}", "{}", "ROW{}", "x[{}]"])
def test_serial_numbers_say_nothing(pattern):
    found = families_of(named([pattern.format(k) for k in range(20)]))
    assert found.rows.source == "structure" and all(found.rows.inferred)


def test_only_the_unnamed_rows_are_inferred():
    model, rows, _ = made.storage().model(style="jump")
    names = [n if n.startswith("demand") else f"c{k}" for k, n in enumerate(model.row_names)]
    found = gnviz.find_families(made.with_names(model, names, model.column_names)).rows
    assert found.names == ["demand", "R1", "R2", "R3"]
    assert found.inferred == [False, True, True, True]
    assert made.v_measure(rows, found.labels.tolist()) == pytest.approx(1)


@pytest.mark.parametrize("style", ["pulp", "dotted blocks", "zimpl", "pyomo blocks"])
def test_a_stem_that_steered_rows_in_the_release_still_does(style):
    model = made.lots(3).model(style=style)[0]
    stems = list(map(family_of, model.row_names))
    for stem in list(dict.fromkeys(stems))[::3]:
        forced = gnviz.analyze(model, force_out=stem).steering.forced_out
        assert list(forced) == [row for row, own in enumerate(stems) if own == stem]


@given(st.lists(st.text("aB1_.[]()#$ \1é-", max_size=7), min_size=1, max_size=12))
def test_any_names_give_a_division_with_distinct_names(names):
    for by in ("auto", "names"):
        found = families_of(named(names), by).rows
        assert len(set(found.names)) == len(found) and all(found.names)
        assert list(dict.fromkeys(found.labels.tolist())) == list(range(len(found)))
        assert len(found.labels) == len(names) and len(found.descriptions) == len(found)
