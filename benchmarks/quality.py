"""How good `search`, `exact` and the quick bounds are: `python -m benchmarks.quality [MODEL...]`.

Flags choose parts: --quick, --search, --exact, --hard, --large, --limits. The default is all.
"""

import sys
from collections.abc import Callable
from functools import cache, partial
from statistics import fmean
from time import perf_counter
from typing import Any

import highspy
import numpy as np

import gnviz
from benchmarks.common import CORPUS, heading, reference, row, seconds, short
from gnviz.support import jit

_FINDERS: dict[str, tuple[str, Callable[..., Any]]] = {
    "GN_R": ("max_gn_rows", gnviz.gn_rows),
    "GN_R,C": ("max_gnrc", gnviz.gn_submatrix),
}


@cache
def model(name: str) -> gnviz.Model:
    return gnviz.read(CORPUS / "models" / name)


def optima(key: str) -> dict[str, int]:
    """Of the Netlib and MIPLIB 3 models where the reference proves one."""
    pairs = {name: e.get(key) for name, e in reference().items() if not name.startswith("large/")}
    return {name: pair[0] for name, pair in pairs.items() if pair and pair[0] == pair[1]}


def share(sizes: dict[str, int], known: dict[str, int]) -> tuple[str, str]:
    average = fmean(100 * sizes[name] / best for name, best in known.items())
    return (
        f"{average:.4f}%",
        f"{sum(sizes[name] == best for name, best in known.items())} of {len(known)}",
    )


def quick() -> None:
    heading("Bound", "Average, of the optimum", "Equal to it")
    for title, field, key in (
        ("UBR", "ubr", "max_gn_rows"),
        ("Quick bound on GN_R", "quick_gn_rows", "max_gn_rows"),
        ("UBRC", "ubrc", "max_gnrc"),
        ("Quick bound on GN_R,C", "quick_gnrc", "max_gnrc"),
    ):
        known = optima(key)
        row(
            title, *share({n: getattr(gnviz.analyze(model(n)).bounds, field) for n in known}, known)
        )


def search() -> None:
    heading("Method", "Average, of the optimum", "Optimal")
    for title, (key, find) in _FINDERS.items():
        known = optima(key)
        for method in ("senju-toyoda", "search"):
            sizes = {name: find(model(name), method, time_limit=1).size for name in known}
            row(f"{title}, `{method}`", *share(sizes, known))


def plain_highs(name: str) -> None:
    """The integer program for GN_R as the paper prints it."""
    by_column, highs = model(name).matrix.tocsc(), highspy.Highs()
    (m, n), nonzeros = by_column.shape, by_column.nnz
    highs.silent()
    highs.passModel(
        *(m, n, nonzeros, int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMaximize), 0.0),
        *(np.ones(m), np.zeros(m), np.ones(m), np.full(n, -np.inf), np.full(n, 2.0)),
        *(by_column.indptr, by_column.indices, np.ones(nonzeros), np.ones(m, dtype=np.int32)),
    )
    highs.run()


def exact() -> None:
    heading("`exact`, 10 s", "Proved", "Total (s)", "Plain HiGHS (s)", "Ratio")
    for title, (key, find) in _FINDERS.items():
        proved, ours, peer = 0, 0.0, 0.0
        for name, best in optima(key).items():
            subject, started = model(name), perf_counter()
            found = find(subject, "exact", time_limit=10)
            ours += perf_counter() - started
            proved += found.optimal and found.size == best
            peer += seconds(partial(plain_highs, name)) if title == "GN_R" else 0
        row(
            title,
            f"{proved} of {len(optima(key))}",
            ours,
            *([peer, ours / peer] if peer else ["", ""]),
        )


def hard() -> None:
    heading("GN_R, `exact`, 60 s", "Set", "Bound", "Reference set", "Reference bound")
    for name, entry in reference().items():
        if name not in optima("max_gn_rows") and not name.startswith("large/"):
            found, (size, bound) = (
                gnviz.gn_rows(model(name), "exact", time_limit=60),
                entry["max_gn_rows"],
            )
            size = max(size or 0, entry.get("annealed_gn_rows", 0), *entry["gn_rows"].values())
            row(
                short(name),
                found.size,
                found.upper_bound,
                size,
                min(bound or entry["ubr"], entry["ubr"]),
            )


def large() -> None:
    heading("GN_R, `exact`, 30 s", "Set", "Bound", "Gap", "Seconds")
    for name in sorted(name for name in reference() if name.startswith("large/")):
        subject, started = model(name), perf_counter()
        found = gnviz.gn_rows(subject, "exact", time_limit=30)
        gap = f"{100 * (1 - found.size / found.upper_bound):.2f}%"
        row(short(name), found.size, found.upper_bound, gap, perf_counter() - started)


def limits() -> None:
    """Seconds beyond the limit, at the worst, for `analyze` with either method."""
    random = np.random.default_rng(0)
    subjects: dict[str, object] = {
        "dense, 2,000 × 2,000": random.random((2000, 2000)) < 0.5,
        "tall, 100,000 × 30": random.random((100_000, 30)) < 0.3,
        "wide, 30 × 100,000": random.random((30, 100_000)) < 0.3,
    }
    chosen = ("nw04", "fit2d", "maros-r7", "rail507", "dbir2", "pds-100")
    subjects |= {short(name): model(name) for name in reference() if short(name) in chosen}
    heading("Overrun of the time limit (s)", "0.2 s", "1 s", "4 s")
    for title, subject in subjects.items():
        overruns = [
            max(
                seconds(partial(gnviz.analyze, subject, method, time_limit=limit))
                for method in ("search", "exact")
            )
            - limit
            for limit in (0.2, 1, 4)
        ]
        row(title, *(max(overrun, 0.0) for overrun in overruns))


if __name__ == "__main__":
    for warm_up in ("search", "exact"):
        with jit.compiling():
            gnviz.analyze(gnviz.sample("crew-cover"), warm_up, time_limit=1)
    flags = [word for word in sys.argv[1:] if word.startswith("--")]
    for part in (quick, search, exact, hard, large, limits):
        if not flags or f"--{part.__name__}" in flags:
            part()
