"""Solver models as courses lay them out, and the choice of a sheet."""

import io

import numpy as np
import pytest

import gnviz
from tests.formats.writers import solver_book, solver_names, with_parts


def grid(text):
    """Cells between bars, from A1 on."""
    cells = {}
    for row, line in enumerate(text.strip("\n").splitlines(), 1):
        for column, cell in zip("ABCDEFGHIJ", map(str.strip, line.split("|")), strict=False):
            if cell:
                cells[f"{column}{row}"] = int(cell) if cell.lstrip("-").isdigit() else cell
    return cells


def read(cells, names, sheets=None, **options):
    return gnviz.read(io.BytesIO(solver_book(cells, names, sheets=sheets)), **options)


MIX = grid("""
       | Stools | Benches
Make   | 0      | 0
Profit | 9      | 20      | =SUMPRODUCT(B2:C2,B3:C3)
Planks | 2      | 5       | =SUMPRODUCT(B2:C2,B4:C4) | <= | 60
Hours  | 1      | 3       | =SUMPRODUCT(B2:C2,B5:C5) | <= | 24
""")
ROWS = ("$D$4:$D$5", 1, "$F$4:$F$5")


def mix(*constraints, variables="$B$2:$C$2", **settings):
    return solver_names(variables, ROWS, *constraints, **{"opt": "$D$3", "typ": 1} | settings)


def test_a_transport_model_takes_names_from_both_edges():
    cells = grid("""
Shipments
     | Bern        | Graz        | Sent        |    | Supply
Oslo |             |             | =SUM(B3:C3) | <= | 5
Riga |             |             | =SUM(B4:C4) | <= | 6
Got  | =SUM(B3:B4) | =SUM(C3:C4)
Need | 4           | 7
""")
    names = solver_names("$B$3:$C$4", ("$D$3:$D$4", 1, "$F$3:$F$4"), ("$B$5:$C$5", 3, "$B$6:$C$6"))
    model = read(cells, names)
    assert model.column_names == ["Oslo Bern", "Oslo Graz", "Riga Bern", "Riga Graz"]
    assert model.row_names == ["Oslo", "Riga", "Bern", "Graz"] and not model.warnings
    assert model.matrix.toarray().tolist() == [
        [1, 1, 0, 0],
        [0, 0, 1, 1],
        [1, 0, 1, 0],
        [0, 1, 0, 1],
    ]
    assert model.row_lower.tolist() == [-np.inf, -np.inf, 4, 7]


@pytest.mark.parametrize(("a", "b", "c"), ["PQR", "715"])
def test_a_list_of_arcs_is_named_by_both_ends(a, b, c):
    net = "=SUMIF($A$2:$A$4,F{0},$D$2:$D$4)-SUMIF($B$2:$B$4,F{0},$D$2:$D$4)".format
    cells = grid(f"""
From | To  | Cost | Flow | | Node | Net
{a}  | {b} | 1    |      | | {a}  | {net(2)}
{b}  | {c} | 2    |      | | {b}  | {net(3)}
{c}  | {a} | 3    |      | | {c}  | {net(4)}
""")
    model = read(cells, solver_names("$D$2:$D$4", ("$G$2:$G$4", 2, 0)))
    assert model.column_names == [f"{a} {b}", f"{b} {c}", f"{c} {a}"]
    assert model.row_names == [a, b, c]
    assert model.matrix.toarray().tolist() == [[1, 0, -1], [-1, 1, 0], [0, -1, 1]]


def test_several_ranges_under_numbered_periods():
    cells = grid("""
Month | 1        | 2
Make  |          |
Stock |          |
Left  | =B2-B3   | =C2+B3-C3
""")
    model = read(cells, solver_names("Plan!$B$3:$C$3,Plan!$B$2:$C$2", ("$B$4:$C$4", 2, 5)))
    assert model.column_names == ["Stock 1", "Stock 2", "Make 1", "Make 2"]
    assert model.matrix.toarray().tolist() == [[-1, 0, 1, 0], [1, -1, 0, 1]]


