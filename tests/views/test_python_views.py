"""Python, the command line and the exports draw the same view."""

import base64
import io
import json

import numpy as np
import pytest
from PIL import Image

import gnviz
from gnviz.cli import main
from gnviz.figures import colours
from gnviz.views.view import COLOURS, ORDERS
from gnviz.views.workspace import still_of
from tests import awkward
from tests.corpus import ROOT


@pytest.fixture(scope="module")
def grid():
    return gnviz.analyze(gnviz.sample("power-grid"))


def cells_of(figure, rows, columns):
    """The colour at the middle of each cell of a figure's picture."""
    content = base64.b64decode(figure.layout.images[0].source.partition(",")[2])
    image = Image.open(io.BytesIO(content)).convert("RGBA")
    return np.asarray(image.resize((columns, rows), resample=0))


def test_a_figure_shows_its_window_in_its_order_and_colours(grid):
    figure = grid.figure(order="original", colour="sign", window=(5, 105, 5, 165))
    part, cells = grid.model.matrix.toarray()[5:105, 5:165], cells_of(figure, 100, 160)
    assert np.array_equal(cells[..., 3] > 0, part != 0) and (part < 0).any()
    for signed, colour in ((part > 0, colours.NETWORK), (part < 0, colours.MAXIMUM)):
        assert (cells[signed][:, :3] == colours.rgb(colour)).all()
    assert (figure.layout.xaxis.range, figure.layout.yaxis.range) == ((5, 165), (105, 5))


@pytest.mark.parametrize("order", ORDERS)
def test_every_order_and_colour_shows_every_nonzero(order):
    analysis = gnviz.analyze(awkward.frame())
    for colour in COLOURS:
        figure = analysis.figure(order=order, colour=colour, step="best")
        assert np.count_nonzero(cells_of(figure, 10, 6)[..., 3]) == analysis.model.matrix.nnz


def test_the_legend_counts_what_the_step_shows(grid):
    names = [trace.name for trace in grid.figure(step="best").data if trace.name]
    assert names[:2] == ["Network rows (218): 117 with all columns", "and 101 gained"]
    assert f"Components ({still_of(grid, step='best').selection.components.count})" in names


def test_a_picture_says_what_was_chosen(tmp_path):
    model = gnviz.sample("power-grid")
    steered = gnviz.analyze(model, force_out="line", drop_columns="build*", weights="flow")
    for kind in ("svg", "pdf", "png", "html"):
        gnviz.export(steered, tmp_path / f"a.{kind}", order="original", window=(0, 50, 0, 80))
        content = (tmp_path / f"a.{kind}").read_bytes().replace(b"\\", b"")
        for phrase in ("flow network", "60 rows forced out (line)", "set aside (build)"):
            assert phrase.encode() in content.replace(b"u003cbru003e", b" ")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"order": "random"}, "choose from trajectory, components, original, families"),
        ({"colour": None}, "unknown colour"),
        ({"step": 10**6}, "the trajectory ends at"),
        ({"step": 1.5}, "whole number"),
        ({"window": (0, 5)}, "four whole numbers"),
        ({"window": (900, 950, 0, 5)}, "lies outside 243 rows"),
    ],
)
def test_a_bad_option_is_refused_and_nothing_is_written(grid, tmp_path, options, cause):
    for draw in (grid.figure, lambda **given: gnviz.export(grid, tmp_path / "a.png", **given)):
        with pytest.raises(gnviz.InputError, match=cause):
            draw(**options)
    assert not list(tmp_path.iterdir())


def test_the_command_line_takes_the_view(grid, tmp_path):
    words = ["export", str(ROOT / "sample_models/power-grid.lp"), "--order", "components"]
    for kind in ("png", "json"):
        ours, theirs = tmp_path / f"python.{kind}", tmp_path / f"command.{kind}"
        gnviz.export(grid, ours, order="components", colour="sign", step="best")
        assert main([*words, "--color", "sign", "--step", "best", "-o", str(theirs)]) == 0
        assert ours.read_bytes() == theirs.read_bytes()
    assert json.dumps(json.loads(ours.read_text())).count('"side column"') == 10


def test_the_roles_as_tables(grid):
    rows, columns = grid.rows_table(), grid.columns_table(step="best")
    assert list(rows) == list(columns) == ["name", "family", "role", "component"]
    assert rows["name"].tolist() == list(grid.model.row_names)
    assert rows.index[rows["role"] == "network row"].tolist() == grid.gn_rows.rows.tolist()
    assert rows["component"].nunique() == grid.components.count
    assert set(columns["family"][columns["role"] == "side column"]) == {"build"}


def test_results_print_as_a_line(grid):
    for result in (grid.gn_rows, grid.gnrc, grid.components, grid.trajectory, grid.bounds):
        assert "\n" not in repr(result) and len(repr(result)) < 120
