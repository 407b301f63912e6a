"""Write files so that a failure leaves neither half a file nor a damaged input."""

import os
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path

from gnviz.support.errors import InputError


def check_target(target: Path, inputs: Iterable[Path | None]) -> None:
    """Refuse now what could not be written later."""
    try:
        if target.is_dir():
            raise InputError(f"{target} is a folder; name a file to write")
        if not target.parent.is_dir():
            raise InputError(f"cannot write {target}: there is no folder {target.parent}")
        for source in inputs:
            if source and source.exists() and target.exists() and target.samefile(source):
                raise InputError(f"{target} is the input, which is never overwritten; rename it")
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from error


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """Write beside each target, and move into place only when all are complete."""
    drafts: dict[Path, Path] = {}
    try:
        for target, content in contents.items():
            drafts[target] = target.with_name(f".gnviz-{secrets.token_hex(6)}.part")
            with drafts[target].open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
        for target, draft in drafts.items():
            draft.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from error
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()
