"""gnviz.find_families, and its result, which can draw itself."""

import html
import os
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gnviz.analysis import Findings
from gnviz.api.networks import analyze
from gnviz.families import AXES, Axis, Families, ModelFamilies, families_of
from gnviz.families.describing import NOTATION
from gnviz.families.makeup import Makeup
from gnviz.families.overview import Overview
from gnviz.inputs import as_model
from gnviz.models.model import Model, size_in_words
from gnviz.support import progress
from gnviz.support.errors import InputError
from gnviz.support.files import check_target, write_whole
from gnviz.support.wording import printable, quoted

if TYPE_CHECKING:
    from pandas import DataFrame
    from plotly.graph_objects import Figure

_PICTURES = ("png", "svg", "pdf")
_FIGURE_WIDTH, _TEXT_WIDTH = 1100, 96


def find_families(model: object, by: str = "auto") -> "FoundFamilies":
    """The families of rows and of columns, by their "names", by "structure", or by either.

    Given an `Analysis`, the shares in the network are its own; otherwise the default analysis is
    run when they are first needed.
    """
    analysis = model if isinstance(model, Findings) else None
    subject = analysis.model if analysis else as_model(model)
    progress.report("Finding the families")
    return FoundFamilies(subject, families_of(subject, by), analysis)


def picture_kind(target: Path, model: Model | None = None) -> str:
    """Refuses a file that the block picture cannot be written to."""
    kind = target.suffix.lower().removeprefix(".")
    if kind not in _PICTURES:
        raise InputError(f"cannot draw to {target.name!r}; end it in .png, .svg or .pdf")
    check_target(target, [model.path] if model else [])
    return kind


@dataclass(frozen=True, eq=False, repr=False)
class FoundFamilies:
    """`rows` and `columns` have `names`, `labels`, `source`, `sizes` and `descriptions`."""

    model: Model
    _families: ModelFamilies
    _analysis: Findings | None = None

    @property
    def rows(self) -> Families:
        return self._families.rows

    @property
    def columns(self) -> Families:
        return self._families.columns

    def renamed(
        self, *, rows: Mapping[str, str] | None = None, columns: Mapping[str, str] | None = None
    ) -> "FoundFamilies":
        """With new names for old. Families that end with the same name merge."""
        renames = []
        for axis, names in zip(AXES, (rows, columns), strict=True):
            for old, new in (names or {}).items():
                if old not in self._families.on(axis).names:
                    raise InputError(f"no family of {axis}s is called {quoted(str(old))}")
                if not isinstance(new, str) or not new.strip():
                    raise InputError(f"a family's new name must be some text, not {new!r}")
                renames.append((axis, old, new))
        return replace(self, _families=self._families.renamed(tuple(renames)))

    def blocks(self) -> "DataFrame":
        """A line for each block that holds a nonzero; `smallest` and `largest` are sizes."""
        import pandas as pd

        return pd.DataFrame(self._block_table())

    def figure(self) -> "Figure":
        """The block picture."""
        from gnviz.figures.block_picture.interactive import block_figure
        from gnviz.figures.block_picture.layout import layout

        return block_figure(layout(self._makeup, _FIGURE_WIDTH))

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the block picture as .png, .svg or .pdf."""
        from gnviz.figures.block_picture.printed import printed_blocks

        target = Path(path).expanduser()
        kind = picture_kind(target, self.model)
        write_whole({target: printed_blocks(self._makeup, kind)})
        return target

    def summary(self) -> str:
        """The model in a few lines, and each family in words."""
        makeup, name = self._makeup, printable(self.model.name) or "Matrix"
        facts = [*makeup.network(), *Overview.of(self.model).lines(self.model)]
        lines = [f"{name}: {size_in_words(self.model)}", makeup.answer(), ""]
        lines += [f"{title:<19} {text}" for title, text in facts]
        if warning := self._network.crowding():
            lines += ["", textwrap.fill(f"{warning} Flow weights leave them out.", _TEXT_WIDTH)]
        for axis in AXES:
            if records := makeup.folded.records(axis):
                table = [list(records[0]), *(list(record.values()) for record in records)]
                first, second = (max(len(line[k]) for line in table) for k in (0, 1))
                lines += ["", *(f"{a:<{first}}  {b:>{second}}  {c}" for a, b, c in table)]
        return "\n".join([*lines, "", textwrap.fill(NOTATION, _TEXT_WIDTH)])

    def to_dict(self) -> dict[str, Any]:
        def plain(axis: Axis) -> dict[str, Any]:
            families = self._families.on(axis)
            return {
                "source": families.source,
                "regular": families.telling,
                "names": list(families.names),
                "sizes": families.sizes.tolist(),
                "inferred": list(families.inferred),
                "descriptions": families.descriptions,
                "in_network": self._makeup.inside(axis).tolist(),
                "labels": families.labels.tolist(),
            }

        table = self._block_table()
        return {
            "schema": 1,
            "name": self.model.name,
            "rows": plain("row"),
            "columns": plain("column"),
            "blocks": [dict(zip(table, b, strict=True)) for b in zip(*table.values(), strict=True)],
            "overview": Overview.of(self.model).to_dict(),
        }

    def __repr__(self) -> str:
        counts = f"{len(self.rows):,} of rows, {len(self.columns):,} of columns"
        return f"<Families of {self.model.name!r}: {counts}>"

    def _repr_html_(self) -> str:
        from gnviz.figures.block_picture.printed import printed_blocks
        from gnviz.figures.raster import png_uri

        image = png_uri(printed_blocks(self._makeup, "png", dpi=110))
        return (
            f'<img src="{image}" alt="The block picture"><pre>{html.escape(self.summary())}</pre>'
        )

    @cached_property
    def _network(self) -> Findings:
        return self._analysis or analyze(self.model)

    @cached_property
    def _makeup(self) -> Makeup:
        found = self._network
        rows = found.trajectory.rows_at(0)
        return Makeup.of(self._families, rows, found.components, found.weightless)

    def _block_table(self) -> dict[str, list[Any]]:
        blocks = self._families.meetings
        return {
            "row_family": [self.rows.names[k] for k in blocks.row],
            "column_family": [self.columns.names[k] for k in blocks.column],
            "nonzeros": blocks.nonzeros.tolist(),
            "positive": blocks.entries[:, 0].tolist(),
            "negative": blocks.entries[:, 1].tolist(),
            "smallest": blocks.smallest.tolist(),
            "largest": blocks.largest.tolist(),
        }
