"""What each factorization costs at one basis, and over several."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gnviz.advice.basis import Basis
from gnviz.advice.strategy import Strategy
from gnviz.factor.costs import Cost, cost_basis
from gnviz.factor.solver import SingularError, TooDenseError
from gnviz.models.model import Model

LU = "lu"
# A simplex code solves at least twice in each iteration, and factorizes every 50 to 100.
SOLVES_PER_FACTORIZATION = 100


@dataclass(frozen=True, eq=False)
class Factorizations(Mapping[str, Cost | None]):
    """The cost under "lu", and under each structure's key; None where its kernel is too dense."""

    basis: Basis
    lu: Cost
    structures: dict[str, Cost | None]

    def __getitem__(self, key: str) -> Cost | None:
        return self.lu if key == LU else self.structures[key]

    def __iter__(self) -> Iterator[str]:
        return iter((LU, *self.structures))

    def __len__(self) -> int:
        return 1 + len(self.structures)

    def to_dict(self) -> dict[str, Any]:
        return {
            key: cost
            and {
                "nucleus" if key == LU else "kernel": cost.size,
                "stored": cost.stored,
                "factor_work": cost.factor_work,
                "solve_work": cost.solve_work,
                "residual": cost.residual,
            }
            for key, cost in self.items()
        }


def factorize(
    model: Model, basis: Basis, strategies: Mapping[str, Strategy]
) -> Factorizations | None:
    """None where even the general LU exceeds its budget, or finds the basis singular."""
    assert basis.rows is not None and basis.columns is not None
    within = {key: one.within(basis.rows, basis.columns) for key, one in strategies.items()}
    try:
        return Factorizations(basis, *cost_basis(basis.matrix(model), within))
    except (TooDenseError, SingularError):
        return None


class Total(NamedTuple):
    """One way to factorize, summed over the bases."""

    size: int
    stored: int
    factor_work: int
    solve_work: int

    @property
    def all_work(self) -> int:
        return self.factor_work + SOLVES_PER_FACTORIZATION * self.solve_work


def totals(measured: Sequence[Factorizations]) -> dict[str, Total]:
    """Of each way that could be formed at every basis."""
    sums = {}
    for key in measured[0] if measured else ():
        costs = [cost for at in measured if (cost := at[key])]
        if len(costs) == len(measured):
            sums[key] = Total(*(sum(getattr(c, name) for c in costs) for name in Total._fields))
    return sums
