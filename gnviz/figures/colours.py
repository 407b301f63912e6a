"""One meaning for each colour, everywhere.

They are mid-tones, which show on both a light and a dark ground. They differ in lightness as well
as in hue, and a test holds every palette apart under each kind of colour blindness.
"""

NETWORK = "#2a7fdb"
GAINED = "#26c9ff"
SIDE_COLUMN = "#e7b500"
SIDE_ROW = "#8c919b"
SET_ASIDE = "#4a7842"
MAXIMUM = "#ca5e00"
MARK = "#925896"

SERIES = (NETWORK, SIDE_COLUMN, SET_ASIDE, MARK, GAINED, MAXIMUM, "#bd85cd", "#c6be60")
SMALL_TO_LARGE = (NETWORK, GAINED, SIDE_ROW, SIDE_COLUMN, MAXIMUM)


def of_component(component: int) -> str:
    return SERIES[component % len(SERIES)]


def rgb(colour: str) -> tuple[int, int, int]:
    red, green, blue = bytes.fromhex(colour[1:])
    return red, green, blue
