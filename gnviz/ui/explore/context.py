"""What every part of the Explore page is given."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from gnviz.analysis import Findings
from gnviz.figures.pointing import round_item
from gnviz.figures.scene import Scene, Window
from gnviz.insight.explain import Item
from gnviz.insight.selection import Selection
from gnviz.ui.state.session import Session
from gnviz.views.view import Step, View
from gnviz.views.workspace import Workspace

T = TypeVar("T")
MAP = "explore"
PANEL = "panel"


@dataclass(frozen=True)
class Context:
    """`view` is the session's, fitted to what can be drawn now.

    It holds no results itself, so callbacks may keep it.
    """

    session: Session
    view: View

    @classmethod
    def of(cls, session: Session) -> "Context":
        return cls(session, session.workspace.fitted(session.view))

    @property
    def workspace(self) -> Workspace:
        return self.session.workspace

    @property
    def analysis(self) -> Findings:
        return self.workspace.analysis(self.view)

    @property
    def selection(self) -> Selection:
        return self.workspace.selection(self.view)

    def scene(self) -> Scene:
        return self.workspace.scene(self.view)

    def once(self, name: object, make: Callable[[], T]) -> T:
        """Something that depends on the network shown, but not on how it is drawn."""
        key = name, self.view.renames, self.workspace.identity(self.view)
        return self.workspace.drawn.get(key, make)

    def go_to_step(self, step: Step) -> None:
        self.session.change(step=step)

    def inspect(self, items: Iterable[Item]) -> None:
        self.session.change(picked=tuple(items), rival=None)
        self.open_panel("Inspect")

    def open_panel(self, name: str) -> None:
        self.session.place[PANEL] = name

    def jump_to(self, target: Item | Window) -> None:
        """Show the matrix, close round a row or a column, or at a window."""
        window = round_item(self.scene(), target) if isinstance(target, Item) else target
        whole = window == self.scene().whole or 0 in (window.width, window.height)
        self.session.change(picture="matrix", window=None if whole else (*window[2:], *window[:2]))
