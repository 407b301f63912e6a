"""Ways to colour the nonzeros. Where several share a pixel, the earliest key of the legend wins."""

from typing import Any, NamedTuple

import numpy as np

from gnviz.families import Families
from gnviz.families.describing import brief
from gnviz.figures import colours
from gnviz.insight.selection import Selection
from gnviz.support.arrays import Bools, Bytes, Floats, Ints, ints
from gnviz.support.wording import counted, short_names

_NO_ENTRIES = np.zeros(0, dtype=np.uint8)
_FAMILY_LENGTH = 22


class Key(NamedTuple):
    """A key with no label is left out of the legend, and one with a lower `place` comes first."""

    label: str
    colour: str
    place: int = 0


class Colouring(NamedTuple):
    """A nonzero takes its row's key from `plain`, or from `marked` if it is in a marked column.

    With `of_entry`, each nonzero has a key of its own instead. Components are `tinted` only where
    that cannot be mistaken for the legend's colours.
    """

    legend: list[Key]
    plain: Ints
    marked: Ints
    marked_columns: Bools
    of_entry: Bytes = _NO_ENTRIES
    tinted: bool = True
    of_family: Ints | None = None  # the key of each family of rows, when colouring by them

    @property
    def listed(self) -> list[Key]:
        return sorted((key for key in self.legend if key.label), key=lambda key: key.place)


def _by_row(legend: list[Key], keys: Any, columns: int) -> Colouring:
    return Colouring(legend, ints(keys), ints(keys), np.zeros(columns, np.bool_), tinted=False)


def _by_entry(legend: list[Key], keys: Any, selection: Selection) -> Colouring:
    rows = _by_row(legend, np.zeros(selection.pattern.m), selection.pattern.n)
    return rows._replace(of_entry=np.ascontiguousarray(keys, dtype=np.uint8))


def _counted(label: str, mask: Bools, colour: str) -> Key:
    count = np.count_nonzero(mask)
    return Key(f"{label} ({count:,})" if count else "", colour)


def by_region(selection: Selection, first: Bools | None = None) -> Colouring:
    """`first` is the GN_R set that the selection grew from, if it did."""
    rows, side_columns, aside = selection.rows, ~selection.columns, selection.aside
    gained = np.zeros_like(rows) if first is None else rows & ~first
    network = _counted("Network rows", rows, colours.NETWORK)
    more = Key("", colours.GAINED)
    if extra := np.count_nonzero(gained):
        start = selection.row_count - extra
        network = network._replace(label=f"{network.label}: {start:,} with all columns")
        more = more._replace(label=f"and {extra:,} gained")
    legend = [
        network,
        more,
        _counted("Side columns", side_columns, colours.SIDE_COLUMN),
        _counted("Side rows", ~rows & ~aside, colours.SIDE_ROW),
        _counted("Rows set aside", aside, colours.SET_ASIDE),
    ]
    outside = 3 + aside
    plain, marked = np.where(rows, gained, outside), np.where(rows, 2, outside)
    return Colouring(legend, ints(plain), ints(marked), side_columns)


def by_component(selection: Selection) -> Colouring:
    parts, cycle = selection.components, len(colours.SERIES)

    def label(k: int) -> str:
        numbers = f"{k + 1}" + f", {k + 1 + cycle}…" * (k + cycle < parts.count)
        return "" if k >= parts.count else numbers if k else f"Component {numbers}"

    legend = [Key(label(k), colour) for k, colour in enumerate(colours.SERIES)]
    legend.append(Key("Outside the network", colours.SIDE_ROW))
    plain = np.where(selection.rows, parts.of_row % cycle, cycle)
    return Colouring(legend, ints(plain), ints(np.full_like(plain, cycle)), ~selection.columns)


def by_sign(selection: Selection) -> Colouring:
    positive = selection.model.matrix.data > 0
    legend = [
        _counted("Negative", ~positive, colours.MAXIMUM),
        _counted("Positive", positive, colours.NETWORK),
    ]
    return _by_entry(legend, positive, selection)


def by_magnitude(selection: Selection) -> Colouring:
    """Up to five ranges of powers of ten. The rarest wins a pixel, so that a stray size shows."""
    sizes = np.abs(selection.model.matrix.data)
    edges = _decade_edges(sizes)
    band = np.searchsorted(edges[1:-1], sizes, side="right")
    counts = np.bincount(band, minlength=len(edges) - 1)
    ramp = colours.SMALL_TO_LARGE
    shades = np.linspace(0, len(ramp) - 1, len(counts)).round().astype(int)
    by_rarity = np.argsort(counts, kind="stable")
    legend = []
    for k in by_rarity.tolist():
        inside = sizes[band == k]
        ends = dict.fromkeys(brief(end(inside)) for end in (np.min, np.max) if len(inside))
        label = f"{' to '.join(ends)} ({len(inside):,})" if ends else ""
        legend.append(Key(f"Size {label}" if k == 0 and label else label, ramp[shades[k]], k))
    return _by_entry(legend, np.argsort(by_rarity)[band], selection)


def _decade_edges(sizes: Floats) -> Floats:
    """Each decade that occurs has its own range if there is room; otherwise they are even."""
    if len(sizes) == 0:
        return np.array([1.0, 10.0])
    decades = np.floor(np.log10(sizes)).astype(np.int16)
    lowest, most = int(decades.min()), len(colours.SMALL_TO_LARGE)
    starts = np.flatnonzero(np.bincount(decades - lowest))
    if len(starts) > most:
        starts = np.unique(np.linspace(0, starts[-1] + 1, most + 1)[:-1].astype(int))
    return np.array([*(float(f"1e{lowest + start}") for start in starts), np.inf])


def family_keys(families: Families) -> Ints:
    """The place in `colours.SERIES` of each family.

    The largest have a colour each. The rest share those, unlike their neighbours in the file.
    """
    cycle = len(colours.SERIES)
    keys = np.full(len(families) + 1, -1, dtype=np.int32)  # the last stands beyond either end
    for rank, family in enumerate(np.argsort(-families.sizes, kind="stable").tolist()):
        turn = [(rank + shift) % cycle for shift in range(3)]
        keys[family] = next(k for k in turn if k not in (keys[family - 1], keys[family + 1]))
    return keys[:-1]


def by_family(families: Families, columns: int) -> Colouring:
    """Each key names the largest family of its colour; the strip beside the rows names the rest."""
    keys, by_size = family_keys(families), np.argsort(-families.sizes, kind="stable")
    largest = by_size[: len(colours.SERIES)].tolist()
    names = short_names([families.names[family] for family in largest], _FAMILY_LENGTH)
    legend = []
    for family, name, colour in zip(largest, names, colours.SERIES, strict=False):
        others = int(np.count_nonzero(keys == keys[family])) - 1
        more = f" + {counted(others, 'other')}" if others else ""
        legend.append(Key(f"{name} ({families.sizes[family]:,}){more}", colour))
    return _by_row(legend, keys[families.labels], columns)._replace(of_family=keys)


def by_comparison(first: Bools, second: Bools, names: tuple[str, str], columns: int) -> Colouring:
    masks = [first & ~second, second & ~first, first & second, ~first & ~second]
    labels = [f"Only {names[0]}", f"Only {names[1]}", "In both", "In neither"]
    palette = [colours.MAXIMUM, colours.SIDE_COLUMN, colours.NETWORK, colours.SIDE_ROW]
    legend = list(map(_counted, labels, masks, palette))
    return _by_row(legend, np.select(masks, range(4)), columns)
