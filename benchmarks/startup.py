"""The first minute, with no loop compiled: `python -m benchmarks.startup`."""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from benchmarks import driver
from benchmarks.common import CORPUS, best_times, heading, row, seconds

_RUNS = 5


def run(*arguments: str, cache: str | None = None) -> None:
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"NUMBA_CACHE_DIR": cache or empty}
        subprocess.run(
            [sys.executable, *arguments], env=environment, check=True, capture_output=True
        )


def small_commands() -> None:
    heading("Command", "Seconds", "To importing scipy.sparse and pandas")
    commands = {"gnviz --help": ["--help"]} | {
        f"gnviz analyze {name}": ["analyze", str(CORPUS / f"models/netlib/{name}.mps.gz")]
        for name in ("afiro", "nesm")
    }
    for title, words in commands.items():
        peer, ours = best_times(
            partial(run, "-c", "import scipy.sparse, pandas"), partial(run, "-m", "gnviz", *words)
        )
        row(f"`{title}`", ours, ours / peer)


def app_until_compiled(cache: str) -> float:
    """The rehearsal's own file lists the loops, after a checksum."""

    def compiled() -> bool:
        lists = [file.read_bytes()[32:] for file in Path(cache).glob("rehearsal-*")]
        stored = {file.stem for file in Path(cache).iterdir()}
        return any(set(names.decode().split()) <= stored for names in lists)

    started = time.perf_counter()
    with driver.server(env=os.environ | {"NUMBA_CACHE_DIR": cache}):
        while not compiled():
            time.sleep(0.2)
        return time.perf_counter() - started


def first_runs(full_cache: str) -> None:
    words = "-m", "gnviz", "analyze", str(CORPUS / "models/large/pds-20.mps.gz")
    with tempfile.TemporaryDirectory() as cache:
        times = [seconds(partial(run, *words, cache=cache)) for _ in range(_RUNS)]
    (full,) = best_times(partial(run, *words, cache=full_cache))
    heading("`gnviz analyze pds-20`", *(f"Run {k + 1}" for k in range(_RUNS)), "Full speed")
    row("Seconds", *times, full)
    row("To full speed", *(one / full for one in times), "")


if __name__ == "__main__":
    small_commands()
    with tempfile.TemporaryDirectory() as filled:
        print(
            f"\nThe app has compiled every loop {app_until_compiled(filled):.0f} s after its start."
        )
        first_runs(filled)
