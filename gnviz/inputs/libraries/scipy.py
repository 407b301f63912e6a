"""SciPy: a LinearConstraint, or a list of them as `milp` takes it. Variables are nonnegative."""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint

from gnviz.models.model import Model, build_model
from gnviz.support.errors import InputError


def convert(source: Any) -> Model:
    constraints = source if isinstance(source, list | tuple) else [source]
    for constraint in constraints:
        if not isinstance(constraint, LinearConstraint):
            raise InputError(
                f"expected a SciPy LinearConstraint, not a {type(constraint).__name__}"
            )
    blocks = [sparse.csr_array(c.A, dtype=np.float64, copy=True) for c in constraints]
    if len(widths := {block.shape[1] for block in blocks}) > 1:
        raise InputError(f"the constraints differ in their number of columns: {sorted(widths)}")
    heights = [block.shape[0] for block in blocks]
    names = [f"c{k}[{row}]" for k, height in enumerate(heights, 1) for row in range(height)]
    return build_model(
        sparse.vstack(blocks, format="csr"),
        row_names=names if len(blocks) > 1 else None,
        row_lower=np.concatenate(list(map(np.full, heights, (c.lb for c in constraints)))),
        row_upper=np.concatenate(list(map(np.full, heights, (c.ub for c in constraints)))),
    )
