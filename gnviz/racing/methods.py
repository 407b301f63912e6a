"""The four ways to solve an LP that race, and what one run of them gives."""

from collections.abc import Mapping
from typing import Any, NamedTuple

DEFAULT, DUAL_SIMPLEX, NETWORK_FIRST = "default", "dual-simplex", "network-first"
TITLES = {
    DEFAULT: "HiGHS's default",
    DUAL_SIMPLEX: "Dual simplex",
    "interior-point": "Interior point",
    NETWORK_FIRST: "Network first",
}
STEPS = ("presolve", "find the network", "solve the network", "side rows back", "postsolve")
OPTIONS: dict[str, dict[str, Any]] = {
    DEFAULT: {},
    DUAL_SIMPLEX: {"solver": "simplex", "simplex_strategy": 1},
    "interior-point": {"solver": "ipm"},
    NETWORK_FIRST: {},
}


class Lap(NamedTuple):
    """`seconds` are of CPU, and `steps` says where they went."""

    status: str
    seconds: float = 0.0
    iterations: int = 0
    objective: float | None = None
    steps: Mapping[str, float] | None = None
