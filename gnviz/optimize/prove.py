"""Close an incumbent's remaining gaps with HiGHS, part by part."""

from collections.abc import Callable
from typing import Any

import numpy as np

from gnviz.optimize import highs
from gnviz.optimize.control import Control
from gnviz.optimize.incumbent import Incumbent
from gnviz.support.arrays import Bools, mask_of

_EASY_PART = 2_000  # nonzeros
_LARGE_PART = 100_000
_BATCH = 25_000
# Values are whole numbers, so a gap below 1 is closed.
_OPTIONS: dict[str, Any] = {
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.99,
    "mip_heuristic_run_feasibility_jump": False,
}
_NO_PRESOLVE: dict[str, Any] = {"presolve": "off", "mip_detect_symmetry": False}
_NO_HEURISTICS: dict[str, Any] = {
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
}


def prove(incumbent: Incumbent, control: Control, give_up: Callable[[], bool]) -> None:
    """Settle easy parts in batches; then give each other part, smallest first, its time."""
    earlier_failures = len(control.failures)
    parts = incumbent.parts
    sizes = np.bincount(parts.of_row, incumbent.packing.pattern.row_lengths, parts.total)
    easy = np.flatnonzero((incumbent.gaps() > 0) & (sizes <= _EASY_PART))
    batch_of = np.cumsum(sizes[easy]) // _BATCH
    for batch in np.split(easy, np.flatnonzero(np.diff(batch_of)) + 1):
        if len(batch) > 1:
            # Branching on many parts at once multiplies their trees, so stop at the root.
            wanted = mask_of(batch, parts.total)
            _solve(incumbent, wanted, {"mip_max_nodes": 1}, control.remaining / 4, give_up, control)

    by_size = np.argsort(sizes, kind="stable")
    while not give_up():
        before = incumbent.bound, incumbent.value, control.remaining
        waiting = by_size[incumbent.gaps()[by_size] > 0]
        left = sizes[waiting].sum()
        for part in waiting:
            if give_up():
                return
            seconds = control.remaining * min(1.0, max(0.1, 2 * sizes[part] / left))
            left -= sizes[part]
            _solve(incumbent, mask_of([part], parts.total), {}, seconds, give_up, control)
            if len(control.failures) > earlier_failures:
                return  # whatever ended that process would end the next
        stalled = before[:2] == (incumbent.bound, incumbent.value)
        if stalled and control.remaining > 0.9 * before[2]:
            return  # HiGHS ends at once without a result; asking again would not help


def _economies(nonzeros: int) -> dict[str, Any]:
    """With weights the bound is what takes time. Only on middling parts do HiGHS's sets help."""
    if nonzeros > _LARGE_PART:
        return _NO_PRESOLVE | _NO_HEURISTICS
    return _NO_HEURISTICS if nonzeros <= _EASY_PART else {}


def _solve(
    incumbent: Incumbent,
    wanted: Bools,
    options: dict[str, Any],
    seconds: float,
    give_up: Callable[[], bool],
    control: Control,
) -> None:
    def finished() -> bool:
        return give_up() or not incumbent.gaps()[wanted].any()

    if finished():
        return
    rows, columns = incumbent.parts.members(wanted)
    packing = incumbent.packing.restricted(rows, columns)
    start, lone = incumbent.chosen[rows], np.count_nonzero(wanted) == 1
    best = packing.value(start)
    size = packing.pattern.nonzeros if lone else _EASY_PART
    options = _OPTIONS | options | (_economies(size) if packing.weighted else {})
    for kind, news in highs.solve(packing, start, options, seconds, finished, control.failures):
        if kind == "solution":
            if packing.value(news) > best:
                best = packing.value(news)
                incumbent.offer(news, rows)
        elif kind == "optimum" and highs.whole_bound(news + 0.5) == best:
            incumbent.settle(wanted)
        elif kind == "bound" and lone and highs.whole_bound(news) >= best:
            incumbent.tighten(highs.whole_bound(news), int(np.argmax(wanted)))
