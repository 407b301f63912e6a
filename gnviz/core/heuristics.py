"""The paper's four heuristics for GN_R. Each ends with a maximal network."""

from typing import NamedTuple

import numpy as np

from gnviz.core.addition import add_rows
from gnviz.core.deletion import delete_rows
from gnviz.core.pattern import Pattern
from gnviz.core.tape import NO_TAPE, Tape
from gnviz.support.arrays import Bools, Ints, Longs, ints, mask_of


class Recipe(NamedTuple):
    deletes_first: bool
    weighted: bool  # by the loads of its columns; rows may have weights in any recipe


HEURISTICS = {
    "greedy": Recipe(deletes_first=False, weighted=False),
    "toyoda": Recipe(deletes_first=False, weighted=True),
    "dobson": Recipe(deletes_first=True, weighted=False),
    "senju-toyoda": Recipe(deletes_first=True, weighted=True),
}


class HeuristicRun(NamedTuple):
    chosen: Bools
    deleted: Ints  # in order
    added: Ints  # in order

    @property
    def size(self) -> int:
        return int(np.count_nonzero(self.chosen))

    @property
    def added_back(self) -> int:
        """The b of the paper's a:b."""
        return len(self.added) if len(self.deleted) else 0


def run_heuristic(
    pattern: Pattern,
    method: str,
    forced: Bools | None = None,
    *,
    weight: Longs | None = None,
    deletion_tape: Tape = NO_TAPE,
    addition_tape: Tape = NO_TAPE,
) -> HeuristicRun:
    """Find a maximal network that contains the `forced` rows, which must be a network.

    Only a forced row may have a `weight` of 0.
    """
    deletes_first, by_load = HEURISTICS[method]
    forced = np.zeros(pattern.m, dtype=np.bool_) if forced is None else forced
    deleted, chosen = ints([]), forced.copy()
    if deletes_first:
        deleted = delete_rows(
            pattern, forced, weigh_excess=by_load, weight=weight, tape=deletion_tape
        )
        chosen = ~mask_of(deleted, pattern.m)
    added = add_rows(pattern, chosen, weigh_load=by_load, weight=weight, tape=addition_tape)
    chosen[added] = True
    return HeuristicRun(chosen, deleted, added)
