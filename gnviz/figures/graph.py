"""A small network as SVG, in the page's own text colour."""

import math
from collections import defaultdict
from html import escape
from itertools import combinations

import networkx as nx
import numpy as np

from gnviz.figures import colours
from gnviz.insight.network import Arc, Graph
from gnviz.support.wording import counted, shorten

Places = dict[int, complex]

WIDTH, HEIGHT = 520, 430
_MARGIN = complex(62, 36)
_RADIUS = 9
_FULLY_LABELLED = 16  # arcs; beyond that a gain of 1 goes without saying


def spread_out(graph: Graph) -> Places:
    """Distances on the page follow distances in the graph (Kamada and Kawai)."""
    if len(graph.nodes) < 3:
        return on_a_ring(list(graph.nodes))
    network = nx.Graph([(arc.tail, arc.head) for arc in graph.arcs])
    network.add_nodes_from(graph.nodes)
    layout = nx.kamada_kawai_layout(network)
    points = np.array(list(layout.values()))
    points -= points.mean(axis=0)
    points = points @ np.linalg.svd(points, full_matrices=False)[2].T  # the long side across
    points /= np.maximum(np.ptp(points, axis=0), 0.3) / 2
    points -= (points.max(axis=0) + points.min(axis=0)) / 2
    return _apart(
        {row: _on_page(complex(*point)) for row, point in zip(layout, points, strict=True)}
    )


def on_a_ring(rows: list[int]) -> Places:
    """Fixed places, so that a growing network does not jump about."""
    turns = {row: 2 * math.pi * k / len(rows) for k, row in enumerate(rows)}
    lone = len(rows) == 1
    return {
        r: _on_page(0 if lone else complex(-math.cos(a), -math.sin(a))) for r, a in turns.items()
    }


def _on_page(point: complex) -> complex:
    x = WIDTH / 2 + point.real * (WIDTH / 2 - _MARGIN.real)
    return complex(x, HEIGHT / 2 + point.imag * (HEIGHT / 2 - _MARGIN.imag))


def _apart(places: Places) -> Places:
    """Push neighbours away from each other until their names have room."""
    room = complex(96, 54)
    for _ in range(80):
        for a, b in combinations(places, 2):
            gap = places[b] - places[a] or 1j
            distance = math.hypot(gap.real / room.real, gap.imag / room.imag)
            if distance < 1:
                push = gap * (1 / distance - 1) / 3
                places[a], places[b] = places[a] - push, places[b] + push
        for row, place in places.items():
            x = min(max(place.real, _MARGIN.real), WIDTH - _MARGIN.real)
            places[row] = complex(x, min(max(place.imag, _MARGIN.imag), HEIGHT - _MARGIN.imag))
    return places


def graph_svg(graph: Graph, places: Places, focus: int | None = None, font: int = 11) -> str:
    """Each node carries `data-pick`, so that a page can act on a click."""
    bundles: dict[tuple[int, int], list[Arc]] = defaultdict(list)
    for arc in graph.arcs:
        bundles[min(arc.tail, arc.head), max(arc.tail, arc.head)].append(arc)
    label_all = len(graph.arcs) <= _FULLY_LABELLED
    arcs = [
        _arc(arc, places, (k - (len(bundle) - 1) / 2) * (1 if arc.tail == low else -1), label_all)
        for (low, _), bundle in bundles.items()
        for k, arc in enumerate(bundle)
    ]
    nodes = [_node(graph, row, places[row], row == focus, font) for row in graph.nodes]
    return (
        f'<svg class="gn-graph" viewBox="0 0 {WIDTH} {HEIGHT}" font-size="{font}" role="img" '
        f'aria-label="The network as a graph" text-anchor="middle" fill="currentColor">'
        f"{''.join(arcs)}{''.join(nodes)}</svg>"
    )


def _xy(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"


def _text(point: complex, text: str, extra: str = "") -> str:
    return f'<text x="{point.real:.1f}" y="{point.imag:.1f}" {extra}>{escape(text)}</text>'


def _arc(arc: Arc, places: Places, bend: float, label_all: bool) -> str:
    start, end = places[arc.tail], places[arc.head]
    along = (end - start) / (abs(end - start) or 1)
    control = (start + end) / 2 + along * 1j * bend * 44
    arrival = (end - control) / (abs(end - control) or 1)
    tip = end - arrival * (_RADIUS + 1)
    barbs = " ".join(_xy(tip - arrival * complex(9, side)) for side in (3.5, -3.5))
    spot = 0.36 * start + 0.48 * control + 0.16 * end
    gain = f"×{arc.gain:.3g}".replace("-", "−")
    label = _text(spot + 4j, gain, 'class="gn-gain"') if label_all or arc.gain != 1 else ""
    return (
        f'<g class="gn-arc"><title>{escape(arc.name)}: gain {arc.gain:.6g}</title>'
        f'<path d="M{_xy(start)} Q{_xy(control)} {_xy(tip)}" fill="none" '
        f'stroke="{colours.SIDE_ROW}" stroke-width="1.4"/>'
        f'<polygon points="{_xy(tip)} {barbs}" fill="{colours.SIDE_ROW}"/>{label}</g>'
    )


def _node(graph: Graph, row: int, place: complex, in_focus: bool, font: int) -> str:
    name, loop = graph.nodes[row], ""
    if loops := graph.loops.get(row):
        listed = escape(", ".join(loops[:5]) + ", …" * (len(loops) > 5))
        loop = (
            f'<g class="gn-loop"><title>{counted(len(loops), "loop")}: {listed}</title>'
            f'<circle cx="{place.real:.1f}" cy="{place.imag - 15:.1f}" r="8" fill="transparent" '
            f'stroke="{colours.GAINED}" stroke-width="1.6"/>'
            f"{_text(place + complex(18, -16), str(len(loops))) if len(loops) > 1 else ''}</g>"
        )
    rim = 'stroke="currentColor" stroke-width="2" stroke-dasharray="2 3"' * (
        row in graph.open_ended
    )
    return (
        f'{loop}<g class="gn-node" data-pick="{row}"><title>{escape(name)}</title>'
        f'<circle cx="{place.real:.1f}" cy="{place.imag:.1f}" r="{_RADIUS}" {rim} '
        f'fill="{colours.MAXIMUM if in_focus else colours.NETWORK}"/>'
        f"{_text(place + 14j + font * 1j, shorten(name, 18))}</g>"
    )
