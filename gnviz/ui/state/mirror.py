"""Widgets that show a value which is kept elsewhere, and which other things change too.

Each message of the browser carries the values of all its widgets. Had Python set one meanwhile,
Streamlit would take the old value for the user's choice, and a zoom would undo the click before it.
So Python never sets a widget: it draws a new one, and no longer listens to the old.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import streamlit as st


@dataclass
class _Widget:
    value: Any
    key: str = field(default_factory=lambda: uuid4().hex)


def mirroring(name: str, value: Any, take: Callable[[Any], object]) -> dict[str, Any]:
    """The `key` and `on_change` of a widget whose default is `value`. `take` gets each choice."""
    state = st.session_state
    widgets: dict[str, _Widget] = state.setdefault("mirrors", {})
    widget = widgets.get(name)
    # The last test is for a choice whose callback was cut short by the next message.
    if widget is None or widget.value != value or state.get(widget.key, value) != value:
        widget = widgets[name] = _Widget(value)

    def changed() -> None:
        if widgets[name] is widget and (chosen := state[widget.key]) != widget.value:
            widget.value = chosen
            take(chosen)

    return {"key": widget.key, "on_change": changed}


def select(
    label: str, options: list[Any], value: Any, take: Callable[[Any], object], **looks: Any
) -> None:
    """A list to choose from. A value that is not in it shows as no choice."""
    index = options.index(value) if value in options else None
    shown = None if index is None else value
    st.selectbox(label, options, index, **mirroring(label, shown, take), **looks)
