"""What a visitor without the key may upload and run, on a server that is open to others."""

import threading
from dataclasses import astuple

from gnviz.formats import Limits
from gnviz.support.parallel import cores
from gnviz.views.jobs import Ration

UPLOAD_MB = 20
UPLOADS_MB_A_MINUTE = 300  # of all guests together
SURVEYED = 12  # models
RATION = Ration(seconds=30, turns=threading.BoundedSemaphore(max(cores() // 2, 1)))
REMEDY = "That is the limit for visitors without this server's key."

_FILES = Limits(max_unpacked_mb=50, max_dimension=500_000, max_nesting=2)


def file_limits() -> Limits:
    """Never above the owner's own."""
    least = map(min, astuple(_FILES), astuple(Limits.from_environment()))
    return Limits(**dict(zip(vars(_FILES), least, strict=True)))
