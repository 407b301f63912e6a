"""The samples are what their script writes, and show what their notices say."""

import numpy as np
import pytest

import gnviz
from gnviz.inputs.samples import catalogue
from sample_models.write_samples import write_samples


def analysed(name):
    return gnviz.analyze(gnviz.sample(name))


def side_families(analysis):
    side = np.flatnonzero(~analysis.trajectory.rows_at(0))
    return {analysis.model.row_names[row].partition("[")[0] for row in side}


def test_the_files_are_those_that_the_script_writes(tmp_path):
    write_samples(tmp_path)
    folder = catalogue()["diet"].path.parent
    assert len(list(tmp_path.iterdir())) == len(catalogue()) + 1 == 9
    for file in tmp_path.iterdir():
        assert file.read_text() == (folder / file.name).read_text()


@pytest.mark.parametrize("name", catalogue())
def test_each_is_a_solvable_model(name):
    model = gnviz.sample(name)
    assert not model.warnings and gnviz.advise(model, time_limit=100).basis.status == "optimal"


def test_the_notices_are_true():
    grid = analysed("power-grid")
    assert 0 < grid.trajectory.best < len(grid.trajectory.points) - 1
    dropped = set(range(321)) - set(grid.gnrc.columns)
    assert {grid.model.column_names[column][:5] for column in dropped} == {"build"}
    assert side_families(analysed("workshop")) == {"saw"}
    pure = analysed("transshipment")
    assert (pure.gn_rows.size, pure.components.count) == (65, 3) and not pure.model.matrix.sum(
        axis=0
    ).any()
    assert side_families(analysed("cash-flow")) == {"exposure", "dealing"}
    goods = analysed("multicommodity")
    assert side_families(goods) == {"road"} and goods.components.count == 5
    assert analysed("diet").gn_rows.upper_bound == 2
    crew = analysed("crew-cover")
    sizes = {found.size for found in crew.heuristics.values()}
    assert len(sizes) == 4 and max(sizes) < gnviz.gn_rows(crew.model, "exact", time_limit=100).size


def test_the_two_choices_differ_on_the_water_supply():
    model = gnviz.sample("water-supply")
    balances = {row for row, name in enumerate(model.row_names) if "_balance(" in name}
    most, flow = gnviz.analyze(model), gnviz.analyze(model, weights="flow")
    assert most.gn_rows.optimal and flow.gn_rows.optimal
    assert most.bound_rows > 0.9 * most.gn_rows.size and not balances & set(most.gn_rows.rows)
    assert balances <= set(flow.gn_rows.rows) and (flow.components.count, flow.bound_rows) == (1, 0)
