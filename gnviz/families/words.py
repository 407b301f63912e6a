"""Where the stem ends in names that are only words, such as `max_time_Anne` and `flow_Lyon_3`.

The names form a tree of words. The words that follow one prefix are either the values of an index
or the names of different families, and several weak signs decide which.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple, TypeVar

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

SEPARATORS = "_.,:;@/|~ -"

# A row's sense or a column's integrality, then the signs and names of what it touches.
Likeness = tuple[int, frozenset[tuple[bool, str]]]

_WORD = re.compile(rf"[{SEPARATORS}]*+[^{SEPARATORS}]+")
_NUMBER = "0"
_SIDES = (
    "min max minimum maximum lower upper lo lb ub low high up down dn in out pos neg plus minus"
)
_QUALIFIERS = frozenset(
    f"{_SIDES} left right lhs rhs fwd bwd forward backward start end first last init initial final "
    "total def limit cap capacity balance bound".split()
)
_MOST = 0.6  # of the words after a prefix
_SEVERAL, _MANY, _VERY_MANY = 4, 12, 40
_SAMPLE = 24
_MOST_WORDS = 12  # of a stem


class Shape(NamedTuple):
    text: str
    spelt: list[str]  # each word with the separators before it
    words: list[str]
    size: int
    member: int

    @classmethod
    def of(cls, text: str, size: int, member: int) -> "Shape":
        spelt = _WORD.findall(text) or [text]
        return cls(text, spelt, [word.lstrip(SEPARATORS) for word in spelt], size, member)

    def word(self, place: int) -> str:
        return self.words[place] if place < len(self.words) else ""


Branches = dict[str, list[Shape]]


class Vocabulary:
    """The words of row and column names, and what they follow. An index serves many families."""

    def __init__(self, *axes: list[Shape]) -> None:
        self._heads: dict[str, set[tuple[int, str, str]]] = defaultdict(set)
        for axis, shapes in enumerate(axes):
            for shape in shapes:
                for before, word in zip(shape.words, shape.words[1:], strict=False):
                    if len(heads := self._heads[word]) < _SAMPLE:
                        heads.add((axis, shape.words[0], before))

    def recur_together(self, words: list[str]) -> bool:
        """Whether most of these words also follow some other word."""
        heads = Counter(head for word in words for head in self._heads[word])
        counts = [count for _, count in heads.most_common(2)]
        return len(counts) == 2 and counts[1] >= max(2, len(words) / 2)


def word_stems(
    shapes: list[Shape], vocabulary: Vocabulary, likeness: Callable[[int], Likeness]
) -> dict[str, str]:
    """The stem of each shape, by its text."""
    tree = _Tree(vocabulary, likeness)
    for head, members in tree.heads(shapes).items():
        tree.follow(head, members, 1)
    return tree.stems


class _Tree:
    def __init__(self, vocabulary: Vocabulary, likeness: Callable[[int], Likeness]) -> None:
        self._vocabulary, self._likeness = vocabulary, likeness
        self.stems: dict[str, str] = {}

    def heads(self, shapes: list[Shape]) -> Branches:
        """By first word. The number in `x1_2` is an index, but not those in `c1_2` and `c2_2`."""
        by_letters = _grouped(self._without_leading_index(shapes), lambda s: _letters(s.spelt[0]))
        heads: Branches = defaultdict(list)
        for letters, members in by_letters.items():
            branches = _grouped(members, lambda shape: shape.spelt[0])
            indexed = len(branches) >= _VERY_MANY or (
                len(branches) >= _SEVERAL and _even(branches) and self._alike(branches)
            )
            for head, under in branches.items():
                for shape in under:
                    heads[letters if indexed or len(shape.words) == 1 else head].append(shape)
        return heads

    def _without_leading_index(self, shapes: list[Shape]) -> list[Shape]:
        """In `Lyon_supply` and `t3_supply` the index comes first: many have the same sequels."""
        sequels = _grouped(
            _grouped(shapes, lambda shape: shape.words[0]).values(),
            lambda under: frozenset(shape.word(1) for shape in under),
        )
        kept = []
        for words, heads in sequels.items():
            leading = (
                len(heads) > max(_SEVERAL, len(words))
                and all(word.islower() for word in words)
                and not any(re.fullmatch("[a-z]+", under[0].words[0]) for under in heads)
            )
            for shape in (shape for under in heads for shape in under):
                if leading:
                    spelt = [shape.words[1], *shape.spelt[2:]]
                    shape = shape._replace(spelt=spelt, words=shape.words[1:])
                kept.append(shape)
        return kept

    def follow(self, stem: str, shapes: list[Shape], place: int) -> None:
        branches = _grouped(shapes, lambda shape: shape.word(place))
        ended = branches.pop("", []) + branches.pop(_NUMBER, [])
        values = self._index_values(stem, branches, place) if place < _MOST_WORDS else set(branches)
        for word, under in branches.items():
            if word in values:
                ended += under
            else:
                self.follow(stem + under[0].spelt[place], under, place + 1)
        self._end(stem, ended, place)

    def _end(self, stem: str, shapes: list[Shape], place: int) -> None:
        """A word after the indices parts a family only if it must, as in `flow_3_min`."""
        endings = _grouped(shapes, lambda s: s.words[-1] if len(s.words) > place + 1 else "")
        words = [word for word in endings if word not in ("", _NUMBER)]
        parted = 1 < len(endings) <= _SEVERAL * 2 and all(word.islower() for word in words)
        if parted and words and not all(word in _QUALIFIERS for word in words):
            looks = [self._likeness(under[0].member) for under in endings.values()]
            parted = len({kind for kind, _ in looks}) > 1 and len(set(looks)) == len(looks)
        for word, under in endings.items():
            for shape in under:
                self.stems[shape.text] = f"{stem}_{word}" if parted and word in words else stem

    def _index_values(self, stem: str, branches: Branches, place: int) -> set[str]:
        values = {
            word: under
            for word, under in branches.items()
            if word.lower() not in _QUALIFIERS
            # In flow_cost_Lyon, beside flow_Lyon, the index has only moved on by a word.
            and (word[0].isupper() or not _lead_to(under, place + 1, branches))
        }
        capitals = {word: under for word, under in values.items() if word[0].isupper()}
        stands_out = stem[-1:].islower() and _WORD.findall(stem)[-1].islower()
        stands_out = stands_out and len(capitals) >= _MOST * len(values)
        if stands_out:
            values = capitals
        if len(values) < 2:
            return set(values) if stands_out and len(branches) == 1 else set()
        kinds = (self._likeness(under[0].member)[0] for under in _sample(values))
        signs = (
            stands_out,
            self._alike(values),
            self._vocabulary.recur_together(list(values)),
            len(values) >= _SEVERAL and _even(values) and _equally_long(values),
            len(values) >= _MANY,
            len(values) >= _VERY_MANY,
        )
        return set(values) if sum(signs) >= (2 if _mostly_equal(kinds) else 3) else set()

    def _alike(self, branches: Branches) -> bool:
        return _mostly_equal(self._likeness(under[-1].member) for under in _sample(branches))


def _lead_to(shapes: list[Shape], place: int, branches: Branches) -> bool:
    """Whether these have most of the branches' words at that place, and no other has theirs."""
    words = {shape.word(place) for shape in shapes}
    if not words <= branches.keys() or len(words) < len(branches) / 2:
        return False
    own = shapes[0].word(place - 1)
    return not any(shape.word(place) == own for under in _sample(branches) for shape in under)


def _letters(word: str) -> str:
    return re.sub(r"\d.*", "", word, count=1, flags=re.DOTALL)


def _grouped(things: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups = defaultdict(list)
    for thing in things:
        groups[key(thing)].append(thing)
    return dict(groups)


def _sample(branches: Branches) -> list[list[Shape]]:
    return list(branches.values())[:: -(-len(branches) // _SAMPLE)]


def _mostly_equal(values: Iterable[Hashable]) -> bool:
    counts = Counter(values)
    return max(counts.values()) >= _MOST * counts.total()


def _even(branches: Branches) -> bool:
    return _mostly_equal(sum(shape.size for shape in under) for under in branches.values())


def _equally_long(branches: Branches) -> bool:
    return _mostly_equal(len(under[0].words) for under in branches.values())
