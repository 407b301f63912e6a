"""Where a model comes from, kept so that it can be read again after making room for others."""

import re
import tempfile
import time
from dataclasses import dataclass, field, replace
from pathlib import Path
from uuid import uuid4

from gnviz.analysis import Findings
from gnviz.formats import Limits, read
from gnviz.inputs.samples import catalogue
from gnviz.models.model import Model
from gnviz.support.errors import InputError, ReadError
from gnviz.support.wording import printable
from gnviz.ui.server import guests
from gnviz.ui.server.uploads import upload_folder

_start: Model | Findings | None = None


@dataclass(eq=False)
class Source:
    """`title` is what the user chose it by. `fingerprint` is known once it has been read."""

    title: str
    origin: Path | Model | Findings
    sample: str = ""
    sheet: str | None = None
    of_guest: bool = False
    folder: tempfile.TemporaryDirectory[str] | None = None  # deleted with the last source in it
    fingerprint: str = ""
    opened: float = field(default_factory=time.time)
    key: str = field(default_factory=lambda: uuid4().hex)

    @property
    def limits(self) -> Limits | None:
        return guests.file_limits() if self.of_guest and not self.sample else None

    def load(self) -> Model | Findings:
        if not isinstance(self.origin, Path):
            return self.origin
        try:
            return read(self.origin, sheet=self.sheet, limits=self.limits)
        except ReadError as error:
            error.file = self.title
            if self.of_guest and "GNVIZ_MAX" in error.remedy:
                error.remedy = guests.REMEDY
            raise

    def on_sheet(self, path: Path, sheet: str) -> "Source":
        return replace(self, origin=path, sheet=sheet, fingerprint="", key=uuid4().hex)


def from_sample(name: str) -> Source:
    sample = catalogue()[name]
    return Source(sample.title, sample.path, sample=name)


def from_upload(name: str, content: bytes | memoryview) -> Source:
    """Kept in a folder that only this user can open, under a name with the same suffixes."""
    try:
        folder = upload_folder()
        path = Path(folder.name) / (
            re.sub(r'[\\/:*?"<>|\0]', "_", name)[-60:].strip(".") or "model"
        )
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"{printable(name)} could not be stored: {error.strerror}") from error
    return Source(printable(name), path, folder=folder)


def start_with(subject: Model | Findings) -> None:
    """Make this what the plain address opens on."""
    global _start
    _start = subject


def starting_source() -> Source | None:
    if _start is None:
        return None
    model = _start.model if isinstance(_start, Findings) else _start
    return Source(printable(model.path.name if model.path else model.name or "Your model"), _start)
