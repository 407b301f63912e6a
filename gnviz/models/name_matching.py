"""What a name says: the family it belongs to, and whether it matches a search."""

import re
from collections.abc import Iterable

_PYOMO = re.compile(r"[cr]_[elu]_(.+)_")
_STEM = re.compile(r"[^\[({<#]+")
_NUMBERED_PART = re.compile(r"(?<=.)[_.,:@$ -]++\d")
_DIGITS = re.compile(r"(?<=\D)\d")


def family_of(name: str) -> str:
    """The stem of `a[1,2]`, `a(1_2)`, `a_1_2`, `a#1#2`, `A0012`, or Pyomo's `c_e_a(1)_`."""
    if wrapped := _PYOMO.fullmatch(name):
        name = wrapped[1]
    stem = _STEM.match(name)
    if stem is None:
        return name
    if stem.end() == len(name) and (cut := _NUMBERED_PART.search(name) or _DIGITS.search(name)):
        return name[: cut.start()]
    return stem[0].rstrip("_ ") or name


def matching(names: Iterable[str], query: str) -> list[int]:
    """The names that contain the query, in any case; failing that, that match its * and ?.

    Brackets are always literal, since names are full of them.
    """
    lowered, query = [name.lower() for name in names], query.lower()
    found = [index for index, name in enumerate(lowered) if query in name]
    if found or not ("*" in query or "?" in query):
        return found
    first, *pieces = (re.escape(piece).replace(r"\?", ".") for piece in query.split("*"))
    # Atomic groups keep a pattern of many stars linear.
    tail = "".join(f"(?>.*?{piece})" for piece in pieces[:-1]) + "".join(
        f".*{p}" for p in pieces[-1:]
    )
    pattern = re.compile(first + tail, re.DOTALL)
    return [index for index, name in enumerate(lowered) if pattern.fullmatch(name)]
