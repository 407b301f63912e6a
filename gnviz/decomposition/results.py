"""One bordered block form, and what can be said of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from gnviz.decomposition.graph import Graph, Score, Sides
from gnviz.families import Axis, Renames, families_of
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, Longs, indices_of, ints, positions_in
from gnviz.support.wording import counted, percent

AXES: tuple[Axis, ...] = ("row", "column")


def area(share: float) -> str:
    """A share of the matrix. Narrow borders need a decimal to tell them apart."""
    return percent(share, 1, digits=int(0 < share < 0.0995))


class LinkingFamily(NamedTuple):
    name: str
    linking: int
    size: int


@dataclass(frozen=True, eq=False, repr=False)
class BlockForm:
    """Blocks are numbered from 0, the largest first, and each has a row.

    A linking row or column is in block -1. So is a column that only linking rows use, which does
    not link. `white` and `border` are shares of the matrix's area.
    """

    model: Model
    block_of_row: Ints
    block_of_column: Ints
    linking_columns: Ints
    source: str
    notes: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        model: Model,
        of_row: Ints,
        of_column: Ints,
        links: Bools,
        source: str,
        notes: tuple[str, ...] = (),
    ) -> Self:
        """From any numbering of the blocks. Those without a row are dissolved."""
        count = int(max(of_row.max(initial=-1), of_column.max(initial=-1))) + 1
        heights, widths = (_tally(labels, count) for labels in (of_row, of_column))
        real = np.flatnonzero(heights)
        order = ints(real[np.lexsort((-heights[real], -(heights + widths)[real]))])
        rank = np.append(positions_in(order, count), np.int32(-1))
        return cls(model, rank[of_row], rank[of_column], indices_of(links), source, notes)

    @cached_property
    def linking_rows(self) -> Ints:
        return indices_of(self.block_of_row < 0)

    @cached_property
    def blocks(self) -> int:
        return int(self.block_of_row.max(initial=-1)) + 1

    @cached_property
    def sizes(self) -> Longs:
        """The rows and columns of each block."""
        labels = (self.block_of_row, self.block_of_column)
        return np.column_stack([_tally(of_item, self.blocks) for of_item in labels])

    @cached_property
    def score(self) -> Score:
        m, n = self.model.matrix.shape
        inside = (m - len(self.linking_rows)) * (n - len(self.linking_columns))
        return Score.of(m * n, inside, int(self.sizes[:, 0] @ self.sizes[:, 1]))

    @property
    def white(self) -> float:
        return self.score.white

    @property
    def border(self) -> float:
        return self.score.border

    @property
    def sides(self) -> Sides:
        return Sides(len(self.linking_rows) > 0, len(self.linking_columns) > 0)

    @cached_property
    def _load(self) -> Longs:
        """Each column's nonzeros within its block."""
        matrix = self.model.matrix
        inside = np.repeat(self.block_of_row >= 0, np.diff(matrix.indptr))
        load = np.bincount(matrix.indices[inside], minlength=matrix.shape[1])
        return load * (self.block_of_column >= 0)

    @cached_property
    def nonzeros(self) -> Longs:
        """Those within each block."""
        return np.bincount(self.block_of_column + 1, self._load, self.blocks + 1)[1:].astype(int)

    @cached_property
    def networks(self) -> Bools:
        """For each block, whether none of its columns has more than two nonzeros in it."""
        networks: Bools = _tally(self.block_of_column[self._load > 2], self.blocks) == 0
        return networks

    @property
    def slivers(self) -> Bools:
        """The blocks of one row, or of at most one column."""
        slivers: Bools = self.sizes.min(axis=1) <= 1
        return slivers

    @property
    def shredded(self) -> bool:
        """Whether slivers hold most of the blocks' rows."""
        return bool(2 * self.sizes[self.slivers, 0].sum() > self.sizes[:, 0].sum())

    @property
    def largest(self) -> float:
        """The largest block's share of all blocks' rows + columns."""
        return float(self.sizes[:1].sum() / max(self.sizes.sum(), 1))

    def linking(self, axis: Axis) -> Ints:
        return self.linking_rows if axis == "row" else self.linking_columns

    def linking_names(self, axis: Axis, most: int | None = None) -> list[str]:
        names = self.model.row_names if axis == "row" else self.model.column_names
        return [names[index] for index in self.linking(axis)[:most].tolist()]

    def linking_families(self, axis: Axis, renames: Renames = ()) -> list[LinkingFamily]:
        """Those with the most linking members first."""
        if len(self.linking(axis)) == 0:
            return []
        families = families_of(self.model).renamed(renames).on(axis)
        counts = np.bincount(families.labels[self.linking(axis)], minlength=len(families))
        order = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts)]
        return [
            LinkingFamily(families.names[k], int(counts[k]), int(families.sizes[k])) for k in order
        ]

    def border_in_words(self) -> str:
        sides = [
            counted(len(self.linking(a)), f"linking {a}") for a in AXES if len(self.linking(a))
        ]
        return " and ".join(sides) or "no border"

    def in_words(self) -> str:
        return (
            f"{counted(self.blocks, 'block')} and {self.border_in_words()}. The border takes "
            f"{area(self.border)} of the matrix, and {percent(self.white, 1)} is white."
        )

    def to_dict(self) -> dict[str, Any]:
        def families(axis: Axis) -> list[dict[str, Any]]:
            return [family._asdict() for family in self.linking_families(axis)]

        return {
            "white": self.white,
            "border": self.border,
            "blocks": self.blocks,
            "linking_rows": self.linking_rows.tolist(),
            "linking_columns": self.linking_columns.tolist(),
            "linking_row_names": self.linking_names("row"),
            "linking_column_names": self.linking_names("column"),
            "linking_row_families": families("row"),
            "linking_column_families": families("column"),
            "block_sizes": self.sizes.tolist(),
            "network_blocks": np.flatnonzero(self.networks).tolist(),
            "source": self.source,
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        shape = f"{counted(self.blocks, 'block')}, {self.border_in_words()}"
        return f"<Decomposition: {shape}, {percent(self.white, 1)} white>"


def blocks_left_by(graph: Graph, border: Bools) -> tuple[Ints, Ints, Bools]:
    """Each row's and column's block, and the columns that link.

    A column of the border that meets fewer than two blocks is given back: a .dec lists only rows,
    and a solver would not count it as linking.
    """
    of_row = np.where(border, np.int32(-1), graph.parts(border))[: graph.m]
    return of_row, *columns_among(graph, of_row)


def columns_among(graph: Graph, of_row: Ints) -> tuple[Ints, Bools]:
    """For each column, the one block that it meets or -1; and whether it meets several."""
    rows, nodes = graph.edges
    blocks = of_row[rows]
    blocks, columns = blocks[blocks >= 0], nodes[blocks >= 0] - graph.m
    some, links = np.full(graph.n, -1, dtype=np.int32), np.zeros(graph.n, dtype=np.bool_)
    some[columns] = blocks
    links[columns[some[columns] != blocks]] = True
    return np.where(links, np.int32(-1), some), links


def _tally(labels: Ints, count: int) -> Longs:
    return np.bincount(labels + 1, minlength=count + 1)[1:]
