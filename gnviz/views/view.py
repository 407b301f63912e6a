"""The View says what is shown of a model. The app, Python and each export draw from it."""

from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any, Literal

from gnviz.analysis import Findings
from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.families import Renames
from gnviz.insight.explain import Item
from gnviz.support.errors import InputError

ORDERS = ("trajectory", "components", "original", "families")
COLOURS = ("region", "component", "sign", "family", "magnitude")
PICTURES = ("matrix", "graph")
STEERING = ("weights", "force_in", "force_out", "drop_columns", "given", "renames")

Step = int | Literal["best"]
Span = tuple[int, int, int, int]


@dataclass(frozen=True, kw_only=True)
class View:
    """Rows and columns are steered by the names, families or patterns that the user typed.

    With `given`, the steering of an analysis handed over from Python holds as well. A `window` is
    the first row, the row after the last, and the same for columns, as positions in the picture.
    A `rival` is a method to compare with, in place of the colouring.
    """

    presolved: bool = False
    method: str = DEFAULT_METHOD
    weights: str | None = None
    force_in: tuple[str, ...] = ()
    force_out: tuple[str, ...] = ()
    drop_columns: tuple[str, ...] = ()
    given: bool = False
    renames: Renames = ()
    step: Step = 0
    picture: str = PICTURES[0]
    order: str = ORDERS[0]
    colour: str = COLOURS[0]
    rival: str | None = None
    window: Span | None = None
    picked: tuple[Item, ...] = ()  # a row or a column, and perhaps the other side of its cell
    query: str = ""

    def __post_init__(self) -> None:
        for option, choices in (
            ("method", TITLES),
            ("picture", PICTURES),
            ("order", ORDERS),
            ("colour", COLOURS),
            ("weights", (None, "flow")),
            ("rival", (None, *TITLES)),
        ):
            if (value := getattr(self, option)) not in list(choices):
                listed = ", ".join(filter(None, choices))
                raise InputError(f"unknown {option} {value!r}; choose from {listed}")
        if self.step != "best" and not _counts(self.step):
            raise InputError(f'the step is a whole number from 0 up or "best", not {self.step!r}')
        if self.window is not None:
            object.__setattr__(self, "window", _as_span(self.window))

    @classmethod
    def of(cls, findings: Findings, **options: Any) -> "View":
        """The view that shows these findings."""
        steering = findings.steering
        flow = steering.weights == "flow"
        given = bool(replace(steering, weights=None) if flow else steering)
        return cls(method=findings.method, weights="flow" if flow else None, given=given, **options)

    @property
    def backdrop(self) -> "View":
        """Without what changes as one moves over the picture and points at it."""
        return replace(self, window=None, picked=(), query="", picture=PICTURES[0])

    def changed(self, **changes: Any) -> "View":
        """With these changes, and without what they leave meaningless, unless that is set too."""
        new = {name for name, value in changes.items() if getattr(self, name) != value}
        stale: dict[str, Any] = {}
        if new & {"presolved", "method", *STEERING} - {"renames"}:
            stale["step"] = 0
        if new & {"presolved", "order"}:
            stale["window"] = None
        if "presolved" in new:
            stale |= {"picked": (), "given": False}
        return replace(self, **(stale | changes))

    def released(self) -> "View":
        """With nothing forced or set aside."""
        return self.changed(force_in=(), force_out=(), drop_columns=(), given=False)


def _counts(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool) and int(value) >= 0


def _as_span(window: Any) -> Span:
    edges = list(window) if hasattr(window, "__iter__") else []
    if len(edges) == 4 and all(map(_counts, edges)):
        top, bottom, left, right = map(int, edges)
        if top < bottom and left < right:
            return top, bottom, left, right
    raise InputError(
        "a window is four whole numbers: the first row, the row after the last, "
        f"and the same for columns; not {window!r}"
    )
