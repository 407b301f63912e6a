"""All that the player shows, as JSON. types.js describes the same shapes."""

from dataclasses import asdict
from functools import cache
from typing import Any

import numpy as np

from gnviz.core.weights import flow_weights
from gnviz.figures import colours
from gnviz.figures.names import told_apart
from gnviz.figures.player.ring import ring_and_signs
from gnviz.models.model import Model
from gnviz.support.wording import printable
from gnviz.teaching.board import read_board
from gnviz.teaching.examples import EXAMPLES
from gnviz.teaching.exercises import Exercise
from gnviz.teaching.glossary import GLOSSARY
from gnviz.teaching.lessons import LESSONS
from gnviz.teaching.peeling import peeling_replay
from gnviz.teaching.replays import replay_of
from gnviz.teaching.standings import flow_standings, standings
from gnviz.teaching.trace import ALGORITHMS

Json = dict[str, Any]

_ROW_NAME, _COLUMN_NAME = 30, 20  # characters


@cache
def course() -> Json:
    """What every class gets. The first matrix is the one to open on."""
    return {
        "palette": _palette(),
        "algorithms": ALGORITHMS,
        "studies": {key: _example(key) for key in EXAMPLES},
        "lessons": [lesson._asdict() for lesson in LESSONS],
        "glossary": GLOSSARY,
    }


def study(model: Model, title: str) -> Json:
    """A matrix with all its replays."""
    return {
        "title": printable(title),
        "matrix": _matrix(model),
        "replays": {name: asdict(replay_of(model, name)) for name in ALGORITHMS},
        "standings": {goal: one._asdict() for goal, one in standings(model).items()},
    }


def exercise_content(exercise: Exercise, *, answered: bool = False) -> Json:
    shown = {name: getattr(exercise, name) for name in ("kind", "title", "target", "replies")}
    shown |= {"matrix": _matrix(exercise.model), "start": asdict(exercise.start)}
    if answered:
        shown |= {"solution": asdict(exercise.solution), "trap": exercise.trap}
    return shown


def _example(key: str) -> Json:
    title, text = EXAMPLES[key]
    model, lessons = read_board(text), [lesson for lesson in LESSONS if lesson.matrix == key]
    content: Json = study(model, title) | {"text": text}
    if any("peel" in lesson.replays for lesson in lessons):
        content["replays"]["peel"] = asdict(peeling_replay(model))
    if any(lesson.goal == "flow" for lesson in lessons):
        equalities = model.row_lower == model.row_upper
        content["weights"] = flow_weights(np.diff(model.matrix.indptr), equalities).tolist()
        content["standings"]["flow"] = flow_standings(model)._asdict()
    return content


def _matrix(model: Model) -> Json:
    seats, signs = ring_and_signs(model)
    return {
        "rows": list(model.row_names),
        "columns": list(model.column_names),
        "row_labels": told_apart(model.row_names, _ROW_NAME),
        "column_labels": told_apart(model.column_names, _COLUMN_NAME),
        "cells": model.matrix.toarray().tolist(),
        "seats": seats,
        "signs": signs,
    }


def _palette() -> dict[str, str]:
    return {
        "network": _under_white(colours.NETWORK),
        "overfull": _under_white(colours.MAXIMUM),
        "out": colours.SIDE_ROW,
        "dropped": colours.SIDE_COLUMN,
        "chosen": colours.MARK,
        "stub": colours.GAINED,
    }


def _under_white(colour: str) -> str:
    """A shade darker, so that white figures on it have a contrast of 4.5 or more."""
    return "#" + bytes(round(part * 0.88) for part in colours.rgb(colour)).hex()
