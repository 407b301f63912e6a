"""The Strategy page's first question."""

import json

import gnviz
from tests import awkward


def test_the_verdict_its_table_and_the_picture_of_each_basis(app, open_app):
    advice = gnviz.advise(gnviz.sample("cash-flow"), time_limit=100)
    app.choose("Model", "Cash flow")
    app.press("Strategy", "link")
    app.shows(advice.recommendation.reasons[0], ".gn-verdict")
    for row in advice.table().values():
        app.shows("".join(row.values()), ".st-key-structures")
    app.shows(advice.table()[advice.recommendation.quoted]["Factorization"], "tr.chosen")

    at = next(at for at in advice.path if at["gn-rows"].size < at["lu"].size)
    nucleus, network = at["lu"].size, at["lu"].size - at["gn-rows"].size
    app.click_text("Generalized network (GN_R)")
    app.choose("Show", at.basis.title)
    for tab in (app, open_app("/strategy?" + app.page.url.partition("?")[2])):
        tab.shows(f"Network ({network})", ".gn-legend")
        tab.shows(f"Nucleus: {nucleus} × {nucleus}", ".gn-legend")
    app.click_text("More evidence")
    app.shows("".join(advice.bases_table("gn-rows")[-1].values()), ".st-key-bases")
    assert json.loads(app.download("Advice (JSON)").path().read_text()) == advice.to_dict()

    app.press("Export")
    assert "Triangular part" in app.download("Picture (SVG)").path().read_text()
    blocks = app.download("Decomposition (.dec)").path().read_text().count("BLOCK ")
    assert blocks == advice.strategies["gn-rows"].components.count


def test_a_bare_matrix_has_the_sizes_and_says_why_there_is_no_basis(open_app, tmp_path):
    app = open_app("/strategy")
    app.upload(awkward.csv_in(tmp_path))
    app.shows("this is a bare matrix", ".gn-verdict")
    app.shows("Generalized network (GN_R)8 (80%)", ".st-key-structures")
    app.shows("Network rows (8)", ".gn-legend")
