"""The block picture as boxes and words at pixel positions, for Plotly and Matplotlib to draw."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from gnviz.families import Axis
from gnviz.families.blocks import Blocks
from gnviz.families.describing import brief, size_range
from gnviz.families.makeup import Makeup
from gnviz.figures import colours
from gnviz.insight.selection import Selection
from gnviz.families import ModelFamilies
from gnviz.support.wording import counted, percent, printable, short_names

INK = "#14181f"  # on the boxes, which are light in both themes
_LETTER = 0.58  # of the font's size, on average
_NAME_LETTERS = 44
_MARGIN, _PAD = 118, 6
_LEGEND = 24
_NARROWEST, _ROOMY, _WIDEST = 13, 34, 130
_FORMULA = 400
_TINY, _HUGE = 1e-5, 1e6  # sizes that deserve a look
_TRACK = 0.28
_SIGNS = {"+": colours.NETWORK, "−": colours.MAXIMUM, "±": colours.MARK}
_KINDS = {"binary": "bin", "integer": "int", "mixed": "mix", "continuous": ""}


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    colour: str
    outline: str = ""


class Words(NamedTuple):
    """Centred on `y`, or on `x` if upright. Without a colour, they have that of the page's text."""

    x: float
    y: float
    text: str
    size: float
    anchor: Literal["left", "center", "right"] = "center"
    colour: str = ""
    upright: bool = False


class Target(NamedTuple):
    """`pick` is a row family, a column family or both, with -1 for neither."""

    box: Box
    pick: tuple[int, int]
    tip: list[str]


@dataclass
class Layout:
    width: float = 0
    height: float = 0
    boxes: list[Box] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)


def makeup_of(families: ModelFamilies, selection: Selection) -> Makeup:
    return Makeup(families, selection.rows, selection.components.of_column >= 0)


def layout(makeup: Makeup, width: float) -> Layout:
    """At most `width` wide, unless the families would then be too narrow to read."""
    return _Builder(makeup.folded, width).built


def tint(colour: str, strength: float) -> str:
    parts = (round(255 - (255 - part) * strength) for part in colours.rgb(colour))
    return f"#{bytes(parts).hex()}"


def _length(text: str, size: float) -> float:
    return len(text) * size * _LETTER


def _compact(count: int) -> str:
    if count < 1000:
        return str(count)
    value, unit = (count / 1e6, "M") if count >= 999_500 else (count / 1e3, "k")
    return f"{value:.{int(value < 9.95)}f}".removesuffix(".0") + unit


