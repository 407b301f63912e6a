"""What all factorizations have in common."""

from typing import NamedTuple, Protocol

from gnviz.support.arrays import Floats
from gnviz.support.jit import helper

_CANCELLED = 1e-13  # a sum this much smaller than its terms is rounding error


class Solver(Protocol):
    """A factorized square matrix. Neither solve changes its argument."""

    stored: int  # numbers in explicit factors
    factor_work: int  # multiply-adds that it took to make them
    solve_work: int  # nonzeros that one solve touches

    def solve(self, b: Floats) -> Floats: ...

    def solve_transposed(self, b: Floats) -> Floats: ...


class Budget(NamedTuple):
    entries: int
    work: int


class TooDenseError(Exception):
    """The factors would exceed the budget."""


class SingularError(Exception):
    """No pivot is left, or none that floating point can solve with."""


@helper
def added(total: float, term: float) -> float:
    """The sum, and exactly zero where the two cancel, so that noise is not counted as fill."""
    result = total + term
    return 0.0 if abs(result) <= _CANCELLED * abs(total) else result
