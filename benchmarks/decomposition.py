"""The white share against GCG's: `python -m benchmarks.decomposition [MODEL...]`.

With --cpu the 2 seconds are CPU seconds, for a machine that is busy with other work.
"""

import sys
import time
from collections import Counter
from statistics import fmean

import gnviz
from benchmarks.common import CORPUS, heading, reference, row, short
from gnviz.api.decomposing import Decompositions
from gnviz.decomposition.finding import Borders
from gnviz.optimize.control import Control

SECONDS = 2.0
LEVEL = 0.01


class OnCpuTime(Control):
    @property
    def remaining(self) -> float:
        return max(0.0, self.deadline - time.process_time())


def decomposed(model: gnviz.Model) -> tuple[Decompositions, Decompositions]:
    """With any border, and with linking rows only."""
    control = Control.lasting(SECONDS)
    if "--cpu" in sys.argv:
        control = OnCpuTime(SECONDS, time.process_time() + SECONDS)
    borders = Borders(model, control)
    return Decompositions(borders.candidates("any")), Decompositions(borders.candidates("rows"))


def main() -> None:
    gnviz.decompose(gnviz.read(CORPUS / "models/netlib/25fv47.mps.gz"), 1)  # loads the loops
    gcg, times = [], []
    whites: dict[str, list[float]] = {"any": [], "rows": []}
    verdicts: Counter[str] = Counter()
    heading("Model", "GCG", "White", "Its border", "Rows only", "Forms", "Verdict", "CPU s")
    for name, entry in reference().items():
        if entry.get("gcg_white") is None:
            continue
        model, started = gnviz.read(CORPUS / "models" / name), time.process_time()
        found, by_rows = decomposed(model)
        times.append(time.process_time() - started)
        gcg.append(entry["gcg_white"])
        whites["any"].append(found[0].white)
        whites["rows"].append(by_rows[0].white)
        verdicts[found.verdict.kind] += 1
        shares = (f"{share:.3f}" for share in (gcg[-1], *found[0].score[::-1], by_rows[0].white))
        row(short(name), *shares, len(found), found.verdict.kind, times[-1])
    heading(f"On {len(gcg)} models", "Mean white", "Level with GCG, or ahead")
    row("GCG", f"{fmean(gcg):.3f}", "")
    for linking, own in whites.items():
        level = sum(ours >= theirs - LEVEL for ours, theirs in zip(own, gcg, strict=True))
        row(f"linking={linking}", f"{fmean(own):.3f}", level)
    print(
        f"\nVerdicts: {dict(verdicts)}. CPU seconds: mean {fmean(times):.2f}, most {max(times):.2f}"
    )


if __name__ == "__main__":
    main()
