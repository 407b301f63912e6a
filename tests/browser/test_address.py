"""The address carries the view, and an export is the screen."""

import base64
import io
import json
import re
import shutil

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import gnviz
from benchmarks import driver
from tests.corpus import ROOT

GRID = ROOT / "sample_models/power-grid.lp"


def reload(app):
    driver.visit(app.page, app.page.url)


def travel(app, steps, ending):
    app.page.evaluate(f"history.go({steps})")
    expect(app.page).to_have_url(re.compile(re.escape(ending) + "$"))
    app.settle()


def picture_in(html):
    """The map's image, which is the report's first."""
    source = re.search(r'"source":("data:image[^"]+")', html)[1]
    return base64.b64decode(json.loads(source).partition(",")[2])


def test_a_view_survives_a_reload_and_every_export_shows_it(app, tmp_path):
    app.upload(GRID)
    app.choose("Method", "Dobson")
    app.press("Steer", "tab")
    app.choose("Force rows out", "line")
    app.page.keyboard.press("Escape")
    app.press("Maximum")
    app.choose("Order", "components")
    app.choose("Colour", "sign")
    app.press("Box zoom")
    app.drag(app.pixel(20, 40), app.pixel(120, 200))
    expect(app.page).to_have_url(re.compile("window="))
    left, right, top, bottom = map(round, app.view)

    reload(app)
    assert app.view == [left, right, top, bottom] != [0, 321, 0, 243]
    app.shows("60 rows forced out (line)")
    app.shows("Negative", ".gn-legend")
    analysis = gnviz.analyze(GRID, "dobson", force_out="line")
    app.figure("Network rows").to_have_text(str(len(analysis.gnrc.rows)))

    options = {"order": "components", "colour": "sign", "step": "best"}
    options["window"] = (top, bottom, left, right)
    gnviz.export(analysis, tmp_path / "python.png", **options)
    app.press("Export")
    images = app.download("Picture (PNG)").path(), tmp_path / "python.png"
    assert np.array_equal(*(np.asarray(Image.open(image)) for image in images))
    report = app.download("Report (HTML)").path().read_text()
    assert picture_in(report) == picture_in(analysis.figure(**options).to_json())
    assert picture_in(report) != picture_in(analysis.figure().to_json())
    assert Image.open(io.BytesIO(picture_in(report))).getbbox()


def test_back_and_forward_walk_through_views_models_and_pages(app):
    app.choose("Colour", "sign")
    app.choose("Model", "Diet")
    app.press("Learn", "link")
    travel(app, -1, "sample=diet")
    app.figure("Network rows").to_have_text("2")
    travel(app, -1, "sample=power-grid&colour=sign")
    app.figure("Network rows").to_have_text("117")
    app.shows("Negative", ".gn-legend")
    travel(app, -1, "sample=power-grid")
    app.shows("Side rows", ".gn-legend")
    travel(app, 1, "colour=sign")
    app.shows("Negative", ".gn-legend")


def test_a_reload_keeps_results_and_a_file_opened_twice_is_one(app):
    crew = ROOT / "sample_models/crew-cover.lp"
    app.upload(crew)
    app.press("Find the best")
    app.shows("27 is proved optimal", ".st-key-headline")
    app.upload(crew)
    app.choose("Method", "Greedy")
    expect(app.page).to_have_url(re.compile("greedy"))
    reload(app)
    app.shows("Proved optimum", ".st-key-bounds")
    app.page.get_by_role("combobox", name="Model").click()
    expect(app.page.get_by_role("option", name="crew-cover.lp")).to_have_text(["crew-cover.lp"])


def test_an_address_says_which_file_it_needs(open_app, url, tmp_path):
    owner = open_app()
    owner.upload(shutil.copy(GRID, tmp_path / "mine.lp"))
    owner.press("Maximum")
    expect(owner.page).to_have_url(re.compile("step="))
    other = open_app(owner.page.url.removeprefix(url))
    other.shows("This address needs the file 'mine.lp'")
    (tmp_path / "mine.lp").write_text(GRID.read_text().replace("capacity", "limit"))
    other.upload(tmp_path / "mine.lp")
    other.shows("has changed since")
    other.upload(GRID)
    other.figure("Network rows").to_have_text("218")


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("v=9&sample=diet", "made by a newer gnviz"),
        ("v=1&sample=diet&out=nothing*", "no family of rows, is called 'nothing*'"),
    ],
)
def test_an_address_that_cannot_hold_says_why_and_the_page_works(open_app, query, message):
    app = open_app(f"/?{query}")
    app.shows(message, "[role=alert]")
    expect(app.page.locator(".gn-map")).to_be_visible()


def test_a_laptop_shows_the_map_and_the_slider(open_app):
    app = open_app("/?v=1&sample=power-grid&step=best", size=(1366, 650))
    canvas = app.page.locator(".gn-map canvas").bounding_box()
    slider = app.page.locator(".st-key-slider").bounding_box()
    assert canvas["height"] >= 400 and slider["y"] + slider["height"] <= 650
    app.press("Full screen")
    assert app.page.locator(".gn-map canvas").bounding_box()["width"] > 1.3 * canvas["width"]
