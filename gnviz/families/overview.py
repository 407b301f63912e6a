"""A model in a few lines, and the extremes among its numbers."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from gnviz.families.describing import binary, brief
from gnviz.families.sides import AT_LEAST, AT_MOST, EQUAL, FREE, RANGED, senses
from gnviz.models.model import Model
from gnviz.support.arrays import Floats, Longs
from gnviz.support.wording import printable, shorten

_LONGEST = 3
_NAME_LETTERS = 40
_SINGULAR = {"equalities": "equality", "inequalities": "inequality"}


class Spot(NamedTuple):
    """A number, and where it stands: in a row, in a column, or in the cell of both."""

    value: float
    row: int | None = None
    column: int | None = None

    def place(self, model: Model) -> str:
        names = [
            shorten(printable(names[index]), _NAME_LETTERS)
            for index, names in ((self.row, model.row_names), (self.column, model.column_names))
            if index is not None
        ]
        return " × ".join(names)


class Extremes(NamedTuple):
    """By absolute value, among the numbers that are neither zero nor infinite."""

    smallest: Spot
    largest: Spot


@dataclass(frozen=True)
class Overview:
    rows: dict[str, int]
    columns: dict[str, int]
    longest_rows: list[Spot]  # with the length as the value
    longest_columns: list[Spot]
    sizes: dict[str, Extremes | None]

    @classmethod
    def of(cls, model: Model) -> "Overview":
        matrix = model.matrix
        across = np.diff(matrix.indptr).astype(np.int64)
        down = np.bincount(matrix.indices, minlength=matrix.shape[1])
        by_sense = np.bincount(senses(model), minlength=RANGED + 1).tolist()
        rows = {
            "equalities": by_sense[EQUAL],
            "inequalities": by_sense[AT_LEAST] + by_sense[AT_MOST],
            "ranged": by_sense[RANGED],
            "free": by_sense[FREE],
        }
        integers, binaries = int(model.integer.sum()), int(binary(model).sum())
        columns = {
            "continuous": len(down) - integers,
            "binary": binaries,
            "integer": integers - binaries,
        }
        return cls(
            rows | _short(across),
            columns | _short(down),
            [Spot(int(across[row]), row=row) for row in _longest(across)],
            [Spot(int(down[column]), column=column) for column in _longest(down)],
            _sizes(model),
        )

    def rows_in_words(self) -> str:
        return _in_words(self.rows)

    def columns_in_words(self) -> str:
        return _in_words(self.columns)

    def lines(self, model: Model) -> list[tuple[str, str]]:
        """Each with its title."""

        def longest(spots: list[Spot]) -> str:
            return ", ".join(f"{spot.place(model)} ({spot.value:,})" for spot in spots)

        lines = [
            ("Rows", self.rows_in_words()),
            ("Columns", self.columns_in_words()),
            ("Longest rows", longest(self.longest_rows)),
            ("Longest columns", longest(self.longest_columns)),
        ]
        for title, ends in self.sizes.items():
            spots = dict.fromkeys(ends or ())
            text = " to ".join(f"{brief(abs(s.value))} ({s.place(model)})" for s in spots)
            lines.append((title.capitalize(), text))
        return [(title, text or "none") for title, text in lines]

    def to_dict(self) -> dict[str, Any]:
        def plain(spot: Spot, value: str = "value") -> dict[str, Any]:
            parts = zip((value, "row", "column"), spot, strict=True)
            return {key: part for key, part in parts if part is not None}

        def key(title: str) -> str:
            return title.replace(" ", "_").replace("-", "_")

        return {
            "rows": {key(title): count for title, count in self.rows.items()},
            "columns": {key(title): count for title, count in self.columns.items()},
            "longest_rows": [plain(spot, "nonzeros") for spot in self.longest_rows],
            "longest_columns": [plain(spot, "nonzeros") for spot in self.longest_columns],
            "sizes": {
                key(title): ends and {"smallest": plain(ends[0]), "largest": plain(ends[1])}
                for title, ends in self.sizes.items()
            },
        }


def _short(lengths: Longs) -> dict[str, int]:
    return {"one entry": int((lengths == 1).sum()), "empty": int((lengths == 0).sum())}


def _in_words(counts: dict[str, int]) -> str:
    """The kinds, which add up to all, and then the short ones."""
    *kinds, (_, single), (_, empty) = counts.items()
    short = ("with one entry", single), ("empty", empty)
    parts = (
        ", ".join(f"{n:,} {_SINGULAR.get(word, word) if n == 1 else word}" for word, n in part if n)
        for part in (kinds, short)
    )
    return "; ".join(filter(None, parts))


def _longest(lengths: Longs) -> list[int]:
    left, found = lengths.copy(), list[int]()
    while len(found) < _LONGEST and left.any():
        found.append(int(left.argmax()))
        left[found[-1]] = 0
    return found


def _sizes(model: Model) -> dict[str, Extremes | None]:
    matrix = model.matrix
    m, n = matrix.shape

    def cell(value: float, entry: int) -> Spot:
        row = int(np.searchsorted(matrix.indptr, entry, side="right")) - 1
        return Spot(value, row, int(matrix.indices[entry]))

    def in_column(value: float, at: int) -> Spot:
        return Spot(value, column=at % n)

    def in_row(value: float, at: int) -> Spot:
        return Spot(value, row=at % m)

    numbers: dict[str, tuple[Floats, Any]] = {
        "coefficients": (matrix.data, cell),
        "costs": (model.objective, in_column),
        "bounds": (np.concatenate([model.column_lower, model.column_upper]), in_column),
        "right-hand sides": (np.concatenate([model.row_lower, model.row_upper]), in_row),
    }
    found: dict[str, Extremes | None] = dict.fromkeys(numbers)
    for title, (values, spot) in numbers.items():
        places = np.flatnonzero(np.isfinite(values) & (values != 0))
        if len(places):
            sizes = np.abs(values[places])
            ends = int(places[sizes.argmin()]), int(places[sizes.argmax()])
            found[title] = Extremes(*(spot(float(values[at]), at) for at in ends))
    return found
