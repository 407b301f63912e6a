"""What a cell can be worth, and the arithmetic that keeps it linear in the variables."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gnviz.formats.sheets.places import Place
from gnviz.support.wording import quoted

_LONGEST_TEXT = 32_767  # as in Excel


@dataclass(frozen=True, eq=False)
class Linear:
    """A sum with at least one variable in it."""

    terms: dict[int, float]
    constant: float = 0.0


@dataclass(frozen=True)
class Fault:
    """Why a cell has no value. It matters only if the model uses the cell."""

    cause: str  # follows the words "the cell D6"
    remedy: str = ""
    place: Place | None = None
    is_error: bool = False  # one of the spreadsheet's own, which IFERROR catches


class NoValue(Exception):
    def __init__(self, fault: Fault) -> None:
        self.fault = fault


Value = float | bool | str | None | Linear | Fault
Grid = NDArray[Any]  # of values, with two dimensions


def error(cause: str) -> NoValue:
    return NoValue(Fault(cause, is_error=True))


def not_linear(how: str) -> NoValue:
    remedy = "A model may add variable cells, and multiply or divide them by constants."
    return NoValue(Fault(f"is not linear: it {how}", remedy))


def grid_of(values: Iterable[Value], shape: tuple[int, ...] = (1, 1)) -> Grid:
    return np.fromiter(values, dtype=object).reshape(shape)


def weight(grid: Grid) -> int:
    return grid.size + sum(len(value.terms) for value in grid.flat if isinstance(value, Linear))


def sound(value: Value) -> float | bool | str | Linear | None:
    if isinstance(value, Fault):
        raise NoValue(value)
    return value


def amount(value: Value) -> float | Linear:
    """A value as an operator takes it: an empty cell is 0, and text may spell a number."""
    value = sound(value)
    if isinstance(value, Linear):
        return value
    try:
        return 0.0 if value is None else float(value)
    except ValueError:
        raise error(f"calculates with the text {quoted(str(value))}") from None


def constant(value: Value, use: str) -> float | bool | str | None:
    value = sound(value)
    if isinstance(value, Linear):
        raise not_linear(use)
    return value


def number(value: Value, use: str) -> float:
    found = amount(constant(value, use))
    assert isinstance(found, float)
    return found


def total(parts: Iterable[float | Linear]) -> float | Linear:
    terms: dict[int, float] = {}
    rest = 0.0
    for part in parts:
        if isinstance(part, Linear):
            for column, value in part.terms.items():
                terms[column] = terms.get(column, 0.0) + value
        rest += part.constant if isinstance(part, Linear) else part
    terms = {column: value for column, value in terms.items() if value}
    return Linear(terms, rest) if terms else rest


def times(left: float | Linear, right: float | Linear) -> float | Linear:
    if isinstance(left, Linear):
        left, right = right, left
    if isinstance(left, Linear):
        raise not_linear("multiplies two terms that both depend on the variable cells")
    if not isinstance(right, Linear):
        return left * right
    terms = {column: left * value for column, value in right.terms.items()}
    return Linear(terms, left * right.constant) if left else 0.0


def minus(left: Value, right: Value) -> float | Linear:
    return total([amount(left), times(-1.0, amount(right))])


def divided(left: Value, right: Value) -> float | Linear:
    above, below = amount(left), number(right, "divides by a variable term")
    if below == 0:
        raise error("divides by zero")
    if not isinstance(above, Linear):
        return above / below
    return Linear({j: value / below for j, value in above.terms.items()}, above.constant / below)


def power(left: Value, right: Value) -> float | Linear:
    exponent = number(right, "has a variable term in an exponent")
    if exponent == 1:
        return amount(left)
    return math.pow(number(left, "raises a variable term to a power"), exponent)


def as_text(value: Value) -> str:
    value = constant(value, "turns a variable term into text")
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)


def _joined(left: Value, right: Value) -> str:
    if len(text := as_text(left) + as_text(right)) > _LONGEST_TEXT:
        raise error("makes too long a text")
    return text


def rank(value: Value, beside: Value = 0.0) -> tuple[int, Any]:
    """Numbers come before text, and text before truth values. Letter case does not count."""
    value = constant(value, "tests a variable term")
    if value is None:
        value = "" if isinstance(beside, str) else False if isinstance(beside, bool) else 0.0
    if isinstance(value, str):
        return 1, value.casefold()
    return 2 * isinstance(value, bool), value


COMPARISONS = {
    "=": operator.eq, "<>": operator.ne,
    "<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt,
}  # fmt: skip


def _comparing(sign: str) -> Callable[[Value, Value], Value]:
    return lambda left, right: COMPARISONS[sign](rank(left, right), rank(right, left))


OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    "+": lambda left, right: total([amount(left), amount(right)]),
    "-": minus,
    "*": lambda left, right: times(amount(left), amount(right)),
    "/": divided,
    "^": power,
    "&": _joined,
    **{sign: _comparing(sign) for sign in COMPARISONS},
}
