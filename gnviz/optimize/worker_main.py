"""The script of a worker process: run one task, and end no later than the parent does.

It imports nothing from gnviz, so that a task pays only for the modules that it needs.
"""

import os
import pickle
import signal
import sys
import threading
import traceback
from typing import Any

GREETING = b"gnviz worker\n"  # whatever Python's own start-up printed comes before this
_PR_SET_PDEATHSIG = 1


def main() -> None:
    # From here on, what a library prints goes nowhere, and only `pipe` reaches the parent.
    pipe, lock = os.fdopen(os.dup(1), "wb"), threading.Lock()
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to judge

    def post(kind: str, content: Any) -> None:
        packed = pickle.dumps((kind, content), pickle.HIGHEST_PROTOCOL)
        with lock:
            pipe.write(packed)
            pipe.flush()

    pipe.write(GREETING)
    try:
        sys.path[:] = pickle.load(sys.stdin.buffer)
        task, arguments = pickle.load(sys.stdin.buffer)
        _end_with_parent()
        task(lambda message: post("message", message), bool, *arguments)
        post("end", None)
    except Exception as error:
        error.add_note(f"In the worker process:\n{traceback.format_exc()}")
        post("error", error)
    os._exit(0)


def _end_with_parent() -> None:
    """The parent holds our standard input open for as long as it lives."""

    def watch() -> None:
        os.read(0, 1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    if sys.platform == "linux":  # this works even while a library holds the GIL
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


if __name__ == "__main__":
    main()
