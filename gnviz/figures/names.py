"""Short names that still tell rows, columns, nodes or arcs apart."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from gnviz.support.wording import printable, short_names, shorten

_WORD = re.compile(r"\d+|[A-Z]+(?![a-z])\d*|[^\W\d_][^\W\d_A-Z]*")
_PIECES = re.compile(f"({_WORD.pattern})")
_HEAD = re.compile(r"[^(\[{]+(?=[(\[{])")
_GAP = re.compile(r"[-_:. ]*\0[-_:. \0]*")
# What modelling tools add to a name: Pyomo's c_e_…_, and linopy's serial number.
_WRAPPING = re.compile(r"^[cr]_[elu]_(.+)_$|^(.+)#\d+$", re.DOTALL)


def axis_names(names: Sequence[str], width: int) -> list[str]:
    """For neighbouring rows or columns. Where no one cut will do, the words they share go."""
    short = short_names(names, width)
    if all(len(name) <= width for name in short):
        return short
    return short_names(told_apart(names, width), width + width // 4)


def told_apart(names: Sequence[str], width: int) -> list[str]:
    """Each name in about `width` characters. Whole words go, and first those that similar names
    share. Names that differ never come out the same: they stay longer instead."""
    names = list(map(printable, names))
    if all(len(name) <= width for name in names):
        return names
    bare = {name: _WRAPPING.sub(r"\1\2", name) for name in names}
    shorter = _shorter_forms(dict.fromkeys(bare.values()), width)
    tries = {name: [name, *shorter[bare[name]]] for name in bare}
    while True:
        uses = Counter(forms[-1] for forms in tries.values())
        clashing = [forms for forms in tries.values() if uses[forms[-1]] > 1 and len(forms) > 1]
        if not clashing:
            return [tries[name][-1] for name in names]
        for forms in clashing:
            forms.pop()


def _shorter_forms(names: Collection[str], width: int) -> dict[str, list[str]]:
    """Each name, and then ever shorter forms of it until one fits."""
    groups: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for name in names:
        before_index = _HEAD.match(name)
        found = before_index or _WORD.match(name)
        groups[found[0] if found else "", bool(before_index)].append(name)
    heads = [head for head, indexed in groups if indexed]
    tries = {}
    for (head, indexed), group in groups.items():
        brief = _brief_head(head, heads) if indexed else head
        indices = [_PIECES.split(name[len(head) :]) for name in group]
        shared = _shared_words(indices)
        for name, pieces in zip(group, indices, strict=True):
            forms = tries[name] = [name]
            if len(name) > width:
                forms.append(brief + name[len(head) :])
            if len(forms[-1]) > width and len(group) > 1:
                forms.append(brief + _telling(pieces, shared))
            if len(forms[-1]) > (most := width * min(len(group), 2)):
                start = brief * (len(brief) < most - 8)
                forms.append(start + shorten(forms[-1].removeprefix(start), most - len(start)))
    return tries


def _brief_head(head: str, heads: Sequence[str]) -> str:
    """What stands before the index: its first word, and the first in which it is like no other."""
    words = list(_WORD.finditer(head))
    if len(words) < 2 or len(head) < 10 or len(heads) > 200:
        return head
    others = [other for other in heads if other != head]
    alike = (any(other.startswith(head[: word.end()]) for other in others) for word in words)
    own = words[min(sum(alike), len(words) - 1)]
    brief = head[: words[0].end()] + f"…{own[0]}" * (own is not words[0])
    return min(head, brief + "…" * (own is not words[-1]), key=len)


def _shared_words(indices: Sequence[list[str]]) -> dict[str, int]:
    """The words that occur in all, and how often at least."""
    shared = dict(Counter(indices[0][1::2]))
    for pieces in indices:
        shared = {word: min(n, pieces.count(word)) for word, n in shared.items() if word in pieces}
    return shared


def _telling(pieces: list[str], shared: dict[str, int]) -> str:
    """Without the shared words, and without a word that it has said before."""
    left, kept = shared.copy(), pieces.copy()
    for at in range(1, len(pieces), 2):
        word = pieces[at]
        if left.get(word):
            left[word] -= 1
            kept[at] = "\0"
        elif not word.isdigit() and pieces.index(word) < at:
            kept[at] = "\0"
    return _GAP.sub("…", "".join(kept))


def text_width(text: str) -> float:
    """In ems, and on the generous side: the font is the reader's."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter in "iljtfrI.,:;|!()[]' -/":
        return 0.39
    if letter in "mwMW@%…×#&+=<>" or letter > "\u2e7f":
        return 1.0
    return 0.75 if letter.isupper() else 0.64
