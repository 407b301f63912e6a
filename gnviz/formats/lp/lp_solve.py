"""Read lp_solve's dialect of LP: statements that end in semicolons."""

import math
from dataclasses import replace

import numpy as np

from gnviz.formats.lp import cplex_scan
from gnviz.formats.lp.colons import with_whole_labels
from gnviz.formats.lp.draft import (
    CROSSED_RANGE,
    ENTRIES,
    FAULT,
    IDLE_BOUND,
    INFINITE,
    NO_NAME,
    NO_RELATION,
    NO_SEMICOLON,
    NO_TERM,
    REDECLARED,
    REDEFINED,
    ROWS,
    UNKNOWN,
    UNSIGNED,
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
    GREATER,
    KEYWORD,
    LESS,
    LP_SOLVE,
    NAME,
    PADDING,
    SEMICOLON,
    STARTS_LINE,
    Tokens,
    plain_signs,
    tokenize,
)
from gnviz.formats.scanning.name_table import find_name
from gnviz.formats.scanning.words import keys_of, place_among, word_key
from gnviz.formats.text import Text
from gnviz.models.model import Model
from gnviz.support.jit import helper, loop
from gnviz.support.wording import quoted

_CONTINUOUS, _INTEGER, _BINARY, _FREE = range(4)
_DECLARATIONS = {
    **dict.fromkeys(["int", "integer", "sin"], _INTEGER),
    **dict.fromkeys(["bin", "binary"], _BINARY),
    "sec": _CONTINUOUS,
    "free": _FREE,
}
_REMARK_MARKS = b"#%!'\""  # of other languages
_DOUBTS = {
    UNSIGNED: "Terms with no sign between them are added, as {word} is on line {line}.",
    UNKNOWN: "A name that is declared but never used, such as {word} on line {line}, is ignored.",
    REDEFINED: "A declaration replaces earlier bounds, as for {word} on line {line}.",
    REDECLARED: "A variable that is integer already, such as {word} on line {line}, is not binary.",
    IDLE_BOUND: "A bound with a coefficient of 0, as on line {line}, is ignored.",
}
_HEADINGS = keys_of(["subject", "such", "st", "s.t.", "st.", "s.t"])


def read_lp_solve(text: Text) -> Model:
    text = plain_signs(text)
    tokens = with_whole_labels(text, tokenize(text, LP_SOLVE))
    _refuse_remarks(text, tokens)
    draft, left_out, row_of = Draft.for_tokens(tokens), [], dict[str, int]()
    ends = np.append(np.flatnonzero(tokens.kind == SEMICOLON), tokens.size)
    notes: list[str] = []
    at, objective = _read_objective(text, tokens, draft, int(ends[0]), notes)
    in_sets, indexed = False, 0
    early = []  # declarations of names that may yet be used
    while not draft.counts[FAULT] and at < tokens.size:
        in_sets = in_sets and _lists_members(tokens, at, int(ends[np.searchsorted(ends, at)]))
        if not in_sets:
            at = _scan_relations(tokens, draft, at)
        if draft.counts[FAULT] or at >= tokens.size:
            break
        stop, word = int(ends[np.searchsorted(ends, at)]), tokens.word(at).lower()
        if word in _DECLARATIONS and not has_label(tokens, at):
            in_sets = False
            declaration, draft.counts[UNKNOWN] = (at + 1, stop, _DECLARATIONS[word]), 0
            at = _declare(tokens, draft, *declaration, True)
            early += [declaration] * bool(draft.counts[UNKNOWN])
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
    draft.counts[UNKNOWN] = 0
    for declaration in early:
        _declare(tokens, draft, *declaration, False)
    model = finish(text, tokens, draft, objective, left_out, "")
    return replace(model, warnings=(*notes, *_doubts(text, tokens, draft), *model.warnings))


def _refuse_remarks(text: Text, tokens: Tokens) -> None:
    """Terms need no sign between them, so the words of a remark would pass for variables."""
    if marks := [mark for mark in _REMARK_MARKS if mark in text.data]:
        starts = tokens.start[tokens.kind == NAME]
        for place in starts[np.isin(tokens.data[starts], marks)][:1]:
            raise text.error(
                place,
                f"{quoted(text.word_at(place))} is neither a name nor a remark",
                "In lp_solve's dialect a remark follows // or stands between /* and */.",
            )


