"""gnviz export"""

from argparse import Namespace

from gnviz.api.exporting import export
from gnviz.cli import terminal
from gnviz.cli.analyze import analysis_of
from gnviz.exports.kinds import kind_of
from gnviz.support.files import check_target


def run(options: Namespace) -> int:
    kind_of(options.output)
    model = terminal.chosen_model(options)
    check_target(options.output, [model.path])
    analysis = analysis_of(model, options)
    drawing = {name: getattr(options, name) for name in ("order", "colour", "step", "picture")}
    with terminal.showing_progress():
        files, notes = export(analysis, options.output, **drawing)
    for note in notes:
        terminal.say(f"gnviz: {note}")
    print("\n".join(f"Wrote {file}" for file in files))
    return 0
