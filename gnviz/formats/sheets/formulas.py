"""Parse a formula into a tree, with its names and references resolved."""

import re
from collections.abc import Callable
from typing import NamedTuple

from gnviz.formats.sheets.book import Book
from gnviz.formats.sheets.places import LAST_COLUMN, LAST_ROW, Area, Place, column_number
from gnviz.formats.sheets.values import Fault, NoValue, Value
from gnviz.support.wording import quoted

DEEPEST = 100  # brackets, signs and names within one another; Excel allows 64 calls
LIST, ARRAY = "(,)", "{,}"  # calls that have no name
_TOKEN_COST = 5
_CELL = r"\$?[A-Z]{1,3}\$?[1-9][0-9]{0,6}"
_TOKEN = re.compile(
    r"""\s*+(?:(?P<text>"(?:[^"]|"")*+")"""
    r"|(?P<call>[A-Z_][\w.]*+)\("
    r"|(?P<sheet>'(?:[^']|'')++'!|\[[0-9]++\][\w.]*+!"
    rf"|(?:(?!{_CELL}:)[\w.]++:)?[\w.]++!)?"
    r"(?:(?P<error>\#(?:N/A|[A-Z/0_]++[!?]))"
    rf"|(?P<area>{_CELL}(?::{_CELL})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}"
    r"|\$?[1-9][0-9]{0,6}:\$?[1-9][0-9]{0,6})(?![\w.(\[!])"
    r"|(?P<name>(?:[^\W\d]|\\)[\w.\\?]*+)(?P<part>\[(?:'.|[^\[\]]|\[(?:'.|[^\[\]])*+\])*+\])?)"
    r"|(?P<number>(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:E[-+]?[0-9]++)?)"
    r"|(?P<sign><>|[<>]=|[-+*/^&=<>%:(),;{}])|(?P<end>\Z))",
    re.IGNORECASE,
)
_BINDING = {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, "%": 7, ":": 8}
_BINDING |= dict.fromkeys(["=", "<>", "<", ">", "<=", ">="], 1)
_SIGN_BINDING = 6  # in Excel, -2^2 is 4


class Call(NamedTuple):
    name: str
    arguments: list["Node"]


class Chain(NamedTuple):
    """Operators applied from left to right, so that a long sum is not a deep tree."""

    first: "Node"
    steps: list[tuple[str, "Node"]]


Node = Value | Area | Call | Chain


