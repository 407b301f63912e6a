"""One loop for one signature, on its way from source to machine code."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from gnviz.support.jit import machine_code, store
from gnviz.support.jit.sources import Function, Signature, digest_of, helpers_of
from gnviz.support.jit.waiting import off_the_clock


class Build:
    """It is `done` once it has code, a routine, or the `error` that kept it from either."""

    numba_loaded = False

    def __init__(self, function: Function, signature: Signature) -> None:
        self.function, self.signature = function, signature
        self.name = f"{function.__name__.strip('_')}-{digest_of(function, signature)}"
        self.helpers = helpers_of(function)
        self.done = threading.Event()
        self.routine: Function | None = None
        self.error: Exception | None = None
        self.stored = False
        self._code: bytes | None = None
        self._result: Any = None  # it owns the routine's memory
        self._watchers: list[Callable[[], None]] = []
        self._lock = threading.RLock()
        self.look_in_store()

    def look_in_store(self) -> bool:
        if code := store.read(self.name):
            self._code, self.stored = code, True
            self._finish()
        return self.stored

    def take(self, code: bytes) -> None:
        self._code, self.stored = code, store.write(self.name, code)
        self._finish()

    def compile_here(self) -> None:
        """For where no other process can."""
        try:
            self._use(machine_code.compiled(self.function, self.signature))
        except Exception as error:
            self.error = error
        self._finish()

    def load(self) -> Function | None:
        """Once it is done. None where there is an error."""
        with off_the_clock(), self._lock:
            if self.routine is None and self._code is not None:
                try:
                    self._use(machine_code.loaded(self._code))
                except Exception:  # a Numba that reads its own code differently
                    self.compile_here()
                self._code = None
        return self.routine

    @contextmanager
    def watched(self, watcher: Callable[[], None]) -> Iterator[None]:
        """The watcher is called, from any thread, if machine code is or comes to be at hand."""
        with self._lock:
            self._watchers.append(watcher)
            if self.done.is_set():
                self._finish()
        try:
            yield
        finally:
            with self._lock:
                self._watchers.remove(watcher)

    def _use(self, result: Any) -> None:
        self._result, self.routine = result, result.entry_point
        Build.numba_loaded = True

    def _finish(self) -> None:
        with self._lock:
            self.done.set()
            for watcher in self._watchers if self.error is None else ():
                watcher()
