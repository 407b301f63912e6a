"""What the RHS, RANGES and BOUNDS entries of an MPS file mean."""

import numpy as np

from gnviz.formats.mps.scan import BOUND_TYPES, ROW_TYPES
from gnviz.support.arrays import Bools, Floats, Ints, mask_of
from gnviz.support.wording import counted

# What a type does to a bound: set it to a constant, or (None) to the value on its line.
_LOWER = {"LO": None, "FX": None, "LI": None, "FR": -np.inf, "MI": -np.inf, "BV": 0.0}
_UPPER = {
    **dict.fromkeys(("UP", "FX", "UI", "SC", "SI")),
    "FR": np.inf,
    "PL": np.inf,
    "BV": 1.0,
}


def row_bounds(types: Ints, rhs: Floats, ranges: Floats) -> tuple[Floats, Floats]:
    """`ranges` is NaN where none was given; its sign matters on E rows only."""
    less, greater, equal = (types == ROW_TYPES.index(kind) for kind in "LGE")
    width = np.where(np.isnan(ranges), np.where(equal, 0.0, np.inf), np.abs(ranges))
    with np.errstate(over="ignore"):
        lower = np.where(less | (equal & (ranges < 0)), rhs - width, rhs)
        upper = np.where(greater | (equal & (ranges > 0)), rhs + width, rhs)
    return lower, upper


def column_bounds(
    entries: tuple[Ints, Ints, Floats], marked: Bools, warnings: list[str], left_out: list[str]
) -> tuple[Floats, Floats, Bools]:
    """Lower and upper bounds and integrality. Of two entries for one bound, the later counts."""
    columns, kinds, _ = entries
    n = len(marked)
    lower, upper = _applied(_LOWER, entries, n), _applied(_UPPER, entries, n)
    negative = np.isnan(lower) & (upper < 0)
    if negative.any():
        warnings.append(
            f"A negative upper bound with no lower bound ({counted(negative.sum(), 'column')}) "
            "is taken to mean no lower bound, as in CPLEX."
        )
    lower[negative] = -np.inf
    lower[np.isnan(lower)] = 0.0
    upper[marked & ~mask_of(columns, n)] = 1.0
    upper[np.isnan(upper)] = np.inf
    if _among(kinds, "SC", "SI", "PI").any():
        left_out.append("semi-continuous and partial-integer conditions")
    return lower, upper, marked | mask_of(columns[_among(kinds, "BV", "LI", "UI", "SI")], n)


def _among(kinds: Ints, *names: str) -> Bools:
    return np.array([name in names for name in BOUND_TYPES])[kinds]


def _applied(
    effects: dict[str, float | None], entries: tuple[Ints, Ints, Floats], n: int
) -> Floats:
    columns, kinds, values = entries
    used = _among(kinds, *effects)
    constant = np.array([effects.get(name) for name in BOUND_TYPES], dtype=np.float64)[kinds[used]]
    bound = np.full(n, np.nan)
    bound[columns[used]] = np.where(np.isnan(constant), values[used], constant)
    return bound
