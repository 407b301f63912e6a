"""gnviz analyze"""

import textwrap
from argparse import Namespace
from dataclasses import replace

from gnviz.analysis import Findings
from gnviz.analysis.methods import TITLES, Settings, run_analysis
from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.cli import terminal
from gnviz.models.model import Model, size_in_words
from gnviz.support.wording import printable


def run(options: Namespace) -> int:
    analysis = analysis_of(terminal.chosen_model(options), options, options.lp_bounds)
    if options.json:
        terminal.print_json(options, analysis.to_dict())
    else:
        _print(analysis)
    return 0


def analysis_of(model: Model, options: Namespace, lp_bounds: bool = False) -> Findings:
    """With progress on standard error. Ctrl-C ends a search and keeps its best so far."""
    choices = options.force_in, options.force_out, options.drop_columns, options.weights
    problem = Problem(model, Steering.of(model, *choices))
    settings = Settings(
        method=options.method, time_limit=options.time_limit, seed=options.seed, lp_bounds=lp_bounds
    )
    latest: dict[str, str] = {}
    with terminal.showing_progress() as show, terminal.stopping_on_interrupt(settings.stop):

        def announce(name: str, best: int, bound: int) -> None:
            news = f"{name}: best {best:,}, bound {bound:,}"
            if name not in latest:
                terminal.say(f"gnviz: {news}; improving (Ctrl-C keeps the best so far)")
            elif news != latest[name]:
                show(news)
            latest[name] = news

        analysis = run_analysis(problem, replace(settings, on_progress=announce))
    for failure in analysis.failures:
        terminal.say(f"gnviz: {failure}; the results below hold without it")
    if settings.stop.is_set():
        terminal.say("gnviz: stopped early; this is the best found so far")
    elif (
        lp_bounds
        and not analysis.failures
        and None in (analysis.bounds.lp_gn_rows, analysis.bounds.lp_gnrc)
    ):
        terminal.say("gnviz: an LP bound was not solved in time; raise --time-limit to get it")
    return analysis


def _print(analysis: Findings) -> None:
    model, bounds = analysis.model, analysis.bounds
    print(f"{printable(model.name)}: {size_in_words(model)}\nMethod: {TITLES[analysis.method]}\n")
    facts = [{"": label, " ": phrase} for label, phrase in analysis.facts()]
    terminal.print_table(facts, left=2, header=False)
    if warning := analysis.crowding():
        print("\n" + textwrap.fill(f"{warning} Try --weights flow.", 96))
    comparison: list[tuple[str, int | None, int | None]] = [
        *((TITLES[name], found.weight, None) for name, found in analysis.heuristics.items()),
        ("GNRC maximum", None, int(analysis.trajectory.sizes.max())),
        ("Quick bound", bounds.quick_gn_rows, bounds.quick_gnrc),
        ("LP bound", bounds.lp_gn_rows, bounds.lp_gnrc),
        ("UBR, UBRC", bounds.ubr, bounds.ubrc),
        ("Dobson bound", bounds.dobson, None),
    ]
    heading = "GN_R" if analysis.weights is None else "GN_R weight"
    print()
    terminal.print_table(
        [
            {"": label, heading: _figure(rows), "GN_R,C": _figure(both)}
            for label, rows, both in comparison
            if (rows, both) != (None, None)
        ]
    )


def _figure(value: int | None) -> str:
    return "" if value is None else f"{value:,}"
