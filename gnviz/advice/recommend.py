"""Choose a strategy, and say why. Both thresholds are this project's rules of thumb."""

from gnviz.advice.basis import WHY_NO_BASIS, Basis
from gnviz.advice.results import TITLES, Recommendation, Strategy
from gnviz.support.wording import counted, percent

WORTHWHILE_KERNEL = 0.5  # of the binding rows, at most
AS_GOOD = 0.05  # of the binding rows: a simpler structure this close to the best wins
NEARLY_ALL = 0.9  # of the rows: enough to decide without a basis

_CAVEAT = (
    "A smaller kernel is no promise of a speed-up: a modern sparse LU exploits much of this "
    "structure already, and other bases on the way to the optimum may differ."
)


def recommend(
    strategies: dict[str, Strategy], least_kernel: Strategy | None, basis: Basis, rows: int
) -> Recommendation:
    k = basis.binding_rows
    if k is None or least_kernel is None:
        return _without_basis(strategies, WHY_NO_BASIS[basis.status], rows)
    if k == 0:
        return Recommendation("none", ("No row is binding, so there is nothing to factorize.",))
    candidates = strategies | {"gnrc": least_kernel}
    kernels = {key: candidates[key].kernel or 0 for key in TITLES}

    def leaves(key: str, link: str = "") -> str:
        at = ""
        if key == "gnrc":
            dropped = counted(len(least_kernel.side_columns), "side column")
            at = f" with {dropped}, the trajectory's best point for this basis"
        share = percent(kernels[key], k)
        return f"{TITLES[key]}{link} leaves a kernel of {kernels[key]:,} ({share}){at}"

    binding = f"The optimal basis has {counted(k, 'binding row')}."
    half = f"our rule of thumb asks for at most {WORTHWHILE_KERNEL:.0%}"
    best = min(kernels, key=kernels.__getitem__)
    if kernels[best] > WORTHWHILE_KERNEL * k:
        lost = f"The runner-up is {leaves(best, ', which')}. No structure does better, and {half}."
        return Recommendation("none", (binding, lost))
    ceiling = min(kernels[best] + AS_GOOD * k, WORTHWHILE_KERNEL * k)
    winner = next(key for key in TITLES if kernels[key] <= ceiling)
    runner_up = min((key for key in TITLES if key != winner), key=kernels.__getitem__)
    if kernels[runner_up] > kernels[winner]:
        verdict = "That is larger"
    elif kernels[runner_up] == kernels[winner]:
        verdict = "That is no smaller, and the structure is harder to implement"
    else:
        verdict = (
            f"But it is harder to implement, and our rule of thumb prefers a simpler structure "
            f"that comes within {AS_GOOD:.0%} of the binding rows"
        )
    reasons = [
        f"{binding} {leaves(winner)}. Only that needs a general factorization, and {half}.",
        f"The runner-up is {leaves(runner_up, ', which')}. {verdict}.",
    ]
    simpler = list(TITLES)[: list(TITLES).index(winner)]
    if simpler and runner_up not in simpler:
        reasons.append(f"Of the simpler ones, {leaves(min(simpler, key=kernels.__getitem__))}.")
    if winner not in ("gn-rows", "gnrc") and kernels["gn-rows"] > kernels[winner]:
        reasons.append(
            f"The wider GN_R leaves more ({kernels['gn-rows']:,}) because each structure's rows "
            "are chosen for their number, not for this basis."
        )
    return Recommendation(winner, (*reasons, _CAVEAT))


def _without_basis(strategies: dict[str, Strategy], why: str, rows: int) -> Recommendation:
    """At any basis, a row structure's kernel is at most the number of its side rows."""
    sizes = {key: len(strategies[key].rows) for key in TITLES if key != "gnrc"}
    largest = max(sizes, key=sizes.__getitem__)
    opening = f"No kernel could be measured: {why}."

    def holds(key: str, link: str = "") -> str:
        return f"{TITLES[key]}{link} holds {sizes[key]:,} of {counted(rows, 'row')}"

    rule = f"our rule of thumb asks for {NEARLY_ALL:.0%} of the rows"
    if rows == 0 or sizes[largest] < NEARLY_ALL * rows:
        lost = f"The runner-up is {holds(largest, ', which')}. Without a basis, {rule}."
        return Recommendation("none", (opening, lost))
    winner = next(key for key in sizes if sizes[key] == sizes[largest])
    runner_up = max((key for key in sizes if key != winner), key=sizes.__getitem__)
    verdict = (
        "no more, and it is harder to implement" if sizes[runner_up] == sizes[winner] else "fewer"
    )
    return Recommendation(
        winner,
        (
            opening,
            f"{holds(winner)}, so at any basis its kernel is at most {rows - sizes[winner]:,}; "
            f"without a basis {rule}.",
            f"The runner-up is {holds(runner_up, ', which')}. That is {verdict}.",
            _CAVEAT,
        ),
    )
