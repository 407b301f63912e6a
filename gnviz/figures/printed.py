"""A scene as a PNG, SVG or PDF for a paper, drawn by Matplotlib with no browser."""

import io
import warnings
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from gnviz.figures.colours import of_component
from gnviz.figures.overlay import TINTS, overlay, several_tints
from gnviz.figures.raster import picture
from gnviz.figures.scene import Scene
from gnviz.models.model import size_in_words
from gnviz.support.wording import printable, shorten

_INCHES = (7.5, 5.8)
_MOST_NAMED = 45
_MOST_VALUES = (25, 18)  # rows and columns up to which the cells show their coefficients
_DASHES: dict[str, Any] = {"solid": "-", "dash": "--", "dot": ":"}


def printed(scene: Scene, kind: str, dpi: int = 300) -> bytes:
    figure = Figure(figsize=_INCHES, dpi=dpi, layout="constrained")
    axes, whole, model = figure.add_subplot(), scene.whole, scene.selection.model
    # Somewhat fewer pixels than the axes get, so that resampling can drop none.
    width, height = int(_INCHES[0] * dpi * 0.65), int(_INCHES[1] * dpi * 0.55)
    extent = (0, max(whole.width, 1), max(whole.height, 1), 0)
    image = picture(scene, whole, width, height, mark=max(2, dpi // 100)).convert("RGBA")
    smoothing = "nearest" if kind == "png" or max(image.size) < 100 else "none"
    axes.imshow(np.asarray(image), extent=extent, aspect="auto", interpolation=smoothing, zorder=2)
    keys = [Patch(color=colour, label=label) for label, colour in scene.colouring.legend if label]
    handles = [*keys, *_draw_overlay(axes, scene, width, height)]
    axes.set(xlim=extent[:2], ylim=extent[2:])
    axes.spines[:].set_position(("outward", 1))  # or the frame would hide a nonzero at the edge
    _label_axes(axes, scene)
    title = f"{printable(shorten(model.name, 40)) or 'Matrix'}: {size_in_words(model)}"
    axes.set_title(title, fontsize=10, parse_math=False)
    legend = figure.legend(
        handles=handles, loc="outside lower center", ncols=2, frameon=False, fontsize=8
    )
    for text in legend.get_texts():
        text.set_parse_math(False)
    stream = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(stream, format=kind)
    return stream.getvalue()


def _draw_overlay(axes: Axes, scene: Scene, width: int, height: int) -> list[Artist]:
    boxes, lines, markers = overlay(scene, scene.whole, width, height)
    for window, colour, opacity in boxes:
        corner = (window.left, window.top)
        axes.add_patch(
            Rectangle(corner, window.width, window.height, color=colour, alpha=opacity, lw=0)
        )
    drawn: list[Artist] = []
    if several_tints(boxes):
        drawn.append(Patch(color=of_component(1), alpha=0.2, lw=0, label=TINTS))
    for line in lines:
        style = {"color": line.colour or "black", "ls": _DASHES[line.style], "lw": 0.9, "zorder": 3}
        drawn += axes.plot(line.x, line.y, label=line.label, **style)
    for spot in markers:
        ring: dict[str, Any] = {"mfc": "none", "mec": spot.colour, "mew": 1.8, "ms": 8, "zorder": 4}
        drawn += axes.plot(spot.x, spot.y, "o", label=spot.text, clip_on=False, **ring)
    return drawn


def _label_axes(axes: Axes, scene: Scene) -> None:
    whole = scene.whole
    for axis, title, count, name_at, rotation in (
        (axes.xaxis, "Columns", whole.width, scene.column_name, 90),
        (axes.yaxis, "Rows", whole.height, scene.row_name, 0),
    ):
        axis.set_label_text(title, fontsize=9)
        axis.set_tick_params(labelsize=7)
        if count <= _MOST_NAMED:
            names = [printable(shorten(name_at(k), 20)) for k in range(count)]
            axis.set_ticks(np.arange(count) + 0.5, names, rotation=rotation, parse_math=False)
        else:
            axis.set_major_locator(MaxNLocator(8, integer=True))
            axis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    if whole.height <= _MOST_VALUES[0] and whole.width <= _MOST_VALUES[1]:
        for y, x, value in zip(*scene.entries(whole), strict=True):
            axes.text(x + 0.5, y + 0.5, f"{value:.3g}", ha="center", va="center", size=7, c="white")
