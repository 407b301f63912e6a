"""linopy, and so PyPSA: a Model. Names are like `Generator-p[2030-01-01 00:00:00,wind]`."""

from itertools import compress, product
from typing import Any

import numpy as np

from gnviz.inputs.libraries import parts
from gnviz.models.model import Model, build_model, matrix_of
from gnviz.support.arrays import Bools

_ABSENT = -1  # the label of what is masked, and of a term that only pads
_TERM = "_term"


def convert(model: Any) -> Model:
    parts.expect(model, "add_constraints", "a linopy Model")
    left_out: list[str] = []
    labels, columns = _columns(model, left_out)
    column_of = np.full(labels.max(initial=0) + 1, _ABSENT)
    column_of[labels] = np.arange(len(labels))
    (rows, variables, values), relations = _rows(model, left_out)

    goal = model.objective.expression.data
    factors = np.atleast_2d(goal["vars"].transpose(..., _TERM).values)
    degree = (factors != _ABSENT).sum(axis=0)
    linear = degree == 1
    left_out += parts.present({parts.QUADRATIC: (degree > 1).any()})
    costs = np.zeros(len(labels))
    np.add.at(costs, column_of[factors.max(axis=0)[linear]], goal["coeffs"].values[linear])
    shape = len(relations["row_names"]), len(labels)
    return build_model(
        matrix_of(rows, column_of[variables], values, shape),
        **relations,
        **columns,
        objective=costs,
        objective_offset=np.nansum(goal["const"].values),
        maximize=model.objective.sense == "max",
        left_out=left_out,
    )


def _columns(model: Any, left_out: list[str]) -> tuple[Any, dict[str, Any]]:
    labels, lower, upper, integer, names = [], [], [], [], []
    for name, variable in model.variables.items():
        data, traits = variable.data, variable.attrs
        kept = _flat(data, "labels") != _ABSENT
        binary = bool(traits.get("binary"))
        labels.append(_flat(data, "labels")[kept])
        lower.append(_flat(data, "lower")[kept].clip(0 if binary else -np.inf, np.inf))
        upper.append(_flat(data, "upper")[kept].clip(-np.inf, 1 if binary else np.inf))
        integer.append(np.full(kept.sum(), binary or bool(traits.get("integer"))))
        names += _names(name, data["labels"], kept)
        left_out += parts.present(
            {parts.SOS: "sos_type" in traits, parts.SEMI_CONTINUOUS: traits.get("semi_continuous")}
        )
    return _joined(labels, int), {
        "column_names": names,
        "column_lower": _joined(lower, float),
        "column_upper": _joined(upper, float),
        "integer": _joined(integer, bool),
    }


def _rows(model: Any, left_out: list[str]) -> tuple[tuple[Any, Any, Any], dict[str, Any]]:
    rows, variables, values, lower, upper = [], [], [], [], []
    names: list[str] = []
    for name, constraint in model.constraints.items():
        data = constraint.data
        if not data["labels"].size or not data["vars"].size:
            continue
        labels, coefficients = (
            _flat(data, key, _TERM).reshape(data["labels"].size, -1) for key in ("vars", "coeffs")
        )
        terms = (labels != _ABSENT) & (coefficients != 0)
        # linopy gives no solver a constraint that has no term.
        kept = (_flat(data, "labels") != _ABSENT) & terms.any(axis=1)
        terms &= kept[:, None]
        rows.append(len(names) + np.repeat(np.arange(kept.sum()), terms.sum(axis=1)[kept]))
        variables.append(labels[terms])
        values.append(coefficients[terms])
        sign, rhs = _flat(data, "sign")[kept], _flat(data, "rhs")[kept]
        lower.append(np.where(sign == "<=", -np.inf, rhs))
        upper.append(np.where(sign == ">=", np.inf, rhs))
        names += _names(name, data["labels"], kept)
        left_out += parts.present({parts.INDICATORS: getattr(constraint, "is_indicator", False)})
    return (_joined(rows, int), _joined(variables, int), _joined(values, float)), {
        "row_names": names,
        "row_lower": _joined(lower, float),
        "row_upper": _joined(upper, float),
    }


def _flat(data: Any, key: str, *last: str) -> Any:
    """In the order of the labels, whatever dimensions the array itself has."""
    sizes = {dimension: data.sizes[dimension] for dimension in (*data["labels"].dims, *last)}
    return data[key].variable.set_dims(sizes).values.ravel()


def _names(name: str, labels: Any, kept: Bools) -> list[str]:
    if not labels.dims:
        return [name] * int(kept.sum())
    axes = (
        [",".join(map(str, k)) if isinstance(k, tuple) else str(k) for k in labels.get_index(axis)]
        for axis in labels.dims
    )
    return [f"{name}[{','.join(place)}]" for place in compress(product(*axes), kept.tolist())]


def _joined(pieces: list[Any], kind: type) -> Any:
    return np.concatenate([np.empty(0, kind), *pieces]).astype(kind)
