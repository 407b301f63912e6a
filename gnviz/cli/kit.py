"""gnviz kit"""

from argparse import Namespace
from pathlib import Path

from gnviz.cli import terminal
from gnviz.exports.kit import answers_html, kit_html
from gnviz.figures.player.content import study
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.support.files import check_target, write_whole
from gnviz.support.wording import printable
from gnviz.teaching.board import check_size, read_board
from gnviz.teaching.exercises import USUAL_EXERCISES


def run(options: Namespace) -> int:
    count = USUAL_EXERCISES if options.exercises is None else options.exercises
    _check_targets(options, count)
    studies = [study(_read(source, options.sheet), _title(source)) for source in options.models]
    pages = {options.output: kit_html(studies, count, options.seed)}
    if options.answers:
        pages[options.answers] = answers_html(count, options.seed)
    write_whole({path: page.encode() for path, page in pages.items()})
    for path in pages:
        print(printable(f"Wrote {path}"))
    return 0


def _check_targets(options: Namespace, count: int) -> None:
    for target in filter(None, [options.output, options.answers]):
        if target.suffix.lower() not in (".html", ".htm"):
            raise InputError(f"cannot write {target}: its name must end in .html")
        check_target(target, map(Path, options.models))
    if options.answers and options.answers.resolve() == options.output.resolve():
        raise InputError("the answers need a file of their own, or the class would get them")
    if options.answers and count == 0:
        raise InputError("there are no answers to write with --exercises 0")


def _title(source: str) -> str:
    return "Class matrix" if source == "-" else Path(source).stem


def _read(source: str, sheet: str | None) -> Model:
    model = None if source.lower().endswith(".tex") else terminal.read_model(source, sheet)
    try:
        if model is None:
            model = read_board(Path(source).read_text(encoding="utf-8", errors="replace"))
            for warning in model.warnings:
                terminal.say(f"gnviz: warning: {warning}")
        check_size(model)
    except OSError as error:
        raise InputError(f"cannot read {source}: {error.strerror}") from error
    except InputError as error:
        raise InputError(f"{source}: {error}") from error
    return model
