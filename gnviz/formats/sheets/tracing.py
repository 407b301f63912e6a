"""Follow formulas back to the variable cells, so that each cell is a constant or a linear sum."""

from dataclasses import replace

from gnviz.formats.limits import how_to_raise
from gnviz.formats.sheets.book import Book, Cell
from gnviz.formats.sheets.evaluation import Evaluation
from gnviz.formats.sheets.formulas import Node, Parser
from gnviz.formats.sheets.places import LAST_COLUMN, LAST_ROW, Area, Place
from gnviz.formats.sheets.values import Fault, Grid, Linear, NoValue, Value, grid_of
from gnviz.support.errors import ReadError

LONGEST_CHAIN = 10_000  # of cells that are worked out, each from the next
_CELL_COST = 50  # of a variable or a constraint, in steps


class _Waiting(Exception):
    """A formula reads cells that have not been worked out yet."""

    def __init__(self, places: list[Place]) -> None:
        self.places = places


class Tracer:
    """Cells wait on a stack of our own, since chains of references are longer than Python's."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.ignored_text = ""  # a number stored as text, which a sum passed over
        self.columns: dict[Place, int] = {}
        self.saved: list[float] = []  # the value in each variable cell
        self._steps = 0
        self._values: dict[Place, Value] = {}  # of variable cells, and of formulas
        self._varying: dict[Place, int] = {}  # and the length of the chain behind each
        self._trees: dict[Place, tuple[Node, Parser]] = {}
        self._grids: dict[Area, Grid] = {}
        self._longest: dict[Area, int] = {}
        self._arrays: dict[Area, tuple[Grid, int]] = {}
        self._reach = (1, 1)  # of the variable cells, which may be empty

    def spend(self, steps: int) -> None:
        """A few formulas can multiply into any amount of work."""
        self._steps += steps
        if self._steps > (most := self.book.limits.max_dimension):
            cause = f"following the formulas takes more than the limit of {most:,} steps"
            raise ReadError(cause, remedy=how_to_raise("max_dimension"))

    def spend_on(self, areas: list[Area]) -> None:
        self.spend(_CELL_COST * sum(area.size for area in areas))

    def declare(self, areas: list[Area]) -> None:
        self.spend_on(areas)
        for known in (self._values, self._grids, self._longest, self._arrays, self._varying):
            known.clear()
        for area in areas:
            self._reach = max(self._reach[0], area.bottom), max(self._reach[1], area.right)
            for place in area.places():
                column = self.columns.setdefault(place, len(self.columns))
                self._values[place], self._varying[place] = Linear({column: 1.0}), 1
        saved = (self.book.cell(place).saved for place in self.columns)
        self.saved = [value if isinstance(value, float) else 0.0 for value in saved]

    def areas(self, formula: str, sheet: str) -> list[Area]:
        """The ranges that a defined name stands for. Raises NoValue."""
        place = Place(sheet, 1, 1)
        tree = Parser(self.book, place, self.spend).tree(formula)
        while True:
            try:
                return Evaluation(self, place).areas(tree)
            except _Waiting as waiting:
                self._work_out(waiting.places)

    def values(self, node: Node, sheet: str) -> Grid:
        while True:
            try:
                return Evaluation(self, Place(sheet, 1, 1)).grid(node, arrays=True)
            except _Waiting as waiting:
                self._work_out(waiting.places)

    def read(self, area: Area) -> Grid:
        area = self._clipped(area)
        if area not in self._grids:
            self._require([area])
            values = (self._value(place) for place in area.places())
            self._grids[area] = grid_of(values, area.shape)
        return self._grids[area]

    def _value(self, place: Place) -> Value:
        return (
            self._values[place] if place in self._values else _saved(self.book.cell(place), place)
        )

    def _clipped(self, area: Area) -> Area:
        """Whole columns and rows, without their empty ends."""
        if area.bottom < LAST_ROW and area.right < LAST_COLUMN:
            return area
        rows, columns = map(max, self.book.extent(area.sheet), self._reach)
        bottom = max(rows, area.top) if area.bottom == LAST_ROW else area.bottom
        right = max(columns, area.left) if area.right == LAST_COLUMN else area.right
        return area._replace(bottom=bottom, right=right)

    def _require(self, areas: list[Area]) -> int:
        """Wait for the formulas in these ranges. Returns the longest varying chain among them."""
        areas, missing = list(map(self._clipped, areas)), []
        for area in dict.fromkeys(area for area in areas if area not in self._longest):
            self.spend(area.size)
            cells, places = self.book.cells(area.sheet), list(area.places())
            waiting = [
                p for p in places if p in cells and cells[p].formula and p not in self._values
            ]
            if not waiting:
                self._longest[area] = max(self._varying.get(place, 0) for place in places)
            missing += waiting
        if missing:
            raise _Waiting(missing)
        return max((self._longest[area] for area in areas), default=0)

    def _work_out(self, places: list[Place]) -> None:
        stack, started = places[::-1], set[Place]()
        while stack:
            place = stack[-1]
            if place in self._values:
                stack.pop()
                continue
            try:
                value, chain = self._calculate(place)
            except NoValue as failure:  # of the parser, so what the cell depends on is unknown
                value, chain = failure.fault, 1
            except _Waiting as waiting:
                started.add(place)
                if started.isdisjoint(waiting.places):
                    stack += reversed(waiting.places)
                    continue
                value, chain = Fault("is part of a circular reference"), 1
            if chain > LONGEST_CHAIN and isinstance(value, Linear):
                value = Fault(f"ends a chain of more than {LONGEST_CHAIN:,} references")
            if isinstance(value, Fault) and value.place is None:
                value = replace(value, place=place)
            if chain and isinstance(value, Linear | Fault):
                self._varying[place] = chain
            self._values[place] = value
            self._trees.pop(place, None)

    def _calculate(self, place: Place) -> tuple[Value, int]:
        """A cell's value, and the length of the chain from it to a variable cell, or 0."""
        cell = self.book.cell(place)
        if place not in self._trees:
            parser = Parser(self.book, place, self.spend)
            self._trees[place] = parser.tree(cell.formula), parser
        tree, parser = self._trees[place]
        behind = self._require(parser.areas)
        if not behind and not parser.computes_ranges and cell.saved is not None:
            return _saved(cell, place), 0
        if cell.array in self._arrays:
            grid, chain = self._arrays[cell.array]
        else:
            evaluation = Evaluation(self, place)
            grid = evaluation.grid(tree, arrays=cell.array is not None)
            behind = max(behind, self._require(evaluation.areas_read), evaluation.lost_a_range)
            chain = behind + 1 if behind else 0
            if cell.array is not None:
                self._arrays[cell.array] = grid, chain
        if not chain and cell.saved is not None:
            return _saved(cell, place), 0
        value = _part_of(grid, cell.array or Area.at(place), place)
        return 0.0 if value is None else value, chain


def _saved(cell: Cell, place: Place) -> Value:
    if cell.is_error:
        return Fault(f"holds the error {cell.saved}", place=place, is_error=True)
    return cell.saved


def _part_of(grid: Grid, area: Area, place: Place) -> Value:
    """A single row or column is repeated to fill the cells of an array formula."""
    row = place.row - area.top if grid.shape[0] > 1 else 0
    column = place.column - area.left if grid.shape[1] > 1 else 0
    inside = row < grid.shape[0] and column < grid.shape[1]
    return grid[row, column] if inside else Fault("lies beyond its array formula", is_error=True)
