"""Families in words that a modeller can recognise."""

from collections import defaultdict
from typing import Any

import numpy as np

from gnviz.families.blocks import Blocks
from gnviz.families.grouping import Grouping
from gnviz.families.sides import AT_LEAST, AT_MOST, EQUAL, FREE, RANGED, senses
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Floats, Longs
from gnviz.support.wording import counted

NOTATION = (
    "In a formula, a is a coefficient that varies, b a right-hand side that varies, Σ a sum over "
    "several columns of a family, and [ ] a term that many members lack."
)
SENSE_SIGNS = {EQUAL: "=", AT_MOST: "≤", AT_LEAST: "≥", RANGED: "range", FREE: "free"}

_MOST_TERMS = 8
_USUAL = 0.75  # a term that so many have is written as if all had it
_NOUNS = {
    EQUAL: ("equality", "equalities"),
    AT_MOST: ("inequality", "inequalities"),
    AT_LEAST: ("inequality", "inequalities"),
    RANGED: ("ranged row", "ranged rows"),
    FREE: ("free row", "free rows"),
}


def brief(value: float) -> str:
    """Three digits at most: `0.9`, `−250`, `1e7`, `2.5e−6`."""
    if value == 0 or 1e-3 <= abs(value) < 1e4:
        text = f"{value + 0.0:,.0f}" if abs(value) >= 1000 else f"{value + 0.0:.3g}"
        if text in ("1", "-1") and abs(value) != 1:  # or it would pass for a unit coefficient
            text = f"{value:.12g}"
        text = text.replace("1e+03", "1,000")
    else:
        digits, exponent = f"{value:.2e}".split("e")
        text = f"{digits.rstrip('0').rstrip('.')}e{int(exponent)}"
    return text.replace("-", "−")


def size_range(smallest: float, largest: float) -> str:
    low, high = brief(smallest), brief(largest)
    return low if low == high else f"{low} to {high}"


def sense_counts(model: Model, rows: Grouping) -> Longs:
    """A line for each family, and a column for each sense."""
    kinds = len(SENSE_SIGNS)
    keys = rows.labels.astype(np.int64) * kinds + senses(model)
    return np.bincount(keys, minlength=len(rows) * kinds).reshape(-1, kinds)


def row_kinds(model: Model, rows: Grouping) -> list[str]:
    """The senses in each family, such as `=` or `≤ ≥`."""
    return [
        " ".join(sign for sense, sign in SENSE_SIGNS.items() if counts[sense])
        for counts in sense_counts(model, rows)
    ]


def binary(model: Model) -> Bools:
    return model.integer & (model.column_lower >= 0) & (model.column_upper <= 1)


def column_kinds(model: Model, columns: Grouping) -> list[str]:
    """`binary`, `integer`, `mixed` or `continuous`."""
    counts = columns.sizes, columns.counts(model.integer), columns.counts(binary(model))
    return [
        "binary"
        if binaries == size
        else "integer"
        if whole == size
        else "mixed"
        if whole
        else "continuous"
        for size, whole, binaries in zip(*counts, strict=True)
    ]


def describe_rows(model: Model, rows: Grouping, columns: Grouping, blocks: Blocks) -> list[str]:
    terms = _terms(blocks.row, blocks.rows_holding)
    sides = np.where(np.isfinite(model.row_upper), model.row_upper, model.row_lower)
    least, greatest = _ranges(sides, rows)
    described = []
    for family, counts in enumerate(sense_counts(model, rows)):
        size, present = int(rows.sizes[family]), np.flatnonzero(counts).tolist()
        nouns = {_NOUNS[sense] for sense in present}
        noun = (nouns.pop() if len(nouns) == 1 else ("row", "rows"))[size != 1]
        shown = sorted(terms[family][:_MOST_TERMS], key=lambda t: (_rare(t, size), t[2], t[1]))
        if not shown:
            described.append(f"{size:,} {noun} with no entry")
            continue
        formula = " ".join(_term(blocks, columns, term, size) for term in shown)
        formula = formula.removeprefix("+ ") + (" + …" if len(terms[family]) > _MOST_TERMS else "")
        if signs := [SENSE_SIGNS[s] for s in present if s in (EQUAL, AT_MOST, AT_LEAST)]:
            side = brief(least[family]) if least[family] == greatest[family] else "b"
            formula += f" {' or '.join(signs)} {side}" + " or in a range" * (RANGED in present)
        described.append(f"{size:,} {noun}: {formula}")
    return described


def describe_columns(model: Model, rows: Grouping, columns: Grouping, blocks: Blocks) -> list[str]:
    terms = _terms(blocks.column, blocks.columns_holding)
    lower, upper = model.column_lower, model.column_upper
    costly, fixed = columns.counts(model.objective != 0), columns.counts(lower == upper)
    free = columns.counts((lower == -np.inf) & (upper == np.inf))
    bounded = columns.counts(np.isfinite(lower) & np.isfinite(upper))
    described = []
    for family, kind in enumerate(column_kinds(model, columns)):
        size = int(columns.sizes[family])
        if kind == "continuous":
            words = (("fixed", fixed), ("free", free), ("bounded", bounded))
            kind = next((word for word, counts in words if counts[family] == size), kind)
        text = counted(size, f"{'partly integer' if kind == 'mixed' else kind} column")
        if costly[family]:
            text += " with a cost" if costly[family] >= _USUAL * size else ", some with a cost"
        places = []
        for sign, symbol in enumerate("+−"):
            shown = sorted(terms[family][:_MOST_TERMS], key=lambda t: (_rare(t, size), t[1]))
            names = [
                ("[{}]" if _rare(term, size) else "{}").format(rows.names[blocks.row[term[1]]])
                for term in shown
                if term[2] == sign
            ]
            places += [f"{symbol} in {', '.join(names)}"] if names else []
        places += ["…"] if len(terms[family]) > _MOST_TERMS else []
        described.append(f"{text}: {'; '.join(places)}" if places else f"{text}, in no row")
    return described


_Term = tuple[int, int, int]  # how many hold it, its block, and 1 if it is negative


def _terms(families: Longs, holding: Longs) -> dict[int, list[_Term]]:
    """For each family, the most widely held first."""
    blocks, signs = np.nonzero(holding)
    holders = holding[blocks, signs]
    order = np.argsort(-holders, kind="stable")
    lines: Any = np.column_stack([families[blocks], holders, blocks, signs])[order].tolist()
    terms = defaultdict(list)
    for family, count, block, sign in lines:
        terms[family].append((count, block, sign))
    return terms


def _rare(term: _Term, size: int) -> bool:
    return term[0] < _USUAL * size


def _term(blocks: Blocks, columns: Grouping, term: _Term, size: int) -> str:
    holders, block, sign = term
    least, greatest = blocks.least[block, sign], blocks.greatest[block, sign]
    factor = "a·" if greatest > least * (1 + 1e-9) else "" if least == 1 else f"{brief(least)} "
    summed = "Σ " if blocks.entries[block, sign] > 1.1 * holders else ""
    text = f"{'+−'[sign]} {summed}{factor}{columns.names[blocks.column[block]]}"
    return f"[{text}]" if _rare(term, size) else text


def _ranges(values: Floats, families: Grouping) -> tuple[Floats, Floats]:
    least, greatest = np.full(len(families), np.inf), np.full(len(families), -np.inf)
    np.minimum.at(least, families.labels, values)
    np.maximum.at(greatest, families.labels, values)
    return least, greatest
