"""The command line. Nothing heavy is imported until a command runs."""

import os
import sys
import time
from argparse import Namespace
from collections.abc import Sequence
from contextlib import nullcontext, redirect_stdout
from importlib import import_module

from gnviz.cli import failures, streams
from gnviz.cli.arguments import LIMITS, parse
from gnviz.support.errors import InputError

BAD_INPUT, INTERRUPTED = 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    started = time.monotonic()
    # Nothing here gains by more threads, and OpenBLAS answers one that fails to start with SIGINT.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    closed = streams.prepare()
    try:
        try:
            options = parse(sys.argv[1:] if arguments is None else arguments)
            status = _run(options, has_output=not closed)
        finally:
            sys.stdout.flush()
    except InputError as error:
        return _fail(str(error))
    except KeyboardInterrupt:
        return _fail("interrupted", INTERRUPTED)
    except BrokenPipeError:
        streams.discard(sys.stdout)
        return 0
    except Exception as error:
        if failures.is_unwritable_stream(error):
            streams.discard(sys.stdout)
            return _fail(f"the output could not be written: {str(error).rpartition('] ')[2]}")
        if failures.lacks_memory(error):
            return _fail("there is not enough memory for this")
        raise
    if getattr(options, "large", False) and options.command != "explore":
        from gnviz.cli import terminal

        terminal.compile_for_next_time(time.monotonic() - started)
    return status


def _run(options: Namespace, *, has_output: bool) -> int:
    if not (has_output or getattr(options, "output", None) or options.command == "explore"):
        raise InputError("standard output is closed, so the results would be lost")
    for limit in LIMITS:
        if (value := getattr(options, limit)) is not None:
            os.environ[f"GNVIZ_{limit.upper()}"] = str(value)
    if as_json := getattr(options, "json", False):
        streams.reserve_output()
    options.results = sys.stdout
    with redirect_stdout(sys.stderr) if as_json else nullcontext():
        status: int = import_module(f"gnviz.cli.{options.command}").run(options)
    return status


def _fail(message: str, status: int = BAD_INPUT) -> int:
    streams.say(f"gnviz: {message}")
    return status
