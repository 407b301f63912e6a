import gzip
import io
import json
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gnviz
from gnviz.cli import main
from tests import awkward, corpus
from tests.decomposition.definitions import planted
from tests.exports.solvers import in_scip

SAMPLES = corpus.ROOT / "sample_models"
SMALL = b"""min
 a + b + c + d + e
st
 one: a + b >= 1
 two: a - b + e <= 4
 three: c + d + e >= 1
 block1: c - d <= 2
 all: a + c <= 9
end
"""


def own(text):
    return gnviz.read_dec(gnviz.read(io.BytesIO(SMALL)), io.BytesIO(text.encode()))


def sources(folder):
    (folder / "plain.lp").write_bytes(SMALL.replace(b"block1", b"four"))
    return {
        "plain": lambda: gnviz.read(folder / "plain.lp"),
        "awkward": lambda: gnviz.read(awkward.csv_in(folder)),
        "both sides": lambda: planted(4, 6, 8, 2, 2)[0],
        "presolved": lambda: gnviz.presolve(gnviz.sample("power-grid")),
    }


@pytest.mark.parametrize("source", ["plain", "awkward", "both sides", "presolved"])
def test_scip_reads_each_form_as_we_do(source, tmp_path, capfd):
    for form in gnviz.decompose(sources(tmp_path)[source](), 1):
        (dec, *copy), notes = gnviz.export(form, tmp_path / "form.dec")
        assert bool(copy) == bool(notes) == (source != "plain")
        solver = in_scip(copy[0] if copy else form.model.path, silent=False)
        capfd.readouterr()
        solver.readProblem(str(dec))
        log = "".join(capfd.readouterr())
        assert "does not exist" not in log and f"with {form.blocks} blocks to SCIP" in log
        border = re.search(r"Border has (\d+) constraints and (\d+) variables", log)
        assert int(border[1]) == len(form.linking_rows) + form.sizes[form.sizes[:, 1] == 0, 0].sum()
        assert int(border[2]) == np.count_nonzero(form.block_of_column < 0)
        back = gnviz.read_dec(form.model, dec)
        assert back.block_of_row.tolist() == form.block_of_row.tolist()
        assert back.linking_columns.tolist() == form.linking_columns.tolist()
        assert (back.white, back.notes) == (form.white, ())


@pytest.mark.parametrize(
    "text",
    [
        "PRESOLVED\n0\nNBLOCKS\n2\nBLOCK 1\none\ntwo\nBLOCK 2\nthree\nblock1\nMASTERCONSS\nall\n",
        "\\ by SCIP\nNBLOCKS\n2\nBLOCK 0\nt_one\nt_two\nBLOCK 1\nthree\nblock1\nMASTERCONSS\nall",
        "\ufeffnblocks 2\r\n\r\nblock 1\r\n one two \\ ours\r\nblock 2\r\nthree\r\nblock1\r\n",
        "NBLOCKS 2\nBLOCKCONSS 1\none\ntwo\nBLOCKVARS 1\na\nBLOCK 2\nthree\nblock1\nLINKINGVARS\ne",
        "CONSDEFAULTMASTER\n0\nNBLOCKS\n1\nBLOCK 1\none\nMASTERCONSS\nall\nLINKINGVARS\ne\n",
    ],
)
def test_dialects(text):
    form = own(text)
    assert form.block_of_row.tolist() == [0, 0, 1, 1, -1] and form.linking_columns.tolist() == [4]
    assert (form.white, form.border) == (8 / 25, 9 / 25)


def test_a_file_keeps_its_own_blocks_and_hears_of_finer_ones():
    form = own("NBLOCKS\n3\nBLOCK 1\none\nblock1\n")
    assert (form.blocks, form.white) == (1, 2 / 25)
    assert form.notes == (
        "The file does not list 3 rows, counted here as linking.",
        "NBLOCKS is 3, but rows are listed for only 1.",
        "With the same border its blocks fall apart further, into 2, which would be 24% white.",
    )


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", None, "it is empty"),
        ("NAME afiro\nROWS\n", 1, "expected NBLOCKS"),
        ("NBLOCKS\ntwo\n", 2, "whole number"),
        ("NBLOCKS\n1\nBLOCK", None, "ends before the number"),
        ("NBLOCKS\n1\nBLOCK 1\nthre\n", 4, "Did you mean 'three'"),
        ("NBLOCKS\n1\nBLOCK 1\na\n", 4, "That is a column"),
        ("PRESOLVED\n1\nBLOCK 1\nzzz\n", 4, "for a presolved model"),
        ("BLOCK 1\none\nBLOCK 2\none\n", 4, "already in block 1"),
        ("NBLOCKS\n1\nBLOCK 1\none\nBLOCK 2\ntwo\n", None, "lists 2 blocks"),
        ("NBLOCKS\n0\nMASTERCONSS\none\n", None, "no row in any block"),
        ("BLOCK 1\ntwo\nBLOCK 2\nthree\nBLOCKVARS 1\ne\n", None, "another block uses it"),
    ],
)
def test_refusals(text, line, message):
    with pytest.raises(gnviz.ReadError, match=message) as caught:
        own(text)
    assert caught.value.line == line


_WORDS = (
    "NBLOCKS BLOCK BLOCKVARS MASTERCONSS MASTERVARS LINKINGVARS INCOMPLETE 0 1 2 -1 one two a e"
)


@given(st.lists(st.sampled_from([*_WORDS.split(), "BLOCK 1\nthree", "BLOCK 2\none"]), max_size=9))
def test_any_file_is_refused_or_gives_a_true_form(words):
    try:
        form = own("\n".join(words))
    except gnviz.ReadError:
        return
    for row, column in zip(*form.model.matrix.nonzero(), strict=True):
        in_border = form.block_of_row[row] < 0 or column in form.linking_columns
        assert in_border or form.block_of_row[row] == form.block_of_column[column]


def test_the_command_writes_and_scores(tmp_path, capsys):
    model, dec = str(SAMPLES / "multicommodity.lp"), tmp_path / "best.dec"
    assert main(["decompose", model, "--json", "-o", str(dec)]) == 0
    best = json.loads(capsys.readouterr().out)["candidates"][0]
    assert f"NBLOCKS\n{best['blocks']}\n" in dec.read_text()
    poor = tmp_path / "poor.dec.gz"
    poor.write_bytes(gzip.compress(dec.read_bytes().replace(b"BLOCK 2\n", b"")))
    assert main(["decompose", model, "--dec", str(poor), "-o", str(tmp_path / "own.png")]) == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert "Yours has 4 blocks and 36 linking rows, and is 51% white; form 1 is 57%" in printed
    assert "own.png (yours)" in printed


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["-o", "form.csv"], "end it in one of .dec"),
        (["--pick", "9", "-o", "form.dec"], "there is no form 9"),
        (["--dec", "absent.dec"], "absent.dec: there is no such file"),
        (["--dec", "mine.dec", "-o", "mine.dec"], "never overwritten"),
    ],
)
def test_the_command_refuses(flags, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.dec").write_text("mine")
    assert main(["decompose", str(SAMPLES / "workshop.lp"), *flags]) == 2
    assert message in capsys.readouterr().err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_the_command_describes_the_form_that_it_writes(tmp_path, capsys):
    command = ["decompose", str(SAMPLES / "transshipment.lp")]
    assert main(command) == 0 and "\nForm 2:" in capsys.readouterr().out
    assert main([*command, "-o", str(tmp_path / "whitest.dec")]) == 0
    printed = capsys.readouterr().out
    assert "\nForm 1:" in printed and "(form 1)" in printed
