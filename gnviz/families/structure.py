"""Families from the matrix alone.

Rows of one family have the same sense and touch the same families of columns in the same way, and
likewise for columns. So each side is sorted by the families of the other, in turns. The first
sorting is coarse on purpose: a family split by mistake would split its neighbours, and they it.
"""

from itertools import pairwise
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
_FEW_FAMILIES, _MANY_FAMILIES = 12, 30
_LEAST_MEAN_SIZE = 20  # of many families
_UNIFORM = 0.6  # of the items have their family's commonest length; at random, under half do
_MOST_DUST = 0.1  # of the items may lie in families too small to keep
_MOST_PIECES = 200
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
    if rows is not None:
        found = _tidied(by_column, _sorted_by(by_column, _largest(rows)))
        return Inferred(rows, regular=True), found
    if columns is not None:
        rows = _split_sweeps(by_row, _sorted_by(by_row, _largest(columns)), model)
        return _tidied(by_row, rows), Inferred(columns, regular=True)
    rows, columns = _in_turns(by_row, by_column)
    if _shows_pattern(by_row, rows) or _shows_pattern(by_column, columns):
        both = _tidied(by_row, _split_sweeps(by_row, rows, model)), _tidied(by_column, columns)
        if both[0].regular and both[1].regular:
            return both
    return _by_kind(by_row), _by_kind(by_column)


def _in_turns(by_row: Side, by_column: Side) -> tuple[Ints, Ints]:
    rows = _stretches(by_row)
    columns = _sorted_by(by_column, rows)
    for _ in range(_MOST_TURNS):
        finer = _sorted_by(by_row, columns)
        if np.array_equal(finer, rows) or _crumbles(finer):
            break
        rows, finer = finer, _sorted_by(by_column, finer)
        if np.array_equal(finer, columns) or _crumbles(finer):
            break
        columns = finer
    return rows, columns


def _crumbles(labels: Ints, leeway: int = 1) -> bool:
    """Whether there are many families, and small ones: the sorting has begun to split on and on."""
    count = int(labels.max()) + 1
    return count > leeway * max(_MANY_FAMILIES, len(labels) / _LEAST_MEAN_SIZE)


def _largest(labels: Ints) -> Ints:
    """Names can give any number of families; here all but the largest count as one."""
    sizes = np.bincount(labels)
    rank = positions_in(ints(np.argsort(-sizes, kind="stable")), len(sizes))
    return ints(np.minimum(rank, MOST_FAMILIES)[labels])


def _tidied(side: Side, labels: Ints) -> Inferred:
    """Not regular if most items have no real family, or if the families have no end."""
    sizes = np.bincount(labels)
    least = 2 if len(sizes) <= _FEW_FAMILIES else 4
    # A small model can well have 40 real families, so more is allowed here than for another turn.
    if _crumbles(labels, leeway=2) or 2 * sizes[sizes >= least].sum() < len(labels):
        return _by_kind(side)
    if len(sizes) < MOST_FAMILIES:
        return Inferred(labels, regular=True)
    dust = np.ones(len(sizes), dtype=np.bool_)
    dust[np.argsort(-sizes, kind="stable")[: MOST_FAMILIES // 2]] = False
    if sizes[dust].sum() > _MOST_DUST * len(labels):
        return _by_kind(side)
    by_kind = len(sizes) + ints(side.kinds)
    return Inferred(numbered(np.where(dust[labels], by_kind, labels)), regular=True)


def _shows_pattern(side: Side, labels: Ints) -> bool:
    """Whether the families are more than any random matrix would yield."""
    count, lengths = int(labels.max()) + 1, np.bincount(side.items, minlength=len(side))
    beyond_kinds = count > np.count_nonzero(np.bincount(side.kinds))
    if beyond_kinds and (
        _is_diagonal(side) or _is_ordered(side, Runs.of(lengths * 8 + side.kinds))
    ):
        return True
    alike = numbered(lengths * count + labels)
    commonest = np.zeros(count, dtype=np.int64)
    np.maximum.at(commonest, labels, np.bincount(alike)[alike] * (lengths > 0))
    return bool(commonest.sum() >= _UNIFORM * max(int(np.count_nonzero(lengths)), 1))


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
    changes_by_chance = (len(side) - 1) * max(1 - float(shares @ shares), 0.0)
    surely_fewer = 0.7 * changes_by_chance - 2 * changes_by_chance**0.5
    return _is_diagonal(side) or bool(len(runs.starts) - 1 < surely_fewer)


def _is_diagonal(side: Side) -> bool:
    return bool(3 * np.count_nonzero(side.smoothness) >= len(side) - 1)


def _split_sweeps(side: Side, labels: Ints, model: Model) -> Ints:
    """Part look-alikes that cross the same columns anew, as supply and demand rows do."""
    if not _is_diagonal(side):
        return labels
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
