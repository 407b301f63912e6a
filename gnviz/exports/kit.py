"""The class kit and its answer sheet: each one HTML file that loads nothing else."""

import json
from collections.abc import Sequence
from html import escape

from gnviz.figures.player import FOLDER, player_style
from gnviz.figures.player.content import Json, course, exercise_content
from gnviz.support.scripts import joined_script
from gnviz.support.version import VERSION
from gnviz.teaching.exercises import exercises

_PAGE = """\
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="{scheme}">
<meta name="generator" content="gnviz {version}">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
html {{ background: Canvas; }}
body {{ margin: 0; padding: 6px min(1.6vw, 24px) 14px; font-family: {fonts}; }}
{style}</style>
</head>
<body>
<main><p>This file needs a browser that runs scripts. If this is a preview, save the file and open
it in a browser.</p></main>
<script id="content" type="application/json">{content}</script>
<script type="module">
{script}</script>
</body>
</html>
"""
_FONTS = '"Segoe UI", Roboto, Helvetica, Arial, sans-serif'


def kit_html(studies: Sequence[Json], count: int, seed: int) -> str:
    """`studies` are the teacher's own matrices. They come first, so the kit opens on one."""
    own = {f"own{number}": study for number, study in enumerate(studies, 1)}
    content = course() | {
        "studies": own | course()["studies"],
        "exercises": [exercise_content(one) for one in exercises(count, seed)],
    }
    return _page("Finding the network in a matrix", content, "light dark")


def answers_html(count: int, seed: int) -> str:
    answered = [exercise_content(one, answered=True) for one in exercises(count, seed)]
    content = {"palette": course()["palette"], "exercises": answered}
    return _page(f"Answers to the exercises of seed {seed}", content, "light")


def _page(title: str, content: Json, scheme: str) -> str:
    return _PAGE.format(
        title=escape(title),
        scheme=scheme,
        version=VERSION,
        fonts=_FONTS,
        style=player_style(),
        # With no "<" in it, no name can end the element.
        content=json.dumps(content, separators=(",", ":")).replace("<", r"\u003c"),
        script=joined_script(FOLDER / "kit.js"),
    )
