"""Finding a model's families once, and looking one up by name."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from gnviz.families.grouping import Grouping, numbered
from gnviz.families.naming import Named, named_families, unused_prefixes
from gnviz.families.results import Axis, ModelFamilies, Renames
from gnviz.families.structure import Inferred, infer
from gnviz.models.model import Model
from gnviz.models.name_matching import family_of
from gnviz.support.arrays import Ints, ints
from gnviz.support.errors import InputError

WAYS = ("auto", "names", "structure")

_found: WeakKeyDictionary[Model, dict[str, ModelFamilies]] = WeakKeyDictionary()
_origins: WeakKeyDictionary[Model, tuple[Model, Ints, Ints]] = WeakKeyDictionary()


def families_of(model: Model, by: str = "auto") -> ModelFamilies:
    """From the names where they tell, else from the structure. Kept while the model lives."""
    if by not in WAYS:
        raise InputError(f"families are found by 'auto', 'names' or 'structure', not by {by!r}")
    known = _found.setdefault(model, {})
    if by not in known:
        # A twin shares the arrays, and lets the model itself die and take its entry with it.
        known[by] = ModelFamilies.of(replace(model), *_groupings(model, by))
    return known[by]


def inherit_families(model: Model, origin: Model, rows: Ints, columns: Ints) -> None:
    """A presolved model keeps its origin's families, so that R3 means the same in both.

    `rows` and `columns` hold the index in the origin, or -1 for one that presolve made.
    """
    _origins[model] = origin, rows, columns


def members_called(model: Model, axis: Axis, text: str, renames: Renames = ()) -> Ints:
    """The sorted members of the family called `text`; none if there is no such family.

    The stem of a single name (`family_of`) comes first, since stored commands rely on it,
    unless the user has given that name to a family.
    """
    names = model.row_names if axis == "row" else model.column_names
    if any((on, new) == (axis, text) for on, _, new in renames):
        names = ()
    stemmed = [k for k, name in enumerate(names) if text in name and family_of(name) == text]
    return ints(stemmed) if stemmed else families_of(model).renamed(renames).on(axis).members(text)


def _groupings(model: Model, by: str) -> list[Grouping]:
    if model in _origins:
        origin, rows, columns = _origins[model]
        whole = families_of(origin, by)
        return [whole.rows.among(rows), whole.columns.among(columns)]
    named = (None, None) if by == "structure" else named_families(model, insist=by == "names")
    settled = [n.grouping if n and (n.complete or by == "names") else None for n in named]
    if None not in settled:
        return [grouping for grouping in settled if grouping is not None]
    inferred = infer(model, *(None if known is None else known.labels for known in settled))
    prefixes = unused_prefixes(model)
    return [
        _with_inferred(named[axis], inferred[axis], prefixes[axis]) if known is None else known
        for axis, known in enumerate(settled)
    ]


def _with_inferred(named: Named | None, found: Inferred, prefix: str) -> Grouping:
    """Inferred families for all, or for those that the modeller left unnamed."""
    if named is None or not named.grouping.telling:
        count = int(found.labels.max(initial=-1)) + 1
        names = [f"{prefix}{k + 1}" for k in range(count)]
        return Grouping(names, found.labels, "structure", [True] * count, found.regular)
    stems = named.grouping
    keys = np.where(named.anonymous[stems.labels], len(stems) + found.labels, stems.labels)
    labels = numbered(keys)
    key_of = np.zeros(labels.max() + 1, dtype=np.int64)
    key_of[labels] = keys
    inferred = key_of >= len(stems)
    names = [
        f"{prefix}{number}" if key >= len(stems) else stems.names[key]
        for key, number in zip(key_of.tolist(), np.cumsum(inferred).tolist(), strict=True)
    ]
    mostly = 2 * np.count_nonzero(inferred[labels]) > len(labels)
    return Grouping(names, labels, "structure" if mostly else "names", inferred.tolist(), True)
