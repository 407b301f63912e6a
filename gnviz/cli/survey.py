"""gnviz survey"""

import textwrap
import threading
from argparse import Namespace

from gnviz.cli import INTERRUPTED, terminal
from gnviz.study import output
from gnviz.study.survey import Survey, find_models
from gnviz.study.tables import survey_tables
from gnviz.support.errors import InputError
from gnviz.support.files import check_target, write_whole


def run(options: Namespace) -> int:
    target = options.output
    kind = output.kind_of(target) if target else ""
    if not any(path.expanduser().exists() for path in options.paths):
        raise InputError(f"{options.paths[0]}: there is no such file or folder")
    earlier = target.resolve() if target and output.is_survey(target) else None
    models = find_models(options.paths, except_for=earlier)
    if target:
        check_target(target, models.values())
    survey = Survey(models, options.time_limit, options.jobs)
    if survey.records:
        terminal.say(f"gnviz: resuming an interrupted survey after {len(survey.records)} models")

    def save() -> None:
        if target and survey.records:
            write_whole({target: output.render(survey.records, kind)})

    save()
    with terminal.stopping_on_interrupt(stop := threading.Event()):
        for record in survey.run(stop):
            save()
            outcome = f": {record['error']}" if record["error"] else ""
            terminal.say(f"[{len(survey.records)}/{len(models)}] {record['model']}{outcome}")
    if target and survey.records:
        print(f"Wrote {target}")
    for title, rows, note in [] if target else survey_tables(survey.records):
        print(f"{title}\n")
        terminal.print_table(rows)
        print(f"\n{textwrap.fill(note, 96)}\n" if note else "")
    if len(survey.records) < len(models):
        terminal.say("gnviz: interrupted; run the same command again to go on from here")
        return INTERRUPTED
    return 0
