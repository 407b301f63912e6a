"""The main picture in small, for a gallery."""

from PIL import Image, ImageDraw

from gnviz.figures import colours
from gnviz.figures.overlay import overlay
from gnviz.figures.raster import picture
from gnviz.figures.scene import Scene

_WIDTH, _HEIGHT = 220, 160
_RING = 4


def thumbnail(scene: Scene) -> Image.Image:
    whole = scene.whole
    across, down = (_WIDTH - 1) / max(whole.width, 1), (_HEIGHT - 1) / max(whole.height, 1)
    image = Image.new("RGBA", (_WIDTH, _HEIGHT))
    draw = ImageDraw.Draw(image)
    boxes, lines, markers = overlay(scene, whole, _WIDTH, _HEIGHT)
    for (left, right, top, bottom), colour, opacity in boxes:
        corners = (left * across, top * down, right * across, bottom * down)
        draw.rectangle(corners, fill=(*colours.rgb(colour), round(255 * opacity)))
    nonzeros = picture(scene, whole, _WIDTH, _HEIGHT, mark=1).convert("RGBA")
    image.alpha_composite(nonzeros.resize(image.size, Image.Resampling.NEAREST))
    for line in lines:
        if line.style == "halo":
            points = [(x * across, y * down) for x, y in zip(line.x, line.y, strict=True)]
            draw.line(points, fill=colours.SIDE_COLUMN)
    for marker in markers:
        x, y = marker.x * across, marker.y * down
        draw.ellipse((x - _RING, y - _RING, x + _RING, y + _RING), outline=marker.colour, width=2)
    return image
