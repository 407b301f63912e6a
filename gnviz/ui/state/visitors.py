"""Each browser's own models. A cookie finds them again after a reload, while the server runs."""

import re
import secrets
import threading
from typing import Any

import streamlit as st

from gnviz.inputs.samples import catalogue
from gnviz.ui.server.access import current_access
from gnviz.ui.state import shelf, sources
from gnviz.ui.state.sources import Source
from gnviz.views.address import Address

COOKIE = "gnviz-browser"
_MOST_OWN = 6
_MOST_VISITORS = 500


class Visitor:
    """No source is shared between browsers, so neither is any result.

    A `guest` has come without the key to a server that is open to others.
    """

    def __init__(self, token: str, *, guest: bool) -> None:
        self.token, self.guest = token, guest
        self.typed_key = False
        self.survey: Any = None  # the Survey page's latest run
        self.samples = {name: sources.from_sample(name) for name in catalogue()}
        self.starting = sources.starting_source()
        self._opened: list[Source] = []  # oldest first
        for source in (*self.samples.values(), *self.own):
            source.of_guest = guest

    @property
    def may_read_disk(self) -> bool:
        return self.typed_key or current_access().is_owner(st.context.cookies)

    @property
    def first(self) -> Source:
        return self.starting or next(iter(self.samples.values()))

    @property
    def own(self) -> list[Source]:
        return [*filter(None, [self.starting]), *self._opened]

    def take(self, source: Source) -> Source:
        """Read a source and keep it. A file that is here already is that same source again."""
        if source.sample:
            source = self.samples[source.sample]
        source.of_guest = self.guest
        shelf.workspace_of(source)
        if source.sample or source in self.own:
            return source
        for known in self.own:
            if (known.title, known.fingerprint) == (source.title, source.fingerprint):
                shelf.release(source.key)
                return known
        self._opened.append(source)
        if len(self._opened) > _MOST_OWN:
            shelf.release(self._opened.pop(0).key)
        return source

    def find(self, address: Address) -> Source | None:
        """The very model that the address was made on, under whatever name."""
        if address.sample or not address.file:
            return self.samples.get(address.sample) if address.sample else self.first
        if self.starting and not self.starting.fingerprint:
            shelf.workspace_of(self.starting)
        same = [source for source in self.own if source.fingerprint == address.fingerprint]
        return max(same, key=lambda source: source.title == address.file, default=None)

    def namesake(self, address: Address) -> Source | None:
        return next((source for source in self.own[::-1] if source.title == address.file), None)


_visitors: dict[tuple[str, bool], Visitor] = {}  # the one seen longest ago first
_lock = threading.Lock()


def current_visitor() -> Visitor:
    """A browser without the cookie gets a new token, which the page then stores in it."""
    visitor: Visitor | None = st.session_state.get("visitor")
    token = visitor.token if visitor else str(st.context.cookies.get(COOKIE, ""))
    if not re.fullmatch(r"[0-9a-f]{32}", token):
        token = secrets.token_hex(16)
    access = current_access()
    guest = access.serves_others and not access.is_owner(st.context.cookies)
    with _lock:
        visitor = _visitors.pop((token, guest), None) or visitor or Visitor(token, guest=guest)
        _visitors[token, guest] = visitor
        # Guests go first, and those with nothing of their own: passers-by push out no upload.
        if len(_visitors) > _MOST_VISITORS:
            others = list(_visitors.values())[:-1]
            gone = min(others, key=lambda other: (bool(other._opened), not other.guest))
            del _visitors[gone.token, gone.guest]
    st.session_state.visitor = visitor
    return visitor
