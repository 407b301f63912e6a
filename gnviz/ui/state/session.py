"""One browser tab's model and its choices about it. It follows the user from page to page."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import streamlit as st

from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.analysis.steering import Steering
from gnviz.core.heuristics import HEURISTICS
from gnviz.insight.explain import Item
from gnviz.support.errors import InputError
from gnviz.ui.state import shelf
from gnviz.ui.state.camera import Camera
from gnviz.ui.state.sources import Source, first_source
from gnviz.ui.state.workspace import Workspace

_MOST_OWN = 6


@dataclass(eq=False)
class Session:
    """Each model has its own. Nothing here is large."""

    source: Source
    method: str = DEFAULT_METHOD
    forced: dict[str, list[str]] = field(default_factory=lambda: {"in": [], "out": []})  # as typed
    steering: Steering = field(default_factory=Steering)
    refusal: str = ""  # of the last attempt to force rows
    point: int | None = 0
    picked: list[Item] = field(default_factory=list)  # a cell's row and column, in either order
    match: int | None = None  # the place, among a search's matches, of the one jumped to
    structure: str = ""  # the title of the one chosen on the Strategy page
    cameras: defaultdict[str, Camera] = field(default_factory=lambda: defaultdict(Camera))
    error: str = ""
    _serial: str = field(default_factory=lambda: uuid4().hex)

    @property
    def workspace(self) -> Workspace:
        return shelf.workspace_of(self.source)

    def key(self, name: str) -> str:
        """The key of a widget whose value belongs to this model.

        Old keys are left in place: the browser may still send their values, and a value that
        Streamlit no longer knows would count as a change.
        """
        return f"{name}-{self._serial}"

    def use(self, method: str) -> None:
        if (job := self.workspace.search) is not None:
            job.stop.set()
        self.method, self.point = method, 0

    def force(self, side: str | None, rows: list[str], *, release: list[str] | None = None) -> None:
        """Set the rows forced to one side, and take those to `release` off the other."""
        forced = {
            key: [n for n in names if n not in (release or [])]
            for key, names in self.forced.items()
        }
        forced |= {side: rows} if side else {}
        try:
            steering = Steering.of(self.workspace.model, forced["in"], forced["out"])
            self.workspace.problem(steering)
        except InputError as error:
            self.refusal = f"Nothing was changed: {error}."
            return
        self.forced, self.steering, self.refusal = forced, steering, ""
        self.use(self.method)


def shown_as(key: str, value: Any) -> str:
    """Make the widget with this key show a value that is kept elsewhere. Returns the key."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return key


def current() -> Session:
    if "session" not in st.session_state:
        _enter(Session(first_source()))
    session: Session = st.session_state.session
    return session


def open_model(source: Source) -> bool:
    """A model that cannot be read leaves the previous one in place, with the error beside it."""
    previous = current()
    try:
        shelf.workspace_of(source)
    except InputError as error:
        previous.error = str(error)
        return False
    if source is not previous.source:
        previous.error = ""
        shelf.set_aside(previous.source.key, for_good=previous not in own_sessions())
        method = previous.method if previous.method in HEURISTICS else DEFAULT_METHOD
        earlier = (session for session in own_sessions() if session.source is source)
        _enter(next(earlier, None) or Session(source, method))
    return True


def own_sessions() -> list[Session]:
    """Those of the user's latest models, as against the samples, oldest first."""
    sessions: list[Session] = st.session_state.setdefault("own_sessions", [])
    return sessions


def _enter(session: Session) -> None:
    st.session_state.session, own = session, own_sessions()
    if not session.source.notice and session not in own:
        own.append(session)
        if len(own) > _MOST_OWN:
            shelf.release(own.pop(0).source.key)
