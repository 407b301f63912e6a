"""The runs of a race, and who won it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from gnviz.models.model import Model
from gnviz.racing.methods import DEFAULT, DUAL_SIMPLEX, Lap

LEAST_GAIN = 0.1  # of the default's time
LEAST_SECONDS = 0.02  # more than a tick of any system's CPU clock
LEAST_NOISE = 0.15  # either way, of a time that was not repeated enough
ENOUGH_LAPS = 3


@dataclass(frozen=True)
class Run:
    """`seconds` is the median of `times`, and `steps` are those of that run.

    The first of `times`, `iterations` and `objective` are for HiGHS's usual random seed.
    """

    status: str
    seconds: float = 0.0
    iterations: int = 0
    objective: float | None = None
    times: tuple[float, ...] = ()
    steps: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def of(cls, laps: Sequence[Lap]) -> Self:
        first, times = laps[0], tuple(lap.seconds for lap in laps)
        middle = sorted(laps, key=lambda lap: lap.seconds)[(len(laps) - 1) // 2]
        steps = middle.steps or {}
        return cls(first.status, middle.seconds, first.iterations, first.objective, times, steps)

    def failing(self, status: str, objective: float | None = None) -> Self:
        return replace(self, status=status, objective=objective)

    @property
    def solved(self) -> bool:
        return self.status == "optimal"

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"times": list(self.times), "steps": dict(self.steps)}


@dataclass(frozen=True, eq=False, repr=False)
class Outcome:
    """`doubt` says why there is no optimum, or why the one found may not be the model's."""

    model: Model
    time_limit: float
    runs: Mapping[str, Run]
    doubt: str = ""
    stopped: bool = False

    @cached_property
    def twins(self) -> bool:
        """Whether the default was dual simplex, pivot for pivot."""
        one, other = self.runs[DEFAULT], self.runs.get(DUAL_SIMPLEX)
        same = other is not None and one.iterations == other.iterations
        return same and other is not None and one.solved and other.solved

    @cached_property
    def noise(self) -> float | None:
        """The most that a time strayed from another of the same method, as a share of the larger.

        Twins count as one method. Runs too short to time are left out.
        """
        groups = [run.times for run in self.runs.values() if run.solved]
        if self.twins:
            groups.append(self.runs[DEFAULT].times + self.runs[DUAL_SIMPLEX].times)
        timed = [times for times in groups if len(times) > 1 and min(times) >= LEAST_SECONDS]
        return max((1 - min(times) / max(times) for times in timed), default=None)

    def span(self, method: str) -> tuple[float, float]:
        """The least and the most that this method may be expected to take."""
        times = self.runs[method].times
        if method == DEFAULT and self.twins:
            times += self.runs[DUAL_SIMPLEX].times
        if len(self.runs[method].times) >= ENOUGH_LAPS:
            return min(times), max(times)
        seconds, blur = self.runs[method].seconds, max(LEAST_NOISE, (self.noise or 0) / 2)
        return min(*times, seconds * (1 - blur)), max(*times, seconds * (1 + blur))

    def beats_default(self, method: str) -> bool:
        """Whether its slowest is faster than the default's fastest, and by enough to matter."""
        run, default = self.runs[method], self.runs[DEFAULT]
        if method == DEFAULT or not run.solved or (method == DUAL_SIMPLEX and self.twins):
            return False
        if default.status not in ("optimal", "time limit"):
            return default.status != "stopped"
        gain = default.seconds - run.seconds
        enough = gain >= max(LEAST_GAIN * default.seconds, LEAST_SECONDS)
        return enough and self.span(method)[1] < self.span(DEFAULT)[0]

    @cached_property
    def winner(self) -> str | None:
        """The fastest that clearly beats the default, or else the default if it solved."""
        better = [method for method in self.runs if self.beats_default(method)]
        if better:
            return min(better, key=lambda method: self.runs[method].seconds)
        return DEFAULT if self.runs[DEFAULT].solved else None
