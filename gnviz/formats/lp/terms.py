"""Sums of terms, as both LP dialects write them."""

import math

from gnviz.formats.lp.draft import (
    ENTRIES,
    FAULT,
    INFINITE,
    NO_NUMBER,
    NO_TERM,
    OPEN_BRACKET,
    PRODUCT,
    QUADRATIC,
    UNSIGNED,
    Draft,
    column_at,
    fail,
    is_relation,
)
from gnviz.formats.lp.tokens import (
    CARET,
    CLOSE,
    COLON,
    MINUS,
    NAME,
    NUMBER,
    OPEN,
    PLUS,
    SLASH,
    STAR,
    STARTS_LINE,
    Tokens,
)
from gnviz.formats.scanning.words import keys_of, place_among, word_key
from gnviz.support.jit import helper

_DECLARATION_KEYS = keys_of(["int", "integer", "bin", "binary", "sin", "sec", "free", "sos"])
_ONE, _TWO = b"12"


@helper
def has_label(tokens: Tokens, at: int) -> bool:
    return bool(tokens.kind[at] == NAME and tokens.kind[at + 1] == COLON)


@helper
def opens_declaration(tokens: Tokens, at: int) -> bool:
    """In lp_solve's dialect."""
    if tokens.kind[at] != NAME or tokens.kind[at + 1] != NAME:
        return False
    start, end = tokens.start[at], tokens.numbers.bits[at]
    if tokens.kind[at + 2] == COLON and _ONE <= tokens.data[end - 1] <= _TWO:  # sos1, sos2
        end -= 1
    return place_among(word_key(tokens.data, start, end), _DECLARATION_KEYS) >= 0


@helper
def _begins_statement(tokens: Tokens, at: int, lp_solve: bool) -> bool:
    """A label, or a declaration that follows a forgotten semicolon."""
    if lp_solve and tokens.flags[at] & STARTS_LINE and opens_declaration(tokens, at):
        return True
    return has_label(tokens, at)


@helper
def read_signs(tokens: Tokens, at: int) -> tuple[int, float]:
    sign = 1.0
    while tokens.kind[at] == PLUS or tokens.kind[at] == MINUS:
        sign = -sign if tokens.kind[at] == MINUS else sign
        at += 1
    return at, sign


@helper
def read_number(tokens: Tokens, draft: Draft, at: int) -> tuple[int, float]:
    at, sign = read_signs(tokens, at)
    if tokens.kind[at] != NUMBER:
        return fail(draft, NO_NUMBER, at), 0.0
    return at + 1, sign * tokens.numbers.values[at]


@helper
def read_terms(
    tokens: Tokens, draft: Draft, at: int, stop: int, side: float, lp_solve: bool
) -> tuple[int, float]:
    """Append each term, times `side`, to the entries. Returns the next token and the constant.

    In lp_solve's dialect terms need no sign between them.
    """
    constant, first = 0.0, at
    while at < stop and not draft.counts[FAULT]:
        unsigned = at
        at, value = read_signs(tokens, at)
        kind = tokens.kind[at]
        is_term = at < stop and kind in (NAME, NUMBER, OPEN)
        is_term = is_term and not _begins_statement(tokens, at, lp_solve)
        if at == unsigned and not (is_term and (at == first or lp_solve)):
            break
        if not is_term:
            return fail(draft, NO_TERM, at), constant
        if lp_solve and at == unsigned != first:
            draft.counts[UNSIGNED] = at
        if kind == OPEN:
            at = _skip_quadratic(tokens, draft, at, stop)
            continue
        if kind == NUMBER:
            value *= tokens.numbers.values[at]
            at += 1
            while tokens.kind[at] == STAR and tokens.kind[at + 1] == NUMBER:
                value *= tokens.numbers.values[at + 1]
                at += 2
            if tokens.kind[at] == STAR and tokens.kind[at + 1] == NAME:
                at += 1
        if at < stop and tokens.kind[at] == NAME and not _begins_statement(tokens, at, lp_solve):
            if not math.isfinite(value):
                return fail(draft, INFINITE, at), constant
            entry = draft.counts[ENTRIES]
            draft.entry_column[entry] = column_at(tokens, draft, at)
            draft.entry_value[entry] = side * value
            draft.counts[ENTRIES] += 1
            at += 1
            if tokens.kind[at] == STAR or tokens.kind[at] == CARET:
                return fail(draft, PRODUCT, at), constant
        else:
            constant += value
            if constant != constant:
                return fail(draft, INFINITE, at - 1), constant
    return at, constant


@helper
def _skip_quadratic(tokens: Tokens, draft: Draft, at: int, stop: int) -> int:
    """Pass over `[ ... ] / 2`. Its variables are still columns."""
    opening = at
    while tokens.kind[at] != CLOSE:
        if at >= stop or is_relation(tokens.kind[at]):
            return fail(draft, OPEN_BRACKET, opening)
        if tokens.kind[at] == NAME:
            column_at(tokens, draft, at)
            draft.counts[QUADRATIC] = 1
        at += 1
    return at + 3 if tokens.kind[at + 1] == SLASH and tokens.kind[at + 2] == NUMBER else at + 1
