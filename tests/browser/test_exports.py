import codecs

from playwright.sync_api import expect

import gnviz
from benchmarks import driver
from gnviz.exports.kinds import KINDS
from tests import awkward
from tests.exports.test_files import SIGNATURES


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
    expect(page.locator(".js-plotly-plot")).to_have_count(5)
    names = page.locator(".js-plotly-plot").first.locator(".ytick text")
    expect(names).to_have_count(10)
    assert sorted(names.all_text_contents()) == sorted(awkward.ROWS)
    assert not [address for address in requests if address.startswith("http")]
    page.context.close()
