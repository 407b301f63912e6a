"""Families from names, decided from all the names together.

Brackets, `#` and `$` show where a stem ends. In `supply_Lyon_0` nothing does, and the names beside
it must tell whether Lyon is a word of the stem or the value of an index (see `words.py`).
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from gnviz.families.grouping import numbered
from gnviz.families.words import SEPARATORS, Likeness, Shape, Vocabulary, word_stems
from gnviz.models.names import Names, NumberedNames, PackedNames
from gnviz.support.arrays import Ints, ints

_INDEX = "\1"  # stands where an index was
_PYOMO = re.compile(r"\0[cr]_[elu]_([^\0]+)_(?=\0)")
_BRACKETED = re.compile(
    "|".join(rf"\{left}[^\0\{left}\{right}]*+\{right}" for left, right in ("[]", "()", "{}", "<>"))
)
_OPEN_ENDED = re.compile(r"[#$\[({<](?<!\0.)[^\0]*")
_LATER_NUMBER = re.compile(rf"[{SEPARATORS}](?<!\0.)[^\0\d{SEPARATORS}]*+\d[^\0{SEPARATORS}]*+")
_LAST_NUMBER = re.compile(rf"\d[^\0{SEPARATORS}]*+[{SEPARATORS}]*+(?=\0)")
_NUMBERED_BLOCK = re.compile(r"([^\W\d_]+_?)\d+[._](.*[^\W\d_].*)")
_FEWEST_BLOCKS = 3
_MOST_DEPTH = 8  # of brackets within brackets


@dataclass(frozen=True, eq=False)
class Shapes:
    """The distinct names that are left when the indices that show as such are blotted out."""

    texts: list[str]
    labels: Ints

    @classmethod
    def of(cls, names: Sequence[str]) -> "Shapes":
        if stem := serial_stem(names):
            return cls([f"{stem}0"], np.zeros(len(names), dtype=np.int32))
        text = "\0" + packed(names).decode(errors="replace").replace(_INDEX, " ")
        if "_" in text:
            text = _PYOMO.sub(lambda found: "\0" + found[1], text)
        if not any(mark in text for mark in "#$[({<"):
            return cls(*_distinct(_without_numbers(text)))
        for _ in range(_MOST_DEPTH):
            text, count = _BRACKETED.subn(_INDEX, text)
            if not count:
                break
        texts, labels = _distinct(_OPEN_ENDED.sub(_INDEX, text))
        plain = [k for k, shape in enumerate(texts) if _INDEX not in shape]
        blotted = _without_numbers("\0".join(["", *(texts[k] for k in plain), ""]))
        for k, shape in zip(plain, blotted.split("\0")[1:-1], strict=True):
            texts[k] = shape
        texts, shorter = _distinct("\0".join(["", *texts, ""]))
        return cls(texts, shorter[labels])

    def plain(self) -> list[Shape]:
        """Those that have no brackets."""
        sizes = np.bincount(self.labels).tolist()
        members = np.zeros(len(self.texts), dtype=np.int64)
        members[self.labels] = np.arange(len(self.labels))
        facts = zip(self.texts, sizes, members.tolist(), strict=True)
        return [Shape.of(*shape) for shape in facts if _INDEX not in shape[0]]

    def stems(
        self, plain: list[Shape], vocabulary: Vocabulary, likeness: Callable[[int], Likeness]
    ) -> tuple[list[str], Ints]:
        """The distinct stems, and an index into them for each name."""
        found = word_stems(plain, vocabulary, likeness)
        found |= _bracket_stems(
            [text for text in self.texts if _INDEX in text], set(found.values())
        )
        stems = [found[text] for text in self.texts]
        return list(dict.fromkeys(stems)), numbered(np.array(stems, dtype=object))[self.labels]


def packed(names: Sequence[str]) -> bytes:
    """The names in UTF-8, each followed by a NUL."""
    return (names if isinstance(names, PackedNames) else PackedNames.of(names)).packed


def serial_stem(names: Sequence[str]) -> str:
    """The letters, if every name is those letters and a number."""
    if not len(names) or not (first := re.fullmatch(r"([A-Za-z]+)\d+", names[0])):
        return ""
    if isinstance(names, NumberedNames):
        return first[1]
    if not isinstance(names, Names) or not re.fullmatch(rf"{first[1]}\d+", names[-1]):
        return ""
    letters = packed(names).translate(None, b"0123456789")
    return first[1] if letters == f"{first[1]}\0".encode() * len(names) else ""


def _distinct(text: str) -> tuple[list[str], Ints]:
    shapes = text.split("\0")[1:-1]
    number = {shape: k for k, shape in enumerate(dict.fromkeys(shapes))}
    return list(number), ints(np.fromiter(map(number.__getitem__, shapes), np.int32, len(shapes)))


def _without_numbers(text: str) -> str:
    """A later word with a digit becomes 0, as does the end of `A0012`; `c7_1` keeps its 7."""
    if any(separator in text for separator in SEPARATORS):
        text = _LATER_NUMBER.sub("_0", text)
    return _LAST_NUMBER.sub("0", text)


def _bracket_stems(texts: list[str], taken: set[str]) -> dict[str, str]:
    """`scen[0].supply[0]` is of the family `supply`, or `scen.supply` if another has that name."""
    paths = {text: _path(text) for text in texts}
    blocks = defaultdict(set)  # Scen1_supply[0] has its block's number outside the brackets
    for path in set(paths.values()):
        if path and (block := _NUMBERED_BLOCK.fullmatch(path[0])):
            blocks[block[1], block[2], *path[1:]].add(path)
    unnumbered = {
        path: key for key, alike in blocks.items() if len(alike) >= _FEWEST_BLOCKS for path in alike
    }
    paths = {text: unnumbered.get(path, path) for text, path in paths.items()}
    users = Counter(path[-1] for path in set(paths.values()) if path)

    def stem(path: tuple[str, ...]) -> str:
        alone = len(path) > 1 and users[path[-1]] == 1 and path[-1] not in taken
        return path[-1] if alone else ".".join(path)

    return {text: stem(path) for text, path in paths.items()}


def _path(text: str) -> tuple[str, ...]:
    """The parts between the indices. A later part without a letter is one more index."""
    first, *later = (part.strip(SEPARATORS) for part in text.split(_INDEX))
    words = [part for part in later if any(map(str.isalpha, part))]
    return (first, *words) if first else tuple(words)