class Parser:
    """After `tree`, `areas` holds every range that the formula names."""

    def __init__(self, book: Book, place: Place, spend: Callable[[int], None]) -> None:
        self.book, self.place, self.spend = book, place, spend
        self.areas: list[Area] = []
        self.computes_ranges = False  # so that `areas` may not be all that it reads
        self._depth = 0
        self._open_names: list[tuple[str, str]] = []

    def tree(self, formula: str) -> Node:
        self._text = formula.removeprefix("=")
        self._advance(0)
        items = self._items()
        if self._token["end"] is None:
            raise self._unreadable()
        return items[0] if len(items) == 1 else Call(LIST, items)

    def _advance(self, position: int | None = None) -> None:
        self.spend(_TOKEN_COST)
        token = _TOKEN.match(self._text, self._token.end() if position is None else position)
        if token is None:
            raise self._unreadable()
        self._token: re.Match[str] = token

    def _unreadable(self) -> NoValue:
        return NoValue(Fault(f"has a formula that gnviz cannot follow, {quoted(self._text)}"))

    def _took(self, sign: str) -> bool:
        if found := self._token["sign"] == sign:
            self._advance()
        return found

    def _items(self) -> list[Node]:
        items: list[Node] = []
        while not items or self._took(","):
            items.append(None if self._token["sign"] in (",", ")") else self._expression(0))
        return items

    def _closed(self, sign: str, node: Node) -> Node:
        if not self._took(sign):
            raise self._unreadable()
        return node

    def _expression(self, tighter_than: int) -> Node:
        self._depth += 1
        if self._depth > DEEPEST:
            raise NoValue(Fault(f"nests brackets or names more than {DEEPEST} deep"))
        first, steps = self._operand(), list[tuple[str, Node]]()
        while (binding := _BINDING.get(sign := self._token["sign"], 0)) > tighter_than:
            self._advance()
            self.computes_ranges |= sign == ":"
            steps.append(("/", 100.0) if sign == "%" else (sign, self._expression(binding)))
        self._depth -= 1
        return Chain(first, steps) if steps else first

    def _operand(self) -> Node:
        token = self._token
        if token["end"] is not None:
            raise self._unreadable()
        self._advance()
        if token["sign"] in ("+", "-"):
            operand = self._expression(_SIGN_BINDING)
            return operand if token["sign"] == "+" else Chain(0.0, [("-", operand)])
        if token["sign"] == "(":
            items = self._items()
            return self._closed(")", items[0] if len(items) == 1 else Call(LIST, items))
        if token["sign"] == "{":
            rows: list[Node] = []
            while not rows or self._took(";"):
                rows.append(Call(LIST, self._items()))
            return self._closed("}", Call(ARRAY, rows))
        if token["call"]:
            name = token["call"].upper().rpartition("_XLFN.")[2]
            self.computes_ranges |= name in ("OFFSET", "INDIRECT", "ANCHORARRAY")
            return self._closed(
                ")", Call(name, [] if self._token["sign"] == ")" else self._items())
            )
        if token["sign"]:
            raise self._unreadable()
        if token["number"]:
            return float(token["number"])
        if token["text"]:
            return token["text"][1:-1].replace('""', '"')
        return self._reference(token)

    def _reference(self, token: re.Match[str]) -> Node:
        if token["error"]:
            return Fault(f"holds the error {token['error']}", is_error=True)
        written = (token["sheet"] or "")[:-1]
        written = written[1:-1].replace("''", "'") if written.startswith("'") else written
        if "[" in written and written != "[0]":
            return Fault("refers to another workbook", "Copy the value into a cell of its own.")
        if token["area"] and (sheets := self.book.titles_across(written)):
            return Call(LIST, [self._noted(_area(sheet, token["area"])) for sheet in sheets])
        sheet = self.book.titled(written) if written not in ("", "[0]") else self.place.sheet
        if sheet is None:
            raise NoValue(Fault(f"refers to {quoted(written)}, which is not one of the sheets"))
        if token["area"]:
            return self._noted(_area(sheet, token["area"]))
        name = token["name"].casefold()
        if name in ("true", "false"):
            return name == "true"
        formula = self.book.names(sheet).get(name, self.book.names(None).get(name))
        if formula is not None and not token["part"]:
            return self._expanded((sheet, name), formula)
        if table := self.book.tables().get(name):
            return self._noted(table.part(token["part"] or "", self.place.row))
        return Fault(f"uses the name {quoted(token['name'])}, which is not defined")

    def _noted(self, area: Area | None) -> Node:
        if area is None:
            return Fault("refers to cells that do not exist", is_error=True)
        self.spend(1)
        self.areas.append(area)
        return area

    def _expanded(self, name: tuple[str, str], formula: str) -> Node:
        if name in self._open_names:
            raise NoValue(Fault(f"uses the name {quoted(name[1])}, whose definition is circular"))
        outer = self._text, self._token
        self._open_names.append(name)
        self._depth += 1
        node = self.tree(formula)
        self._depth -= 1
        self._open_names.pop()
        self._text, self._token = outer
        return node


def _area(sheet: str, text: str) -> Area | None:
    ends = [
        re.split(r"(\d+)", end + "0" * end.isalpha()) for end in text.replace("$", "").split(":")
    ]
    rows, columns = [int(end[1]) for end in ends], [column_number(end[0]) for end in ends]
    if max(rows) > LAST_ROW or max(columns) > LAST_COLUMN:
        return None
    top, left = min(rows) or 1, min(columns) or 1
    return Area(sheet, top, left, max(rows) or LAST_ROW, max(columns) or LAST_COLUMN)
