"""Results on standard output; progress and warnings on standard error."""

import json
import signal
import sys
import threading
import time
from argparse import Namespace
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from gnviz.cli import streams
from gnviz.formats import read
from gnviz.models.model import Model
from gnviz.support import jit, progress
from gnviz.support.wording import printable

_LOG_SECONDS = 1.0  # between progress lines, where they cannot overwrite each other
_LARGE = 20_000  # nonzeros
_LARGE_FILE = 2**19  # bytes
_ANALYSING = ("analyze", "export", "families")
_UNLIMITED = 10_000


def say(message: str) -> None:
    streams.say(printable(message))


def print_json(options: Namespace, document: object) -> None:
    """Under --json, all else that is printed goes to standard error."""
    print(json.dumps(document), file=options.results)


def chosen_model(options: Namespace) -> Model:
    """A command's MODEL, under --sheet and, where the command has it, --presolve."""
    with suppress(OSError, ValueError):  # which the reader will put into words
        if options.command in _ANALYSING and Path(options.model).stat().st_size > _LARGE_FILE:
            from gnviz.optimize.solve import foresee_quick_bounds

            foresee_quick_bounds()
    model = read_model(options.model, options.sheet, presolve=getattr(options, "presolve", False))
    options.large = model.matrix.nnz >= _LARGE
    return model


def compile_for_next_time(seconds: float) -> None:
    """After a command on a large model that took so long, and whose results are out."""
    with suppress(KeyboardInterrupt), showing_progress():
        jit.linger(seconds)


def read_model(source: str, sheet: str | None = None, *, presolve: bool = False) -> Model:
    with showing_progress():
        model = read(source, sheet=sheet)
        if presolve:
            from gnviz.analysis.presolving import run_presolve

            model = run_presolve(model)
            say(f"gnviz: presolve {model.removal.in_words()}")
    for warning in model.warnings:
        say(f"gnviz: warning: {warning}")
    return model


@contextmanager
def showing_progress() -> Iterator[Callable[[str], None]]:
    """A spinner on a terminal; elsewhere, a line for each stage that begins after a wait."""
    if sys.stderr.isatty():
        with Console(stderr=True).status("") as status:

            def spin(stage: str) -> None:
                status.update(Text(stage))

            with progress.listening(spin):
                yield spin
        return
    last, said = time.monotonic(), set[str]()

    def log(stage: str) -> None:
        nonlocal last
        due = stage in (jit.COMPILING, jit.LINGERING) or time.monotonic() > last + _LOG_SECONDS
        if due and stage not in said:
            last = time.monotonic()
            said.add(stage)
            say(f"gnviz: {stage}")

    with progress.listening(log):
        yield log


@contextmanager
def stopping_on_interrupt(stop: threading.Event) -> Iterator[None]:
    """The first Ctrl-C sets `stop`, so that the work can hand in what it has; a second aborts."""

    def handle(number: int, frame: object) -> None:
        if stop.is_set():
            raise KeyboardInterrupt
        stop.set()

    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGINT, handle)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


def print_table(rows: Sequence[Mapping[str, str]], *, left: int = 1, header: bool = True) -> None:
    """The first `left` columns are text and the rest figures. No cell is read as markup or cut."""
    table = Table(box=box.SIMPLE_HEAD, show_header=header, show_edge=False, pad_edge=False)
    for place, heading in enumerate(rows[0]):
        is_text = place < left or heading == "Error"
        table.add_column(Text(heading), justify="left" if is_text else "right")
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row.values()))
    console = Console(width=_UNLIMITED)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))
