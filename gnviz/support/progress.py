"""Long work announces its stages here; the command line and the app each choose how to listen."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[str], object] | None] = ContextVar("listener", default=None)
_stage: ContextVar[str] = ContextVar("stage", default="Working")


def report(stage: str) -> bool:
    """Announce a stage, and say whether anyone heard it."""
    _stage.set(stage)
    listener = _listener.get()
    if listener is not None:
        listener(stage)
    return listener is not None


@contextmanager
def interlude(stage: str) -> Iterator[bool]:
    """A stage within another, which is announced again when this one ends."""
    outer = _stage.get()
    yield report(stage)
    report(outer)


@contextmanager
def listening(listener: Callable[[str], object]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
