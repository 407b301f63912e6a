"""The rows that the user has forced into or out of the network."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral

import numpy as np

from gnviz.core.pattern import Pattern
from gnviz.models.model import Model
from gnviz.models.name_matching import family_of, matching
from gnviz.support.arrays import mask_of
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted

RowChoice = Iterable[int | str] | int | str


@dataclass(frozen=True)
class Steering:
    forced_in: tuple[int, ...] = ()
    forced_out: tuple[int, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.forced_in or self.forced_out)

    @classmethod
    def of(cls, model: Model, force_in: RowChoice = (), force_out: RowChoice = ()) -> "Steering":
        """Rows are given by index, by name, by family, or by a pattern with * and ?."""
        steering = cls(_resolve(model, force_in), _resolve(model, force_out))
        for row in sorted(set(steering.forced_in) & set(steering.forced_out))[:1]:
            raise InputError(f"the row {quoted(model.row_names[row])} is forced both in and out")
        return steering

    def to_dict(self) -> dict[str, list[int]]:
        return {"in": list(self.forced_in), "out": list(self.forced_out)}

    def check(self, model: Model, pattern: Pattern) -> None:
        """Refuse a forced set that is no network, naming a column that it overfills."""
        if not self.forced_in:
            return
        forced = mask_of(self.forced_in, pattern.m)
        for column in np.flatnonzero(pattern.load(forced) > 2)[:1]:
            rows = [row for row in pattern.rows_of(column) if forced[row]]
            names = ", ".join(quoted(model.row_names[row]) for row in rows[:3])
            raise InputError(
                f"the rows forced in are no network: column {quoted(model.column_names[column])} "
                f"is in {len(rows):,} of them ({names}{', ...' if len(rows) > 3 else ''}), "
                "and a network allows two"
            )


def _resolve(model: Model, choice: RowChoice) -> tuple[int, ...]:
    items = [choice] if isinstance(choice, str | Integral) else list(choice)  # type: ignore[arg-type]
    count, rows = model.matrix.shape[0], set[int]()
    by_name: dict[str, list[int]] = {}
    if any(isinstance(item, str) for item in items):
        for row, name in enumerate(model.row_names):
            by_name.setdefault(name, []).append(row)
    for item in items:
        if isinstance(item, str):
            rows.update(by_name.get(item) or _family_or_pattern(model, item))
        elif isinstance(item, Integral) and not isinstance(item, bool) and 0 <= int(item) < count:
            rows.add(int(item))
        else:
            raise InputError(f"{item!r} is not a row's name, nor an index from 0 to {count - 1}")
    return tuple(sorted(rows))


def _family_or_pattern(model: Model, text: str) -> list[int]:
    rows = [row for row, name in enumerate(model.row_names) if family_of(name) == text]
    if not rows and ("*" in text or "?" in text):
        rows = matching(model.row_names, text)
    if not rows:
        raise InputError(f"no row, and no family of rows, is called {quoted(text)}")
    return rows
