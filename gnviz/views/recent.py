"""A small cache that forgets what was used least recently."""

import threading
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Recent:
    def __init__(self, size: int) -> None:
        self._size = size
        self._values: dict[Hashable, Any] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        with self._lock:
            known = self._values.get(key)
        value: T = make() if known is None else known
        with self._lock:
            self._values.pop(key, None)
            self._values[key] = value
            for stale in list(self._values)[: -self._size]:
                del self._values[stale]
        return value
