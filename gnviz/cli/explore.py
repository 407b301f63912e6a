"""gnviz [MODEL]"""

from argparse import Namespace

from gnviz.cli import terminal
from gnviz.formats import Limits
from gnviz.ui.launch import choose_port, serve


def run(options: Namespace) -> int:
    Limits.from_environment()
    port = choose_port(options.port)
    model = None if options.model is None else terminal.chosen_model(options)
    serve(model, port, browser=not options.no_browser)
    return 0
