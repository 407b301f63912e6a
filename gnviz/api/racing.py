"""gnviz.race, and the two functions that its lines of Python call."""

import threading
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np

from gnviz.analysis.methods import check_time_limit
from gnviz.inputs import as_model
from gnviz.models import trust
from gnviz.models.model import Model
from gnviz.racing import describing
from gnviz.racing.methods import TITLES
from gnviz.racing.network_start import network_of, starting_basis
from gnviz.racing.recipe import recipe
from gnviz.racing.results import Outcome
from gnviz.racing.running import run_race
from gnviz.racing.solver import Relaxation
from gnviz.support.errors import InputError

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


class Race(Outcome):
    """`runs` has a result for each method, and `winner` names one of them or is None."""

    @classmethod
    def held(cls, model: Model, time_limit: float, stop: threading.Event | None = None) -> "Race":
        outcome = run_race(model, time_limit, stop)
        return cls(**{part.name: getattr(outcome, part.name) for part in fields(outcome)})

    @property
    def verdict(self) -> str:
        return describing.verdict(self)

    def summary(self) -> str:
        return "\n".join([self.verdict, *describing.evidence(self)])

    def code(self, method: str | None = None) -> str:
        """The lines of Python that solve the model as the winner did, or as `method` does."""
        method = method or self.winner or next(iter(TITLES))
        if method not in TITLES:
            raise InputError(f"unknown method {method!r}; choose from {', '.join(TITLES)}")
        return recipe(self, method, repr(str(self.model.path)) if self.model.path else None)

    def figure(self) -> "Figure":
        from gnviz.figures.race import race_chart

        return race_chart(self)

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": 1,
            "winner": self.winner,
            "verdict": self.verdict,
            "noise": self.noise,
            "doubt": self.doubt or None,
            "stopped": self.stopped,
            "runs": {method: run.to_dict() for method, run in self.runs.items()},
            "code": self.code() if self.winner else None,
        }

    def __repr__(self) -> str:
        return f"<Race: {self.verdict}>"


def race(model: object, time_limit: float = 60.0) -> Race:
    """Time the LP relaxation by HiGHS's default, dual simplex, interior point and network first.

    `time_limit` is for each run, in seconds. Short runs are repeated, to measure the noise.
    """
    check_time_limit(time_limit)
    return Race.held(as_model(model), float(time_limit))


def to_highs(model: object) -> Any:
    """A new, silent `highspy.Highs` that holds the model's LP relaxation, without its names."""
    return Relaxation.of(_accepted(model)).in_highs({})


def network_basis(model: object) -> Any:
    """A `highspy.HighsBasis` to start from: the flow network's optimum, with side rows slack."""
    subject = _accepted(model)
    return starting_basis(subject, network_of(subject), {}, lambda highs: highs.run())


def _accepted(source: object) -> Model:
    model = as_model(source)
    if refusal := trust.refusal(model):
        raise InputError(refusal.reason)
    lower = np.append(model.row_lower, model.column_lower)
    if (lower == np.inf).any() or (np.append(model.row_upper, model.column_upper) == -np.inf).any():
        raise InputError("HiGHS takes no lower bound of infinity, or upper bound of minus infinity")
    return model
