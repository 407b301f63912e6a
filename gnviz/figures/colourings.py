"""Ways to colour the nonzeros. Where several share a pixel, the earliest key of the legend wins."""

from typing import Any, NamedTuple

import numpy as np

from gnviz.figures import colours
from gnviz.insight.families import Families
from gnviz.insight.selection import Selection
from gnviz.support.arrays import Bools, Ints, ints
from gnviz.support.wording import shorten


class Key(NamedTuple):
    label: str
    colour: str


class Colouring(NamedTuple):
    """A nonzero takes its row's key from `plain`, or from `marked` if it is in a marked column.

    With `by_sign`, the negative nonzeros are the marked ones instead. Components are `tinted`
    only where that cannot be mistaken for the legend's colours.
    """

    legend: list[Key]
    plain: Ints
    marked: Ints
    marked_columns: Bools
    by_sign: bool = False
    tinted: bool = True


def _by_row(legend: list[Key], keys: Any, columns: int) -> Colouring:
    return Colouring(legend, ints(keys), ints(keys), np.zeros(columns, np.bool_), tinted=False)


def _counted(label: str, mask: Bools, colour: str) -> Key:
    """A key with no members has no label, and is left out of the legend."""
    count = np.count_nonzero(mask)
    return Key(f"{label} ({count:,})" if count else "", colour)


def by_region(selection: Selection, first: Bools | None = None) -> Colouring:
    """`first` is the GN_R set that the selection grew from, if it did."""
    rows, side_columns = selection.rows, ~selection.columns
    gained = np.zeros_like(rows) if first is None else rows & ~first
    legend = [
        _counted(
            "Network rows" if first is None else "Network rows, GN_R",
            rows & ~gained,
            colours.NETWORK,
        ),
        _counted("Rows gained by dropping columns", gained, colours.GAINED),
        _counted("Side columns", side_columns, colours.SIDE_COLUMN),
        _counted("Side rows", ~rows, colours.SIDE_ROW),
    ]
    return Colouring(
        legend, ints(np.where(rows, gained, 3)), ints(np.where(rows, 2, 3)), side_columns
    )


def by_component(selection: Selection) -> Colouring:
    parts, cycle = selection.components, len(colours.SERIES)
    legend = [
        Key(
            f"Component {k + 1}" + ", …" * (k + cycle < parts.count) if k < parts.count else "",
            colour,
        )
        for k, colour in enumerate(colours.SERIES)
    ]
    legend.append(Key("Outside the network", colours.SIDE_ROW))
    plain = np.where(selection.rows, parts.of_row % cycle, cycle)
    return Colouring(legend, ints(plain), ints(np.full_like(plain, cycle)), ~selection.columns)


def by_sign(selection: Selection) -> Colouring:
    legend = [Key("Negative", colours.MAXIMUM), Key("Positive", colours.NETWORK)]
    ones = np.ones(selection.pattern.m, dtype=np.int32)
    return Colouring(
        legend, ones, ones - 1, np.zeros_like(selection.columns), by_sign=True, tinted=False
    )


def by_family(families: Families, columns: int) -> Colouring:
    named = zip(families.stems, colours.SERIES, families.sizes, strict=False)
    legend = [Key(f"{shorten(stem, 24)} ({size:,})", colour) for stem, colour, size in named]
    keys = np.minimum(families.of_item, len(legend))
    legend.append(_counted("Rows of other families", keys == len(legend), colours.SIDE_ROW))
    return _by_row(legend, keys, columns)


def by_comparison(first: Bools, second: Bools, names: tuple[str, str], columns: int) -> Colouring:
    masks = [first & ~second, second & ~first, first & second, ~first & ~second]
    labels = [f"Only {names[0]}", f"Only {names[1]}", "In both", "In neither"]
    palette = [colours.MARK, colours.SIDE_COLUMN, colours.NETWORK, colours.SIDE_ROW]
    legend = list(map(_counted, labels, masks, palette))
    return _by_row(legend, np.select(masks, range(4)), columns)


def by_kernel(part: Selection) -> Colouring:
    """For a basis, whose network part is the selection."""
    legend = [
        _counted("Explicit kernel", ~part.rows, colours.MAXIMUM),
        _counted("Network part", part.rows, colours.NETWORK),
        Key("Borders between them", colours.SIDE_ROW),
    ]
    plain, marked = np.where(part.rows, 1, 2), np.where(part.rows, 2, 0)
    return Colouring(legend, ints(plain), ints(marked), ~part.columns)
