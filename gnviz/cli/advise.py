"""gnviz advise"""

import textwrap
import threading
from argparse import Namespace

from gnviz.advice import Advice
from gnviz.advice.compare import compare_strategies
from gnviz.advice.results import ROW_TITLES
from gnviz.analysis.problem import Problem
from gnviz.cli import terminal
from gnviz.models.model import size_in_words
from gnviz.support.wording import printable

_WIDTH = 96


def run(options: Namespace) -> int:
    model, stop = terminal.chosen_model(options), threading.Event()
    with terminal.showing_progress(), terminal.stopping_on_interrupt(stop):
        advice = compare_strategies(Problem(model), options.time_limit, stop)
    if advice.basis.status == "time limit" and options.time_limit:
        terminal.say("gnviz: the LP was not solved in time; raise --time-limit to reach an optimum")
    if options.json:
        terminal.print_json(options, advice.to_dict())
    else:
        _print(advice)
    return 0


def _print(advice: Advice) -> None:
    recommendation = advice.recommendation
    print(f"{printable(advice.model.name)}: {size_in_words(advice.model)}\n")
    print(f"Recommended: {recommendation.title}")
    for reason in recommendation.reasons:
        print(textwrap.fill(reason, _WIDTH, initial_indent="- ", subsequent_indent="  "))
    print()
    terminal.print_table(list(advice.table().values()))
    if advice.measured:
        print(textwrap.fill(advice.table_note(), _WIDTH))
        print(f"\n{ROW_TITLES[recommendation.quoted]}, at each basis:")
        terminal.print_table(advice.bases_table(recommendation.quoted))
