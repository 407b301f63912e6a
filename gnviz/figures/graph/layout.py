"""Where the nodes of a connected graph go. The same graph always gets the same places."""

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import KDTree

from gnviz.figures.graph.marks import Points
from gnviz.figures.graph.stages import in_stages
from gnviz.figures.graph.stress import least_stress
from gnviz.insight.network import Graph, adjacency
from gnviz.support.arrays import Floats, Ints, ints

ASPECT = 2.1  # of the page that a layout should fill
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))
_STAR = 5  # leaves of one node, from which on they are set round it rather than laid out
_ROOM = 0.5  # between two nodes, where an edge is at least 1 long
_SMALL = 80  # nodes
_SMALLEST_SHEET, _MOST_SHEETS = 20, 150


def lay_out(graph: Graph, families: Ints | None = None) -> Points:
    """The long side runs across the page, and the flow mostly from left to right.

    `families` holds a label for each column of the model. They reveal a network that is repeated,
    say for each hour, and tied together by one family of arcs: its copies are set side by side.
    """
    if (staged := in_stages(graph, ASPECT)) is not None:
        return staged
    sheets = None if families is None else _sheets(graph, families[graph.arcs.columns])
    if sheets is not None:
        places = _side_by_side(graph, sheets)
    else:
        places = _with_the_flow(_level(_by_distance(graph.adjacency())), *_arrows(graph))
        places = _folded(places, 1.0) if graph.size > 8 else places
    # A drawing that is too flat or too tall for the page bears some stretching.
    most = 2.5 if graph.size <= _SMALL else 1.5
    stretch = np.ptp(places.real) / max(np.ptp(places.imag), 1e-9) / ASPECT
    return np.asarray(places.real + 1j * places.imag * np.clip(stretch, 1 / min(most, 1.7), most))


def _arrows(graph: Graph) -> tuple[Ints, Ints]:
    return graph.arcs.tail[graph.arcs.directed], graph.arcs.head[graph.arcs.directed]


def _level(places: Points) -> Points:
    places = places - places.mean()
    return np.asarray(places * np.exp(-0.5j * np.angle((places**2).sum())))


def _with_the_flow(places: Points, tail: Ints, head: Ints) -> Points:
    return -places.conj() if (places[head] - places[tail]).real.sum() < 0 else places


def _folded(places: Points, room: float) -> Points:
    """A long thin strip, such as a chain, winds down the page in rows at least `room` apart."""
    length, width = np.ptp(places.real), np.ptp(places.imag)
    pitch = 1.6 * width + room
    rows = min(int(np.sqrt(length / pitch / ASPECT) + 0.2), 16)
    if rows < 2 or length < 10 * width:
        return places
    pitch = max(pitch, length / rows**2 / ASPECT)
    bend = np.pi * pitch / 2
    period = (length + bend) / rows
    row, along = np.divmod(places.real - places.real.min(), period)
    straight, way = period - bend, 1 - 2 * (row % 2)
    angle = np.maximum(along - straight, 0) / (pitch / 2)
    radius = pitch / 2 - way * (places.imag - (places.imag.max() - width / 2))
    x = way * (np.minimum(along, straight) - straight / 2 + radius * np.sin(angle))
    return np.asarray(x + 1j * (pitch * row - radius * np.cos(angle)))


def _by_distance(links: sparse.csr_array, effort: float = 1) -> Points:
    count, degree = links.shape[0], np.diff(links.indptr)
    leaves = np.flatnonzero(degree == 1)
    parents = links.indices[links.indptr[leaves]]
    petals = np.bincount(parents, minlength=count)
    petals[petals < _STAR] = 0
    leaves, parents = leaves[petals[parents] > 0], parents[petals[parents] > 0]
    core = np.setdiff1d(np.arange(count), leaves)
    radius = np.where(petals > 0, _ROOM * 0.6 * np.sqrt(petals + 8), 0)
    places = np.zeros(count, dtype=np.complex128)
    places[core] = _discs(links[core][:, core], radius[core], effort)

    order = np.argsort(parents, kind="stable")
    leaves, parents = leaves[order], parents[order]
    rank = np.arange(len(leaves)) - np.searchsorted(parents, parents)
    sunflower = _ROOM * 0.6 * np.sqrt(rank + 8) * np.exp(1j * _GOLDEN_ANGLE * rank)
    ring = radius[parents] * np.exp(2j * np.pi * rank / petals[parents])
    places[leaves] = places[parents] + np.where(petals[parents] <= 24, ring, sunflower)
    return places


