"""A window of a scene as pixels. A lone nonzero never vanishes."""

import base64
import io
from typing import NamedTuple

import numpy as np
from PIL import Image

from gnviz.core.pattern import Pattern
from gnviz.figures.colours import rgb
from gnviz.figures.scene import Scene, Window
from gnviz.support.arrays import Bytes, Ints
from gnviz.support.jit import helper, loop

_OPACITY = (190, 215, 238, 255)  # from a lone nonzero to a crowded pixel
_SHADES = len(_OPACITY)
_CROWDED = 64  # nonzeros in one pixel
_CROWDED_PICTURE = 0.06  # of the pixels
_NO_KEY = 63
_NOT_NEGATIVE = 2**31 - 1  # masked with this, an index needs no test for counting from the end


class _Brush(NamedTuple):
    rows: Ints  # in the window, top to bottom
    column_code: Ints
    plain: Ints
    marked: Ints
    of_entry: Bytes
    shade_of_count: Ints
    left: int
    right: int


def rasterize(scene: Scene, window: Window, width: int, height: int) -> Bytes:
    """At most `width` × `height` pixels, and at most one for each cell.

    A pixel is 0 if empty, and otherwise 1 + its legend key × the number of shades + its shade.
    """
    columns, rows = max(min(width, window.width), 1), max(min(height, window.height), 1)
    pixels = np.zeros((rows, columns), dtype=np.uint8)
    if window.width == 0 or window.height == 0:
        return pixels
    full = min(window.width / columns * window.height / rows, _CROWDED)
    counts = np.arange(_CROWDED + 1).clip(1)
    shades = np.log(counts) / np.log(full) * (_SHADES - 1) if full >= 2 else counts * _SHADES
    colouring = scene.colouring
    brush = _Brush(
        scene.order.rows[window.top : window.bottom],
        *(scene.column_code, colouring.plain, colouring.marked, colouring.of_entry),
        np.minimum(shades, _SHADES - 1).astype(np.int32),
        *(window.left, window.right),
    )
    count, key = np.zeros(columns, dtype=np.int32), np.full(columns, _NO_KEY, dtype=np.int32)
    _paint(scene.selection.pattern, brush, count, key, pixels)
    return pixels


def thickened(pixels: Bytes, window: Window, width: int, height: int, mark: int = 2) -> Bytes:
    """Grow each mark into its empty neighbours until it is about `mark` pixels each way.

    A crowded picture is left alone, since its texture would run together.
    """
    if window.width > width and np.count_nonzero(pixels) > _CROWDED_PICTURE * pixels.size:
        return pixels
    for axis, cell in ((0, height / max(window.height, 1)), (1, width / max(window.width, 1))):
        for turn in range(round(mark / max(cell, 1)) - 1):
            lines = np.moveaxis(pixels, axis, 0)
            target, source = (lines[1:], lines[:-1]) if turn % 2 == 0 else (lines[:-1], lines[1:])
            target += source * (target == 0)
    return pixels


def picture(scene: Scene, window: Window, width: int, height: int, mark: int = 2) -> Image.Image:
    """A palette image with a transparent ground, so that it suits any theme."""
    pixels = thickened(rasterize(scene, window, width, height), window, width, height, mark)
    image = Image.fromarray(pixels)
    shades = [(*rgb(key.colour), alpha) for key in scene.colouring.legend for alpha in _OPACITY]
    image.putpalette([0, 0, 0, 0, *(part for shade in shades for part in shade)], "RGBA")
    return image


def data_uri(image: Image.Image) -> str:
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=1)
    return png_uri(stream.getvalue())


def png_uri(png: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(png).decode()


@loop
def _paint(p: Pattern, brush: _Brush, count: Ints, key: Ints, pixels: Bytes) -> None:
    """One line of pixels at a time, so that the counters stay in the cache."""
    height, span = pixels.shape[0], brush.right - brush.left
    scale, by_entry = (len(count) << 32) // span, len(brush.of_entry) > 0
    for line in range(height):
        for row in brush.rows[
            line * len(brush.rows) // height : (line + 1) * len(brush.rows) // height
        ]:
            plain, marked = brush.plain[row], brush.marked[row]
            entry = p.row_start[row]
            for column in p.row_columns[entry : p.row_start[row + 1]]:
                code = brush.column_code[column & _NOT_NEGATIVE]
                offset = (code >> 1) - brush.left
                if 0 <= offset < span:
                    x = ((2 * offset + 1) * scale >> 33) & _NOT_NEGATIVE
                    count[x] += 1
                    shown = marked if code & 1 else plain
                    if by_entry:
                        shown = brush.of_entry[entry]
                    if shown < key[x]:
                        key[x] = shown
                entry += 1
        _flush(brush, count, key, pixels, line)


@helper
def _flush(brush: _Brush, count: Ints, key: Ints, pixels: Bytes, line: int) -> None:
    for x in range(len(count)):
        if count[x] > 0:
            pixels[line, x] = 1 + key[x] * _SHADES + brush.shade_of_count[min(count[x], _CROWDED)]
            count[x], key[x] = 0, _NO_KEY
