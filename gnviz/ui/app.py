"""The pages, and what surrounds each of them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from gnviz.support import progress
from gnviz.support.errors import InputError
from gnviz.ui import address_bar, markup, model_bar, navigation
from gnviz.ui.explore.page import explore_page
from gnviz.ui.families.page import families_page
from gnviz.ui.learn.page import learn_page
from gnviz.ui.model_wait import missing_model, presolve_ready
from gnviz.ui.server.rehearsal import start_rehearsal
from gnviz.ui.state import session
from gnviz.ui.state.visitors import current_visitor
from gnviz.ui.strategy import strategy_page
from gnviz.ui.survey import survey_page
from gnviz.views.address import Address

_MODEL_PAGES = {"Explore": explore_page, "Families": families_page, "Strategy": strategy_page}
_OTHER_PAGES = {"Learn": learn_page, "Survey": survey_page}


def main() -> None:
    start_rehearsal()
    icon = markup.asset("icon.svg")
    st.set_page_config(page_title="gnviz", page_icon=icon, layout="wide")
    st.logo(markup.asset("logo.svg"), size="large")
    st.html(f"<style>{markup.asset('page.css')}</style>")
    page, address = navigation.choose(_MODEL_PAGES | _OTHER_PAGES), None
    bar = st.container(key="address")
    with _showing_progress():
        try:
            address_bar.follow_address()
            if page.title in _MODEL_PAGES:
                address = _model_page(page)
            else:
                page.run()
        except InputError as error:  # a file that was read before has since changed or gone
            markup.notice(str(error), "error")
            st.button("Open a sample", on_click=_open_a_sample)
        except MemoryError:
            markup.notice("There is not enough memory for this model.", "error")
    with bar:
        address_bar.write_address(address, page)


def _model_page(page: StreamlitPage) -> Address:
    model_bar.open_choice()
    missing = address_bar.wanted()
    current = session.current()
    model_bar.model_bar(current, vacant=missing is not None)
    if missing is not None:
        missing_model(current, missing)
        return missing
    if presolve_ready(current):
        current.mend()
        page.run()
    return current.address


def _open_a_sample() -> None:
    session.open_model(next(iter(current_visitor().samples.values())))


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
