"""The app needs a recent Streamlit. The rest of gnviz installs and works beside any, or none."""

import re
import sys
from importlib import metadata

from gnviz.support.errors import InputError

LOWEST_STREAMLIT = (1, 68)  # as in the `app` extra of pyproject.toml


def require_streamlit() -> None:
    try:
        found = metadata.version("streamlit")
    except metadata.PackageNotFoundError:
        found = "none"
    if tuple(map(int, re.findall(r"\d+", found)[:2])) >= LOWEST_STREAMLIT:
        return
    wanted = ".".join(map(str, LOWEST_STREAMLIT))
    raise InputError(
        f"the app needs Streamlit {wanted} or newer, and this Python has {found}. Upgrade it:\n"
        f'    {sys.executable} -m pip install "streamlit>={wanted},<2"\n'
        "Everything else works as it is. An export to .html is a report to explore in a browser, "
        "and one to .mps opens in a gnviz that is installed elsewhere."
    )
