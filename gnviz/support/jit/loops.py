"""Choose, at each call, whether a loop runs interpreted or compiled."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from functools import update_wrapper
from typing import Any, Generic, ParamSpec, TypeVar

import numpy as np

from gnviz.support.jit import store
from gnviz.support.jit.builds import Build
from gnviz.support.jit.compilers import compilers
from gnviz.support.jit.sources import Signature, edition_of, type_of
from gnviz.support.jit.waiting import LINGERING, Stopwatch, wait_until

P = ParamSpec("P")
R = TypeVar("R")
T = TypeVar("T")

# Sizes are those of the largest array argument; a byte of text is far less work than a nonzero.
_BYTES_PER_ITEM = 32
_TINY = 300  # this much is not worth a trip to the cache
_SMALL = 40_000  # interpreting this much is quicker than loading Numba
_HUGE = 4_000_000  # and this much is slower than compiling
_PATIENCE_SECONDS = 1.0  # a loop interpreted for longer in all has earned its compilation
_SLOWEST_RUN = 5  # times one at full speed, which is as long as a command lingers
_LONGEST_LINGER = 10.0  # seconds

_forced: ContextVar[bool | None] = ContextVar("forced", default=None)
_may_wait: ContextVar[bool] = ContextVar("may_wait", default=True)
_rehearsed: ContextVar[dict[Build, None] | None] = ContextVar("rehearsed", default=None)
_slowed = Stopwatch()  # while a loop that should run compiled is not yet loaded
_one_at_a_time = threading.Lock()  # interpreted threads only fight over the GIL


class loop(Generic[P, R]):
    """Decorate an inner loop. Arguments are positional; compiled, it releases the GIL."""

    def __init__(self, function: Callable[P, R]) -> None:
        update_wrapper(self, function)
        self._function: Callable[..., R] = function
        self._builds: dict[Signature, Build] = {}
        self._interpreted_seconds = 0.0

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        if (rehearsed := _rehearsed.get()) is not None:
            rehearsed[self._build_for(args)] = None
            return self._function(*_viewed(args, []))
        forced = _forced.get()
        if forced is False or not (forced or self._builds or _size(args) > _TINY):
            return self._interpret(args)
        build = self._build_for(args)
        routine: Callable[..., R] | None = build.routine
        return routine(*args) if routine else self._before_loading(build, args, bool(forced))

    def _build_for(self, args: tuple[Any, ...]) -> Build:
        signature = tuple(map(type_of, args))
        known = self._builds.get(signature)
        return known or self._builds.setdefault(signature, Build(self._function, signature))

    def _before_loading(self, build: Build, args: tuple[Any, ...], forced: bool) -> R:
        size = _size(args)
        needed = forced or size > _SMALL or self._interpreted_seconds > _PATIENCE_SECONDS
        if needed and not build.done.is_set():
            compilers.ask(build, urgent=True)
            with _slowed():
                if (forced and _may_wait.get()) or size > _HUGE:
                    wait_until(build.done.wait, compilers.counts)
                else:
                    with _one_at_a_time if size > _SMALL else nullcontext():
                        if results := self._race(build, args):
                            return results[0]
        if (needed or (Build.numba_loaded and size > _TINY)) and build.done.is_set():
            with _slowed():
                routine: Callable[..., R] | None = build.load()
            if routine:
                return routine(*args)
        if forced and build.error:
            raise build.error
        return self._interpret(args)

    def _interpret(self, args: tuple[Any, ...]) -> R:
        started = time.perf_counter()
        result = self._function(*_viewed(args, []))
        self._interpreted_seconds += time.perf_counter() - started
        return result

    def _race(self, build: Build, args: tuple[Any, ...]) -> list[R]:
        """Its result; or none if the compiler ended first, with the arrays as they were."""
        views: list[tuple[np.ndarray, memoryview]] = []
        viewed, overtaken = _viewed(args, views), False
        saved = [(array, array.copy()) for array, _ in views if array.flags.writeable]

        def interrupt() -> None:
            nonlocal overtaken
            overtaken = True
            for _, view in views:
                view.release()  # the loop's next look at an array then raises

        try:
            with build.watched(interrupt):
                return [self._function(*viewed)]
        except ValueError:
            if not overtaken:
                raise
        for array, before in saved:
            array[...] = before
        return []


@contextmanager
def compiling(choice: bool = True) -> Iterator[None]:
    """Within this context, run every loop compiled (or none), whatever its input."""
    with _setting(_forced, choice):
        yield


@contextmanager
def without_waiting() -> Iterator[None]:
    """Within this context, a loop is interpreted until it has been compiled.

    That overrides a `compiling` inside the context, but not one around it.
    """
    with _setting(_may_wait, _forced.get() is not None):
        yield


def calls_of(work: Callable[[], object]) -> list[Build]:
    """Each loop that the work calls, for each signature. The work is interpreted."""
    called: dict[Build, None] = {}
    with _setting(_rehearsed, called):
        work()
    return list(called)


def rehearse(title: str, work: Callable[[], object]) -> None:
    """Compile what the work calls, unless all of that is stored from an earlier time."""
    name = f"rehearsal-{edition_of(title)}"
    if (earlier := store.read(name)) and all(map(store.read, earlier.decode().split())):
        return
    builds = calls_of(work)
    store.write(name, " ".join(build.name for build in builds).encode())
    for build in builds:
        compilers.ask(build, urgent=False)


def foresee(work: Callable[[], object]) -> None:
    """Compile what this small work calls before anything else: a large one will soon call it."""
    for build in calls_of(work):
        compilers.foreseen.add(build)
        compilers.ask(build, urgent=True)


def linger(seconds: float) -> None:
    """After a command that took so long, let the compilers go on a little for the next one."""
    own = seconds - _slowed.seconds
    full_speed = own + min(own, 2.0)  # Numba has to be loaded, and the loops run
    allowed = min(_SLOWEST_RUN * full_speed - seconds, _LONGEST_LINGER)
    deadline = time.monotonic() + allowed

    def ready(patience: float) -> bool:
        waiting = [build for build in list(compilers.asked) if not build.done.is_set()]
        futile = any(build.done.is_set() and not build.stored for build in list(compilers.asked))
        if waiting and patience:
            waiting[0].done.wait(patience)
        return not waiting or futile or time.monotonic() > deadline

    if not ready(0):
        compilers.at_leisure = True
        compilers.hire(spare=0)
        wait_until(ready, compilers.counts, LINGERING)


@contextmanager
def _setting(variable: ContextVar[T], value: T) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


def _size(value: Any) -> int:
    if isinstance(value, np.ndarray):
        return value.size // (_BYTES_PER_ITEM if value.dtype == np.uint8 else 1)
    return max(map(_size, value), default=0) if isinstance(value, tuple) else 0


def _viewed(value: Any, views: list[tuple[np.ndarray, memoryview]]) -> Any:
    """With a memoryview for each array. Each pair is added to `views`."""
    if isinstance(value, np.ndarray):
        views.append((value, view := value.data))
        return view
    if isinstance(value, tuple):
        parts = (_viewed(part, views) for part in value)
        return type(value)(*parts) if hasattr(value, "_fields") else tuple(parts)
    return value
