"""Read LINDO's dialect of LP, as textbooks print it. Letter case does not tell names apart."""

import math
import re
from array import array

import numpy as np

from gnviz.formats.lp.tokens import plain_signs
from gnviz.formats.text import Text
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.models.names import made_unique
from gnviz.support.arrays import Bools, Floats
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

# Remarks, and the prompts of a printed session.
_IGNORED = re.compile(r"(?m)![^\n]*+|^[ \t]*+[:?](?=\s)")
_BLANKS = re.compile(r"\s*+")
_ENDS = r"(?![^\s:])"
_HEADING = rf"(?:subj(?:ect)?\s++to|such\s++that|s\.t\.?|st\.?){_ENDS}:?"
_NAME = rf"(?!{_HEADING}|end{_ENDS})[^\W\d][^\s()+\-=<>*/^;:]*+(?:\([\w,]++\))?+"
_DECIMAL = r"(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)"
_NUMBER = rf"[-+]?+\s*+{_DECIMAL}(?:e[-+]?[0-9]++)?+(?![\w.,/])"
_DECLARES = r"free|gin|int(?:e|eger)?|slb|sub|qcp"


def _pattern(expression: str) -> re.Pattern[str]:
    return re.compile(expression, re.IGNORECASE)


_TITLE = _pattern(r"title\b[ \t]*+([^\r\n]*+)")
_COMMAND = _pattern(rf"(?:batch|bat|go|leave|quit|terse|look[ \t]++all){_ENDS}")
_SENSE = _pattern(r"(min|max)(?:imi[sz]e)?(?![a-z])")
_SUBJECT_TO, _END = _pattern(_HEADING), _pattern(rf"end{_ENDS}")
_LABEL = _pattern(r"(\w[^\s()+\-=<>]*+(?:\([\w,]++\))?+)[ \t]*+\)")
# Constants cannot stand on the left, so 2E1 is twice E1 unless a variable follows it.
_TERM = _pattern(
    rf"(?P<signs>[-+\s]*+)(?:(?P<number>{_DECIMAL}(?:e[-+]?[0-9]++(?=\s++{_NAME}))?+)\s*+\*?\s*+)?+"
    rf"(?P<name>{_NAME})?"
)
_RELATION = _pattern(r"[<>]=?|=[<>=]?")
_VALUE = _pattern(_NUMBER)
_DECLARATION = _pattern(rf"({_DECLARES})[ \t]++({_NAME}|[0-9]{{1,9}}+(?!\S))")
_UNFINISHED = _pattern(r"[^\n<>=)]*+\n")
_LEFT_AND_RIGHT = "In LINDO, variables go on the left and one number on the right."


def read_lindo(text: Text) -> Model:
    return _Reading(plain_signs(text)).model()


