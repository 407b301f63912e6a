"""The app as Chromium sees it: `python -m benchmarks.browser`."""

import tempfile
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import Browser, Page

from benchmarks import driver, generated
from benchmarks.common import CORPUS, heading, reference, row
from gnviz.teaching.board import Link
from gnviz.teaching.examples import DEFAULT_EXAMPLE, EXAMPLES

# From the event until the page shows its result, on the browser's own clock.
_TIMED = """([event, selector]) => { window.took = new Promise((done) => {
  addEventListener(event, () => {
    const started = performance.now(), before = document.querySelector(selector);
    const text = before.textContent;
    const check = () => {
      const now = document.querySelector(selector);
      const ready =
        event === 'wheel' ? now.dataset.sharp === 'true' : now && now.textContent !== text;
      ready ? done((performance.now() - started) / 1000) : requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
  }, { once: true, capture: true });
}); }"""


def zooms(page: Page, received: list[int]) -> tuple[list[float], int]:
    """Wheel steps in to single cells, and back out. Returns their times and the largest answer."""
    times, largest = [], 0
    page.mouse.move(480, 420)
    for delta in [-300] * 10 + [300] * 9:
        driver.settle(page).evaluate(_TIMED, ["wheel", ".gn-map"])
        received.clear()
        page.mouse.wheel(0, delta)
        times.append(page.evaluate("window.took"))
        largest = max(largest, sum(received))
    return times, largest


def zooming(browser: Browser, files: dict[str, Path]) -> None:
    heading("Zoom until sharp", "Median (s)", "Worst (s)", "Largest answer (kB)")
    for title, file in files.items():
        with driver.server(str(file)) as (url, _):
            page, received = driver.new_page(browser), list[int]()
            count = received.append
            page.on(
                "websocket",
                lambda ws, count=count: ws.on("framereceived", lambda data: count(len(data))),
            )  # type: ignore[call-overload]
            times, largest = zooms(driver.visit(page, url), received)
            row(title, median(times), max(times), largest // 1000)
            page.context.close()


def stepping(browser: Browser) -> None:
    heading("A step of a replay", "Median (s)", "Worst (s)")
    full = "\n".join(
        ",".join("01"[(i * j + i // 3 + j) % 7 == 0] for j in range(40)) for i in range(30)
    )
    with driver.server() as (url, _):
        for title, text in (
            ("10 × 9, the default", EXAMPLES[DEFAULT_EXAMPLE].text),
            ("30 × 40, the largest", full),
        ):
            page, times = driver.new_page(browser, (1280, 720)), []
            driver.visit(page, f"{url}/learn?code={Link(text, 'senju-toyoda', 0).code()}")
            for label in (["Forward"] * 3 + ["Back"] * 3) * 3:
                driver.settle(page).evaluate(_TIMED, ["click", ".gn-why"])
                page.get_by_role("button", name=label).click()
                times.append(page.evaluate("window.took"))
            row(title, median(times), max(times))


def serving(browser: Browser) -> None:
    heading("Server memory (MB) after large models", "1", "5", "10", "15", "20")
    names = ["dbic1", "dbir2", "nemsemm1", "pds-100", "genx-three-zones"] * 4
    for title in ("in one tab", "each in a tab that is then closed"):
        with driver.server() as (url, pid):
            page, sizes = driver.visit(driver.new_page(browser), url), []
            for name in names:
                driver.upload(page, CORPUS / f"models/large/{name}.mps.gz")
                sizes.append(psutil.Process(pid).memory_info().rss // 2**20)
                if "closed" in title:
                    page.context.close()
                    page = driver.visit(driver.new_page(browser), url)
            row(title, sizes[0], *sizes[4::5])
            page.context.close()


if __name__ == "__main__":
    reference()  # stops early if the models are absent
    with driver.chromium() as chromium, tempfile.TemporaryDirectory() as folder:
        huge = generated.write(
            generated.network_with_side_rows(10_000_000), Path(folder) / "huge.mps"
        )
        models = {name: CORPUS / f"models/large/{name}.mps.gz" for name in ("pds-100", "dbir2")}
        zooming(chromium, models | {"generated, 10 million nonzeros": huge})
        stepping(chromium)
        serving(chromium)
