"""Search for borders: start from families, lengths, the network and partitions, then refine.

Work is counted in estimated seconds, so that a search repeats; the clock only cuts it short.
"""

import heapq
import itertools
from collections.abc import Callable, Iterator

import numpy as np

from gnviz.decomposition.anneal import anneal
from gnviz.decomposition.graph import BOTH, COLUMNS, ROWS, Graph, Score, Sides
from gnviz.decomposition.partition import partitions, separator
from gnviz.decomposition.pool import KINDS, THRIFTS, Pool
from gnviz.decomposition.rejoin import Path, rejoin
from gnviz.optimize.control import Control
from gnviz.support import jit, progress
from gnviz.support.arrays import Bools, Ints

LARGEST_INTERPRETED = 10_000  # nonzeros
_CALL_SECONDS, _PASS_SECONDS = 4e-4, 4e-8  # of an array pass: to begin, and for each item
_LOOP_SECONDS = {True: 6e-9, False: 6.5e-7}  # for a unit of a loop's work, compiled or not
_USED = 0.7  # of the time limit, by the estimate
_ENOUGH_SECONDS = {True: 2e-4, False: 5e-4}  # for each item; more finds no more
_LEAST_SECONDS = 0.08
_STARTS_SHARE = 0.5  # of the work, unless that is too little for a few rounds of them
_FEW_ROUNDS = 4
_LEAP = 3  # from one length to the next
_MOST_FAMILIES = 24
_HIGHEST_PRICE = 1 + max(THRIFTS)

Start = tuple[Bools, str]


