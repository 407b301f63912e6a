"""Where everything stands in the block picture, for Plotly and Matplotlib to draw alike."""

import re
import textwrap

import numpy as np

from gnviz.families import Axis, ModelFamilies
from gnviz.families.blocks import Blocks
from gnviz.families.describing import brief, size_range
from gnviz.families.makeup import Makeup
from gnviz.figures import colours
from gnviz.figures.block_picture.marks import INK, Box, Layout, Target, Words, compact, length, tint
from gnviz.insight.selection import Selection
from gnviz.support.wording import counted, percent, printable, short_names

_MARGIN, _BAR, _PAD, _LEGEND = 150, 38, 6, 24
_NARROWEST, _WRITTEN, _ROOMY, _WIDEST = 13, 26, 68, 150  # widths of a cell
_SOME_FORMULA, _LONGEST_FORMULA = 260, 420
_WORD_ENDS = re.compile(r"(?<=[_. ])|(?<=[a-z])(?=[A-Z])")
_BROKEN_FONT, _MOST_LINES = 12, 4  # of a column family's name that is too long for one line
_TINY, _HUGE = 1e-5, 1e6  # sizes that deserve a look
_TRACK, _STRIPE = f"{colours.SIDE_ROW}55", f"{colours.SIDE_ROW}14"
_SIGNS = {
    "+": ("positive", colours.NETWORK),
    "−": ("negative", colours.MAXIMUM),
    "±": ("both", colours.MARK),
}
_KINDS = {"binary": "bin", "integer": "int", "mixed": "mix", "continuous": ""}


def makeup_of(families: ModelFamilies, selection: Selection) -> Makeup:
    return Makeup.of(families, selection.rows, selection.components, selection.aside)


def layout(makeup: Makeup, width: float, hint: str = "") -> Layout:
    """At most `width` wide, unless the families would then be too narrow to read."""
    return _Builder(makeup.folded, width).build(hint)


