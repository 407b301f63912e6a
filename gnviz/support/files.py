"""Tell a file object, and write files so that a failure leaves no half file or damaged input."""

import errno
import inspect
import os
import secrets
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from gnviz.support.errors import InputError

_SIZE_PARAMETERS = {"size", "n", "amt", "amount", "length", "count", "nbytes", "num_bytes"}


def is_stream(source: object) -> bool:
    """Whether `source.read` takes a size. That of a solver's model takes a file's name."""
    if not callable(read := getattr(source, "read", None)):
        return False
    if any(hasattr(source, method) for method in ("readline", "readinto", "readable", "seek")):
        return True
    try:
        first = next(iter(inspect.signature(read).parameters.values()))
    except (TypeError, ValueError, StopIteration):
        return False
    return first.name.strip("_") in _SIZE_PARAMETERS or isinstance(first.default, int)


def check_target(target: Path, inputs: Iterable[Path | None]) -> None:
    """Refuse now what could not be written later."""
    try:
        if target.is_dir():
            raise InputError(f"{target} is a folder; name a file to write")
        folder = _destination(target).parent if target.is_symlink() else target.parent
        if not folder.is_dir():
            raise InputError(f"cannot write {target}: there is no folder {folder}")
        for source in inputs:
            if source and source.exists() and target.exists() and target.samefile(source):
                raise InputError(f"{target} is the input, which is never overwritten; rename it")
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from error


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """Write beside each target, and move into place only when all are complete.

    A symbolic link stays and its file is replaced. A pipe or a device is written to as it is.
    """
    drafts: dict[Path, Path] = {}
    try:
        for target, content in contents.items():
            if target.is_file() or not target.exists():
                destination = _destination(target)
                drafts[target] = destination.with_name(f".gnviz-{secrets.token_hex(6)}.part")
                _write_draft(drafts[target], content, destination)
        for target, content in contents.items():
            if target in drafts:
                drafts[target].replace(_destination(target))
            else:
                target.write_bytes(content)
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _destination(target: Path) -> Path:
    destination = Path(os.path.realpath(target))
    if destination.is_symlink():
        raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))
    return destination


def _write_draft(draft: Path, content: bytes, replaced: Path) -> None:
    old = replaced.stat() if replaced.exists() else None
    # A private file's content is never readable by others, not even as a draft.
    mode = 0o600 if old else 0o666
    with open(draft, "xb", opener=lambda path, flags: os.open(path, flags, mode)) as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    if old is None:
        return
    if hasattr(os, "chown"):
        # Only root may keep another's ownership, but any member may keep the group.
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(PermissionError):  # on a file system that has no modes
        draft.chmod(stat.S_IMODE(old.st_mode))
