"""Room for labels on a drawing. A label never covers another, nor a node, nor the edge."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from gnviz.figures.graph.marks import Points
from gnviz.figures.names import text_width

_CELL = 2  # pixels
_LINE_HEIGHT = 1.25
_SIDES = (1j, -1j, 1, -1, 1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j)


class Label(NamedTuple):
    centre: complex
    text: str
    size: float
    kind: str
    align: Literal["left", "center", "right"] = "center"

    @property
    def anchor(self) -> complex:
        """Text is narrower than its room, so it is set against the side where its node is."""
        return self.centre + {"left": -1, "center": 0, "right": 1}[self.align] * self.half.real

    @property
    def half(self) -> complex:
        return half_extent(self.text, self.size)


def half_extent(text: str, size: float) -> complex:
    return complex(text_width(text) * size + 2, _LINE_HEIGHT * size) / 2


def beside(point: complex, gap: float, half: complex, towards: complex = 1j) -> list[complex]:
    """Centres for a label next to a point, those in the given direction first."""
    sides = sorted(_SIDES, key=lambda side: abs(side / abs(side) - towards) + 0.5 * abs(side))
    return [
        point + gap * side / abs(side) + complex(side.real * half.real, side.imag * half.imag)
        for side in sides
    ]


class Sheet:
    def __init__(self, size: complex) -> None:
        shape = int(size.imag // _CELL), int(size.real // _CELL)
        self.size = size
        self.taken = np.zeros(shape, dtype=np.bool_)
        self.ink = np.zeros(shape, dtype=np.bool_)
        self.labels: list[Label] = []

    def _cells(self, centre: complex, half: complex) -> tuple[slice, slice]:
        low, high = (centre - half) / _CELL, (centre + half) / _CELL
        return (
            slice(max(int(low.imag), 0), max(int(high.imag) + 1, 0)),
            slice(max(int(low.real), 0), max(int(high.real) + 1, 0)),
        )

    def reserve(self, centre: complex, half: complex) -> None:
        self.taken[self._cells(centre, half)] = True

    def draw(self, points: Points) -> None:
        """Lines, which a label avoids if it can."""
        height, width = self.ink.shape
        y, x = (points.imag // _CELL).astype(np.intp), (points.real // _CELL).astype(np.intp)
        self.ink[y.clip(0, height - 1), x.clip(0, width - 1)] = True

    def write(
        self, text: str, size: float, kind: str, centres: Sequence[complex], room: float = 0
    ) -> bool:
        """Put a label at the clearest of the centres, the earlier the better, if any is free.

        It keeps `room` pixels clear on every side.
        """
        half, choices = half_extent(text, size), []
        for rank, centre in enumerate(centres):
            x = min(max(centre.real, half.real), self.size.real - half.real)
            fits = half.imag <= centre.imag <= self.size.imag - half.imag and x >= half.real
            cells = self._cells(complex(x, centre.imag), half)
            if fits and not self.taken[cells].any():
                crossed = np.count_nonzero(self.ink[cells]) * _CELL
                cost = crossed + abs(x - centre.real) + rank * size / 5
                choices.append((cost, rank, complex(x, centre.imag)))
        if choices:
            centre = min(choices)[2]
            self.reserve(centre, half + room * (1 + 1j))
            self.labels.append(Label(centre, text, size, kind))
        return bool(choices)

    def lean_on(self, point: complex) -> None:
        """Align the last label towards a point beside it."""
        label = self.labels[-1]
        if abs(away := (label.centre - point).real) > label.half.real:
            self.labels[-1] = label._replace(align="left" if away > 0 else "right")
