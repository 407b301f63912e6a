"""The user's names for families. Each maps from the name that gnviz gave, so any can be undone."""

import numpy as np

from gnviz.families.finding import families_of, members_called
from gnviz.families.results import Axis, ModelFamilies, Renames
from gnviz.models.model import Model


def originals(found: ModelFamilies, renames: Renames, axis: Axis, name: str) -> list[str]:
    """Those of the families as `found` that now go by this name."""
    now = {old: new for on, old, new in renames if on == axis and new}
    return [old for old in found.on(axis).names if now.get(old, old) == name]


def with_name(found: ModelFamilies, renames: Renames, axis: Axis, name: str, new: str) -> Renames:
    """The family now called `name` gets the `new` name, or with none, its parts their first."""
    parts = originals(found, renames, axis, name)
    kept = [(on, old, now) for on, old, now in renames if on != axis or old not in parts]
    return (*kept, *((axis, old, new) for old in parts if new and new != old))


def steering_term(model: Model, renames: Renames, axis: Axis, name: str) -> tuple[str, Renames]:
    """A text that steers exactly this family, and the renames under which it does.

    Steering looks for a name and a single name's stem first. Where `cap` would so mean only some
    of the family `cap`, the family becomes `cap*`.
    """
    found = families_of(model)
    members = found.renamed(renames).on(axis).members(name)
    names = model.row_names if axis == "row" else model.column_names
    meant = [k for k, own in enumerate(names) if own == name]
    if np.array_equal(meant or members_called(model, axis, name, renames), members):
        return name, renames
    return f"{name}*", with_name(found, renames, axis, name, f"{name}*")
