"""gnviz race"""

import textwrap
import threading
from argparse import Namespace

from gnviz.api.racing import Race
from gnviz.cli import terminal
from gnviz.models.model import size_in_words
from gnviz.racing.describing import evidence, in_seconds, table
from gnviz.racing.methods import NETWORK_FIRST, TITLES
from gnviz.support.wording import printable

_WIDTH = 96


def run(options: Namespace) -> int:
    model, stop = terminal.chosen_model(options), threading.Event()
    with terminal.showing_progress(), terminal.stopping_on_interrupt(stop):
        race = Race.held(model, options.time_limit, stop)
    if options.json:
        terminal.print_json(options, race.to_dict())
        return 0
    print(f"{printable(model.name)}: {size_in_words(model)}")
    print(f"{textwrap.fill(race.verdict, _WIDTH)}\n")
    terminal.print_table(list(table(race).values()), left=2)
    sentences, network = evidence(race), race.runs[NETWORK_FIRST]
    if network.solved:
        steps = ", ".join(f"{step} {in_seconds(time)}" for step, time in network.steps.items())
        sentences.append(f"Network first: {steps}.")
    if sentences:
        print()
    for sentence in sentences:
        print(textwrap.fill(sentence, _WIDTH, initial_indent="- ", subsequent_indent="  "))
    if race.winner:
        print(f"\n# {TITLES[race.winner]}, in Python\n{race.code()}", end="")
    return 0
