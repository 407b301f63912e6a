"""Keep standard output for gnviz's own results."""

import os
import sys
from contextlib import suppress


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
