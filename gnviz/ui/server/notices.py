"""What a browser is told where it would otherwise be left with a blank page."""

from collections.abc import Iterable
from html import escape

_STYLE = "font: 16px/1.5 system-ui, sans-serif; max-width: 40rem; margin: 4rem auto; padding: 1rem"

# Part of the app's own page. It shows once the page has gone eight seconds without a connection.
UNCONNECTED = """
<style>
#gn-unconnected { position: fixed; z-index: 1000100; inset: auto 1rem 1rem; max-width: 40rem;
  margin: auto; padding: 1rem; font: 16px/1.5 system-ui, sans-serif; color: #20242c;
  background: #fff6d6; border-radius: 8px; animation: gn-wait 8s step-end }
@keyframes gn-wait { from { visibility: hidden } }
body:not(:has([data-test-connection-state]:not([data-test-connection-state=CONNECTED])))
  #gn-unconnected { display: none }
</style>
<div id="gn-unconnected" role="alert"><b>This page cannot reach gnviz.</b> If gnviz is still
running, a proxy is in the way: it must pass WebSockets on, and gnviz must be started with
<code>--allow-host</code> and the host name in this page's address.</div>
"""


def unknown_name(name: str) -> str:
    return _page(
        "gnviz does not answer to this name",
        "<p>This check keeps other web sites from reading its models. If the name is yours, "
        f"start gnviz with <code>--allow-host {escape(name)}</code>.</p>",
    )


def key_needed(query: Iterable[tuple[str, str]], *, wrong: bool) -> str:
    """The form leads back to the same view."""
    kept = "".join(
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in query
    )
    return _page(
        "That is not this gnviz's key" if wrong else "This gnviz is private",
        "<p>The key is printed where gnviz was started, and is new at each start.</p>"
        f'<form>{kept}<label>Key <input type="password" name="key" size="40" autofocus></label> '
        "<button>Open</button></form>",
    )


def _page(title: str, body: str) -> str:
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><title>gnviz</title>'
        f'<main style="{_STYLE}"><h1>{title}</h1>{body}</main></html>'
    )
