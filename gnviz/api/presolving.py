"""gnviz.presolve"""

from gnviz.analysis.presolving import PresolvedModel, run_presolve
from gnviz.inputs import as_model


def presolve(model: object) -> PresolvedModel:
    """The model as HiGHS's presolve leaves it, with the names that survive and its integrality.

    Its `removal` says what went. It is empty where nothing is left. A model that is found
    infeasible or unbounded raises InputError.
    """
    return run_presolve(as_model(model))
