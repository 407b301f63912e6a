"""The one place where any input becomes a Model."""

import os
from collections.abc import Callable
from typing import Any

from gnviz.formats import read
from gnviz.inputs.libraries import from_gurobi, from_highs, from_pulp, from_pyomo
from gnviz.inputs.matrices import from_frame, from_matrix
from gnviz.models.model import Model

# Recognised by the package that defines a class, so that none has to be imported to ask.
_CONVERTERS: dict[str, Callable[[Any], Model]] = {
    "pandas": from_frame,
    "highspy": from_highs,
    "pulp": from_pulp,
    "pyomo": from_pyomo,
    "gurobipy": from_gurobi,
}


def as_model(source: Any) -> Model:
    """A Model from a path, a file, a matrix, a DataFrame or a modelling library's model."""
    if isinstance(source, Model):
        return source
    for kind in type(source).__mro__:
        if convert := _CONVERTERS.get(kind.__module__.partition(".")[0]):
            return convert(source)
    if isinstance(source, str | os.PathLike) or hasattr(source, "read"):
        return read(source)
    return from_matrix(source)
