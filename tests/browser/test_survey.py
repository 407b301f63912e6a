from playwright.sync_api import expect

from gnviz.inputs.samples import catalogue


def test_the_form_is_kept_and_the_disk_needs_the_key(open_app):
    app = open_app("/survey")
    app.type("Seconds for each model", "999")
    app.click_text("Files or folders on this computer")
    app.shows("This computer's files need the key")
    app.press("Learn", "link")
    app.press("Survey", "link")
    expect(app.page.get_by_role("spinbutton")).to_have_value("999")


def test_a_survey_of_uploads_and_a_click_in_its_gallery(open_app, tmp_path):
    (tmp_path / "broken.mps").write_text("<html>404</html>")
    app = open_app("/survey")
    app.click_text("Uploads")
    files = [catalogue()["diet"].path, tmp_path / "broken.mps", catalogue()["cash-flow"].path]
    app.page.locator("input[type=file]").set_input_files(files)
    app.shows("3 files")
    app.page.get_by_role("button", name="Run the survey").click()
    expect(app.page.locator(".gn-gallery figure")).to_have_count(2, timeout=200_000)
    app.press("Table 1. The models", "tab")
    app.shows("this is a web page")
    assert "cash-flow,63,192,557" in app.download("CSV").path().read_text()
    app.press("Gallery", "tab")
    app.page.locator(".gn-gallery figure", has_text="cash-flow").click()
    app.figure("Network rows").to_have_text("48")
