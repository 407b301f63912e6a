"""Run the app and drive it in Chromium. The browser tests use this too."""

import shutil
import socket
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

PATIENCE = 180_000  # milliseconds; only a guard against a hang
_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
_QUIET += ["--disable-background-networking", "--disable-component-update"]
_QUIET += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.*, EXCLUDE *localhost"]
# A busy server may take a while to say that its script runs, so note what it has yet to answer.
# While `line.held` is a list, its answers wait there.
_WATCH_LINE = """{
  const { addEventListener: listen, send } = WebSocket.prototype;
  const line = window.line = { sent: 0, heard: 0, held: null };
  WebSocket.prototype.send = function (data) {
    line.sent = performance.now();
    send.call(this, data);
  };
  WebSocket.prototype.addEventListener = function (kind, hear) {
    listen.call(this, kind, kind !== 'message' ? hear : (event) => {
      line.heard = performance.now();
      line.held ? line.held.push(() => hear(event)) : hear(event);
    });
  };
}"""
_SETTLED = """() => {
  const app = document.querySelector('[data-testid=stApp]');
  // Streamlit never answers a map that has left the page meanwhile.
  const answered = line.heard >= line.sent || performance.now() > line.sent + 5000;
  const idle = app?.dataset.testScriptState === 'notRunning' && answered;
  // The map's script is loaded after the page's has ended, so its place may still be empty.
  const place = document.querySelector('.st-key-explore-map, .st-key-strategy-map');
  const graph = document.querySelector('.st-key-explore-network');
  if (graph && !graph.querySelector('[data-drawn=true], .gn-notice')) window.lastBusy = undefined;
  const blurred = place && !place.querySelector('.gn-map[data-sharp=true]');
  if (!idle || blurred || window.lastBusy === undefined) window.lastBusy = performance.now();
  return performance.now() - window.lastBusy > 250;
}"""


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def server(
    *arguments: str, command: Sequence[str] = (sys.executable, "-m", "gnviz"), **options: Any
) -> Iterator[tuple[str, int]]:
    """The address and the process number of a running explorer."""
    port = free_port()
    words = [*command, *arguments, "--port", str(port), "--no-browser"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            assert process.stdout is not None
            if str(port) not in process.stdout.readline():
                raise RuntimeError("the explorer did not start")
            yield f"http://127.0.0.1:{port}", process.pid
        finally:
            process.kill()


@contextmanager
def chromium() -> Iterator[Browser]:
    """The browser on PATH or, failing that, Playwright's own."""
    found = next(filter(None, map(shutil.which, _BROWSERS)), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=_QUIET)


def new_page(browser: Browser, size: tuple[int, int] = (1440, 900), **options: Any) -> Page:
    context = browser.new_context(viewport={"width": size[0], "height": size[1]}, **options)
    context.set_default_timeout(PATIENCE / 3)
    context.add_init_script(_WATCH_LINE)
    return context.new_page()


def visit(page: Page, url: str) -> Page:
    page.goto(url)
    page.wait_for_selector(".gn-map, .gn-board, .gn-heading", timeout=PATIENCE)
    return settle(page)


def settle(page: Page) -> Page:
    """Wait until the script has rested, and any map has been sharp, for a moment."""
    page.evaluate("window.lastBusy = undefined")
    page.wait_for_function(_SETTLED, timeout=PATIENCE, polling=30)
    return page


def upload(page: Page, file: Path) -> None:
    page.mouse.move(0, 0)  # or the tooltip of the last button pressed may cover this one
    page.get_by_role("button", name="Open a file").click()
    settle(page).locator("input[type=file]").set_input_files(file)
    page.locator("input[type=file]").wait_for(state="detached", timeout=PATIENCE)
    settle(page)
