"""Each palette, as seen with each kind of colour blindness, on a light and a dark ground."""

from itertools import combinations

import numpy as np
import pytest
from scipy import sparse

import gnviz
from gnviz.figures import colours
from gnviz.views.view import COLOURS
from gnviz.views.workspace import still_of

# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
SIGHTS = {
    "usual": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])
GROUNDS = ("#ffffff", "#0e1117")
CLEARLY_APART = 17  # in CIELAB; about 2 is just noticeable


def lab(colour, sight):
    level = np.array(colours.rgb(colour)) / 255
    linear = np.where(level <= 0.04045, level / 12.92, ((level + 0.055) / 1.055) ** 2.4)
    xyz = TO_XYZ @ np.clip(np.array(SIGHTS[sight]) @ linear, 0, 1) / TO_XYZ.sum(axis=1)
    x, y, z = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116)
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


def confused(palette):
    return [
        (sight, first, second)
        for sight in SIGHTS
        for first, second in combinations(sorted({*palette, *GROUNDS}), 2)
        if np.linalg.norm(lab(first, sight) - lab(second, sight)) < CLEARLY_APART
    ]


def test_the_simulation_sees_a_green_and_a_red_as_one():
    assert "deuteranopia" in {sight for sight, _, _ in confused(["#d62728", "#2ca02c"])}


@pytest.mark.parametrize("options", [*({"colour": c} for c in COLOURS), {"rival": "greedy"}])
def test_the_colours_of_one_legend_stay_apart(options):
    matrix = sparse.diags_array(10.0 ** np.arange(-4, 5))
    legend = still_of(gnviz.analyze(matrix), **options).colouring.legend
    assert not confused([key.colour for key in legend])


def test_the_series_stays_apart():
    assert not confused(colours.SERIES)
