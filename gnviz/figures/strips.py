"""The strips along the axes of a map, which name the families where they run."""

from typing import NamedTuple

import numpy as np

from gnviz.families import Families
from gnviz.figures import colours
from gnviz.figures.scene import Scene, Window
from gnviz.support.arrays import Ints
from gnviz.support.wording import short_names

_BIN = 4  # pixels over which one family must prevail
_SAMPLES = 15  # of each bin
_PREVAILING = 0.6
_LETTER = 6.2  # pixels
_FEW = 40
_FEWEST_LETTERS = 6  # of a name that has to be shortened


class Strip(NamedTuple):
    """A run of positions. Its label is empty where no name fits, and its colour None for plain."""

    first: int
    end: int
    label: str
    colour: str | None


def strips(scene: Scene, window: Window, width: int, height: int) -> list[list[Strip] | None]:
    """For the columns and then the rows; None for an axis with no families to tell."""
    if scene.families is None:
        return [None, None]
    order, families = scene.order, scene.families
    return [
        _along(families.columns, order.columns, *window[:2], width, None),
        _along(families.rows, order.rows, *window[2:], height, scene.colouring.of_family),
    ]


def _along(
    families: Families, order: Ints, first: int, end: int, pixels: int, keys: Ints | None
) -> list[Strip] | None:
    # A few rows go by their own names, and an inferred family would only stand in their way.
    if not families.telling or (families.source != "names" and len(order) <= _FEW):
        return None
    span = end - first
    if span == 0:
        return []
    bins = min(span, max(pixels // _BIN, 1))
    edges = first + np.arange(bins + 1, dtype=np.int64) * span // bins
    places = edges[:-1, None] + np.diff(edges)[:, None] * np.arange(_SAMPLES) // _SAMPLES
    seen = families.labels[order[places]]
    # A family that holds over half of a bin is its median.
    usual = np.sort(seen, axis=1)[:, _SAMPLES // 2]
    usual = np.where((seen == usual[:, None]).mean(axis=1) >= _PREVAILING, usual, -1)
    starts = np.flatnonzero(np.diff(usual, prepend=-2))
    runs = [
        (int(edges[start]), int(edges[stop]), int(usual[start]))
        for start, stop in zip(starts, [*starts[1:], bins], strict=True)
        if usual[start] >= 0
    ]
    present = sorted({family for _, _, family in runs})
    names = [families.names[family] for family in present]

    def label(family: int, positions: int) -> str:
        letters, name = int(positions * pixels / span / _LETTER) - 1, families.names[family]
        fits = letters >= min(len(name), _FEWEST_LETTERS)
        text = short_names(names, letters)[present.index(family)] if fits else ""
        return text if len(text) <= letters else ""

    return [
        Strip(a, b, label(k, b - a), None if keys is None else colours.SERIES[keys[k]])
        for a, b, k in runs
    ]
