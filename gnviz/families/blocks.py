"""The blocks where a family of rows meets a family of columns."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from gnviz.families.grouping import Grouping, numbered
from gnviz.models.model import Model
from gnviz.support.arrays import Floats, Ints, Longs


@dataclass(frozen=True, eq=False)
class Blocks:
    """The blocks that hold a nonzero, by row family and then column family.

    Each array has a line for each block. Those with two columns speak of the positive entries
    and then the negative ones, and sizes are absolute values.
    """

    row: Longs
    column: Longs
    entries: Longs
    least: Floats  # infinite where there is no entry of that sign
    greatest: Floats
    _model: Model
    _term: Ints  # for each nonzero: twice its block, and one more if it is negative

    @classmethod
    def of(cls, model: Model, rows: Grouping, columns: Grouping) -> "Blocks":
        matrix = model.matrix
        keys = np.repeat(rows.labels.astype(np.int64) * len(columns), np.diff(matrix.indptr))
        keys += columns.labels[matrix.indices]
        met = numbered(keys)
        distinct = np.zeros(met.max(initial=-1) + 1, dtype=np.int64)
        distinct[met] = keys
        distinct, place = np.unique(distinct, return_inverse=True)
        term = (2 * place[met] + (matrix.data < 0)).astype(np.int32)
        sizes, terms = np.abs(matrix.data), 2 * len(distinct)
        least, greatest = np.full(terms, np.inf), np.zeros(terms)
        np.minimum.at(least, term, sizes)
        np.maximum.at(greatest, term, sizes)
        entries = np.bincount(term, minlength=terms).reshape(-1, 2)
        row, column = np.divmod(distinct, max(len(columns), 1))
        return cls(row, column, entries, least.reshape(-1, 2), greatest.reshape(-1, 2), model, term)

    def __len__(self) -> int:
        return len(self.row)

    @cached_property
    def nonzeros(self) -> Longs:
        return self.entries[:, 0] + self.entries[:, 1]

    @cached_property
    def smallest(self) -> Floats:
        return np.minimum(self.least[:, 0], self.least[:, 1])

    @cached_property
    def largest(self) -> Floats:
        return np.maximum(self.greatest[:, 0], self.greatest[:, 1])

    @cached_property
    def rows_holding(self) -> Longs:
        """How many rows have an entry of that sign in the block."""
        terms = self._terms()
        terms.sum_duplicates()
        return np.bincount(terms.indices, minlength=2 * len(self)).reshape(-1, 2)

    @cached_property
    def columns_holding(self) -> Longs:
        matrix = self._model.matrix
        places = (self._term, matrix.indices)
        shape = (2 * len(self), matrix.shape[1])
        terms = sparse.coo_array((np.ones(matrix.nnz, np.bool_), places), shape=shape).tocsr()
        counts: Longs = np.diff(terms.indptr).astype(np.int64)
        return counts.reshape(-1, 2)

    def _terms(self) -> Any:
        matrix = self._model.matrix
        parts = np.ones(matrix.nnz, np.bool_), self._term.copy(), matrix.indptr.copy()
        return sparse.csr_array(parts, shape=(matrix.shape[0], 2 * len(self)))
