"""Small pieces of English that every message shares."""

import re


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


def printable(text: str) -> str:
    """Text from a file, without the control characters that a terminal would obey."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in text)


def quoted(text: str) -> str:
    return f"'{printable(shorten(text, 60))}'"


def number(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value) + 0.0).removesuffix(".0")


def markdown_literal(text: str) -> str:
    """Text that Markdown, and Streamlit's extensions to it, show as typed."""
    return re.sub(r"([\\`*_\[\]<>|&$~#!])", r"\\\1", printable(text))
