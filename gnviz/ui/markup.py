"""Text, tables and charts on a page. Names never pass through Markdown, so they stay as typed."""

import re
from collections.abc import Callable
from functools import cache
from html import escape
from pathlib import Path
from typing import Any, Literal

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from gnviz.figures.charts import CONFIG

CHART_CONFIG = CONFIG | {"displayModeBar": False}


@cache
def asset(name: str) -> str:
    return (Path(__file__).parent / "web" / name).read_text(encoding="utf-8")


@cache
def component(name: str, *scripts: str, style: str | None = None) -> Any:
    """The scripts are joined into one module, of which the last holds the default export."""
    js, css = "\n".join(map(asset, scripts)), style and asset(style)
    js = re.sub(r'(?m)^import .* from "\./.*;$', "", js)  # of each other, for the type checker
    return st.components.v2.component(f"gnviz_{name}", js=js, css=css, isolate_styles=False)


def text(content: str, kind: str = "plain") -> None:
    st.html(f'<div class="gn-{kind}">{escape(content)}</div>')


def notice(content: str, kind: Literal["error", "warning", "info"]) -> None:
    role = "alert" if kind == "error" else "note"
    st.html(f'<div class="gn-notice {kind}" role="{role}">{escape(content)}</div>')


def dismissible_error(content: str, on_dismiss: Callable[[], None]) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        notice(content, "error")
        st.button("Dismiss", on_click=on_dismiss)


def pickable(html: str, key: str, on_pick: Callable[[str], object] | None = None) -> None:
    """Show escaped HTML or SVG. A click on a `data-pick` element hands its value to `on_pick`."""

    def picked() -> None:
        if on_pick and (value := st.session_state[key].get("pick")) is not None:
            on_pick(str(value))

    component("pickable", "pickable.js")(key=key, data={"html": html}, on_pick_change=picked)


def chart(figure: go.Figure, key: str, **options: Any) -> None:
    st.plotly_chart(figure, key=key, config=CHART_CONFIG, height=figure.layout.height, **options)


def table(frame: pd.DataFrame, height: int, **columns: Any) -> None:
    """Only the rows in sight are sent to the browser."""
    counts = {
        name: st.column_config.NumberColumn(format="localized")
        for name in frame.select_dtypes("integer")
    }
    fits = 35 * (len(frame) + 1) < height
    st.dataframe(
        frame,
        hide_index=True,
        lazy=True,
        height="content" if fits else height,
        column_config=counts | columns,
    )
