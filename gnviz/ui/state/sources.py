"""Where a model comes from, kept so that it can be read again after making room for others."""

import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from uuid import uuid4

from gnviz.formats import read
from gnviz.inputs.samples import catalogue
from gnviz.models.model import Model
from gnviz.support.errors import InputError, ReadError
from gnviz.support.wording import printable

_start: Model | None = None


@dataclass(frozen=True, eq=False)
class Source:
    """`title` is what the user chose it by."""

    title: str
    origin: Path | Model
    notice: str = ""
    folder: tempfile.TemporaryDirectory[str] | None = None  # deleted with the source
    key: str = field(default_factory=lambda: uuid4().hex)

    def load(self) -> Model:
        if isinstance(self.origin, Model):
            return self.origin
        try:
            return read(self.origin)
        except ReadError as error:
            error.file = self.title
            raise


def from_sample(name: str) -> Source:
    title, notice, path = catalogue()[name]
    return Source(title, path, notice)


def from_upload(name: str, content: bytes | memoryview) -> Source:
    """Kept in a folder that only this user can open, under a name with the same suffixes."""
    try:
        folder = tempfile.TemporaryDirectory(prefix="gnviz-")
        path = Path(folder.name) / (
            re.sub(r'[\\/:*?"<>|\0]', "_", name)[-60:].strip(".") or "model"
        )
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"{printable(name)} could not be stored: {error.strerror}") from error
    return Source(printable(name), path, folder=folder)


def start_with(model: Model) -> None:
    """Make this the model that each new browser tab opens on."""
    global _start
    _start = model


def first_source() -> Source:
    if _start is None:
        return from_sample(next(iter(catalogue())))
    return Source(
        printable(_start.path.name if _start.path else _start.name or "Your model"), _start
    )
