"""The one place where any input becomes a Model."""

import os
from typing import Any

from gnviz.formats import read
from gnviz.inputs.libraries import from_library, library_of
from gnviz.inputs.matrices import from_frame, from_matrix
from gnviz.models.model import Model
from gnviz.support.files import is_stream


def as_model(source: Any) -> Model:
    """A Model from a path, a file, a matrix, a DataFrame or a modelling library's model."""
    if isinstance(source, Model):
        return source
    if library := library_of(source):
        return from_library(source, library)
    if any(kind.__module__.partition(".")[0] == "pandas" for kind in type(source).__mro__):
        return from_frame(source)
    if isinstance(source, str | os.PathLike) or is_stream(source):
        return read(source)
    return from_matrix(source)
