"""The COLUMNS section, which is most of a file: scanned in pieces, on all cores.

A piece notes the runs of lines that name one column. The columns are numbered afterwards.
"""

from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from gnviz.formats.mps import scan
from gnviz.formats.mps.fields import Line
from gnviz.formats.mps.sections import Section
from gnviz.formats.scanning.name_table import NameTable, add_keyed
from gnviz.formats.scanning.numbers import Numbers
from gnviz.formats.scanning.words import NEWLINE
from gnviz.formats.text import BLOCK, Text
from gnviz.support.arrays import Bools, Bytes, Floats, Ints, ints, offsets_of
from gnviz.support.jit import loop
from gnviz.support.parallel import cores, together

_LEAST_PIECE = 2**20  # bytes


class Piece(NamedTuple):
    rows: Ints  # of each entry
    values: Floats
    runs: scan.Runs
    fault: int
    position: int  # of the fault


class Coefficients(NamedTuple):
    """Column `columns[k]` has the entries from `bounds[k]` up to `bounds[k + 1]`."""

    rows: Ints
    values: Floats
    columns: Ints
    bounds: Ints


def scan_pieces(text: Text, line: Line, section: Section, rows: NameTable) -> list[Piece]:
    """The pieces hold just what one scan of the whole section would find."""
    size = section.end - section.start
    count = min(cores(), size // _LEAST_PIECE)
    if count > 1:
        cuts = (text.line_end(section.start + size * k // count) + 1 for k in range(1, count))
        spans = pairwise([section.start, *(min(cut, section.end) for cut in cuts), section.end])
        pieces = together([partial(_scan_piece, line, *span, rows) for span in spans])
        if not any(piece.fault for piece in pieces) and _join_up(text, pieces):
            return pieces
    return [_scan_piece(line, section.start, section.end, rows)]


def _scan_piece(line: Line, start: int, end: int, rows: NameTable) -> Piece:
    blocks = (line.data[at : min(at + BLOCK, end)] for at in range(start, end, BLOCK))
    lines = 1 + sum(int(np.count_nonzero(block == NEWLINE)) for block in blocks)
    runs = scan.Runs.empty(lines)
    entries = scan.Entries(np.empty(2 * lines, np.int32), ints([]), Numbers.empty(2 * lines))
    line = Line.over(line.data, fixed=line.fixed)
    fault, position, size = scan.scan_columns(line, start, end, rows, runs, entries)
    return Piece(entries.item[:size], entries.numbers.values[:size], runs.used(), fault, position)


def _join_up(text: Text, pieces: list[Piece]) -> bool:
    """A line indented further than the last name may omit its own, which a piece cannot know."""

    def indent(start: int) -> int:
        return int(start - text.data.rfind(b"\n", 0, start))

    starts = [piece.runs.start for piece in pieces if len(piece.runs.start)]
    return all(indent(before[-1]) == indent(after[0]) for before, after in pairwise(starts))


def number_columns(
    sections: list[list[Piece]], data: Bytes, columns: NameTable, marked: Bools
) -> list[Coefficients]:
    """Enter the names in `columns`, and mark those between integer markers."""
    numbered = []
    for pieces in sections:
        inside = False
        for rows, values, runs, *_ in pieces:
            of_run = np.empty(len(runs.key), dtype=np.int32)
            _number(runs, data, columns, of_run)
            marked[of_run[runs.marker >= (scan.AS_BEFORE if inside else scan.INSIDE)]] = True
            inside = inside if runs.state[1] == scan.AS_BEFORE else runs.state[1] == scan.INSIDE
            bounds = np.append(runs.first_entry, np.int32(len(rows)))
            numbered.append(Coefficients(rows, values, of_run, bounds))
    return numbered


def matrix_by_rows(pieces: list[Coefficients], place: Ints, n: int) -> sparse.csr_array:
    """Row i of the file becomes row `place[i]`. Repeats are kept, and the pieces are used up."""
    lengths = np.zeros(len(place), dtype=np.int32)
    for piece in pieces:
        _count_rows(piece.rows, place, lengths)
    start = offsets_of(lengths)
    columns, values, free = np.empty(start[-1], np.int32), np.empty(start[-1]), start[place]
    while pieces:
        _deal_out(pieces.pop(0), free, columns, values)
    return sparse.csr_array((values, columns, start), shape=(len(place), n))


@loop
def _number(runs: scan.Runs, data: Bytes, columns: NameTable, of_run: Ints) -> None:
    for run in range(len(of_run)):
        start = runs.start[run]
        of_run[run] = add_keyed(columns, data, start, start + runs.length[run], runs.key[run])


@loop
def _count_rows(rows: Ints, place: Ints, lengths: Ints) -> None:
    for row in rows:
        lengths[place[row]] += 1


@loop
def _deal_out(piece: Coefficients, free: Ints, columns: Ints, values: Floats) -> None:
    for run in range(len(piece.columns)):
        for entry in range(piece.bounds[run], piece.bounds[run + 1]):
            at = free[piece.rows[entry]]
            columns[at], values[at] = piece.columns[run], piece.values[entry]
            free[piece.rows[entry]] = at + 1
