"""The models of modelling libraries, with their own names. None is changed by being read.

There is one module for each library, with a function `convert`, and it alone imports the library.
"""

from importlib import import_module
from typing import NamedTuple

from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.support.wording import printable, shorten


class Library(NamedTuple):
    title: str
    module: str


# Recognised by the package that defines a class, so that none has to be imported to ask.
_BY_PACKAGE = {
    "cplex": Library("CPLEX", "cplex"),
    "cvxpy": Library("CVXPY", "cvxpy"),
    "docplex": Library("DOcplex", "docplex"),
    "gurobipy": Library("gurobipy", "gurobi"),
    "highspy": Library("highspy", "highs"),
    "linopy": Library("linopy", "linopy"),
    "ortools": Library("OR-Tools", "ortools"),
    "pulp": Library("PuLP", "pulp"),
    "pyomo": Library("Pyomo", "pyomo"),
    "pyscipopt": Library("PySCIPOpt", "scip"),
    "mip": Library("python-mip", "mip"),
    "scipy.optimize": Library("SciPy", "scipy"),
}
_WAY_ROUND = "Write the model to an MPS or LP file{how}, and give gnviz that file."


def library_of(source: object) -> Library | None:
    if isinstance(source, list | tuple) and source:  # SciPy's constraints may come as a list
        scipy = _BY_PACKAGE["scipy.optimize"]
        return scipy if _defined_in(source[0]) == scipy else None
    return _defined_in(source)


def _defined_in(source: object) -> Library | None:
    for kind in type(source).__mro__:
        for package, library in _BY_PACKAGE.items():
            if f"{kind.__module__}.".startswith(f"{package}."):
                return library
    return None


def from_library(source: object, library: Library) -> Model:
    try:
        model: Model = import_module(f"{__name__}.{library.module}").convert(source)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # each library has its own, and changes from release to release
        cause = shorten(printable(f"{type(error).__name__}: {error}"), 300)
        raise InputError(
            f"cannot read this {library.title} model ({cause}). {_WAY_ROUND.format(how='')}"
        ) from error
    return model


def not_a_model(source: object) -> InputError:
    """The refusal of any other object, with the way round."""
    kind = type(source)
    package = kind.__module__.partition(".")[0]
    titles = ", ".join(library.title for library in _BY_PACKAGE.values())
    if package in ("builtins", "gnviz", "numpy", "scipy"):
        return InputError(
            f"a value of type {kind.__name__} is not a model: give a path, a matrix, a DataFrame, "
            f"what gnviz.read returns, or a model of one of {titles}"
        )
    if package == "pypsa":
        return InputError("a PyPSA network is not yet a model; pass its optimize.create_model()")
    writers = [name for name in dir(kind) if name.lower().startswith(("write", "export"))]
    how = f" (see its method {min(writers, key=len)})" if writers else ""
    return InputError(
        f"gnviz does not read a {kind.__name__} of {package}. {_WAY_ROUND.format(how=how)} "
        f"It reads the models of {titles} as they are."
    )
