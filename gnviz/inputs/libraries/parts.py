"""What the converters share: a model put together one constraint at a time."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.errors import InputError

Terms = Iterable[tuple[Any, float]]  # variables with their coefficients
Side = float | None  # None is an open side

# Parts that are left out, in the words of the file readers.
GENERAL = "general constraints"
INDICATORS = "indicator conditions"
NONLINEAR = "nonlinear terms"
NONLINEAR_CONSTRAINTS = "nonlinear constraints"
OBJECTIVES = "all objectives but the first"
PIECEWISE = "piecewise-linear terms"
QUADRATIC = "quadratic terms"
SEMI_CONTINUOUS = "semi-continuous conditions"
SOS = "SOS sets"


class Column(NamedTuple):
    name: str | None
    lower: Side
    upper: Side
    integer: bool


class Rows:
    """Constraints over variables that are numbered as they are met.

    `key` tells variables apart. They cannot do so themselves, since == builds a constraint.
    """

    def __init__(self, variables: Iterable[Any], key: Callable[[Any], Hashable] = id) -> None:
        self._key = key
        self._variables: list[Any] = []
        self._column_of: dict[Hashable, int] = {}
        self._columns: list[int] = []
        self._values: list[float] = []
        self._ends: list[int] = []
        self._names: list[str | None] = []
        self._bounds: list[tuple[Side, Side]] = []
        for variable in variables:
            self._column(variable)

    def _column(self, variable: Any) -> int:
        column = self._column_of.setdefault(self._key(variable), len(self._variables))
        if column == len(self._variables):
            self._variables.append(variable)
        return column

    def add(self, name: str | None, terms: Terms, lower: Side, upper: Side) -> None:
        for variable, value in terms:
            self._columns.append(self._column(variable))
            self._values.append(value)
        self._ends.append(len(self._values))
        self._names.append(name)
        self._bounds.append((lower, upper))

    def model(self, costs: Terms, describe: Callable[[Any], Column], **rest: Any) -> Model:
        """`rest` goes to `build_model`."""
        costs = [(self._column(variable), cost) for variable, cost in costs]
        m, n = len(self._names), len(self._variables)
        objective = np.zeros(n)
        for column, cost in costs:
            objective[column] += cost
        rows = np.repeat(np.arange(m), np.diff([0, *self._ends]))
        columns = list(map(describe, self._variables))
        row_lower, row_upper = _sides(self._bounds)
        column_lower, column_upper = _sides((column.lower, column.upper) for column in columns)
        return build_model(
            matrix_of(rows, self._columns, self._values, (m, n)),
            row_names=named(self._names, m, "R"),
            column_names=named([column.name for column in columns], n, "C"),
            row_lower=row_lower,
            row_upper=row_upper,
            column_lower=column_lower,
            column_upper=column_upper,
            objective=objective,
            integer=[column.integer for column in columns],
            **rest,
        )


def _sides(bounds: Iterable[tuple[Side, Side]]) -> tuple[Any, Any]:
    lower, upper = np.array(list(bounds), dtype=np.float64).reshape(-1, 2).T
    return np.where(np.isnan(lower), -np.inf, lower), np.where(np.isnan(upper), np.inf, upper)


def sides_of(sense: str, rhs: float) -> tuple[Side, Side]:
    """Of a relation spelt with <, > or =, or with L, G or E."""
    return None if sense[0] in "<L" else rhs, None if sense[0] in ">G" else rhs


def named(names: Iterable[str | None], count: int, prefix: str) -> list[str]:
    """A name for each, numbered where the library has none."""
    return [name or f"{prefix}{k + 1}" for k, name in enumerate([*names, *[""] * count][:count])]


def present(parts: Mapping[str, object]) -> list[str]:
    return [part for part, found in parts.items() if found]


def expect(source: object, attribute: str, wanted: str, advice: str = "") -> None:
    """Refuse what belongs to a library but is not its model."""
    if not hasattr(source, attribute):
        raise InputError(f"expected {wanted}, not a {type(source).__name__}{advice}")
