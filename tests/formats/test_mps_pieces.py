"""COLUMNS reads the same in any number of pieces, and the table of names is a dictionary."""

import io
import random

import numpy as np
import pytest

import gnviz
from gnviz.formats import text
from gnviz.formats.mps import columns, sections
from gnviz.formats.scanning.name_table import NameTable, add_name, find_name, name_key

ROWS = ["cost", "spare", "1", "2", "a_row_with_a_long_name", "größe"]


def random_file(seed):
    """With markers, comments and repeats; some continue a column, and some have a fault."""
    pick, lines, name = random.Random(seed), [], "x"
    for _ in range(pick.randint(5, 40)):
        if pick.random() < 0.4:
            name = pick.choice(["x", "y", "1", "2", "eight_ch", "a_column_with_a_long_name"])
        pairs = " ".join(f"{row} {pick.randint(-3, 3)}" for row in pick.sample(ROWS, 2))
        marker = f"  m 'MARKER' '{pick.choice(['INTORG', 'INTEND'])}'"
        kinds = [f"  {name} {pairs}", marker, "* remark", "", f"      {pairs}", f"  {name} 1 one"]
        lines += pick.choices(kinds, [20, 4, 1, 1, 4 * (seed % 3 == 1), seed % 5 == 4])
    rows = "".join(f" {kind} {row}\n" for kind, row in zip("NNLGEL", ROWS, strict=True))
    return f"NAME\nROWS\n{rows}COLUMNS\n" + "\n".join(lines) + "\nRHS\n  r 1 4\nENDATA\n"


def reading(content):
    try:
        model = gnviz.read(io.BytesIO(content.encode()))
    except gnviz.ReadError as error:
        return str(error)
    arrays = model.matrix.toarray(), model.objective, model.integer, model.row_upper
    return [list(model.column_names), model.warnings, *(array.tolist() for array in arrays)]


@pytest.mark.parametrize("count", [2, 7])
def test_pieces_read_as_the_whole_does(count, monkeypatch):
    files = [random_file(seed) for seed in range(150)]
    whole = list(map(reading, files))
    assert 5 < sum(isinstance(result, str) for result in whole) < 50
    joined, join_up = [], columns._join_up
    monkeypatch.setattr(columns, "_join_up", lambda *of: joined.append(join_up(*of)) or joined[-1])
    monkeypatch.setattr(columns, "cores", lambda: count)
    monkeypatch.setattr(columns, "_LEAST_PIECE", 1)
    monkeypatch.setattr(columns, "BLOCK", 37)
    monkeypatch.setattr(sections, "BLOCK", count)
    assert list(map(reading, files)) == whole
    assert sum(joined) > 70


def test_names_are_numbered_as_a_dictionary_numbers_them():
    pick = random.Random(0)
    names = ["".join(pick.choices("ab1é", k=pick.randint(1, 11))).encode() for _ in range(3000)]
    twins = [b"zuwmimora1", b"vqyfmocqy1"]
    assert len({name_key(name, 0, len(name)) for name in twins}) == 1
    names += twins
    data, ends = b"".join(names), np.cumsum([len(name) for name in names]).tolist()
    table, known = NameTable(*map(memoryview, NameTable.with_room_for(len(names)))), {}
    for name, end in zip(names, ends, strict=True):
        assert find_name(table, data, end - len(name), end) == known.get(name, -1)
        assert add_name(table, data, end - len(name), end) == known.setdefault(name, len(known))


@pytest.mark.parametrize("lone", range(1, 8))
def test_a_lone_carriage_return_ends_a_line_wherever_the_blocks_fall(lone, monkeypatch):
    monkeypatch.setattr(text, "BLOCK", 3)
    data = b"x" * lone + b"\ry\r\n"
    assert text.decode(data).data == b"x" * lone + b"\ny\n"
    assert text.decode(data.replace(b"\ry", b"")).data == b"x" * lone + b"\r\n"
