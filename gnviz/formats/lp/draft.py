"""A model under construction, which the LP loops fill and `finish` turns into a Model."""

from typing import NamedTuple

import numpy as np

from gnviz.formats.lp.odd_names import check_names
from gnviz.formats.lp.tokens import EQUAL, GREATER, LESS, NAME, Tokens
from gnviz.formats.scanning.name_table import NameTable, add_name, names_at
from gnviz.formats.text import Text
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.models.names import PackedNames, made_unique
from gnviz.support.arrays import Bools, Floats, Ints, Longs
from gnviz.support.jit import helper
from gnviz.support.wording import counted, quoted

# Places in Draft.counts.
ENTRIES, ROWS, FAULT, QUADRATIC, INDICATOR, SOS_ROW = range(6)
# Each of these holds a token to warn about, or 0.
UNSIGNED, UNKNOWN, REDEFINED, REDECLARED, IDLE_BOUND = range(6, 11)
_LEFT_OUT = {QUADRATIC: "quadratic terms", INDICATOR: "indicator conditions", SOS_ROW: "SOS sets"}

(NO_TERM, NO_RELATION, NO_NUMBER, PRODUCT, OPEN_BRACKET, INFINITE) = range(1, 7)
(CROSSED_RANGE, NO_NAME, RIGHT_VARIABLE, NO_SEMICOLON, NO_SIGN, BAD_BOUND) = range(7, 13)
_FAULTS = {
    NO_TERM: ("expected a number or a variable, found {found}", ""),
    NO_RELATION: (
        "expected +, -, <=, >= or =, found {found}",
        "Check the end of the constraint before this point. A name cannot hold blanks.",
    ),
    NO_NUMBER: (
        "expected a number, found {found}",
        "In this dialect, variables go on the left and one number on the right.",
    ),
    PRODUCT: (
        "a product or power of variables is not linear",
        "Quadratic terms belong between [ and ].",
    ),
    OPEN_BRACKET: ("this [ is not closed with ]", ""),
    INFINITE: ("a coefficient or constant term is infinite", ""),
    CROSSED_RANGE: ("a two-sided relation needs <= twice or >= twice", ""),
    NO_NAME: ("expected a variable, found {found}", ""),
    RIGHT_VARIABLE: (
        "{found} follows the right-hand side",
        "In this dialect, variables go on the left and one number on the right.",
    ),
    NO_SEMICOLON: ("expected ; at the end of the statement, found {found}", ""),
    NO_SIGN: (
        "expected + or - in the objective, found {found}",
        "Constraints must come after a line that says Subject To.",
    ),
    BAD_BOUND: ("a bound is a variable, <=, >= or =, and a number; found {found}", ""),
}


class Draft(NamedTuple):
    columns: NameTable
    entry_column: Ints
    entry_value: Floats
    row_end: Ints  # each row's entries end here; the objective's come before all rows
    row_label: Longs  # a token, or -1
    row_lower: Floats
    row_upper: Floats
    lower: Floats  # NaN until given
    upper: Floats
    integer: Bools
    counts: Longs

    @classmethod
    def for_tokens(cls, tokens: Tokens) -> "Draft":
        names = int(np.count_nonzero(tokens.kind == NAME))
        rows = int(np.count_nonzero((tokens.kind >= LESS) & (tokens.kind <= EQUAL)))
        return cls(
            NameTable.with_room_for(names),
            *(np.empty(names, dtype=np.int32), np.empty(names)),
            *(np.empty(rows, dtype=np.int32), np.empty(rows, dtype=np.int64)),
            *(np.empty(rows), np.empty(rows), np.empty(names), np.empty(names)),
            np.zeros(names, dtype=np.bool_),
            np.zeros(11, dtype=np.int64),
        )


@helper
def fail(draft: Draft, fault: int, at: int) -> int:
    """Note a fault. Loops return the token where they stopped, and so does this."""
    draft.counts[FAULT] = fault
    return at


