"""Names that may have been meant as arithmetic, of which LP files have none."""

import re
from collections.abc import Sequence

import numpy as np

from gnviz.formats.lp.tokens import COLON, EQUAL, JOINED, LESS, MINUS, NAME, NUMBER, PLUS, Tokens
from gnviz.formats.scanning.name_table import NameTable
from gnviz.formats.text import Text
from gnviz.models.names import PackedNames
from gnviz.support.wording import quoted

_REMEDY = "Multiply out, and write each term as a number and a variable: 2 x + 2 y."
# Each begins with a literal, which is found quickly among a million names. A zero ends a name.
_ARITHMETIC = [
    re.compile(rb"\0\((?:[^\0)]*+\0|[^\0)+-]*+[+-])"),  # 2 (x + y), 2(x+y)
    re.compile(b"\0(?:" + "×|·".encode() + b")"),
]
_DOUBTFUL = [re.compile(rb"/[\d.]++\0"), re.compile(rb",[^\0)\]},]*+\0")]  # x/2 and x,y
_HYPHENATED = re.compile(rb"(?i)(?!semi-)[^\s+:<>=-]{3,}+-[a-z][^\s+:<>=-]{2,}+")
_TIMES_E = re.compile(rb"(?i)[\d.]++(e\d++)")
_SAMPLE = 20_000  # tokens


def hyphenated_words(text: Text, tokens: Tokens) -> list[str]:
    """A warning where `Oslo-Bern` is read as a difference, though each plus has its blanks."""
    kind, start, ends = tokens.kind[:_SAMPLE], tokens.start, tokens.numbers.bits
    signs = np.flatnonzero((kind == PLUS) | (kind == MINUS))
    tight = signs[(kind[signs - 1] == NAME) & (ends[signs - 1] == start[signs])]
    if (kind[tight] == MINUS).all() and (kind[signs] == PLUS).any():
        for at in tight[:100].tolist():
            if word := _HYPHENATED.match(text.data, start[at - 1]):
                return [
                    f"Words such as {quoted(word[0].decode(errors='replace'))} are read as one "
                    "variable minus another. If they are names, write the model as MPS."
                ]
    return []


def lindo_readings(text: Text, tokens: Tokens, names: Sequence[str]) -> list[str]:
    """A typed model with no labels may be meant for LINDO, which reads two things differently."""
    if tokens.size > _SAMPLE or COLON in tokens.kind:
        return []
    spelling: dict[str, str] = {}
    notes = [
        f"{quoted(first)} and {quoted(name)} are read as two variables; LINDO would read one."
        for name in names
        if (first := spelling.setdefault(name.upper(), name)) != name
    ][:1]
    for start in tokens.start[(tokens.kind == NUMBER) & (np.roll(tokens.kind, -1) != NAME)]:
        term = _TIMES_E.match(text.data, start)
        if term and term[1].decode().upper() in spelling:
            return [*notes, f"{quoted(term[0].decode())} is read as a number, not as a term."]
    return notes


def refuse_numbers_as_names(text: Text, tokens: Tokens, start: int, stop: int) -> None:
    """Gurobi and COPT write no constant on the left, so a lone number there is a name."""
    at = start + np.flatnonzero(tokens.kind[start:stop] == NUMBER)
    after = tokens.kind[at + 1]
    at = at[(after >= PLUS) & (after <= EQUAL)]
    before, earlier = tokens.kind[at - 1], tokens.kind[at - 2]
    is_term = np.isin(before, (PLUS, MINUS)) & ~((earlier >= LESS) & (earlier <= EQUAL))
    for place in tokens.start[at[is_term | (before == COLON)][:1]]:
        raise text.error(
            place,
            f"{quoted(text.word_at(place))} could be a number or a variable's name",
            "Write the model as MPS, or move the constant to the right-hand side.",
        )


def check_names(text: Text, tokens: Tokens, columns: NameTable, names: PackedNames) -> list[str]:
    """Refuse what is surely arithmetic, and return warnings about what could be."""
    packed = b"\0" + names.packed

    def first_match(patterns: list[re.Pattern[bytes]]) -> int | None:
        found = next(filter(None, (pattern.search(packed) for pattern in patterns)), None)
        return None if found is None else packed.count(b"\0", 0, found.start() + 1) - 1

    if (column := first_match(_ARITHMETIC)) is not None:
        cause = f"{quoted(names[column])} is no variable: an LP file has no brackets or products"
        raise text.error(columns.start[column], cause, _REMEDY)
    doubtful = [names[column] for column in [first_match(_DOUBTFUL)] if column is not None]
    if np.bitwise_or.reduce(tokens.flags) & JOINED:
        joined = np.isin(columns.start[: columns.size], tokens.start[tokens.flags & JOINED > 0])
        doubtful += [names[column] for column in np.flatnonzero(joined)[:1].tolist()]
    return [f"Words such as {quoted(name)} are read as one variable's name." for name in doubtful]
