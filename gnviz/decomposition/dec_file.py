"""Read a .dec file, in GCG's dialect or SCIP's, as a decomposition of a model."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property

import numpy as np

from gnviz.decomposition.graph import Graph
from gnviz.decomposition.results import BlockForm, blocks_left_by, columns_among
from gnviz.models.model import Model
from gnviz.support.arrays import Bools, Ints, ints
from gnviz.support.errors import ReadError
from gnviz.support.wording import counted, percent, printable, quoted, shorten

_UNLISTED, _MASTER, _LINKING = -3, -2, -1
_SETTINGS = ("PRESOLVED", "NBLOCKS", "CONSDEFAULTMASTER", "INCOMPLETE")
_KEYWORD = re.compile(
    rf"(?i)({'|'.join(_SETTINGS)}|BLOCK(?:CONSS?|VARS?)?|MASTER(?:CONSS?|VARS?)|LINKINGVARS?)"
    r"(?:[\s:=]*(-?\d{1,9}))?"
)
_WORD = re.compile(r"\S+")
_MOST_COMPARED = 5_000  # names, to suggest one

Aliases = Callable[[], Sequence[str]]


@dataclass
class _Axis:
    """Where the file puts each row, or each column: a block from 0, or one of the codes above."""

    noun: str
    names: Sequence[str]
    aliases: Aliases
    places: dict[int, int] = field(default_factory=dict)

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.names)}

    @cached_property
    def _other_index(self) -> dict[str, int]:
        transformed = {f"t_{name}": index for name, index in self.index.items()}  # SCIP's prefix
        return transformed | {name: index for index, name in enumerate(self.aliases())}

    def find(self, name: str) -> int | None:
        return self.index[name] if name in self.index else self._other_index.get(name)

    def placed(self) -> Ints:
        places = np.full(len(self.names), _UNLISTED, dtype=np.int32)
        places[ints(list(self.places))] = list(self.places.values())
        return places


class _Parser:
    def __init__(self, rows: _Axis, columns: _Axis) -> None:
        self.rows, self.columns = rows, columns
        self.settings: dict[str, int] = {}
        self.blocks: dict[int, int] = {}  # by the file's number, which SCIP counts from 0
        self.section: tuple[_Axis, int] | None = None
        self._open_keyword = ""  # one that still needs its number

    def read(self, text: str) -> None:
        for number, line in enumerate(text.split("\n"), 1):
            try:
                for item in self._items(line.strip()):
                    self._take(item)
            except ReadError as error:
                error.line, error.text = number, printable(shorten(line.strip(), 120))
                raise
        if self._open_keyword:
            raise ReadError(f"the file ends before the number that {self._open_keyword} needs")
        if self.section is None and not self.settings:
            raise ReadError("it is empty, or holds only comments")
        declared = self.settings.get("NBLOCKS", len(self.blocks))
        if len(self.blocks) > declared:
            found = counted(len(self.blocks), "block")
            raise ReadError(f"NBLOCKS is {declared:,}, but the file lists {found}")

    def _items(self, line: str) -> Iterator[str]:
        """A name may hold blanks or a backslash; otherwise those end an item and begin a remark."""
        if self.section and line in self.section[0].index:
            yield line
        elif bare := line.partition("\\")[0].strip():
            whole = _KEYWORD.fullmatch(bare) or (self.section and bare in self.section[0].index)
            yield from [bare] if whole else _WORD.findall(bare)

    def _take(self, item: str) -> None:
        if keyword := self._open_keyword:
            if not re.fullmatch(r"-?\d{1,9}", item):
                raise ReadError(f"{keyword} must be followed by a whole number")
            self._open_keyword = ""
            self._begin(keyword, int(item))
        elif (match := _KEYWORD.fullmatch(item)) and not self._is_new_name(item):
            keyword = match[1].upper()
            if match[2] is None and (keyword in _SETTINGS or keyword.startswith("BLOCK")):
                self._open_keyword = keyword
            else:
                self._begin(keyword, int(match[2] or 0))
        elif self.section is None:
            raise ReadError(
                f"expected NBLOCKS, BLOCK or another keyword of a .dec file, not {quoted(item)}"
            )
        else:
            self._place(item, *self.section)

    def _is_new_name(self, item: str) -> bool:
        """A row may be called `block1`."""
        axis = self.section[0] if self.section else None
        return axis is not None and item in axis.index and axis.index[item] not in axis.places

    def _begin(self, keyword: str, number: int) -> None:
        if number < 0:
            raise ReadError(f"{keyword} cannot be followed by a negative number")
        if keyword in _SETTINGS:
            self.settings[keyword] = number
            return
        place = _MASTER if keyword.startswith("MASTER") else _LINKING
        if keyword.startswith("BLOCK"):
            place = self.blocks.setdefault(number, len(self.blocks))
        self.section = (self.columns if "VAR" in keyword else self.rows, place)

    def _place(self, name: str, axis: _Axis, place: int) -> None:
        index = axis.find(name)
        if index is None:
            remedy = self._remedy(name, axis)
            raise ReadError(f"the model has no {axis.noun} {quoted(name)}", remedy=remedy)
        if (first := axis.places.setdefault(index, place)) != place:
            raise ReadError(f"{axis.noun} {quoted(name)} is already {self.where(first)}")

    def where(self, place: int) -> str:
        if place >= 0:
            return f"in block {list(self.blocks)[place]}"
        return "in the master" if place == _MASTER else "among the linking columns"

    def _remedy(self, name: str, axis: _Axis) -> str:
        if self.settings.get("PRESOLVED"):
            return "The file is for a presolved model (PRESOLVED 1); open that model instead."
        other = self.columns if axis is self.rows else self.rows
        if name in other.index:
            return f"That is a {other.noun}, and this section lists {axis.noun}s."
        alike = [known for known in axis.index if known[:1].lower() == name[:1].lower()]
        close = get_close_matches(name[:200], alike[:_MOST_COMPARED], n=1, cutoff=0.8)
        return f"Did you mean {quoted(close[0])}?" if close else "Is the file for another model?"


def parse_dec(
    text: str, model: Model, source: str, row_aliases: Aliases, column_aliases: Aliases
) -> BlockForm:
    """The file's own blocks, connected or not. The aliases are the names in an exported copy."""
    parser = _Parser(
        _Axis("row", model.row_names, row_aliases),
        _Axis("column", model.column_names, column_aliases),
    )
    parser.read(text)
    graph, rows, columns = Graph(model.matrix), parser.rows.placed(), parser.columns.placed()
    notes, unlisted = [], int(np.count_nonzero(rows == _UNLISTED))
    settings = parser.settings
    if unlisted and (settings.get("CONSDEFAULTMASTER") == 0 or settings.get("INCOMPLETE")):
        rows = _completed(graph, rows, columns, len(parser.blocks))
        notes.append(f"The file leaves {counted(unlisted, 'row')} open, placed here by connection.")
    elif unlisted:
        notes.append(f"The file does not list {counted(unlisted, 'row')}, counted here as linking.")
    of_row = np.maximum(rows, -1)
    if not (of_row >= 0).any() and graph.m:
        raise ReadError("it puts no row in any block")
    of_column, links = columns_among(graph, of_row)
    _check_columns(parser, columns, of_column, links)
    links |= (columns == _LINKING) | ((columns == _MASTER) & (of_column >= 0))
    of_column = np.where(links, -1, np.where(columns >= 0, columns, of_column))
    given = BlockForm.of(model, of_row, ints(of_column), links, source)
    if given.blocks < (declared := settings.get("NBLOCKS", 0)):
        notes.append(f"NBLOCKS is {declared:,}, but rows are listed for only {given.blocks:,}.")
    finer = BlockForm.of(model, *blocks_left_by(graph, np.append(of_row < 0, links)), source)
    if finer.blocks > given.blocks:
        notes.append(
            f"With the same border its blocks fall apart further, into {finer.blocks:,}, "
            f"which would be {percent(finer.white, 1)} white."
        )
    return BlockForm.of(model, of_row, ints(of_column), links, source, tuple(notes))


