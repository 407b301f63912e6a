"""Name the cells of a Solver model after the labels beside them."""

import re
from collections import Counter
from collections.abc import Iterator

from gnviz.formats.sheets.places import Area, Place
from gnviz.formats.sheets.tracing import Tracer
from gnviz.formats.tables.cells import is_word
from gnviz.formats.tables.numbered import are_in_order, heads_names

_FARTHEST, _NEAR = 1000, 6  # lines to look through before a range, and after it
_MOST_PARTS = 3  # of one name, as in "Oslo Bern road"


def names_of(tracer: Tracer, areas: list[Area]) -> list[list[str]]:
    """A name for each cell of each range: its labels, with more of them where names clash."""
    distinct = list(dict.fromkeys(areas))
    alone = Counter(area[:2] for area in distinct if area.size == 1)
    short, full = {}, {}
    for area in distinct:
        height, width = area.shape
        # Single cells that stand in one row are told apart by what is above them.
        in_row = height == 1 and (width > 1 or alone[area[:2]] > 1)
        sides, tops = (_Edge(tracer, area, above=above).labels() for above in (False, True))
        full[area] = [f"{side} {top}".strip() for side in sides for top in tops]
        own = tops if in_row else sides if width == 1 else full[area]
        short[area] = own if all(own) or area.size > 1 else full[area]
    counts = Counter(name for names in short.values() for name in names)
    names = {
        area: full[area] if any(name and counts[name] > 1 for name in own) else own
        for area, own in short.items()
    }
    counts = Counter(name for own in names.values() for name in own)
    for area, own in names.items():
        addresses = (place.address(area.sheet) for place in area.places())
        names[area] = [
            (f"{name} ({address})" if counts[name] > 1 else name) if name else address
            for name, address in zip(own, addresses, strict=True)
        ]
    return [names[area] for area in areas]


class _Edge:
    """The lines of cells that run along one side of a range: its left, or its top."""

    def __init__(self, tracer: Tracer, area: Area, *, above: bool) -> None:
        self.tracer, self.sheet, self.above = tracer, area.sheet, above
        self.span = range(area.left, area.right + 1) if above else range(area.top, area.bottom + 1)
        self.first, self.last = (area.top, area.bottom) if above else (area.left, area.right)

    def labels(self) -> list[str]:
        """The nearest line that labels every cell; failing that, the nearest word to each."""
        before = range(self.first - 1, max(self.first - _FARTHEST, 0), -1)
        after = range(self.last + 1, self.last + 1 + _NEAR)
        for lines in (before, after):
            for line in filter(self._labels_all, lines):
                return self._joined(line, lines.step)
            words = [next(self._words(lines, along), "") for along in self.span]
            if 2 * sum(map(bool, words)) > len(words):
                return words
        return [""] * len(self.span)

    def _joined(self, line: int, step: int) -> list[str]:
        """With the lines next to it, while names repeat or the line is the end of an arc."""
        lines = [line]
        while True:
            names = [" ".join(self._text(k, along) for k in sorted(lines)) for along in self.span]
            line = lines[-1] + step
            ends_arc = re.match(r"(?i)(to|dest\w*|head)\b", self._heading(lines[-1]))
            done = len(set(names)) == len(names) and not ends_arc
            if done or len(lines) == _MOST_PARTS or not self._labels_all(line):
                return names
            lines.append(line)

    def _place(self, line: int, along: int) -> Place:
        return Place(self.sheet, *((line, along) if self.above else (along, line)))

    def _text(self, line: int, along: int) -> str:
        self.tracer.spend(1)
        place = self._place(line, along)
        return "" if place in self.tracer.columns else self.tracer.book.cell(place).label

    def _words(self, lines: range, along: int) -> Iterator[str]:
        return filter(_is_label, (self._text(line, along) for line in lines))

    def _heading(self, line: int) -> str:
        for along in range(self.span[0] - 1, max(self.span[0] - _FARTHEST, 0), -1):
            if not (text := self._text(line, along)) or is_word(text):
                return text
        return ""

    def _labels_all(self, line: int) -> bool:
        """Numbers label too under a heading such as Node, or counting up at a table's edge."""
        if not all(self._text(line, along) for along in self.span):
            return False
        texts = [self._text(line, along) for along in self.span]
        if all(map(_is_label, texts)):
            return True
        if not all(text.isdecimal() or _is_label(text) for text in texts):
            return False
        at_edge = not all(self._text(line - 1, along) for along in self.span)
        near = self.first - _NEAR <= line <= self.last + _NEAR
        if (at_edge or near) and heads_names(self._heading(line)):
            return True
        return at_edge and line < self.first and are_in_order(texts)


def _is_label(text: str) -> bool:
    """Signs, arrows and remarks that point at a cell are not."""
    return is_word(text) and bool(re.search(r"\w", text)) and not text.startswith(("<", "←", "="))
