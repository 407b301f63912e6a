"""gnviz [MODEL]"""

from argparse import Namespace

from gnviz.cli import terminal
from gnviz.formats import Limits
from gnviz.ui.requirements import require_streamlit
from gnviz.ui.server.ports import choose_access


def run(options: Namespace) -> int:
    require_streamlit()
    Limits.from_environment()
    access = choose_access(options.port, options.host, options.allow_host, private=options.private)
    model = None if options.model is None else terminal.chosen_model(options)
    from gnviz.ui.server.serving import serve

    serve(model, access, browser=not options.no_browser)
    return 0
