"""Peak memory in a fresh process, above what its imports and compiled loops take. Linux only."""

import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path


def peak_megabytes(tool: str, path: Path) -> float:
    command = [sys.executable, "-m", "benchmarks.memory", tool, str(path)]
    return float(subprocess.run(command, check=True, capture_output=True).stdout)


def _status(field: str) -> float:
    found = re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())
    assert found is not None
    return int(found[1]) / 1024


def _loaded(tool: str) -> Callable[[Path], object]:
    if tool == "highspy":
        from benchmarks.common import highs_read

        return highs_read
    import io

    import gnviz
    from gnviz.support import jit

    tiny = (
        b"NAME\nROWS\n N c\n L a\nCOLUMNS\n x a 1.5 c 1\nRHS\n r a 1\nBOUNDS\n UP b x 1\nENDATA\n"
    )
    with jit.compiling():
        gnviz.read(io.BytesIO(tiny))
        gnviz.analyze(gnviz.sample("crew-cover"))
    return gnviz.analyze


if __name__ == "__main__":
    work = _loaded(sys.argv[1])
    Path("/proc/self/clear_refs").write_text("5")  # forget the peak so far
    before = _status("VmRSS")
    work(Path(sys.argv[2]))
    print(_status("VmHWM") - before)
