"""gnviz.decompose and gnviz.read_dec"""

import html
from collections.abc import Iterable
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np

from gnviz.analysis.methods import check_time_limit
from gnviz.decomposition.choice import verdict_on
from gnviz.decomposition.describing import evidence
from gnviz.decomposition.finding import Borders, check_linking
from gnviz.decomposition.results import BlockForm
from gnviz.exports import bordered
from gnviz.formats import Limits
from gnviz.formats.reader import Source, label_of, load
from gnviz.inputs import as_model
from gnviz.optimize.control import Control
from gnviz.support.errors import ReadError
from gnviz.support.wording import printable

if TYPE_CHECKING:
    from pandas import DataFrame
    from plotly.graph_objects import Figure


class Decomposition(BlockForm):
    """A bordered block form that can describe and draw itself. `gnviz.export` writes it."""

    @classmethod
    def showing(cls, form: BlockForm) -> "Decomposition":
        return cls(**{part.name: getattr(form, part.name) for part in fields(form)})

    def summary(self) -> str:
        """What links, how even the blocks are, and which are networks."""
        return "\n".join([self.in_words(), *evidence(self)])

    def blocks_table(self) -> "DataFrame":
        """The rows, columns and nonzeros of each block, and whether it is a network.

        Blocks count from 1 here, as in the picture and the .dec file.
        """
        import pandas as pd

        sizes = {"rows": self.sizes[:, 0], "columns": self.sizes[:, 1], "nonzeros": self.nonzeros}
        numbers = np.arange(1, self.blocks + 1)
        return pd.DataFrame({"block": numbers, **sizes, "network": self.networks})

    def figure(self) -> "Figure":
        from gnviz.figures.matrix import matrix_figure

        return matrix_figure(bordered.scene_of(self))

    def _repr_html_(self) -> str:
        from gnviz.figures.printed import printed
        from gnviz.figures.raster import png_uri

        image = png_uri(printed(bordered.scene_of(self), "png", dpi=110))
        return f'<img src="{image}" alt="The block form"><pre>{html.escape(self.summary())}</pre>'


class Decompositions(list[Decomposition]):
    """The whitest first, and each with a narrower border than the one before.

    `verdict` is on all of them. `caveat` is empty unless the search was cut short.
    """

    def __init__(self, forms: Iterable[BlockForm], caveat: str = "") -> None:
        super().__init__(map(Decomposition.showing, forms))
        self.verdict, self.caveat = verdict_on(self), caveat

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": 1,
            "verdict": self.verdict._asdict(),
            "caveat": self.caveat or None,
            "candidates": [candidate.to_dict() for candidate in self],
        }


def decompose(model: object, time_limit: float = 5.0, *, linking: str = "any") -> Decompositions:
    """The few bordered block forms that are best for the size of their border; at least one.

    `linking` is "any", "rows" (Dantzig-Wolfe) or "columns" (Benders). `time_limit` caps the
    search, in seconds; reading and compiling do not count.
    """
    check_time_limit(time_limit)
    check_linking(linking)
    borders = Borders(as_model(model), Control.lasting(time_limit))
    return Decompositions(borders.candidates(linking), borders.caveat)


def read_dec(model: object, source: Source) -> Decomposition:
    """The decomposition of `model` in a .dec file, given as a path or a binary file object."""
    subject, label = as_model(model), label_of(source)
    try:
        data = load(source, Limits.from_environment())
    except ReadError as error:
        error.file = printable(label)
        raise
    return Decomposition.showing(bordered.form_in(data, label, subject))
