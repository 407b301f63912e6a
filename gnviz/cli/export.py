"""gnviz export"""

from argparse import Namespace

from gnviz.api.exporting import export
from gnviz.cli import terminal
from gnviz.cli.analyze import analysis_of
from gnviz.exports.kinds import kind_of
from gnviz.support.files import check_target


def run(options: Namespace) -> int:
    kind_of(options.output)
    model = terminal.read_model(options.model)
    check_target(options.output, [model.path])
    analysis = analysis_of(model, options)
    with terminal.showing_progress():
        files, notes = export(analysis, options.output)
    for note in notes:
        terminal.say(f"gnviz: {note}")
    print("\n".join(f"Wrote {file}" for file in files))
    return 0
