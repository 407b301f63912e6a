"""Families from the matrix alone.

Rows of one family have the same sense and touch the same families of columns in the same way, and
likewise for columns. So each side is sorted by the families of the other, in turns. The first
sorting is coarse on purpose: a family split by mistake would split its neighbours, and they it.
"""

from itertools import pairwise, starmap
from typing import NamedTuple

import numpy as np

from gnviz.families.grouping import numbered
from gnviz.families.merging import merged
from gnviz.families.runs import Runs
from gnviz.families.sides import Roles, Side, sides_of
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, ints, positions_in
from gnviz.support.jit import loop

MOST_FAMILIES = 150
_FEW_FAMILIES = 12
_MOST_PIECES = 250
_MOST_SWEEPS = 5
_MOST_TURNS = 2


class Inferred(NamedTuple):
    labels: Ints
    regular: bool  # if not, the labels only sort by kind


def infer(
    model: Model, rows: Ints | None = None, columns: Ints | None = None
) -> tuple[Inferred, Inferred]:
    """For the rows and the columns. The labels of one side, if given, guide the other."""
    by_row, by_column = sides_of(model)
    if not len(by_row) or not len(by_column):
        return _by_kind(by_row), _by_kind(by_column)
    given = rows is not None, columns is not None
    if rows is not None:
        columns = _sorted_by(by_column, _largest(rows))
    else:
        if columns is None:
            rows, columns = _in_turns(by_row, by_column)
        else:
            rows = _sorted_by(by_row, _largest(columns))
        rows = _split_sweeps(by_row, rows, model)
    sides = (by_row, rows), (by_column, columns)
    inferred = [labels for labels, known in zip((rows, columns), given, strict=True) if not known]
    if any(map(_fragmented, inferred)) or not (
        any(given) or (model.matrix.data == 1).all() or any(starmap(_shows_pattern, sides))
    ):
        return _by_kind(by_row), _by_kind(by_column)
    return Inferred(rows, regular=True), Inferred(columns, regular=True)


def _in_turns(by_row: Side, by_column: Side) -> tuple[Ints, Ints]:
    rows = _stretches(by_row)
    columns = _sorted_by(by_column, rows)
    for _ in range(_MOST_TURNS):
        before, rows = rows, _sorted_by(by_row, columns)
        if np.array_equal(before, rows):
            break
        before, columns = columns, _sorted_by(by_column, rows)
        if np.array_equal(before, columns):
            break
    return rows, columns


def _largest(labels: Ints) -> Ints:
    """Names can give any number of families; here all but the largest count as one."""
    sizes = np.bincount(labels)
    rank = positions_in(ints(np.argsort(-sizes, kind="stable")), len(sizes))
    return ints(np.minimum(rank, MOST_FAMILIES)[labels])


def _fragmented(labels: Ints) -> bool:
    """Whether the families are too many to show, or most items have no real one."""
    sizes = np.bincount(labels)
    few = len(sizes) <= _FEW_FAMILIES
    return len(sizes) >= MOST_FAMILIES or 2 * sizes[sizes > (1 if few else 3)].sum() < len(labels)


def _shows_pattern(side: Side, labels: Ints) -> bool:
    """Whether the families are more than any random matrix would yield."""
    runs = Runs.of(labels)
    if runs.count > len(np.unique(side.kinds[runs.starts])) and _is_ordered(side, runs):
        return True
    lengths = np.bincount(side.items, minlength=len(side))
    alike = numbered(lengths * runs.count + labels)
    commonest = np.zeros(runs.count, dtype=np.int64)
    np.maximum.at(commonest, labels, np.bincount(alike)[alike] * (lengths > 1))
    return bool(3 * commonest.sum() >= 2 * len(side))


def _by_kind(side: Side) -> Inferred:
    return Inferred(numbered(side.kinds), regular=False)


def _sorted_by(side: Side, other_labels: Ints) -> Ints:
    roles = Roles(side, other_labels)
    runs = Runs.of(roles.signatures)
    ordered = _is_ordered(side, runs)
    if ordered and side.is_rows:
        runs = runs.parted()
    runs = runs.at_most(_MOST_PIECES, side)
    if runs.count > 1:
        runs = merged(side, runs, roles.tally(runs.of_items(), runs.count), ordered=ordered)
    return runs.at_most(MOST_FAMILIES, side).of_items()


def _stretches(rows: Side) -> Ints:
    """Rows of one sense that stand together in the file."""
    runs = Runs.of(ints(rows.kinds))
    if _is_ordered(rows, runs):
        runs = runs.parted()
    return runs.at_most(MOST_FAMILIES, rows).of_items()


def _is_ordered(side: Side, runs: Runs) -> bool:
    """Whether neighbours in the file are more alike than they would be after a shuffle."""
    shares = runs.sizes() / len(side)
    changes_by_chance = (len(side) - 1) * (1 - shares @ shares)
    diagonal = 3 * np.count_nonzero(side.smoothness) >= len(side) - 1
    return bool(diagonal or len(runs.starts) - 1 < 0.7 * changes_by_chance)


def _split_sweeps(side: Side, labels: Ints, model: Model) -> Ints:
    """Part look-alikes that cross the same columns anew, as supply and demand rows do."""
    indptr, indices = ints(model.matrix.indptr), side.others
    restarts = np.zeros(len(side), dtype=np.bool_)
    _find_restarts(indptr, indices, labels, np.full(model.matrix.shape[1], -1, np.int32), restarts)
    runs, at = Runs.of(labels), np.flatnonzero(restarts)
    run_of = np.searchsorted(runs.starts, at, side="right") - 1
    whole = np.bincount(runs.labels)[runs.labels] == 1
    few = np.bincount(run_of, minlength=len(runs.starts)) < _MOST_SWEEPS
    keys, fresh = labels.copy(), runs.count
    for run in np.unique(run_of[(whole & few)[run_of]]):
        start, end = runs.starts[run], runs.starts[run] + runs.lengths[run]
        edges = [start, *at[run_of == run], end]
        if np.diff(edges).min() < 2:
            continue
        for before, edge in pairwise(edges[:-1]):
            one, other = (indices[indptr[row] : indptr[row + 1]] for row in (before, edge))
            if not np.array_equal(one, other):
                keys[edge:end], fresh = fresh, fresh + 1
    return labels if fresh == runs.count else Runs.of(keys).of_items()


@loop
def _find_restarts(indptr: Ints, indices: Ints, labels: Ints, swept: Ints, restarts: Bools) -> None:
    """A row restarts the sweep of its run if the sweep has met all its columns already."""
    start = 0
    for row in range(len(labels)):
        if labels[row] != labels[start]:
            start = row
        met = indptr[row + 1] > indptr[row]
        for entry in range(indptr[row], indptr[row + 1]):
            met &= swept[indices[entry]] >= start
            swept[indices[entry]] = row
        if met:
            restarts[row], start = True, row
