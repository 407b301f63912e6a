"""The class kit, opened from a file with the network off."""

import csv
import re
from xml.etree import ElementTree

from playwright.sync_api import expect

import gnviz
from gnviz.cli import main
from gnviz.teaching.board import read_board
from gnviz.teaching.exercises import USUAL_EXERCISES, exercises
from gnviz.teaching.lessons import LESSONS
from tests import awkward
from tests.browser.classroom import (
    DEFAULT,
    PHONE,
    PROJECTOR,
    TABLET,
    board_font,
    choose,
    hidden_parts,
    press,
    says,
    shows_step,
)


def test_a_replay_by_keyboard(open_file, kit):
    page = open_file(kit, size=PROJECTOR)
    says(page, "Which row would you delete first?")
    expect(page.locator("tbody tr.in")).to_have_count(10)
    expect(page.locator("tr.chosen")).to_have_count(0)
    keys = (("ArrowRight", 0), ("Space", 1), ("PageDown", 2), ("ArrowDown", 3), ("PageUp", 2))
    for key, number in (*keys, ("ArrowLeft", 1), ("End", -1)):
        page.keyboard.press(key)
        shows_step(page, DEFAULT, "senju-toyoda", number)
    says(page, "Stop: no row fits", "[aria-current=step]")
    page.get_by_role("slider", name="Step").fill("1")
    says(page, "(6 − 2) + (3 − 2) = 5")
    says(page, "delete the row of greatest penalty", "[aria-current=step]")

    press(page, "Back")  # Space must not press again what was last clicked
    page.keyboard.press("Space")
    shows_step(page, DEFAULT, "senju-toyoda", 0)
    forward = page.get_by_role("button", name="Forward")
    forward.focus()
    for _ in range(8):
        page.keyboard.press("Enter")
    shows_step(page, DEFAULT, "senju-toyoda", -1)
    expect(forward).to_be_focused()


def test_two_side_by_side_and_gnrc_to_its_best_point(open_file, kit):
    page = open_file(kit, size=PROJECTOR)
    page.clock.install()
    choose(page, "Algorithm", "GNRC")
    choose(page, "Side by side", "beside Dobson")
    for _ in range(3):
        page.keyboard.press("PageDown")
    shows_step(page, DEFAULT, "gnrc", 1)
    shows_step(page, DEFAULT, "dobson", 2, panel=1)
    expect(page.locator(".gn-point")).to_have_count(2)
    assert not hidden_parts(page)
    press(page, "Play")
    page.clock.run_for(60_000)
    best = gnviz.gn_submatrix(read_board(DEFAULT))
    says(page, f"best point has {len(best.rows)} rows + {len(best.columns)} columns")
    says(page, f"best {best.size}", ".gn-trajectory")
    expect(page.locator(".gn-stage").first.locator("tr.in")).to_have_count(len(best.rows))
    shows_step(page, DEFAULT, "dobson", -1, panel=1)


def test_a_clicker_carries_a_lecture_through_every_lesson(open_file, kit):
    page, titles = open_file(kit, "mode=lessons", size=PROJECTOR), []
    for _ in range(45):
        if (title := page.locator("h2").inner_text()) not in titles:
            titles.append(title)
            assert not hidden_parts(page) and board_font(page) >= 16, title
        page.keyboard.press("PageDown")
    assert titles == [lesson.title for lesson in LESSONS]
    says(page, f"Lesson {len(LESSONS)}: {titles[-1]}", ".gn-classroom > [role=status]")


