"""The few candidates worth showing, and the verdict on them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gnviz.decomposition.graph import BOTH, COLUMNS, ROWS, Score, Sides
from gnviz.decomposition.pool import THRIFTS, Found, Pool
from gnviz.decomposition.results import BlockForm, area
from gnviz.support.wording import counted, percent

LINKING = {"any": BOTH, "rows": ROWS, "columns": COLUMNS}
MOST = 5
_LITTLE_WHITE = 0.02
_LEAST_WHITE = 0.1  # of a form that is offered beside the whitest
_GOOD_WHITE = 0.4  # two even blocks reach 0.5 at best
_VERDICT_THRIFT = 5.0
_NARROW, _WIDE = 0.1, 0.35  # borders


class Verdict(NamedTuple):
    kind: str  # "independent", "narrow border", "wide border" or "none"
    candidate: int  # the index of the one that it speaks of
    sentence: str


def shortlist(pool: Pool, sides: Sides) -> list[Found]:
    """The whitest, and then those that no choice so far comes close to, the plainest first."""
    kinds = [kind for kind in (ROWS, COLUMNS, BOTH) if sides.allow(kind)]
    slots = [(kind, thrift) for thrift in (*THRIFTS[1:], THRIFTS[0]) for kind in kinds]
    met = [pool.bare, *(shelf[slot] for shelf in (pool.plain, pool.best) for slot in slots)]
    whitest = pool.best[sides, 0.0]
    chosen = [whitest]
    for found in met:
        beaten = any(_beats(other.score, found.score, by=_LITTLE_WHITE) for other in met)
        if found.score.white < _LEAST_WHITE or beaten or _beats(whitest.score, found.score):
            continue
        if not any(_stands_for(other, found) for other in chosen):
            chosen.append(found)
    return chosen


def front(candidates: Iterable[BlockForm]) -> list[BlockForm]:
    """From the whitest on, each with a narrower border than the last; the most alike are cut."""
    kept: list[BlockForm] = []
    for candidate in sorted(candidates, key=lambda one: (-one.white, one.border)):
        if not kept or (candidate.border < kept[-1].border and _divided(candidate)):
            kept.append(candidate)
    while len(kept) > MOST:
        del kept[min(range(1, len(kept) - 1), key=lambda k: kept[k - 1].white - kept[k].white)]
    return kept


def _beats(one: Score, other: Score, by: float = 0.0) -> bool:
    return one.border <= other.border and one.white >= other.white + by


def _stands_for(one: Found, other: Found) -> bool:
    """Whether `one` is about as white and as narrow, and its border is of no harder kind."""
    as_narrow = one.score.border <= 1.3 * other.score.border
    as_white = one.score.white >= other.score.white - _LITTLE_WHITE
    return as_narrow and as_white and other.sides.allow(one.sides)


def verdict_on(candidates: Sequence[BlockForm]) -> Verdict:
    """Of the candidates with enough white: the narrowest class of border, and the best in it."""
    for kind, widest in (("independent", 0.0), ("narrow border", _NARROW), ("wide border", _WIDE)):
        good = [
            (not one.shredded, one.score.merit(_VERDICT_THRIFT), -index)
            for index, one in enumerate(candidates)
            if one.border <= widest and one.white >= _GOOD_WHITE and _divided(one)
        ]
        if good:
            index = -max(good)[2]
            return Verdict(kind, index, _sentence(kind, candidates[index]))
    return Verdict("none", 0, _sentence("none", candidates[0]))


def _divided(one: BlockForm) -> bool:
    """White can also come from empty rows and columns beside a single block."""
    return int((one.nonzeros > 0).sum()) > 1


def _sentence(kind: str, one: BlockForm) -> str:
    blocks = counted(one.blocks, "block") + (", mostly slivers," if one.shredded else "")
    white, border = f"{percent(one.white, 1)} white", area(one.border)
    if kind == "independent":
        return f"It falls apart into {blocks} with nothing linking them, and is {white}."
    if kind != "none":
        return (
            f"It splits into {blocks} behind a {kind} of {one.border_in_words()}, "
            f"which takes {border} of the matrix and leaves {white}."
        )
    if not _divided(one):
        return "Keep it whole: no border was found that splits it into blocks."
    return (
        f"Keep it whole: the whitest form found is {white}, "
        f"and its border takes {border} of the matrix."
    )
