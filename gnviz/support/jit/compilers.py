"""The queue of builds, and the processes that compile them on the cores that are free."""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress

from gnviz.support.jit.builds import Build
from gnviz.support.jit.sources import Function
from gnviz.support.parallel import cores

_MOST_PROCESSES = 3
_IDLE_SECONDS = 5  # after which a process ends, to give its memory back
_CHILD = """
import os, pickle, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
replies = os.dup(1)
os.dup2(2, 1)
getattr(os, "nice", int)(5)
sys.path[:] = pickle.load(sys.stdin.buffer)
from gnviz.support.jit.machine_code import serve
serve(replies)
"""


class Compilers:
    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self.asked: set[Build] = set()
        self.foreseen: set[Build] = set()  # these come before all others
        self.at_leisure = False  # nothing is running any more
        self._queue: list[Build] = []
        self._change = threading.Condition()
        self._threads = self._idle = 0
        self._processes: set[subprocess.Popen[bytes]] = set()
        self._closed = False

    def ask(self, build: Build, *, urgent: bool) -> None:
        """What was needed last is compiled first, since that is what is running now.

        It keeps a core to be interpreted on.
        """
        with self._change:
            if build.done.is_set() or (build in self.asked and not urgent):
                return
            if build in self._queue:
                self._queue.remove(build)
            elif build in self.asked:
                return
            self.asked.add(build)
            self._queue.insert(0 if urgent else len(self._queue), build)
            self._change.notify()
            self.hire(spare=int(urgent))

    def hire(self, *, spare: int) -> None:
        """Start a compiler for each build in the queue, on all but the `spare` cores."""
        with self._change:
            room = min(max(cores() - spare, 1), _MOST_PROCESSES) - self._threads
            for _ in range(min(room, len(self._queue) - self._idle)):
                self._threads += 1
                threading.Thread(target=self._work, daemon=True).start()

    def counts(self) -> tuple[int, int]:
        """How many builds are done, of those asked for."""
        with self._change:
            return sum(build.done.is_set() for build in self.asked), len(self.asked)

    def close(self) -> None:
        with self._change:
            self._closed = True
            self._queue.clear()
        for process in list(self._processes):
            self._end(process)

    def _next(self, known: set[Function]) -> Build | None:
        """A process compiles a helper only once, so at leisure it goes on with those `known`."""
        with self._change:
            self._idle += 1
            self._change.wait_for(lambda: self._queue, _IDLE_SECONDS)
            self._idle -= 1
            self._threads -= not self._queue
            if not self._queue:
                return None
            build = max(
                self._queue,
                key=lambda one: (one in self.foreseen, self.at_leisure * len(one.helpers & known)),
            )
            self._queue.remove(build)
            return build

    def _work(self) -> None:
        process, known = None, set[Function]()
        while build := self._next(known):
            if build.look_in_store():  # another gnviz may have made it meanwhile
                continue
            try:
                process = process or self._start()
                build.take(_compiled_by(process, build))
                known |= build.helpers
            except Exception:
                self._end(process)
                process = None
                if not self._closed:
                    build.compile_here()
        self._end(process)

    def _start(self) -> subprocess.Popen[bytes]:
        process = subprocess.Popen(
            [sys.executable, "-P", "-c", _CHILD],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        )
        self._processes.add(process)
        assert process.stdin is not None
        pickle.dump(list(map(str, sys.path)), process.stdin)
        return process

    def _end(self, process: subprocess.Popen[bytes] | None) -> None:
        if process is not None:
            self._processes.discard(process)
            process.kill()
            process.wait()
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()


def _compiled_by(process: subprocess.Popen[bytes], build: Build) -> bytes:
    assert process.stdin is not None and process.stdout is not None
    # Packed twice, so that the thread which watches for our end has nothing to import.
    request = build.function.__module__, build.function.__qualname__, build.signature
    pickle.dump(pickle.dumps(request), process.stdin)
    process.stdin.flush()
    code: bytes = pickle.load(process.stdout)
    return code


compilers = Compilers()
atexit.register(compilers.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=compilers.reset)
