"""What presolve did to a model."""

from dataclasses import dataclass
from typing import Any

from gnviz.support.arrays import Ints, indices_of, mask_of
from gnviz.support.wording import counted, percent


@dataclass(frozen=True, eq=False, repr=False)
class Removal:
    """What presolve took from a model. Indices are those of the model before it."""

    shape: tuple[int, int]  # before
    nonzeros: tuple[int, int]  # before and after
    kept_rows: Ints
    kept_columns: Ints
    added: tuple[int, int] = (0, 0)  # rows and columns of presolve's own making

    @property
    def removed_rows(self) -> Ints:
        return indices_of(~mask_of(self.kept_rows, self.shape[0]))

    @property
    def removed_columns(self) -> Ints:
        return indices_of(~mask_of(self.kept_columns, self.shape[1]))

    @property
    def emptied(self) -> bool:
        return len(self.kept_rows) == len(self.kept_columns) == sum(self.added) == 0

    def in_words(self) -> str:
        """A phrase to follow the word "presolve"."""
        (m, n), (before, after) = self.shape, self.nonzeros
        rows, columns = m - len(self.kept_rows), n - len(self.kept_columns)
        if (rows, columns, sum(self.added), before) == (0, 0, 0, after):
            return "removed nothing"
        if self.emptied:
            return f"removed everything: {counted(m, 'row')} and {counted(n, 'column')}"
        made = zip(self.added, ("row", "column"), strict=True)
        added = " and ".join(counted(number, kind) for number, kind in made if number)
        return (
            f"removed {rows:,} of {counted(m, 'row')} ({percent(rows, m)}) and {columns:,} of "
            f"{counted(n, 'column')} ({percent(columns, n)}){added and f', and added {added}'}; "
            f"nonzeros went from {before:,} to {after:,}"
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "before": {
                "rows": self.shape[0],
                "columns": self.shape[1],
                "nonzeros": self.nonzeros[0],
            },
            "kept_rows": self.kept_rows.tolist(),
            "kept_columns": self.kept_columns.tolist(),
            "added": {"rows": self.added[0], "columns": self.added[1]},
        }

    def __repr__(self) -> str:
        return f"<Presolve {self.in_words()}>"
