"""The textbook picture of a transportation model: its stages as columns, from left to right."""

import numpy as np

from gnviz.figures.graph.marks import Points
from gnviz.insight.network import Graph

_MOST_NODES, _MOST_STAGES = 120, 6
_SWEEPS = 8


def in_stages(graph: Graph, aspect: float) -> Points | None:
    """Places, if the graph is small, rich in arcs, and each leads from one stage to the next."""
    _, tail, head, _ = graph.arcs
    if graph.size > _MOST_NODES or not graph.arcs.directed.all():
        return None
    links = graph.adjacency()
    if links.nnz / 2 < 1.15 * graph.size:
        return None
    stage = np.zeros(graph.size, dtype=np.intp)
    for _ in range(_MOST_STAGES):
        np.maximum.at(stage, head, stage[tail] + 1)
    if stage.max() >= _MOST_STAGES:  # too long, or a cycle
        return None
    following = np.full(graph.size, _MOST_STAGES)
    np.minimum.at(following, tail, stage[head])
    stage = np.where(stage == 0, following - 1, stage)  # a source stands just before its use
    if (stage[head] - stage[tail] != 1).any():
        return None

    # Against crossings, each node moves in turn to the mean height of its neighbours.
    stages = [np.flatnonzero(stage == k) for k in range(stage.max() + 1)]
    tallest, height = max(map(len, stages)), np.zeros(graph.size)
    for sweep in range(_SWEEPS):
        for nodes in stages:
            wish = links[nodes] @ height / np.diff(links.indptr)[nodes] * (sweep > 0)
            order = nodes[np.argsort(wish.round(9), kind="stable")]
            height[order] = (np.arange(len(nodes)) + 0.5) / len(nodes) * tallest
    return np.asarray(stage / stage.max() * (tallest - 1) * aspect * 0.8 + 1j * height)
