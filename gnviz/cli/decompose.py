"""gnviz decompose"""

import textwrap
import threading
from argparse import Namespace

from gnviz.api.decomposing import Decomposition, Decompositions, read_dec
from gnviz.api.exporting import export
from gnviz.cli import terminal
from gnviz.decomposition.describing import evidence, judgement, table_row
from gnviz.decomposition.finding import Borders
from gnviz.exports.bordered import targets_of
from gnviz.models.model import size_in_words
from gnviz.optimize.control import Control
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, printable

_WIDTH = 96


def run(options: Namespace) -> int:
    model, stop = terminal.chosen_model(options), threading.Event()
    with terminal.showing_progress(), terminal.stopping_on_interrupt(stop):
        if options.output:
            targets_of(options.output, model, options.dec)
        own = options.dec and read_dec(model, options.dec)
        borders = Borders(model, Control.lasting(options.time_limit, stop))
        found = Decompositions(borders.candidates(options.linking), borders.caveat)
    if options.pick and options.pick > len(found):
        raise InputError(f"there is no form {options.pick}: {counted(len(found), 'form')} found")
    if found.caveat:
        terminal.say(f"gnviz: {found.caveat}")
    usual = found[0 if options.output else found.verdict.candidate]
    form = found[options.pick - 1] if options.pick else own or usual
    if options.json:
        terminal.print_json(options, found.to_dict() | {"own": own.to_dict() if own else None})
    else:
        print(f"{printable(model.name)}: {size_in_words(model)}")
        _describe(found, own, form)
    if options.output:
        _write(options, found, form)
    return 0


def _describe(found: Decompositions, own: Decomposition | None, shown: Decomposition) -> None:
    print(textwrap.fill(found.verdict.sentence, _WIDTH))
    rows = [table_row(form, str(number)) for number, form in enumerate(found, 1)]
    if own:
        print(textwrap.fill(judgement(own, found), _WIDTH))
        rows.append(table_row(own, "yours"))
    print()
    terminal.print_table(rows, left=2)
    print(f"\n{_title(found, shown).capitalize()}:")
    for sentence in evidence(shown):
        print(textwrap.fill(sentence, _WIDTH, initial_indent="- ", subsequent_indent="  "))


def _write(options: Namespace, found: Decompositions, form: Decomposition) -> None:
    with terminal.showing_progress():
        files, notes = export(form, options.output)
    advised = found.verdict.candidate
    if advised and not (options.pick or options.dec):
        notes.append(f"Form 1 is the whitest; for the verdict's form, add --pick {advised + 1}.")
    print(f"Wrote {files[0]} ({_title(found, form)})")
    for file in files[1:]:
        print(f"Wrote {file}")
    for note in notes:
        terminal.say(f"gnviz: {note}")


def _title(found: Decompositions, form: Decomposition) -> str:
    return f"form {found.index(form) + 1}" if form in found else "yours"
