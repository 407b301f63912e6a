"""Take the packaging off a file: gzip, bzip2, xz, zip and tar, in any nesting."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Any

from gnviz.formats.foreign import refuse_foreign_archive
from gnviz.formats.limits import Limits
from gnviz.support.errors import ReadError
from gnviz.support.wording import quoted

MODEL_SUFFIXES = frozenset(
    {".mps", ".fmps", ".qps", ".lp", ".mtx", ".csv", ".tsv", ".xlsx", ".xlsm", ".ltx", ".npz"}
)
PACKED_SUFFIXES = frozenset({".gz", ".bz2", ".xz", ".zip", ".tar", ".tgz"})

_CHUNK = 2**22
_KEPT_ON_TRUST = 2**28
_STREAMS: list[tuple[bytes, str, Callable[[Any], Any]]] = [
    (rb"\x1f\x8b", "gzip", gzip.open),
    (rb"BZh[1-9](1AY&SY|\x17rE8P)", "bzip2", bz2.open),
    (rb"\xfd7zXZ\0", "xz", lzma.open),
]
DAMAGE = (
    EOFError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
    lzma.LZMAError,
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
)


def unpack(data: bytes, limits: Limits) -> bytes:
    """The innermost file. A workbook or an npz file, though a zip archive, is left whole."""
    depth = 0
    while kind := _packaging(data):
        try:
            opener = _opener(data, kind, limits)
            if opener is None:
                break
            depth += 1
            limits.check_nesting(depth)
            data = _drain(opener, limits)
        except ReadError:
            raise
        except DAMAGE as error:
            raise ReadError(
                f"the {kind} data is damaged or cut short ({error})",
                remedy="Download or copy the file again.",
            ) from error
    return data


def suffixes_of(name: str) -> set[str]:
    return {suffix.lower() for suffix in PurePosixPath(name).suffixes}


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\3\4", b"PK\5\6"))


def is_npz(data: bytes) -> bool:
    """Of data that `unpack` has returned."""
    return is_zip(data) and _all_arrays(zipfile.ZipFile(io.BytesIO(data)))


def _all_arrays(archive: zipfile.ZipFile) -> bool:
    return {PurePosixPath(name).suffix for name in archive.namelist()} == {".npy"}


def _packaging(data: bytes) -> str | None:
    if is_zip(data):
        return "zip"
    if data[257:263] == b"ustar\0" or data[257:265] == b"ustar  \0":
        return "tar"
    return next((kind for magic, kind, _ in _STREAMS if re.match(magic, data)), None)


def _opener(data: bytes, kind: str, limits: Limits) -> Callable[[], Any] | None:
    if kind == "zip":
        archive = zipfile.ZipFile(io.BytesIO(data))
        limits.check_size(sum(member.file_size for member in archive.infolist()))
        refuse_foreign_archive(archive.namelist())
        if "[Content_Types].xml" in archive.namelist() or _all_arrays(archive):
            return None
        name = _the_model([name for name in archive.namelist() if not name.endswith("/")])
        if archive.getinfo(name).flag_bits & 1:
            raise ReadError("the zip archive has a password", remedy="Unpack it first.")
        return lambda: archive.open(name)
    if kind == "tar":
        tar = tarfile.TarFile(fileobj=io.BytesIO(data))
        name = _the_model([member.name for member in tar if member.isfile()])
        return lambda: tar.extractfile(name)
    open_stream = next(opener for _, name, opener in _STREAMS if name == kind)
    return lambda: open_stream(io.BytesIO(data))


def _the_model(names: list[str]) -> str:
    visible = [name for name in names if not re.search(r"(^|/)(__MACOSX/|\.[^./])", name)]
    models = [name for name in visible if suffixes_of(name) & MODEL_SUFFIXES] or visible
    if not models:
        raise ReadError("the archive is empty")
    if len(models) > 1:
        raise ReadError(
            f"the archive holds {len(models)} files ({', '.join(map(quoted, models[:3]))})",
            remedy="Unpack it and open one of them.",
        )
    return models[0]


def _drain(opener: Callable[[], Any], limits: Limits) -> bytes:
    """Unpack a stream. A very long one is measured first, so a bomb never fills memory."""
    size, kept = 0, io.BytesIO()
    with opener() as stream:
        while chunk := stream.read(_CHUNK):
            size += len(chunk)
            limits.check_size(size)
            if size <= _KEPT_ON_TRUST:
                kept.write(chunk)
    if size > _KEPT_ON_TRUST:
        with opener() as stream:
            stream.seek(kept.tell())
            while chunk := stream.read(_CHUNK):
                kept.write(chunk)
    return kept.getvalue()
