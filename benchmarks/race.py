"""The race on the Netlib and large models: `python -m benchmarks.race [MODEL...]`.

--netlib and --large choose a set, --limit=S sets each run's limit (60 by default), and --pair
races only the default and network first.
"""

import sys
from collections import Counter

import gnviz
from benchmarks.common import CORPUS, heading, reference, row, short
from gnviz.racing.methods import DEFAULT, NETWORK_FIRST, TITLES
from gnviz.racing.results import Run
from gnviz.racing.running import run_race


def shown(run: Run) -> str:
    return f"{run.seconds:.3f}" if run.solved else f"{run.status} at {run.seconds:.1f}"


def main() -> None:
    flags = dict(word[2:].partition("=")[::2] for word in sys.argv[1:] if word.startswith("--"))
    sets = [name for name in ("netlib", "large") if name in flags] or ["netlib", "large"]
    methods = [DEFAULT, NETWORK_FIRST] if "pair" in flags else list(TITLES)
    tally: Counter[str] = Counter()
    heading("Model", *(TITLES[method] for method in methods), "Default / network first", "Winner")
    for name in reference():
        if name.partition("/")[0] not in sets:
            continue
        model = gnviz.read(CORPUS / "models" / name)
        race = run_race(model, float(flags.get("limit", 60)), methods=methods)
        default, network = race.runs[DEFAULT], race.runs[NETWORK_FIRST]
        # Where the default ran out of time, this understates the gain.
        ratio = default.seconds / network.seconds if network.solved else None
        row(short(name), *map(shown, race.runs.values()), ratio or "", race.winner or "")
        tally["models"] += 1
        tally[f"winner: {race.winner}"] += 1
        tally["network first gains a fifth or more"] += (ratio or 0) >= 1.25
        tally["network first beats the default beyond the noise"] += race.beats_default(
            NETWORK_FIRST
        )
        tally["runs that disagree"] += sum(run.status == "disagrees" for run in race.runs.values())
    heading("", "Count")
    for what, count in sorted(tally.items()):
        row(what, count)


if __name__ == "__main__":
    main()
