"""What the page's script may ask of Python. Each answer depends on its question alone, but for
the two that carry a matrix to and from the Explore page."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import streamlit as st

from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.exports.kit import answers_html, kit_html
from gnviz.figures.player.content import Json, exercise_content, study
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted
from gnviz.teaching.board import Link, as_text, check_size, read_board
from gnviz.teaching.exercises import USUAL_EXERCISES, exercises
from gnviz.ui import navigation
from gnviz.ui.state.session import current
from gnviz.ui.state.sources import Source

_TITLE = "Class matrix"


def answer(question: Json) -> Json:
    try:
        return _ANSWERS[question["kind"]](question)
    except InputError as error:
        return {"error": str(error)}


def exercises_for(question: Json) -> Json:
    return _exercises(*_count_and_seed(question))


@lru_cache(maxsize=4)
def _exercises(count: int, seed: int) -> Json:
    return {"exercises": [exercise_content(one) for one in exercises(count, seed)]}


def _count_and_seed(question: Json) -> tuple[int, int]:
    def whole(name: str, usual: int) -> int:
        text = str(question.get(name) or usual)
        if not text.isdecimal() or len(text) > 30:
            raise InputError(f"The {name} must be a whole number from 0 up, not {quoted(text)}.")
        return int(text)

    return whole("count", USUAL_EXERCISES), whole("seed", 0)


@lru_cache(maxsize=16)
def _study(text: str) -> Json:
    model = read_board(text)
    return study(model, _TITLE) | {"text": text, "warnings": list(model.warnings)}


def _with_code(text: str) -> Json:
    content = _study(text)
    try:
        return {"study": content, "code": Link(text, DEFAULT_METHOD, 0).code()}
    except InputError as error:
        warning = f"A reload will lose it, since {error}."
        return {"study": content | {"warnings": [*content["warnings"], warning]}, "code": ""}


def _open(question: Json) -> Json:
    link = Link.parse(question["code"])
    content = _study(link.text)
    step = link.step + content["replays"][link.algorithm]["lead"]
    return {"study": content, "place": {"algorithm": link.algorithm, "step": str(step)}}


def _write(question: Json) -> Json:
    text = question["text"]
    if "cell" in question:
        model, (row, column) = read_board(text), question["cell"]
        if row < model.matrix.shape[0] and column < model.matrix.shape[1]:
            text = as_text(model, (row, column))
    return _with_code(text)


def _take(question: Json) -> Json:
    model = current().workspace.model
    check_size(model)
    return _with_code(as_text(model))


def _explore(question: Json) -> Json:
    st.session_state.chosen_source = Source(
        _TITLE, replace(read_board(question["text"]), name=_TITLE)
    )
    st.session_state["learn-reply"] = {"id": question["id"]}  # for the script, on its return
    navigation.go_to("Explore")


def _kit(question: Json) -> Json:
    own = [_study(question["text"]) | {"text": ""}] if question.get("text") else []
    return {"page": kit_html(own, *_count_and_seed(question))}


_ANSWERS: dict[str, Callable[[Json], Json]] = {
    "open": _open,
    "write": _write,
    "take": _take,
    "explore": _explore,
    "exercises": exercises_for,
    "kit": _kit,
    "answers": lambda question: {"page": answers_html(*_count_and_seed(question))},
}
