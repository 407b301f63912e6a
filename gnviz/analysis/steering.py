"""What the user has chosen: rows forced in or out, columns set aside, and the weights."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from numbers import Integral
from typing import Literal

import numpy as np

from gnviz.analysis.weighting import Weights, checked_weights
from gnviz.core.pattern import Pattern
from gnviz.families import Renames, members_called
from gnviz.models.model import Model
from gnviz.models.name_matching import matching
from gnviz.support.arrays import mask_of
from gnviz.support.errors import InputError
from gnviz.support.wording import quoted

Choice = Iterable[int | str] | int | str  # of rows, or of columns
_Axis = Literal["row", "column"]


@dataclass(frozen=True)
class Steering:
    forced_in: tuple[int, ...] = ()
    forced_out: tuple[int, ...] = ()
    dropped_columns: tuple[int, ...] = ()
    weights: Weights = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.forces_rows or bool(self.dropped_columns) or self.weights is not None

    @property
    def forces_rows(self) -> bool:
        return bool(self.forced_in or self.forced_out)

    @classmethod
    def of(
        cls,
        model: Model,
        force_in: Choice = (),
        force_out: Choice = (),
        drop_columns: Choice = (),
        weights: object = None,
        renames: Renames = (),
    ) -> "Steering":
        """Rows and columns are given by index, by name, by family, or by a pattern with * and ?."""
        steering = cls(
            _resolve(model, "row", force_in, renames),
            _resolve(model, "row", force_out, renames),
            _resolve(model, "column", drop_columns, renames),
            checked_weights(model, weights),
        )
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
        overfull = (pattern.load(forced) > 2) & ~mask_of(self.dropped_columns, pattern.n)
        for column in np.flatnonzero(overfull)[:1]:
            rows = [row for row in pattern.rows_of(column) if forced[row]]
            names = ", ".join(quoted(model.row_names[row]) for row in rows[:3])
            raise InputError(
                f"the rows forced in are no network: column {quoted(model.column_names[column])} "
                f"is in {len(rows):,} of them ({names}{', ...' if len(rows) > 3 else ''}), "
                "and a network allows two"
            )


def _resolve(model: Model, axis: _Axis, choice: Choice, renames: Renames) -> tuple[int, ...]:
    names = model.row_names if axis == "row" else model.column_names
    several = isinstance(choice, Iterable) and not isinstance(choice, str | bytes)
    items: list[object] = list(choice) if several else [choice]  # type: ignore[arg-type]
    by_name: dict[str, list[int]] = {item: [] for item in items if isinstance(item, str)}
    for index, name in enumerate(names if by_name else ()):
        if name in by_name:
            by_name[name].append(index)
    found, count = set[int](), len(names)
    for item in items:
        if isinstance(item, str):
            found.update(by_name[item] or _family_or_pattern(model, axis, item, renames))
        elif isinstance(item, Integral) and not isinstance(item, bool) and 0 <= int(item) < count:
            found.add(int(item))
        else:
            raise InputError(f"{item!r} is not a {axis}'s name, nor an index from 0 to {count - 1}")
    return tuple(sorted(found))


def _family_or_pattern(model: Model, axis: _Axis, text: str, renames: Renames) -> list[int]:
    found: list[int] = members_called(model, axis, text, renames).tolist()
    if not found and ("*" in text or "?" in text):
        found = matching(model.row_names if axis == "row" else model.column_names, text)
    if not found:
        raise InputError(f"no {axis}, and no family of {axis}s, is called {quoted(text)}")
    return found
