"""Names to indices, in order of first appearance, without making a Python string of each."""

from typing import NamedTuple

import numpy as np

from gnviz.models.names import PackedNames
from gnviz.support.arrays import Bytes, Ints, Longs
from gnviz.support.jit import helper, loop

_FIRST_SLOTS = 256
_LOW = 2**32 - 1


class NameTable(NamedTuple):
    """Open addressing over spans of the file. Only the slots in use are ever touched."""

    slots: Longs  # a name's hash above its index + 1, or 0
    start: Longs
    length: Ints
    hashes: Ints
    state: Longs  # the number of names, and of slots in use

    @classmethod
    def with_room_for(cls, names: int) -> "NameTable":
        slots = np.zeros(max(_FIRST_SLOTS, 1 << (2 * names).bit_length()), dtype=np.int64)
        length, hashes = np.empty(names, dtype=np.int32), np.empty(names, dtype=np.int32)
        state = np.array([0, _FIRST_SLOTS], dtype=np.int64)
        return cls(slots, np.empty(names, dtype=np.int64), length, hashes, state)

    @property
    def size(self) -> int:
        return int(self.state[0])

    def closed(self) -> "NameTable":
        """The names alone, without the memory that finding one takes."""
        return self._replace(slots=self.slots[:0].copy(), hashes=self.hashes[:0].copy())

    def names(self, data: Bytes, kept: Ints | None = None) -> PackedNames:
        start, length = self.start[: self.size], self.length[: self.size]
        if kept is not None:
            start, length = start[kept], length[kept]
        return names_at(data, start, length)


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
        for offset in range(offsets[name + 1] - offsets[name] - 1):
            packed[offsets[name] + offset] = data[start[name] + offset]


@helper
def same_text(data: Bytes, start: int, end: int, other: int, other_end: int) -> bool:
    if end - start != other_end - other:
        return False
    offset = end - start - 1  # names in a family differ at their ends
    while offset >= 0 and data[start + offset] == data[other + offset]:
        offset -= 1
    return offset < 0


@helper
def _hash(data: Bytes, start: int, end: int) -> int:
    value = 2166136261
    for byte in data[start:end]:
        value = ((value ^ byte) * 16777619) & _LOW
    return (value ^ (value >> 15)) & (_LOW >> 1)


@helper
def _slot(table: NameTable, data: Bytes, start: int, end: int, hashed: int) -> int:
    """Where the name is, or would go."""
    mask = table.state[1] - 1
    slot: int = hashed & mask
    while table.slots[slot] != 0:
        if table.slots[slot] >> 32 == hashed:
            index = (table.slots[slot] & _LOW) - 1
            known = table.start[index]
            if same_text(data, start, end, known, known + table.length[index]):
                break
        slot = (slot + 1) & mask
    return slot


@helper
def find_name(table: NameTable, data: Bytes, start: int, end: int) -> int:
    """The name's index, or -1."""
    return int(table.slots[_slot(table, data, start, end, _hash(data, start, end))] & _LOW) - 1


@helper
def add_name(table: NameTable, data: Bytes, start: int, end: int) -> int:
    """The name's index, a new one if it was not there."""
    hashed = _hash(data, start, end)
    slot = _slot(table, data, start, end, hashed)
    if table.slots[slot] != 0:
        return int(table.slots[slot] & _LOW) - 1
    index: int = table.state[0]
    table.start[index], table.length[index], table.hashes[index] = start, end - start, hashed
    table.slots[slot] = (hashed << 32) | (index + 1)
    table.state[0] += 1
    if 2 * table.state[0] > table.state[1]:
        _grow(table)
    return index


@helper
def _grow(table: NameTable) -> None:
    for slot in range(table.state[1]):
        table.slots[slot] = 0
    table.state[1] = min(4 * table.state[1], len(table.slots))
    for index in range(table.state[0]):
        slot = table.hashes[index] & (table.state[1] - 1)
        while table.slots[slot] != 0:
            slot = (slot + 1) & (table.state[1] - 1)
        table.slots[slot] = (table.hashes[index] * (_LOW + 1)) | (index + 1)
