"""One browser tab's model and its view of it. They follow the user from page to page."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import streamlit as st

from gnviz.analysis import Findings
from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.core.heuristics import HEURISTICS
from gnviz.support.errors import InputError
from gnviz.ui.state import shelf
from gnviz.ui.state.camera import Camera
from gnviz.ui.state.sources import Source
from gnviz.ui.state.visitors import current_visitor
from gnviz.views.address import Address
from gnviz.views.presolved import presolved_of
from gnviz.views.view import View
from gnviz.views.workspace import SEARCH, Workspace


@dataclass(eq=False)
class Session:
    """Each model has its own. Nothing here is large. The address carries `view` and `place`."""

    source: Source
    view: View
    place: dict[str, str] = field(default_factory=dict)  # where each page stands
    refusal: str = ""  # of the last attempt to steer
    error: str = ""
    cameras: defaultdict[str, Camera] = field(default_factory=lambda: defaultdict(Camera))
    _serial: str = field(default_factory=lambda: uuid4().hex)

    @property
    def original(self) -> Workspace:
        """Of the model as it was read."""
        return shelf.workspace_of(self.source)

    @property
    def workspace(self) -> Workspace:
        """Of the model on show. A page is drawn only once any presolve has ended."""
        original = self.original
        reduced = presolved_of(original) if self.view.presolved else None
        return reduced.workspace if reduced else original

    @property
    def address(self) -> Address:
        source = self.source
        named = ("", "") if source.sample else (source.title, source.fingerprint)
        return Address(source.sample, *named, self.view, self.place)

    def key(self, name: str) -> str:
        """The key of a widget whose value belongs to this model.

        Old keys are left in place: the browser may still send their values, and a value that
        Streamlit no longer knows would count as a change.
        """
        return f"{name}-{self._serial}"

    def change(self, **changes: Any) -> None:
        self.show(self.view.changed(**changes))

    def show(self, view: View) -> None:
        """A steering that cannot hold changes nothing, and leaves its reason in `refusal`."""
        workspace, before = self.workspace, self.view
        if view.presolved == before.presolved:
            try:
                workspace.problem(view)
            except InputError as error:
                self.refusal = f"Nothing was changed: {error}."
                return
        self.view, self.refusal = view, ""
        if (job := workspace.jobs.get(SEARCH)) and job.running:
            same = (view.presolved, view.method) == (before.presolved, before.method)
            if not (same and workspace.steering(view) == workspace.steering(before)):
                job.stop.set()

    def mend(self) -> None:
        """Drop a steering that came with an address, or from before presolve, and fails here."""
        try:
            self.workspace.problem(self.view)
        except InputError as error:
            self.view = self.view.released()
            self.error = f"Nothing is forced or set aside any more: {error}."


def current() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = _session_of(current_visitor().first, DEFAULT_METHOD)
    session: Session = st.session_state.session
    return session


def open_model(source: Source) -> bool:
    """A model that cannot be read leaves the previous one in place, with the error beside it."""
    previous = current()
    try:
        source = current_visitor().take(source)
    except InputError as error:
        previous.error = f"{error}\nThe previous model is still shown."
        return False
    previous.error = ""
    if source is not previous.source:
        shelf.set_aside(previous.source.key)
        method = previous.view.method if previous.view.method in HEURISTICS else DEFAULT_METHOD
        st.session_state.session = _session_of(source, method)
    return True


def _session_of(source: Source, method: str) -> Session:
    visitor = current_visitor()
    known: list[Session] = st.session_state.get("sessions", [])
    known = [one for one in known if one.source.sample or one.source in visitor.own]
    if (session := next((one for one in known if one.source is source), None)) is None:
        origin = source.origin
        view = View.of(origin) if isinstance(origin, Findings) else View(method=method)
        known.append(session := Session(source, view))
    st.session_state.sessions = known
    return session
