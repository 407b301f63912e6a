"""Work that goes on in the background while the page shows its progress."""

import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any, NamedTuple
from weakref import WeakSet

from gnviz.support import progress
from gnviz.support.errors import InputError

_jobs: "WeakSet[Job]" = WeakSet()


class Ration(NamedTuple):
    """Jobs under one ration take turns, and each is stopped after `seconds`."""

    seconds: float
    turns: threading.Semaphore


def stop_all() -> None:
    for job in list(_jobs):
        job.stop.set()


class Job:
    """`history` holds, for each problem, the seconds, best size and bound at each change.

    `result` is what the work returned, or None while it runs and if it failed.
    """

    def __init__(
        self,
        title: str,
        seconds: float,
        work: Callable[["Job"], object],
        ration: Ration | None = None,
    ) -> None:
        self.title = title
        self.seconds = min(seconds, ration.seconds) if ration else seconds
        self.ration = ration
        self.stop = threading.Event()
        self.stage = "Starting"
        self.history: dict[str, list[tuple[float, int, int]]] = {}
        self.error = ""
        self.result: Any = None
        self._started = time.monotonic()
        self._thread = threading.Thread(target=self._run, args=[work], daemon=True)
        self._thread.start()
        _jobs.add(self)

    @property
    def running(self) -> bool:
        return self._thread.is_alive()

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def wait(self, seconds: float) -> None:
        self._thread.join(seconds)

    def record(self, problem: str, best: int, bound: int) -> None:
        past = self.history.get(problem, [])
        if not past or past[-1][1:] != (best, bound):
            self.history = self.history | {problem: [*past, (self.elapsed, best, bound)]}

    @contextmanager
    def _turn(self, ration: Ration) -> Iterator[None]:
        """A job stopped while it waits still runs, to hand in at once what it has."""
        while not (held := ration.turns.acquire(timeout=0.1)) and not self.stop.is_set():
            self.stage = "Waiting for other visitors' work to end"
        self.stage, self._started = "Starting", time.monotonic()
        timer = threading.Timer(ration.seconds, self.stop.set)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            if held:
                ration.turns.release()

    def _run(self, work: Callable[["Job"], object]) -> None:
        try:
            with (
                self._turn(self.ration) if self.ration else nullcontext(),
                progress.listening(lambda stage: setattr(self, "stage", stage)),
            ):
                self.result = work(self)
        except InputError as error:
            self.error = str(error)
        except MemoryError:
            self.error = "There is not enough memory to finish this."
        except Exception as error:  # a bug: the page must say so rather than start it again
            traceback.print_exc()
            self.error = f"gnviz failed unexpectedly ({error!r}); the terminal has the details."
