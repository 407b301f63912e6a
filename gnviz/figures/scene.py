"""Everything needed to draw any part of a matrix: what, in which order, in which colours."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gnviz.analysis import Findings
from gnviz.families import ModelFamilies
from gnviz.figures.colourings import Colouring, by_region
from gnviz.figures.orders import Order, trajectory_order
from gnviz.insight.explain import Item
from gnviz.insight.matches import Matches
from gnviz.insight.selection import Selection
from gnviz.support.arrays import Ints, ints


class Window(NamedTuple):
    """Positions `left` <= x < `right` and `top` <= y < `bottom`."""

    left: int
    right: int
    top: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top


class Region(NamedTuple):
    """A part of the picture that is outlined, and named under the pointer."""

    window: Window
    name: str


class Words(NamedTuple):
    """What the legend calls the selection's edge and tinted blocks, and the pointer its regions."""

    edge: str = "Edge of the network"
    parts: str = "Components"
    inside: str = "network"
    side_rows: str = "side rows"
    side_columns: str = "side columns"


@dataclass(frozen=True, eq=False)
class Scene:
    """The map moves over a scene by itself; the fields from `shown` on fix it for a still."""

    selection: Selection
    order: Order
    colouring: Colouring
    analysis: Findings | None = None  # whose trajectory is drawn, in that order
    families: ModelFamilies | None = None  # named along the axes
    words: Words = field(default_factory=Words)
    regions: tuple[Region, ...] = ()  # the whole, a part of it, and then any parts of that
    shown: Window | None = None
    picked: tuple[Item, ...] = ()
    matches: Matches | None = None
    as_graph: bool = False
    caption: str = ""

    @property
    def whole(self) -> Window:
        return Window(0, self.selection.pattern.n, 0, self.selection.pattern.m)

    @property
    def in_view(self) -> Window:
        return self.shown or self.whole

    def window(self, left: float, right: float, top: float, bottom: float) -> Window:
        """The whole cells of the matrix that this rectangle touches."""
        _, n, _, m = self.whole
        x, y = min(max(math.floor(left), 0), n), min(max(math.floor(top), 0), m)
        return Window(x, min(max(math.ceil(right), x), n), y, min(max(math.ceil(bottom), y), m))

    @cached_property
    def column_code(self) -> Ints:
        """Twice each column's position, plus its mark: one look-up for each nonzero drawn."""
        return ints(2 * self.order.column_position + self.colouring.marked_columns)

    def entries(self, window: Window) -> tuple[Ints, Ints, np.ndarray]:
        """The positions y and x, and the values, of the nonzeros in a window."""
        block = self.selection.model.matrix[self.order.rows[window.top : window.bottom]].tocoo()
        x = self.order.column_position[block.col]
        inside = (x >= window.left) & (x < window.right)
        return ints(block.row[inside] + window.top), x[inside], block.data[inside]

    def row_name(self, y: int) -> str:
        return self.selection.model.row_names[int(self.order.rows[y])]

    def column_name(self, x: int) -> str:
        return self.selection.model.column_names[int(self.order.columns[x])]


def main_scene(analysis: Findings) -> Scene:
    """The paper's Figure 1 over the real nonzeros, with no families named."""
    selection = Selection.at(analysis, 0)
    colouring = by_region(selection, selection.rows)
    return Scene(selection, trajectory_order(analysis), colouring, analysis)
