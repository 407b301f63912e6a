"""A task for the worker, in a module that is quick to import."""

import os
import time

from gnviz.racing.methods import Lap


def unruly(send, stopped, relaxation, plan, limit, compiled):
    """Stands in for a solver that hangs in one method and crashes in another."""
    for method, _ in plan:
        send(("start", None))
        if method == "default":
            send(("pulse", ("solve", 0.25)))
            time.sleep(300)
        if method == "interior-point":
            os._exit(3)
        send(("lap", Lap("optimal", 0.05 + 0.1 * (method == "dual-simplex"), 1, 1.0)))
