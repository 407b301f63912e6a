"""Where things are in a workbook. Rows and columns count from 1."""

from collections.abc import Iterator
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 2**20, 2**14


class Place(NamedTuple):
    sheet: str
    row: int
    column: int

    def address(self, seen_from: str) -> str:
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.sheet}!" * (self.sheet != seen_from) + f"{letters}{self.row}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def at(cls, place: Place) -> "Area":
        return cls(*place, place.row, place.column)

    @property
    def corner(self) -> Place:
        return Place(self.sheet, self.top, self.left)

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.shape[0] * self.shape[1]

    def places(self) -> Iterator[Place]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Place(self.sheet, row, column)

    def spanning(self, other: "Area") -> "Area":
        rows, columns = (*self[1::2], *other[1::2]), (*self[2::2], *other[2::2])
        return Area(self.sheet, min(rows), min(columns), max(rows), max(columns))


def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number
