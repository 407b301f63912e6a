"""A priority queue on places 0 to n - 1: least key first, ties to the lowest item.

It is a tournament tree in one array of 2n entries. Each entry packs a key above an item, so one
comparison orders by both; entry 0 holds the number of bits that items take. A change stops
climbing as soon as it no longer alters a winner.
"""

import numpy as np

from gnviz.support.arrays import Longs
from gnviz.support.jit import helper

ABSENT = 2**63 - 1


def new_queue(size: int, items: int | None = None) -> Longs:
    """Unless a number of `items` is given, each item has a place of its own."""
    queue = np.full(2 * max(size, 1), ABSENT, dtype=np.int64)
    queue[0] = int(size if items is None else items).bit_length()
    return queue


def greatest_key(items: int) -> int:
    return 1 << (62 - items.bit_length())


@helper
def entry(queue: Longs, key: int, item: int) -> int:
    return int((key << queue[0]) + item)


@helper
def least_key(queue: Longs) -> int:
    return int(queue[1] >> queue[0])


@helper
def store(queue: Longs, place: int, packed: int) -> None:
    node = len(queue) // 2 + place
    while node >= 1 and queue[node] != packed:
        queue[node] = packed
        if node > 1:
            packed = min(packed, queue[node ^ 1])
        node >>= 1


@helper
def put(queue: Longs, item: int, key: int) -> None:
    """Add an item, or change its key."""
    store(queue, item, entry(queue, key, item))


@helper
def lower(queue: Longs, item: int, key: int) -> None:
    """Add an item, or give it this key if that is less than its own. Quicker than `put`."""
    node, packed = len(queue) // 2 + item, entry(queue, key, item)
    while node >= 1 and queue[node] > packed:
        queue[node] = packed
        node >>= 1


@helper
def remove(queue: Longs, item: int) -> None:
    store(queue, item, ABSENT)


@helper
def holds(queue: Longs, item: int) -> bool:
    return bool(queue[len(queue) // 2 + item] != ABSENT)


@helper
def first(queue: Longs) -> int:
    """The item of least key, or -1 when the queue is empty."""
    return -1 if queue[1] == ABSENT else int(queue[1] & ((1 << queue[0]) - 1))
