"""The first command after installing, with no loop compiled: `python -m benchmarks.startup`."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from benchmarks.common import CORPUS, best_times, heading, row


def run(*arguments: str) -> None:
    with tempfile.TemporaryDirectory() as empty_cache:
        environment = os.environ | {"NUMBA_CACHE_DIR": empty_cache}
        subprocess.run(
            [sys.executable, *arguments], env=environment, check=True, capture_output=True
        )


if __name__ == "__main__":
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
