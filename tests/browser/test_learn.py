"""What the Learn page adds to the kit's player: the editor, links, and making the kit."""

import numpy as np
from playwright.sync_api import expect

from benchmarks import driver
from gnviz.teaching.board import Link
from gnviz.teaching.exercises import exercises
from tests.browser.classroom import (
    DEFAULT,
    PROJECTOR,
    TABLET,
    board_font,
    choose,
    hidden_parts,
    press,
    says,
    shows_step,
)

TYPED = ",u,<b>,w\nx[1],1,1,0\na*b*c,1,1,1\nr,1,0,2\ns,0,3,1\n"


def test_a_damaged_link_is_named_and_whole_ones_fit_a_projector(open_app):
    page = open_app(f"/learn?code={Link(DEFAULT, 'ubr', 1).code()[:-9]}", size=PROJECTOR).page
    says(page, "This link or code is damaged or incomplete", "[role=alert]")
    press(page, "Dismiss")
    page.keyboard.press("PageDown")
    shows_step(page, DEFAULT, "senju-toyoda", 0)
    assert not hidden_parts(page) and board_font(page) >= 18
    for m, n in ((30, 40), (30, 3), (3, 40), (12, 14)):
        cells = np.random.default_rng(0).random((m, n)) < 2.5 / m
        text = "\n".join(",".join(map(str, row)) for row in cells.astype(int))
        press(page, "Share")
        page.get_by_label("Open a code or a link").fill(Link(text, "dobson", 0).code())
        page.keyboard.press("Enter")
        shows_step(page, text, "dobson", 0)
        assert not hidden_parts(page) and board_font(page) >= 12, (m, n)
    page.set_viewport_size({"width": TABLET[0], "height": TABLET[1]})
    page.wait_for_function("document.querySelector('.gn-matrix').offsetWidth > 700")
    assert board_font(page) >= 14


def test_an_edited_matrix_goes_into_a_kit_and_to_explore(open_app, open_file, tmp_path):
    teacher = open_app("/learn", size=PROJECTOR)
    page, editor = teacher.page, teacher.page.get_by_label("Type or paste")
    press(page, "Edit the matrix")
    editor.fill("1 2\n3 oops 4\n")
    page.keyboard.press("Control+Enter")
    says(page, "line 2", "[role=alert]")
    page.locator("tbody td").first.click()
    says(page, "a click would overwrite it", "[role=alert]")
    expect(editor).to_have_value("1 2\n3 oops 4\n")
    editor.fill(r"\begin{bmatrix} 1 & \frac{1}{2} \\ 0 & -3 \end{bmatrix}")
    press(page, "Apply")
    expect(page.locator("tbody td")).to_have_text(["1", "0.5", "", "−3"])
    editor.fill(TYPED)
    press(page, "Apply")
    expect(page.locator("tbody td")).to_have_count(12)
    page.locator("tbody td").nth(9).click()
    expect(page.locator("tbody td").nth(9)).to_have_text("1")
    text = TYPED.replace("s,0", "s,1")
    press(page, "Replay it")
    choose(page, "Algorithm", "Dobson")
    press(page, "Forward", "Forward")
    shows_step(page, text, "dobson", 1)

    press(page, "Class kit")
    page.get_by_label("Seed").fill("-1")
    press(page, "Download the kit")
    says(page, "The seed must be a whole number", "dialog [role=alert]")
    page.get_by_label("Seed").fill("7")
    teacher.download("Download the kit").save_as(tmp_path / "kit.html")
    teacher.download("Download the answers").save_as(tmp_path / "answers.html")
    shows_step(open_file(tmp_path / "kit.html", "step=1"), text, "senju-toyoda", 0)
    first = exercises(1, 7)[0]
    says(open_file(tmp_path / "answers.html"), first.solution.why, "section")
    press(page, "See the exercises")
    says(page, "9 solved", ".gn-count")
    assert "seed=7" in page.url
    expect(page.locator("tfoot td")).to_have_text(list(map(str, first.start.loads)))

    press(page, "Edit the matrix", "Open in Explore")
    teacher.shows("4 rows × 3 columns, 10 nonzeros")
    teacher.press("Learn", "link")
    choose(page, "Matrix", "Farm to shop")
    press(page, "Take from Explore")
    expect(page.locator("tbody td")).to_have_count(12)


def test_a_link_keeps_its_place_and_back_goes_back(open_app, url):
    app = open_app("/survey")
    page = app.page
    app.press("Learn", "link")
    press(page, "Edit the matrix")
    page.get_by_label("Type or paste").fill(TYPED)
    press(page, "Replay")  # leaving the editor applies the text
    says(page, "a*b*c", ".gn-board")
    press(page, "Forward", "Try it yourself", "r", "s", "Share")
    link = page.get_by_role("textbox", name="Link", exact=True).input_value()
    press(page, "Close", "Lessons")
    choose(page, "Lesson", "4. Why dropping a column can pay")
    press(page, "Forward")
    driver.visit(page, page.url)
    says(page, "Senju & Toyoda's network has 3 rows")
    press(page, "Open in Replay")
    says(page, "limit1", ".gn-board")
    choose(page, "Matrix", "Class matrix")
    says(page, "a*b*c", ".gn-board")

    for shown in ("limit1", "Why dropping", "What a network is", "A network of 2", "Delete a*b*c"):
        page.go_back()
        expect(page.locator(".gn-body")).to_contain_text(shown)
    for _ in range(4):  # the replay before the text came, the editor, the first replay, Survey
        page.go_back()
        app.settle()
    expect(page.locator(".gn-classroom")).to_have_count(0)
    assert "/survey" in page.url
    page.go_forward()
    says(page, "Which row would you delete first?")

    student = open_app(link.removeprefix(url)).page
    says(student, "a*b*c", ".gn-board")
    expect(student.get_by_role("button", pressed=True)).to_have_text(["r", "s"])
