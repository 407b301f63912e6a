"""Whether two pieces of one kind belong to one family.

Pieces of one family stand in for each other: where both have a role, they play it towards
different items, as the first period does towards other rows than the second. Two families work
side by side, and meet in the same items. The file's order adds its evidence: a tool mixes the
pieces of a family, or writes them one after the other along the same diagonals.
"""

from dataclasses import dataclass
from typing import NamedTuple

# How much of the poorer piece's roles the other must have, and how much of all their roles both.
_NESTED, _NEARLY_NESTED = 0.9, 0.75
_ALIKE, _SIMILAR, _RELATED = 0.7, 0.5, 0.4
_ALIKE_UNORDERED = 0.6
_FRINGE = 8  # a piece so many times smaller is likely a first or last period
_SUM = 1.5  # a piece with so many entries in each item that it meets is summed there


# How many of a piece hold the role; its nonzeros in the witnesses; a bit for each that it touches.
Role = tuple[int, int, int]


@dataclass
class Piece:
    size: int
    kind: int
    traits: int  # a bit for each combination of traits among its items
    first: int
    end: int
    roles: dict[int, Role]
    holdings: int  # the sum of the holders

    def absorb(self, other: "Piece") -> None:
        self.size += other.size
        self.holdings += other.holdings
        self.traits |= other.traits
        self.first, self.end = min(self.first, other.first), max(self.end, other.end)
        for role, (holders, meetings, touched) in other.roles.items():
            own = self.roles.get(role, (0, 0, 0))
            self.roles[role] = (own[0] + holders, own[1] + meetings, own[2] | touched)

    def is_scattered_round(self, other: "Piece") -> bool:
        span = self.end - self.first
        near = other.end > self.first - span / 4 and other.first < self.end + span / 4
        return near and 2 * span > 3 * self.size


class Setting(NamedTuple):
    is_rows: bool
    ordered: bool  # whether the file's order says anything
    by_family: bool  # whether it mostly keeps families apart


class _Overlap(NamedTuple):
    similarity: float  # shared roles over all roles, each weighed by the share that holds it
    nesting: float  # shared roles over those of the poorer piece
    covered: float  # or over those of the smaller piece, if that is more
    meets: bool  # in every main role, one piece mostly touches what the other does
    twins: bool  # and the other way round, and not merely as terms of one sum


def kinship(
    setting: Setting, one: Piece, other: Piece, times: int, rising: int, smoothness: int
) -> float:
    """0 for different families, and more the surer they are one.

    The pieces adjoin so many `times` in the file, `rising` of them in one direction, with that
    `smoothness` in all.
    """
    small, large = (one, other) if one.size <= other.size else (other, one)
    times *= setting.ordered
    # One that always follows the other is no mixture, but the next family of a loop or a scenario.
    mixed = 0 < rising < times and (times > 2 or small.size < large.size)
    smooth = times > 0 and smoothness >= 1.9 * times
    same_traits = bool(small.traits & large.traits)
    if not small.roles or not large.roles:
        both_empty = not small.roles and not large.roles and (times or not setting.ordered)
        return 0.01 if same_traits and (mixed or both_empty) else 0
    apart = setting.ordered and not times
    if apart and setting.is_rows and not large.is_scattered_round(small):
        return 0
    found = _overlap(small, large, setting.is_rows, _SIMILAR if apart else 0)
    if smooth and not mixed and same_traits and not (found and found.twins):
        return 1
    if found is None:
        return 0.02 if mixed and same_traits and setting.by_family and _mirrored(one, other) else 0
    if mixed:
        return _when_mixed(setting, found, same_traits, smooth)
    if found.twins or (found.meets and (setting.is_rows or found.similarity < _ALIKE)):
        return 0
    fringe = _FRINGE * small.size < large.size
    if not setting.ordered:
        alike = fringe or found.similarity >= _ALIKE_UNORDERED
        return found.similarity if alike and found.covered >= _NEARLY_NESTED else 0
    # An LP file lists the columns that have a cost first, whatever their family.
    fits = same_traits or (found.similarity > _ALIKE and not setting.by_family)
    nested = found.covered >= _NESTED
    if times and nested and not found.meets and (fits or fringe):
        return fits + found.similarity
    if times and same_traits and found.similarity >= _ALIKE:
        return found.similarity
    within_reach = not setting.is_rows or large.is_scattered_round(small)
    return found.similarity * (within_reach and fits and nested and found.similarity >= _SIMILAR)


def _when_mixed(setting: Setting, found: _Overlap, same_traits: bool, smooth: bool) -> float:
    if not found.meets and found.nesting >= _NEARLY_NESTED:
        return 3 + found.similarity
    if found.twins:  # written in one loop; only a term that some lack can excuse it
        lacking = (found.similarity if setting.is_rows else found.nesting) >= _NESTED
        return found.similarity if lacking and same_traits else 0
    nested = found.covered >= _NEARLY_NESTED and (same_traits or not found.meets)
    if setting.by_family or smooth or nested:
        return 1 + found.similarity
    return found.similarity if same_traits and found.similarity >= _RELATED else 0


def _overlap(small: Piece, large: Piece, is_rows: bool, least: float) -> _Overlap | None:
    """None if they share no role, or are not `least` similar."""
    shared, common, held = [], 0.0, 0
    for role in small.roles.keys() & large.roles.keys():
        a, b = small.roles[role], large.roles[role]
        of_small, of_large = a[0] / small.size, b[0] / large.size
        weight = of_small if of_small < of_large else of_large
        shared.append((weight, a, b))
        common, held = common + weight, held + a[0]
    own, others = small.holdings / small.size, large.holdings / large.size
    similarity = common / (own + others - common)
    if not shared or similarity < least:
        return None
    meets, twins, single = True, True, is_rows
    main = max(shared)[0] / 2
    for weight, a, b in shared:
        if weight >= main:
            meets, of_more, summed = _meeting(a, b)
            twins, single = twins and of_more, single or not summed
            if not meets:
                break
    nesting = common / min(own, others)
    covered = max(nesting, held / small.holdings)
    return _Overlap(similarity, nesting, covered, meets, twins and single)


def _meeting(a: Role, b: Role) -> tuple[bool, bool, bool]:
    """Whether they share most witnesses of the one with fewer, and with more; and are a sum."""
    (_, entries_a, touched_a), (_, entries_b, touched_b) = a, b
    by_a, by_b = touched_a.bit_count(), touched_b.bit_count()
    twice = 2 * (touched_a & touched_b).bit_count()
    summed = entries_a >= _SUM * by_a or entries_b >= _SUM * by_b
    return twice > min(by_a, by_b), twice > max(by_a, by_b), summed


def _mirrored(one: Piece, other: Piece) -> bool:
    """Whether they touch a family with opposite signs, as sources and sinks do, not in pairs."""
    meetings = [
        _meeting(own, other.roles[role ^ 1])
        for role, own in one.roles.items()
        if role ^ 1 in other.roles
    ]
    return bool(meetings) and all(summed or not of_more for _, of_more, summed in meetings)
