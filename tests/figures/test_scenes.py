"""Orders, rasters and frames against the matrix itself."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from benchmarks.generated import network_with_side_rows
from gnviz.figures.bounds import bounds_chart
from gnviz.figures.frames import Sight, frame, outline
from gnviz.figures.names import axis_names
from gnviz.figures.orders import component_order
from gnviz.figures.overlay import Line
from gnviz.figures.pointing import cell_at, describe
from gnviz.figures.raster import rasterize
from gnviz.figures.scene import Window, main_scene
from gnviz.figures.thumbnail import thumbnail
from gnviz.figures.trajectory import trajectory_chart
from gnviz.insight.matches import Matches
from gnviz.insight.selection import Selection
from gnviz.support import jit
from tests import corpus, plain


def permuted(a, order):
    assert [sorted(order.rows), sorted(order.columns)] == [list(range(size)) for size in a.shape]
    return a[order.rows][:, order.columns]


@given(plain.patterns(14, 14))
def test_above_and_left_of_each_corner_is_a_network(a):
    analysis = gnviz.analyze(a)
    drawn = permuted(a, main_scene(analysis).order)
    for rows, columns in analysis.trajectory.points:
        assert plain.is_network(drawn, range(rows), range(columns))


@given(plain.patterns(14, 14))
def test_components_lie_in_diagonal_blocks(a):
    selection = Selection.best(gnviz.analyze(a))
    rest = permuted(a, component_order(selection))[: selection.row_count, : selection.column_count]
    for rows, columns in selection.components.sizes:
        assert not rest[:rows, columns:].any() and not rest[rows:, :columns].any()
        rest = rest[rows:, columns:]
    assert len(rest) == 0


@given(plain.patterns(30, 30), st.integers(1, 35), st.integers(1, 35), st.booleans())
def test_a_pixel_is_painted_when_and_only_when_a_nonzero_is_near(a, width, height, compiled):
    scene = main_scene(gnviz.analyze(a))
    window = scene.window(1, 27, 2, 30)
    with jit.compiling(compiled):
        pixels = rasterize(scene, window, width, height)
    cells = permuted(a, scene.order)[window.top : window.bottom, window.left : window.right]
    if pixels.shape == cells.shape:
        assert (pixels > 0).tolist() == (cells > 0).tolist()
    scale = np.divide(pixels.shape, np.maximum(cells.shape, 1))
    apart = abs((np.argwhere(cells)[:, None] + 0.5) * scale - (np.argwhere(pixels)[None] + 0.5))
    near = (apart <= 1).all(axis=2)
    assert near.any(axis=1).all() and near.any(axis=0).all()


def test_a_lone_nonzero_never_vanishes():
    for row, column in [(0, 0), (149_999, 499_999), (70_001, 3)]:
        scene = main_scene(
            gnviz.analyze(sparse.coo_array(([1], ([row], [column])), (150_000, 500_000)))
        )
        assert np.count_nonzero(rasterize(scene, scene.whole, 700, 500)) == 1


def test_what_is_sent_does_not_grow_with_the_model():
    sizes = []
    for nonzeros in (100_000, 1_000_000):
        analysis = gnviz.analyze(network_with_side_rows(nonzeros))
        scene, matches = main_scene(analysis), Matches.of(analysis.model, "7")
        parts = [outline(scene), frame(scene, Sight(*scene.whole, 800, 500), matches)]
        sizes.append(
            len(json.dumps(parts, allow_nan=False)) + len(trajectory_chart(analysis).to_json())
        )
    assert sizes[1] < 1.5 * sizes[0]


def test_pointing_from_far_and_near():
    scene = main_scene(gnviz.analyze(gnviz.sample("workshop")))
    assert dict(describe(scene, Window(5, 6, 0, 1))) == {
        "Row": "timber (network row, component 1)",
        "Column": "table (arc, component 1)",
        "Value": "6",
        "Region": "network",
    }
    far = dict(describe(scene, scene.whole))
    assert (far["Covers"], far["Region"]) == (
        "6 rows × 7 columns, with 16 nonzeros",
        "network and side rows",
    )
    row, column = cell_at(scene, Window(1, 5, 5, 6))
    assert (row.name_in(scene.selection.model), column.name_in(scene.selection.model)) == (
        "saw",
        "chair",
    )


@pytest.mark.parametrize("name", ["nesm", "fit2d"])
def test_the_dobson_bound_does_not_flatten_the_chart(name):
    analysis = gnviz.analyze(corpus.netlib(name))
    chart = bounds_chart(analysis)
    assert analysis.bounds.ubr < chart.layout.xaxis.range[1] < analysis.bounds.dobson
    assert str(analysis.bounds.dobson) in chart.data[-1].text[0]


def test_a_thumbnail_draws_the_staircase(monkeypatch):
    scene = main_scene(gnviz.analyze(gnviz.sample("power-grid")))
    drawn = np.asarray(thumbnail(scene))
    monkeypatch.setattr("gnviz.figures.overlay._staircase", lambda *_: Line([], [], None, "none"))
    assert not np.array_equal(drawn, np.asarray(thumbnail(scene)))


def test_names_that_differ_in_several_places_still_fit_an_axis():
    sites, costs = ("North_South", "South_North", "Mid_North"), ("Invest", "Fixed")
    names = [f"c_e_def_transmission_cost(2024_{s}_hvac_Elec_{c})_" for s in sites for c in costs]
    short = axis_names(names, 22)
    assert len(set(short)) == len(names) and max(map(len, short)) <= 27
