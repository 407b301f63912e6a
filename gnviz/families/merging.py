"""Joining the pieces of a family: its first period, its last, its members that lack a term."""

from functools import partial
from itertools import combinations

import numpy as np

from gnviz.families.kinship import Piece, Role, Setting, kinship
from gnviz.families.runs import Runs
from gnviz.families.sides import Side, Tally
from gnviz.support.arrays import ints

_MOST_ROUNDS = 6
_MOST_APART = 24  # pieces that are compared even where they never adjoin


def merged(side: Side, runs: Runs, tally: Tally, *, ordered: bool) -> Runs:
    """Join pieces, the most alike first, until no two belong together."""
    pieces = _pieces(side, runs, tally)
    joined_to = list(range(len(pieces)))
    junctions = list(zip(*(values.tolist() for values in runs.junctions(side)), strict=True))
    judge = partial(kinship, Setting(side.is_rows, ordered, ordered and not side.in_order_of_use))

    def root(piece: int) -> int:
        while joined_to[piece] != piece:
            piece = joined_to[piece]
        return piece

    changed = set(joined_to)
    for turn in range(_MOST_ROUNDS):
        pairs: dict[tuple[int, int], tuple[int, int]] = {}
        for one, other, times, smoothness in junctions:
            one, other = sorted((root(one), root(other)))
            if one != other:
                known = pairs.get((one, other), (0, 0))
                pairs[one, other] = known[0] + times, known[1] + smoothness
        if turn:  # then also those that never adjoin
            largest = sorted(set(map(root, joined_to)), key=lambda piece: -pieces[piece].size)
            for pair in combinations(sorted(largest[:_MOST_APART]), 2):
                pairs.setdefault(pair, (0, 0))
        scored = [
            (score, one, other, junction)
            for (one, other), junction in pairs.items()
            if pieces[one].kind == pieces[other].kind
            and (one in changed or other in changed or (turn == 1 and not junction[0]))
            and (score := judge(pieces[one], pieces[other], *junction))
        ]
        changed = set()
        for _, one, other, junction in sorted(scored, reverse=True):
            one, other = root(one), root(other)
            stale = one in changed or other in changed
            if one != other and (not stale or judge(pieces[one], pieces[other], *junction)):
                pieces[one].absorb(pieces[other])
                joined_to[other] = one
                changed.add(one)
        if turn and not changed:
            break
    return runs.relabelled(ints(list(map(root, joined_to)))[runs.labels])


def _pieces(side: Side, runs: Runs, tally: Tally) -> list[Piece]:
    first, end = runs.extents()
    facts = np.column_stack([runs.sizes(), side.kinds[first], 1 << side.traits[first], first, end])
    pieces = [
        Piece(size, kind, traits, start, stop, {}, 0)
        for size, kind, traits, start, stop in facts.tolist()
    ]
    held = np.nonzero(tally.holders)
    touched, width = tally.touched[held].tobytes(), tally.touched.shape[2]
    found = np.column_stack([*held, tally.holders[held], tally.meetings[held]])
    for k, (piece, role, holders, meetings) in enumerate(found.tolist()):
        bits = int.from_bytes(touched[k * width : (k + 1) * width])
        pieces[piece].roles[role] = Role(holders, meetings, bits)
        pieces[piece].holdings += holders
    return pieces
