"""See the generalized network inside a linear program.

Names are imported on first use, so that `import gnviz` and `gnviz --help` cost nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gnviz.support.version import VERSION

if TYPE_CHECKING:
    from gnviz.advice import Advice, advise
    from gnviz.analysis import RowSet, Submatrix
    from gnviz.api.analysis import Analysis
    from gnviz.api.decomposing import decompose, read_dec
    from gnviz.api.exporting import export
    from gnviz.api.families import find_families
    from gnviz.api.networks import analyze, gn_rows, gn_submatrix
    from gnviz.api.presolving import presolve
    from gnviz.api.racing import network_basis, race, to_highs
    from gnviz.formats import Limits, read
    from gnviz.inputs.samples import sample
    from gnviz.models.model import Model
    from gnviz.support.errors import InputError, ReadError
    from gnviz.teaching.trace import trace
    from gnviz.ui.launch import show

__all__ = [
    "Advice",
    "Analysis",
    "InputError",
    "Limits",
    "Model",
    "ReadError",
    "RowSet",
    "Submatrix",
    "advise",
    "analyze",
    "decompose",
    "export",
    "find_families",
    "gn_rows",
    "gn_submatrix",
    "network_basis",
    "presolve",
    "race",
    "read",
    "read_dec",
    "sample",
    "show",
    "to_highs",
    "trace",
]
__version__ = VERSION

_NAMES_BY_MODULE = {
    "advice": ("Advice", "advise"),
    "analysis": ("RowSet", "Submatrix"),
    "api.analysis": ("Analysis",),
    "api.networks": ("analyze", "gn_rows", "gn_submatrix"),
    "api.presolving": ("presolve",),
    "api.families": ("find_families",),
    "api.racing": ("race", "to_highs", "network_basis"),
    "api.decomposing": ("decompose", "read_dec"),
    "support.errors": ("InputError", "ReadError"),
    "api.exporting": ("export",),
    "formats": ("Limits", "read"),
    "models.model": ("Model",),
    "inputs.samples": ("sample",),
    "teaching.trace": ("trace",),
    "ui.launch": ("show",),
}


def __getattr__(name: str) -> Any:
    for module, names in _NAMES_BY_MODULE.items():
        if name in names:
            return getattr(import_module(f"gnviz.{module}"), name)
    raise AttributeError(f"module 'gnviz' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
