"""gnviz.show: the explorer in a process of its own, which ends with this one."""

import atexit
import pickle
import subprocess
import sys
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from gnviz.analysis import Findings
from gnviz.inputs import as_model
from gnviz.support.errors import InputError
from gnviz.ui.requirements import require_streamlit
from gnviz.ui.server.ports import choose_access, wait_for

_CHILD = "from gnviz.ui.server.serving import serve_for_parent; serve_for_parent()"


@dataclass(frozen=True)
class Explorer:
    """An explorer that runs until `stop` is called or Python exits.

    `owner_url` holds the key, and `url` may be shared.
    """

    url: str
    owner_url: str
    _process: subprocess.Popen[bytes]

    def stop(self) -> None:
        self._process.terminate()
        self._process.wait()
        if self._process.stdin:
            with suppress(BrokenPipeError):
                self._process.stdin.close()

    def __repr__(self) -> str:
        return f"<gnviz explorer at {self.url}>"


_running: dict[int, Explorer] = {}  # by port


def show(
    model: object,
    *,
    port: int | None = None,
    browser: bool = True,
    block: bool | None = None,
    private: bool = False,
    allow_hosts: Iterable[str] = (),
) -> Explorer:
    """Open the explorer on an analysis, or on any model that `analyze` takes.

    In a script this waits for Ctrl-C; in a notebook or at a prompt it returns at once. `block`
    overrides that choice. Run again with the same `port`, it takes the earlier explorer's place.
    A `private` one asks every visitor for the key. `allow_hosts` are the names of a proxy.
    """
    require_streamlit()
    subject = model if isinstance(model, Findings) else as_model(model)
    if earlier := _running.pop(port or 0, None):
        earlier.stop()
    access = choose_access(port, None, allow_hosts, private=private)
    parcel = pickle.dumps((subject, access, browser))
    process = subprocess.Popen([sys.executable, "-c", _CHILD], stdin=subprocess.PIPE)
    _running[access.port] = explorer = Explorer(access.url, access.owner_url, process)
    atexit.register(process.terminate)
    assert process.stdin is not None
    with suppress(BrokenPipeError):
        process.stdin.write(parcel)
        process.stdin.flush()
    if not wait_for(access, lambda: process.poll() is None):
        raise InputError("the explorer could not start; its own message is above")
    interactive = hasattr(sys, "ps1") or sys.flags.interactive or "IPython" in sys.modules
    if not interactive if block is None else block:
        with suppress(KeyboardInterrupt):
            process.wait()
        explorer.stop()
    return explorer
