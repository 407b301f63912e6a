"""Open a file, find out what it is, and hand it to the reader for that format."""

import os
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import IO

from gnviz.formats.arrays import NPY_MAGIC, read_npy, read_npz
from gnviz.formats.detect import Format, detect_format
from gnviz.formats.foreign import refuse_by_content, refuse_by_opening, refuse_by_suffix
from gnviz.formats.limits import Limits
from gnviz.formats.lp.cplex import read_cplex_lp
from gnviz.formats.lp.lindo import read_lindo
from gnviz.formats.lp.lp_solve import read_lp_solve
from gnviz.formats.matrix_market import read_matrix_market
from gnviz.formats.mps.assembly import Scanned
from gnviz.formats.mps.read import scan_mps
from gnviz.formats.sheets.book import Book
from gnviz.formats.sheets.workbook import read_workbook, sheets_with_models
from gnviz.formats.tables.delimited import read_delimited
from gnviz.formats.text import Text, decode
from gnviz.formats.unpack import (
    MODEL_SUFFIXES,
    PACKED_SUFFIXES,
    is_npz,
    is_zip,
    suffixes_of,
    unpack,
)
from gnviz.models.model import Model
from gnviz.support import progress
from gnviz.support.errors import InputError, ReadError
from gnviz.support.files import is_stream
from gnviz.support.wording import printable, quoted

Source = str | os.PathLike[str] | IO[bytes]
_SAMPLE = 2**16


def read(source: Source, *, limits: Limits | None = None, sheet: str | None = None) -> Model:
    """Read a model from a path, from `-` (standard input) or from a binary file object.

    `sheet` names a workbook's sheet; without it, the first that holds a model is read.
    Raises `ReadError` with the cause, the line and, where there is one, the remedy.
    """
    limits = limits or Limits.from_environment()
    label = label_of(source)
    progress.report(f"Reading {printable(Path(label).name) or 'the model'}")
    try:
        kind, parsed = _parse(
            unpack(load(source, limits), limits), suffixes_of(label), limits, sheet
        )
        model = parsed.model() if isinstance(parsed, Scanned) else parsed
    except ReadError as error:
        error.file = printable(label)
        raise
    except InputError as error:
        raise ReadError(str(error), file=printable(label)) from error
    except MemoryError as error:
        raise ReadError("there is not enough memory to read it", file=printable(label)) from error
    if not model.matrix.nnz:
        model = replace(model, warnings=(*model.warnings, "No constraint has a nonzero in it."))
    path = Path(label).expanduser()
    on_disk = path.resolve() if label and os.path.isfile(path) else None  # noqa: PTH113 (never raises)
    return replace(model, name=model.name or stem_of(label), path=on_disk, format=kind)


def list_sheets(source: Source, *, limits: Limits | None = None) -> list[str]:
    """The sheets to choose from when `read` has refused one. Empty for all but a sound workbook."""
    limits = limits or Limits.from_environment()
    try:
        data = unpack(load(source, limits), limits)
        return sheets_with_models(Book(data, limits)) if _is_workbook(data) else []
    except ReadError:
        return []


def stem_of(label: str) -> str:
    """A file's name without its folder and its format and packing suffixes."""
    path = Path(Path(label).name or "model")
    while path.suffix.lower() in MODEL_SUFFIXES | PACKED_SUFFIXES | {".txt"}:
        path = Path(path.stem)
    return printable(path.name)


def label_of(source: object) -> str:
    if isinstance(source, str | os.PathLike):
        return "standard input" if source == "-" else os.fsdecode(source)
    name = getattr(source, "name", "")
    return name if isinstance(name, str) else ""


def load(source: Source, limits: Limits) -> bytes:
    try:
        if source == "-":
            source = sys.stdin.buffer
        if not isinstance(source, str | os.PathLike):
            return _load_stream(source, limits)
        path = Path(source).expanduser()
        if path.is_dir():
            raise ReadError("this is a folder", remedy="Name a file in it, or use 'gnviz survey'.")
        with path.open("rb") as stream:
            limits.check_size(path.stat().st_size)
            return stream.read() if path.is_file() else _load_stream(stream, limits)
    except FileNotFoundError as error:
        raise ReadError("there is no such file") from error
    except OSError as error:
        raise ReadError(f"it cannot be opened: {error.strerror or error}") from error


def _load_stream(stream: IO[bytes], limits: Limits) -> bytes:
    if not is_stream(stream):
        raise TypeError(
            f"expected a path or a binary file object, not {type(stream).__name__}; "
            "a matrix or a library's model goes straight to gnviz.analyze"
        )
    chunks, size = [], 0
    while chunk := stream.read(2**24):
        chunks.append(chunk.encode() if isinstance(chunk, str) else chunk)
        size += len(chunk)
        limits.check_size(size)
    return b"".join(chunks)


def _is_workbook(data: bytes) -> bool:
    return is_zip(data) and not is_npz(data)


def _parse(
    data: bytes, suffixes: set[str], limits: Limits, sheet: str | None
) -> tuple[str, Model | Scanned]:
    if _is_workbook(data):
        return "workbook", read_workbook(Book(data, limits), sheet)
    if sheet is not None:
        raise ReadError(f"it is not a workbook, so it has no sheet {quoted(str(sheet))}")
    if is_zip(data):
        return "npz", read_npz(data, limits)
    if data.startswith(NPY_MAGIC):
        return "npy", read_npy(data, limits)
    refuse_by_opening(data)
    text = decode(data)
    refuse_by_opening(text.data)
    kind = None
    try:
        kind = detect_format(text, suffixes)
        if kind == "table":  # nearly any text could pass for one
            refuse_by_content(text.data)
            if not re.search(rb"[,;\t]", text.data[:_SAMPLE]):
                refuse_by_suffix(suffixes)
        parsed = _parse_text(kind, text, limits)
        if kind == "lp_solve" and parsed.warnings:  # and so could statements that end in ;
            refuse_by_content(text.data)
        return kind, parsed
    except ReadError:
        if kind not in ("mps", "matrix market"):
            refuse_by_content(text.data)
            refuse_by_suffix(suffixes)
        raise


def _parse_text(kind: Format, text: Text, limits: Limits) -> Model | Scanned:
    match kind:
        case "matrix market":
            return read_matrix_market(text, limits)
        case "mps":
            return scan_mps(text)
        case "cplex lp":
            return read_cplex_lp(text)
        case "lp_solve":
            return read_lp_solve(text)
        case "lindo":
            return read_lindo(text)
        case "table":
            return read_delimited(text)
