"""A race in words and in a table."""

from gnviz.racing.methods import DEFAULT, NETWORK_FIRST, TITLES
from gnviz.racing.results import ENOUGH_LAPS, Outcome, Run
from gnviz.support.wording import percent


def in_seconds(seconds: float) -> str:
    if seconds < 0.0995:
        return f"{seconds * 1000:.{int(seconds < 0.00995)}f} ms"
    return f"{seconds:,.{(seconds < 9.995) + (seconds < 99.95)}f} s"


def verdict(race: Outcome) -> str:
    """One sentence on whether the network makes it solve faster."""
    winner, default, network = race.winner, race.runs[DEFAULT], race.runs[NETWORK_FIRST]
    if winner is None:
        return _without_a_winner(race)
    if winner == NETWORK_FIRST:
        return f"Yes: network first takes {_against_default(race, winner)}."
    if winner != DEFAULT:
        helps = "Yes, but" if race.beats_default(NETWORK_FIRST) else "No, but"
        helps = "Network first was not timed, but" if network.status == "stopped" else helps
        return f"{helps} {TITLES[winner].lower()} is fastest: {_against_default(race, winner)}."
    usual = f"HiGHS's default takes {in_seconds(default.seconds)}"
    if network.status == "stopped":
        return f"No verdict on the network: {usual}, but network first was stopped."
    if not network.solved:
        return f"Keep what you have: {usual}, and network first {_failure(race, network)}."
    close = ", too small a gain to tell from noise" * (network.seconds < default.seconds)
    return f"Keep what you have: {usual}, and network first {in_seconds(network.seconds)}{close}."


def _against_default(race: Outcome, method: str) -> str:
    seconds, default = race.runs[method].seconds, race.runs[DEFAULT]
    if not default.solved:
        return f"{in_seconds(seconds)}, while HiGHS's default {_failure(race, default)}"
    ratio = default.seconds / max(seconds, 1e-6)
    return (
        f"{in_seconds(seconds)} against {in_seconds(default.seconds)} for HiGHS's default, "
        f"{ratio:.1f} times as fast"
    )


def _failure(race: Outcome, run: Run) -> str:
    if run.status == "time limit":
        return f"did not finish in {race.time_limit:g} s"
    return "reached another answer than the rest" if run.status == "disagrees" else "failed"


def _without_a_winner(race: Outcome) -> str:
    statuses = [run.status for run in race.runs.values()]
    if "optimal" in statuses:
        return "No verdict: the default did not finish, and no other run was clearly faster."
    if race.doubt:
        return f"There is nothing to race: {race.doubt}."
    if race.stopped:
        return "No verdict: the race was stopped before any run had finished."
    if "time limit" in statuses:
        return f"No verdict: no run finished in {race.time_limit:g} s, so allow more time."
    return "No verdict: HiGHS could not solve the LP relaxation."


def evidence(race: Outcome) -> list[str]:
    solved = [run for run in race.runs.values() if run.solved]
    if not solved:
        return []
    who = {1: "One run", len(race.runs): "All runs"}.get(len(solved), f"{len(solved)} runs")
    sentences = [f"{who} reached the objective {solved[0].objective:.10g}."]
    if race.model.integer.any():
        sentences[0] = f"{sentences[0][:-1]}, of the LP relaxation."
    for method, run in race.runs.items():
        if run.status == "disagrees":
            answer = "no optimum" if run.objective is None else f"{run.objective:.10g}"
            sentences.append(f"{TITLES[method]} found {answer} instead, and cannot win.")
    if race.doubt:
        sentences.append(f"That may not be your model's optimum: {race.doubt}.")
    sentences.append(_noise(race, solved))
    if race.stopped:
        sentences.append("The race was stopped early.")
    return sentences


def _noise(race: Outcome, solved: list[Run]) -> str:
    if race.noise is None and all(len(run.times) >= ENOUGH_LAPS for run in solved):
        return "These runs are too short for a gain to matter."
    if race.noise is None:
        return "No run was repeated, so a winner must lead by a wide margin."
    return (
        f"Times of the same method differ by up to {percent(race.noise, 1)}; "
        "a winner's slowest must beat the default's fastest."
    )


def table(race: Outcome) -> dict[str, dict[str, str]]:
    """A row for each method, under its key."""

    def row(method: str, run: Run) -> dict[str, str]:
        cut = "> " * (run.status in ("time limit", "stopped"))
        return {
            "Method": TITLES[method],
            "Status": run.status,
            "CPU time": f"{cut}{in_seconds(run.seconds)}" if run.seconds or run.solved else "–",
            "Runs": str(len(run.times)) if run.seconds or run.solved else "–",
            "Iterations": f"{run.iterations:,}" if run.iterations or run.solved else "–",
        }

    return {method: row(method, run) for method, run in race.runs.items()}
