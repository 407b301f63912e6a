"""What a model is made of, set against a network: the facts behind the block picture."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gnviz.core.components import Components
from gnviz.families.describing import column_kinds, row_kinds
from gnviz.families.results import AXES, Axis, Families, ModelFamilies
from gnviz.support.arrays import Bools, Longs
from gnviz.support.wording import percent, printable, shorten

MOST_SHOWN = 100  # families on an axis of the picture
_NEARLY_ALL = 0.9
_MOST_LISTED, _LIST_LETTERS = 6, 50


@dataclass(frozen=True, eq=False)
class Makeup:
    """A column is in the network if it has an entry in a network row and is no side column."""

    families: ModelFamilies
    network_rows: Bools
    network_columns: Bools
    components: int
    rows_aside: Bools

    @classmethod
    def of(cls, families: ModelFamilies, rows: Bools, parts: Components, aside: Bools) -> "Makeup":
        count = int(parts.of_row.max(initial=-1)) + 1
        return cls(families, rows, parts.of_column >= 0, count, aside)

    def inside(self, axis: Axis) -> Longs:
        """How many of each family are in the network."""
        return self.families.on(axis).counts(
            self.network_rows if axis == "row" else self.network_columns
        )

    def kinds(self, axis: Axis) -> list[str]:
        of_kind = row_kinds if axis == "row" else column_kinds
        return of_kind(self.families.model, self.families.on(axis))

    @cached_property
    def folded(self) -> "Makeup":
        """With the smallest families as one, where there are too many to draw."""
        renames = []
        for axis in AXES:
            families = self.families.on(axis)
            if len(families) > MOST_SHOWN:
                smallest = np.argsort(-families.sizes, kind="stable")[MOST_SHOWN - 1 :]
                name = f"({len(smallest):,} smaller families)"
                renames += [(axis, families.names[k], name) for k in smallest]
        return replace(self, families=self.families.renamed(tuple(renames))) if renames else self

    def answer(self) -> str:
        """How many families there are, and how they were found."""
        rows, columns = self.families.rows, self.families.columns
        if not (len(rows) and len(columns)):
            return "This model has no families: its matrix is empty."
        if not (rows.telling or columns.telling):
            if rows.source == "names":
                return "The names of this model show no families."
            return "This model shows no regular structure: its rows and columns are sorted by kind."
        if rows.telling and columns.telling and _origin(rows) == _origin(columns):
            return f"{_count(rows)} of rows and {len(columns):,} of columns, {_origin(rows)}."
        parts = (
            f"{_count(families)} of {axis}, {_origin(families)}"
            if families.telling
            else f"the {axis} have no regular structure"
            for axis, families in (("rows", rows), ("columns", columns))
        )
        text = "; ".join(parts)
        return f"{text[0].upper()}{text[1:]}."

    def network(self) -> list[tuple[str, str]]:
        """The families of rows in the network, partly in it and outside it, the largest first."""
        rows = self.families.rows
        if not rows.telling:
            return []
        shares, order = self.inside("row") / rows.sizes, np.argsort(-rows.sizes, kind="stable")
        inside, outside = shares >= _NEARLY_ALL, shares <= 1 - _NEARLY_ALL
        aside = outside & (rows.counts(self.rows_aside) >= _NEARLY_ALL * rows.sizes)
        groups = (
            ("The network", inside),
            ("Partly", ~inside & ~outside),
            ("Side rows", outside & ~aside),
            ("Rows set aside", aside),
        )
        lines = [
            (title, _listed([rows.names[k] for k in order[chosen[order]]]))
            for title, chosen in groups
            if chosen.any()
        ]
        return [*lines, ("Network components", f"{self.components:,}")]

    def records(self, axis: Axis) -> list[dict[str, str]]:
        """A line of a table for each family."""
        families = self.families.on(axis)
        lines = zip(
            families.names,
            families.inferred,
            families.descriptions,
            map(percent, self.inside(axis), families.sizes),
            strict=True,
        )
        mixed = len(set(families.inferred)) > 1
        return [
            {
                f"Family of {axis}s": printable(name) + " (inferred)" * (inferred and mixed),
                "In the network": share,
                "Members": printable(description),
            }
            for name, inferred, description, share in lines
        ]


def _count(families: Families) -> str:
    return f"{len(families):,} {'family' if len(families) == 1 else 'families'}"


def _origin(families: Families) -> str:
    if all(families.inferred):
        return "inferred from the structure"
    return "from the names" + " and, where those say nothing, inferred" * any(families.inferred)


def _listed(names: list[str]) -> str:
    shown = [printable(shorten(name, _LIST_LETTERS)) for name in names[:_MOST_LISTED]]
    while len(shown) > 1 and len(", ".join(shown)) > _LIST_LETTERS:
        shown.pop()
    rest = len(names) - len(shown)
    return ", ".join(shown) + f" and {rest:,} more" * (rest > 0)
