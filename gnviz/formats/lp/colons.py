"""Colons that do not follow a plain label: those inside names, and those after several words."""

import re

import numpy as np

from gnviz.formats.lp.tokens import (
    ARROW,
    COLON,
    CPLEX,
    EQUAL,
    JOINED,
    KEYWORD,
    LESS,
    MINUS,
    NAME,
    NUMBER,
    OPEN,
    PLUS,
    SEMICOLON,
    STAR,
    STARTS_LINE,
    Tokens,
    tokenize,
)
from gnviz.formats.scanning.numbers import Numbers
from gnviz.formats.scanning.words import BLANK
from gnviz.formats.text import Text
from gnviz.support.arrays import Bools, Longs

_WORD = re.compile(rb"[^\s+\-<>=*^]*[^\s+\-<>=*^:]")
_NO_LABEL = re.compile(r"(?i)[#%!'\"].*|sos\d*|int(eger)?|bin(ary)?|free|sec|sin")
_HEADING = re.compile(rb"(?i)(subject\s+to|such\s+that|s\.t\.|st)(\s|$)")
_LONGEST_LABEL = 40  # tokens


def with_colons_in_names(text: Text, tokens: Tokens, dialect: int) -> Tokens:
    """In `a: 2 on_08:00` the second colon is part of a name, since no label can stand there."""
    at = np.flatnonzero(tokens.kind[1:] == COLON)  # the tokens before the colons
    place, data = tokens.start[at + 1], tokens.data
    at = at[(data.take(place + 1, mode="clip") > BLANK) & (data[place - 1] > BLANK)]
    at = at[(tokens.kind[at] == NAME) | ((tokens.kind[at] == NUMBER) & (dialect != CPLEX))]
    in_term = _follows_part_of_a_term(tokens, at)
    if not in_term.any():
        return tokens

    words = _words_at(text, tokens, at[in_term])
    known = set(words.values())
    for token, word in _words_at(text, tokens, at[~in_term]).items():
        # Where a label could stand: a name seen elsewhere, or a time such as 08:00.
        bare = tokens.kind[token + 2] == NUMBER and tokens.kind[token + 3] not in (NAME, STAR)
        if word in known or (bare and re.search(rb":0\d", word)):
            words[token] = word
    masked = bytearray(text.data)
    for token, name in words.items():
        start = tokens.start[token]
        masked[start : start + len(name)] = name.replace(b":", b"_")
    joined = tokenize(Text(bytes(masked)), dialect)._replace(data=data)
    joined.flags[np.isin(joined.start, tokens.start[list(words)])] |= JOINED
    return joined


def _words_at(text: Text, tokens: Tokens, at: Longs) -> dict[int, bytes]:
    """The word that each token opens, unless it lies within the word before."""
    words, end = {}, 0
    for token, start in zip(at.tolist(), tokens.start[at].tolist(), strict=True):
        if start >= end and (found := _WORD.match(text.data, start)):
            words[token], end = found[0], found.end()
    return words


def _follows_part_of_a_term(tokens: Tokens, at: Longs) -> Bools:
    def kind(back: int) -> Longs:  # before the first token lies the padding
        return tokens.kind[at - back].astype(np.int64)

    sign = np.isin(kind(2), (PLUS, MINUS))
    before_number = np.where(sign, kind(3), kind(2))
    coefficient = (kind(1) == NUMBER) & ((before_number < LESS) | (before_number > EQUAL))
    # A heading may end in a colon too, as in `Subject To: c1:x <= 4`.
    heading = (tokens.flags[at - 2] | tokens.flags[at - 3] * (kind(2) == NAME)) & KEYWORD > 0
    heading &= tokens.flags[at - 2] & (KEYWORD | STARTS_LINE) != STARTS_LINE
    labelled = (kind(1) == COLON) & (tokens.flags[at] & STARTS_LINE == 0) & ~heading
    found: Bools = coefficient | labelled | np.isin(kind(1), (PLUS, MINUS, STAR, OPEN, ARROW))
    return found


def with_whole_labels(text: Text, tokens: Tokens) -> Tokens:
    """In lp_solve's dialect, all from the start of a statement to a colon on its line is a label.

    R writes row names such as `Line 1` as they are.
    """
    kind, start = tokens.kind, tokens.start
    colons = np.flatnonzero(kind == COLON)
    colons = colons[(colons > 1) & ((kind[colons - 2] != SEMICOLON) | (kind[colons - 1] != NAME))]
    if not len(colons):
        return tokens
    dividers = np.flatnonzero((kind >= LESS) & (kind <= SEMICOLON))
    previous = np.append(-1, dividers)[np.searchsorted(dividers, colons)]
    kept = np.ones(len(kind), dtype=np.bool_)
    for first, colon in zip((previous + 1).tolist(), colons.tolist(), strict=True):
        if not 0 < colon - first <= _LONGEST_LABEL or kind[first - 1] != SEMICOLON:
            continue
        label = text.data[start[first] : start[colon]].rstrip()
        if re.search(rb"\n|/\*", label) or kind[first] not in (NAME, NUMBER):
            continue
        if not (_NO_LABEL.fullmatch(tokens.word(first)) or _HEADING.match(label)):
            kind[first], tokens.numbers.bits[first] = NAME, start[first] + len(label)
            kept[first + 1 : colon] = False
    values = tokens.numbers.values[kept]
    numbers = Numbers(values, values.view(np.int64))
    return Tokens(tokens.data, kind[kept], tokens.flags[kept], start[kept], numbers)
