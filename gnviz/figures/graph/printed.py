"""The graph as a PNG, SVG or PDF for a talk or a paper, drawn by Matplotlib with no browser."""

import io
import textwrap
import warnings
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from gnviz.figures import colours
from gnviz.figures.graph.drawing import Drawing
from gnviz.figures.graph.marks import KeyEntry, Points
from gnviz.figures.graph.scene import GraphScene
from gnviz.figures.graph.still import caption, drawn
from gnviz.figures.scene import Scene
from gnviz.support.arrays import Floats

_PAGE = complex(1100, 600)  # in pixels, of which an inch has a hundred
_POINTS = 0.72  # to a pixel
_CAPTION_LETTERS = 175
_KEY_COLUMNS = 4
_SWATCHES: dict[str, dict[str, Any]] = {
    "node": {"marker": "o", "ls": ""},
    "arrow": {"marker": ">", "ms": 5},
    "dashes": {"ls": "--"},
    "bundle": {"lw": 3},
    "stub": {"marker": "$\u2192$", "ls": "", "ms": 10},
    "ring": {"marker": "o", "ls": "", "mfc": "none"},
}


def printed_graph(scene: Scene, kind: str, dpi: int = 300) -> bytes:
    component = GraphScene.of(scene)
    drawing = drawn(component, _PAGE)
    key = component.marks.key(stubs=drawing.detailed)
    lines = textwrap.wrap(
        f"{scene.caption} {caption(component, drawing)}".strip(), _CAPTION_LETTERS
    )
    below = 14 * len(lines) + 14
    key_height = 19 * -(-len(key) // _KEY_COLUMNS) + 12
    width, height = drawing.size.real, 40 + drawing.size.imag + key_height + below
    figure = Figure(figsize=(width / 100, height / 100), dpi=dpi)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height - 40, -40))
    axes.set_axis_off()
    _draw_marks(axes, drawing)
    for item in scene.picked:
        if item.axis == "row" and (node := component.graph.node_of(item.at)) is not None:
            ring: dict[str, Any] = {"mfc": "none", "mec": colours.MARK, "mew": 2, "zorder": 4}
            axes.plot(*_xy(drawing.nodes[node]), "o", ms=drawing.radius * 1.5 + 6, **ring)
    for label in drawing.labels:
        # A box rather than an outline, which would turn the text of an SVG or PDF into paths.
        box = {"fc": "white", "ec": "none", "pad": 0.4, "alpha": 0.85}
        colour = "black" if label.kind == "row" else "#454a54"
        style: dict[str, Any] = {"size": label.size * _POINTS, "c": colour, "bbox": box}
        x, y = label.anchor.real, label.anchor.imag
        axes.text(x, y, label.text, ha=label.align, va="center", zorder=5, **style)
    axes.text(width / 2, -18, component.title, ha="center", va="center", size=12)
    axes.text(width / 2, height - 50, "\n".join(lines), ha="center", va="bottom", size=7.5)
    legend = figure.legend(
        list(map(_swatch, key)),
        [f" {entry.label}" for entry in key],  # a label that began with _ would be left out
        loc="lower center",
        bbox_to_anchor=(0.5, below / height),
        ncols=_KEY_COLUMNS,
        numpoints=1,
        frameon=False,
        fontsize=8.5,
    )
    for written in (*axes.texts, *legend.get_texts()):
        written.set_parse_math(False)
    stream = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(stream, format=kind)
    return stream.getvalue()


def _xy(points: Points) -> Floats:
    return np.stack((points.real, points.imag), axis=-1)


def _swatch(entry: KeyEntry) -> Line2D:
    return Line2D([], [], color=entry.colour, **_SWATCHES[entry.shape])


def _draw_marks(axes: Axes, drawing: Drawing) -> None:
    marks, grey = drawing.marks, colours.SIDE_ROW
    for lines, width, dashed, opacity in drawing.lines():
        style: dict[str, Any] = {"lw": width * _POINTS, "ls": "--" if dashed else "-"}
        axes.add_collection(LineCollection(list(_xy(lines)), color=grey, alpha=opacity, **style))
    axes.add_collection(PolyCollection(list(_xy(drawing.arrowheads)), fc=grey, lw=0, zorder=2))
    fill = list(map(marks.colour, range(marks.graph.size)))
    cut = marks.graph.cut > 0
    axes.scatter(
        drawing.nodes.real,
        drawing.nodes.imag,
        s=(2 * drawing.radius * _POINTS) ** 2,
        c=np.where(cut, "white", fill),
        edgecolors=fill,
        linewidths=(0.7 * cut).tolist(),
        zorder=3,
    )
