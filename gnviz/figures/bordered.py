"""A block form as a scene: the blocks down the diagonal, and the border below and to the right."""

from dataclasses import dataclass, field, replace

import numpy as np

from gnviz.core.components import Components
from gnviz.core.pattern import Pattern
from gnviz.decomposition.results import BlockForm
from gnviz.families import ModelFamilies
from gnviz.figures import colours
from gnviz.figures.colourings import Colouring, Key
from gnviz.figures.orders import component_order
from gnviz.figures.scene import Scene, Words
from gnviz.insight.selection import Selection
from gnviz.support.arrays import Bools, ints, mask_of

_WORDS = Words("Edge of the border", "", "blocks", "linking rows", "linking columns")


@dataclass(frozen=True, eq=False)
class _Blocks(Selection):
    networks: Bools = field(kw_only=True)

    def row_role(self, row: int) -> str:
        return self._block(self.components.of_row[row]) if self.rows[row] else "linking row"

    def column_role(self, column: int) -> str:
        block = self.components.of_column[column]
        if block >= 0:
            return self._block(block)
        return "in no block" if self.columns[column] else "linking column"

    def _block(self, block: int) -> str:
        return f"block {block + 1:,}" + ", a network" * bool(self.networks[block])


def form_scene(form: BlockForm, pattern: Pattern, families: ModelFamilies | None = None) -> Scene:
    rows, columns = form.block_of_row >= 0, ~mask_of(form.linking_columns, pattern.n)
    parts = Components(form.block_of_row, form.block_of_column, ints(form.sizes), 0, 0)
    blocks = _Blocks(form.model, pattern, rows, columns, parts, networks=form.networks)
    drawing = blocks, replace(component_order(blocks), name="Blocks"), _colouring(form, columns)
    return Scene(*drawing, families=families, words=_WORDS, caption=form.in_words())


def _colouring(form: BlockForm, columns: Bools) -> Colouring:
    networks = int(np.count_nonzero(form.networks))
    keys = [
        ("Network blocks", networks, colours.NETWORK),
        ("Other blocks" if networks else "Blocks", form.blocks - networks, colours.MARK),
        ("Linking columns", len(form.linking_columns), colours.SIDE_COLUMN),
        ("Linking rows", len(form.linking_rows), colours.SIDE_ROW),
    ]
    legend = [Key(f"{text} ({count:,})" * (count > 0), colour) for text, count, colour in keys]
    plain = np.append(np.where(form.networks, 0, 1), 3)[form.block_of_row]
    return Colouring(legend, ints(plain), ints(np.where(plain == 3, 3, 2)), ~columns)
