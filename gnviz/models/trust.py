"""Why HiGHS's word on a Model may not hold for the model that its user wrote."""

from typing import NamedTuple

import numpy as np

from gnviz.models.model import INFINITE_BOUND, Model
from gnviz.support.arrays import Bools
from gnviz.support.wording import quoted

DROPPED_COEFFICIENT = 1e-9  # HiGHS takes this and less for zero,
REFUSED_COEFFICIENT = 1e15  # and refuses a model with this or more

# Without these a model only gains solutions, so one that has none had none before.
_ONLY_RESTRICT = {"SOS sets", "general constraints", "all objectives but the first"}


class Doubt(NamedTuple):
    status: str  # names the cause in a word or two
    reason: str  # a clause, with no capital and no full stop


def refusal(model: Model) -> Doubt | None:
    """Why HiGHS cannot take the model at all, if it cannot."""
    if where := _first_entry(model, abs(model.matrix.data) >= REFUSED_COEFFICIENT):
        limit = f"{REFUSED_COEFFICIENT:g}"
        return Doubt("huge coefficient", f"HiGHS takes no coefficient from {limit} up, and {where}")
    for column in np.flatnonzero(abs(model.objective) >= INFINITE_BOUND)[:1]:
        return Doubt(
            "huge coefficient",
            f"HiGHS takes a cost from {INFINITE_BOUND:g} up for infinite, and column "
            f"{quoted(model.column_names[column])} has {model.objective[column]:g}",
        )
    return None


def doubt(model: Model, verdict: str) -> Doubt | None:
    """Why HiGHS's `verdict` of "infeasible", "unbounded" or "optimal" is about another model."""
    return missing_parts(model, verdict) or dropped_coefficients(model)


def missing_parts(model: Model, verdict: str) -> Doubt | None:
    harmless = _ONLY_RESTRICT if verdict == "infeasible" else set()
    if parts := [part for part in model.left_out if part not in harmless]:
        reason = f"HiGHS was given only the linear part, which lacks {', '.join(parts)}"
        return Doubt(f"left out: {', '.join(parts)}", reason)
    return None


def dropped_coefficients(model: Model) -> Doubt | None:
    if where := _first_entry(model, abs(model.matrix.data) <= DROPPED_COEFFICIENT):
        reason = f"HiGHS drops each coefficient of {DROPPED_COEFFICIENT:g} or less, and {where}"
        return Doubt("tiny coefficient", reason)
    return None


def _first_entry(model: Model, marked: Bools) -> str:
    entries, matrix = np.flatnonzero(marked), model.matrix
    if len(entries) == 0:
        return ""
    row = model.row_names[int(np.searchsorted(matrix.indptr, entries[0], side="right")) - 1]
    column = model.column_names[matrix.indices[entries[0]]]
    others = f" (one of {len(entries):,})" * (len(entries) > 1)
    return f"row {quoted(row)} has {matrix.data[entries[0]]:g} in column {quoted(column)}{others}"
