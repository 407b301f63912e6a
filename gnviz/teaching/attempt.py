"""What to tell a student about the rows they have picked."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from gnviz.analysis import RowSet
from gnviz.analysis.methods import TITLES, Settings, find_rows
from gnviz.analysis.problem import Problem
from gnviz.core.heuristics import HEURISTICS
from gnviz.core.pattern import Pattern
from gnviz.models.model import Model
from gnviz.support.arrays import mask_of
from gnviz.support.wording import counted
from gnviz.teaching.narration import listed

_PROOF_SECONDS = 10


def judge(model: Model, picked: Collection[int]) -> tuple[list[int], str]:
    """The load of each column, and a sentence on it."""
    pattern = Pattern.of(model.matrix)
    chosen = mask_of(list(picked), pattern.m)
    load = pattern.load(chosen)
    overfull, rows = np.flatnonzero(load > 2), counted(len(picked), "row")
    room = np.count_nonzero(~chosen & (pattern.ones() @ (load >= 2) == 0))
    if not picked:
        sentence = (
            "Click rows to pick them. Take as many as you can, with no column's load above 2."
        )
    elif len(overfull):
        verb = "overflows" if len(overfull) == 1 else "overflow"
        sentence = f"{rows}, but no network: {listed(model.column_names, overfull)} {verb}."
    elif room:
        sentence = f"A network of {rows}. There is room for another."
    else:
        sentence = f"A network of {rows}, and it is maximal: no other row fits."
    return load.tolist(), sentence


def standings(model: Model, picked: Collection[int]) -> str:
    results = _results(model)
    best, sizes = results["exact"], [f"{TITLES[name]} {results[name].size}" for name in HEURISTICS]
    if best.optimal:
        top = f"The optimum is {best.size}, proved by a bound."
    else:
        top = f"The best found is {best.size}, and no network has more than {best.upper_bound}."
    yours = ""
    if picked and max(judge(model, picked)[0]) <= 2:
        short = best.size - len(picked)
        yours = f" You are {short} short of it." if short > 0 else " You have reached it!"
    return f"{', '.join(sizes)}. {top}{yours}"


@lru_cache(maxsize=16)
def _results(model: Model) -> dict[str, RowSet]:
    problem = Problem(model)
    runs = (Settings(method=name, time_limit=_PROOF_SECONDS) for name in (*HEURISTICS, "exact"))
    return {run.method: find_rows(problem, run, run.control()) for run in runs}