def test_the_homework_on_a_phone(open_file, kit):
    page = open_file(kit, "mode=exercises", size=PHONE, has_touch=True, is_mobile=True)
    predict, larger, trade = exercises(3, 0)

    def tap(exercise, rows=(), columns=()):
        names = exercise.model.row_names, exercise.model.column_names
        for name in [*(names[0][i] for i in rows), *(names[1][j] for j in columns)]:
            page.get_by_role("button", name=name, exact=True).tap()

    def verdict(text):
        says(page, text, ".gn-verdict")
        expect(page.locator(".gn-verdict")).to_be_in_viewport(ratio=1)

    tap(predict, [1])
    verdict("Not b. Load − 2, summed over v, y and z, is (3 − 2) + (4 − 2) + (4 − 2) = 5.")
    says(page, "0 of 9 solved", ".gn-count")
    tap(predict, [predict.target])
    verdict("Right.")

    press(page, "Next exercise", "Check")
    verdict("Not yet: a network of 4 rows, and you need 5. No other row fits")
    missing = {*larger.solution.rows} - {*larger.start.rows}
    tap(larger, missing)
    press(page, "Check")
    verdict("Not a network")
    tap(larger, {*larger.start.rows} - {*larger.solution.rows})
    press(page, "Check")
    verdict("Right: 5 rows")

    press(page, "Next exercise")
    tap(trade, {*trade.start.rows} ^ {*trade.solution.rows}, [0, *trade.solution.dropped])
    press(page, "Check")
    verdict("t need not be dropped")
    tap(trade, columns=[0])
    page.reload()
    press(page, "Check")
    verdict(f"= {trade.target}, and that is the optimum")
    says(page, "3 of 9 solved", ".gn-count")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE[0]


def test_picking_rows(open_file, kit):
    page = open_file(kit, "mode=practice", size=TABLET)
    press(page, "farm", "silo")
    says(page, "A network of 2 rows. There is room for another row.")
    press(page, "fleet")
    says(page, "3 rows, but no network: truck is overfull. It is in fleet, farm and silo.")
    expect(page.get_by_role("button", pressed=True)).to_have_text(["fleet", "farm", "silo"])
    press(page, "fleet", "port", "mill", "shop", "Compare with the heuristics")
    says(page, "A network of 5 rows. That is the optimum!")
    says(page, "Greedy 4, Toyoda 5, Dobson 5, Senju & Toyoda 5. The optimum is 5", ".gn-rivals")
    says(page, "truck ×0.9", ".gn-ring")
    assert board_font(page) >= 18
    press(page, "Glossary")
    page.go_back()
    expect(page.get_by_role("button", pressed=True)).to_have_count(5)
    nonsense = open_file(kit, "mode=constructor&matrix=__proto__&algorithm=toString&key=secret")
    says(nonsense, "Which row would you delete first?")
    assert "secret" not in nonsense.url


def test_hostile_names_are_shown_as_typed(open_file, tmp_path):
    rows = [
        *awkward.ROWS[:-3],
        "</script><script>alert(1)//",
        "<img src=x onerror=alert(1)>",
        "<!--",
    ]
    columns = [*awkward.COLUMNS[:-2], "&amp;", "{style}${x}`"]
    with (tmp_path / "<b>.csv").open("w", newline="", encoding="utf-8") as stream:
        lines = ([name, *values] for name, values in zip(rows, awkward.MATRIX, strict=True))
        csv.writer(stream).writerows([["", *columns], *lines])
    assert main(["kit", stream.name, "-o", str(tmp_path / "kit.html"), "--exercises", "0"]) == 0
    page = open_file(tmp_path / "kit.html", "step=1")
    expect(page.locator(".gn-board bdi")).to_have_text([*columns, *rows])
    expect(page.locator(".gn-node title")).to_have_text(rows)
    says(page, "Delete <b>: ")
    expect(page.get_by_role("button", name="Exercises")).to_have_count(0)
    with page.expect_download() as started:
        press(page, "SVG")
    texts = list(ElementTree.parse(started.value.path()).getroot().itertext())
    assert {*rows, *columns} <= set(texts) and any("Delete <b>: " in text for text in texts)


def pages_of(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4")))


def test_the_handout_and_the_answer_sheet_print(open_file, kit):
    page = open_file(kit)
    assert 2 <= pages_of(page) <= 3
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.locator(".gn-classroom")).to_be_hidden()
    steps = gnviz.trace(read_board(DEFAULT)).steps
    expect(page.locator(".gn-paper p")).to_contain_text(["Start", *(step.why for step in steps)])

    sheet = open_file(kit.with_name("answers.html"))
    answers = [one.solution.why for one in exercises(USUAL_EXERCISES, 0)]
    expect(sheet.locator("section")).to_contain_text(answers)
    assert 2 <= pages_of(sheet) <= 3
