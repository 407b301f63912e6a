"""Seconds from the click on "Graph" until the flow network is drawn, in Chromium.

The CPU time, of server and browser together, is the figure to trust on a busy machine.

Usage: python -m benchmarks.graph MODEL... [--runs N]
"""

import argparse
import statistics
import time

import psutil
from playwright.sync_api import Browser

from benchmarks import driver


def cpu_seconds() -> dict[int, float]:
    children = psutil.Process().children(recursive=True)
    return {child.pid: sum(child.cpu_times()[:2]) for child in children}


def first_click(browser: Browser, model: str) -> tuple[float, float, str]:
    """On a new server, so that no layout is remembered: seconds, CPU seconds, what was drawn."""
    with driver.server(model) as (url, _):
        page = driver.visit(driver.new_page(browser), url)
        page.get_by_text("Flow network", exact=True).click()
        button = driver.settle(page).get_by_text("Graph", exact=True)
        before, start = cpu_seconds(), time.perf_counter()
        button.click()
        page.wait_for_function("document.querySelector('.gn-net[data-drawn=true]')")
        seconds = time.perf_counter() - start
        cpu = sum(used - before.get(pid, 0) for pid, used in cpu_seconds().items())
        size = page.locator(".gn-net-size").inner_text().partition(": ")[2]
        page.context.close()
        return seconds, cpu, size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with driver.chromium() as browser:
        for model in arguments.models:
            runs = [first_click(browser, model) for _ in range(arguments.runs)]
            seconds, cpu, sizes = zip(*runs, strict=True)
            print(f"{model}: {sizes[0]}")
            for name, times in (("elapsed", seconds), ("CPU", cpu)):
                spread = f"{min(times):.2f} to {max(times):.2f}"
                print(f"  {name}: {statistics.median(times):.2f} s ({spread})")


if __name__ == "__main__":
    main()
