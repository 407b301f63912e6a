"""Keywords as numbers, so that a loop can recognise one in any letter case."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from gnviz.support.arrays import Bytes, Longs
from gnviz.support.jit import helper

NEWLINE, BLANK, QUOTE = b"\n '"
_A, _Z, _POINT = b"az."
_LONGEST = 12


@helper
def word_key(data: Bytes, start: int, end: int) -> int:
    """Five bits for each of up to twelve letters, points and quotes; 0 for any other word."""
    key = 0
    if end - start > _LONGEST:
        return key
    for byte in data[start:end]:
        if _A <= byte | 32 <= _Z:
            key = 32 * key + (byte & 31)
        elif byte == _POINT:
            key = 32 * key + 27
        elif byte == QUOTE:
            key = 32 * key + 28
        else:
            return 0
    return key


@helper
def place_among(key: int, keys: Longs) -> int:
    """Where the key is in `keys`, or -1."""
    if key != 0:
        for place in range(len(keys)):
            if keys[place] == key:
                return place
    return -1


def key_of(word: str) -> int:
    letters: Any = word.encode()
    return word_key(letters, 0, len(letters))


def keys_of(words: Iterable[str]) -> Longs:
    return np.array([key_of(word) for word in words], dtype=np.int64)
