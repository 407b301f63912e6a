"""The Explore page in Chromium, checked against the model itself."""

import numpy as np
import pytest
from playwright.sync_api import expect
from scipy import io, sparse

import gnviz
from gnviz.figures.scene import main_scene
from gnviz.insight.selection import Selection
from tests import awkward, corpus


@pytest.fixture(scope="module")
def grid():
    return gnviz.analyze(gnviz.sample("power-grid"))


def place(analysis, row, column):
    model, order = analysis.model, main_scene(analysis).order
    y = order.row_position[model.row_names.index(row)]
    return int(y), int(order.column_position[model.column_names.index(column)])


def test_it_opens_drawn_and_an_upload_and_a_heuristic_change_it(app):
    app.shows("48% of the rows form a generalized network")
    box = app.page.locator(".gn-map canvas").bounding_box()
    assert box["y"] + box["height"] < 900 and box["width"] * box["height"] > 0.3 * 1440 * 900
    app.upload(corpus.path("models/netlib/25fv47.mps.gz"))
    app.shows("821 rows × 1,571 columns, 10,400 nonzeros")
    for label, value in (("Network rows", "371"), ("Components", "54")):
        app.figure(label).to_have_text(value)
    app.shows("Maximum 1,947", ".st-key-trajectory")
    before = app.picture
    app.choose("Method", "Greedy")
    app.figure("Network rows").to_have_text("359")
    assert app.picture != before
    app.press("Add LP bounds")
    app.shows("LP bound", ".st-key-bounds")


def test_a_failed_upload_keeps_the_model_and_warnings_are_shown(app, tmp_path):
    (tmp_path / "a*b*.mps").write_text("NAME\nROWS\n <b> a\nCOLUMNS\nENDATA\n")
    app.upload(tmp_path / "a*b*.mps")
    app.shows("a*b*.mps, line 3: '<b>' is not a row type", "[role=alert]")
    app.figure("Network rows").to_have_text("117")
    (tmp_path / "q.lp").write_text("Minimize\n x + [ x^2 ]/2\nSubject To\n a: x >= 1\nEnd")
    app.upload(tmp_path / "q.lp")
    app.shows("Left out: quadratic terms")
    expect(app.page.get_by_role("alert")).to_have_count(0)


def test_zoom_hover_and_ask_why(app, grid):
    y, x = place(grid, "capacity[gas,east,3]", "build[gas,east]")
    app.zoom_at(y, x, 5)
    assert {"capacity[gas,east,3]", "build[gas,east]", "−1"} <= set(app.written)
    app.page.mouse.move(*app.pixel(y, x))
    for line in ("capacity[gas,east,3] (side row)", "build[gas,east] (arc", "Value-1", "side rows"):
        app.shows(line, ".gn-tip")
    app.click_cell(y, x)
    app.shows("Row capacity[gas,east,3]Side row; row ≤ 0. Kept out by 1 full column")
    app.shows("capacity[gas,east,11] and capacity[gas,east,12]", ".st-key-explanation")
    app.page.locator(".st-key-explanation a").first.click()
    step = grid.trajectory.column_step[grid.model.column_names.index("build[gas,east]")]
    app.shows(f"GNRC drops it at step {step}, to let in 10 rows")


def test_moving_and_the_view_survives(app):
    app.press("Box zoom")
    app.drag(app.pixel(20, 40), app.pixel(120, 200))
    assert app.view == pytest.approx([40.5, 200.5, 20.5, 120.5], abs=1)
    app.press("Box zoom")
    app.drag(app.pixel(60, 100), app.pixel(50, 80))
    view, before = app.view, app.picture
    assert view == pytest.approx([60.5, 220.5, 30.5, 130.5], abs=2)
    app.press("Parts", "tab")
    app.choose("Colour", "sign")
    app.shows("Negative", ".gn-legend")
    assert app.view == pytest.approx(view) and app.picture != before
    app.press("Learn", "link")
    app.press("Explore", "link")
    app.shows("Negative", ".gn-legend")
    assert app.view == pytest.approx(view, abs=0.5)
    app.press("Reset view")
    assert app.view == [0, 321, 0, 243]


def test_walking_the_trajectory(app, grid):
    app.page.get_by_role("slider").press("ArrowRight")
    app.figure("Network rows").to_have_text(str(grid.trajectory.points[1, 0]))
    app.figure("Components").to_have_text(str(Selection.at(grid, 1).components.count))
    app.shows("Side columns (1)", ".gn-legend")
    app.settle()
    spot = app.page.locator(".st-key-trajectory .point").nth(4).bounding_box()
    app.page.mouse.click(spot["x"] + spot["width"] / 2, spot["y"] + spot["height"] / 2, delay=80)
    app.figure("Network rows").to_have_text(str(grid.trajectory.points[4, 0]))
    app.press("Maximum")
    app.figure("Network rows").to_have_text("218")


def test_names_appear_as_typed_in_search_and_tip(app, tmp_path):
    app.upload(awkward.csv_in(tmp_path))
    assert {*awkward.ROWS, *awkward.COLUMNS} <= set(app.written)
    for name in ("x[1]", "a*b*c", "<b>"):
        app.type("Find rows and columns", name)
        app.shows(f"Row {name}", ".gn-title")
    app.shows("<i>cost</i>x[1] and a*b*c", ".st-key-explanation")
    app.page.mouse.move(*app.pixel(*place(gnviz.analyze(awkward.frame()), "<b>", "<i>cost</i>")))
    app.shows("<b> (side row)Column<i>cost</i>", ".gn-tip")


def test_search_marks_and_jumps(app):
    before = app.picture
    app.type("Find rows and columns", "line[south,*,1?]")
    app.shows("6 rows", ".st-key-matches")
    assert app.picture != before
    app.press("Next")
    app.shows("Row line[south,west,10]")
    assert "line[south,west,10]" in app.written