@helper
def column_at(tokens: Tokens, draft: Draft, at: int) -> int:
    known = draft.columns.state[0]
    column = add_name(draft.columns, tokens.data, tokens.start[at], tokens.numbers.bits[at])
    if column == known:
        draft.lower[column], draft.upper[column] = np.nan, np.inf
    return column


@helper
def is_relation(kind: int) -> bool:
    return LESS <= kind <= EQUAL


@helper
def mirrored(relation: int) -> int:
    return EQUAL if relation == EQUAL else LESS + GREATER - relation


@helper
def restrict(lower: Floats, upper: Floats, index: int, relation: int, value: float) -> None:
    if relation != LESS:
        lower[index] = value
    if relation != GREATER:
        upper[index] = value


@helper
def add_row(draft: Draft, label: int) -> int:
    """Close a row over the entries since the last one. It has no bounds yet."""
    row: int = draft.counts[ROWS]
    draft.row_end[row], draft.row_label[row] = draft.counts[ENTRIES], label
    draft.row_lower[row], draft.row_upper[row] = -np.inf, np.inf
    draft.counts[ROWS] += 1
    return row


def raise_fault(text: Text, tokens: Tokens, draft: Draft, at: int) -> None:
    if draft.counts[FAULT]:
        cause, remedy = _FAULTS[draft.counts[FAULT]]
        found = quoted(tokens.word(at) or text.word_at(tokens.start[at]))
        if at >= tokens.size:
            found, remedy = "the end of the file", "The file seems to have been cut short."
        raise text.error(tokens.start[at], cause.format(found=found), remedy)


class Objective(NamedTuple):
    entries: int = 0
    offset: float = 0.0
    maximize: bool = False


def finish(
    text: Text, tokens: Tokens, draft: Draft, objective: Objective, left_out: list[str], name: str
) -> Model:
    m, n, first = draft.counts[ROWS], draft.columns.size, objective.entries
    columns = draft.entry_column[: draft.counts[ENTRIES]]
    values = draft.entry_value[: draft.counts[ENTRIES]]
    rows = np.repeat(np.arange(m, dtype=np.int32), np.diff(draft.row_end[:m], prepend=first))
    lower, upper, warnings = draft.lower[:n], draft.upper[:n], list(text.warnings)
    if crossed := np.count_nonzero(np.isnan(lower) & (upper < 0)):
        warnings.append(
            f"A negative upper bound with no lower bound ({counted(int(crossed), 'column')}) "
            "leaves the lower bound at 0, so the model is infeasible."
        )
    names = draft.columns.names(tokens.data)
    warnings += check_names(text, tokens, draft.columns, names)
    return build_model(
        matrix_of(rows, columns[first:], values[first:], (m, n)),
        row_names=_row_names(tokens, draft.row_label[:m]),
        column_names=names,
        row_lower=draft.row_lower[:m],
        row_upper=draft.row_upper[:m],
        column_lower=np.where(np.isnan(lower), 0.0, lower),
        column_upper=upper,
        objective=np.bincount(columns[:first], values[:first], minlength=n),
        objective_offset=objective.offset,
        integer=draft.integer[:n],
        maximize=objective.maximize,
        name=name,
        warnings=warnings,
        left_out=[*(part for flag, part in _LEFT_OUT.items() if draft.counts[flag]), *left_out],
    )


def _row_names(tokens: Tokens, labels: Longs) -> PackedNames:
    """A row without a label is called after its number, as lp_solve calls it."""
    start = tokens.start[labels]
    length = np.where(labels >= 0, tokens.numbers.bits[labels] - start, 0).astype(np.int32)
    names = names_at(tokens.data, start, length)
    if (labels >= 0).all():
        return names
    given = list(names)
    unnamed = np.flatnonzero(labels < 0).tolist()
    invented = made_unique([*set(given), *(f"R{row + 1}" for row in unnamed)])[-len(unnamed) :]
    for row, name in zip(unnamed, invented, strict=True):
        given[row] = name
    return PackedNames.of(given)
