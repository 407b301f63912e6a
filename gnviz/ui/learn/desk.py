"""A matrix being worked on in class, and how far the work has got."""

from dataclasses import dataclass, field
from functools import lru_cache

from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.teaching.board import Link, read_board
from gnviz.teaching.trace import Trace, trace

board_of = lru_cache(maxsize=32)(read_board)


@lru_cache(maxsize=32)
def _trace_of(text: str, algorithm: str) -> Trace:
    return trace(board_of(text), algorithm)


@dataclass
class Desk:
    """`text` is always a readable matrix; `draft` is what stands in the editor."""

    text: str
    algorithm: str = DEFAULT_METHOD
    step: int = 0
    next_tick: float | None = None  # while playing
    picked: set[int] = field(default_factory=set)
    draft: str | None = None
    error: str = ""

    @property
    def model(self) -> Model:
        return board_of(self.text)

    @property
    def replay(self) -> Trace:
        return _trace_of(self.text, self.algorithm)

    @property
    def last_step(self) -> int:
        return len(self.replay.steps) - 1

    @property
    def link(self) -> Link:
        return Link(self.text, self.algorithm, self.step)

    def go_to(self, step: int) -> None:
        self.step, self.next_tick = min(max(step, 0), self.last_step), None

    def choose(self, algorithm: str) -> None:
        self.algorithm = algorithm
        self.go_to(0)

    def write(self, text: str) -> None:
        """A text that cannot be read stays in the editor, and the last good matrix on the board."""
        try:
            board_of(text)
        except InputError as error:
            self.draft, self.error = text, str(error)
            return
        self.text, self.draft, self.error, self.picked = text, None, "", set()
        self.go_to(0)

    def follow(self, code: str) -> None:
        try:
            link = Link.parse(code)
            board_of(link.text)
        except InputError as error:
            self.error = str(error)
            return
        self.write(link.text)
        self.choose(link.algorithm)
        self.go_to(link.step)
