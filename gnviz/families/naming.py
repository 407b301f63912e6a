"""What the names of a model's rows and columns say, if anything."""

import re
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from gnviz.families.grouping import Grouping
from gnviz.families.sides import senses
from gnviz.families.stems import Shapes, packed, serial_stem
from gnviz.families.words import Likeness, Vocabulary
from gnviz.models.model import Model
from gnviz.models.names import NumberedNames
from gnviz.support.arrays import Bools

# What tools call a row or a column that the modeller did not name.
_DEFAULT_ROW = re.compile(r"_?(|[cr]|row|con|cons|constr|constraint|noname)", re.IGNORECASE)
_DEFAULT_COLUMN = re.compile(r"_?(|col|column|var|variable|noname)", re.IGNORECASE)
_SERIAL = re.compile(r"([cr]_[elu]_)?[\W_]*[^\W\d_]*[\W_]*\d+[\W_]*")
_HEAD = re.compile(r"(?:[cr]_[elu]_)?[\W_]*([^\W\d_]*)")

_MOST_STEMS, _MOST_CODES = 400, 100
_CODE_LETTERS = 8  # all that old MPS files allow
_FEW_STEMS = 12
_GLANCE = 600  # names, to see whether there are too many stems
_NEIGHBOURS = 24


@dataclass(frozen=True, eq=False)
class Named:
    """The families of one axis by name, and those of them that are only numbered."""

    grouping: Grouping
    anonymous: Bools

    @property
    def complete(self) -> bool:
        return self.grouping.telling and not self.anonymous.any()


def named_families(model: Model, *, insist: bool) -> tuple[Named | None, Named | None]:
    """For the rows and the columns. Unless one insists, None where the names are mere codes."""
    axes = model.row_names, model.column_names
    shapes = [Shapes.of(names) if insist or not _are_codes(names) else None for names in axes]
    plain = [found.plain() if found else [] for found in shapes]
    vocabulary, looks = Vocabulary(*plain), _Looks(model)

    def named(axis: int) -> Named | None:
        found, names = shapes[axis], axes[axis]
        if found is None:
            return None
        stems, labels = found.stems(plain[axis], vocabulary, cache(partial(looks.of, axis)))
        sizes = np.bincount(labels, minlength=len(stems))
        members = np.zeros(len(stems), dtype=np.int64)
        members[labels] = np.arange(len(labels))
        default, alone = _DEFAULT_COLUMN if axis else _DEFAULT_ROW, len(stems) == 1
        anonymous = np.array(
            [
                _is_anonymous(stem, names[member], default, alone)
                for stem, member in zip(stems, members.tolist(), strict=True)
            ],
            dtype=np.bool_,
        )
        grouped = 2 * sizes[sizes > 1].sum() >= len(labels)
        coded = all(len(names[member]) <= _CODE_LETTERS for member in members[:_GLANCE].tolist())
        most = min(len(labels) / 3, _MOST_CODES if coded else _MOST_STEMS)
        few = len(stems) <= max(_FEW_STEMS, most)
        # Brackets leave no doubt about a stem, however many there are.
        sure = 2 * sum(shape.size for shape in plain[axis]) < len(labels)
        telling = bool(grouped and (few or sure) and not anonymous.all())
        stems = [stem or "(numbers)" for stem in stems]
        return Named(Grouping(stems, labels, "names", [False] * len(stems), telling), anonymous)

    return named(0), named(1)


def unused_prefixes(model: Model) -> tuple[str, str]:
    """For inferred families: R and C, unless R1 or C1 could be mistaken for a name of the model."""

    def is_used(prefix: str, names: Any) -> bool:
        if isinstance(names, NumberedNames):
            return serial_stem(names) == prefix
        word = prefix.encode()
        return bool(re.search(rb"%b(?<![A-Za-z0-9]%b)[1-9]" % (word, word), packed(names)))

    suffix = ""
    while is_used(f"R{suffix}", model.row_names) or is_used(f"C{suffix}", model.column_names):
        suffix += "F"
    return f"R{suffix}", f"C{suffix}"


def _is_anonymous(stem: str, name: str, default: re.Pattern[str], alone: bool) -> bool:
    """Whether a name is only a serial number, with letters that do not tell its family."""
    if not any(map(str.isalpha, stem)):
        return True
    says_nothing = default.fullmatch(stem) or (alone and (len(stem) == 1 or name[-1].isdigit()))
    return bool(says_nothing and _SERIAL.fullmatch(name))


def _head(name: str) -> str:
    found = _HEAD.match(name)
    return found[1] if found else ""


def _are_codes(names: Any) -> bool:
    """Whether a glance finds too many stems, as among the eight-letter codes of old MPS files."""
    glance = names[:: len(names) // _GLANCE] if len(names) >= 4 * _GLANCE else []
    unbracketed = [name for name in glance if "[" not in name and "(" not in name]
    return len(set(map(_head, unbracketed))) > _MOST_CODES


class _Looks:
    """What a row or column looks like in the matrix, for when its name leaves a doubt."""

    def __init__(self, model: Model) -> None:
        self._model = model

    @cached_property
    def _by_column(self) -> Any:
        return self._model.matrix.tocsc()

    @cached_property
    def _senses(self) -> Any:
        return senses(self._model)

    def of(self, axis: int, item: int) -> Likeness:
        model = self._model
        matrix, names = (
            (self._by_column, model.row_names) if axis else (model.matrix, model.column_names)
        )
        start, end = matrix.indptr[item : item + 2]
        some = slice(start, end, 1 + (end - start) // _NEIGHBOURS)
        entries = zip(matrix.data[some].tolist(), matrix.indices[some].tolist(), strict=True)
        kind = model.integer[item] if axis else self._senses[item]
        return int(kind), frozenset((value < 0, _head(names[other])) for value, other in entries)
