"""Find the port to listen on, and wait until the server does."""

import errno
import os
import socket
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

from gnviz.support.errors import InputError
from gnviz.support.wording import quoted
from gnviz.ui.server.access import Access

_USUAL_PORTS = range(8501, 8601)


def choose_access(
    port: int | None, host: str | None, names: Iterable[str], *, private: bool
) -> Access:
    """With a new key, on that port or else the first usual one that is free."""
    names = (names,) if isinstance(names, str) else tuple(names)
    access = Access(host=host and host.strip("[]"), names=names, private=private)
    family = socket.AF_INET6 if ":" in access.address else socket.AF_INET
    for candidate in _USUAL_PORTS if port is None else [port]:
        try:
            with socket.socket(family) as probe:
                if os.name == "posix":  # as the server does, so a port just closed counts as free
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                probe.bind((access.address, candidate))
                return replace(access, port=int(probe.getsockname()[1]))
        except (OSError, OverflowError, TypeError) as error:
            busy = getattr(error, "errno", None) in (errno.EADDRINUSE, errno.EACCES)
            if host and not busy and not isinstance(error, OverflowError):
                raise InputError(
                    f"{quoted(host)} is no address of this machine; 0.0.0.0 means all of them"
                ) from error
    taken = f"port {port} is" if port else f"ports {_USUAL_PORTS[0]} to {_USUAL_PORTS[-1]} are"
    raise InputError(f"{taken} in use or not allowed; choose another with --port")


def wait_for(access: Access, alive: Callable[[], bool]) -> bool:
    while alive():
        with suppress(OSError), socket.create_connection((access.near_address, access.port), 1):
            return True
        time.sleep(0.05)
    return False
