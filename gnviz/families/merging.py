"""Joining the pieces of a family: its first period, its last, its members that lack a term."""

from functools import partial
from itertools import combinations

import numpy as np

from gnviz.families.kinship import Piece, Setting, kinship
from gnviz.families.runs import Runs
from gnviz.families.sides import Side, Tally
from gnviz.support.arrays import ints

_Pairs = dict[tuple[int, int], tuple[int, int, int]]  # of junctions: times, rising, smoothness

_MOST_ROUNDS = 4
_MOST_APART = 16  # pieces that are compared even where they never adjoin


def merged(side: Side, runs: Runs, tally: Tally, *, ordered: bool) -> Runs:
    """Join pieces, the most alike first, until no two belong together."""
    pieces = _pieces(side, runs, tally)
    joined_to = list(range(len(pieces)))
    pairs = {
        (one, other): (times, rising, smoothness)
        for one, other, times, rising, smoothness in np.column_stack(runs.junctions(side)).tolist()
        if pieces[one].kind == pieces[other].kind
    }
    judge = partial(kinship, Setting(side.is_rows, ordered, ordered and not side.in_order_of_use))

    def root(piece: int) -> int:
        while joined_to[piece] != piece:
            piece = joined_to[piece]
        return piece

    changed = set(joined_to)
    for turn in range(_MOST_ROUNDS):
        if turn:  # then also those that never adjoin
            roots = list(map(root, joined_to))
            pairs = _between(roots, pairs)
            largest = sorted(set(roots), key=lambda piece: -pieces[piece].size)
            for pair in combinations(sorted(largest[:_MOST_APART]), 2):
                pairs.setdefault(pair, (0, 0, 0))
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


def _between(roots: list[int], pairs: _Pairs) -> _Pairs:
    summed: _Pairs = {}
    for (one, other), (times, rising, smoothness) in pairs.items():
        one, other = roots[one], roots[other]
        if one != other and times:
            if one > other:
                one, other, rising = other, one, times - rising
            known = summed.get((one, other), (0, 0, 0))
            summed[one, other] = known[0] + times, known[1] + rising, known[2] + smoothness
    return summed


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
        pieces[piece].roles[role] = holders, meetings, bits
        pieces[piece].holdings += holders
    return pieces
