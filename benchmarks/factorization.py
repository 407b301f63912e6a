"""The general LU against a separate one, the verdicts on the public models, and large bases.

python -m benchmarks.factorization [--bases] [--verdicts] [--large] [MODEL...]
"""

import gzip
import json
import math
import sys
import time
import tracemalloc
from collections import Counter, defaultdict
from functools import partial
from statistics import fmean, median
from typing import Any

import numpy as np

import gnviz
from benchmarks.common import CORPUS, heading, reference, row, short
from gnviz.advice.basis import Basis, as_program
from gnviz.advice.measure import LU, factorize, totals
from gnviz.factor.costs import cost_basis
from gnviz.factor.split import Part
from gnviz.models.model import Model
from gnviz.optimize import highs_worker, path_worker, worker
from gnviz.support import jit

LIMIT = 30  # seconds for each LP


def read(name: str) -> Model:
    return gnviz.read(CORPUS / "models" / name)


def known_bases() -> None:
    with gzip.open(CORPUS / "bases.jsonl.gz", "rt") as lines:
        wanted = reference()
        bases = [known for known in map(json.loads, lines) if known["model"] in wanted]
    equal, work, network_work, residuals = 0, [], [], []
    for known in bases:
        model = read(known["model"])
        within = np.isin(known["rows"], gnviz.gn_rows(model).rows)
        square = model.matrix[known["rows"]][:, known["columns"]]
        lu, costs = cost_basis(square, {"gn-rows": Part(within, np.ones_like(within))})
        equal += lu.size == known["nucleus"]
        work.append(lu.solve_work / known["lu_solve_work"])
        residuals.append(lu.residual)
        if lu.size and (network := costs["gn-rows"]):
            network_work.append(network.solve_work / lu.solve_work)
            residuals.append(network.residual)
    heading("On the known optimal bases", "")
    row("Nucleus equal", f"{equal} of {len(bases)}")
    row("The LU's solve work over the known, mean", f"{fmean(work):.3f}")
    row("The same, least and most", f"{min(work):.3f}, {max(work):.3f}")
    row("GN_R's solve work over the LU's, median", f"{median(network_work):.3f}")
    row("Largest residual", f"{max(residuals):.1e}")


def verdicts() -> None:
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    residuals, too_dense = [], list[str]()
    heading("Model", "LP", "Bases", "Verdict", "Quoted", "Solving", "Least", "CPU (s)")
    for name in reference():
        model, started = read(name), time.process_time()
        advice = gnviz.advise(model, time_limit=LIMIT)
        found, sums = advice.recommendation, totals(advice.measured)
        kinds[found.kind][name.split("/")[0]] += 1
        costs = [cost for at in advice.measured for cost in at.values()]
        residuals += [cost.residual for cost in costs if cost]
        too_dense += [short(name)] * costs.count(None)
        work = {key: total.solve_work / max(sums[LU].solve_work, 1) for key, total in sums.items()}
        row(
            *(short(name), advice.basis.status, len(advice.measured), found.kind, found.quoted),
            *(work.get(found.quoted, "–"), min(work.values(), default="–")),
            time.process_time() - started,
        )
    folders = sorted({folder for counts in kinds.values() for folder in counts})
    heading("Verdict", *folders)
    for kind, counts in sorted(kinds.items()):
        row(kind, *(counts[folder] for folder in folders))
    print(f"\n{len(residuals):,} factorizations, with residuals up to {max(residuals):.1e}.")
    print(f"Kernels too dense to form: {dict(Counter(too_dense))}.")


def hardest_basis(model: Model) -> tuple[Basis, float]:
    """The optimal basis or else the last on the path, and the CPU seconds that HiGHS took."""

    def run(task: worker.Task) -> tuple[dict[str, Any], float]:
        news: list[worker.Message] = []
        started = time.process_time()
        task(
            news.append, lambda: time.process_time() > started + LIMIT, as_program(model, math.inf)
        )
        return dict(news), time.process_time() - started

    news, solving = run(highs_worker.solve)
    if "basic" in news:
        return Basis.of(news["basic"]), solving
    news, solving = run(path_worker.follow)
    iteration, basic = news["basis"]
    return Basis.of(basic, iteration), solving


def large() -> None:
    """Costing is all eight factorizations, with their solves."""
    heading(
        *("Model", "Basis", "Binding rows", "Nucleus", "HiGHS (s)", "Costing (s)", "Ratio"),
        *("Peak (MB)", "Too dense", "Residual"),
    )
    for name in (name for name in reference() if name.startswith("large/")):
        model = read(name)
        basis, solving = hardest_basis(model)
        strategies = gnviz.advise(model, time_limit=0).strategies
        cost = partial(factorize, model, basis, strategies)
        tracemalloc.start()  # this run also loads the compiled loops
        found = cost()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert found is not None
        started = time.process_time()
        cost()
        costing = time.process_time() - started
        formed = [one.residual for one in found.values() if one]
        row(
            *(short(name), basis.title, basis.binding_rows, found.lu.size, solving, costing),
            *(f"{costing / solving:.3f}", peak >> 20, len(found) - len(formed)),
            f"{max(formed):.0e}",
        )


if __name__ == "__main__":
    parts = {"--bases": known_bases, "--verdicts": verdicts, "--large": large}
    with jit.compiling():
        for flag in [flag for flag in parts if flag in sys.argv] or parts:
            parts[flag]()
