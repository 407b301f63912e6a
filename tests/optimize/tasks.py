"""Tasks for a worker process, in a module that is quick to import."""

import ctypes
import os
import signal
import time


def sleep(send, stopped):
    send(("pid", os.getpid()))
    time.sleep(600)


def hold_the_gil(send, stopped):
    send(("pid", os.getpid()))
    ctypes.PyDLL(None).sleep(600)


def fail(send, stopped):
    raise MemoryError("no room")


def die(send, stopped, *arguments):
    os.kill(os.getpid(), signal.SIGKILL)
