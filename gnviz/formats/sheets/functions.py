"""The spreadsheet functions that a formula with variable cells in it may call."""

import math
import re
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from gnviz.formats.sheets.values import (
    COMPARISONS,
    Fault,
    Grid,
    Linear,
    NoValue,
    Value,
    amount,
    constant,
    divided,
    error,
    grid_of,
    number,
    power,
    rank,
    sound,
    times,
    total,
)


class Function(NamedTuple):
    compute: Callable[..., Any]
    # A letter for each argument, of which the last two repeat: a whole range, or one value.
    takes: str

    def takes_range(self, index: int) -> bool:
        beyond = index - len(self.takes)
        return self.takes[index if beyond < 0 else beyond % 2 - 2] == "r"


def _amounts(*grids: Grid) -> Iterator[float | Linear]:
    """Text, truth values and empty cells in a range are passed over."""
    values = (sound(value) for grid in grids for value in grid.flat)
    return (value for value in values if isinstance(value, float | Linear))


def _or_zero(value: Value) -> float | Linear:
    value = sound(value)
    return value if isinstance(value, float | Linear) else 0.0


def _sum_product(*grids: Grid) -> Value:
    if len({grid.shape for grid in grids}) != 1:
        raise error("gives SUMPRODUCT ranges of different shapes")
    # Constants first, so that a zero among them keeps a product of variables linear.
    factors = (map(_or_zero, line) for line in zip(*(g.flat for g in grids), strict=True))
    return total(reduce(times, sorted(f, key=lambda v: isinstance(v, Linear))) for f in factors)


def _matrix_product(left: Grid, right: Grid) -> Grid:
    if left.shape[1] != right.shape[0]:
        raise error("gives MMULT ranges whose shapes do not fit")
    sums = (_sum_product(row, column) for row in left for column in right.T)
    return grid_of(sums, (left.shape[0], right.shape[1]))


def _test(criterion: Value) -> Callable[[Value], bool]:
    """A criterion of SUMIF: a value, or text such as `>=5` or `north*`."""
    wanted, sign = constant(criterion, "tests a variable term"), "="
    if isinstance(wanted, str):
        sign, text = re.split(r"^(<>|[<>]?=|[<>]|)", wanted, maxsplit=1)[1:]
        sign, wanted = sign or "=", _as_number(text)
    kind, key = rank(wanted)
    pattern = key.replace("[", "[[]") if kind == 1 else ""

    def passes(value: Value) -> bool:
        if sign not in ("=", "<>"):
            found = rank(value)
            return value is not None and found[0] == kind and COMPARISONS[sign](found[1], key)
        found = rank(_as_number(value) if isinstance(value, str) else value, "")
        same = found[0] == kind and (fnmatchcase(found[1], pattern) if pattern else found[1] == key)
        return bool(same) == (sign == "=")

    return passes


def _as_number(text: str) -> float | str:
    return float(text) if re.fullmatch(r"[-+]?[0-9]{1,99}(\.[0-9]{1,99})?", text) else text


def _chosen(values: Grid, *conditions: Any) -> Grid:
    kept = np.ones(values.shape, dtype=np.bool_)
    for tested, criterion in zip(conditions[::2], conditions[1::2], strict=True):
        if tested.shape != values.shape:
            raise NoValue(Fault("tests one range and adds another of a different shape"))
        kept &= np.fromiter(map(_test(criterion), tested.flat), np.bool_).reshape(values.shape)
    chosen: Grid = values[kept]
    return chosen


def _sum(*grids: Grid) -> Value:
    return total(_amounts(*grids))


def _count(*grids: Grid) -> float:
    return float(sum(1 for _ in _amounts(*grids)))


def _average(*grids: Grid) -> Value:
    return divided(_sum(*grids), _count(*grids))


def _subtotal(kind: Value, *grids: Grid) -> Value:
    if kind not in (9.0, 109.0):
        raise NoValue(Fault("uses a SUBTOTAL that is not a sum"))
    return _sum(*grids)


def _present_value(rate: Value, *grids: Grid) -> Value:
    growth = 1 + number(rate, "has a variable rate of interest")
    return total(divided(flow, growth**k) for k, flow in enumerate(_amounts(*grids), 1))


def _holds(condition: Value) -> bool:
    return number(condition, "tests a variable term") != 0


