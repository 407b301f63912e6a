"""A scene as a PNG, SVG or PDF for a paper, drawn by Matplotlib with no browser."""

import io
import textwrap
import warnings
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from gnviz.figures import colours
from gnviz.figures.names import axis_names
from gnviz.figures.overlay import Entry, Overlay, highlights, legend, overlay
from gnviz.figures.raster import picture
from gnviz.figures.scene import Scene
from gnviz.figures.strips import strips
from gnviz.models.model import size_in_words
from gnviz.support.wording import printable, shorten

_INCHES = (7.5, 6.2)
_LETTERED = (560, 380)  # the axes' size in the pixels for which the strips' names are cut
_MOST_NAMED = 45
_MOST_VALUES = (25, 18)  # rows and columns up to which the cells show their coefficients
_CAPTION_LETTERS = 118
_STRIP = 0.028  # of the axes' height
_LINES: dict[str, dict[str, Any]] = {
    "halo": {"ls": "-", "lw": 2.6, "alpha": 0.25},
    "dash": {"ls": "--", "lw": 0.7, "alpha": 0.7},
    "faint": {"ls": "-", "lw": 0.4, "alpha": 0.25},
}
_RING: dict[str, Any] = {"marker": "o", "ls": "", "mfc": "none", "mew": 1.6, "ms": 8}
_NONZEROS_ON_TOP = 3


def printed(scene: Scene, kind: str, dpi: int = 300) -> bytes:
    figure = Figure(figsize=_INCHES, dpi=dpi, layout="constrained")
    axes, window, model = figure.add_subplot(), scene.in_view, scene.selection.model
    # Somewhat fewer pixels than the axes get, so that resampling can drop none.
    width, height = int(_INCHES[0] * dpi * 0.62), int(_INCHES[1] * dpi * 0.45)
    left, top = window.left, window.top
    extent = (left, left + max(window.width, 1), top + max(window.height, 1), top)
    image = picture(scene, window, width, height, mark=max(2, dpi // 100)).convert("RGBA")
    smoothing = "nearest" if kind == "png" or max(image.size) < 100 else "none"
    placing: dict[str, Any] = {"extent": extent, "aspect": "auto", "zorder": _NONZEROS_ON_TOP}
    axes.imshow(np.asarray(image), interpolation=smoothing, **placing)
    drawn = overlay(scene, window, width, height)
    _draw_overlay(axes, scene, drawn)
    _draw_strips(axes, scene)
    axes.set(xlim=extent[:2], ylim=extent[2:])
    axes.spines[:].set_position(("outward", 1))  # or the frame would hide a nonzero at the edge
    _label_axes(axes, scene)
    title = f"{printable(shorten(model.name, 40)) or 'Matrix'}: {size_in_words(model)}"
    figure.suptitle(title, fontsize=10, parse_math=False)
    caption = textwrap.fill(scene.caption, _CAPTION_LETTERS)
    axes.set_title(caption, fontsize=7, pad=16, parse_math=False)
    entries = legend(scene, drawn)
    # Labels are set afterwards, since Matplotlib drops one that begins with an underscore.
    key = figure.legend(
        list(map(_handle, entries)),
        ["-"] * len(entries),
        loc="outside lower center",
        ncols=3,
        frameon=False,
        fontsize=7,
    )
    for text, entry in zip(key.get_texts(), entries, strict=True):
        text.set(text=entry.label, parse_math=False)
    stream = io.BytesIO()
    described = {"Subject" if kind == "pdf" else "Description": scene.caption}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(stream, format=kind, metadata=described)
    return stream.getvalue()


def _handle(entry: Entry) -> Artist:
    _, colour, style = entry
    if style == "ring":
        return Line2D([], [], mec=colour, **_RING)
    if style in _LINES:
        return Line2D([], [], color=colour or "black", **_LINES[style])
    return Patch(color=colour or colours.of_component(1), alpha=1 if colour else 0.2, lw=0)


def _draw_overlay(axes: Axes, scene: Scene, drawn: Overlay) -> None:
    view = scene.in_view
    for window, colour, opacity in [*drawn.boxes, *highlights(scene, view, *_LETTERED)]:
        corner = (window.left, window.top)
        axes.add_patch(
            Rectangle(corner, window.width, window.height, color=colour, alpha=opacity, lw=0)
        )
    for line in drawn.lines:
        axes.plot(line.x, line.y, color=line.colour or "black", **_LINES[line.style])
    for spot in drawn.markers:
        if view.left <= spot.x <= view.right and view.top <= spot.y <= view.bottom:
            axes.plot(spot.x, spot.y, mec=spot.colour, clip_on=False, **_RING)


def _draw_strips(axes: Axes, scene: Scene) -> None:
    """Above the columns, and to the right of the rows."""
    for upright, runs in enumerate(strips(scene, scene.in_view, *_LETTERED)):
        transform = axes.get_yaxis_transform() if upright else axes.get_xaxis_transform()
        near, thick = 1.008, _STRIP * (0.72 if upright else 1)
        for place, (first, end, label, colour) in enumerate(runs or []):
            turn = -1 if upright else 1
            corner, sides = (first, near)[::turn], (end - first, thick)[::turn]
            alpha = 0.5 if colour else (0.16, 0.3)[place % 2]
            style: dict[str, Any] = {"color": colour or colours.SIDE_ROW, "alpha": alpha, "lw": 0}
            patch = Rectangle((corner[0], corner[1]), sides[0], sides[1], clip_on=False, **style)
            patch.set_transform(transform)
            axes.add_patch(patch)
            x, y = ((first + end) / 2, near + thick / 2)[::turn]
            text: dict[str, Any] = {"ha": "center", "va": "center", "size": 6, "parse_math": False}
            axes.text(x, y, label, rotation=-90 * upright, transform=transform, **text)


def _label_axes(axes: Axes, scene: Scene) -> None:
    window = scene.in_view
    for axis, title, first, end, name_at, rotation in (
        (axes.xaxis, "Columns", *window[:2], scene.column_name, 90),
        (axes.yaxis, "Rows", *window[2:], scene.row_name, 0),
    ):
        axis.set_label_text(title, fontsize=9)
        axis.set_tick_params(labelsize=7)
        if end - first <= _MOST_NAMED:
            names = axis_names([name_at(k) for k in range(first, end)], 20)
            axis.set_ticks(np.arange(first, end) + 0.5, names, rotation=rotation, parse_math=False)
        else:
            axis.set_major_locator(MaxNLocator(8, integer=True))
            axis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    if window.height <= _MOST_VALUES[0] and window.width <= _MOST_VALUES[1]:
        for y, x, value in zip(*scene.entries(window), strict=True):
            middle: dict[str, Any] = {"ha": "center", "va": "center", "zorder": _NONZEROS_ON_TOP}
            axes.text(x + 0.5, y + 0.5, f"{value:.3g}", size=7, weight="bold", **middle)
