"""Compiled loops on disk. A file that is damaged, or cannot be written, is simply not there."""

import hashlib
import os
import time
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

import platformdirs

_SUFFIX = ".gnviz-loop"
_CHECKSUM = 32  # bytes
_KEPT_SECONDS = 90 * 24 * 3600  # since a file was last read


def read(name: str) -> bytes | None:
    try:
        content = _file(name).read_bytes()
    except OSError:
        return None
    with suppress(OSError):
        _file(name).touch()
    code = content[_CHECKSUM:]
    return code if hashlib.sha256(code).digest() == content[:_CHECKSUM] else None


def write(name: str, code: bytes) -> bool:
    """Whether it was kept. Earlier versions' files are cleared away as it is."""
    file, draft = _file(name), _file(uuid4().hex)
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(hashlib.sha256(code).digest() + code)
        draft.replace(file)
    except OSError:
        with suppress(OSError):
            draft.unlink()
        return False
    for other in file.parent.glob(f"*{_SUFFIX}"):
        with suppress(OSError):
            if other.stat().st_mtime < time.time() - _KEPT_SECONDS:
                other.unlink()
    return True


def folder() -> Path:
    """Outside the installation, which may be read-only."""
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path("gnviz") / "loops"


def _file(name: str) -> Path:
    return folder() / f"{name}{_SUFFIX}"
