"""Run a task that cannot be trusted to stop, in a process that can be killed.

A task is a module-level function `task(send, stopped, *arguments)`. It hands each message, its
result included, to `send`. `stopped()` turns true only in a thread; a process is simply killed.
"""

import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from gnviz.optimize import worker_main
from gnviz.optimize.control import POLL_SECONDS
from gnviz.support.errors import InputError

Message = tuple[str, Any]
Send = Callable[[Message], object]
Task = Callable[..., object]
_Inbox = queue.SimpleQueue[tuple[str, Any]]


class WorkerLost(InputError):
    """The process ended before its task did, and not at our request."""


def run(
    task: Task, *arguments: Any, give_up: Callable[[], bool], in_thread: bool = False
) -> Iterator[Message]:
    """The task's messages as they come, until it ends or is given up. Its errors are raised here.

    `in_thread` spares small tasks the start of a process, and relies on them to heed `stopped`.
    """
    if give_up():
        return
    inbox = _Inbox()
    cancel = (_in_thread if in_thread else _in_process)(task, arguments, inbox)
    try:
        while not give_up():
            try:
                kind, content = inbox.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if kind == "end":
                return
            if kind == "error":
                raise content
            yield content
    finally:
        cancel()


def _in_thread(task: Task, arguments: tuple[Any, ...], inbox: _Inbox) -> Callable[[], None]:
    cancelled = threading.Event()

    def work() -> None:
        try:
            task(lambda message: inbox.put(("message", message)), cancelled.is_set, *arguments)
            inbox.put(("end", None))
        except Exception as error:
            inbox.put(("error", error))

    threading.Thread(target=work, name="gnviz-highs").start()
    return cancelled.set


def _in_process(task: Task, arguments: tuple[Any, ...], inbox: _Inbox) -> Callable[[], None]:
    # In a session of its own, the worker does not hear the user's Ctrl-C.
    process = subprocess.Popen(
        [sys.executable, "-P", worker_main.__file__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )

    def relay() -> None:
        assert process.stdin is not None and process.stdout is not None
        try:
            with suppress(EOFError, OSError, pickle.UnpicklingError), process:
                pickle.dump(sys.path, process.stdin)
                pickle.dump((task, arguments), process.stdin, pickle.HIGHEST_PROTOCOL)
                process.stdin.flush()
                next((line for line in process.stdout if line.endswith(worker_main.GREETING)), None)
                while True:
                    inbox.put(pickle.load(process.stdout))
            # This is heard only if neither "end" nor "error" came before it.
            inbox.put(("error", WorkerLost(_cause_of_death(process.wait()))))
        except Exception as error:
            inbox.put(("error", error))

    threading.Thread(target=relay, name="gnviz-highs", daemon=True).start()
    return process.kill


def _cause_of_death(status: int) -> str:
    if status >= 0:
        return f"the HiGHS process ended early, with status {status}"
    cause = f"the HiGHS process was killed by signal {-status}"
    if -status == signal.SIGKILL:
        return f"{cause}, which the system sends when memory runs out"
    return f"{cause} ({signal.strsignal(-status)})"
