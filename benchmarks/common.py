"""The public models, timing, and printing, as all benchmarks need them."""

import gzip
import json
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import highspy

CORPUS = Path(os.environ.get("GNVIZ_CORPUS", Path(__file__).resolve().parents[2] / "shared"))


def reference() -> dict[str, dict[str, Any]]:
    """The reference figures by model path, for the models named on the command line or all."""
    if not (CORPUS / "reference.jsonl").exists():
        raise SystemExit(f"the public models are not in {CORPUS}; set GNVIZ_CORPUS")
    entries = map(json.loads, (CORPUS / "reference.jsonl").read_text().splitlines())
    wanted = [word for word in sys.argv[1:] if not word.startswith("-")]
    return {e["model"]: e for e in entries if not wanted or short(e["model"]) in wanted}


def short(name: str) -> str:
    return Path(name).name.removesuffix(".gz").removesuffix(".mps").removesuffix(".lp")


def large_files() -> Iterator[Path]:
    """Each large model in turn, uncompressed in a temporary folder."""
    for name in sorted(name for name in reference() if name.startswith("large/")):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"{short(name)}.mps"
            with gzip.open(CORPUS / "models" / name) as packed, path.open("wb") as plain:
                shutil.copyfileobj(packed, plain)
            yield path


def highs_read(path: Path) -> Any:
    highs = highspy.Highs()
    highs.silent()
    if highs.readModel(str(path)) == highspy.HighsStatus.kError:
        raise SystemExit(f"highspy cannot read {path.name}")
    return highs


def seconds(work: Callable[[], object]) -> float:
    """With --cpu, those of all threads together, which other work on the machine disturbs less."""
    clock = time.process_time if "--cpu" in sys.argv else time.perf_counter
    started = clock()
    work()
    return clock() - started


def best_times(*works: Callable[[], object], rounds: int = 3) -> list[float]:
    """Taken in turns, so that a busy moment hits all alike, and after one round to warm up."""
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)]
    return [min(column) for column in zip(*times[1:], strict=True)]


def heading(*titles: str) -> None:
    print()
    row(*titles)
    print("|---|" + "---:|" * (len(titles) - 1))


def row(*cells: object) -> None:
    texts = (
        f"{c:.2f}" if isinstance(c, float) else f"{c:,}" if isinstance(c, int) else c for c in cells
    )
    print(f"| {' | '.join(map(str, texts))} |", flush=True)
