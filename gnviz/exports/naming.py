"""Names that a solver's file can hold, and the notes that every file of a model shares."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from gnviz.models.model import Model
from gnviz.models.names import made_unique
from gnviz.support.wording import counted, quoted

_ROOM_FOR_A_NUMBER = 11  # which `made_unique` may append


class Naming(NamedTuple):
    rows: list[str]
    columns: list[str]

    def fresh(self, wanted: Iterable[str]) -> list[str]:
        """Names for what a writer adds, which no row or column has."""
        taken = {*self.rows, *self.columns}
        return made_unique([*taken, *wanted])[len(taken) :]


def renamed(
    model: Model, mend: Callable[[str], str], keywords: Collection[str], longest: int
) -> Naming:
    """Names that need no mending are kept, and a mended one never collides with them.

    `keywords` are in upper case, and `longest` counts bytes.
    """

    def fitted(name: str, seen: set[str]) -> str:
        new = mend(name)
        if new.upper() in keywords:
            new += "_"
        if new != name or name in seen or len(new.encode()) > longest:
            new = cut(new, longest)
        seen.add(name)
        return new

    def mended(names: list[str]) -> list[str]:
        seen: set[str] = set()
        proposed = [fitted(name, seen) for name in names]
        order = sorted(range(len(names)), key=lambda k: proposed[k] != names[k])
        for k, name in zip(order, made_unique(proposed[k] for k in order), strict=True):
            proposed[k] = name
        return proposed

    return Naming(mended(list(model.row_names)), mended(list(model.column_names)))


def cut(name: str, longest: int) -> str:
    """Short enough to be numbered. The middle goes, since names in a family differ at the end."""
    encoded, room = name.encode(), longest - _ROOM_FOR_A_NUMBER
    if len(encoded) <= room:
        return name
    half = room // 2 - 1
    return (encoded[:half] + b".." + encoded[-half:]).decode(errors="ignore")


def omissions(model: Model, form: str) -> list[str]:
    if not model.left_out:
        return []
    return [f"The {form} file is not the whole model. It lacks: {', '.join(model.left_out)}."]


def changes(model: Model, naming: Naming, form: str) -> list[str]:
    pairs = zip(
        [*model.row_names, *model.column_names], [*naming.rows, *naming.columns], strict=True
    )
    changed = [(old, new) for old, new in pairs if old != new]
    return [
        f"{form} cannot hold {counted(len(changed), 'name')} as given; for example, {quoted(old)} "
        f"is written as {quoted(new)}."
        for old, new in changed[:1]
    ]