class Search:
    def __init__(self, graph: Graph, control: Control) -> None:
        self.graph, self.control, self.pool = graph, control, Pool.of(graph)
        self.compiled = graph.matrix.nnz > LARGEST_INTERPRETED
        enough = max(_ENOUGH_SECONDS[self.compiled] * graph.size, _LEAST_SECONDS)
        self.budget = min(_USED * control.seconds, enough)
        self.spent = 0.0
        self.hurried = False  # whether the time ran out on the first few starts
        self.rng = np.random.default_rng(0)

    def run(self, families: Callable[[], tuple[Ints, Ints]], network: Callable[[], Bools]) -> Pool:
        if self.graph.matrix.nnz == 0:
            return self.pool
        progress.report("Looking for borders")
        sources = [
            self._by_network(network),
            *(self._by_lengths(sides) for sides in KINDS),
            *(self._by_families(families, sides) for sides in (ROWS, COLUMNS)),
            *(self._by_partition(sides) for sides in KINDS),
        ]
        self._take_turns(sources)
        progress.report("Narrowing the borders")
        self._refine()
        return self.pool

    def _take_turns(self, sources: list[Iterator[Start | None]]) -> None:
        """A source yields None after a step that gave no start, so that the clock is read."""
        rounds = 0
        while sources and self.spent < self.budget * (
            _STARTS_SHARE if rounds >= _FEW_ROUNDS else 1
        ):
            rounds += 1
            for source in list(sources):
                if self.control.over:
                    self.hurried = True
                    return
                step = list(itertools.islice(source, 1))
                if not step:
                    sources.remove(source)
                elif step[0] and not self.control.over:
                    self._narrow(*step[0])
        self.hurried = rounds < _FEW_ROUNDS and self.budget == _USED * self.control.seconds

    def _charge(self, passes: float, work: int = 0) -> None:
        self.spent += passes * (_CALL_SECONDS + _PASS_SECONDS * self.graph.size)
        self.spent += work * _LOOP_SECONDS[self.compiled]

    def _plain(self, border: Bools, source: str) -> Score:
        self._charge(1)
        score = self.graph.score(border)
        self.pool.offer(border, score, source, plain=True)
        return score

    def _narrow(self, border: Bools, source: str) -> Path:
        with jit.compiling(self.compiled):
            path = rejoin(self.graph, border, _HIGHEST_PRICE, self.rng)
        self._charge(1.5, path.work)
        self.pool.offer_path(path, source)
        return path

    def _by_lengths(self, sides: Sides) -> Iterator[Start]:
        """The longest rows, columns or both link."""
        graph = self.graph
        halves = np.split(graph.lengths, [graph.m])
        if (outliers := np.concatenate(list(map(_outliers, halves))) & graph.nodes_on(sides)).any():
            self._plain(outliers, "lengths")
            yield outliers, "lengths"
        shares = [(s, s) for s in (0.5, 0.1, 1.0, 0.25, 0.02, 0.75)]
        if sides == BOTH:
            shares = [(0.1, 0.1), (0.005, 0.005), (0.4, 0.4), (0.5, 0.05), (0.05, 0.5), (0.8, 0.2)]
            shares += [(0.02, 0.02), (0.2, 0.8), (0.25, 0.25), (0.7, 0.7)]
        for pair in shares:
            cuts = [h >= np.quantile(h, 1 - share) for h, share in zip(halves, pair, strict=True)]
            yield np.concatenate(cuts) & graph.nodes_on(sides), "lengths"

    def _by_network(self, network: Callable[[], Bools]) -> Iterator[Start]:
        """The side rows link."""
        with jit.compiling(self.compiled):
            border = np.append(~network(), np.zeros(self.graph.n, dtype=np.bool_))
        self._charge(3)
        self._plain(border, "the network")
        yield border, "the network"

    def _by_families(
        self, families: Callable[[], tuple[Ints, Ints]], sides: Sides
    ) -> Iterator[Start | None]:
        """From a border of all families, give back the one that joins the least, and so on."""
        graph, labels = self.graph, np.concatenate(families())
        border = graph.nodes_on(sides)
        sizes = np.bincount(labels[border])
        largest = np.argsort(-sizes, kind="stable")[:_MOST_FAMILIES]
        queue = [(-1.0, -1, int(family)) for family in largest]
        last: dict[int, Score] = {}
        score, turn = Score(1.0, 0.0), 0
        while len(queue) > 1:
            _, priced, family = heapq.heappop(queue)
            trial = border & (labels != family)
            if priced == turn:
                border, score, turn = trial, last[family], turn + 1
                if score.white <= 0:
                    return
                yield border, "families"
                continue
            last[family] = after = self._plain(trial, "families")
            price = (score.white - after.white) / max(score.border - after.border, 1e-12) + 1
            heapq.heappush(queue, (price, turn, family))
            yield None

    def _by_partition(self, sides: Sides) -> Iterator[Start | None]:
        """Partitions with at most a few hundred parts, each with half as many as the last."""
        for _ in range(3):
            most = 512.0
            for level, (count, cluster) in enumerate(partitions(self.graph, sides, self.rng)):
                self.spent += _CALL_SECONDS * 2
                self._charge(3 * 0.5**level)
                if 2 <= count <= min(most, self.graph.nodes / 4):
                    most = count / 2
                    yield separator(self.graph, cluster, sides), "a partition"
                elif self.control.over:
                    return

    def _refine(self) -> None:
        """Anneal the best of each kind in turn, the whitest most often."""
        slots = [(BOTH, 0.0), (ROWS, 0.0), (BOTH, 2.0), (COLUMNS, 0.0), (BOTH, 0.0), (ROWS, 2.0)]
        slots += [(BOTH, 10.0), (COLUMNS, 2.0)]
        share = (self.budget - self.spent) / (2 * len(slots))
        work = int(min(share, 0.1) / _LOOP_SECONDS[self.compiled])
        for sides, thrift in itertools.cycle(slots):
            if self.spent >= self.budget or self.control.over:
                return
            found = self.pool.best[sides, thrift]
            self._charge(1)
            if found.border.any():
                heat = self.rng.uniform(0.1, 0.5)
                with jit.compiling(self.compiled):
                    moved = anneal(self.graph, found.border, sides, thrift, heat, work, self.rng)
                self._charge(0, work)
                self._narrow(moved, found.source)


def _outliers(lengths: Ints) -> Bools:
    """Those beyond the first leap in length above the median."""
    distinct = np.unique(lengths[lengths >= max(np.median(lengths), 1)])
    beyond = distinct[1:][distinct[1:] >= _LEAP * distinct[:-1]]
    return lengths >= (beyond[0] if len(beyond) else np.inf)
