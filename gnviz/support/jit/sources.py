"""What a loop's machine code depends on: its helpers, its arguments' types, and this machine."""

import hashlib
import os
import platform
import sys
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, ParamSpec, TypeVar

import numpy as np

P = ParamSpec("P")
R = TypeVar("R")
Function = Callable[..., Any]
Signature = tuple[Hashable, ...]

_helpers: set[Function] = set()


class ArrayType(NamedTuple):
    dtype: np.dtype[Any]
    ndim: int
    layout: str
    writeable: bool
    aligned: bool


class TupleType(NamedTuple):
    kind: type
    fields: tuple[str, ...]
    parts: Signature


def helper(function: Callable[P, R]) -> Callable[P, R]:
    """Mark a plain function that loops may call."""
    _helpers.add(function)
    return function


def helpers_of(function: Function) -> set[Function]:
    direct = {item for item in _globals_of(function) if callable(item) and item in _helpers}
    return direct.union(*map(helpers_of, direct - {function}))


def type_of(value: Any) -> Hashable:
    """As fine as Numba's own, without loading Numba."""
    if isinstance(value, np.ndarray):
        flags = value.flags
        layout = "C" if flags.c_contiguous else "F" if flags.f_contiguous else "A"
        return ArrayType(value.dtype, value.ndim, layout, flags.writeable, flags.aligned)
    if isinstance(value, tuple):
        return TupleType(type(value), getattr(value, "_fields", ()), tuple(map(type_of, value)))
    kind: type = np.uint64 if isinstance(value, int) and value >= 2**63 else type(value)
    return kind


def digest_of(function: Function, signature: Signature) -> str:
    """Compiled code holds the values of the constants that it names, wherever they are defined."""
    digest = hashlib.sha256(f"{function.__module__} {signature}".encode() + _toolchain())
    for one in sorted({function, *helpers_of(function)}, key=lambda f: (f.__module__, f.__name__)):
        digest.update(_file_digest(one.__code__.co_filename))
        for value in _globals_of(one):
            if isinstance(value, np.ndarray | np.generic | int | float | bytes):
                digest.update(np.asarray(value).tobytes())
    return digest.hexdigest()[:20]


def edition_of(title: str) -> str:
    return hashlib.sha256(title.encode() + _toolchain()).hexdigest()[:20]


def _globals_of(function: Function) -> list[Any]:
    return [function.__globals__.get(name) for name in function.__code__.co_names]


@cache
def _file_digest(file: str) -> bytes:
    return hashlib.sha256(Path(file).read_bytes()).digest()


@cache
def _toolchain() -> bytes:
    """A home folder may be shared by machines with different processors."""
    facts: list[object] = [sys.version, np.__version__, platform.machine()]
    facts += sorted(f"{k}={v}" for k, v in os.environ.items() if _changes_code(k))
    for package in ("numba", "llvmlite"):
        if (spec := find_spec(package)) and spec.origin:
            with suppress(OSError):
                facts.append(_file_digest(str(Path(spec.origin).with_name("_version.py"))))
    try:
        with Path("/proc/cpuinfo").open() as lines:
            facts.append(next((one for one in lines if one.startswith(("flags", "Features"))), ""))
    except OSError:
        facts.append(platform.processor())
    facts.append(_file_digest(str(Path(__file__).with_name("machine_code.py"))))
    return repr(facts).encode()


def _changes_code(variable: str) -> bool:
    return variable.startswith(("NUMBA_BOUNDSCHECK", "NUMBA_OPT", "NUMBA_CPU_", "NUMBA_ENABLE_AVX"))
