"""Time lost to the compiler: what is said of it, and clocks that leave it out."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from gnviz.support import progress

COMPILING = "Compiling fast routines (once for this installation)"
LINGERING = "Compiling fast routines for next time (Ctrl-C skips this)"
_POLL_SECONDS = 0.05

_announced = False


class Stopwatch:
    """Runs while any thread is within it."""

    def __init__(self) -> None:
        self._lock, self._within, self._seconds, self._since = threading.Lock(), 0, 0.0, 0.0

    @contextmanager
    def __call__(self) -> Iterator[None]:
        self._step(1)
        try:
            yield
        finally:
            self._step(-1)

    @property
    def seconds(self) -> float:
        return self._step(0)

    def _step(self, change: int) -> float:
        with self._lock:
            now = time.perf_counter()
            self._seconds += (now - self._since) * (self._within > 0)
            self._within, self._since = self._within + change, now
            return self._seconds


off_the_clock = Stopwatch()


def clock() -> float:
    """Seconds on a clock that stands still during compilation, which no time limit counts."""
    return time.perf_counter() - off_the_clock.seconds


def wait_until(
    ready: Callable[[float], bool], counts: Callable[[], tuple[int, int]], title: str = COMPILING
) -> None:
    """`ready` waits for at most so many seconds. `counts` are the builds done, and all of them."""
    global _announced
    started, said = time.monotonic(), ""
    with off_the_clock(), progress.interlude(title) as heard:
        if not heard and not _announced and sys.stderr:
            _announced = True
            print(f"gnviz: {title}...", file=sys.stderr)
        while not ready(_POLL_SECONDS):
            done, total = counts()
            news = f"{title}: {done} of {total} ready, {time.monotonic() - started:.0f} s"
            if news != said:
                progress.report(said := news)
