from playwright.sync_api import expect

import gnviz
from benchmarks import driver
from gnviz.teaching.board import Link, read_board
from gnviz.teaching.lessons import BAKERY, LESSONS

PROJECTOR = {"size": (1280, 720)}


def shows_step(app, text, algorithm, number):
    steps = gnviz.trace(read_board(text), algorithm).steps
    step = steps[number]
    app.shows(f"Step {number % len(steps) + 1} of {len(steps)}")
    app.shows(step.why, ".gn-why")
    expect(app.page.locator(".gn-board tfoot td")).to_have_text(list(map(str, step.loads)))
    penalties = ["" if penalty is None else str(penalty) for penalty in step.penalties]
    expect(app.page.locator(".gn-board td.penalty")).to_have_text(penalties)
    expect(app.page.locator(".gn-node")).to_have_count(len(step.rows))


def test_stepping_through_a_replay(open_app):
    app = open_app("/learn", **PROJECTOR)
    app.choose("Algorithm", "Greedy")
    for button, number in (("Forward", 1), ("Forward", 2), ("Back", 1), ("End", -1), ("Start", 0)):
        app.press(button)
        shows_step(app, BAKERY, "greedy", number)
    app.choose("Algorithm", "GNRC")
    app.page.get_by_role("button", name="Play").click()
    app.shows("Done: every row is in")
    shows_step(app, BAKERY, "gnrc", -1)


def test_boards_up_to_the_largest_fit_a_projector(open_app, url):
    app = open_app("/learn", **PROJECTOR)
    shapes = ((30, 40), (30, 3), (3, 40), (12, 14), (15, 18))
    for text in (BAKERY, *("\n".join([",".join(["1"] * n)] * m) for m, n in shapes)):
        driver.visit(app.page, f"{url}/learn?code={Link(text, 'dobson', 1).code()}")
        board, graph = (app.page.locator(p).bounding_box() for p in (".gn-board", ".gn-graph"))
        assert board["x"] + board["width"] <= graph["x"] <= 1280 - graph["width"]
        assert max(box["y"] + box["height"] for box in (board, graph)) <= 720


def test_an_edited_matrix_travels_in_its_link(open_app, url):
    text = ",u,<b>,w\nx[1],1,1,0\na*b*c,1,1,1\nr,1,0,2\ns,0,3,1\n"
    teacher = open_app("/learn", **PROJECTOR)
    teacher.press("Edit the matrix", "tab")
    teacher.type("Type or paste", "1 2\n3 oops 4\n", "Control+Enter")
    teacher.shows("line 2", "[role=alert]")
    teacher.page.locator("[data-pick='0,0']").click()
    teacher.shows("a click would overwrite it", "[role=alert]")
    expect(teacher.page.get_by_label("Type or paste")).to_have_value("1 2\n3 oops 4\n")
    teacher.type("Type or paste", text, "Control+Enter")
    teacher.shows("Delete a*b*c", ".gn-why")
    teacher.page.locator("[data-pick='3,0']").click()
    teacher.settle()
    text = text.replace("s,0", "s,1")
    teacher.choose("Algorithm", "Dobson")
    teacher.press("Forward")
    student = open_app(teacher.page.url.removeprefix(url), **PROJECTOR)
    shows_step(student, text, "dobson", 1)

    teacher.press("Share", "tab")
    code = teacher.page.locator("code").last.inner_text()
    other = open_app("/learn")
    other.press("Share", "tab")
    other.type("Open a code or a link", code)
    other.press("Graph", "tab")
    shows_step(other, text, "dobson", 1)
    other.press("Edit the matrix", "tab")
    other.press("Open in Explore")
    other.shows("4 rows × 3 columns, 10 nonzeros")


def test_a_damaged_link_gets_a_clear_message(open_app):
    app = open_app(f"/learn?code={Link(BAKERY, 'ubr', 1).code()[:-9]}")
    app.shows("This link or code is damaged or incomplete", "[role=alert]")
    shows_step(app, BAKERY, "senju-toyoda", 0)


def test_trying_it_yourself_and_the_lessons(open_app):
    app = open_app("/learn", **PROJECTOR)
    app.click_text("Try it yourself")
    for row in ("yeast", "salt", "seeds"):
        app.page.locator(".gn-board tr", has_text=row).click()
        app.settle()
    app.shows("3 rows, but no network: bread overflows", ".gn-why")
    app.click_text("Compare with the heuristics and the optimum")
    app.shows("Greedy 4, Toyoda 4, Dobson 5, Senju & Toyoda 5. The optimum is 5")
    app.click_text("Lessons")
    for lesson in LESSONS:
        app.shows(read_board(lesson.matrix).row_names[-1], ".gn-board")
        if lesson is not LESSONS[-1]:
            app.press("Next lesson")
    app.click_text("Glossary")
    app.shows("Explicit kernel.")