def _position(wanted: Value, line: Grid, order: Value = 1.0) -> float:
    """As MATCH: an equal value if `order` is 0, or else the last that is not beyond it."""
    key, direction, found = rank(wanted), number(order, "tests a variable term"), 0
    for place, value in enumerate(line.flat, 1):
        if value is not None and (other := rank(value))[0] == key[0]:
            if not direction and other == key:
                return float(place)
            if direction and (other > key if direction > 0 else other < key):
                break
            found = place if direction else 0
    if not found:
        raise error("looks up a value that is not there")
    return float(found)


def _look_down(wanted: Value, table: Grid, column: Value, in_order: Value = True) -> Any:
    row = _position(wanted, table[:, 0], float(_holds(in_order)))
    return table[int(row) - 1, _index(column)]


def _index(value: Value) -> int:
    index = int(number(value, "chooses by a variable term"))
    if index < 1:
        raise error("has an index below 1")
    return index - 1


def _rounded(value: float, digits: float = 0) -> float:
    scale = 10.0 ** int(digits)
    return math.copysign(math.floor(abs(value) * scale + 0.5 + 1e-9) / scale, value)


def _of_numbers(name: str, compute: Callable[..., float]) -> Function:
    use = f"applies {name} to a variable term"
    return Function(lambda *values: float(compute(*(number(v, use) for v in values))), "vv")


def _of_ranges(name: str, compute: Callable[[list[float]], float]) -> Function:
    use = f"applies {name} to a variable term"
    return Function(lambda *g: float(compute([number(v, use) for v in _amounts(*g)])), "rr")


FUNCTIONS = {
    "SUM": Function(_sum, "rr"),
    "SUMPRODUCT": Function(_sum_product, "rr"),
    "SUMIF": Function(lambda r, c, v=None: _sum(_chosen(r if v is None else v, r, c)), "rvr"),
    "SUMIFS": Function(lambda *arguments: _sum(_chosen(*arguments)), "rrv"),
    "SUBTOTAL": Function(_subtotal, "vrr"),
    "AVERAGE": Function(_average, "rr"),
    "COUNT": Function(_count, "rr"),
    "COUNTIF": Function(lambda r, c: float(_chosen(r, r, c).size), "rv"),
    "PRODUCT": Function(lambda *grids: reduce(times, _amounts(*grids)), "rr"),
    "MMULT": Function(_matrix_product, "rr"),
    "TRANSPOSE": Function(np.transpose, "rr"),
    "NPV": Function(_present_value, "vrr"),
    "POWER": Function(power, "vv"),
    "VALUE": Function(amount, "vv"),
    "N": Function(_or_zero, "vv"),
    "ROWS": Function(lambda grid: float(grid.shape[0]), "rr"),
    "COLUMNS": Function(lambda grid: float(grid.shape[1]), "rr"),
    "IF": Function(lambda test, yes, no=False: yes if _holds(test) else no, "vv"),
    "IFERROR": Function(lambda v, other: other if isinstance(v, Fault) and v.is_error else v, "vv"),
    "ISBLANK": Function(lambda value: sound(value) is None, "vv"),
    "AND": Function(lambda *grids: all(_holds(v) for g in grids for v in g.flat), "rr"),
    "OR": Function(lambda *grids: any(_holds(v) for g in grids for v in g.flat), "rr"),
    "NOT": Function(lambda value: not _holds(value), "vv"),
    "TRUE": Function(lambda: True, "vv"),
    "FALSE": Function(lambda: False, "vv"),
    "CHOOSE": Function(lambda index, *values: values[_index(index)], "vv"),
    "MATCH": Function(_position, "vrv"),
    "VLOOKUP": Function(_look_down, "vrvv"),
    "HLOOKUP": Function(lambda wanted, table, *rest: _look_down(wanted, table.T, *rest), "vrvv"),
    "XLOOKUP": Function(lambda w, keys, found: found.flat[int(_position(w, keys, 0.0)) - 1], "vrr"),
    "MIN": _of_ranges("MIN", lambda numbers: min(numbers, default=0)),
    "MAX": _of_ranges("MAX", lambda numbers: max(numbers, default=0)),
    "SUMSQ": _of_ranges("SUMSQ", lambda numbers: sum(value * value for value in numbers)),
    "ABS": _of_numbers("ABS", abs),
    "SQRT": _of_numbers("SQRT", math.sqrt),
    "EXP": _of_numbers("EXP", math.exp),
    "LN": _of_numbers("LN", math.log),
    "LOG": _of_numbers("LOG", lambda value, base=10: math.log(value, base)),
    "INT": _of_numbers("INT", math.floor),
    "MOD": _of_numbers("MOD", lambda value, divisor: value % divisor),
    "ROUND": _of_numbers("ROUND", _rounded),
    "PI": _of_numbers("PI", lambda: math.pi),
}
