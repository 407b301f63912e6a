"""The Strategy page's second and third questions."""

import json
from pathlib import Path

from playwright.sync_api import expect

import gnviz
from tests import awkward, corpus

RACE, BLOCKS = "Does the network make it solve faster?", "How does it decompose?"


def open_dec(app, file):
    app.press("Open your .dec")
    app.page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(file)


def test_a_race_gives_a_verdict_a_picture_and_lines_that_run(open_app, capsys):
    app = open_app("/strategy?v=1&sample=multicommodity&at.question=race")
    app.shows("Keep what you have: HiGHS's default takes")
    app.shows("Solve the network", within=".js-plotly-plot")
    app.page.locator("tr[data-pick=network-first]").click()
    app.shows("gnviz.network_basis(rest)")
    exec(app.page.locator("[data-testid=stCode] code").inner_text(), {})
    runs = json.loads(Path(app.download("Race (JSON)").path()).read_text())["runs"]
    assert float(capsys.readouterr().out) == runs["network-first"]["objective"] == 1816


def test_a_long_race_waits_to_be_asked_and_can_be_stopped(open_app):
    app = open_app("/strategy?v=1&sample=workshop&at.question=race")
    app.upload(corpus.path("models/netlib/dfl001.mps.gz"))
    app.press(RACE, "tab")
    app.shows("it has to be run")
    app.page.get_by_role("button", name="Start the race").click()
    app.shows("HiGHS's default (run 1 of 4)")
    app.page.get_by_role("button", name="Stop and keep").click()
    app.shows("Race again")
    app.shows("stopped", within="tr[data-pick=network-first]")


def test_forms_are_picked_exported_and_opened_again(open_app, tmp_path):
    app = open_app("/strategy?v=1&sample=power-grid&at.question=decompose")
    app.shows("It splits into")
    cards = app.page.locator(".gn-forms figure")
    cards.last.click()
    app.shows(f"Form {cards.count()}, from")
    blocks = int(cards.last.locator("figcaption").inner_text().split()[0])
    app.shows("Linking", within=".gn-legend")
    app.press("Export")
    app.download("Decomposition (.dec)").save_as(dec := tmp_path / "mine.dec")
    assert gnviz.read_dec(gnviz.sample("power-grid"), dec).blocks == blocks
    app.page.keyboard.press("Escape")

    open_dec(app, dec)
    app.shows(f"Yours has {blocks} blocks")
    expect(cards.last).to_have_attribute("aria-pressed", "true")
    (bad := tmp_path / "bad.dec").write_text("NBLOCKS\n1\nBLOCK 1\n<b>nowhere</b>\n")
    open_dec(app, bad)
    app.shows("bad.dec, line 4: the model has no row '<b>nowhere</b>'")
    app.shows(f"Yours has {blocks} blocks")

    app.choose("What may link", "Only rows")
    expect(app.page.locator(".gn-legend")).not_to_contain_text("Linking columns")


def test_names_in_a_border_stay_as_typed(open_app, tmp_path):
    app = open_app("/strategy?v=1&sample=workshop")
    app.upload(awkward.csv_in(tmp_path))
    app.press(BLOCKS, "tab")
    (dec := tmp_path / "own.dec").write_text("\n".join(["BLOCK 1", *awkward.ROWS[3:]]))
    open_dec(app, dec)
    app.shows("x[1], a*b*c and <b>", within=".gn-facts")
    app.press("Export")
    app.shows("a copy of the model with plain names", within="[data-testid=stPopoverBody]")
