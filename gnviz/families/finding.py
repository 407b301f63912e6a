"""Finding a model's families once, and looking one up by name."""

from collections.abc import Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from gnviz.families.grouping import Grouping, numbered
from gnviz.families.results import Axis, ModelFamilies, Renames
from gnviz.models.model import Model
from gnviz.models.name_matching import family_of
from gnviz.support.arrays import Ints, ints
from gnviz.support.errors import InputError

WAYS = ("auto", "names", "structure")

_found: WeakKeyDictionary[Model, dict[str, ModelFamilies]] = WeakKeyDictionary()


def families_of(model: Model, by: str = "auto") -> ModelFamilies:
    """From the names where they tell, else from the structure. Kept while the model lives."""
    if by not in WAYS:
        raise InputError(f"families are found by 'auto', 'names' or 'structure', not by {by!r}")
    known = _found.setdefault(model, {})
    if by not in known:
        # A twin shares the arrays, and lets the model itself die and take its entry with it.
        known[by] = ModelFamilies.of(
            replace(model), _by_stem(model.row_names), _by_stem(model.column_names)
        )
    return known[by]


def members_called(model: Model, axis: Axis, text: str, renames: Renames = ()) -> Ints:
    """The sorted members of the family called `text`; none if there is no such family.

    The stem of a single name (`family_of`) comes first, since stored commands rely on it.
    """
    names = model.row_names if axis == "row" else model.column_names
    stemmed = [index for index, name in enumerate(names) if family_of(name) == text]
    return ints(stemmed) if stemmed else families_of(model).renamed(renames).on(axis).members(text)


def _by_stem(names: Sequence[str]) -> Grouping:
    stems = [family_of(name) for name in names]
    labels = numbered(np.array(stems, dtype=object))
    sizes = np.bincount(labels)
    telling = bool(len(sizes) > 1 and 2 * sizes[sizes > 1].sum() >= len(labels))
    return Grouping(list(dict.fromkeys(stems)), labels, "names", [False] * len(sizes), telling)
