"""Row and column names, held compactly: a million Python strings cost more than the matrix."""

from collections.abc import Iterable, Iterator, Sequence
from typing import overload

import numpy as np

from gnviz.support.arrays import Longs


class Names(Sequence[str]):
    """An immutable sequence of names that equals any list or tuple of the same names."""

    def _name(self, index: int) -> str:
        raise NotImplementedError

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        if isinstance(index, slice):
            return [self._name(i) for i in range(len(self))[index]]
        return self._name(range(len(self))[index])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Names | list | tuple) and list(self) == list(other)

    def __repr__(self) -> str:
        return f"Names({self[:10]!r}{', ...' if len(self) > 10 else ''})"


class PackedNames(Names):
    """UTF-8 names, each followed by a NUL; name i starts at `offsets[i]`."""

    def __init__(self, packed: bytes, offsets: Longs) -> None:
        self.packed = packed
        self._offsets = offsets

    @classmethod
    def of(cls, names: Iterable[object]) -> "PackedNames":
        encoded = [str(name).replace("\0", " ").encode(errors="replace") + b"\0" for name in names]
        return cls(b"".join(encoded), np.cumsum([0, *map(len, encoded)], dtype=np.int64))

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __iter__(self) -> Iterator[str]:
        return iter(self.packed.decode(errors="replace").split("\0")[:-1])

    def _name(self, index: int) -> str:
        start, end = self._offsets[index : index + 2]
        return self.packed[start : end - 1].decode(errors="replace")


class NumberedNames(Names):
    """R1, R2, ... for a matrix that came without names."""

    def __init__(self, prefix: str, count: int) -> None:
        self._prefix = prefix
        self._count = count

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[str]:
        return map(self._name, range(self._count))

    def _name(self, index: int) -> str:
        return f"{self._prefix}{index + 1}"


def made_unique(names: Iterable[str]) -> list[str]:
    """The names, with a number appended to each repeat."""
    unique = list(names)
    taken = set(unique)
    if len(taken) == len(unique):
        return unique
    last_number: dict[str, int] = {}
    for index, name in enumerate(unique):
        if name not in last_number:
            last_number[name] = 1
            continue
        while unique[index] in taken:
            last_number[name] += 1
            unique[index] = f"{name}_{last_number[name]}"
        taken.add(unique[index])
    return unique