class _Builder:
    def __init__(self, makeup: Makeup, width: float) -> None:
        self.makeup, self.built = makeup, Layout()
        rows, columns = makeup.families.rows, makeup.families.columns
        self.font = font = 13 if max(len(rows), len(columns)) <= 16 else 11.5 if len(rows) <= 50 else 10
        letters = min(_NAME_LETTERS, int(width / 30))
        row_names, column_names = (short_names(on.names, letters) for on in (rows, columns))
        self.left = max(_length(name, font) for name in ["", *row_names]) + 2 * _PAD + _MARGIN
        room, count = width - self.left, max(len(columns), 1)
        formulas = [printable(text.partition(": ")[2] or "no entry") for text in rows.descriptions]
        wanted = min(max(_length(text, font) for text in ["", *formulas]) + 2 * _PAD, _FORMULA)
        # Inferred names mean nothing without their formulas; real ones give way to the cells.
        least = _NARROWEST * 2 if any(rows.inferred) else _ROOMY * 2
        beside = wanted if rows.telling and room - wanted >= least * count else 0
        self.across = float(np.clip((room - beside) / count, _NARROWEST, _WIDEST))
        self.down = 14 if self.across < 2 * _NARROWEST else 40 if len(rows) <= 8 else 27
        self.right = self.left + self.across * len(columns)
        beside = beside and width - self.right

        self._column_heads(column_names)
        self.bottom = self.top + self.down * len(rows)
        self._row_heads(row_names, formulas, beside)
        stray = self._cells(makeup.families.meetings)
        longest = max(_length(text, font) for text in ["", *formulas]) + 2 * _PAD
        self.built.width = max(self.right + min(beside, longest), self._legend(stray))
        self.built.height = self.bottom + 2

    def _column_heads(self, names: list[str]) -> None:
        font, across, words = self.font, self.across, self.built.words
        font = min(font, across - 3)
        longest = max(_length(name, font) for name in ["", *names])
        upright, narrow = longest > across - 2, across < 2 * _NARROWEST
        start = _LEGEND + (longest if upright else font) + 2 * _PAD
        depth = 62 if narrow else 40
        self.top = start + depth + 3
        families, inside = self.makeup.families.columns, self.makeup.inside("column")
        for k, (name, kind) in enumerate(zip(names, self.makeup.kinds("column"), strict=True)):
            x, size = self.left + k * across, int(families.sizes[k])
            filled, middle = depth * inside[k] / size, x + across / 2
            self.built.boxes += [
                Box(x + 0.5, start, across - 1, depth, tint(colours.SIDE_ROW, _TRACK)),
                Box(x + 0.5, start + depth - filled, across - 1, filled, tint(colours.NETWORK, 0.5)),
            ]
            if upright:
                words.append(Words(middle, start - _PAD, name, font, "left", upright=True))
            else:
                words.append(Words(middle, start - _PAD - font / 2, name, font))
            roomy = across >= 66
            facts = [f"{size:,}" if roomy else _compact(size), kind if roomy else _KINDS[kind]]
            if narrow:
                text = " ".join(facts)
                words.append(Words(middle, start + depth - 3, text, 9.5, "left", INK, True))
            else:
                for line, text in enumerate([*facts, percent(inside[k], size)]):
                    words.append(Words(middle, start + 8 + 12 * line, text, 10, colour=INK))
            area = Box(x, _LEGEND, across, start + depth - _LEGEND, "")
            self.built.targets.append(Target(area, (-1, k), self._tip("column", k, inside[k])))

    def _row_heads(self, names: list[str], formulas: list[str], beside: float) -> None:
        font, down, built = self.font, self.down, self.built
        families, inside = self.makeup.families.rows, self.makeup.inside("row")
        x, span, small = self.left - _MARGIN, _MARGIN - 3, min(font, 11)
        letters = int((beside - _PAD) / _length(" ", font))
        for k, (name, kind) in enumerate(zip(names, self.makeup.kinds("row"), strict=True)):
            y, size = self.top + k * down, int(families.sizes[k])
            middle, senses = y + down / 2, kind.replace("range", "≶").replace(" ", "")
            built.boxes += [
                Box(x, y + 0.5, span, down - 1, tint(colours.SIDE_ROW, _TRACK)),
                Box(x, y + 0.5, span * inside[k] / size, down - 1, tint(colours.NETWORK, 0.5)),
            ]
            built.words += [
                Words(x - _PAD, middle, name, font, "right"),
                Words(x + 50, middle, f"{size:,}" if size < 1e6 else _compact(size), small, "right", INK),
                Words(x + 65, middle, senses if len(senses) <= 4 else "mix", small, "center", INK),
                Words(x + span - 3, middle, percent(inside[k], size), small, "right", INK),
            ]
            if beside:
                text = formulas[k] if len(formulas[k]) <= letters else f"{formulas[k][: letters - 1]}…"
                built.words.append(Words(self.right + _PAD, middle, text, font, "left"))
            area = Box(0, y, self.left - 3, down, "")
            built.targets.append(Target(area, (k, -1), self._tip("row", k, inside[k])))
        for line, text in enumerate(["count, kind and", "share in the network"]):
            built.words.append(Words(x + span, self.top - 23 + 13 * line, text, 10, "right"))

    def _tip(self, axis: Axis, family: int, inside: int) -> list[str]:
        families = self.makeup.families.on(axis)
        return [
            printable(families.names[family]) + " (inferred)" * families.inferred[family],
            printable(families.descriptions[family]),
            f"{inside:,} in the network ({percent(inside, families.sizes[family])})",
        ]

    def _cells(self, blocks: Blocks) -> bool:
        """Returns whether any has a stray size."""
        built, families = self.built, self.makeup.families
        faint, width = f"{colours.SIDE_ROW}16", self.right - self.left
        for k in range(0, len(families.rows), 2):
            built.boxes.append(Box(self.left, self.top + k * self.down, width, self.down, faint))
        for k in range(0, len(families.columns), 2):
            x = self.left + k * self.across
            built.boxes.append(Box(x, self.top, self.across, self.bottom - self.top, faint))
        weights = np.log1p(blocks.nonzeros) / np.log1p(blocks.nonzeros.max(initial=1))
        stray = (blocks.smallest < _TINY) | (blocks.largest >= _HUGE)
        for k, (row, column) in enumerate(zip(blocks.row.tolist(), blocks.column.tolist(), strict=True)):
            positive, negative = blocks.entries[k].tolist()
            sign = "±" if positive and negative else "+" if positive else "−"
            x, y = self.left + column * self.across, self.top + row * self.down
            fill, outline = tint(_SIGNS[sign], 0.2 + 0.4 * weights[k] ** 2), colours.SIDE_COLUMN * int(stray[k])
            box = Box(x + 0.5, y + 0.5, self.across - 1, self.down - 1, fill, outline)
            built.boxes.append(box)
            sizes = size_range(blocks.smallest[k], blocks.largest[k])
            self._write_in(box, positive + negative, sign, blocks.smallest[k], blocks.largest[k])
            tip = [
                printable(f"{families.rows.names[row]} × {families.columns.names[column]}"),
                f"{counted(positive + negative, 'nonzero')}: {positive:,} positive, {negative:,} negative",
                f"Size {sizes}",
            ]
            built.targets.append(Target(box, (row, column), tip))
        return bool(stray.any())

    def _write_in(self, box: Box, count: int, sign: str, smallest: float, largest: float) -> None:
        """As much as fits, down to the sign alone."""
        x, y, words = box.x + box.width / 2, box.y + box.height / 2, self.built.words
        if self.down < 20:
            words.append(Words(x, y, sign, 11, colour=INK))
            return
        font = 12 if self.down > 30 and self.across > 80 else 10 if self.across > 44 else 9
        low, high = brief(smallest), brief(largest)
        rough = dict.fromkeys(brief(float(f"{end:.1g}")).removeprefix("0") for end in (smallest, largest))
        sizes = [sign + low] if low == high else [f"{sign}{low} to {high}"]
        sizes += [f"{sign}{'~' * (len(rough) == 1)}{'…'.join(rough)}", f"{sign}a"]
        for shift, texts in ((-0.58, [f"{count:,}", _compact(count)]), (0.58, sizes)):
            text = next((t for t in texts if _length(t, font) <= box.width), texts[-1])
            words.append(Words(x, y + shift * font, text, font, colour=INK))

    def _legend(self, stray: bool) -> float:
        """Returns its width."""
        lead = "A cell: nonzeros, then signs and sizes." if self.down > 20 else "Darker cells hold more nonzeros."
        entries = [
            (text, tint(_SIGNS[sign], 0.5), "")
            for sign, text in zip(_SIGNS, ("+ positive", "− negative", "± both"), strict=True)
        ]
        odd = f"a size below {brief(_TINY)} or from {brief(_HUGE)}"
        entries += [(odd, "#ffffff", colours.SIDE_COLUMN)] * stray
        self.built.words.append(Words(0, 9, lead, 11, "left"))
        x = _length(lead, 11) + _PAD
        for text, colour, outline in entries:
            self.built.boxes.append(Box(x, 3, 12, 12, colour, outline))
            self.built.words.append(Words(x + 16, 9, text, 11, "left"))
            x += _length(text, 11) + 26
        return x
