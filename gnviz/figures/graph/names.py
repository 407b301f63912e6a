"""Short names that still tell a graph's nodes, or its arcs, apart."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby

from gnviz.support.wording import printable, shorten

_PIECES = re.compile(r"\d+|[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|.", re.DOTALL)
_SHORTEST_HEAD = 6


def told_apart(names: Sequence[str], width: int) -> list[str]:
    """Each name in about `width` characters. What similar names have in common goes first, and
    names that differ never come out the same: they stay longer instead."""
    groups: dict[tuple[str, int], dict[str, list[str]]] = defaultdict(dict)
    for name in names:
        if len(name) > width:
            pieces = _PIECES.findall(name)
            groups[pieces[0], len(pieces)][name] = pieces
    runs: dict[str, list[tuple[bool, str]]] = {}
    for group in groups.values():
        shared = [len(set(place)) == 1 for place in zip(*group.values(), strict=True)]
        spans, at = [], 0
        for common, run in groupby(shared):
            spans.append((common, at, at := at + len(list(run))))
        for name, pieces in group.items():
            runs[name] = [(common, "".join(pieces[start:end])) for common, start, end in spans]

    short, waiting = {name: name for name in names}, list(runs)
    while waiting:
        short |= {name: _squeezed(runs[name], width) for name in waiting}
        uses = Counter(short.values())
        waiting = [name for name in runs if uses[short[name]] > 1 and short[name] != name]
        width += max(2, width // 8)
    return [printable(short[name]) for name in names]


def _squeezed(runs: list[tuple[bool, str]], width: int) -> str:
    texts = [text for _, text in runs]
    if len(runs) == 1:
        return shorten(texts[0], width)
    excess = sum(map(len, texts)) - width
    # The head, which says what kind of thing this is, gives way last.
    for k in reversed(range(len(runs))):
        common, text = runs[k]
        keep = max(len(text) - excess - 1, _SHORTEST_HEAD if k == 0 else 0)
        if common and keep + 1 < len(text):
            texts[k] = shorten(text, keep + 1) if keep > 8 else f"{text[:keep]}…"
            excess -= len(text) - len(texts[k])
    return shorten("".join(texts), width + width // 2)


def text_width(text: str) -> float:
    """In ems, and on the generous side: the font is the reader's."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter in "iljtfrI.,:;|!()[]' -/":
        return 0.39
    if letter in "mwMW@%…×#&+=<>" or letter > "\u2e7f":
        return 1.0
    return 0.75 if letter.isupper() else 0.64
