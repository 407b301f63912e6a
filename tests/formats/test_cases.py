"""Every file in cases/ is read as cases/expected.json says, interpreted and compiled."""

import json
from pathlib import Path

import numpy as np
import pytest

import gnviz
from gnviz.support import jit

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))


def bounds_by_name(names, lower, upper):
    return {
        name: [None if np.isinf(low) else low, None if np.isinf(high) else high]
        for name, low, high in zip(names, lower, upper, strict=True)
    }


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("file", EXPECTED)
def test_case(file, compiled):
    expected = EXPECTED[file]
    try:
        with jit.compiling(compiled):
            model = gnviz.read(CASES / file)
    except gnviz.ReadError as error:
        refusal = error
    else:
        assert not expected.get("error")
        check_reading(model, expected)
        return
    assert expected.get("error") or expected.get("either"), str(refusal)
    assert file in str(refusal)
    assert expected.get("says", "") in f"{refusal.cause} {refusal.remedy}"
    if expected.get("line"):
        assert refusal.line == expected["line"]
        assert refusal.text


def check_reading(model, expected):
    rows, columns = list(model.row_names), list(model.column_names)
    assert model.matrix.shape == (expected["rows"], expected["columns"])
    assert model.matrix.nnz == expected["nonzeros"]
    entries = model.matrix.tocoo()
    read = {
        "row_names": rows,
        "column_names": columns,
        "dense": model.matrix.toarray().tolist(),
        "column_counts": np.diff(model.matrix.tocsc().indptr).tolist(),
        "maximize": model.maximize,
        "warning": bool(model.warnings),
    }
    for key in read.keys() & expected.keys():
        assert read[key] == expected[key], key
    if "integer" in expected:
        assert {columns[j] for j in np.flatnonzero(model.integer)} == set(expected["integer"])
    if "entries" in expected:
        triples = zip(entries.row, entries.col, entries.data, strict=True)
        assert sorted([rows[i], columns[j], v] for i, j, v in triples) == sorted(
            expected["entries"]
        )
    row_bounds = bounds_by_name(rows, model.row_lower, model.row_upper)
    column_bounds = bounds_by_name(columns, model.column_lower, model.column_upper)
    for key, bounds in (("row_bounds", row_bounds), ("column_bounds", column_bounds)):
        for name, pair in expected.get(key, {}).items():
            assert bounds[name] == pair, name
