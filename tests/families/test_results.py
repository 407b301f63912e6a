"""The blocks, the few lines, the pictures and the command."""

import io
import json
from itertools import product

import numpy as np
import pytest
from scipy import sparse

import gnviz
from gnviz.cli import main
from gnviz.exports.mps import mps_file
from gnviz.families import families_of, members_called
from gnviz.families.describing import brief
from gnviz.families.overview import Overview, Spot
from gnviz.families.renaming import steering_term, with_name
from gnviz.figures.block_picture.layout import layout
from gnviz.figures.block_picture.marks import length
from gnviz.models.model import build_model
from tests import corpus
from tests.families import made


@pytest.fixture(scope="module")
def lots():
    return made.lots().model("loops", "jump")[0]


def test_blocks_are_those_of_the_dense_matrix():
    model, rows, columns = made.storage().model("shuffled", "gams")
    dense, expected = model.matrix.toarray(), set()
    for row, column in product(set(rows), set(columns)):
        block = dense[np.array(rows) == row][:, np.array(columns) == column]
        if (sizes := np.abs(block[block != 0])).size:
            signs = (block > 0).sum(), (block < 0).sum()
            expected.add((row, column, sizes.size, *signs, sizes.min(), sizes.max()))
    assert set(gnviz.find_families(model).blocks().itertuples(index=False)) == expected


def test_the_few_lines_and_the_extremes():
    model = build_model(
        np.array([[1, -1e7, 3, 0], [0, 0, 1e-16, 0], [0, 0, 0, 0]]),
        row_lower=[5, -np.inf, -2],
        row_upper=[5, 0, 70],
        column_lower=[0, -9, 0, 0],
        column_upper=[1, np.inf, 4, np.inf],
        integer=[True, False, True, False],
    )
    found = Overview.of(model)
    assert found.rows_in_words() == "1 equality, 1 inequality, 1 ranged; 1 with one entry, 1 empty"
    assert found.columns == {"continuous": 2, "binary": 1, "integer": 1, "one entry": 2, "empty": 1}
    assert found.longest_rows == [Spot(3, row=0), Spot(1, row=1)]
    assert found.sizes == {
        "coefficients": (Spot(1e-16, 1, 2), Spot(-1e7, 0, 1)),
        "costs": None,
        "bounds": (Spot(1, column=0), Spot(-9, column=1)),
        "right-hand sides": (Spot(-2, row=2), Spot(70, row=2)),
    }


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.9, "0.9"), (-250, "−250"), (1e7, "1e7"), (2.5e-6, "2.5e−6"), (1.0001, "1.0001"), (0, "0")],
)
def test_brief_numbers(value, text):
    assert brief(value) == text


def test_shares_are_those_of_the_analysis_given(lots):
    found = gnviz.find_families(gnviz.analyze(lots, force_in="stock_balance", force_out="hours"))
    assert found.to_dict()["rows"]["in_network"][::2] == [96, 0]


def test_renaming_and_merging(lots):
    found = gnviz.find_families(lots).renamed(rows={"hours": "big_m"}, columns={"make": "x"})
    assert (found.rows.names, found.rows.sizes.tolist()) == (["stock_balance", "big_m"], [96, 108])
    assert found.rows.descriptions[0] == "96 equalities: x + stock − stock = 5"
    with pytest.raises(gnviz.InputError, match="no family of rows is called 'hours'"):
        found.renamed(rows={"hours": "time"})


def test_a_merged_family_steers_whole_and_can_be_split_again(lots):
    found = families_of(lots)
    merged = with_name(found, (), "row", "hours", "big_m")
    assert len(members_called(lots, "row", "big_m", merged)) == 108
    renamed = with_name(found, merged, "row", "big_m", "limits")
    assert found.renamed(renamed).rows.names == ["stock_balance", "limits"]
    assert with_name(found, renamed, "row", "limits", "") == ()


def test_a_family_is_steered_whole_where_its_name_also_means_a_part():
    names = ["cap_1", "cap_Lyon", "cap_Nice", "use_1", "use_2"]
    model = build_model(np.eye(5), row_names=names)
    assert members_called(model, "row", "cap").tolist() == [0]
    term, renames = steering_term(model, (), "row", "cap")
    assert members_called(model, "row", term, renames).tolist() == [0, 1, 2]
    assert steering_term(model, (), "row", "use") == ("use", ())


def many_families(rows, columns):
    matrix = sparse.random_array((2 * rows, 2 * columns), density=0.03, rng=0)
    names = ([f"family{k // 2}[{k}]" for k in range(2 * count)] for count in (rows, columns))
    return gnviz.find_families(made.with_names(build_model(matrix), *names))


