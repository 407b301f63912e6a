"""Run the server in this process."""

import logging
import os
import pickle
import signal
import sys
import threading
import webbrowser
from contextlib import suppress

import streamlit as st
from starlette.middleware import Middleware

from gnviz.analysis import Findings
from gnviz.models.model import Model
from gnviz.support.bundle import bundled
from gnviz.ui.server import guests
from gnviz.ui.server.access import Access, establish
from gnviz.ui.server.gate import Gate
from gnviz.ui.server.ports import wait_for
from gnviz.ui.server.rehearsal import start_rehearsal
from gnviz.ui.state import sources
from gnviz.views import jobs


def serve(model: Model | Findings | None, access: Access, *, browser: bool) -> None:
    """Until it is interrupted."""
    establish(access)
    if model is not None:
        sources.start_with(model)

    def announce() -> None:
        wait_for(access, lambda: True)
        with suppress(OSError):  # nobody may be reading
            print(_welcome(access), flush=True)
        start_rehearsal()
        if browser:
            webbrowser.open(f"{access.url}/?ticket={access.ticket}")

    threading.Thread(target=announce, daemon=True).start()
    script = bundled("app.py")
    sys.argv = [str(script)]  # Streamlit finds its settings beside this
    settings = {"server.address": access.address, "server.port": access.port}
    settings |= {"server.allowedHosts": ["*"]}  # the gate checks the name, and can say why
    settings |= {"logger.hideWelcomeMessage": True, "logger.level": "warning"}
    # A map's last request may arrive after the map has left the page; that is no fault.
    runner = logging.getLogger("streamlit.runtime.scriptrunner.script_runner")
    runner.addFilter(lambda record: "find fragment" not in str(record.msg))
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            st.App(script, middleware=[Middleware(Gate, access)]).run(config=settings)
    finally:
        jobs.stop_all()


def serve_for_parent() -> None:
    model, access, browser = pickle.load(sys.stdin.buffer)

    def follow_parent() -> None:
        os.read(sys.stdin.fileno(), 1)  # returns when the parent ends, even if it was killed
        os._exit(0)

    threading.Thread(target=follow_parent, daemon=True).start()
    serve(model, access, browser=browser)


def _welcome(access: Access) -> str:
    unlocks = "every page" if access.private else "this computer's files"
    lines = [
        f"gnviz is at {access.url} (Ctrl-C stops it)",
        f"Your own link, with the key to {unlocks}; share it with nobody:",
        f"    {access.owner_url}",
    ]
    if access.serves_others and not access.private:
        lines.append(
            "Anyone who reaches it sees the starting model, and may upload "
            f"{guests.UPLOAD_MB} MB and search for {guests.RATION.seconds:g} s at a time."
        )
    return "\n".join(lines)