def test_single_cells_and_cells_without_labels():
    model = read(MIX, mix(("$D$4", 3, 1), ("$D$3", 3, "2*$F$5"), variables="$B$2,$C$2"))
    assert model.column_names == ["Stools", "Benches"]
    assert model.row_names[1::2] == ["Hours", "Profit"] and model.row_lower[3] == 48
    assert all(name.startswith("Planks") for name in model.row_names[::2])
    model = read({"C3": "=A1+B1"}, solver_names("$A$1:$B$1", ("$C$3", 1, 4), ("$C$3", 3, 1)))
    assert (model.column_names, model.row_names) == (["A1", "B1"], ["C3 <=", "C3 >="])


@pytest.mark.parametrize(
    ("constraint", "negative", "lower", "upper", "integer"),
    [
        (("$B$2:$C$2", 1, "$B$4:$C$4"), 1, [0, 0], [2, 5], [0, 0]),
        (("$B$2", 3, -5), 1, [-5, 0], [np.inf, np.inf], [0, 0]),
        (("$C$2", 2, 3), 2, [-np.inf, 3], [np.inf, 3], [0, 0]),
        (("$B$2", 4, '"integer"'), 1, [0, 0], [np.inf, np.inf], [1, 0]),
        (("$C$2", 5, "binary"), 2, [-np.inf, 0], [np.inf, 1], [0, 1]),
    ],
)
def test_a_limit_on_a_variable_cell_is_a_bound(constraint, negative, lower, upper, integer):
    model = read(MIX, mix(constraint, neg=negative))
    assert (model.column_lower.tolist(), model.column_upper.tolist()) == (lower, upper)
    assert model.integer.tolist() == integer and model.matrix.shape == (2, 2)


def test_variables_on_the_right_make_a_row():
    assert read(MIX, mix(("$B$2", 1, "2*$C$2"))).matrix.toarray()[2].tolist() == [1, -2]


def test_left_over_names_are_not_constraints():
    assert read(MIX, mix(("#REF!", 1, 0), num=1)).matrix.shape == (2, 2)


def test_a_target_value_is_a_row():
    model = read(MIX, mix(typ=3, val=90))
    assert model.matrix.toarray()[2].tolist() == [9, 20] and not model.objective.any()
    assert model.row_lower[2] == model.row_upper[2] == 90 and "a row" in model.warnings[0]


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (mix(("Plan!#REF!", 1, 0)), "constraint 2 holds the error #REF!"),
        (mix(("$D$4:$D$5", 1, "$F$1:$F$3")), "compares 2 cells with 3"),
        (mix(("$D$4", 4, "integer")), "D4 must be whole"),
        ({}, "set them in Excel's Solver"),
        (mix(num=2), "lacks its hidden name solver_lhs2"),
        (mix(variables="$H$8:$I$8"), "emptied"),
        (mix(variables="Plan!#REF!"), "deleted"),
    ],
)
def test_a_broken_model_is_refused(names, cause):
    with pytest.raises(gnviz.ReadError, match=cause):
        read(MIX, names)


def test_an_emptied_constraint_is_pointed_out():
    assert "such as 'Hours'" in read(MIX | {"D5": None}, mix()).warnings[0]


def test_sheets_with_models_are_offered():
    sheets = {
        "Notes": (grid("Due in week | 3\nby\nthen | or | later"), {}),
        "Data": ({"A1": 5}, {}),
        "Typed": (grid("|x|y\na|1|2"), {}),
        "Plan B": (MIX | {"C4": "=Data!A1+1"}, mix()),
    }
    model = read(MIX, mix(), sheets)
    assert (model.sheet, model.sheets) == ("Plan", ("Plan", "Plan B", "Typed"))
    assert "'Plan B'" in model.warnings[0]
    assert read(MIX, mix(), sheets, sheet="plan b").matrix[0, 1] == 6
    assert read({}, mix(), sheets).sheet == "Plan B"
    with pytest.raises(gnviz.ReadError, match=r"(?s)not linear.*choose: 'Plan B'"):
        read(MIX | {"D4": "=B2*C2"}, mix(), sheets)


def test_the_names_may_belong_to_the_whole_workbook():
    content = solver_book(MIX, mix(variables="Plan!$B$2:$C$2"))
    shared = {"xl/workbook.xml": lambda part: part.replace(b' localSheetId="0"', b"")}
    assert gnviz.read(io.BytesIO(with_parts(content, shared))).row_names == ["Planks", "Hours"]
