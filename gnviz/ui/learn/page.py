"""The page is one component, which keeps its own address and asks Python for what it lacks."""

from functools import cache
from pathlib import Path
from typing import Any
from uuid import uuid4

import streamlit as st

from gnviz.figures.player import player_style
from gnviz.figures.player.content import course
from gnviz.support.scripts import joined_script
from gnviz.ui import markup
from gnviz.ui.learn.answers import answer, exercises_for

_KEY = "learn"


def learn_page() -> None:
    question = (st.session_state.get(_KEY) or {}).get("question")
    reply = st.session_state.get("learn-reply")
    if question and (reply is None or reply["id"] != question["id"]):
        reply = st.session_state["learn-reply"] = answer(question) | {"id": question["id"]}
    # Streamlit sends a message that it has sent before as a mere reference, and with a quick Back
    # and Forward the browser has just dropped the original. So no two are alike.
    data = {"course": course() | exercises_for({}), "reply": reply, "run": uuid4().hex}
    _component()(key=_KEY, data=data, on_question_change=lambda: None)


@cache
def _component() -> Any:
    script = joined_script(Path(__file__).parent.parent / "web" / "learn" / "page.js")
    style = player_style() + markup.asset("learn/learn.css")
    return st.components.v2.component("gnviz_learn", js=script, css=style, isolate_styles=False)
