"""The standard streams, which may be closed, full, or shared with compiled libraries."""

import os
import sys
from contextlib import suppress
from typing import TextIO


def prepare() -> bool:
    """Give each closed stream somewhere to go. Returns whether standard output was closed."""
    closed = sys.stdout is None
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", errors="replace"))
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a name must not fail on a narrow console
    return closed


def discard(stream: TextIO) -> None:
    """Or Python would try what is left in it again as it ends, and print a traceback."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def say(message: str) -> None:
    """A remark that cannot be written must not cost the results."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        discard(sys.stderr)


def reserve_output() -> None:
    """Send what compiled libraries print to standard error, for the rest of the process.

    They write to descriptor 1, some only when the process ends, so `sys.stdout` moves off it.
    """
    stream = sys.__stdout__
    if stream is None or sys.stdout is not stream:
        return  # a caller has taken it over
    with suppress(OSError):  # one of the two is closed
        stream.flush()
        os.fstat(2)
        sys.stdout = os.fdopen(os.dup(1), "w", encoding=stream.encoding, errors=stream.errors)
        os.dup2(2, 1)
