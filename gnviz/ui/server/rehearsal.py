"""Compile every loop while the user looks at the first page, by doing everything once in small."""

import hashlib
import io
import math
import threading
from functools import cache
from pathlib import Path

import gnviz
from gnviz.exports.lp import lp_file
from gnviz.exports.mps import mps_file
from gnviz.figures.frames import outline
from gnviz.support import jit
from gnviz.views.workspace import still_of

_DELAY_SECONDS = 3.0  # the first page comes first
_SEARCH_SECONDS = 0.2
_CYCLE = b"min: x + y + z;\na: x + 2 y = 3;\nb: y + 2 z = 3;\nc: z + 2 x = 3;\n"  # in its basis
_OTHER_FORMATS = (
    b"max: 3 x + 2 y;\nc1: x + y <= 4;\nc2: x + 3 y <= 6;\nx <= 3;\nint y;\n",
    b"Maximize\n x + y\nSubject To\n c1: x + y <= 4\nBounds\n x <= 3\nGenerals\n y\nEnd\n",
    b"%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n2 2 3\n",
)


@cache
def start_rehearsal() -> None:
    def rehearse() -> None:
        try:
            jit.rehearse(_edition(), do_everything)
        except RuntimeError:  # no thread can start once the server is ending
            if threading.main_thread().is_alive():
                raise

    timer = threading.Timer(_DELAY_SECONDS, rehearse)
    timer.daemon = True
    timer.start()


def do_everything() -> None:
    """In the order in which a user is likely to need it."""
    model = gnviz.sample("power-grid")
    found = gnviz.analyze(model)
    found.to_dict()
    outline(scene := still_of(found))
    gnviz.find_families(model, "structure")
    for write in (mps_file, lp_file):
        gnviz.read(io.BytesIO(write(model, scene.order.rows, scene.order.columns)))
    gnviz.analyze(model, weights="flow", drop_columns=0).to_dict()
    gnviz.analyze(gnviz.sample("crew-cover"), "search", time_limit=_SEARCH_SECONDS)
    gnviz.advise(gnviz.read(io.BytesIO(_CYCLE)))
    gnviz.advise(model)
    gnviz.decompose(gnviz.sample("workshop"), time_limit=math.inf)
    for text in _OTHER_FORMATS:
        gnviz.read(io.BytesIO(text))


def _edition() -> str:
    """A name that changes with any of gnviz's code."""
    digest = hashlib.sha256()
    for file in sorted(Path(gnviz.__file__).parent.rglob("*.py")):
        digest.update(file.read_bytes())
    return digest.hexdigest()
