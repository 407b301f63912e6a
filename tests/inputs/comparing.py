"""Compare what gnviz makes of a live model with what was built, and with the library's own file."""

import re

import numpy as np
from scipy import sparse

import gnviz
from gnviz.inputs import as_model

CONSTANTS = ("Constant", "ONE_VAR_CONSTANT")  # columns that carry the objective's constant in files


def rows_of(model, columns):
    """Each row with its sides, in one of its two signs."""
    found = []
    table = model.matrix[:, columns].toarray()
    for row, lower, upper in zip(table, model.row_lower, model.row_upper, strict=True):
        found.append(max((*row, lower, upper), (*-row, -upper, -lower)))
    return sorted(found)


def assert_same_program(ours, theirs):
    """But for what writers change: orders, a row's sign, the direction, the constant and `#7`."""
    names = [re.sub(r"#\d+$", "", name) for name in theirs.column_names]
    assert sorted(name for name in names if name not in CONSTANTS) == sorted(ours.column_names)
    columns = [names.index(name) for name in ours.column_names]
    assert rows_of(ours, slice(None)) == rows_of(theirs, columns)
    for part in ("column_lower", "column_upper", "integer"):
        assert getattr(ours, part).tolist() == getattr(theirs, part)[columns].tolist(), part
    signs = [1] if ours.maximize == theirs.maximize else [-1, 1]  # CBC's MPS has no direction
    assert ours.objective.tolist() in [(s * theirs.objective[columns]).tolist() for s in signs]


def check_against_file(source, write, folder):
    """Also that reading leaves the model as it was. Returns what gnviz read."""
    before, after = folder / "before.lp", folder / "after.lp"
    write(str(before))
    model = as_model(source)
    write(str(after))
    assert after.read_bytes() == before.read_bytes().replace(b"before", b"after")
    assert_same_program(model, gnviz.read(after))
    return model


def check_builder(build, wanted, folder, *, constant=True, signs=True):
    model = check_against_file(*build(wanted), folder)
    assert_same_program(model, wanted)
    assert model.column_names == wanted.column_names and model.maximize == wanted.maximize
    assert model.objective_offset == wanted.objective_offset * constant and not model.warnings
    rows = [list(model.row_names).index(name) for name in wanted.row_names]
    if signs:
        assert rows == sorted(rows) and (model.matrix != wanted.matrix).nnz == 0
    assert (abs(model.matrix[rows]) != abs(wanted.matrix)).nnz == 0


def table(source):
    """{row: ({column: value}, lower, upper)}, and what was left out."""
    model = as_model(source)
    matrix, rows = sparse.csr_array(model.matrix).toarray(), {}
    for k, name in enumerate(model.row_names):
        terms = {model.column_names[c]: matrix[k, c] for c in np.flatnonzero(matrix[k])}
        rows[name] = terms, model.row_lower[k], model.row_upper[k]
    assert all(any(part in warning for warning in model.warnings) for part in model.left_out)
    return rows, set(model.left_out)