class _Builder:
    def __init__(self, makeup: Makeup, width: float) -> None:
        self.makeup, self.drawn = makeup, Layout()
        rows, columns = makeup.families.rows, makeup.families.columns
        few = max(len(rows), len(columns)) <= 16
        self.font = font = 14 if few else 12 if len(rows) <= 50 else 11
        self.row_names = short_names(rows.names, int(width / 30))
        self.column_names = short_names(columns.names, 32)
        self.formulas = [
            printable(text.partition(": ")[2] or "no entry") for text in rows.descriptions
        ]
        self.left = length(self.row_names, font) + 2 * _PAD + _MARGIN
        room, count = width - self.left, max(len(columns), 1)

        whole = length(self.formulas, font) + 2 * _PAD
        wanted = min(whole, _LONGEST_FORMULA)
        # Inferred names mean nothing without their formulas; real ones give way to the cells.
        least = (_WRITTEN if count <= 26 else _NARROWEST) if any(rows.inferred) else _ROOMY
        reserved = wanted if room - wanted >= least * count else 0
        self.across = float(np.clip((room - reserved) / count, _NARROWEST, _WIDEST))
        words = [word for name in self.column_names for word in _WORD_ENDS.split(name)]
        level = length(words, _BROKEN_FONT) + 3  # at this width no name need stand upright
        if level <= min((room - _SOME_FORMULA) / count, _WIDEST):
            self.across = max(self.across, level)
        self.down = (
            15 if self.across < _WRITTEN else float(np.clip(230 / max(len(rows), 1), 28, 56))
        )
        self.right = self.left + self.across * len(columns)
        self.beside = reserved and min(whole, width - self.right)
        self._fit_column_names()
        self.top = self.heads + 56
        self.bottom = self.top + self.down * len(rows)

    def _fit_column_names(self) -> None:
        """On one line, or broken between words, or else upright."""
        self.column_font = min(self.font, self.across - 2)
        longest = length(self.column_names, self.column_font)
        self.column_lines = [[name] for name in self.column_names]
        self.upright = longest > self.across - 2
        if self.upright and self.across >= _ROOMY:
            broken = [_broken(name, self.across - 2) for name in self.column_names]
            if all(broken):
                self.column_lines, self.column_font, self.upright = broken, _BROKEN_FONT, False
        lines = max(map(len, self.column_lines), default=1)
        self.heads = _LEGEND + (longest if self.upright else lines * self.column_font) + _PAD

    def build(self, hint: str) -> Layout:
        blocks = self.makeup.families.meetings
        stray = (blocks.smallest < _TINY) | (blocks.largest >= _HUGE)
        self._stripes()
        self._column_heads()
        self._row_heads()
        for block in range(len(blocks)):
            self._cell(blocks, block, stray=bool(stray[block]))
        legend = self._legend(hint, stray=bool(stray.any()))
        self.drawn.width, self.drawn.height = max(self.right + self.beside, legend), self.bottom + 2
        return self.drawn

    def _stripes(self) -> None:
        families, boxes = self.makeup.families, self.drawn.boxes
        left, width = self.left - _MARGIN, self.right - self.left + _MARGIN
        for k in range(0, len(families.rows), 2):
            boxes.append(Box(left, self.top + k * self.down, width, self.down, _STRIPE))
        for k in range(0, len(families.columns), 2):
            x = self.left + k * self.across
            boxes.append(Box(x, self.heads, self.across, self.bottom - self.heads, _STRIPE))

    def _column_heads(self) -> None:
        across, font, drawn = self.across, self.column_font, self.drawn
        sizes, inside = self.makeup.families.columns.sizes, self.makeup.inside("column")
        for k, kind in enumerate(self.makeup.kinds("column")):
            x, size, name = self.left + k * across, int(sizes[k]), self.column_names[k]
            middle, span = x + across / 2, min(across - 3, 2 * _BAR)
            self._bar(Box(middle - span / 2, self.top - 10, span, 6), inside[k] / size)
            if self.upright:
                drawn.words.append(Words(middle, self.heads - 3, name, font, "left", upright=True))
            else:
                for up, text in enumerate(reversed(self.column_lines[k])):
                    drawn.words.append(
                        Words(middle, self.heads - 3 - font * (up + 0.5), text, font)
                    )
            facts = [f"{size:,}", kind] if across >= _ROOMY else [compact(size), _KINDS[kind]]
            if across < _WRITTEN:
                text = " ".join(facts)
                drawn.words.append(Words(middle, self.top - 13, text, 10, "left", upright=True))
            else:
                for line, text in enumerate([*facts, percent(inside[k], size)]):
                    y = self.heads + 10 + 13.5 * line
                    drawn.words.append(Words(middle, y, text, 12 if across >= _ROOMY else 10.5))
            area = Box(x, _LEGEND, across, self.top - _LEGEND)
            drawn.targets.append(Target(area, (-1, k), self._tip("column", k, inside[k])))

    def _row_heads(self) -> None:
        font, down, drawn = self.font, self.down, self.drawn
        sizes, inside = self.makeup.families.rows.sizes, self.makeup.inside("row")
        x, small = self.left - _MARGIN, min(font, 12)
        letters, most = int((self.beside - _PAD) / length([" "], font)), int(down / font / 1.15)
        for k, kind in enumerate(self.makeup.kinds("row")):
            size, y = int(sizes[k]), self.top + (k + 0.5) * down
            senses = "≤≤" if kind == "range" else kind.replace(" ", "")
            self._bar(Box(self.left - _BAR - 4, y - 4, _BAR, 8), inside[k] / size)
            drawn.words += [
                Words(x - _PAD, y, self.row_names[k], font, "right"),
                Words(x + 48, y, f"{size:,}" if size < 1e6 else compact(size), small, "right"),
                Words(x + 62, y, senses if len(senses) <= 4 else "mix", small),
                Words(self.left - _BAR - 7, y, percent(inside[k], size), small, "right"),
            ]
            if self.beside:
                lines = textwrap.wrap(self.formulas[k], letters, max_lines=most, placeholder=" …")
                for line, text in enumerate(lines):
                    level = y + (line - (len(lines) - 1) / 2) * font * 1.1
                    drawn.words.append(Words(self.right + _PAD, level, text, font, "left"))
            area = Box(0, y - down / 2, self.left, down)
            drawn.targets.append(Target(area, (k, -1), self._tip("row", k, inside[k])))
        for line, text in enumerate(["count, kind, and", "share in the network"]):
            drawn.words.append(Words(self.left - 4, self.top - 23 + 13 * line, text, 11, "right"))

    def _bar(self, track: Box, share: float) -> None:
        filled = track._replace(width=track.width * share, colour=colours.NETWORK)
        self.drawn.boxes += [track._replace(colour=_TRACK), filled]

    def _tip(self, axis: Axis, family: int, inside: int) -> list[str]:
        families = self.makeup.families.on(axis)
        return [
            printable(families.names[family]) + " (inferred)" * families.inferred[family],
            printable(families.descriptions[family]),
            f"{inside:,} in the network ({percent(inside, families.sizes[family])})",
        ]

    def _cell(self, blocks: Blocks, block: int, *, stray: bool) -> None:
        families, row, column = self.makeup.families, blocks.row[block], blocks.column[block]
        positive, negative = blocks.entries[block].tolist()
        count, ends = positive + negative, (blocks.smallest[block], blocks.largest[block])
        sign = "±" if positive and negative else "+" if positive else "−"
        weight = np.log1p(count) / np.log1p(blocks.nonzeros.max())
        x, y = self.left + column * self.across, self.top + row * self.down
        fill, outline = tint(_SIGNS[sign][1], 0.2 + 0.4 * weight**2), colours.SIDE_COLUMN * stray
        box = Box(x + 0.5, y + 0.5, self.across - 1, self.down - 1, fill, outline)
        tip = [
            printable(f"{families.rows.names[row]} × {families.columns.names[column]}"),
            f"{counted(count, 'nonzero')}: {positive:,} positive, {negative:,} negative",
            f"Size {size_range(*ends)}",
        ]
        self.drawn.boxes.append(box)
        self.drawn.targets.append(Target(box, (int(row), int(column)), tip))
        self._write_in(box, [f"{count:,}", compact(count)], _size_texts(sign, *ends), sign)

    def _write_in(self, box: Box, counts: list[str], sizes: list[str], sign: str) -> None:
        """The first of each that fits, or in a tiny cell the sign alone."""
        x, y, words = box.x + box.width / 2, box.y + box.height / 2, self.drawn.words
        if self.across < _WRITTEN:
            words.append(Words(x, y, sign, 12, colour=INK))
            return
        font = 13 if self.down > 34 and self.across > _ROOMY else 11 if self.across > 50 else 10
        for shift, texts in ((-0.58, counts), (0.58, sizes)):
            text = next((t for t in texts if length([t], font) <= box.width), texts[-1])
            words.append(Words(x, y + shift * font, text, font, colour=INK))

    def _legend(self, hint: str, *, stray: bool) -> float:
        """Returns its width."""
        written = self.across >= _WRITTEN
        entries = [
            ("A cell: nonzeros, then sizes." if written else "Darker: more nonzeros.", "", "")
        ]
        entries += [(f"{s} {word}", tint(colour, 0.5), "") for s, (word, colour) in _SIGNS.items()]
        odd = f"a size below {brief(_TINY)}, or {brief(_HUGE)} and up"
        entries += [(odd, "#ffffff", colours.SIDE_COLUMN)] * stray + [(hint, "", "")] * bool(hint)
        x = 0.0
        for text, colour, outline in entries:
            if colour:
                self.drawn.boxes.append(Box(x, 3, 12, 12, colour, outline))
                x += 16
            self.drawn.words.append(Words(x, 9, text, 12, "left"))
            x += length([text], 12) + _PAD
        return x


def _broken(name: str, width: float) -> list[str]:
    """In a few lines that end between words; or none, if it does not fit so."""
    lines = [""]
    for word in _WORD_ENDS.split(name):
        if length([lines[-1] + word], _BROKEN_FONT) > width:
            lines.append("")
        lines[-1] += word
    return lines if len(lines) <= _MOST_LINES and length(lines, _BROKEN_FONT) <= width else []


def _size_texts(sign: str, smallest: float, largest: float) -> list[str]:
    """From the fullest to the shortest."""
    low, high = brief(smallest), brief(largest)
    rough = dict.fromkeys(brief(float(f"{end:.1g}")) for end in (smallest, largest))
    full = [sign + low] if low == high else [f"{sign}{low} to {sign}{high}"]
    if len(rough) == 1:
        return [*full, f"≈{sign}{''.join(rough)}", f"{sign}a"]
    span = "–".join(rough)
    terse = re.sub(r"\b0\.", ".", span)
    return [*full, f"{sign}({span})", f"{sign}({terse})", span, f"{sign}a"]
