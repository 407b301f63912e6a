"""The commands and their flags."""

import argparse
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from pathlib import Path

from gnviz.support.version import VERSION

HEURISTICS = ("greedy", "toyoda", "dobson", "senju-toyoda")
ORDERS = ("trajectory", "components", "original", "families")
COLOURS = ("region", "component", "sign", "family", "magnitude")
LIMITS = {
    "max_unpacked_mb": "the largest file, once unpacked",
    "max_dimension": "the most rows or columns that a file may declare",
    "max_nesting": "the deepest nesting of archives",
}
_COMMANDS = {
    "analyze": "print the network, its components and the bounds",
    "families": "print the families of rows and columns, and the blocks where they meet",
    "advise": "measure special factorizations against a general LU",
    "race": "time the LP solved from its network, against HiGHS's own methods",
    "decompose": "find bordered block forms",
    "export": "write a picture, a report, the roles, the permuted model or a .dec file",
    "survey": "make the paper's tables for many models",
    "trace": "print each step of an algorithm on a small model",
    "kit": "write lessons, replays and exercises as one file for a class",
}
_OUTPUTS = {
    "export": ".png, .svg, .pdf, .html, .csv, .json, .graphml, .dec, .mps or .lp",
    "families": "the block picture: .png, .svg or .pdf",
    "decompose": "the whitest form, or the one picked: .dec, .png, .svg or .pdf",
    "survey": ".csv, .md or .html",
    "kit": ".html",
}
_TIME_LIMITS = {
    "analyze": ("optimizing", 10.0),
    "export": ("optimizing", 10.0),
    "advise": ("the LP solve; 0 skips it", 10.0),
    "race": ("each run", 60.0),
    "decompose": ("the search", 5.0),
    "survey": ("each model's proofs", 10.0),
}
_DEFAULT = "default: %(default)s"
_SHEET = "the sheet to read, if MODEL is a workbook"
_MODEL = "an MPS or LP file, a matrix, a table or a workbook, packed or not; - for standard input"


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """A first word that is no command is a model to explore."""
    if arguments and arguments[0] in _COMMANDS:
        command, rest = arguments[0], arguments[1:]
        parser = argparse.ArgumentParser(f"gnviz {command}", description=_COMMANDS[command])
        _add_options(parser, command)
    else:
        command, rest, parser = "explore", arguments, _explore_parser()
        for word in arguments[:1]:
            meant = get_close_matches(word.lower(), _COMMANDS, n=1, cutoff=0.75)
            if meant and word.isalpha() and not Path(word).exists():
                parser.error(f"{word!r} is no command and no file; did you mean {meant[0]!r}?")
    limits = parser.add_argument_group("limits on input")
    for limit, meaning in LIMITS.items():
        limits.add_argument(
            f"--{limit.replace('_', '-')}", type=_whole(1), metavar="N", help=meaning
        )
    parser.set_defaults(command=command)
    return parser.parse_args(rest)


