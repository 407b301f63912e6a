"""Deadlines, stopping, and news of progress for work that takes a while."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from gnviz.support import jit

POLL_SECONDS = 0.01


def _ignore(best: int, bound: int) -> None:
    """The default listener."""


@dataclass(frozen=True)
class Control:
    """`seconds` sizes the work, so that results repeat; `deadline` only cuts it short."""

    seconds: float
    deadline: float
    stop: threading.Event = field(default_factory=threading.Event)
    on_progress: Callable[[int, int], object] = _ignore
    failures: list[str] = field(default_factory=list)  # of HiGHS, after which the work went on

    @classmethod
    def lasting(cls, seconds: float, stop: threading.Event | None = None) -> "Control":
        return cls(seconds, jit.clock() + seconds, stop or threading.Event())

    @property
    def remaining(self) -> float:
        return 0.0 if self.stop.is_set() else max(0.0, self.deadline - jit.clock())

    @property
    def over(self) -> bool:
        return self.remaining == 0

    def share(self, fraction: float) -> "Control":
        """This fraction of the work, and of the time that is left."""
        deadline = jit.clock() + fraction * self.remaining
        return replace(self, seconds=fraction * self.seconds, deadline=deadline)
