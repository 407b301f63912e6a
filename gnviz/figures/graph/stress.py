"""Places whose distances on the page follow distances in a connected graph.

Pivot MDS (Brandes and Pich, 2007) gives a start, and sparse stress (Ortmann, Klimenta and Brandes,
2016) refines it. Both look at distances to a few pivots only, so a step is linear in the graph.
"""

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from gnviz.figures.graph.marks import Points
from gnviz.support.arrays import Floats, Ints, ints

_TERMS = 250_000  # nodes × pivots; a graph of up to 500 nodes has all its distances
_FEWEST_PIVOTS = 50
_STEPS = 120
_MOMENTUM = 0.85
_STARTS = 6  # for a small graph, which is cheap and where every crossing shows


def least_stress(lengths: sparse.csr_array, effort: float = 1) -> Points:
    """`lengths` is symmetric, and holds the length that each edge should have. A piece of a larger
    graph gets its share of the `effort`."""
    count = lengths.shape[0]
    if count < 3:
        return np.arange(count) * complex(lengths.sum() / 2)
    afforded = max(_FEWEST_PIVOTS, int(effort * _TERMS / count))
    pivots, distances = _pivots(lengths, min(count, afforded))
    terms = _Terms(lengths, pivots, distances)
    starts, noise = _pivot_mds(distances, terms), np.random.default_rng(0)
    for start in starts:
        start *= distances.mean() / abs(start - start[pivots, None]).mean()
    shaken = [(start, 0.2) for start in starts]
    shaken += [(starts[0], distances.max())] * int(effort * _STARTS * (count <= 80))
    found = [
        terms.relaxed(start + shake * noise.normal(size=(count, 2)) @ [1, 1j])
        for start, shake in shaken
    ]
    return min(found, key=terms.stress)


def _pivots(lengths: sparse.csr_array, count: int) -> tuple[Ints, Floats]:
    """Each pivot is the node farthest from those before. Returns their distances to all nodes."""
    if count == lengths.shape[0]:
        return ints(np.arange(count)), csgraph.dijkstra(lengths)
    pivots, distances = [], []
    nearest = np.diff(lengths.indptr) + lengths.sum()
    for _ in range(count):
        pivots.append(int(nearest.argmax()))
        distances.append(csgraph.dijkstra(lengths, indices=pivots[-1]))
        nearest = np.minimum(nearest, distances[-1])
    return ints(pivots), np.array(distances)


def _pivot_mds(distances: Floats, terms: "_Terms") -> list[Points]:
    """The two main axes and, for a long strip, the first with the one that runs across it.

    A strip's second axis only bends it, and a start from there leaves twists.
    """
    centred = distances[:: -(-len(distances) // 100)] ** 2  # a hundred pivots are plenty
    centred -= centred.mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    values, vectors = np.linalg.eigh(centred @ centred.T)
    values, vectors = np.maximum(values[:-13:-1], 1e-9), vectors[:, :-13:-1]
    axes = (vectors.T @ centred) / values[:, None] ** 0.25
    across = 1 + int(((axes[1:, terms.node] - axes[1:, terms.other]) ** 2).sum(axis=1).argmax())
    seconds = {1, across} if values[1] < values[0] / 25 else {1}
    return [axes[0] + 1j * axes[k] for k in sorted(seconds)]


class _Terms:
    """A spring along each edge, and one from each node to each pivot."""

    def __init__(self, lengths: sparse.csr_array, pivots: Ints, distances: Floats) -> None:
        edges = lengths.tocoo()
        self.node, self.other, self.length = edges.row, edges.col, edges.data
        self.pivots, self.distances = pivots, distances.astype(np.float32)
        # A pivot stands for those nodes of its region that lie within half the distance.
        region, stands_for = distances.argmin(axis=0), np.empty_like(distances)
        for k, own in enumerate(distances):
            stands_for[k] = np.searchsorted(np.sort(own[region == k]), own / 2, side="right")
        weights = stands_for / np.where(distances > 0, distances, np.inf) ** 2
        self.weights = weights.astype(np.float32)
        self.reach = self.weights * self.distances
        places = (self.node, np.arange(edges.nnz))
        self.gather = sparse.csr_array((self.length**-2.0, places), (len(region), edges.nnz))
        self.total = weights.sum(axis=0) + self.gather.sum(axis=1)

    def relaxed(self, places: Points) -> Points:
        """Each node moves to where its springs would have it, with some momentum."""
        speed = np.zeros_like(places)
        for step in range(_STEPS):
            x, y = places.real.astype(np.float32), places.imag.astype(np.float32)
            dx, dy = x - x[self.pivots, None], y - y[self.pivots, None]
            push = self.reach / np.sqrt(dx * dx + dy * dy + np.float32(1e-9)) - self.weights
            force = np.einsum("kn,kn->n", push, dx) + 1j * np.einsum("kn,kn->n", push, dy)
            along = places[self.node] - places[self.other]
            force = force + self.gather @ (along * (self.length / (abs(along) + 1e-9) - 1))
            speed = speed * (_MOMENTUM if step < _STEPS - 10 else 0) + 0.8 * force / self.total
            places = places + speed
        return places

    def stress(self, places: Points) -> float:
        error = abs(places - places[self.pivots, None]) - self.distances
        return float((self.weights * error**2).sum())