def _completed(graph: Graph, rows: Ints, columns: Ints, blocks: int) -> Ints:
    """Open rows that hang together join the one block that they meet, or form a new one.

    Where they meet several blocks, they link.
    """
    met, links = columns_among(graph, np.maximum(rows, -1))
    links |= (columns == _LINKING) | (columns == _MASTER)
    met = np.where(links, -1, np.where(columns >= 0, columns, met))
    parts = graph.parts(np.append(rows != _UNLISTED, links))
    placed = parts[graph.m :][met >= 0], met[met >= 0]
    block = np.arange(blocks, blocks + graph.nodes, dtype=np.int32)
    block[placed[0]] = placed[1]
    block[placed[0][block[placed[0]] != placed[1]]] = _MASTER
    return np.where(rows == _UNLISTED, block[parts[: graph.m]], rows)


def _check_columns(parser: _Parser, declared: Ints, met: Ints, links: Bools) -> None:
    for column in np.flatnonzero((declared >= 0) & (links | ((met >= 0) & (met != declared))))[:1]:
        raise ReadError(
            f"column {quoted(parser.columns.names[column])} is {parser.where(declared[column])}, "
            f"but a row of another block uses it",
            remedy="List it under LINKINGVARS, or move that row to MASTERCONSS.",
        )
