"""Inner loops that run interpreted on small input and compiled on large input.

A loop and its helpers only index, slice and loop over arrays that the caller allocated. That
lets the compiled form drop reference counting, and the interpreted form run on memoryviews, whose
plain Python numbers are faster than NumPy's scalars and cannot overflow.

Compiling happens in other processes. Meanwhile a loop is interpreted, and it starts again compiled
if the compiler ends first. So two loops that run at once must not write to one array.
"""

from gnviz.support.jit.loops import (
    calls_of,
    compiling,
    foresee,
    linger,
    loop,
    rehearse,
    without_waiting,
)
from gnviz.support.jit.sources import helper
from gnviz.support.jit.waiting import COMPILING, LINGERING, clock

__all__ = [
    "COMPILING",
    "LINGERING",
    "calls_of",
    "clock",
    "compiling",
    "foresee",
    "helper",
    "linger",
    "loop",
    "rehearse",
    "without_waiting",
]
