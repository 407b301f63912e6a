"""highspy: a Highs, a HighsModel or a HighsLp."""

from collections.abc import Callable
from functools import partial
from typing import Any

import highspy
import numpy as np
from scipy import sparse

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model, build_model


def convert(source: Any) -> Model:
    whole = source.getModel() if hasattr(source, "getModel") else source
    lp = getattr(whole, "lp_", whole)
    parts.expect(lp, "a_matrix_", "a Highs, HighsModel or HighsLp")
    held, (m, n) = lp.a_matrix_, (lp.num_row_, lp.num_col_)
    layout = sparse.csc_array if held.format_ == highspy.MatrixFormat.kColwise else sparse.csr_array
    entries = (np.array(held.value_), np.array(held.index_, int), np.array(held.start_, int))
    kinds, types = np.array([int(k) for k in lp.integrality_] or [0]), highspy.HighsVarType
    objectives = source.getNumLinearObjectives() if hasattr(source, "getLinearObjective") else 0
    costs, offset, maximize = lp.col_cost_, lp.offset_, lp.sense_ == highspy.ObjSense.kMaximize
    if objectives:  # HiGHS then ignores the costs, and a weight's sign gives the direction
        first = source.getLinearObjective(0)
        costs, offset, maximize = first.coefficients, first.offset, first.weight < 0
    left_out = {
        parts.QUADRATIC: hasattr(whole, "hessian_") and any(whole.hessian_.value_),
        parts.SEMI_CONTINUOUS: np.isin(
            kinds, [int(types.kSemiContinuous), int(types.kSemiInteger)]
        ).any(),
        parts.OBJECTIVES: objectives > 1,
    }
    row_names, column_names = _names(source, lp)
    return build_model(
        layout(entries, shape=(m, n)) if m * n * len(entries[0]) else sparse.csr_array((m, n)),
        row_names=parts.named(row_names, m, "R"),
        column_names=parts.named(column_names, n, "C"),
        row_lower=lp.row_lower_,
        row_upper=lp.row_upper_,
        column_lower=lp.col_lower_,
        column_upper=lp.col_upper_,
        objective=costs,
        objective_offset=offset,
        integer=np.isin(kinds, [int(types.kInteger), int(types.kSemiInteger)]),
        maximize=maximize,
        name=_text(lambda: lp.model_name_),
        left_out=parts.present(left_out),
    )


def _names(source: Any, lp: Any) -> tuple[list[str], list[str]]:
    try:
        return lp.row_names_, lp.col_names_
    except UnicodeDecodeError:  # HiGHS keeps a file's bytes, so they are asked for one at a time
        if not hasattr(source, "getRowName"):
            source = highspy.Highs()
            source.silent()
            source.passModel(lp)

    def name(ask: Callable[[int], tuple[Any, str]], index: int) -> str:
        return ask(index)[1]

    return (
        [_text(partial(name, source.getRowName, row)) for row in range(lp.num_row_)],
        [_text(partial(name, source.getColName, column)) for column in range(lp.num_col_)],
    )


def _text(ask: Callable[[], str]) -> str:
    """highspy decodes UTF-8 alone, and its error holds the bytes."""
    try:
        return ask()
    except UnicodeDecodeError as error:
        return error.object.decode("cp1252", errors="replace")
