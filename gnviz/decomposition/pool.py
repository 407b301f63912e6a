"""The best borders met so far, for each kind of border and each degree of thrift."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from gnviz.decomposition.graph import BOTH, COLUMNS, ROWS, Graph, Score, Sides
from gnviz.decomposition.rejoin import Path
from gnviz.support.arrays import Bools

THRIFTS = (0.0, 2.0, 10.0, 60.0)  # see Score.merit
KINDS = (ROWS, COLUMNS, BOTH)


class Found(NamedTuple):
    border: Bools
    score: Score
    sides: Sides
    source: str


@dataclass
class Pool:
    """`plain` holds borders as the model gave them, such as whole families, never refined."""

    graph: Graph
    bare: Found  # no border at all
    best: dict[tuple[Sides, float], Found] = field(default_factory=dict)
    plain: dict[tuple[Sides, float], Found] = field(default_factory=dict)

    @classmethod
    def of(cls, graph: Graph) -> "Pool":
        nothing = np.zeros(graph.nodes, dtype=np.bool_)
        pool = cls(graph, Found(nothing, graph.score(nothing), Sides(False, False), "the model"))
        pool.offer(nothing, pool.bare.score, pool.bare.source, plain=True)
        return pool

    def offer(self, border: Bools, score: Score, source: str, *, plain: bool = False) -> None:
        found = Found(border, score, self.graph.sides_of(border), source)
        for shelf in (self.best, self.plain) if plain else (self.best,):
            for slot in ((kind, thrift) for kind in KINDS for thrift in THRIFTS):
                held, (kind, thrift) = shelf.get(slot), slot
                if kind.allow(found.sides) and (
                    held is None or _rank(score, thrift) > _rank(held.score, thrift)
                ):
                    shelf[slot] = found

    def offer_path(self, path: Path, source: str) -> None:
        for point, score in dict(map(path.best, THRIFTS)).items():
            self.offer(path.at(point), score, source)


def _rank(score: Score, thrift: float) -> tuple[float, float]:
    return score.merit(thrift), -score.border
