"""A basis as its triangular part, its nucleus and the network within that; and a structure."""

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from gnviz.advice import Advice
from gnviz.advice.measure import LU, Factorizations
from gnviz.advice.strategy import Strategy
from gnviz.core.components import Components, find_components
from gnviz.core.pattern import Pattern
from gnviz.factor.peeling import Peeling, peel
from gnviz.factor.split import Part, Splitter
from gnviz.figures import colours
from gnviz.figures.colourings import Colouring, Key, by_region
from gnviz.figures.orders import Order, component_order
from gnviz.figures.scene import Region, Scene, Window
from gnviz.insight.selection import Selection
from gnviz.models.model import build_model
from gnviz.support.arrays import Ints, indices_of, ints, mask_of


@dataclass(frozen=True, eq=False)
class _InBasis(Selection):
    nucleus: Part = field(kw_only=True)
    rest: str = field(kw_only=True)  # what the nucleus is called outside the network

    def row_role(self, row: int) -> str:
        return self._role(self.rows[row], self.nucleus.rows[row])

    def column_role(self, column: int) -> str:
        return self._role(self.columns[column], self.nucleus.columns[column])

    def _role(self, in_network: bool, in_nucleus: bool) -> str:
        return "network" if in_network else self.rest if in_nucleus else "peeled off"


def strategy_scene(advice: Advice, pattern: Pattern, strategy: Strategy) -> Scene:
    rows, columns = mask_of(strategy.rows, pattern.m), ~mask_of(strategy.side_columns, pattern.n)
    selection = Selection(advice.model, pattern, rows, columns, strategy.components)
    return Scene(selection, component_order(selection), by_region(selection))


def basis_scene(advice: Advice, at: Factorizations, key: str) -> Scene:
    """The binding rows and basic columns, lower triangular but for the nucleus."""
    model, basis = advice.model, at.basis
    assert basis.rows is not None and basis.columns is not None
    square = build_model(
        basis.matrix(model),
        row_names=[model.row_names[row] for row in basis.rows],
        column_names=[model.column_names[column] for column in basis.columns],
    )
    pattern, peeling = Pattern.of(square.matrix), peel(square.matrix)
    nucleus = Part(*(mask_of(lines, pattern.m) for lines in peeling.nucleus))
    network = _network_part(advice, at, key, square.matrix, nucleus)
    parts, rest = find_components(pattern, *network), "nucleus" if key == LU else "kernel"
    selection = _InBasis(square, pattern, *network, parts, nucleus=nucleus, rest=rest)
    order = _ordered(square.matrix, peeling, network, selection.components)
    first, end = peeling.first, peeling.end
    middle = first + selection.row_count
    regions = [
        Region(Window(0, pattern.m, 0, pattern.m), "triangular part"),
        Region(Window(first, end, first, end), "nucleus"),
    ]
    if key != LU:
        regions.append(Region(Window(first, middle, first, middle), "network"))
        regions.append(Region(Window(middle, end, middle, end), "kernel"))
    colouring = _coloured(square.matrix, order, first, middle, end, key)
    return Scene(selection, order, colouring, regions=tuple(r for r in regions if r.window.width))


def _network_part(
    advice: Advice, at: Factorizations, key: str, matrix: sparse.csr_array, nucleus: Part
) -> Part:
    """The part that was used or, where its kernel is too dense, would have been."""
    size, basis, (rows, columns) = matrix.shape[0], at.basis, nucleus
    if cost := at[key]:
        return Part(rows & ~mask_of(cost.rows, size), columns & ~mask_of(cost.columns, size))
    assert basis.rows is not None and basis.columns is not None
    within = advice.strategies[key].within(basis.rows, basis.columns)
    return Splitter(matrix).split(Part(rows & within.rows, columns & within.columns))


def _ordered(
    matrix: sparse.csr_array, peeling: Peeling, network: Part, components: Components
) -> Order:
    """In the nucleus, each component as its trees are walked, and then the kernel."""
    inside = indices_of(network.rows), indices_of(network.columns)
    walk = peel(matrix[inside[0]][:, inside[1]]).order
    walked = inside[0][walk.rows], inside[1][walk.columns]
    by_component = np.argsort(components.of_row[walked[0]], kind="stable")

    def lines(axis: int) -> Ints:
        order, nucleus = peeling.order[axis].copy(), peeling.nucleus[axis]
        kernel = nucleus[~network[axis][nucleus]]
        order[peeling.first : peeling.end] = np.append(walked[axis][by_component], kernel)
        return ints(order)

    return Order("Basis", lines(0), lines(1))


def _coloured(
    matrix: sparse.csr_array, order: Order, first: int, middle: int, end: int, key: str
) -> Colouring:
    size = matrix.shape[0]
    y = np.repeat(order.row_position, np.diff(matrix.indptr))
    x = order.column_position[matrix.indices]
    low, high = np.minimum(y, x), np.maximum(y, x)
    keys = np.select([(low < first) | (high >= end), low >= middle, high < middle], [3, 0, 1], 2)

    def counted(label: str, count: int, colour: str, place: int) -> Key:
        return Key(f"{label} ({count:,})" if count else "", colour, place)

    legend = [
        counted("Left to the LU" if key == LU else "Kernel", end - middle, colours.MAXIMUM, 2),
        counted("Network", middle - first, colours.NETWORK, 1),
        Key("Between them" if first < middle < end else "", colours.SIDE_COLUMN, 3),
        counted("Triangular part", size - (end - first), colours.SIDE_ROW, 0),
    ]
    nothing = np.zeros(size, dtype=np.int32)
    return Colouring(legend, nothing, nothing, nothing != 0, keys.astype(np.uint8), tinted=False)
