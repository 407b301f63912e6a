"""Read lp_solve's dialect of LP: statements that end in semicolons."""

import math

import numpy as np

from gnviz.formats.lp import cplex_scan
from gnviz.formats.lp.draft import (
    CROSSED_RANGE,
    ENTRIES,
    FAULT,
    INFINITE,
    NO_RELATION,
    NO_SEMICOLON,
    NO_TERM,
    ROWS,
    Draft,
    Objective,
    add_row,
    fail,
    finish,
    is_relation,
    mirrored,
    raise_fault,
    restrict,
)
from gnviz.formats.lp.terms import has_label, opens_declaration, read_number, read_terms
from gnviz.formats.lp.tokens import (
    COLON,
    COMMA,
    EQUAL,
    KEYWORD,
    LP_SOLVE,
    NAME,
    PADDING,
    SEMICOLON,
    STARTS_LINE,
    Tokens,
    plain_signs,
    tokenize,
)
from gnviz.formats.scanning.words import keys_of, place_among, word_key
from gnviz.formats.text import Text
from gnviz.models.model import Model
from gnviz.support.jit import helper, loop
from gnviz.support.wording import quoted

_DECLARATIONS = {
    "int": cplex_scan.INTEGER,
    "bin": cplex_scan.BINARY,
    "sin": cplex_scan.INTEGER,
    "sec": cplex_scan.CONTINUOUS,
    "free": cplex_scan.FREE,
}
_HEADINGS = keys_of(["subject", "such", "st", "s.t.", "st.", "s.t"])


def read_lp_solve(text: Text) -> Model:
    text = plain_signs(text)
    tokens = tokenize(text, LP_SOLVE)
    draft, left_out, row_of = Draft.for_tokens(tokens), [], dict[str, int]()
    ends = np.append(np.flatnonzero(tokens.kind == SEMICOLON), tokens.size)
    at, objective = _read_objective(tokens, draft, int(ends[0]))
    in_sets, indexed = False, 0
    while not draft.counts[FAULT] and at < tokens.size:
        in_sets = in_sets and _lists_members(tokens, at, int(ends[np.searchsorted(ends, at)]))
        if not in_sets:
            at = _scan_relations(tokens, draft, at)
        if draft.counts[FAULT] or at >= tokens.size:
            break
        stop, word = int(ends[np.searchsorted(ends, at)]), tokens.word(at).lower()
        if word in _DECLARATIONS and not has_label(tokens, at):
            in_sets = False
            at = cplex_scan.scan_declarations(tokens, draft, at + 1, stop, _DECLARATIONS[word])
            if word in ("sec", "sin"):
                left_out.append("semi-continuous conditions")
        elif in_sets or not has_label(tokens, at):
            in_sets, at = True, stop
            left_out.append("SOS sets")
        else:
            for row in range(indexed, draft.counts[ROWS]):
                row_of[tokens.word(draft.row_label[row]) or f"R{row + 1}"] = row
            indexed = draft.counts[ROWS]
            at = _extend_row(text, tokens, draft, at, row_of)
        at = at if draft.counts[FAULT] else _after_semicolon(tokens, draft, at)
    raise_fault(text, tokens, draft, at)
    return finish(text, tokens, draft, objective, left_out, "")


def _read_objective(tokens: Tokens, draft: Draft, stop: int) -> tuple[int, Objective]:
    if any(map(is_relation, set(tokens.kind[:stop].tolist()))) and not _sense(tokens):
        return 0, Objective()
    at, offset = cplex_scan.scan_sum(tokens, draft, 2 * has_label(tokens, 0), stop, True)
    if not math.isfinite(offset) and not draft.counts[FAULT]:
        fail(draft, INFINITE, at - 1)
    at = at if draft.counts[FAULT] else _after_semicolon(tokens, draft, at)
    return at, Objective(draft.counts[ENTRIES], offset, _sense(tokens) == "max")


def _lists_members(tokens: Tokens, at: int, stop: int) -> bool:
    """Whether a statement after `sos1` or `sos2` is another set, rather than a constraint."""
    kinds = set(tokens.kind[at + 2 : stop].tolist())
    return bool(kinds & {COLON, COMMA}) or not any(map(is_relation, kinds))


