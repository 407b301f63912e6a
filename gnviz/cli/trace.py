"""gnviz trace"""

from argparse import Namespace

from gnviz.cli import terminal
from gnviz.support.wording import printable
from gnviz.teaching.trace import trace


def run(options: Namespace) -> int:
    model = terminal.chosen_model(options)
    replay = trace(model, options.algorithm)
    if options.json:
        terminal.print_json(options, replay.to_dict())
        return 0
    for number, step in enumerate(replay.steps, 1):
        print(f"Step {number}")
        for title, names, values in (
            ("loads", model.column_names, step.loads),
            ("penalties", model.row_names, step.penalties),
        ):
            pairs = [f"{n} {v}" for n, v in zip(names, values, strict=True) if v is not None]
            if pairs:
                print(printable(f"  {title}: {', '.join(pairs)}"))
        print(f"  {printable(step.why)}")
    return 0
