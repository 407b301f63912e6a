"""gnviz advise"""

import json
import textwrap
import threading
from argparse import Namespace

from gnviz.advice.compare import compare_strategies
from gnviz.analysis.problem import Problem
from gnviz.cli import terminal
from gnviz.models.model import size_in_words
from gnviz.support.wording import printable


def run(options: Namespace) -> int:
    model, stop = terminal.chosen_model(options), threading.Event()
    with terminal.showing_progress(), terminal.stopping_on_interrupt(stop):
        advice = compare_strategies(Problem(model), options.time_limit, stop)
    if advice.basis.status == "time limit" and options.time_limit:
        terminal.say("gnviz: the LP was not solved in time; raise --time-limit to get the kernels")
    if options.json:
        print(json.dumps(advice.to_dict()))
        return 0
    print(f"{printable(model.name)}: {size_in_words(model)}\n{advice.basis_in_words()}\n")
    terminal.print_table(advice.table())
    print(f"\nRecommended: {advice.recommendation.title}")
    subject = "GN_R" if advice.recommendation.strategy == "none" else "It"
    blocks = f"{subject} decomposes as follows. {advice.shown().decomposition()}"
    for sentence in (*advice.recommendation.reasons, blocks):
        print(textwrap.fill(sentence, 96, initial_indent="- ", subsequent_indent="  "))
    return 0
