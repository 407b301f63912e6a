"""The flow network against the reference: `python -m benchmarks.flow [MODEL...]`.

Flags choose parts: --quality, --exact, --speed. The default is all. --cpu counts processor time.
"""

import json
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import fmean

import gnviz
from benchmarks.common import CORPUS, best_times, heading, large_files, row, short
from gnviz.core.heuristics import HEURISTICS
from gnviz.support import jit


def references() -> Iterator[tuple[Path, int, int]]:
    """Each model of both reference files, with the best weight and the least bound they know."""
    wanted = [word for word in sys.argv[1:] if not word.startswith("-")]
    for listing, folder in ((".", "models"), ("named-models", "named-models")):
        for line in (CORPUS / listing / "reference.jsonl").read_text().splitlines():
            entry = json.loads(line)
            best, bound = entry.get("max_flow_weight", (None, None))
            if (best, bound) != (None, None) and (not wanted or short(entry["model"]) in wanted):
                yield CORPUS / folder / entry["model"], best or 0, bound or sys.maxsize


def quality() -> None:
    pairs: dict[str, list[tuple[int, int]]] = {}
    for path, best, bound in references():
        if best == bound:
            model = gnviz.read(path)
            analysis = gnviz.analyze(model, weights="flow")
            searched = gnviz.gn_rows(model, "search", time_limit=1, weights="flow")
            values = {f"`{name}`": analysis.heuristics[name].weight for name in HEURISTICS} | {
                "`search`, 1 s": searched.weight,
                "Quick bound": analysis.bounds.quick_gn_rows,
                "UBR": analysis.bounds.ubr,
            }
            for title, value in values.items():
                pairs.setdefault(title, []).append((value, best))
    heading("Flow weight", "Average, of the optimum", "Equal to it")
    for title, found in pairs.items():
        average = fmean(100 * value / best if best else 100 for value, best in found)
        row(title, f"{average:.3f}%", f"{sum(v == best for v, best in found)} of {len(found)}")


def exact() -> None:
    """A line for each model that is left open here or in the reference."""
    heading("Flow weight, `exact`, 10 s", "Set", "Bound", "Reference set", "Reference bound")
    known, proved, worse = 0, 0, []
    for path, best, bound in references():
        found = gnviz.gn_rows(gnviz.read(path), "exact", time_limit=10, weights="flow")
        known += best == bound
        proved += best == bound == found.weight == found.upper_bound
        if found.weight < best or found.upper_bound > bound:
            worse.append(short(path.name))
        if not best == bound == found.weight == found.upper_bound:
            row(short(path.name), found.weight, found.upper_bound, best, bound)
    print(f"\nProved {proved} of the reference's {known}. Worse on: {', '.join(worse) or 'none'}.")


def speed() -> None:
    heading("Read and analyse", "Most rows (s)", "Flow (s)", "Ratio")
    for file in large_files():
        works = (partial(gnviz.analyze, file, weights=choice) for choice in (None, "flow"))
        plain, flow = best_times(*works)
        row(file.stem, plain, flow, flow / plain)


if __name__ == "__main__":
    with jit.compiling():
        gnviz.analyze(gnviz.sample("crew-cover"), "exact", time_limit=1, weights="flow")
    flags = [word for word in sys.argv[1:] if word.startswith("--") and word != "--cpu"]
    for part in (quality, exact, speed):
        if not flags or f"--{part.__name__}" in flags:
            part()