def _explore_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:11}{meaning}" for name, meaning in _COMMANDS.items())
    parser = argparse.ArgumentParser(
        "gnviz",
        usage="gnviz [MODEL] [--port N] [--no-browser] [OPTION...]\n       gnviz COMMAND ...",
        description="See the generalized network inside a linear program.\n"
        f"Without a command, gnviz opens the explorer in your browser.\n\ncommands:\n{commands}",
        epilog="'gnviz COMMAND --help' describes a command.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("model", nargs="?", metavar="MODEL", help=_MODEL)
    parser.add_argument("--sheet", metavar="NAME", help=_SHEET)
    parser.add_argument("--port", type=_whole(1, 65535), metavar="N", help="default: 8501 or next")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    add = parser.add_argument_group("who may use it").add_argument
    add("--host", metavar="ADDRESS", help="serve others at this address; 0.0.0.0 means all")
    meaning = "also answer to this host name, such as a proxy's (repeatable)"
    add("--allow-host", action="append", default=[], metavar="NAME", help=meaning)
    add("--private", action="store_true", help="ask for the key on every page")
    parser.add_argument("--version", action="version", version=f"gnviz {VERSION}")
    return parser


def _add_options(parser: argparse.ArgumentParser, command: str) -> None:
    add = parser.add_argument
    if command == "survey":
        add("paths", nargs="+", type=Path, metavar="PATH", help="model files, or folders of them")
        add("--jobs", type=_whole(1), metavar="N", help="models at a time (default: all cores)")
    elif command == "kit":
        add("models", nargs="*", metavar="MODEL", help="your own matrices, to replay")
        add("--exercises", type=_whole(0), metavar="N", help="how many to generate")
        add("--seed", type=_whole(0), default=0, metavar="N", help="for the exercises")
        add("--answers", type=Path, metavar="FILE", help="also write an answer sheet (.html)")
    else:
        add("model", metavar="MODEL", help=_MODEL)
    if command != "survey":
        add("--sheet", metavar="NAME", help=_SHEET)
    if command in _OUTPUTS:
        needed = command in ("export", "kit")
        add("-o", "--output", type=Path, metavar="FILE", required=needed, help=_OUTPUTS[command])
    if command in ("analyze", "export"):
        _add_network_options(parser)
    if command == "export":
        _add_view_options(parser)
    if command in ("analyze", "export", "advise", "families", "decompose"):
        add("--presolve", action="store_true", help="take the model as HiGHS's presolve leaves it")
    if command == "analyze":
        add("--lp-bounds", action="store_true", help="also solve the two LP bounds")
    if command == "families":
        add("--by", choices=("auto", "names", "structure"), default="auto", help=_DEFAULT)
        add("--weights", choices=["flow"], help="give the shares in the flow network")
    if command == "decompose":
        meaning = f"what may link the blocks ({_DEFAULT})"
        add("--linking", choices=("any", "rows", "columns"), default="any", help=meaning)
        add("--pick", type=_whole(1), metavar="N", help="the form to describe and write")
        add("--dec", type=Path, metavar="FILE", help="also score a .dec file of your own")
    if command == "trace":
        algorithms = (*HEURISTICS, "gnrc", "ubr", "ubrc")
        add("--algorithm", choices=algorithms, default="senju-toyoda", help=_DEFAULT)
    if command in _TIME_LIMITS:
        purpose, usual = _TIME_LIMITS[command]
        meaning = f"seconds for {purpose} (default: {usual:g})"
        add("--time-limit", type=seconds, default=usual, metavar="S", help=meaning)
    if command not in ("export", "survey", "kit"):
        add("--json", action="store_true", help="print JSON instead of text")


def _add_network_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("which network").add_argument
    methods = (*HEURISTICS, "search", "exact")
    add("--method", choices=methods, default="senju-toyoda", help=_DEFAULT)
    add("--weights", choices=["flow"], help="find the flow network, instead of the most rows")
    add("--seed", type=_whole(0), default=0, metavar="N", help="for search and exact")
    for side in ("in", "out"):
        meaning = f"keep a row, a family or a pattern {side} (repeatable)"
        add(f"--force-{side}", action="append", default=[], metavar="ROWS", help=meaning)
    meaning = "set a column, a family or a pattern aside (repeatable)"
    add("--drop-columns", action="append", default=[], metavar="COLUMNS", help=meaning)


def _add_view_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("how it is drawn").add_argument
    add("--order", choices=ORDERS, default=ORDERS[0], help=_DEFAULT)
    add("--colour", "--color", choices=COLOURS, default=COLOURS[0], help=_DEFAULT)
    add("--step", type=_step, default=0, help="a point of the trajectory, or best (default: 0)")
    add("--picture", choices=("matrix", "graph"), default="matrix", help=_DEFAULT)


def _step(text: str) -> int | str:
    if text != "best" and not text.isdecimal():
        raise argparse.ArgumentTypeError(f"expected a whole number from 0 up or best, not {text!r}")
    return text if text == "best" else int(text)


def seconds(text: str) -> float:
    if not float(text) >= 0:
        raise argparse.ArgumentTypeError(f"expected a number of seconds from 0 up, not {text!r}")
    return float(text)


def _whole(least: int, most: int | None = None) -> Callable[[str], int]:
    def convert(text: str) -> int:
        if not text.isdecimal() or int(text) < least or (most and int(text) > most):
            span = f"from {least} " + (f"to {most}" if most else "up")
            raise argparse.ArgumentTypeError(f"expected a whole number {span}, not {text!r}")
        return int(text)

    return convert
