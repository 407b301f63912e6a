"""The user goes on, and so does the browser, while an answer or a file is on its way."""

import re
from contextlib import contextmanager

from playwright.sync_api import expect

from benchmarks import driver

_ANSWERED = "since => line.heard > since && performance.now() > line.heard + 600"


@contextmanager
def answers_held(page):
    """Gives a function that does something, and waits until Python has answered it."""

    def answered(action):
        since = page.evaluate("performance.now()")
        action()
        page.wait_for_function(_ANSWERED, arg=since, polling=30)

    page.evaluate("line.held = []")
    yield answered
    page.evaluate("{ const { held } = line; line.held = null; held.forEach((hear) => hear()); }")
    driver.settle(page)


def test_a_zoom_does_not_undo_the_button_pressed_before_it(app):
    written = []
    app.page.on("framenavigated", lambda frame: written.append(frame.url))
    with answers_held(app.page) as answered:
        answered(app.page.get_by_role("button", name="Maximum").click)
        answered(app.page.get_by_role("button", name="Zoom in").click)
    expect(app.page).to_have_url(re.compile("step=10&.*window="))
    assert all("step=10" in address for address in written)
    app.figure("Network rows").to_have_text("218")


def test_turning_to_a_panel_does_not_stop_the_search(app):
    app.choose("Model", "Crew")
    with answers_held(app.page) as answered:
        answered(app.page.get_by_role("button", name="Find the best").first.click)
        answered(app.page.get_by_role("tab", name="Parts").click)
    expect(app.page).to_have_url(re.compile("method=exact.*panel=Parts"))
    app.shows("27 is proved optimal", ".st-key-headline")


def test_a_click_elsewhere_does_not_drop_an_upload(app, tmp_path):
    (file := tmp_path / "slow.csv").write_text("1,1,0\n0,1,1\n")
    held = []
    app.page.route("**/upload_file/**", lambda route: held.append(route))
    beside = app.pixel(200, 100)
    app.press("Open a file")
    with app.page.expect_request("**/upload_file/**"):
        app.page.locator("input[type=file]").set_input_files(file)
    app.page.mouse.click(*beside)
    app.settle()
    held[0].continue_()
    expect(app.page).to_have_url(re.compile("slow.csv"))