def _discs(links: sparse.csr_array, radius: Floats, effort: float = 1) -> Points:
    """Centres for linked discs."""
    edges, degree, count = links.tocoo(), np.diff(links.indptr), len(radius)
    # Busy nodes need room round them, and a dense graph would otherwise be a knot.
    length = np.maximum(1, np.sqrt((degree[edges.row] + degree[edges.col]) / 5))
    length += radius[edges.row] + radius[edges.col]
    places = least_stress(sparse.csr_array((length, edges.coords), shape=edges.shape), effort)
    # Nodes with the same neighbours have landed on one spot.
    room = _ROOM * (1.6 if count <= _SMALL else 1)
    for _ in range(25 * (count > 1)):
        points = np.column_stack((places.real, places.imag))
        other = KDTree(points).query(points, min(count, 7))[1][:, 1:]
        away = places[:, None] - places[other]
        overlap = np.maximum(room + radius[:, None] + radius[other] - abs(away), 0)
        if overlap.max() < room / 10:
            break
        places = places + (0.4 * overlap * away / (abs(away) + 1e-9)).sum(axis=1)
    return places


def _sheets(graph: Graph, family: Ints) -> Ints | None:
    """The sheet of each node, if a small family of arcs ties large sheets together at many points.

    By distance alone such sheets would lie on top of each other.
    """
    _, tail, head, _ = graph.arcs
    sizes = np.bincount(family)
    candidates = np.flatnonzero((sizes >= 3) & (sizes <= 0.35 * len(family)))
    for tie in candidates[np.argsort(sizes[candidates], kind="stable")][:30]:
        inner = family != tie
        count, sheet = csgraph.connected_components(adjacency(graph.size, tail[inner], head[inner]))
        nodes = np.bincount(sheet)
        large = nodes >= max(_SMALLEST_SHEET, nodes.max() / 10)
        ties = adjacency(graph.size, tail[~inner], head[~inner]).tocoo()
        one, other = sheet[ties.row], sheet[ties.col]
        across = (one < other) & large[one] & large[other]
        pairs = len(np.unique(one[across] * count + other[across]))
        covered = nodes[large].sum() >= 0.8 * graph.size
        if count <= _MOST_SHEETS and covered and 0 < 3 * pairs <= across.sum():
            return ints(sheet)
    return None


def _side_by_side(graph: Graph, sheet: Ints) -> Points:
    """Each sheet is laid out by itself, and turned to match those that it is tied to."""
    links, count = graph.adjacency(), int(sheet.max()) + 1
    tail, head = graph.arcs.tail, graph.arcs.head
    ties = sheet[tail] != sheet[head]
    near, far = np.r_[tail[ties], head[ties]], np.r_[head[ties], tail[ties]]
    between = adjacency(count, sheet[tail[ties]], sheet[head[ties]])
    places, done = np.zeros(graph.size, dtype=np.complex128), np.zeros(count, dtype=np.bool_)
    known: dict[bytes, Points] = {}
    radius = np.zeros(count)
    for k in csgraph.breadth_first_order(between, np.bincount(sheet).argmax())[0]:
        nodes = np.flatnonzero(sheet == k)
        inner = links[nodes][:, nodes]
        shape = inner.indptr.tobytes() + inner.indices.tobytes()
        if shape not in known:
            effort = len(nodes) / graph.size if known else 1
            known[shape] = 1j * _level(_by_distance(inner, effort))  # upright
        places[nodes] = own = known[shape]
        tied = (sheet[near] == k) & done[sheet[far]]
        ours, theirs = places[near[tied]], places[far[tied]]
        turned, mirrored = (theirs * ours.conj()).sum(), (theirs * ours).sum()
        own, match = (own.conj(), mirrored) if abs(mirrored) > abs(turned) else (own, turned)
        own = own * np.exp(1j * np.angle(match))
        places[nodes] = own - (own.real.max() + own.real.min()) / 2
        radius[k], done[k] = np.ptp(own.real) / 2, True
    start, end = _arrows(graph)
    centres = _with_the_flow(_level(_discs(between, 1.05 * radius)), sheet[start], sheet[end])
    return np.asarray(places + _folded(centres, 1.1 * np.ptp(places.imag))[sheet])
