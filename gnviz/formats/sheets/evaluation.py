"""Work out one formula, given what the cells that it reads are worth."""

import math
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

import numpy as np

from gnviz.formats.sheets.book import Book
from gnviz.formats.sheets.formulas import ARRAY, LIST, Call, Chain, Node, Parser
from gnviz.formats.sheets.functions import FUNCTIONS, Function
from gnviz.formats.sheets.places import LAST_COLUMN, LAST_ROW, Area, Place
from gnviz.formats.sheets.values import (
    OPERATORS,
    Fault,
    Grid,
    Linear,
    NoValue,
    as_text,
    error,
    grid_of,
    not_linear,
    number,
    sound,
    weight,
)
from gnviz.formats.tables.cells import is_numeric
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

R = TypeVar("R")
_ADDING = ("SUM", "SUMPRODUCT")


class Source(Protocol):
    book: Book
    ignored_text: str

    def spend(self, steps: int) -> None: ...

    def read(self, area: Area) -> Grid: ...


class Evaluation:
    """Outside an array formula, a range where one value is wanted gives the cell in line."""

    def __init__(self, source: Source, place: Place) -> None:
        self.source, self.place = source, place
        self.areas_read: list[Area] = []
        self.lost_a_range = False  # so that what the formula depends on is unknown

    def grid(self, node: Node, *, arrays: bool) -> Grid:
        found = self._range_or_grid(node, arrays)
        if not isinstance(found, Area):
            return found
        if not arrays and (found := self._in_line(found)) is None:
            return grid_of([Fault("uses a range where one value is needed", is_error=True)])
        self.areas_read.append(found)
        return self.source.read(found)

    def areas(self, node: Node) -> list[Area]:
        """The ranges that a list such as `A1:B2,D4` names."""
        if isinstance(node, Call) and node.name == LIST:
            return [area for item in node.arguments for area in self.areas(item)]
        found = self._range_or_grid(node, True)
        if not isinstance(found, Area):
            sound(found.flat[0])
            raise error("gives a value where a range is needed")
        return [found]

    def _in_line(self, area: Area) -> Any:
        row = area.top if area.shape[0] == 1 else self.place.row
        column = area.left if area.shape[1] == 1 else self.place.column
        inside = area.top <= row <= area.bottom and area.left <= column <= area.right
        return Area(area.sheet, row, column, row, column) if inside else None

    def _range_or_grid(self, node: Node, arrays: bool) -> Area | Grid:
        try:
            if isinstance(node, Chain):
                return self._chain(node, arrays)
            if isinstance(node, Call):
                return self._call(node, arrays)
        except NoValue as failure:
            self.lost_a_range |= not isinstance(node, Call) or node.name in _RANGES
            return grid_of([failure.fault])
        return node if isinstance(node, Area) else grid_of([node])

    def _chain(self, chain: Chain, arrays: bool) -> Area | Grid:
        first, steps = chain.first, list(chain.steps)
        while steps and steps[0][0] == ":":  # which binds tightest
            first = self.areas(first)[0].spanning(self.areas(steps.pop(0)[1])[0])
        if not steps:
            return self._range_or_grid(first, arrays)
        result = self.grid(first, arrays=arrays)
        for sign, operand in steps:
            if sign not in OPERATORS:
                raise error("gives a value where a range is needed")
            operator = Function(OPERATORS[sign], "vv")
            result = self._apply(operator, [result, self.grid(operand, arrays=arrays)])
        return result

    def _call(self, call: Call, arrays: bool) -> Area | Grid:
        name, nodes = call
        if name in _RANGES and nodes:
            return _attempt(_RANGES[name], self, *nodes)
        if name in (LIST, ARRAY):
            grids = [self.grid(node, arrays=True).reshape(1, -1) for node in nodes]
            self.source.spend(sum(grid.size for grid in grids))
            return _attempt(np.hstack if name == LIST else np.vstack, grids)
        if (function := FUNCTIONS.get(name)) is None:
            grids = [self.grid(node, arrays=True) for node in nodes]
            self.source.spend(sum(grid.size for grid in grids))
            if any(isinstance(value, Linear) for grid in grids for value in grid.flat):
                raise not_linear(f"applies {quoted(name)} to a variable term")
            remedy = "Give that part a cell of its own, and save the workbook from a spreadsheet."
            raise NoValue(Fault(f"calls {quoted(name)}, which gnviz does not calculate", remedy))
        if name == "SUMIF" and len(nodes) == 3 and isinstance(nodes[0], Area):
            # The range to add takes its shape from the range that is tested.
            nodes = [*nodes[:2], _shaped(self.areas(nodes[2])[0].corner, *nodes[0].shape)]
        grids = []
        for index, node in enumerate(nodes):
            grids.append(self.grid(node, arrays=arrays or function.takes_range(index)))
        if name == "MMULT" and len(grids) == 2:
            self.source.spend(
                weight(grids[0]) * grids[1].shape[1] + weight(grids[1]) * len(grids[0])
            )
        for value in (value for grid in grids if name in _ADDING for value in grid.flat):
            if isinstance(value, str) and is_numeric(value):
                self.source.ignored_text = value
        return self._apply(function, grids)

    def _apply(self, function: Function, grids: list[Grid]) -> Grid:
        """Once for each cell of the arguments that should be single values."""
        single = [index for index in range(len(grids)) if not function.takes_range(index)]
        shape: tuple[int, ...] = (1, 1)
        if any(grids[index].size > 1 for index in single):
            shape = _attempt(np.broadcast_shapes, *(grids[index].shape for index in single))
        shares = (weight(g) / (g.size if k in single else 1) for k, g in enumerate(grids))
        self.source.spend(math.ceil(math.prod(shape) * (1 + sum(shares))))
        results: list[Any] = []
        for row in range(shape[0]):
            for column in range(shape[1]):
                arguments: list[Any] = list(grids)
                for index in single:
                    height, width = grids[index].shape
                    arguments[index] = grids[index][row % height, column % width]
                try:
                    results.append(_attempt(function.compute, *arguments))
                except NoValue as failure:
                    results.append(failure.fault)
        return results[0] if isinstance(results[0], np.ndarray) else grid_of(results, shape)

    def _whole(self, node: Node) -> int:
        grid = self.grid(node, arrays=False)
        if grid.size > 1:
            raise NoValue(Fault("chooses a range by a list of values"))
        return int(number(grid.flat[0], "chooses a range by a variable term"))

    def _index(self, node: Node, row: Node, column: Node = None) -> Area:
        (area,), down, across = self.areas(node), self._whole(row), self._whole(column)
        if column is None and area.shape[0] == 1:
            down, across = 0, down
        if not (0 <= down <= area.shape[0] and 0 <= across <= area.shape[1]):
            raise error("has an index outside its range")
        corner = Place(area.sheet, area.top + max(down - 1, 0), area.left + max(across - 1, 0))
        return _shaped(corner, 1 if down else area.shape[0], 1 if across else area.shape[1])

    def _offset(
        self, node: Node, down: Node, across: Node, high: Node = None, wide: Node = None
    ) -> Area:
        (area,) = self.areas(node)
        corner = Place(area.sheet, area.top + self._whole(down), area.left + self._whole(across))
        return _shaped(
            corner, self._whole(high) or area.shape[0], self._whole(wide) or area.shape[1]
        )

    def _indirect(self, node: Node) -> Area:
        parser = Parser(self.source.book, self.place, self.source.spend)
        found = parser.tree(as_text(self.grid(node, arrays=False).flat[0]))
        if not isinstance(found, Area):
            raise error("gives INDIRECT a text that is not a range")
        return found

    def _spilled(self, node: Node) -> Area:
        (area,) = self.areas(node)
        cell = self.source.book.cell(area.corner)
        return cell.array or area

    def _single(self, node: Node) -> Grid:
        return self.grid(node, arrays=False)[:1, :1]


# Functions that give a range rather than a value.
_RANGES: dict[str, Callable[..., Area | Grid]] = {
    "INDEX": Evaluation._index,
    "OFFSET": Evaluation._offset,
    "INDIRECT": Evaluation._indirect,
    "ANCHORARRAY": Evaluation._spilled,
    "SINGLE": Evaluation._single,
}


def _shaped(corner: Place, height: int, width: int) -> Area:
    area = Area(*corner, corner.row + height - 1, corner.column + width - 1)
    if not (0 < area.top <= area.bottom <= LAST_ROW and 0 < area.left <= area.right <= LAST_COLUMN):
        raise error("refers to cells that do not exist")
    return area


def _attempt(compute: Callable[..., R], *arguments: Any) -> R:
    try:
        return compute(*arguments)
    except ReadError:
        raise
    except TypeError as failure:
        raise NoValue(Fault("gives a function arguments that gnviz cannot follow")) from failure
    except (ArithmeticError, IndexError, ValueError) as failure:
        raise error("cannot be calculated: a value or a range does not fit") from failure
