"""What the block picture is drawn with: boxes and words at pixel positions."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from gnviz.figures import colours

INK = "#14181f"  # on the cells, which are light in both themes
_LETTER, _WIDE_LETTER = 0.53, 0.75  # of the font's size, on average


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    colour: str = ""  # #rrggbb, perhaps with two more digits for its opacity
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


def tint(colour: str, strength: float) -> str:
    parts = (round(255 - (255 - part) * strength) for part in colours.rgb(colour))
    return f"#{bytes(parts).hex()}"


def length(texts: list[str], size: float) -> float:
    """Of the longest, roughly."""
    widths = (
        sum(_WIDE_LETTER if letter.isupper() or letter in "mw…" else _LETTER for letter in text)
        for text in texts
    )
    return max(widths, default=0) * size


def compact(count: int) -> str:
    if count < 1000:
        return str(count)
    value, unit = (count / 1e6, "M") if count >= 999_500 else (count / 1e3, "k")
    return f"{value:.{int(value < 9.95)}f}".removesuffix(".0") + unit
