"""The bar of pages, and the way from one page to another."""

from collections.abc import Callable, Mapping
from typing import NoReturn

import streamlit as st
from streamlit.navigation.page import StreamlitPage

_ICONS = {
    "Explore": "grid_on",
    "Families": "dashboard",
    "Strategy": "balance",
    "Learn": "school",
    "Survey": "table_chart",
}


def choose(pages: Mapping[str, Callable[[], None]]) -> StreamlitPage:
    st.session_state.pages = {
        title: st.Page(
            draw,
            title=title,
            icon=f":material/{_ICONS[title]}:",
            url_path=title.lower(),
            default=place == 0,
        )
        for place, (title, draw) in enumerate(pages.items())
    }
    return st.navigation(list(st.session_state.pages.values()), position="top")


def go_to(title: str) -> NoReturn:
    st.switch_page(st.session_state.pages[title])
