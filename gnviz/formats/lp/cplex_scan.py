"""Loops that read the sections of a CPLEX LP file. Each returns the token where it stopped."""

import math

from gnviz.formats.lp.draft import (
    BAD_BOUND,
    CROSSED_RANGE,
    ENTRIES,
    FAULT,
    INDICATOR,
    INFINITE,
    NO_NAME,
    NO_RELATION,
    RIGHT_VARIABLE,
    SOS_ROW,
    Draft,
    add_row,
    column_at,
    fail,
    is_relation,
    mirrored,
    restrict,
)
from gnviz.formats.lp.terms import has_label, read_number, read_signs, read_terms
from gnviz.formats.lp.tokens import (
    ARROW,
    COLON,
    COMMA,
    EQUAL,
    MINUS,
    NAME,
    NUMBER,
    PLUS,
    SEMICOLON,
    STARTS_LINE,
    Tokens,
)
from gnviz.formats.scanning.words import key_of, word_key
from gnviz.support.jit import helper, loop

CONTINUOUS, INTEGER, BINARY = range(3)
_FREE = key_of("free")
_S, _ONE, _TWO = b"s12"


@loop
def scan_sum(tokens: Tokens, draft: Draft, at: int, stop: int, lp_solve: bool) -> tuple[int, float]:
    return read_terms(tokens, draft, at, stop, 1.0, lp_solve)


@loop
def scan_constraints(tokens: Tokens, draft: Draft, at: int, stop: int) -> int:
    while at < stop and not draft.counts[FAULT]:
        label = -1
        if has_label(tokens, at):
            label, at = at, at + 2
        elif not tokens.flags[at] & STARTS_LINE and _runs_on(tokens, at, stop):
            return fail(draft, RIGHT_VARIABLE, at)
        if _opens_indicator(tokens, at):
            column_at(tokens, draft, at)
            draft.counts[INDICATOR] = 1
            at += 4
        at = _scan_relation(tokens, draft, at, stop, label)
        if tokens.kind[at] == SEMICOLON and not draft.counts[FAULT]:
            at += 1
    return at


@helper
def _runs_on(tokens: Tokens, at: int, stop: int) -> bool:
    """Whether the rest of a line after a right-hand side is less than a whole constraint."""
    if not is_relation(tokens.kind[at - 2]) and not is_relation(tokens.kind[max(at - 3, 0)]):
        return False
    while at < stop and not tokens.flags[at] & STARTS_LINE and tokens.kind[at] != COLON:
        if is_relation(tokens.kind[at]):
            return False
        at += 1
    return True


@helper
def _opens_indicator(tokens: Tokens, at: int) -> bool:
    kind = tokens.kind
    return bool(kind[at] == NAME and kind[at + 1] == EQUAL and kind[at + 3] == ARROW)


@helper
def _scan_relation(tokens: Tokens, draft: Draft, at: int, stop: int, label: int) -> int:
    """`terms <= number`, `number <= terms`, or `number <= terms <= number`."""
    begin, entries = at, draft.counts[ENTRIES]
    at, constant = read_terms(tokens, draft, at, stop, 1.0, False)
    if draft.counts[FAULT]:
        return at
    if at >= stop or not is_relation(tokens.kind[at]):
        return fail(draft, NO_RELATION, at)
    relation, number_first = tokens.kind[at], at > begin and draft.counts[ENTRIES] == entries
    if relation == EQUAL and _is_sos_type(tokens, at + 1):
        draft.counts[ENTRIES], draft.counts[SOS_ROW] = entries, 1
        return at + 2
    if number_first and not _is_lone_number(tokens, at + 1, stop):
        left, left_relation = constant, relation
        at, constant = read_terms(tokens, draft, at + 1, stop, 1.0, False)
        if draft.counts[FAULT] or not math.isfinite(constant):
            return at if draft.counts[FAULT] else fail(draft, INFINITE, at - 1)
        row = add_row(draft, label)
        restrict(draft.row_lower, draft.row_upper, row, mirrored(left_relation), left - constant)
        if at >= stop or not is_relation(tokens.kind[at]):
            return at
        if tokens.kind[at] != left_relation or left_relation == EQUAL:
            return fail(draft, CROSSED_RANGE, at)
    elif math.isfinite(constant):
        row = add_row(draft, label)
    else:
        return fail(draft, INFINITE, at - 1)
    at, right = read_number(tokens, draft, at + 1)
    restrict(draft.row_lower, draft.row_upper, row, relation, right - constant)
    return at


@helper
def _is_lone_number(tokens: Tokens, at: int, stop: int) -> bool:
    at, _ = read_signs(tokens, at)
    ends = at + 1 >= stop or tokens.flags[at + 1] & STARTS_LINE or has_label(tokens, at + 1)
    return bool(tokens.kind[at] == NUMBER and ends)


@helper
def _is_sos_type(tokens: Tokens, at: int) -> bool:
    """Xpress writes a set as a constraint that equals S1 or S2."""
    start = tokens.start[at]
    if tokens.kind[at] != NAME or tokens.numbers.bits[at] != start + 2:
        return False
    return bool(tokens.data[start] | 32 == _S and _ONE <= tokens.data[start + 1] <= _TWO)


@loop
def scan_bounds(tokens: Tokens, draft: Draft, at: int, stop: int) -> int:
    """`x free`, `x <= number`, `number <= x`, or `number <= x <= number`."""
    while at < stop and not draft.counts[FAULT]:
        left, left_relation = 0.0, 0
        if tokens.kind[at] in (PLUS, MINUS, NUMBER):
            at, left = read_number(tokens, draft, at)
            if draft.counts[FAULT] or not is_relation(tokens.kind[at]):
                return fail(draft, BAD_BOUND, at)
            left_relation, at = tokens.kind[at], at + 1
        if tokens.kind[at] != NAME or at >= stop:
            return fail(draft, BAD_BOUND, at)
        column, at = column_at(tokens, draft, at), at + 1
        if left_relation:
            restrict(draft.lower, draft.upper, column, mirrored(left_relation), left)
        if is_relation(tokens.kind[at]):
            relation = tokens.kind[at]
            if left_relation and relation != left_relation:
                return fail(draft, CROSSED_RANGE, at)
            at, right = read_number(tokens, draft, at + 1)
            restrict(draft.lower, draft.upper, column, relation, right)
        elif not left_relation:
            end = tokens.numbers.bits[at]
            if tokens.kind[at] != NAME or word_key(tokens.data, tokens.start[at], end) != _FREE:
                return fail(draft, BAD_BOUND, at)
            draft.lower[column], draft.upper[column] = -math.inf, math.inf
            at += 1
    return at


@loop
def scan_declarations(tokens: Tokens, draft: Draft, at: int, stop: int, declared: int) -> int:
    """A list of variables. Xpress may follow a semi-continuous one with its threshold."""
    while at < stop:
        if tokens.kind[at] == NAME:
            column = column_at(tokens, draft, at)
            draft.integer[column] |= declared in (INTEGER, BINARY)
            if declared == BINARY:
                draft.lower[column] = draft.lower[column] if draft.lower[column] > 0 else 0.0
                draft.upper[column] = min(draft.upper[column], 1.0)
        elif is_relation(tokens.kind[at]) and tokens.kind[at + 1] == NUMBER:
            if declared != CONTINUOUS:
                return fail(draft, NO_NAME, at)
            at += 1
        elif tokens.kind[at] != COMMA:
            return fail(draft, NO_NAME, at)
        at += 1
    return at
