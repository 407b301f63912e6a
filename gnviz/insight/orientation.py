"""Which rows to negate, so that a network's columns read as arrows.

The convention: after negation, a column leaves the row where it is positive and enters the row
where it is negative, so that each row reads "out − in = supply".
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Floats, Ints

# What may tell which way a component flows, and how much each counts.
EVIDENCE = {
    "senses": 2.0,  # an inequality lets a row pass on less than it gets, but not more
    "costs": 2.0,  # a column with one end is bought on the way in, or sold on the way out
    "losses": 2.0,  # less arrives than left
    "right-hand sides": 1.0,  # more rows demand than supply
    "order of rows": 0.5,  # flow runs from earlier rows to later ones
}
_ROUNDS = 12


class Entries(NamedTuple):
    """Columns with equally many nonzeros: `nodes` and `values` have a line for each column."""

    columns: Ints
    nodes: Ints
    values: Floats


def opposing_signs(count: int, arcs: Entries) -> Floats:
    """+1 or −1 for each node, so that arcs have entries of opposite signs.

    If that is possible for all arcs, all have. Otherwise the fewest exceptions are NP-hard to
    find, and this is a local optimum in which each exception closes a cycle that must have one.
    """
    ends, agree = arcs.nodes.T, -np.sign(arcs.values).prod(axis=1)
    if (agree > 0).all():
        return np.ones(count)
    wish = sparse.coo_array((agree, tuple(ends)), shape=(count, count)).tocsr()
    wish = wish + wish.T  # positive where most arcs between two nodes ask for equal signs
    starts = np.ones(count), _along_forest(count, ends, agree, np.ones(len(agree), dtype=np.bool_))
    found = []
    for signs in starts:
        for _ in range(_ROUNDS):
            signs = _along_forest(count, ends, agree, signs[ends].prod(axis=0) == agree)
            profit = -signs * (wish @ signs)
            if profit.max() <= 0:
                break
            # No two neighbours change at once, so each change is a gain.
            rank = profit + np.arange(count) / count
            beaten = np.where(rank[ends[0]] < rank[ends[1]], ends[0], ends[1])
            profit[beaten] = 0
            signs = np.where(profit > 0, -signs, signs)
        found.append(_along_forest(count, ends, agree, signs[ends].prod(axis=0) == agree))
    return max(found, key=lambda signs: float(signs @ (wish @ signs)))


def _along_forest(count: int, ends: Ints, agree: Floats, preferred: Bools) -> Floats:
    """Signs that suit every arc of a spanning forest, made of preferred arcs where it can be."""
    order = np.argsort(~preferred, kind="stable")
    low, high = np.sort(ends[:, order], axis=0).astype(np.int64)
    first = np.unique(low * count + high, return_index=True)[1]
    links = sparse.csr_array((first + 1.0, (low[first], high[first])), shape=(count, count))
    forest = order[csgraph.minimum_spanning_tree(links).data.astype(np.intp) - 1]
    # Each node stands twice, once for either sign, and an arc joins the signs that suit it.
    one, other = ends[:, forest]
    other = other + count * (agree[forest] < 0)
    pairs = np.r_[one, one + count], np.r_[other, (other + count) % (2 * count)]
    cover = sparse.csr_array((np.ones(2 * len(forest)), pairs), shape=(2 * count, 2 * count))
    side = csgraph.connected_components(cover, directed=False)[1]
    return np.where(side[:count] < side[count:], 1.0, -1.0)


def support(
    model: Model, rows: Ints, signs: Floats, part: Ints, arcs: Entries, singles: Entries
) -> Floats:
    """For each component and kind of `EVIDENCE`, how far it speaks for these signs or, if
    negative, for the reverse. A divided vote counts for little: its margin is cubed."""
    lower, upper = model.row_lower[rows], model.row_upper[rows]
    side = np.where(np.isfinite(upper), upper, np.where(np.isfinite(lower), lower, 0))
    sense = np.isfinite(upper).astype(float) - np.isfinite(lower)
    sense[(np.diff(model.matrix.indptr)[rows] == 1) & (side == 0)] = 0  # a variable's mere sign

    at = singles.nodes[:, 0]
    price = np.sign(model.objective[singles.columns]) * (-1 if model.maximize else 1)
    price[model.column_upper[singles.columns] <= 0] = 0

    first, second = (arcs.values * signs[arcs.nodes]).T
    forward = (np.sign(first) - np.sign(second)) / 2
    start = arcs.nodes[:, 0]
    votes = (
        (part, sense * signs),
        (part[at], -price * np.sign(singles.values[:, 0]) * signs[at]),
        (part[start], forward * np.sign(abs(first) - abs(second))),
        (part, -np.sign(side) * signs),
        (part[start], forward * np.sign(rows[arcs.nodes[:, 1]] - rows[start])),
    )
    count = int(part.max(initial=-1)) + 1
    margins = [
        np.bincount(where, vote, count) / np.maximum(np.bincount(where, abs(vote), count), 1)
        for where, vote in votes
    ]
    return np.asarray(np.column_stack(margins) ** 3 * list(EVIDENCE.values()))
