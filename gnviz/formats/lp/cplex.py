"""Read the CPLEX dialect of LP, as solvers and modelling libraries write it."""

import math
import re

from gnviz.formats.lp import cplex_scan as scan
from gnviz.formats.lp.cplex_sections import Section, find_sections
from gnviz.formats.lp.draft import (
    ENTRIES,
    FAULT,
    INFINITE,
    NO_SIGN,
    Draft,
    Objective,
    fail,
    finish,
    raise_fault,
)
from gnviz.formats.lp.odd_names import refuse_numbers_as_names
from gnviz.formats.lp.terms import has_label
from gnviz.formats.lp.tokens import (
    CPLEX,
    EQUAL,
    GUROBI,
    MINUS,
    NUMBER,
    SPACED,
    STARTS_LINE,
    Tokens,
    plain_signs,
    tokenize,
)
from gnviz.formats.text import Text
from gnviz.models.model import Model
from gnviz.support.errors import ReadError

_DECLARED = {
    "integers": scan.INTEGER,
    "binaries": scan.BINARY,
    "semi-continuous conditions": scan.CONTINUOUS,
    "semi-integer conditions": scan.INTEGER,
}
_READ_WHOLE = ("minimize", "maximize", "constraints", "bounds", "integers", "binaries", "end")
_NAME_COMMENT = re.compile(
    rb"(?im)^\\[\s*]*+(?:problem(?: name)?\s*+:|model |name\s*+:|source pyomo model name=)"
    rb"[ \t]*+([^\r\n*]*+)"
)
_WRITERS = {
    GUROBI: re.compile(rb"(?:\\[^\n]*+\n){0,3}?\\ LP format - for model browsing"),
    SPACED: re.compile(
        rb"\\\* \S++ \*\\\r?\n(?:Minimize|Maximize)\r?\n\S++(?<=:) "  # PuLP
        rb"|\\ (?:File written by HiGHS|SCIP STATISTICS)"
    ),
}


def read_cplex_lp(text: Text) -> Model:
    text = plain_signs(text)
    dialect = next((key for key, opening in _WRITERS.items() if opening.match(text.data)), CPLEX)
    tokens = tokenize(text, dialect)
    sections = find_sections(tokens)
    if not sections or sections[0].header > 0:
        raise text.error(tokens.start[0], "an LP file begins with Minimize or Maximize")
    if any(section.name == "piecewise-linear terms" for section in sections):
        _blank_piecewise_terms(tokens, sections[0])
    if dialect == GUROBI:
        for section in (section for section in sections if section.name == "constraints"):
            refuse_numbers_as_names(text, tokens, section.start, section.stop)
    draft, objective = Draft.for_tokens(tokens), Objective()
    left_out: list[str] = []
    # Binaries narrow whatever bounds there are, so they are applied again at the end.
    binaries = [section for section in sections if section.name == "binaries"]
    for section in sections:
        at, span = section.start, (tokens, draft, section.start, section.stop)
        if section.name in ("minimize", "maximize"):
            at, objective = _read_objective(tokens, draft, section, left_out)
        elif section.name == "constraints":
            at = scan.scan_constraints(tokens, draft, _after_level(tokens, section), section.stop)
        elif section.name == "bounds":
            at = scan.scan_bounds(*span)
        elif section.name in _DECLARED:
            at = scan.scan_declarations(*span, _DECLARED[section.name])
        raise_fault(text, tokens, draft, at)
        if section.name not in _READ_WHOLE and section.start < section.stop:
            left_out.append(section.name)
    for section in binaries:
        scan.scan_declarations(tokens, draft, section.start, section.stop, scan.BINARY)
    if sections[-1].name != "end":
        raise ReadError(
            "the file has no End line, so it may have been cut short",
            remedy="If it is complete, add End as its last line.",
        )
    if sections[-1].start < tokens.size:
        left_out.append("the text after End")
    name = _NAME_COMMENT.search(text.data[: tokens.start[0]])
    model_name = name[1].decode(errors="replace").strip() if name else ""
    return finish(text, tokens, draft, objective, left_out, model_name)


def _blank_piecewise_terms(tokens: Tokens, objective: Section) -> None:
    """Gurobi's `__pwl(x)` stands for a function that is left out, and is no variable."""
    for at in range(objective.start, objective.stop):
        if tokens.word(at).startswith("__pwl("):
            tokens.kind[at], tokens.numbers.values[at] = NUMBER, 0.0


def _after_level(tokens: Tokens, section: Section) -> int:
    """Gurobi may write a level of laziness after Lazy Constraints."""
    at = section.start
    on_header_line = tokens.kind[at] == NUMBER and not tokens.flags[at] & STARTS_LINE
    return at + 1 if on_header_line and tokens.flags[at + 1] & STARTS_LINE else at


def _read_objective(
    tokens: Tokens, draft: Draft, section: Section, left_out: list[str]
) -> tuple[int, Objective]:
    """Of several objectives the first counts; the variables of the others are still columns."""
    at = section.start
    objectives: list[Objective] = []
    several = tokens.word(at).lower() == "multi" and tokens.kind[at + 1] == MINUS
    at += 3 * several
    while not objectives or (several and at < section.stop and has_label(tokens, at)):
        at += 2 * has_label(tokens, at)
        while several and at < section.stop and tokens.kind[at + 1] == EQUAL:  # Weight=-1
            at += 4 if tokens.kind[at + 2] == MINUS else 3
        at, offset = scan.scan_sum(tokens, draft, at, section.stop, False)
        if draft.counts[FAULT]:
            return at, Objective()
        if not math.isfinite(offset):
            return fail(draft, INFINITE, at - 1), Objective()
        objectives.append(Objective(draft.counts[ENTRIES], offset, section.name == "maximize"))
    if at < section.stop:
        fail(draft, NO_SIGN, at)
    if len(objectives) > 1:
        left_out.append("all objectives but the first")
    draft.counts[ENTRIES] = objectives[0].entries
    return at, objectives[0]
