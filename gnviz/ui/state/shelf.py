"""The loaded models of all browsers, within one budget of memory.

Streamlit keeps a closed tab's state for a while, so a tab holds only its model's source. A model
that had to make room is read again if its tab comes back.
"""

import gc
import threading

from gnviz.ui.server import guests
from gnviz.ui.state.sources import Source
from gnviz.views.workspace import Workspace

_ALWAYS_KEPT = 2  # the most recently used, whatever their size
_BUDGET = 8_000_000  # nonzeros, a row or column counting as two
_LEAST_WEIGHT = 100_000

_workspaces: dict[str, Workspace] = {}
_lock = threading.Lock()


def workspace_of(source: Source) -> Workspace:
    with _lock:
        known = _workspaces.get(source.key)
    workspace = known or Workspace(source.load(), guests.RATION if source.of_guest else None)
    with _lock:
        workspace = _workspaces.pop(source.key, workspace)
        _workspaces[source.key] = workspace
    if known is None:
        source.fingerprint = "" if source.sample else workspace.fingerprint
        _make_room()
    return workspace


def set_aside(key: str) -> None:
    """The results of jobs are worth memory while the user may return; the rest is soon redone."""
    with _lock:
        workspace = _workspaces.get(key)
    if workspace is not None and workspace.jobs:
        workspace.stop_jobs()
    else:
        del workspace
        release(key)


def release(key: str) -> None:
    with _lock:
        workspace = _workspaces.pop(key, None)
    if workspace is not None:
        workspace.stop_jobs()
        large = _weight(workspace) > _LEAST_WEIGHT
        del workspace
        if large:
            gc.collect()


def _make_room() -> None:
    with _lock:
        loaded = [(key, _weight(w), bool(w.ration)) for key, w in reversed(_workspaces.items())]
    # Guests have a budget of their own, so that they push out none of the owner's results.
    for of_guests in (False, True):
        total = 0
        for place, (key, weight, _) in enumerate(one for one in loaded if one[2] == of_guests):
            total += weight
            if place >= _ALWAYS_KEPT and total > _BUDGET:
                release(key)


def _weight(workspace: Workspace) -> int:
    matrix = workspace.model.matrix
    return max(int(matrix.nnz + 2 * sum(matrix.shape)), _LEAST_WEIGHT)
