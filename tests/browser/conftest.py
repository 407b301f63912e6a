import pytest

from benchmarks import driver
from gnviz.cli import main
from tests.browser.app import App


@pytest.fixture(scope="package")
def browser():
    with driver.chromium() as chromium:
        yield chromium


@pytest.fixture(scope="package")
def url():
    with driver.server() as (address, _):
        yield address


@pytest.fixture
def open_app(browser, url):
    """Opens tabs, each in a context of its own. None may fail in script or call another host."""
    apps = []

    def opened(path="", *, at=url, **options):
        apps.append(App(driver.new_page(browser, **options), at))
        driver.visit(apps[-1].page, at + path)
        return apps[-1]

    yield opened
    faults = [fault for app in apps for fault in app.close()]
    assert not faults


@pytest.fixture
def app(open_app):
    return open_app()


@pytest.fixture(scope="package")
def kit(tmp_path_factory):
    """The default class kit, with answers.html beside it."""
    file = tmp_path_factory.mktemp("class") / "kit.html"
    assert main(["kit", "-o", str(file), "--answers", str(file.with_name("answers.html"))]) == 0
    return file


@pytest.fixture
def open_file(browser):
    """Opens a file with the network off. It may neither fail in script nor ask for anything."""
    pages, faults = [], []

    def opened(file, place="", **options):
        page = driver.new_page(browser, offline=True, **options)
        pages.append(page)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda r: r.url.startswith(file.as_uri()) or faults.append(r.url))
        page.goto(f"{file.as_uri()}#{place}")
        page.wait_for_selector(".gn-classroom, .gn-paper")
        return page

    yield opened
    for page in pages:
        page.context.close()
    assert not faults
