"""Names to indices, in order of first appearance, without making a Python string of each."""

from typing import NamedTuple

import numpy as np

from gnviz.models.names import PackedNames
from gnviz.support.arrays import NO_SIGN, Bytes, Ints, Longs
from gnviz.support.jit import helper, loop

_LOW = 2**32 - 1
_HALF = 2**28 - 1


class NameTable(NamedTuple):
    """Open addressing over spans of the file. Only the slots in use are ever touched."""

    slots: Ints  # a name's index + 1, or 0
    keys: Longs  # see `name_key`
    start: Longs
    length: Ints
    state: Longs  # the number of names, and of slots in use

    @classmethod
    def with_room_for(cls, names: int, *, expected: int = 0) -> "NameTable":
        slots = np.zeros(_slots_for(names), dtype=np.int32)
        keys, start = np.empty(names, dtype=np.int64), np.empty(names, dtype=np.int64)
        state = np.array([0, _slots_for(expected)], dtype=np.int64)
        return cls(slots, keys, start, np.empty(names, dtype=np.int32), state)

    @property
    def size(self) -> int:
        return int(self.state[0])

    def closed(self) -> "NameTable":
        """The names alone, without the memory that finding one takes."""
        return self._replace(slots=self.slots[:0].copy(), keys=self.keys[:0].copy())

    def names(self, data: Bytes, kept: Ints | None = None) -> PackedNames:
        start, length = self.start[: self.size], self.length[: self.size]
        if kept is not None:
            start, length = start[kept], length[kept]
        return names_at(data, start, length)


def _slots_for(names: int) -> int:
    return 1 << max(8, (3 * names).bit_length())


def names_at(data: Bytes, start: Longs, length: Ints) -> PackedNames:
    """Copy spans out of the file, so that the file itself can be freed."""
    offsets = np.zeros(len(start) + 1, dtype=np.int64)
    np.cumsum(length + 1, out=offsets[1:])
    packed = np.zeros(offsets[-1], dtype=np.uint8)
    _pack(data, start, offsets, packed)
    return PackedNames(packed.tobytes(), offsets)


@loop
def _pack(data: Bytes, start: Longs, offsets: Longs, packed: Bytes) -> None:
    for name in range(len(start)):
        shift = start[name] - offsets[name]
        for at in range(offsets[name], offsets[name + 1] - 1):
            packed[at & NO_SIGN] = data[(at + shift) & NO_SIGN]


@helper
def same_text(data: Bytes, start: int, end: int, other: int, other_end: int) -> bool:
    if end - start != other_end - other:
        return False
    offset = end - start - 1  # names in a family differ at their ends
    while offset >= 0 and data[start + offset] == data[other + offset]:
        offset -= 1
    return offset < 0


@helper
def name_key(data: Bytes, start: int, end: int) -> int:
    """A short name is its own key. Any other has a negative one, which may be shared.

    Either way the lowest byte is the name's last.
    """
    key = 0
    if end - start < 8 or (end - start == 8 and data[start] < 128):
        for byte in data[start:end]:
            key = key << 8 | byte
        return key
    for byte in data[start : end - 1]:
        key = ((key ^ byte) * 16777619) & _LOW
    return int(-256 * (key + 1) + data[end - 1])


@helper
def _home(key: int) -> tuple[int, int]:
    """A key's first slot, and the step to its next.

    Names that differ only in their last byte are neighbours, as they mostly are in the file too.
    A large model then waits far less for memory.
    """
    mixed = (key >> 8 & _HALF) * 0x61C88647F ^ (key >> 36 & _HALF) * 0x4F1BBCDCB
    mixed = (mixed >> 31 ^ mixed & _LOW) * 0x6B43A9B5
    return (mixed >> 28) + (key & 255), mixed >> 14 | 1


@helper
def _slot(table: NameTable, data: Bytes, start: int, end: int, key: int) -> int:
    """Where the name is, or would go."""
    mask: int = table.state[1] - 1
    slot, step = _home(key)
    while table.slots[slot & mask] != 0:
        index = table.slots[slot & mask] - 1
        if table.keys[index] == key:
            if key > 0:
                break
            known = table.start[index]
            if same_text(data, start, end, known, known + table.length[index]):
                break
        slot = (slot & mask) + step
    return slot & mask


@helper
def find_name(table: NameTable, data: Bytes, start: int, end: int) -> int:
    """The name's index, or -1."""
    return int(table.slots[_slot(table, data, start, end, name_key(data, start, end))] - 1)


@helper
def add_name(table: NameTable, data: Bytes, start: int, end: int) -> int:
    """The name's index, a new one if it was not there."""
    return add_keyed(table, data, start, end, name_key(data, start, end))


@helper
def add_keyed(table: NameTable, data: Bytes, start: int, end: int, key: int) -> int:
    slot = _slot(table, data, start, end, key)
    if table.slots[slot] != 0:
        return int(table.slots[slot] - 1)
    index: int = table.state[0]
    table.start[index], table.length[index], table.keys[index] = start, end - start, key
    table.slots[slot] = table.state[0] = index + 1
    if 3 * table.state[0] > table.state[1]:
        _grow(table)
    return index


@helper
def _grow(table: NameTable) -> None:
    for slot in range(table.state[1]):
        table.slots[slot] = 0
    table.state[1] = min(4 * table.state[1], len(table.slots))
    mask = table.state[1] - 1
    for index in range(table.state[0]):
        slot, step = _home(table.keys[index])
        while table.slots[slot & mask] != 0:
            slot = (slot & mask) + step
        table.slots[slot & mask] = index + 1
