"""Inner loops that run interpreted on small input and compiled on large input.

A loop and its helpers only index, slice and loop over arrays that the caller allocated. That
lets the compiled form drop reference counting, and the interpreted form run on memoryviews, whose
plain Python numbers are faster than NumPy's scalars and cannot overflow.
"""

import hashlib
import os
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from functools import update_wrapper
from pathlib import Path
from typing import Any, Generic, ParamSpec, TypeVar

import numpy as np

from gnviz.support import progress

P = ParamSpec("P")
R = TypeVar("R")

COMPILING = "Compiling fast routines (once for this installation)"

# Sizes are those of the largest array argument; a byte of text is far less work than a nonzero.
_BYTES_PER_ITEM = 32
_SMALL = 40_000  # interpreting this much is quicker than loading Numba
_TINY = 300  # and this much is not worth a trip to the cache
_PATIENCE_SECONDS = 1.5  # a loop interpreted for longer in all has earned its compilation

_OPTIONS = {"_nrt": False, "error_model": "numpy"}

_helpers: set[Callable[..., Any]] = set()
_registered: set[Callable[..., Any]] = set()
_compiler_lock = threading.RLock()
_forced: ContextVar[bool | None] = ContextVar("forced", default=None)
_may_wait: ContextVar[bool] = ContextVar("may_wait", default=True)
_numba_loaded = False
_announced = False
_compile_seconds = 0.0
_compiling_since: float | None = None


def helper(function: Callable[P, R]) -> Callable[P, R]:
    """Mark a plain function that loops may call."""
    _helpers.add(function)
    return function


class loop(Generic[P, R]):
    """Decorate an inner loop. Arguments are positional; compiled, it releases the GIL."""

    def __init__(self, function: Callable[P, R]) -> None:
        update_wrapper(self, function)
        self._function = function
        self._compiled: Any = None
        self._interpreted_seconds = 0.0
        self._on_disk: bool | None = None

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        run: Any = self._function
        if self._worth_compiling(args) and (_may_wait.get() or self._loaded(args)):
            run = self._compiled or self._compile(args)
            result: R = run(*args)
        else:
            started = time.perf_counter()
            result = run(*map(_as_view, args))
            self._interpreted_seconds += time.perf_counter() - started
        return result

    def _worth_compiling(self, args: tuple[Any, ...]) -> bool:
        forced = _forced.get()
        if forced is not None:
            return forced
        if self._compiled is not None:
            return True
        impatient = _numba_loaded or self._interpreted_seconds > _PATIENCE_SECONDS
        return _size(args) > (_TINY if impatient else _SMALL)

    def _loaded(self, args: tuple[Any, ...]) -> bool:
        """Load the compiled form if it is on disk, and no other thread holds the compiler."""
        if self._compiled is None and self._on_disk is not False and _compiler_lock.acquire(False):
            try:
                import numba

                functions = {self._function, *_helpers_of(self._function)}
                self._on_disk = self._cached_in(_cache_folder(numba, functions))
                if self._on_disk:
                    self._compile(args)
            finally:
                _compiler_lock.release()
        return self._compiled is not None

    def _cached_in(self, folder: Path | None) -> bool:
        return folder is not None and any(folder.rglob(f"*.{self._function.__name__}-*.nbi"))

    def _compile(self, args: tuple[Any, ...]) -> Any:
        global _numba_loaded
        with _compiler_lock, _off_the_clock():
            if self._compiled is None:
                import numba

                helpers = _helpers_of(self._function)
                for function in helpers - _registered:
                    numba.extending.register_jitable(forceinline=True, **_OPTIONS)(function)
                    _registered.add(function)
                compiled = numba.njit(nogil=True, **_OPTIONS)(self._function)
                folder = _cache_folder(numba, {self._function, *helpers})
                if folder is not None:
                    _cache_in(numba, compiled, folder)
                with nullcontext() if self._cached_in(folder) else _announced_wait():
                    compiled.compile(tuple(numba.typeof(arg) for arg in args))
                self._compiled, _numba_loaded = compiled, True
        return self._compiled


@contextmanager
def compiling(choice: bool = True) -> Iterator[None]:
    """Within this context, run every loop compiled (or none), whatever its input."""
    token = _forced.set(choice)
    try:
        yield
    finally:
        _forced.reset(token)


@contextmanager
def without_waiting() -> Iterator[None]:
    """Within this context, a loop that has never been compiled is interpreted.

    That overrides a `compiling` inside the context, but not one around it.
    """
    token = _may_wait.set(_forced.get() is not None)
    try:
        yield
    finally:
        _may_wait.reset(token)


def clock() -> float:
    """Seconds on a clock that stands still during compilation, which no time limit counts."""
    return (_compiling_since or time.perf_counter()) - _compile_seconds


@contextmanager
def _off_the_clock() -> Iterator[None]:
    global _compile_seconds, _compiling_since
    _compiling_since = started = time.perf_counter()
    try:
        yield
    finally:
        _compile_seconds += time.perf_counter() - started
        _compiling_since = None


@contextmanager
def _announced_wait() -> Iterator[None]:
    global _announced
    with progress.interlude(COMPILING) as heard:
        if not heard and not _announced:
            _announced = True
            print(f"gnviz: {COMPILING}...", file=sys.stderr)
        yield


def _size(value: Any) -> int:
    if isinstance(value, np.ndarray):
        return value.size // (_BYTES_PER_ITEM if value.dtype == np.uint8 else 1)
    return max(map(_size, value), default=0) if isinstance(value, tuple) else 0


def _as_view(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.data
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return type(value)(*map(_as_view, value))
    return value


def _helpers_of(function: Callable[..., Any]) -> set[Callable[..., Any]]:
    used = (function.__globals__.get(name) for name in function.__code__.co_names)
    direct = {item for item in used if callable(item) and item in _helpers}
    return direct.union(*map(_helpers_of, direct))


def _cache_folder(numba: Any, functions: set[Callable[..., Any]]) -> Path | None:
    """A writable folder outside the installation, or None.

    Numba notices neither a changed helper in another file nor its own bounds-check switch, so
    both go into the folder's name.
    """
    import platformdirs

    digest = hashlib.sha256(f"{numba.__version__} {numba.config.BOUNDSCHECK}".encode())
    for file in sorted({__file__, *(function.__code__.co_filename for function in functions)}):
        digest.update(file.encode() + Path(file).read_bytes())
    base = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_path("gnviz") / "loops"
    folder = Path(base) / digest.hexdigest()[:16]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


def _cache_in(numba: Any, compiled: Any, folder: Path) -> None:
    # The setting is global and read once here, so the user's own loops are not affected.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        compiled.enable_caching()
    finally:
        numba.config.CACHE_DIR = previous
