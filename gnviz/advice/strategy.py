"""One structure, as found in a model."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from gnviz.core.components import Components
from gnviz.factor.split import Part
from gnviz.support.arrays import Floats, Ints
from gnviz.support.wording import counted, percent


@dataclass(frozen=True, eq=False)
class Strategy:
    rows: Ints
    side_columns: Ints
    row_scales: Floats | None  # one for each of `rows`, for the two pure-network strategies
    components: Components
    kernel: int | None  # of the whole optimal basis, before any peeling

    def within(self, rows: Ints, columns: Ints) -> Part:
        """Which of these rows and columns belong to it."""
        return Part(np.isin(rows, self.rows), ~np.isin(columns, self.side_columns))

    def to_dict(self) -> dict[str, Any]:
        scales = {} if self.row_scales is None else {"row_scales": self.row_scales.tolist()}
        return {
            "rows": self.rows.tolist(),
            "side_columns": self.side_columns.tolist(),
            **scales,
            "components": self.components.count,
            "kernel": self.kernel,
        }

    def decomposition(self) -> str:
        """The blocks, their balance and what links them, in words."""
        parts, rows = self.components, len(self.rows)
        linking = counted(len(parts.of_row) - rows, "linking row")
        links = f"{linking} and {counted(len(self.side_columns), 'linking column')}"
        if parts.count == 0:
            return f"No blocks; {links}."
        heights = parts.sizes[:, 0]
        return (
            f"{counted(parts.count, 'block')}, with {links}. The largest block holds "
            f"{percent(heights.max(), rows)} of the blocks' rows, the median block "
            f"{counted(int(np.median(heights)), 'row')}. One-row blocks, which need no network "
            f"code: {np.count_nonzero(heights == 1):,}."
        )
