"""The models that come with gnviz."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gnviz.formats import read
from gnviz.models.model import Model
from gnviz.support.bundle import bundled
from gnviz.support.errors import InputError


class Sample(NamedTuple):
    title: str
    notice: str
    path: Path


@cache
def catalogue() -> dict[str, Sample]:
    folder = bundled("sample_models")
    entries = json.loads((folder / "catalogue.json").read_text(encoding="utf-8"))
    return {name: Sample(**entry, path=folder / f"{name}.lp") for name, entry in entries.items()}


def sample(name: str) -> Model:
    """One of the sample models, such as "power-grid"."""
    if name not in catalogue():
        raise InputError(f"there is no sample {name!r}; choose from {', '.join(catalogue())}")
    return read(catalogue()[name].path)