class _Reading:
    def __init__(self, text: Text) -> None:
        self.text, self.original = text, text.data.decode()
        self.content = _IGNORED.sub(lambda found: " " * len(found[0]), self.original)
        self.at = self.last_end = 0
        self.title = ""
        self.warnings, self.left_out = list(text.warnings), list[str]()
        self.column_of: dict[str, int] = {}
        self.names: list[str] = []
        self.rows, self.columns, self.values = array("i"), array("i"), array("d")
        self.labels: list[str] = []
        self.row_bounds: list[tuple[float, float]] = []
        self.declared: list[tuple[str, str, float]] = []
        self._move_to(0)

    def model(self) -> Model:
        while self._aside():
            pass
        sense = self._need(_SENSE, "MAX or MIN", "A LINDO model begins with its objective.")
        self._take(_LABEL)
        offset, costs = self._terms(row=-1), len(self.values)
        self._need(_SUBJECT_TO, "+, - or SUBJECT TO", "LINDO has no brackets or products.")
        self._constraints()
        while self.at < len(self.content):
            if not (self._declaration() or self._aside() or self._take(_END)):
                self.left_out.append("the text after END")
                self._move_to(self.content.find("\n", self.at) + 1 or len(self.content))
        m, n = len(self.labels), len(self.names)
        lower, upper, integer = self._columns()
        for name in [name for name in self.names if "," in name and "(" not in name][:1]:
            self.warnings.append(f"Words such as {quoted(name)} are read as one variable's name.")
        bounds = np.array(self.row_bounds).reshape(-1, 2)
        return build_model(
            matrix_of(self.rows[costs:], self.columns[costs:], self.values[costs:], (m, n)),
            row_names=made_unique(label or f"R{k}" for k, label in enumerate(self.labels, 1)),
            column_names=self.names,
            row_lower=bounds[:, 0],
            row_upper=bounds[:, 1],
            column_lower=lower,
            column_upper=upper,
            objective=np.bincount(np.array(self.columns[:costs]), self.values[:costs], n),
            objective_offset=offset,
            integer=integer,
            maximize=sense[1].lower() == "max",
            name=self.title,
            warnings=self.warnings,
            left_out=self.left_out,
        )

    def _move_to(self, end: int) -> None:
        blanks = _BLANKS.match(self.content, end)
        self.last_end, self.at = end, blanks.end() if blanks else end

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.content, self.at):
            self._move_to(found.end())
        return found

    def _need(self, pattern: re.Pattern[str], wanted: str, remedy: str) -> re.Match[str]:
        if found := self._take(pattern):
            return found
        raise self._error(wanted, remedy)

    def _error(self, wanted: str, remedy: str) -> ReadError:
        words = self.content[self.at : self.at + 200].split()
        found = quoted(words[0]) if words else "the end of the file"
        position = len(self.original[: self.at if words else self.last_end].encode())
        remedy = remedy if words else "The file seems to have been cut short."
        return self.text.error(position, f"expected {wanted}, found {found}", remedy)

    def _aside(self) -> bool:
        if title := self._take(_TITLE):
            self.title = title[1].strip()
        return bool(title or self._take(_COMMAND))

    def _terms(self, row: int) -> float:
        """Note the terms of a sum, and return its constant."""
        constant, first = 0.0, self.at
        while (term := _TERM.match(self.content, self.at)) and (term["signs"] or self.at == first):
            if not term["number"] and not term["name"]:
                if term["signs"]:
                    self._move_to(term.end())
                    raise self._error("a number or a variable", "")
                break
            value = float(term["number"] or 1) * (-1) ** term["signs"].count("-")
            if not math.isfinite(value):
                raise self._error("a finite coefficient", "")
            if term["name"]:
                column = self.column_of.setdefault(term["name"].upper(), len(self.names))
                if column == len(self.names):
                    self.names.append(term["name"])
                self.rows.append(row)
                self.columns.append(column)
                self.values.append(value)
            else:
                constant += value
            self._move_to(term.end())
        if not math.isfinite(constant):
            raise self._error("a finite constant before this", "")
        return constant

    def _constraints(self) -> None:
        while not self._take(_END):
            if self.at == len(self.content):
                self.warnings.append("The file has no END line, so it may have been cut short.")
                return
            if not self._declaration():
                self._constraint()

    def _constraint(self) -> None:
        runs_on = self.labels and "\n" not in self.content[self.last_end : self.at]
        if runs_on and _UNFINISHED.match(self.content, self.at):
            self.warnings.append(
                f"What follows a right-hand side is read as the next constraint. {_LEFT_AND_RIGHT}"
            )
        label, entries = self._take(_LABEL), len(self.values)
        constant = self._terms(len(self.labels))
        if len(self.values) == entries and not label:
            raise self._error("a variable", _LEFT_AND_RIGHT)
        relation = self._need(_RELATION, "+, -, <, > or =", _LEFT_AND_RIGHT)[0]
        side = self._number(_LEFT_AND_RIGHT) - constant
        self.labels.append(label[1] if label else "")
        self.row_bounds.append(
            (-math.inf if "<" in relation else side, math.inf if ">" in relation else side)
        )

    def _number(self, remedy: str) -> float:
        return float("".join(self._need(_VALUE, "a number", remedy)[0].split()))

    def _declaration(self) -> bool:
        if not (found := self._take(_DECLARATION)):
            return False
        word = found[1].upper()[:3]
        value = self._number(f"Write {word} {found[2]} 10.") if word in ("SLB", "SUB") else 0.0
        self.declared.append((word, found[2], value))
        return True

    def _columns(self) -> tuple[Floats, Floats, Bools]:
        """INT makes a variable binary. A number in place of a name means the first so many."""
        n = len(self.names)
        lower, upper, integer = np.zeros(n), np.full(n, np.inf), np.zeros(n, dtype=np.bool_)
        unknown = []
        for word, name, value in self.declared:
            chosen = slice(int(name)) if name.isdecimal() else self.column_of.get(name.upper())
            if word == "QCP":
                self.left_out.append("the complementarity conditions of QCP")
            elif chosen is None:
                unknown.append(name)
            elif word in ("SLB", "SUB"):
                (lower if word == "SLB" else upper)[chosen] = value
            elif word == "GIN":
                integer[chosen] = True
            elif word == "INT":
                lower[chosen], upper[chosen], integer[chosen] = 0, 1, True
            else:
                lower[chosen], upper[chosen] = -np.inf, np.inf
        for name in unknown[:1]:
            self.warnings.append(
                f"A name that is declared but never used, such as {quoted(name)}, is ignored."
            )
        return lower, upper, integer
