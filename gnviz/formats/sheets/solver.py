"""Read the model that Excel's Solver keeps in a sheet's hidden names."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from gnviz.formats.sheets.book import Book
from gnviz.formats.sheets.formulas import Parser
from gnviz.formats.sheets.labels import names_of
from gnviz.formats.sheets.places import Area, Place
from gnviz.formats.sheets.tracing import Tracer
from gnviz.formats.sheets.values import Fault, Linear, NoValue, Value, amount, minus, number
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.models.names import made_unique
from gnviz.support.errors import ReadError
from gnviz.support.wording import counted, printable, quoted, shorten

_SENSES = {1: "<=", 2: "=", 3: ">="}
_INTEGER, _BINARY, _ALL_DIFFERENT = 4, 5, 6
_MAXIMIZE, _MINIMIZE, _VALUE_OF = 1, 2, 3
_OPEN_SOLVER = "Open Solver's dialog on that sheet, mend the model, and save the workbook."


class AbandonedModel(ReadError):
    """Solver's names outlive the cells that they point at."""


class _Row(NamedTuple):
    area: Area
    position: int  # of its cell in the area
    sense: str
    excess: float | Linear  # the left side minus the right


def solver_names(book: Book, sheet: str) -> dict[str, str]:
    """Empty unless the sheet has variable cells. Other programs give the names to the workbook."""
    if "solver_adj" in (names := book.names(sheet)):
        return names
    owner = re.match(r"=?'?(.*?)'?!", book.names(None).get("solver_adj", ""))
    return book.names(None) if owner and book.titled(owner[1].replace("''", "'")) == sheet else {}


def read_solver_model(book: Book, sheet: str) -> Model:
    return _Reading(book, sheet).model()


