"""Choose between the general LU and the structures, and say why."""

from collections.abc import Sequence

from gnviz.advice.basis import Relaxation
from gnviz.advice.measure import LU, SOLVES_PER_FACTORIZATION, Factorizations, Total, totals
from gnviz.advice.results import TITLES, WORTHWHILE, Recommendation, ratio
from gnviz.advice.strategy import Strategy
from gnviz.support.wording import counted, percent

_KEEP = "Keep the general LU"


def recommend(
    strategies: dict[str, Strategy],
    measured: Sequence[Factorizations],
    relaxation: Relaxation,
    rows: int,
) -> Recommendation:
    """A structure that is the whole model, or that saves a tenth of the LU's work in solves."""
    sums, caveats = totals(measured), _caveats(measured, relaxation)
    whole = (k for k, s in strategies.items() if len(s.rows) == rows and not len(s.side_columns))
    if rows and (key := next(whole, None)):
        verdict = (
            f"Use {_named(key)}: the whole model is that structure, with no side rows or columns."
        )
        return Recommendation(
            key, (verdict, *_if_whole(key, sums, measured), *caveats), "whole", key
        )
    if not measured:
        why = relaxation.final.why
        if relaxation.final.rows is not None:
            why = "the general LU found the optimal basis singular, or too dense to factorize"
        verdict = f"No basis could be measured, so nothing is recommended: {why}."
        return Recommendation("none", (verdict,), "no basis", "gn-rows")
    kind, key, verdict = _compare(sums, _bases(measured))
    evidence = [_peeling(measured)]
    if kind == "faster":
        evidence.append(_repayment(sums[key], sums[LU]))
    elif kind != "storage":
        evidence += _storage(sums)
    strategy = key if kind == "faster" else "none"
    return Recommendation(strategy, (verdict, *evidence, *caveats), kind, key)


def _compare(sums: dict[str, Total], bases: str) -> tuple[str, str, str]:
    """The kind of verdict, the row that it quotes, and its sentence. Ties go to the simpler."""
    lu = sums[LU]
    if lu.size == 0:
        return "triangular", LU, f"{_KEEP}: every basis measured is triangular."
    # A structure with no part in any nucleus is the general LU under another name.
    rivals = {key: total for key, total in sums.items() if total.size < lu.size}
    if not rivals:
        return "no gain", LU, f"{_KEEP}: on {bases}, no structure makes the nucleus any smaller."

    def solves(key: str) -> str:
        return ratio(sums[key].solve_work, lu.solve_work)

    if quicker := [key for key in rivals if sums[key].solve_work <= WORTHWHILE * lu.solve_work]:
        key = min(quicker, key=lambda key: sums[key].all_work)
        gain = f"over {bases} its solves take {solves(key)} of the general LU's work"
        if sums[key].all_work < lu.all_work:
            return "faster", key, f"Factorize around {_named(key)}: {gain}."
        dearer = f"but it takes {ratio(sums[key].factor_work, lu.factor_work)} times the work"
        gain = f"{_named(key)} solves with {solves(key)} of its work"
        return "too dear", key, f"{_KEEP}: {gain}, {dearer} to factorize, which uses up the gain."
    key = min(rivals, key=lambda key: sums[key].stored)
    # Only a saving that tells beside the peeled part, which both must keep, makes the verdict.
    if lu.stored - sums[key].stored >= (1 - WORTHWHILE) * lu.solve_work:
        stored = f"{ratio(sums[key].stored, lu.stored)} of its stored numbers"
        saves = f"saves storage only, with {stored} but {solves(key)} of its work in solves"
        return "storage", key, f"{_KEEP}: over {bases}, {_named(key)} {saves}."
    key = min(rivals, key=lambda key: sums[key].solve_work)
    short = f"no structure saves a tenth of its work in solves, and {_named(key)} takes"
    return "no gain", key, f"{_KEEP}: over {bases} {short} {solves(key)} of it."


def _if_whole(key: str, sums: dict[str, Total], measured: Sequence[Factorizations]) -> list[str]:
    reasons = ["Every basis can be solved by walking trees and cycles, so no LU is needed."]
    if key in sums and sums[LU].solve_work:
        own, lu = sums[key], sums[LU]
        solves = ratio(own.solve_work, lu.solve_work)
        gain = "."
        if own.solve_work > WORTHWHILE * lu.solve_work:
            saved = (
                "storage only" if own.stored < lu.stored else "the code of an LU, not arithmetic"
            )
            gain = f", so it saves {saved}."
        reasons.append(
            f"Over {_bases(measured)} its solves take {solves} of the general LU's work{gain}"
        )
    return reasons


def _peeling(measured: Sequence[Factorizations]) -> str:
    last = measured[-1]
    rows, nucleus = last.basis.binding_rows or 0, last.lu.size
    left = f"a nucleus of {nucleus:,} ({percent(nucleus, rows)})" if nucleus else "nothing"
    return (
        f"Of the {counted(rows, 'binding row')} of {last.basis.in_words}, peeling singletons "
        f"leaves the LU {left}."
    )


def _repayment(own: Total, lu: Total) -> str:
    return (
        f"Factorizing takes {ratio(own.factor_work, lu.factor_work)} of the LU's work, so one "
        f"factorization and {SOLVES_PER_FACTORIZATION} solves take "
        f"{ratio(own.all_work, lu.all_work)}. These are counts of arithmetic, not times."
    )


def _storage(sums: dict[str, Total]) -> list[str]:
    key, lu = min(sums, key=lambda key: sums[key].stored), sums[LU]
    if key == LU or sums[key].stored > WORTHWHILE * lu.stored:
        return []
    return [
        f"{_named(key)} saves storage only: it keeps {ratio(sums[key].stored, lu.stored)} of the "
        f"numbers that the LU stores for the nucleus, a saving of "
        f"{percent(lu.stored - sums[key].stored, lu.solve_work)} of the whole basis."
    ]


def _caveats(measured: Sequence[Factorizations], relaxation: Relaxation) -> list[str]:
    final, caveats = relaxation.final, []
    if not measured:
        return [f"No basis could be measured: {final.why}."] * (final.rows is None)
    if final.rows is None:
        caveats.append(f"No optimal basis is among them, and later ones may differ: {final.why}.")
    elif measured[-1].basis is not final:
        caveats.append(
            "The general LU found the optimal basis singular, or too dense to factorize."
        )
    elif relaxation.path and not relaxation.whole_path:
        caveats.append("The simplex path was not followed to its end, so its bases are early ones.")
    if final.rows is not None and final.why:
        caveats.append(f"These bases may not be those of the model as written: {final.why}.")
    if dense := [_named(key) for key in TITLES if any(at[key] is None for at in measured)]:
        caveats.append(f"The kernel is too dense to form for {', '.join(dense)}.")
    return caveats


def _bases(measured: Sequence[Factorizations]) -> str:
    return "1 basis" if len(measured) == 1 else f"{len(measured)} bases"


def _named(key: str) -> str:
    return f"“{TITLES[key]}”"
