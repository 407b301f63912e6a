"""The rows and columns whose names match a search."""

from typing import NamedTuple

from gnviz.insight.explain import Item
from gnviz.models.model import Model
from gnviz.models.name_matching import matching
from gnviz.support.arrays import Ints, ints


class Matches(NamedTuple):
    rows: Ints
    columns: Ints

    @classmethod
    def of(cls, model: Model, query: str) -> "Matches":
        found = (
            matching(names, query) if query else []
            for names in (model.row_names, model.column_names)
        )
        return cls(*map(ints, found))

    @property
    def total(self) -> int:
        return len(self.rows) + len(self.columns)

    def item(self, place: int) -> Item:
        """The rows come first, then the columns."""
        if place < len(self.rows):
            return Item("row", int(self.rows[place]))
        return Item("column", int(self.columns[place - len(self.rows)]))

    def place_of(self, model: Model, name: str) -> int | None:
        """The place of the match with exactly this name or, failing that, of an only match."""
        places = (k for k in range(self.total) if self.item(k).name_in(model) == name)
        return next(places, 0 if self.total == 1 else None)
