"""The player of the Learn page and the class kit: its scripts, and the content that they show."""

from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent


@cache
def player_style() -> str:
    sheets = ("board.css", "classroom.css", "paper.css")
    return "".join((FOLDER / name).read_text(encoding="utf-8") for name in sheets)
