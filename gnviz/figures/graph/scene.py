"""One component of a network, laid out and coloured, with the words that go with it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gnviz.families import ModelFamilies, families_of
from gnviz.figures import colours
from gnviz.figures.colourings import family_keys
from gnviz.figures.graph.layout import lay_out
from gnviz.figures.graph.marks import Marks
from gnviz.figures.names import told_apart
from gnviz.figures.scene import Scene
from gnviz.insight.network import Focus, Graph
from gnviz.insight.selection import Selection
from gnviz.support.errors import InputError
from gnviz.support.wording import counted, printable, rounded, shorten

_FAMILY_LENGTH = 30


@dataclass(frozen=True, eq=False)
class GraphScene:
    selection: Selection
    families: ModelFamilies
    focus: Focus

    @classmethod
    def of(cls, scene: Scene) -> "GraphScene":
        """The component of the scene's picked row or column, or else the largest."""
        selection = scene.selection
        if selection.components.count == 0:
            raise InputError("the network has no rows, so there is no graph to draw")
        families = scene.families or families_of(selection.model)
        return cls(selection, families, Focus.on(selection, scene.picked))

    @cached_property
    def graph(self) -> Graph:
        return self.focus.graph(self.selection)

    @cached_property
    def marks(self) -> Marks:
        places = lay_out(self.graph, self.families.columns.labels)
        if not self.families.rows.telling:
            return Marks(self.graph, places)
        return Marks(self.graph, places, *self._colours())

    def _colours(self) -> tuple[list[str], list[tuple[str, str]]]:
        """The largest families here have a colour each: their own in the matrix, if it is free."""
        families = self.families.rows
        labels, usual = families.labels[self.graph.rows], family_keys(families)
        sizes = np.bincount(labels)
        present = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)].tolist()
        named, others = present[: len(colours.SERIES)], present[len(colours.SERIES) :]
        owner = {colours.SERIES[usual[family]]: family for family in reversed(named)}
        free = (colour for colour in colours.SERIES if colour not in owner)
        kept = {family: colour for colour, family in owner.items()}
        colour = {family: kept.get(family) or next(free) for family in named}
        names = told_apart([families.names[family] for family in named], _FAMILY_LENGTH)
        key = [(f"{name} ({sizes[k]:,})", colour[k]) for name, k in zip(names, named, strict=True)]
        if others:
            key.append((f"other families ({sizes[others].sum():,})", colours.SIDE_ROW))
        return [colour.get(family, colours.SIDE_ROW) for family in labels.tolist()], key

    @property
    def title(self) -> str:
        name, parts = printable(shorten(self.selection.model.name, 40)), self.selection.components
        which = f"component {self.focus.component + 1:,} of {parts.count:,}"
        return f"{name or 'Matrix'}: {which if parts.count > 1 else 'the network'}, {self.size}"

    @property
    def size(self) -> str:
        rows, arcs = counted(self.graph.size, "row"), counted(len(self.graph.arcs.columns), "arc")
        if self.focus.centre is None:
            return f"{rows} and {arcs}"
        return f"{self.graph.size:,} of {self._whole:,} rows, and {arcs}"

    @property
    def _whole(self) -> int:
        return int(self.selection.components.sizes[self.focus.component, 0])

    def omissions(self) -> list[str]:
        """Sentences on whatever belongs to the component and is not drawn."""
        if self.focus.centre is None:
            return self.marks.omissions()
        name = printable(shorten(self.selection.model.row_names[self.focus.centre], 60))
        return [f"This is a part: the rows nearest to {name}.", *self.marks.omissions()]

    def convention(self) -> str:
        graph = self.graph
        negated, undirected = int(graph.negated.sum()), np.sum(~graph.arcs.directed)
        leaves, enters = "positive", "negative"
        if 2 * negated > graph.size:  # the same arrows, told with fewer exceptions
            leaves, enters, negated = enters, leaves, graph.size - negated
        *first, last = graph.reasons or ("first row",)
        reasons = f"{', '.join(first)} and {last}" if first else last
        after = f", after negating {counted(negated, 'row')}" if negated else ""
        text = (
            f"An arrow leaves the row where its column is {leaves} and enters the row where it is "
            f"{enters}{after}. Which way is forward follows from the model's {reasons}."
        )
        if (graph.arcs.gain[graph.arcs.directed] != 1).any():
            text += " A gain (×) is what arrives for each unit that leaves."
        if undirected:
            text += f" Dashed: {counted(int(undirected), 'arc')} with equal signs at both ends."
        return text

    def node_facts(self) -> list[str]:
        """What each node's row asks of the flow, as the model writes it."""
        model, rows = self.selection.model, self.graph.rows
        senses = map(_sense, model.row_lower[rows].tolist(), model.row_upper[rows].tolist())
        balances = np.where(self.graph.negated, "in − out", "out − in").tolist()
        return list(map(" ".join, zip(balances, senses, strict=True)))


def _sense(lower: float, upper: float) -> str:
    if lower == upper:
        return f"= {rounded(upper)}"
    limits = [f"{sign} {rounded(x)}" for sign, x in (("≥", lower), ("≤", upper)) if np.isfinite(x)]
    return " and ".join(limits) or "is free"
