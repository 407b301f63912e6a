import codecs
import json

from playwright.sync_api import expect

import gnviz
from benchmarks import driver
from gnviz.exports.kinds import KINDS
from tests import awkward
from tests.exports.test_files import SIGNATURES


def test_the_model_follows_to_the_strategy_page(app):
    advice = gnviz.advise(gnviz.sample("multicommodity"))
    app.choose("Model", "Multicommodity")
    app.press("Strategy", "link")
    app.shows("Recommended: Pure network")
    for record in advice.table():
        app.shows("".join(record.values()), ".st-key-structures")
    app.click_text("GUB")
    app.shows(f"Network rows ({len(advice.strategies['gub'].rows)})", ".gn-legend")
    app.click_text("In the basis")
    app.shows(f"Explicit kernel ({advice.strategies['gub'].kernel})", ".gn-legend")
    app.shows("Least kernel", ".st-key-kernel")
    app.press("Decomposition", "tab")
    app.shows(advice.strategies["gub"].decomposition())
    assert json.loads(app.download("Advice (JSON)").path().read_text()) == advice.to_dict()
    app.press("Export")
    assert "Explicit kernel" in app.download("Picture (SVG)").path().read_text()
    blocks = app.download("Decomposition (.dec)").path().read_text().count("BLOCK ")
    assert blocks == advice.strategies["gub"].components.count


def test_a_bare_matrix_says_why_there_is_no_basis(open_app, tmp_path):
    app = open_app("/strategy")
    app.upload(awkward.csv_in(tmp_path))
    app.shows("this is a bare matrix")
    app.shows("Generalized network (GN_R)8 (80%)", ".st-key-structures")


def test_each_export_downloads_and_the_report_works_offline(app, browser, tmp_path):
    app.upload(awkward.csv_in(tmp_path))
    app.press("Export")
    for kind, label in KINDS.items():
        download = app.download(label)
        assert download.suggested_filename == f"awkward-gnviz.{kind}"
        download.save_as(tmp_path / f"out.{kind}")
        content = (tmp_path / f"out.{kind}").read_bytes().removeprefix(codecs.BOM_UTF8)
        assert content.startswith((SIGNATURES[kind], b"* MPS cannot"))
    assert gnviz.read(app.download("Renamed model").path()).matrix.shape == (10, 6)

    page, requests = driver.new_page(browser, offline=True), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((tmp_path / "out.html").as_uri())
    expect(page.locator(".js-plotly-plot")).to_have_count(4)
    names = page.locator(".js-plotly-plot").first.locator(".ytick text")
    expect(names).to_have_count(10)
    assert sorted(names.all_text_contents()) == sorted(awkward.ROWS)
    assert not [address for address in requests if address.startswith("http")]
    page.context.close()