def test_80_by_70_families_fit_a_laptop_with_readable_names():
    drawn = layout(many_families(80, 70)._makeup, 1300)
    assert drawn.width <= 1301 and min(words.size for words in drawn.words) >= 10
    names = [words for words in drawn.words if words.text.startswith("family")]
    assert len(names) == 150
    assert all(words.x >= length([words.text], words.size) for words in names)


def test_a_thousand_families_are_not_all_drawn():
    found = many_families(1000, 2)
    assert len(found.rows) == 1000
    assert "(901 smaller families)" in found.summary() and found.figure().layout.height < 3200


def test_names_stay_text_in_every_picture(tmp_path):
    names = ["<b>&x[1]", "<b>&x[2]"]
    model = build_model(np.eye(2), row_names=["a&b[1]", "a&b[2]"], column_names=names)
    found = gnviz.find_families(model).renamed(rows={"a&b": "<i>$a_{$"})
    assert "<i>$" not in found.figure().to_json().replace("\\u003c", "<").replace("\\u003e", ">")
    assert "<!-- &lt;i&gt;$a_{$ -->" in found.save(tmp_path / "blocks.svg").read_text()


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (3, 0), (2, 2)])
def test_an_empty_matrix(shape, tmp_path):
    found = gnviz.find_families(build_model(sparse.csr_array(shape)))
    assert len(found.blocks()) == 0 and found.summary() and found.figure()
    assert json.loads(json.dumps(found.to_dict()))["blocks"] == []
    assert found.save(tmp_path / "empty.svg").stat().st_size


def test_the_command(lots, tmp_path, capsys):
    file, picture = tmp_path / "lots.mps", tmp_path / "blocks.pdf"
    file.write_bytes(mps_file(lots, *(np.arange(size) for size in lots.matrix.shape)))
    assert main(["families", str(file), "--by", "structure", "-o", str(picture)]) == 0
    printed = capsys.readouterr().out
    assert (
        "96 inequalities: C1 − 1e7 C3 ≤ 0" in printed and "1e7 (big_m[Lyon,0] × set_up" in printed
    )
    assert picture.read_bytes().startswith(b"%PDF")
    assert main(["families", str(file), "-o", str(tmp_path / "blocks.txt")]) == 2
    assert "end it in .png, .svg or .pdf" in capsys.readouterr().err


def test_the_report_has_the_block_picture(lots, tmp_path):
    report = gnviz.export(lots, tmp_path / "report.html").files[0].read_text()
    assert "96 inequalities: make − 1e7 set_up ≤ 0" in report and "share in the network" in report


def test_an_unknown_way_is_refused(lots):
    with pytest.raises(gnviz.InputError, match="not by 'colour'"):
        gnviz.find_families(lots, "colour")


def test_long_names_of_a_few_column_families_are_broken_and_not_upright():
    names = ["StorageUnit_state_of_charge[0]", "StorageUnit_state_of_charge[1]", "p[0]", "p[1]"]
    model = build_model(np.eye(4), row_names=["a[0]", "a[1]", "b[0]", "b[1]"], column_names=names)
    drawn = layout(gnviz.find_families(model)._makeup, 900)
    assert not any(words.upright for words in drawn.words)
    heads = sorted((words.y, words.text) for words in drawn.words if words.text in names[0])
    assert "".join(text for _, text in heads).startswith("StorageUnit_state_of_charge")


def test_a_family_of_mixed_senses_keeps_its_relation():
    text = b"min\n x1\nst\n a(1): x1 >= 1\n a(2): x2 <= 2\n b(1): x1 + x2 = 1\n b(2): x2 = 1\nend\n"
    found = gnviz.find_families(gnviz.read(io.BytesIO(text)), by="names")
    assert found.rows.descriptions[0].endswith(" ≥ or ≤ b")


def test_the_command_warns_of_mere_bounds_and_can_leave_them_out(capsys):
    model = str(corpus.ROOT / "sample_models" / "water-supply.lp")
    assert main(["families", model]) == 0
    assert "99% of the network rows have one entry, so" in capsys.readouterr().out
    assert main(["families", model, "--weights", "flow"]) == 0
    printed = capsys.readouterr().out
    assert "Rows set aside" in printed and "have one entry" not in printed


def test_the_warning_says_that_columns_set_aside_do_not_count():
    analysis = gnviz.analyze(np.array([[1, 0, 1], [0, 1, 1]]), drop_columns=[2])
    assert "have one entry outside the columns set aside" in analysis.crowding()