def _doubts(text: Text, tokens: Tokens, draft: Draft) -> list[str]:
    notes = []
    for doubt, note in _DOUBTS.items():
        if at := draft.counts[doubt]:
            word = quoted(tokens.word(at) or text.word_at(tokens.start[at]))
            notes.append(note.format(word=word, line=text.line_of(tokens.start[at])))
    n = draft.columns.size
    for column in np.flatnonzero(draft.lower[:n] > draft.upper[:n])[:1]:
        name = quoted(draft.columns.names(tokens.data)[int(column)])
        notes.append(f"The bounds of {name} contradict each other, so the model is infeasible.")
    return notes


def _read_objective(
    text: Text, tokens: Tokens, draft: Draft, stop: int, notes: list[str]
) -> tuple[int, Objective]:
    if not _sense(tokens):
        if any(map(is_relation, set(tokens.kind[:stop].tolist()))):
            notes.append("The first statement has <=, >= or =, so the model has no objective.")
            return 0, Objective()
        if has_label(tokens, 0):
            cause = f"expected max: or min: before the objective, found {quoted(tokens.word(0))}"
            raise text.error(tokens.start[0], cause)
        if stop:
            notes.append("The objective has no max: or min:, so it is maximized, as by lp_solve.")
    at, offset = cplex_scan.scan_sum(tokens, draft, 2 * has_label(tokens, 0), stop, True)
    if not math.isfinite(offset) and not draft.counts[FAULT]:
        fail(draft, INFINITE, at - 1)
    at = at if draft.counts[FAULT] else _after_semicolon(tokens, draft, at)
    return at, Objective(draft.counts[ENTRIES], offset, _sense(tokens) != "min")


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
    row = row_of[name]
    has_lower, has_upper = draft.row_lower[row] > -1e30, draft.row_upper[row] < 1e30
    if (has_lower and relation != LESS) or (has_upper and relation != GREATER):
        raise text.error(tokens.start[at], f"the constraint {quoted(name)} has that side already")
    at, value = read_number(tokens, draft, at + 3)
    restrict(draft.row_lower, draft.row_upper, row, relation, value)
    return at


@loop
def _declare(tokens: Tokens, draft: Draft, at: int, stop: int, declared: int, resets: bool) -> int:
    """A list of variables. With `resets`, `bin` and `free` replace the bounds given so far."""
    for name in range(at, stop):
        if tokens.kind[name] == COMMA:
            continue
        if tokens.kind[name] != NAME:
            return fail(draft, NO_NAME, name)
        j = find_name(draft.columns, tokens.data, tokens.start[name], tokens.numbers.bits[name])
        if j < 0:
            draft.counts[UNKNOWN] = draft.counts[UNKNOWN] or name
            continue
        if declared == _BINARY and draft.integer[j]:
            if resets and draft.upper[j] > 1:
                draft.counts[REDECLARED] = name
            continue
        draft.integer[j] |= declared in (_INTEGER, _BINARY)
        if declared in (_BINARY, _FREE):
            low, high = (0.0, 1.0) if declared == _BINARY else (-math.inf, math.inf)
            if resets:
                if draft.lower[j] > low or draft.upper[j] < high:
                    draft.counts[REDEFINED] = name
                draft.lower[j], draft.upper[j] = low, high
            _tighten(draft, j, GREATER, low)
            _tighten(draft, j, LESS, high)
    return stop


@helper
def _tighten(draft: Draft, column: int, relation: int, value: float) -> None:
    """Of several bounds on one side the tightest holds. A lower bound is NaN until given."""
    if relation != LESS and not draft.lower[column] > value:
        draft.lower[column] = value
    if relation != GREATER and value < draft.upper[column]:
        draft.upper[column] = value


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

    facing = mirrored(relation) if flipped else relation
    side = left - middle if flipped else middle - left
    if label < 0 and draft.counts[ENTRIES] == first + 1:  # one variable with no label is a bound
        column, scale = draft.entry_column[first], draft.entry_value[first]
        if scale != 0:
            facing = mirrored(facing) if scale < 0 else facing
            _tighten(draft, column, facing, side / scale)
            if second_relation:
                _tighten(draft, column, mirrored(facing), (right - middle) / scale)
            draft.counts[ENTRIES] = first
            return at
        if not second_relation and (side == 0 or facing == (LESS if side > 0 else GREATER)):
            draft.counts[ENTRIES], draft.counts[IDLE_BOUND] = first, begin
            return at
    row = add_row(draft, label)
    restrict(draft.row_lower, draft.row_upper, row, facing, side)
    if second_relation:
        restrict(draft.row_lower, draft.row_upper, row, mirrored(facing), right - middle)
    return at
