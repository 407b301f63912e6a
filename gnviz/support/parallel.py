"""Independent pieces of work on several cores. Compiled loops and NumPy release the GIL."""

import os
import queue
import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from contextvars import copy_context
from typing import Any

from gnviz.support import progress


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def together(jobs: Sequence[Callable[[], Any]], *, worthwhile: bool = True) -> list[Any]:
    """The result of each job. They are begun in order, so put the longest first.

    If several fail, the error is that of the first, as it would be without threads.
    """
    waiting = deque(enumerate(jobs))
    results: list[Any] = [None] * len(jobs)
    errors: dict[int, BaseException] = {}
    stages = queue.SimpleQueue[str | None]()

    def work() -> None:
        while not errors:
            try:
                place, job = waiting.popleft()
            except IndexError:
                return
            try:
                results[place] = job()
            except BaseException as error:
                errors[place] = error

    def assist() -> None:
        # A listener may belong to the calling thread, as a page's does.
        with progress.listening(stages.put):
            work()
        stages.put(None)

    helpers = 0
    with suppress(RuntimeError):  # where memory is short, the system refuses a thread
        while worthwhile and helpers + 1 < min(cores(), len(jobs)):
            threading.Thread(target=copy_context().run, args=(assist,), name="gnviz-assist").start()
            helpers += 1
    work()
    while helpers:
        if (stage := stages.get()) is None:
            helpers -= 1
        else:
            progress.report(stage)
    if errors:
        raise errors[min(errors)]
    return results
