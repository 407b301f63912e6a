"""Measure many models in parallel, and keep each finished row on disk."""

import hashlib
import json
import threading
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from pathlib import Path

import platformdirs

from gnviz.formats import Limits
from gnviz.formats.reader import stem_of
from gnviz.formats.unpack import MODEL_SUFFIXES, PACKED_SUFFIXES, suffixes_of
from gnviz.models.names import made_unique
from gnviz.study.measure import Record, measure
from gnviz.support.errors import InputError, ReadError
from gnviz.support.parallel import cores
from gnviz.support.version import VERSION
from gnviz.support.wording import printable


def find_models(paths: Iterable[Path], *, except_for: Path | None = None) -> dict[str, Path]:
    """By a name for each: the files given, and the models anywhere in the folders given."""
    files: dict[Path, None] = {}
    for path in (path.expanduser() for path in paths):
        if not path.is_dir():
            files[path] = None
            continue
        for file in sorted(path.rglob("*")):
            hidden = any(part.startswith(".") for part in file.relative_to(path).parts)
            likely = suffixes_of(file.name) & (MODEL_SUFFIXES | PACKED_SUFFIXES)
            if likely and not hidden and file.is_file() and file.resolve() != except_for:
                files[file] = None
    if not files:
        raise InputError("no model files were found (MPS, LP, Matrix Market, CSV, TSV or xlsx)")
    stems = Counter(stem_of(file.name) for file in files)
    names = [
        stem_of(file.name) if stems[stem_of(file.name)] == 1 else f"{file.parent.name}/{file.name}"
        for file in files
    ]
    return dict(zip(made_unique(map(printable, names)), files, strict=True))


class Survey:
    """A journal holds the finished rows until all are done; the same survey resumes from it."""

    def __init__(
        self,
        models: Mapping[str, Path],
        time_limit: float,
        jobs: int | None = None,
        limits: Limits | None = None,
    ) -> None:
        self.models = models
        self._limits = limits
        self._time_limit = time_limit
        self._jobs = jobs or cores()
        self._finished: dict[str, Record] = {}
        identity = [
            VERSION,
            time_limit,
            repr(limits),
            [(n, _fingerprint(p)) for n, p in models.items()],
        ]
        key = hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:24]
        self._journal = platformdirs.user_cache_path("gnviz") / "surveys" / f"{key}.jsonl"
        with suppress(OSError):
            for line in self._journal.read_text(encoding="utf-8").splitlines():
                with suppress(ValueError):  # a line that an interruption cut short
                    record = json.loads(line)
                    self._finished[record["model"]] = record

    @property
    def records(self) -> list[Record]:
        """The finished rows, in the order of the models."""
        return [self._finished[name] for name in self.models if name in self._finished]

    def run(self, stop: threading.Event) -> Iterator[Record]:
        """Yield each row as it is finished, until all are or `stop` is set."""
        waiting = [name for name in self.models if name not in self._finished]
        with ThreadPoolExecutor(self._jobs) as pool:
            try:
                for task in as_completed([pool.submit(self._row, name, stop) for name in waiting]):
                    if (record := task.result()) is not None:
                        self._keep(record)
                        yield record
            finally:
                stop.set()
        if len(self._finished) == len(self.models):
            with suppress(OSError):
                self._journal.unlink()

    def _row(self, name: str, stop: threading.Event) -> Record | None:
        if stop.is_set():
            return None
        try:
            figures = measure(self.models[name], self._time_limit, stop, self._limits) | {
                "error": ""
            }
        except ReadError as error:
            figures = {"error": f"line {error.line}: " * bool(error.line) + error.cause}
        except MemoryError:
            figures = {"error": "there is not enough memory to analyse it"}
        # A row whose proofs were cut short would not be the row of a whole run.
        return None if stop.is_set() else {"model": name, **figures}

    def _keep(self, record: Record) -> None:
        self._finished[record["model"]] = record
        with suppress(OSError):  # without a writable cache there is only no resuming
            self._journal.parent.mkdir(parents=True, exist_ok=True)
            self._journal.parent.chmod(0o700)  # its rows name the models and picture them
            with self._journal.open("a", encoding="utf-8") as journal:
                journal.write(f"\n{json.dumps(record)}")


def _fingerprint(path: Path) -> str:
    """By content, so that the same upload is recognised under a new temporary name."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest() if path.is_file() else ""
    except OSError:
        return ""
