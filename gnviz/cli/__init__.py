"""The command line. Nothing heavy is imported until a command runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from gnviz.cli.arguments import LIMITS, parse
from gnviz.cli.streams import reserve_output
from gnviz.support.errors import InputError

BAD_INPUT, INTERRUPTED = 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse(sys.argv[1:] if arguments is None else arguments)
    for limit in LIMITS:
        if (value := getattr(options, limit)) is not None:
            os.environ[f"GNVIZ_{limit.upper()}"] = str(value)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a name must not fail on a narrow console
    if getattr(options, "json", False):
        reserve_output()
    try:
        status: int = import_module(f"gnviz.cli.{options.command}").run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"gnviz: {error}", file=sys.stderr)
        return BAD_INPUT
    except MemoryError:
        print("gnviz: there is not enough memory for this model", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("gnviz: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
