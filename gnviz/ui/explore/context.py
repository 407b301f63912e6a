"""What every part of the Explore page is given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import streamlit as st

from gnviz.analysis import Findings
from gnviz.figures.pointing import round_item
from gnviz.figures.scene import Scene, Window
from gnviz.insight.explain import Item
from gnviz.insight.selection import Selection
from gnviz.ui.state.session import Session
from gnviz.ui.state.workspace import View, Workspace

T = TypeVar("T")
MAP = "explore"


@dataclass(frozen=True)
class Context:
    """It holds no results itself, so callbacks may keep it."""

    session: Session
    view: View

    @property
    def workspace(self) -> Workspace:
        return self.session.workspace

    @property
    def analysis(self) -> Findings:
        return self.workspace.analysis(self.view.method, self.view.steering)

    @property
    def selection(self) -> Selection:
        return self.workspace.selection(self.view)

    def scene(self) -> Scene:
        return self.workspace.scene(self.view)

    def once(self, name: object, make: Callable[[], T]) -> T:
        """Something that depends on the network shown, but not on how it is drawn."""
        view, workspace = self.view, self.workspace
        key = (name, view.method, view.steering, view.point, workspace.revision)
        return workspace.drawn.get(key, make)

    def go_to_point(self, point: int | None) -> None:
        self.session.point = point

    def inspect(self, items: list[Item]) -> None:
        self.session.picked = items
        if st.session_state.get("panel") != "Graph":
            self.open_panel("Inspect")

    def open_panel(self, name: str) -> None:
        # The tabs may be on the page already, so they take this up on the next run.
        st.session_state.next_panel = name

    def jump_to(self, target: Item | Window) -> None:
        window = round_item(self.scene(), target) if isinstance(target, Item) else target
        self.session.cameras[MAP].jump(window)
