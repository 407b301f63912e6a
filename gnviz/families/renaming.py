"""The user's names for families. Each maps from the name that gnviz gave, so any can be undone."""

from gnviz.families.results import Axis, ModelFamilies, Renames


def originals(found: ModelFamilies, renames: Renames, axis: Axis, name: str) -> list[str]:
    """Those of the families as `found` that now go by this name."""
    now = {old: new for on, old, new in renames if on == axis and new}
    return [old for old in found.on(axis).names if now.get(old, old) == name]


def with_name(found: ModelFamilies, renames: Renames, axis: Axis, name: str, new: str) -> Renames:
    """The family now called `name` gets the `new` name, or with none, its parts their first."""
    parts = originals(found, renames, axis, name)
    kept = [(on, old, now) for on, old, now in renames if on != axis or old not in parts]
    return (*kept, *((axis, old, new) for old in parts if new and new != old))
