"""The Analysis: findings that can draw themselves and list their roles."""

import html
from dataclasses import fields
from typing import TYPE_CHECKING

from gnviz.analysis import Findings

if TYPE_CHECKING:
    from pandas import DataFrame
    from plotly.graph_objects import Figure

    from gnviz.views.view import Span, Step


class Analysis(Findings):
    """Drawing and table libraries are imported only when they are asked for."""

    @classmethod
    def of(cls, findings: Findings) -> "Analysis":
        return cls(**{part.name: getattr(findings, part.name) for part in fields(findings)})

    def figure(
        self,
        *,
        order: str = "trajectory",
        colour: str = "region",
        step: "Step" = 0,
        window: "Span | None" = None,
        picture: str = "matrix",
    ) -> "Figure":
        """The permuted matrix, or the largest component's graph, as a Plotly figure.

        `step` is a point of the trajectory, or "best". `window` is the first row, the row after
        the last, and the same for columns, as positions in the picture.
        """
        from gnviz.exports.report import scene_figure
        from gnviz.views.workspace import still_of

        return scene_figure(
            still_of(self, order=order, colour=colour, step=step, window=window, picture=picture)
        )

    def rows_table(self, *, step: "Step" = 0) -> "DataFrame":
        """The name, family, role and component of each row. Components count from 1."""
        return self._table("row", step)

    def columns_table(self, *, step: "Step" = 0) -> "DataFrame":
        """The name, family, role and component of each column. Components count from 1."""
        return self._table("column", step)

    def _table(self, axis: str, step: "Step") -> "DataFrame":
        from gnviz.insight.tables import roles_table
        from gnviz.views.workspace import still_of

        scene = still_of(self, order="original", step=step)
        assert scene.families is not None
        return roles_table(scene.selection, scene.families, "row" if axis == "row" else "column")

    def _repr_html_(self) -> str:
        """A still picture, which shows in any notebook and in a saved one, and the facts."""
        from gnviz.figures.printed import printed
        from gnviz.figures.raster import png_uri
        from gnviz.views.workspace import still_of

        image, facts = png_uri(printed(still_of(self), "png", dpi=110)), html.escape(self.summary())
        return f'<img src="{image}" alt="The permuted matrix"><pre>{facts}</pre>'
