"""All that touches Numba: compile a loop to bytes, and turn those bytes into a function.

Numba's own cache can neither take code from another process where the disk is full, nor load
without compiling, nor tell that a file is damaged. So its two steps are called here directly.
"""

import gc
import os
import pickle
import queue
import sys
import threading
from collections.abc import Hashable
from importlib import import_module
from typing import Any

from gnviz.support.jit.sources import ArrayType, Function, Signature, TupleType, helpers_of

_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_registered: set[Function] = set()


def compiled(function: Function, signature: Signature) -> Any:
    """Numba's result, whose `entry_point` can be called."""
    import numba
    from numba.core.compiler_lock import global_compiler_lock

    with global_compiler_lock:
        for helper in helpers_of(function) - _registered:
            numba.extending.register_jitable(forceinline=True, **_OPTIONS)(helper)
            _registered.add(helper)
        dispatcher = numba.njit(nogil=True, **_OPTIONS)(function)
        dispatcher.compile(types := tuple(map(_numba_type, signature)))
    return dispatcher.overloads[types]


def loaded(code: bytes) -> Any:
    """The same from its bytes."""
    from numba.core.compiler import CompileResult
    from numba.core.compiler_lock import global_compiler_lock
    from numba.core.registry import cpu_target

    with global_compiler_lock:
        cpu_target.target_context.refresh()
        return CompileResult._rebuild(cpu_target.target_context, *pickle.loads(code))


def _bytes_of(function: Function, signature: Signature) -> bytes:
    from numba.core import serialize

    result = compiled(function, signature)
    code: bytes = serialize.dumps(result._reduce())
    return code


def _numba_type(kind: Hashable) -> Any:
    import numba

    if isinstance(kind, ArrayType):
        flags = {"readonly": not kind.writeable, "aligned": kind.aligned}
        return numba.types.Array(numba.from_dtype(kind.dtype), kind.ndim, kind.layout, **flags)
    if isinstance(kind, TupleType):
        return numba.types.BaseTuple.from_types(list(map(_numba_type, kind.parts)), kind.kind)
    assert isinstance(kind, type)
    return numba.typeof(kind())


def serve(replies: int) -> None:
    """Compile what the parent asks for. This ends the moment that the parent does."""
    requests: queue.Queue[bytes] = queue.Queue()

    def listen() -> None:
        try:
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    gc.set_threshold(200_000)  # Numba makes many small objects; collecting them takes a tenth
    with os.fdopen(replies, "wb") as pipe:
        while True:
            module, name, signature = pickle.loads(requests.get())
            pickle.dump(
                _bytes_of(getattr(import_module(module), name).__wrapped__, signature), pipe
            )
            pipe.flush()
