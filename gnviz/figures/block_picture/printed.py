"""The block picture as a PNG, SVG or PDF for a paper."""

import io
import textwrap
import warnings

from matplotlib.collections import PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from gnviz.families.makeup import Makeup
from gnviz.figures.block_picture.layout import layout
from gnviz.figures.block_picture.marks import INK
from gnviz.models.model import size_in_words
from gnviz.support.wording import printable, shorten

_WIDTH = 1100  # pixels of the layout
_PER_INCH = 110
_POINTS = 72 / _PER_INCH * 0.88  # for a pixel of text; Matplotlib's font runs wider than a page's
_EDGE, _LINE = 8, 19


def printed_blocks(makeup: Makeup, kind: str, dpi: int = 300) -> bytes:
    drawn, model = layout(makeup, _WIDTH), makeup.families.model
    title = f"{printable(shorten(model.name, 40)) or 'Matrix'}: {size_in_words(model)}"
    heading = textwrap.wrap(f"{title}. {makeup.answer()}", int(drawn.width / 7.5))
    top = _LINE * len(heading) + _EDGE
    width, height = drawn.width + 2 * _EDGE, drawn.height + top + 2 * _EDGE
    figure = Figure(figsize=(width / _PER_INCH, height / _PER_INCH), dpi=dpi)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set(xlim=(-_EDGE, width - _EDGE), ylim=(drawn.height + _EDGE, -top - _EDGE))
    axes.set_axis_off()
    boxes = [Rectangle((box.x, box.y), box.width, box.height) for box in drawn.boxes]
    axes.add_collection(
        PatchCollection(
            boxes,
            facecolors=[box.colour for box in drawn.boxes],
            edgecolors=[box.outline or "none" for box in drawn.boxes],
            linewidths=1.5,
        )
    )
    axes.text(0, -top, "\n".join(heading), size=13 * _POINTS, va="top", parse_math=False)
    for words in drawn.words:
        axes.text(
            words.x,
            words.y,
            words.text,
            size=words.size * _POINTS,
            color=words.colour or INK,
            ha=words.anchor,
            va="center",
            rotation=90 * words.upright,
            rotation_mode="anchor",
            parse_math=False,
        )
    stream = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(stream, format=kind)
    return stream.getvalue()
