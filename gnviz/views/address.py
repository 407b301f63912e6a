"""A view as the query of an address. This is a stored format: docs/reference.md describes it."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qs, urlencode

from gnviz.insight.explain import Item
from gnviz.models.model import Model
from gnviz.models.names import PackedNames
from gnviz.support.errors import InputError
from gnviz.views.view import View

VERSION = 1

# The keys are spelt out, so that renaming a field of the View breaks no bookmark.
_WORDS = {
    "method": "method",
    "weights": "weights",
    "picture": "picture",
    "order": "order",
    "colour": "colour",
    "versus": "rival",
    "find": "query",
}
_SWITCHES = {"presolved": "presolved", "given": "given"}
_LISTS = {"in": "force_in", "out": "force_out", "drop": "drop_columns"}
_PLACE = "at."


@dataclass(frozen=True)
class Address:
    """A model is a `sample`, or a `file`'s name with the `fingerprint` of what it held.

    `place` is where each page stands, such as the panel that is open.
    """

    sample: str = ""
    file: str = ""
    fingerprint: str = ""
    view: View = field(default_factory=View)
    place: Mapping[str, str] = field(default_factory=dict)

    def query(self) -> str:
        """What is at its default is left out."""
        view, plain = self.view, View()
        pairs: list[tuple[str, object]] = [("v", VERSION), ("sample", self.sample)]
        pairs += [("model", self.file), ("id", self.fingerprint)]
        pairs += [(key, 1) for key, name in _SWITCHES.items() if getattr(view, name)]
        words = {
            key: name for key, name in _WORDS.items() if getattr(view, name) != getattr(plain, name)
        }
        pairs += [(key, getattr(view, name)) for key, name in words.items()]
        pairs += [(key, term) for key, name in _LISTS.items() for term in getattr(view, name)]
        pairs += [("rename", json.dumps(one, separators=(",", ":"))) for one in view.renames]
        pairs += [("step", view.step), ("window", ",".join(map(str, view.window or ())))]
        pairs += [("pick", ",".join(f"{item.axis[0]}{item.at}" for item in view.picked))]
        pairs += [(_PLACE + key, value) for key, value in sorted(self.place.items())]
        return urlencode([(key, value) for key, value in pairs if value], safe=",*:")

    @classmethod
    def parse(cls, query: str) -> "Address | None":
        """None where the query says nothing of a view. Unknown keys are passed over."""
        values = parse_qs(query.removeprefix("?"))
        last = {key: given[-1] for key, given in values.items()}
        if "v" not in last:
            return None
        if last["v"] != str(VERSION):
            raise InputError("This address was made by a newer gnviz, or is damaged.")
        try:
            view = _view(values, last)
        except (ValueError, KeyError, TypeError, RecursionError) as error:
            cause = f": {error}" if isinstance(error, InputError) else ""
            raise InputError(f"This address is damaged{cause}.") from error
        place = {k.removeprefix(_PLACE): v for k, v in last.items() if k.startswith(_PLACE)}
        return cls(last.get("sample", ""), last.get("model", ""), last.get("id", ""), view, place)


def _view(values: dict[str, list[str]], last: dict[str, str]) -> View:
    options: dict[str, Any] = {name: last[key] for key, name in _WORDS.items() if key in last}
    options |= {name: last.get(key) == "1" for key, name in _SWITCHES.items()}
    options |= {name: tuple(values.get(key, ())) for key, name in _LISTS.items()}
    step, window = last.get("step", "0"), last.get("window")
    return View(
        renames=tuple(map(_rename, values.get("rename", ()))),
        step="best" if step == "best" else int(step),
        window=tuple(map(int, window.split(","))) if window else None,  # type: ignore[arg-type]
        picked=tuple(_item(text) for text in last.get("pick", "").split(",")[:2] if text),
        **options,
    )


def _rename(text: str) -> tuple[str, str, str]:
    match json.loads(text):
        case [("row" | "column") as axis, str(old), str(new)]:
            return axis, old, new
    raise ValueError(text)


def _item(text: str) -> Item:
    if text[0] not in "rc" or not text[1:].isdecimal():
        raise ValueError(text)
    return Item("row" if text[0] == "r" else "column", int(text[1:]))


def fingerprint(model: Model) -> str:
    """Of the model and not of its file, so that packing it or adding a comment changes nothing."""
    digest, matrix = hashlib.sha256(repr(model.matrix.shape).encode()), model.matrix
    bounds = model.row_lower, model.row_upper, model.column_lower, model.column_upper
    for array in (matrix.indptr, matrix.indices, matrix.data, *bounds, model.objective):
        digest.update(array.astype(array.dtype.newbyteorder("<"), order="C", copy=False).data)
    digest.update(model.integer.tobytes() + bytes([model.maximize]))
    for names in (model.row_names, model.column_names):
        digest.update((names if isinstance(names, PackedNames) else PackedNames.of(names)).packed)
    return digest.hexdigest()[:12]
