"""The pages, and what surrounds each of them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape

import streamlit as st

from gnviz.support import progress
from gnviz.support.errors import InputError
from gnviz.ui import markup, navigation
from gnviz.ui.explore.page import explore_page
from gnviz.ui.learn.page import learn_page
from gnviz.ui.state import session, sources
from gnviz.ui.strategy import strategy_page
from gnviz.ui.survey import survey_page


def main() -> None:
    icon = markup.asset("icon.svg")
    st.set_page_config(page_title="gnviz", page_icon=icon, layout="wide")
    st.logo(markup.asset("logo.svg"), size="large")
    st.html(f"<style>{markup.asset('page.css')}{markup.asset('board.css')}</style>")
    page = navigation.choose(
        {
            "Explore": explore_page,
            "Strategy": strategy_page,
            "Learn": learn_page,
            "Survey": survey_page,
        }
    )
    with _showing_progress():
        try:
            page.run()
        except InputError as error:  # a file that was read before has since changed or gone
            markup.notice(str(error), "error")
            st.button("Open a sample", on_click=_open_a_sample)
        except MemoryError:
            markup.notice("There is not enough memory for this model.", "error")


def _open_a_sample() -> None:
    session.open_model(sources.first_source())


@contextmanager
def _showing_progress() -> Iterator[None]:
    """Each stage of long work floats over the page; the style sheet hides brief ones."""
    place, thread = st.empty(), threading.current_thread()

    def show(stage: str) -> None:
        if threading.current_thread() is thread:
            place.html(f'<div class="gn-busy" role="status">{escape(stage)}…</div>')

    with progress.listening(show):
        yield
    place.empty()
