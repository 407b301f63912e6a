"""Failures of the machine rather than of gnviz, told apart by their signs."""

import errno

_NO_MEMORY = (
    "failed to map segment",  # a library that does not fit, on Linux
    "cannot allocate memory",
    "cannot map zero-fill pages",
    "can't start new thread",
    "bad_alloc",
    "paging file is too small",
)
_UNWRITABLE = (errno.ENOSPC, errno.EBADF, errno.EIO, errno.EFBIG, getattr(errno, "EDQUOT", 0))


def lacks_memory(error: BaseException | None) -> bool:
    while error is not None:
        if isinstance(error, MemoryError) or any(sign in str(error).lower() for sign in _NO_MEMORY):
            return True
        error = error.__cause__ or error.__context__
    return False


def is_unwritable_stream(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.filename is None and error.errno in _UNWRITABLE
