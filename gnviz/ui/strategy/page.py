"""The page's questions, of which only the open one is worked on."""

import streamlit as st

from gnviz.ui.model_bar import messages, model_heading
from gnviz.ui.state.mirror import mirroring
from gnviz.ui.state.session import current
from gnviz.ui.strategy.decompose import decompose_section
from gnviz.ui.strategy.factorize import factorize_section
from gnviz.ui.strategy.race import race_section

_PLACE = "question"
# Each under its name in the address.
_QUESTIONS = {
    "": ("How should a basis be factorized?", factorize_section),
    "race": ("Does the network make it solve faster?", race_section),
    "decompose": ("How does it decompose?", decompose_section),
}


def strategy_page() -> None:
    session = current()
    model_heading(session)
    messages(session)
    names = {title: name for name, (title, _) in _QUESTIONS.items()}

    def turn(title: str) -> None:
        session.place[_PLACE] = names[title]

    shown, _ = _QUESTIONS.get(session.place.get(_PLACE, ""), _QUESTIONS[""])
    with st.container(key="questions"):
        tabs = st.tabs(list(names), default=shown, **mirroring("question", shown, turn))
    for tab, (_, section) in zip(tabs, _QUESTIONS.values(), strict=True):
        if tab.open:
            with tab:
                section(session)
