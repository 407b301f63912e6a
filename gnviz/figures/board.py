"""A small matrix as an HTML table, with its loads below and its penalties beside it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from html import escape
from typing import Literal

from gnviz.core.pattern import Pattern
from gnviz.figures import colours
from gnviz.figures.graph import graph_svg, on_a_ring
from gnviz.insight.network import graph_of
from gnviz.models.model import Model
from gnviz.support.arrays import mask_of
from gnviz.support.wording import shorten

_UPRIGHT_NAMES = 60  # characters across the header before the names turn on their sides
_LETTER = 0.55  # ems


@dataclass(frozen=True)
class BoardState:
    rows: Collection[int]
    loads: Sequence[int]
    load_title: str = "Load"
    penalties: Sequence[int | None] = ()
    penalty_title: str = ""
    dropped_columns: Collection[int] = ()
    chosen_rows: Collection[int] = ()
    chosen_column: int | None = None


def board_html(model: Model, state: BoardState, picks: Literal["rows", "cells", ""] = "") -> str:
    """What `picks` names carries `data-pick`: a row's index, or a cell's row and column."""
    kinds = [_column_class(state, column) for column in range(model.matrix.shape[1])]
    names = [shorten(name, 14) for name in model.column_names]
    head = "".join(
        f'<th class="{kind}" title="{escape(full)}"><span>{escape(name)}</span></th>'
        for name, full, kind in zip(names, model.column_names, kinds, strict=True)
    )
    body = []
    for row, (name, values) in enumerate(zip(model.row_names, model.matrix.toarray(), strict=True)):
        kind = ("in" if row in state.rows else "out") + " chosen" * (row in state.chosen_rows)
        pick = f' data-pick="{row}" tabindex="0"' if picks == "rows" else ""
        cells = "".join(
            _cell(value, kinds[column], f' data-pick="{row},{column}"' * (picks == "cells"))
            for column, value in enumerate(values)
        )
        penalty = state.penalties[row] if state.penalties else None
        body.append(
            f'<tr class="{kind}"{pick}><th title="{escape(name)}">{escape(shorten(name, 18))}</th>'
            f'{cells}<td class="penalty">{"" if penalty is None else penalty}</td></tr>'
        )
    loads = "".join(f'<td class="{k}">{x}</td>' for x, k in zip(state.loads, kinds, strict=True))
    return (
        f'<div class="gn-easel"><table {_fitting(model, names)}><thead><tr><th></th>{head}'
        f'<th class="penalty">{state.penalty_title}</th></tr></thead><tbody>{"".join(body)}</tbody>'
        f"<tfoot><tr><th>{state.load_title}</th>{loads}</tr></tfoot></table></div>"
    )


def _fitting(model: Model, names: list[str]) -> str:
    """The table's attributes. From its size in ems, the style sheet finds the font that fits."""
    m, n = model.matrix.shape
    turned, tight = sum(map(len, names)) > _UPRIGHT_NAMES or n > 14, m > 12 or n > 14
    letters = [max(len(f"{value:.3g}") for value in column) for column in model.matrix.toarray().T]
    if not turned:
        letters = [max(count, len(name)) for count, name in zip(letters, names, strict=True)]
    cell_width, cell_height, padding = (1.5, 1.45, 0.3) if tight else (2.7, 1.9, 0.7)
    labels = max(5, *(len(shorten(name, 18)) for name in model.row_names)) + len("Penalty")
    across = sum(max(cell_width, _LETTER * count + padding) for count in letters)
    across += _LETTER * labels + 2
    down = (m + 1) * cell_height + (_LETTER * max(map(len, names)) if turned else 1.5)
    kind = "gn-board" + " turned" * turned + " tight" * tight
    return f'class="{kind}" style="--across:{across:.1f};--down:{down:.1f}"'


def board_key(state: BoardState) -> str:
    """What the colours of the board mean."""
    is_bound = state.load_title != "Load"
    keys = {
        "remaining" if is_bound else "in": f"background:{colours.NETWORK}",
        "set aside" if is_bound else "out": f"background:{colours.SIDE_ROW}88",
        "overfull column": f"background:{colours.MAXIMUM}",
        "full column": f"box-shadow:inset 0 0 0 2px {colours.NETWORK}",
    }
    if state.dropped_columns:
        keys["column set aside" if is_bound else "dropped column"] = (
            f"background:{colours.SIDE_COLUMN}"
        )
    if state.chosen_rows:
        keys["chosen now"] = f"box-shadow:inset 0 0 0 2px {colours.MARK}"
    entries = (f'<span><i style="{style}"></i>{label}</span>' for label, style in keys.items())
    return f'<div class="gn-key">{" ".join(entries)}</div>'


def board_graph(model: Model, state: BoardState) -> str:
    """The rows that are in, on a ring, joined by the columns that are arcs."""
    pattern, rows = Pattern.of(model.matrix), sorted(state.rows)
    live = ~mask_of(list(state.dropped_columns), pattern.n)
    graph = graph_of(model, pattern, rows, mask_of(rows, pattern.m), live)
    focus = next(iter(state.chosen_rows), None) if state.chosen_column is None else None
    return graph_svg(graph, on_a_ring(list(range(pattern.m))), focus, 21 if pattern.m < 11 else 14)


def _cell(value: float, kind: str, pick: str) -> str:
    if value == 0:
        return f'<td class="{kind}"{pick}></td>'
    return f'<td class="nonzero {kind}"{pick}>{value:.3g}</td>'


def _column_class(state: BoardState, column: int) -> str:
    load = state.loads[column]
    kind = "dropped" if column in state.dropped_columns else "over" if load > 2 else ""
    return (kind or "full" * (load == 2)) + " chosen" * (column == state.chosen_column)
