"""gnviz families"""

from argparse import Namespace

from gnviz.api.families import find_families, picture_kind
from gnviz.api.networks import analyze
from gnviz.cli import terminal


def run(options: Namespace) -> int:
    if options.output:
        picture_kind(options.output.expanduser())  # before any long work
    model = terminal.chosen_model(options)
    with terminal.showing_progress():
        found = find_families(analyze(model, weights=options.weights), options.by)
        result = found.to_dict() if options.json else found.summary()
        written = options.output and found.save(options.output)
    if options.json:
        terminal.print_json(options, result)
    else:
        print(result)
    if written:
        terminal.say(f"gnviz: wrote {written}")
    return 0
