"""How well and how quickly families are found. `python -m benchmarks.families [--only-quality]`"""

import gzip
import json
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse
from scipy.stats import entropy

import gnviz
from benchmarks.common import CORPUS, heading, reference, row, short
from gnviz.families.grouping import numbered
from gnviz.models.model import Model, build_model
from gnviz.support.arrays import Ints
from gnviz.support.jit import compiling

Truth = tuple[Ints, Ints]

_SCENARIOS = 6  # copies of a model, written one after the other


def v_measure(truth: Ints, found: Ints) -> float:
    """Rosenberg and Hirschberg (2007): 1 if the two divisions are the same."""
    both = numbered(truth.astype(np.int64) * len(found) + found)
    one, other, joint = (entropy(np.bincount(labels)) for labels in (truth, found, both))
    return float(2 * (one + other - joint) / (one + other)) if one + other else 1.0


def unnamed(model: Model, rows: Any, columns: Any, copies: int = 1) -> Model:
    """These rows and columns of so many copies side by side, without their names."""
    (m, n), whole = model.matrix.shape, sparse.block_diag([model.matrix] * copies, format="csr")
    matrix, rows, columns = whole[rows][:, columns], rows % m, columns % n
    return build_model(
        matrix,
        row_lower=model.row_lower[rows],
        row_upper=model.row_upper[rows],
        column_lower=model.column_lower[columns],
        column_upper=model.column_upper[columns],
        objective=model.objective[columns],
        integer=model.integer[columns],
    )


def scores(model: Model, truth: Truth) -> list[float]:
    found = gnviz.find_families(model)
    return [v_measure(truth[0], found.rows.labels), v_measure(truth[1], found.columns.labels)]


def quality() -> None:
    folder = CORPUS / "named-models"
    ways = ("Names", "Stripped", "Shuffled", "Scenarios")
    heading("Model", *(f"{way}: {axis}" for way in ways for axis in ("rows", "columns")))
    table = []
    for file, known in json.loads(
        gzip.decompress((folder / "families.json.gz").read_bytes())
    ).items():
        model, chance = gnviz.read(folder / file), np.random.default_rng(0)
        rows, columns = (numbered(np.array(known[axis], object)) for axis in ("rows", "columns"))
        line = scores(model, (rows, columns))
        for order in (np.arange, chance.permutation):
            down, across = order(len(rows)), order(len(columns))
            line += scores(unnamed(model, down, across), (rows[down], columns[across]))
        down, across = (np.arange(_SCENARIOS * len(labels)) for labels in (rows, columns))
        repeated = np.tile(rows, _SCENARIOS), np.tile(columns, _SCENARIOS)
        line += scores(unnamed(model, down, across, _SCENARIOS), repeated)
        row(file.partition(".")[0], *line)
        table.append(line)
    row("mean", *(f"{mean:.3f}" for mean in np.mean(table, axis=0)))


def cpu_times(model: Model) -> list[float]:
    """Of finding the families and of the analysis: the best of three, each on a fresh twin."""

    def timed(work: Callable[[Model], object]) -> float:
        twin, started = replace(model), time.process_time()
        work(twin)
        return time.process_time() - started

    rounds = [[timed(gnviz.find_families), timed(gnviz.analyze)] for _ in range(4)]
    return [min(times) for times in zip(*rounds[1:], strict=True)]


def speed() -> None:
    heading("Model", "Families", "Finding, ms", "Analysis, ms", "Ratio")
    for name in sorted(name for name in reference() if name.startswith("large/")):
        model = gnviz.read(CORPUS / "models" / name)
        (ours, analysis), found = cpu_times(model), gnviz.find_families(model)
        shape = f"{len(found.rows)} × {len(found.columns)}"
        row(short(name), shape, round(1000 * ours), round(1000 * analysis), ours / analysis)


def growth() -> None:
    """Copies of one model side by side, ordered family by family as a longer horizon would be."""
    model = gnviz.read(CORPUS / "named-models" / "pglib_uc.lp.gz")
    known = gnviz.find_families(model)
    heading("Nonzeros", "Families", "Finding, ms", "ns for each nonzero")
    for copies in (1, 4, 16, 48):
        rows, columns = (
            np.argsort(np.tile(families.labels, copies), kind="stable")
            for families in (known.rows, known.columns)
        )
        large = unnamed(model, rows, columns, copies)
        times = []
        for twin in (replace(large), replace(large), large):
            started = time.process_time()
            found = gnviz.find_families(twin)
            times.append(time.process_time() - started)
        shape, nonzeros = f"{len(found.rows)} × {len(found.columns)}", int(large.matrix.nnz)
        row(f"{nonzeros:,}", shape, round(1e3 * min(times)), round(1e9 * min(times) / nonzeros))


if __name__ == "__main__":
    with compiling():
        quality()
        if "--only-quality" not in sys.argv:
            speed()
            growth()
