"""What a map is looking at. It outlives the map's component, so the view survives a redraw."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import count

from gnviz.views.view import Span

_FIRST_SIZE = (760.0, 420.0, 1.0)  # until the browser has told its own
_epochs = count(1)


@dataclass
class Camera:
    """Each move made from Python begins an epoch, which the browser joins.

    `edges` need not be whole; `window` is the same to the nearest cell. None is the whole matrix.
    """

    layout: Hashable = None
    epoch: int = 0
    edges: tuple[float, ...] | None = None  # left, right, top, bottom
    window: Span | None = None
    size: tuple[float, ...] = _FIRST_SIZE

    def jump(self, window: Span | None) -> None:
        self.window, self.epoch = window, next(_epochs)
        self.edges = window and (*window[2:], *window[:2])

    def follow(self, edges: tuple[float, ...], rows: int, columns: int) -> None:
        left, right, top, bottom = map(round, edges)
        window = top, max(bottom, top + 1), left, max(right, left + 1)
        whole = window == (0, max(rows, 1), 0, max(columns, 1))
        self.edges, self.window = edges, None if whole else window
