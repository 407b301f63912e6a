"""Small pieces of English that every message shares."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile


def counted(count: int, noun: str) -> str:
    """`1 row`, `1,200 rows`."""
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def percent(part: float, whole: float, digits: int = 0) -> str:
    """A share that reads 0% or 100% only when it is exactly that."""
    if whole == 0:
        return "–"
    step = 10.0**-digits
    share = 100 * part / whole
    if 0 < part < whole:
        share = min(max(share, step), 100 - step)
    return f"{share:.{digits}f}%"


def shorten(text: str, width: int) -> str:
    """Cut from the middle: names in a family differ at their ends."""
    if len(text) <= width:
        return text
    head = (width - 1) // 2
    return f"{text[:head]}…{text[head + 1 - width :]}"


def short_names(names: Sequence[str], width: int) -> list[str]:
    """Shortened so that no two read the same: those that would are cut round where they differ."""
    short = [shorten(name, width) for name in names]
    for clash in [text for text, count in Counter(short).items() if count > 1]:
        alike = [place for place, text in enumerate(short) if text == clash]
        letters = zip(*(names[place] for place in alike), strict=False)
        shared = sum(1 for _ in takewhile(lambda same: len(set(same)) == 1, letters))
        start = max(shared - width // 3, 0)
        rests = [names[place][start:] for place in alike]
        cut = [f"…{rest[: width - 2]}" + "…" * (len(rest) > width - 2) for rest in rests]
        for place, text in zip(alike, cut, strict=True):
            short[place] = text if cut.count(text) == 1 and text not in short else names[place]
    return [printable(text) for text in short]


def printable(text: str) -> str:
    """Text from a file, without the control characters that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in text)


def quoted(text: str) -> str:
    return f"'{printable(shorten(text, 60))}'"


def number(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value) + 0.0).removesuffix(".0")


def rounded(value: float) -> str:
    """For reading, not for reading back: six digits, and whole numbers in full up to a billion."""
    whole = abs(value) < 1e9 and value == int(value)
    return str(int(value)) if whole else f"{value:.6g}"


def markdown_literal(text: str) -> str:
    """Text that Markdown, and Streamlit's extensions to it, show as typed."""
    return re.sub(r"([\\`*_\[\]<>|&$~#!])", r"\\\1", printable(text))
