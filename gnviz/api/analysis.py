"""The Analysis: findings that can draw themselves."""

from dataclasses import fields
from typing import TYPE_CHECKING

from gnviz.analysis import Findings

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


class Analysis(Findings):
    """Drawing libraries are imported only when a picture is asked for."""

    @classmethod
    def of(cls, findings: Findings) -> "Analysis":
        return cls(**{part.name: getattr(findings, part.name) for part in fields(findings)})

    def figure(self) -> "Figure":
        """The permuted matrix as a Plotly figure."""
        from gnviz.figures.matrix import matrix_figure

        return matrix_figure(self)

    def _repr_html_(self) -> str:
        from gnviz.figures.matrix import notebook_html

        return notebook_html(self)
