"""axe-core finds nothing serious on any page of the app or in the kit, in either theme."""

import os

import pytest

from tests.browser.classroom import PHONE, PROJECTOR, press
from tests.corpus import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
_RUN = """async (options) => {
  await Promise.all(document.getAnimations().filter((one) => one instanceof CSSTransition)
    .map((one) => one.finished.catch(() => {})));
  const { violations } = await axe.run({ resultTypes: ["violations"], ...options });
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  return serious.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`));
}"""


@pytest.fixture
def audit():
    """Audits a page in the light theme and its contrast in the dark. Returns all found so far."""
    if not AXE.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("axe-core is absent: run `npm ci`")
    findings = []

    def audited(page, name, settle=lambda: None):
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE.read_text(encoding="utf-8"))
        for scheme, options in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
            page.emulate_media(color_scheme=scheme)
            settle()
            findings.extend(f"{name}, {scheme}: {one}" for one in page.evaluate(_RUN, options))
        return findings

    return audited


def test_the_audit_can_fail(audit, open_file, kit):
    page = open_file(kit, "mode=exercises")
    page.add_style_tag(content=".gn-why { color: #999 }")
    assert "color-contrast" in "".join(audit(page, "a pale sentence"))


def test_the_kit(audit, open_file, kit):
    page = open_file(kit, size=PROJECTOR)
    for place in (
        "algorithm=gnrc&versus=ubrc&step=3",
        "mode=practice&goal=trade&rows=0.3.5.6&drop=6",
        "mode=lessons&lesson=program&rows=0.1.2",
        "mode=glossary",
    ):
        page.evaluate("place => location.hash = place", place)
        audit(page, place)
    phone = open_file(kit, "mode=exercises&exercise=3", size=PHONE)
    press(phone, "Check")
    audit(phone, "an exercise on a phone")
    findings = audit(open_file(kit.with_name("answers.html")), "the answer sheet")
    assert not findings, "\n".join(findings)


def test_every_page_of_the_app(audit, open_app):
    app = open_app(size=(1366, 768))
    page = app.page
    links = page.get_by_role("navigation", name="App pages").get_by_role("link")
    titles = links.locator("p").all_inner_texts()
    assert {"Explore", "Strategy", "Learn", "Survey"} <= set(titles)
    for title in titles:
        app.press(title, "link")
        audit(page, title, app.settle)
    app.press("Learn", "link")
    press(page, "Edit the matrix")
    audit(page, "the editor", app.settle)
    press(page, "Class kit")
    findings = audit(page, "the kit's dialog", app.settle)
    assert not findings, "\n".join(findings)
