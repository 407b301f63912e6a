"""Work that goes on in the background while the page shows its progress."""

import threading
import time
import traceback
from collections.abc import Callable
from typing import Any

from gnviz.support import progress
from gnviz.support.errors import InputError


class Job:
    """`history` holds, for each problem, the seconds, best size and bound at each change.

    `result` is what the work returned, or None while it runs and if it failed.
    """

    def __init__(self, title: str, seconds: float, work: Callable[["Job"], object]) -> None:
        self.title = title
        self.seconds = seconds
        self.stop = threading.Event()
        self.stage = "Starting"
        self.history: dict[str, list[tuple[float, int, int]]] = {}
        self.error = ""
        self.result: Any = None
        self._started = time.monotonic()
        self._thread = threading.Thread(target=self._run, args=[work], daemon=True)
        self._thread.start()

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

    def _run(self, work: Callable[["Job"], object]) -> None:
        try:
            with progress.listening(lambda stage: setattr(self, "stage", stage)):
                self.result = work(self)
        except InputError as error:
            self.error = str(error)
        except MemoryError:
            self.error = "There is not enough memory to finish this."
        except Exception as error:  # a bug: the page must say so rather than start it again
            traceback.print_exc()
            self.error = f"gnviz failed unexpectedly ({error!r}); the terminal has the details."