def _sense(tokens: Tokens) -> str:
    word = tokens.word(0).lower()
    known = word[:3] in ("min", "max") and word[3:] in ("", "imize", "imise", "imum")
    return word[:3] if known and has_label(tokens, 0) else ""


def _extend_row(text: Text, tokens: Tokens, draft: Draft, at: int, row_of: dict[str, int]) -> int:
    """`name: >= 2;` gives an earlier row its other side."""
    name, relation = tokens.word(at), tokens.kind[at + 2]
    if name not in row_of:
        raise text.error(tokens.start[at], f"there is no earlier constraint called {quoted(name)}")
    at, value = read_number(tokens, draft, at + 3)
    restrict(draft.row_lower, draft.row_upper, row_of[name], relation, value)
    return at


@helper
def _after_semicolon(tokens: Tokens, draft: Draft, at: int) -> int:
    return at + 1 if tokens.kind[at] == SEMICOLON else fail(draft, NO_SEMICOLON, at)


@loop
def _scan_relations(tokens: Tokens, draft: Draft, at: int) -> int:
    """Read constraints and bounds, up to any other statement."""
    stop = len(tokens.kind) - PADDING
    while at < stop and not draft.counts[FAULT]:
        at += _heading_length(tokens, at)
        labelled = has_label(tokens, at)
        if opens_declaration(tokens, at) or (labelled and is_relation(tokens.kind[at + 2])):
            break
        if tokens.kind[at] != SEMICOLON:
            at = _scan_relation(tokens, draft, at + 2 if labelled else at, at if labelled else -1)
        if not draft.counts[FAULT]:
            at = _after_semicolon(tokens, draft, at)
    return at


@helper
def _heading_length(tokens: Tokens, at: int) -> int:
    """The tokens of a `subject to` that someone used to CPLEX's dialect has put on its own line."""
    if not tokens.flags[at] & KEYWORD:
        return 0
    place = place_among(word_key(tokens.data, tokens.start[at], tokens.numbers.bits[at]), _HEADINGS)
    length = 1 + (place < 2 and tokens.kind[at + 1] == NAME)
    length += tokens.kind[at + length] == COLON
    return length if place >= 0 and tokens.flags[at + length] & STARTS_LINE else 0


@helper
def _scan_relation(tokens: Tokens, draft: Draft, at: int, label: int) -> int:
    """Variables and constants may stand on both sides, or between two constants."""
    stop, first = len(tokens.kind) - PADDING, draft.counts[ENTRIES]
    at, left = read_terms(tokens, draft, at, stop, 1.0, True)
    if draft.counts[FAULT] or not is_relation(tokens.kind[at]):
        return at if draft.counts[FAULT] else fail(draft, NO_RELATION, at)
    relation, flipped, begin = tokens.kind[at], draft.counts[ENTRIES] == first, at + 1
    at, middle = read_terms(tokens, draft, begin, stop, 1.0 if flipped else -1.0, True)
    if draft.counts[FAULT] or at == begin:
        return at if draft.counts[FAULT] else fail(draft, NO_TERM, at)
    if not math.isfinite(middle if flipped else left):
        return fail(draft, INFINITE, begin)
    second_relation, right = 0, 0.0
    if is_relation(tokens.kind[at]):
        if not flipped or tokens.kind[at] != relation or relation == EQUAL:
            return fail(draft, CROSSED_RANGE, at)
        second_relation = relation
        at, right = read_number(tokens, draft, at + 1)

    # One variable with no label is a bound, unless it is an equation.
    scale = 1.0
    single = draft.counts[ENTRIES] == first + 1 and draft.entry_value[first] != 0
    if single and label < 0 and relation != EQUAL:
        lower, upper = draft.lower, draft.upper
        index, scale = draft.entry_column[first], draft.entry_value[first]
        draft.counts[ENTRIES] = first
    else:
        lower, upper, index = draft.row_lower, draft.row_upper, add_row(draft, label)
    facing = mirrored(relation) if flipped != (scale < 0) else relation
    restrict(lower, upper, index, facing, (left - middle if flipped else middle - left) / scale)
    if second_relation:
        restrict(lower, upper, index, mirrored(facing), (right - middle) / scale)
    return at
