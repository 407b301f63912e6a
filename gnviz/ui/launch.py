"""Start the explorer on this machine alone, from the command line or from Python."""

import atexit
import os
import pickle
import socket
import subprocess
import sys
import threading
import time
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from gnviz.analysis import Findings
from gnviz.inputs import as_model
from gnviz.models.model import Model
from gnviz.support.bundle import bundled
from gnviz.support.errors import InputError
from gnviz.ui.state import sources

_ADDRESS = "127.0.0.1"
_USUAL_PORTS = range(8501, 8601)
_CHILD = "from gnviz.ui.launch import _serve_for_parent; _serve_for_parent()"


@dataclass(frozen=True)
class Explorer:
    """An explorer that runs until `stop` is called or Python exits."""

    url: str
    _process: subprocess.Popen[bytes]

    def stop(self) -> None:
        self._process.terminate()
        self._process.wait()
        if self._process.stdin:
            self._process.stdin.close()

    def __repr__(self) -> str:
        return f"<gnviz explorer at {self.url}>"


_running: dict[int, Explorer] = {}  # by port


def show(
    model: object, *, port: int | None = None, browser: bool = True, block: bool | None = None
) -> Explorer:
    """Open the explorer on an analysis, or on any model that `analyze` takes.

    In a script this waits for Ctrl-C; in a notebook or at a prompt it returns at once. `block`
    overrides that choice. Run again with the same `port`, it takes the earlier explorer's place.
    """
    subject = model if isinstance(model, Findings) else as_model(model)
    if earlier := _running.pop(port or 0, None):
        earlier.stop()
    parcel = pickle.dumps((subject, port := choose_port(port), browser))
    process = subprocess.Popen([sys.executable, "-c", _CHILD], stdin=subprocess.PIPE)
    _running[port] = explorer = Explorer(_url(port), process)
    atexit.register(process.terminate)
    assert process.stdin is not None
    with suppress(BrokenPipeError):
        process.stdin.write(parcel)
        process.stdin.flush()
    if not _wait_for(port, lambda: process.poll() is None):
        raise InputError("the explorer could not start; its own message is above")
    interactive = hasattr(sys, "ps1") or sys.flags.interactive or "IPython" in sys.modules
    if not interactive if block is None else block:
        with suppress(KeyboardInterrupt):
            process.wait()
        explorer.stop()
    return explorer


def choose_port(wanted: int | None) -> int:
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        with socket.socket() as probe, suppress(OSError, OverflowError):
            if os.name == "posix":  # as the server does, so that a port just closed counts as free
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((_ADDRESS, port))
            return int(probe.getsockname()[1])
    taken = f"port {wanted} is" if wanted else f"ports {_USUAL_PORTS[0]} to {_USUAL_PORTS[-1]} are"
    raise InputError(f"{taken} in use or not allowed; choose another with --port")


def serve(model: Model | Findings | None, port: int, *, browser: bool) -> None:
    """Run the server in this process until it is interrupted."""
    from streamlit.web import cli

    if model is not None:
        sources.start_with(model)

    def announce() -> None:
        _wait_for(port, lambda: True)
        print(f"gnviz is at {_url(port)} (Ctrl-C stops it)", flush=True)
        if browser:
            webbrowser.open(_url(port))

    threading.Thread(target=announce, daemon=True).start()
    flags = [f"--server.address={_ADDRESS}", f"--server.port={port}"]
    flags += ["--logger.hideWelcomeMessage=true", "--logger.level=warning"]
    cli.main(["run", str(bundled("app.py")), *flags], standalone_mode=False)


def _serve_for_parent() -> None:
    model, port, browser = pickle.load(sys.stdin.buffer)

    def follow_parent() -> None:
        os.read(sys.stdin.fileno(), 1)  # returns when the parent ends, even if it was killed
        os._exit(0)

    threading.Thread(target=follow_parent, daemon=True).start()
    serve(model, port, browser=browser)


def _url(port: int) -> str:
    return f"http://{_ADDRESS}:{port}"


def _wait_for(port: int, alive: Callable[[], bool]) -> bool:
    while alive():
        with suppress(OSError), socket.create_connection((_ADDRESS, port), timeout=1):
            return True
        time.sleep(0.05)
    return False