def test_comparing_and_steering(app, grid):
    app.press("Compare", "tab")
    ours, greedy = (set(grid.heuristics[name].rows) for name in ("senju-toyoda", "greedy"))
    app.shows(f"{len(ours & greedy)} rows in both, {len(ours - greedy)} only in Senju & Toyoda")
    app.shows(f"Only Greedy ({len(greedy - ours)})", ".gn-legend")
    app.press("Steer", "tab")
    app.choose("Force rows into", "capacity")
    app.shows("no network: column 'build[gas,north]' is in 12 of them", "[role=alert]")
    app.page.keyboard.press("Escape")
    app.choose("Force rows out", "line")
    app.figure("Network rows").to_have_text(str(gnviz.gn_rows(grid.model, force_out="line").size))
    app.shows("60 rows forced out (line). Results and bounds hold under this choice")


def test_find_the_best_proves_and_shows_a_result_off_the_trajectory(app):
    app.choose("Model", "Crew cover")
    expect(app.page.locator(".st-key-headline")).not_to_contain_text("proved optimal")
    app.press("Find the best")
    app.figure("Network rows").to_have_text("27")
    app.shows("proved optimal", ".st-key-headline")
    app.upload(corpus.path("models/netlib/blend.mps.gz"))
    app.press("Find the best")
    app.shows("Best found 115", ".st-key-trajectory")
    app.press("Best found")
    app.shows("Side columns", ".gn-legend")
    app.figure("Gap in rows + columns").to_have_text("0%")
    app.choose("Model", "Diet")
    app.choose("Model", "blend.mps.gz")
    app.shows("115 is proved optimal", ".st-key-headline")


def test_a_stopped_search_keeps_the_best_so_far(app, tmp_path):
    matrix = sparse.random_array((400, 1200), density=0.015, rng=0)
    io.mmwrite(tmp_path / "hard.mtx", matrix)
    start = max(found.size for found in gnviz.analyze(matrix).heuristics.values())
    app.upload(tmp_path / "hard.mtx")
    app.press("up to 30 s")
    app.type("Seconds for a search", "9999")
    app.page.keyboard.press("Escape")
    app.page.get_by_role("button", name="Find the best").click()
    best = "Number(document.querySelector('.gn-score')?.textContent.match(/best (\\d+)/)[1])"
    app.page.wait_for_function(f"{best} > {start}", timeout=200_000)
    seen = app.page.evaluate(best)
    app.page.get_by_role("button", name="Stop and keep the best").click()
    app.shows("Best found", ".st-key-bounds")
    assert int(app.page.get_by_test_id("stMetricValue").first.inner_text()) >= seen
    expect(app.page.locator(".st-key-headline")).not_to_contain_text("proved optimal")


def test_two_tabs_do_not_affect_each_other(open_app):
    first, second = open_app(), open_app(color_scheme="dark")
    second.choose("Model", "Diet")
    second.choose("Method", "Greedy")
    first.zoom_at(100, 100, 1)
    first.press("Maximum")
    first.figure("Network rows").to_have_text("218")
    second.press("Parts", "tab")
    second.figure("Network rows").to_have_text("2")
    assert second.view == [0, 40, 0, 18]


def test_a_table_of_100000_components_and_degenerate_matrices(app, tmp_path):
    io.mmwrite(tmp_path / "many.mtx", sparse.eye_array(100_000))
    app.upload(tmp_path / "many.mtx")
    app.press("Parts", "tab")
    app.figure("Components").to_have_text("100,000")
    expect(app.page.locator("[role=grid]")).to_have_attribute("aria-rowcount", "100001")
    for name, matrix in (
        ("zeros", np.zeros((2, 3))),
        ("ones", np.ones((4, 3))),
        ("none", np.ones((0, 0))),
    ):
        io.mmwrite(tmp_path / f"{name}.mtx", sparse.coo_array(matrix))
        app.upload(tmp_path / f"{name}.mtx")
        app.click_cell(0, 0)
        for tab in ("Steer", "Compare", "Parts", "Overview"):
            app.press(tab, "tab")
            expect(app.page.get_by_test_id("stException")).to_have_count(0)
        assert ("This matrix has no nonzeros." in app.written) == (name != "ones")


def test_columns_set_aside_are_listed(app):
    app.press("Steer", "tab")
    app.choose("Set columns aside", "build")
    app.page.keyboard.press("Escape")
    found = gnviz.analyze(gnviz.sample("power-grid"), drop_columns="build")
    app.figure("Network rows").to_have_text(str(found.gn_rows.size))
    app.press("Parts", "tab")
    app.shows(f"{len(found.steering.dropped_columns)} side columns")
    expect(app.page.locator("[role=grid]").last).to_contain_text("build[gas,north]")


def test_presolve_follows_from_page_to_page_and_says_what_went(app, tmp_path):
    file = corpus.path("models/netlib/stocfor2.mps.gz")
    smaller = gnviz.presolve(file)
    app.upload(file)
    app.click_text("Presolve")
    app.shows(smaller.removal.in_words())
    app.figure("Network rows").to_have_text(f"{gnviz.gn_rows(smaller).size:,}")
    app.press("Strategy", "link")
    app.shows(f"{smaller.matrix.nnz:,} nonzeros after presolve")
    app.press("Explore", "link")
    for row, message in (("x + y >= 1", "leaves nothing"), ("x + y <= -1", "model infeasible")):
        (tmp_path / "small.lp").write_text(f"Minimize\n x + y\nSubject To\n a: {row}\nEnd")
        app.upload(tmp_path / "small.lp")
        app.click_text("Presolve")
        app.shows(message)
