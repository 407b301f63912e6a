"""The families of a model, as the rest of gnviz sees them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Literal

from gnviz.families.blocks import Blocks
from gnviz.families.describing import describe_columns, describe_rows
from gnviz.families.grouping import Grouping
from gnviz.models.model import Model
from gnviz.support.wording import counted

Axis = Literal["row", "column"]
AXES: tuple[Axis, Axis] = ("row", "column")
Renames = tuple[tuple[str, str, str], ...]  # axis, original name, new name


@dataclass(frozen=True, eq=False, repr=False)
class Families(Grouping):
    """The families of one axis, which can also describe themselves."""

    _describe: Callable[[], list[str]]

    @classmethod
    def of(cls, found: Grouping, describe: Callable[[], list[str]]) -> "Families":
        return cls(found.names, found.labels, found.source, found.inferred, found.telling, describe)

    @cached_property
    def descriptions(self) -> list[str]:
        """Each family in words, such as `8,760 equalities: C1 − C2 + 0.9 C4`."""
        return self._describe()

    def __repr__(self) -> str:
        return f"<Families of {counted(len(self.labels), 'item')}: {len(self)} from {self.source}>"


@dataclass(frozen=True, eq=False, repr=False)
class ModelFamilies:
    model: Model
    rows: Families
    columns: Families
    _blocks: Callable[[], Blocks]

    @classmethod
    def of(cls, model: Model, rows: Grouping, columns: Grouping) -> "ModelFamilies":
        blocks = cache(partial(Blocks.of, model, rows, columns))
        return cls(
            model,
            Families.of(rows, lambda: describe_rows(model, rows, columns, blocks())),
            Families.of(columns, lambda: describe_columns(model, rows, columns, blocks())),
            blocks,
        )

    @property
    def meetings(self) -> Blocks:
        """The blocks that hold a nonzero."""
        return self._blocks()

    def on(self, axis: Axis) -> Families:
        return self.rows if axis == "row" else self.columns

    def renamed(self, renames: Renames) -> "ModelFamilies":
        """Two families that get the same name merge. Names that no family has are ignored."""
        if not renames:
            return self
        rows, columns = (
            families.with_names({old: new for on, old, new in renames if on == axis and new})
            for axis, families in (("row", self.rows), ("column", self.columns))
        )
        return ModelFamilies.of(self.model, rows, columns)
