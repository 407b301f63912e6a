"""The Families page, on a model without names."""

import numpy as np
import pytest

from gnviz.exports.mps import mps_file
from tests.families import made


@pytest.fixture
def families(open_app, tmp_path):
    """96 stock balances, 96 big-M rows and 12 rows of hours, written period by period."""
    model = made.lots().model("loops")[0]
    file = tmp_path / "lots.mps"
    file.write_bytes(mps_file(model, *(np.arange(size) for size in model.matrix.shape)))
    app = open_app("/families")
    app.upload(file)
    app.shows("3 families of rows and 4 of columns, inferred from the structure")
    return app


def click_in_picture(app, text):
    words = app.page.locator(".st-key-block-picture .scatterlayer").get_by_text(text, exact=True)
    box = words.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    app.page.mouse.move(x, y)
    app.page.locator(".hovertext").wait_for()
    app.page.mouse.click(x, y)
    app.settle()


def wait_for_map(app):
    app.page.locator(".gn-map").wait_for()
    app.settle()


def test_from_a_block_and_from_an_extreme_to_their_cells(families):
    click_in_picture(families, "−1e7")
    wait_for_map(families)
    assert families.view == [192, 288, 96, 192]  # the set-up columns, and the big-M rows

    families.press("Families", role="link")
    families.page.locator(".gn-lines").get_by_text("1e7", exact=True).click()
    wait_for_map(families)
    families.shows("Row R2", within=".st-key-side")
    left, right, top, bottom = families.view
    assert left <= 192 < right < 288 and top <= 96 < bottom < 192
    assert {"R2", "C193"} <= set(families.written)


def test_back_from_a_block_leads_to_the_page_as_it_was(families):
    before = families.page.url, families.page.evaluate("history.length")
    click_in_picture(families, "−1e7")
    wait_for_map(families)
    assert families.page.evaluate("history.length") == before[1] + 1
    families.page.go_back()
    families.shows("3 families of rows")
    families.settle()
    assert families.page.url == before[0]


def test_mere_bounds_are_not_passed_off_as_the_network(open_app):
    app = open_app("/families?v=1&sample=water-supply")
    app.shows("99% of the network rows have one entry")
    app.press("Show the flow network")
    app.shows("Rows set aside:", within=".gn-lines")
    app.shows("Network components: 1.", within=".gn-lines")


def test_steering_renaming_and_merging(families):
    def line(name):
        return families.page.locator(".gn-families tr").filter(has_text=name).first

    click_in_picture(families, "RF1")
    families.shows("96 equalities: CF1 + CF2 − CF2 = 5", within="[role=dialog]")
    families.press("Force out")
    families.shows("RF10%96 equalities", within=".gn-families")

    line("RF1").click()
    families.type("Name", " ")
    families.shows("The name is empty", within="[role=dialog]")
    families.type("Name", "<b>stock</b>")
    families.shows("<b>stock</b>0%96 equalities", within=".gn-families")  # and still forced out

    line("RF3").click()
    families.choose("Merge into", "RF2")
    families.press("Merge")
    families.shows("108 inequalities", within=".gn-families")

    line("RF2").click()
    families.press("Force in")
    families.shows("RF2100%108 inequalities", within=".gn-families")

    line("<b>stock</b>").click()
    families.press("Force in")
    families.shows("Nothing was changed: the rows forced in are no network", within="[role=dialog]")
    families.press("Release")
    line("RF2").click()
    families.press("Split again")
    families.shows("3 families of rows")
    families.press("Export")
    assert families.download("Picture (PDF)").path().read_bytes().startswith(b"%PDF")
