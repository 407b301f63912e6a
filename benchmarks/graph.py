"""Seconds from the click on "Graph" until the flow network is drawn, in Chromium.

Usage: python -m benchmarks.graph MODEL... [--runs N]
"""

import argparse
import statistics
import time

from playwright.sync_api import Browser

from benchmarks import driver


def first_click(browser: Browser, model: str) -> tuple[float, str]:
    """On a new server, so that no layout is remembered. Also returns what was drawn."""
    with driver.server(model) as (url, _):
        page = driver.visit(driver.new_page(browser), url)
        page.get_by_text("Flow network", exact=True).click()
        button = driver.settle(page).get_by_text("Graph", exact=True)
        start = time.perf_counter()
        button.click()
        page.wait_for_function("document.querySelector('.gn-net[data-drawn=true]')")
        seconds = time.perf_counter() - start
        size = page.locator(".gn-net-size").inner_text().partition(": ")[2]
        page.context.close()
        return seconds, size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with driver.chromium() as browser:
        for model in arguments.models:
            runs = [first_click(browser, model) for _ in range(arguments.runs)]
            seconds = [run[0] for run in runs]
            spread = f"{min(seconds):.2f} to {max(seconds):.2f}"
            print(f"{model}: {runs[0][1]}: {statistics.median(seconds):.2f} s ({spread})")


if __name__ == "__main__":
    main()
