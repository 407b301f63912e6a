"""Search a model for decompositions, and hand out the best of each kind."""

from gnviz.analysis.problem import Problem
from gnviz.decomposition.choice import LINKING, front, shortlist
from gnviz.decomposition.graph import Graph
from gnviz.decomposition.results import BlockForm, blocks_left_by
from gnviz.decomposition.search import Search
from gnviz.families import families_of
from gnviz.models.model import Model
from gnviz.optimize.control import Control
from gnviz.support.arrays import Ints
from gnviz.support.errors import InputError

_HURRIED = "The time limit cut the search short; a longer one may find better forms."


def check_linking(linking: str) -> None:
    if linking not in LINKING:
        raise InputError(f"linking must be 'any', 'rows' or 'columns', not {linking!r}")


class Borders:
    """What one search has found. It serves every choice of what may link."""

    def __init__(self, model: Model, control: Control) -> None:
        def families() -> tuple[Ints, Ints]:
            found = families_of(model)
            return found.rows.labels, found.columns.labels

        self.model = model
        search = Search(Graph(model.matrix), control)
        self._pool = search.run(families, lambda: Problem(model).opening(0))
        self.caveat = _HURRIED if search.hurried else ""
        if control.stop.is_set():
            self.caveat = "The search was stopped; these are the forms that it had found."
        self._fronts: dict[str, list[BlockForm]] = {}

    def candidates(self, linking: str) -> list[BlockForm]:
        """At least one, the whitest first."""
        if linking not in self._fronts:
            graph = self._pool.graph
            self._fronts[linking] = front(
                BlockForm.of(self.model, *blocks_left_by(graph, found.border), found.source)
                for found in shortlist(self._pool, LINKING[linking])
            )
        return self._fronts[linking]
