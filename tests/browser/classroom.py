"""The player as a class handles it, in the app and in the kit."""

from playwright.sync_api import expect

import gnviz
from gnviz.teaching.board import read_board
from gnviz.teaching.examples import DEFAULT_EXAMPLE, EXAMPLES

PROJECTOR, TABLET, PHONE = (1280, 720), (768, 1024), (390, 844)
DEFAULT = EXAMPLES[DEFAULT_EXAMPLE].text


def press(page, *names):
    for name in names:
        page.get_by_role("button", name=name, exact=True).click()


def choose(page, label, option):
    page.get_by_role("combobox", name=label).select_option(label=option)


def says(page, text, within=".gn-why"):
    expect(page.locator(within).first).to_contain_text(text)


def shows_step(page, text, algorithm, number, panel=0):
    """`number` is a place in the trace."""
    step = gnviz.trace(read_board(text), algorithm).steps[number]
    stage = page.locator(".gn-stage").nth(panel)
    expect(stage.get_by_role("status")).to_contain_text(step.why)
    expect(stage.locator("tfoot td")).to_have_text(list(map(str, step.loads)))
    penalties = ["" if penalty is None else str(penalty) for penalty in step.penalties]
    expect(stage.locator("td.gn-penalty")).to_have_text(penalties)
    expect(stage.locator(".gn-node")).to_have_count(len(step.rows))
    overfull = sum(load > 2 for load in step.loads) - len(step.dropped_columns)
    expect(stage.locator(".gn-overfull")).to_have_count(overfull)


def board_font(page):
    """In pixels, once the board has been fitted."""
    board = page.locator(".gn-board[data-style]").first
    return board.evaluate("board => parseFloat(getComputedStyle(board).fontSize)")


def hidden_parts(page):
    """Whatever sticks out of the window, or would have to be scrolled."""
    board_font(page)
    return page.locator(
        ".gn-classroom :is(.gn-matrix, .gn-text, .gn-notes, .gn-bar, svg)"
    ).evaluate_all(
        """parts => parts.filter((part) => {
          const { right, bottom } = part.getBoundingClientRect();
          const scrolls = getComputedStyle(part).overflow === "auto" &&
            (part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight);
          return scrolls || right > innerWidth || bottom > innerHeight;
        }).map((part) => part.getAttribute("class"))"""
    )