class _Reading:
    def __init__(self, book: Book, sheet: str) -> None:
        self.book, self.sheet, self.names = book, sheet, solver_names(book, sheet)
        self.tracer = Tracer(book)
        if "#REF!" in self.names["solver_adj"]:
            raise AbandonedModel("Solver's variable cells have been deleted", remedy=_OPEN_SOLVER)
        self.variables = self._areas("solver_adj", "list of variable cells")
        self.tracer.declare(self.variables)
        n = len(self.tracer.columns)
        self.lower, self.upper = np.full(n, np.nan), np.full(n, np.inf)  # NaN until given
        self.integer = np.zeros(n, dtype=np.bool_)
        self.rows: list[_Row] = []
        self.warnings: list[str] = []
        self.left_out: list[str] = []
        self.disagreeing: list[Place] = []

    def model(self) -> Model:
        numbered = sum(bool(re.fullmatch(r"solver_lhs[1-9]\d*", name)) for name in self.names)
        for k in range(1, self._setting("solver_num", numbered) + 1):
            self._constraint(k)
        goal = self._setting("solver_typ", _MAXIMIZE)
        objective = self._objective(goal)
        sums = [
            row.excess if isinstance(row.excess, Linear) else Linear({}, row.excess)
            for row in self.rows
        ]
        if not objective.terms and not any(row.terms for row in sums):
            cause = "none of Solver's constraints, nor its objective, depends on the variable cells"
            raise AbandonedModel(cause, remedy=f"They may have been emptied. {_OPEN_SOLVER}")
        row_names, n = self._row_names(), len(self.lower)
        self._note_doubts(
            [name for name, row in zip(row_names, sums, strict=True) if not row.terms]
        )
        sides = -np.array([row.constant for row in sums]) + 0.0
        senses = np.array([row.sense for row in self.rows], dtype=str)
        unbounded = 0.0 if self._setting("solver_neg", 0) == 1 else -np.inf
        return build_model(
            matrix_of(
                np.repeat(np.arange(len(sums)), [len(row.terms) for row in sums]),
                [column for row in sums for column in row.terms],
                [value for row in sums for value in row.terms.values()],
                (len(sums), n),
            ),
            row_names=row_names,
            column_names=self._column_names(),
            row_lower=np.where(senses == "<=", -np.inf, sides),
            row_upper=np.where(senses == ">=", np.inf, sides),
            column_lower=np.where(np.isnan(self.lower), unbounded, self.lower),
            column_upper=self.upper,
            objective=[objective.terms.get(column, 0.0) for column in range(n)],
            objective_offset=objective.constant,
            integer=self.integer,
            maximize=goal == _MAXIMIZE and "solver_opt" in self.names,
            warnings=self.warnings,
            left_out=self.left_out,
        )

    @contextmanager
    def _about(self, subject: str, place: Place | None = None) -> Iterator[None]:
        """Turn a cell without a value into a refusal that names the cell at fault."""
        try:
            yield
        except NoValue as failure:
            fault, place = failure.fault, failure.fault.place or place
            if place is None:
                cause = f"Solver's {subject} {fault.cause}"
                raise ReadError(cause, remedy=fault.remedy or _OPEN_SOLVER) from None
            raise ReadError(
                f"the cell {printable(place.address(self.sheet))} {fault.cause}",
                line=place.row,
                text=printable(shorten(self.book.cell(place).formula, 160)),
                remedy=fault.remedy,
            ) from None

    def _formula(self, name: str) -> str:
        if name not in self.names:
            raise NoValue(Fault(f"lacks its hidden name {name}"))
        return self.names[name]

    def _areas(self, name: str, subject: str) -> list[Area]:
        with self._about(subject):
            return self.tracer.areas(self._formula(name), self.sheet)

    def _values(self, name: str) -> list[Value]:
        parser = Parser(self.book, Place(self.sheet, 1, 1), self.tracer.spend)
        return list(self.tracer.values(parser.tree(self._formula(name)), self.sheet).flat)

    def _setting(self, name: str, default: int) -> int:
        with self._about(f"setting {name}"):
            value = number(self._values(name)[0], "varies") if name in self.names else default
        return int(value) if math.isfinite(value) else -1

    def _cells(self, area: Area) -> Iterator[tuple[Place, Value]]:
        self.tracer.spend_on([area])
        for place in area.places():
            value = self.tracer.values(Area.at(place), self.sheet).flat[0]
            if isinstance(value, Linear) and not self._agrees_with_saved(place, value):
                self.disagreeing.append(place)
            yield place, value

    def _agrees_with_saved(self, place: Place, value: Linear) -> bool:
        """Our reading of a formula, checked against the spreadsheet's own last result."""
        saved = self.book.cell(place).saved
        if not isinstance(saved, float) or saved == 0:  # libraries save 0 without calculating
            return True
        terms = [factor * self.tracer.saved[column] for column, factor in value.terms.items()]
        scale = sum(map(abs, terms)) + abs(value.constant) + 1
        return abs(sum(terms) + value.constant - saved) <= 1e-6 * scale

    def _constraint(self, k: int) -> None:
        subject = f"constraint {k}"
        areas = self._areas(f"solver_lhs{k}", subject)
        relation = self._setting(f"solver_rel{k}", 0)
        cells = [(area, *cell) for area in areas for cell in enumerate(self._cells(area))]
        if relation in (_INTEGER, _BINARY, _ALL_DIFFERENT):
            return self._make_integer([place for _, _, (place, _) in cells], relation)
        with self._about(subject):
            if relation not in _SENSES:
                raise NoValue(Fault("has a relation other than <=, =, >=, int, bin and dif"))
            sides = self._values(f"solver_rhs{k}")
            if len(sides) not in (1, len(cells)):
                raise NoValue(Fault(f"compares {counted(len(cells), 'cell')} with {len(sides):,}"))
            rights = [amount(side) for side in sides] * (len(cells) // len(sides))
        for (area, position, (place, left)), right in zip(cells, rights, strict=True):
            column = self.tracer.columns.get(place)
            if column is not None and isinstance(right, float) and not math.isnan(right):
                self._bound(column, _SENSES[relation], right)
            else:
                self._add_row(area, position, place, _SENSES[relation], left, right)
        return None

    def _add_row(
        self, area: Area, position: int, place: Place, sense: str, left: Value, right: Value
    ) -> None:
        with self._about("constraint", place):
            excess = minus(left, right)
            self.tracer.spend(len(excess.terms) if isinstance(excess, Linear) else 1)
            if math.isnan(excess.constant if isinstance(excess, Linear) else excess):
                raise NoValue(Fault("is compared with something that is not a number"))
        self.rows.append(_Row(area, position, sense, excess))

    def _bound(self, column: int, sense: str, value: float) -> None:
        """As in Solver, a limit on a variable cell itself is a bound and not a row."""
        if sense != "<=":
            self.lower[column] = np.fmax(self.lower[column], value)
        if sense != ">=":
            self.upper[column] = min(self.upper[column], value)

    def _make_integer(self, places: list[Place], relation: int) -> None:
        for place in places:
            with self._about("constraint", place):
                if place not in self.tracer.columns:
                    raise NoValue(Fault("must be whole, but is no variable cell", _OPEN_SOLVER))
            column = self.tracer.columns[place]
            self.integer[column] = True
            if relation != _INTEGER:
                low, high = (0, 1) if relation == _BINARY else (1, len(places))
                self._bound(column, ">=", low)
                self._bound(column, "<=", high)
        if relation == _ALL_DIFFERENT:
            self.left_out.append("all-different conditions")

    def _objective(self, goal: int) -> Linear:
        if not self.names.get("solver_opt", "").strip('="'):
            return Linear({})
        area = Area.at(self._areas("solver_opt", "objective")[0].corner)
        ((place, value),) = self._cells(area)
        if goal == _VALUE_OF:
            with self._about("target value"):
                target = (
                    amount(self._values("solver_val")[0]) if "solver_val" in self.names else 0.0
                )
            self._add_row(area, 0, place, "=", value, target)
            self.warnings.append("Solver seeks a value of the objective cell, so that is a row.")
            return Linear({})
        with self._about("objective", place):
            found = amount(value)
        if isinstance(found, Linear):
            return found
        address = printable(place.address(self.sheet))
        self.warnings.append(f"The objective cell {address} does not depend on the variable cells.")
        return Linear({}, found)

    def _column_names(self) -> list[str]:
        names: dict[Place, str] = {}
        for area, own in zip(self.variables, names_of(self.tracer, self.variables), strict=True):
            for place, name in zip(area.places(), own, strict=True):
                names.setdefault(place, name)
        return made_unique(names.values())

    def _row_names(self) -> list[str]:
        """A cell with a limit on each side gives two rows, which their senses tell apart."""
        labels = names_of(self.tracer, [row.area for row in self.rows])
        names = [own[row.position] for own, row in zip(labels, self.rows, strict=True)]
        counts = Counter(names)
        return made_unique(
            name if counts[name] == 1 else f"{name} {row.sense}"
            for name, row in zip(names, self.rows, strict=True)
        )

    def _note_doubts(self, constant_rows: list[str]) -> None:
        for name in constant_rows[:1]:
            self.warnings.append(
                f"No variable cell counts in {counted(len(constant_rows), 'constraint')}, such as "
                f"{quoted(name)}. The cells may have been emptied or moved."
            )
        if text := self.tracer.ignored_text:
            self.warnings.append(
                f"A number stored as text, such as {quoted(text)}, is 0 in a sum, as in Excel."
            )
        for place in self.disagreeing[:1]:
            self.warnings.append(
                f"The formula in {printable(place.address(self.sheet))} does not give the value "
                "that was saved with it. Have the spreadsheet recalculate, and save it again."
            )
