"""Formulas of a Solver sheet, followed back to the variable cells."""

import io

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

import gnviz
from tests.formats.writers import solver_book, solver_names, with_parts

# The variables are B2:D2, and the one constraint is F9 <= 10.
CELLS = {
    "B1": "north", "C1": "North", "D1": "south", "B2": 1, "C2": 10, "D2": 100,
    "B3": 2, "C3": 3, "D3": 4, "B4": 5, "C4": None, "D4": "n/a",
    "H1": "a", "I1": 7, "H2": "b", "I2": 8, "F2": "=SUM(B2:D2)", "F3": "=B2*C2", "F4": "=1/0",
}  # fmt: skip
NAMES = solver_names("Plan!$B$2:$D$2", ("Plan!$F$9", 1, 10)) | {
    "Make": "Plan!$B$2:$D$2",
    "Rate": "0.5",
    "Here": "Plan!$F$1:$F$2",
}
OTHERS = {"Bob's data": ({"A1": 6, "A2": "=Plan!C2*2"}, {}), "Last": ({"A1": 1}, {})}
LINEAR = {
    "SUMPRODUCT(Make,B3:D3)": [2, 3, 4, 0],
    "sumproduct(Make,B4:D4)+1": [5, 0, 0, 1],
    "SUMPRODUCT(Make,B3:D3,B3:D3)": [4, 9, 16, 0],
    'SUMPRODUCT(--(B1:D1="south"),Make)': [0, 0, 1, 0],
    "SUMPRODUCT((B3:D3>2)*Make/{1,2,4})": [0, 0.5, 0.25, 0],
    "F2-Rate*(B2-4)": [0.5, 1, 1, 2],
    "-2^2*B2+C2^1+50%*D2+2^3^2": [4, 1, 0.5, 64],
    "+B2/4 - -C2 + 1E2": [0.25, 1, 0, 100],
    "SUM(B2,(C2,D2),2:2)-2*F2-8": [1, 1, 1, 0],
    'SUMIF(B1:D1,"north",Make)-SUMIF(B1:D1,D1,B2)': [1, 1, -1, 0],
    'SUMIF(B3:D3,">="&3,Make)+SUMIF(B3:D3,"2",Make)*5': [5, 1, 1, 0],
    'SUMIFS(Make,B1:D1,"*th",B3:D3,"<>3")': [1, 0, 1, 0],
    "AVERAGE(B2:C2)+PRODUCT(D2,D3)+SUBTOTAL(9,B2)": [1.5, 0.5, 4, 0],
    "NPV(1,Make)": [0.5, 0.25, 0.125, 0],
    "IF(B3>1,B2,F3)+IFERROR(F4,C2)+CHOOSE(2,B2,D2)": [1, 1, 1, 0],
    'VLOOKUP("B",H1:I2,2,FALSE)*B2+HLOOKUP("south",B1:D2,2,0)': [8, 0, 1, 0],
    'INDEX(Make,MATCH("south",B1:D1,0))+SUM(B2:INDEX(Make,1,2))': [1, 1, 1, 0],
    'SUM(OFFSET(A1,1,2,1,2))+INDIRECT("B"&2)*3': [3, 1, 1, 0],
    "ROUND(2.5,0)*B2+SQRT(D3)*C2+MAX(B3:D3)*D2": [3, 2, 4, 0],
    "'Bob''s data'!A1*B2+'Bob''s data'!A2": [6, 2, 0, 0],
    "SUM('Bob''s data:Last'!A1)*B2": [7, 0, 0, 0],
    "B2*SUM(I:I)+(C2-C2)*D2": [15, 0, 0, 0],
}


def read(formula, cells=None, names=None, saved=None, **options):
    cells = CELLS | {"F9": f"={formula}"} | (cells or {})
    content = solver_book(cells, NAMES | (names or {}), saved, OTHERS)
    return gnviz.read(io.BytesIO(content), sheet="Plan", **options)


def row_of(model):
    return [*model.matrix.toarray()[0].tolist(), 10 - model.row_upper[0]]


@pytest.mark.parametrize("formula", LINEAR)
def test_a_linear_formula_gives_its_coefficients(formula):
    model = read(formula)
    assert row_of(model) == LINEAR[formula] and not model.warnings


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("B2*F2", "F9 is not linear: it multiplies"),
        ("2*F3+B2", "F3 is not linear"),
        ("SUMPRODUCT(Make,Make)", "F9 is not linear"),
        ("1/B2", "divides by a variable"),
        ("B2^2", "to a power"),
        ("2^B2", "in an exponent"),
        ("IF(B2>0,5,0)", "tests a variable"),
        ("MAX(Make)", "applies MAX"),
        ("ABS(B2)", "applies ABS"),
        ("IFERROR(F3,0)", "F3 is not linear"),
        ('SUMIF(Make,">0")', "tests a variable"),
        ("INDEX(B3:D3,B2)", "chooses a range by a variable"),
        ("NORMSDIST(B2)", "applies 'NORMSDIST'"),
        ('B2+WEBSERVICE("x")', "calls 'WEBSERVICE', which gnviz does not calculate"),
        ("B2+F4", "F4 divides by zero"),
        ("B2*D4", "the text 'n/a'"),
        ("B2+#REF!", "holds the error #REF!"),
        ("B2*[1]Prices!A1", "another workbook"),
        ("B2*Missing", "'Missing', which is not defined"),
        ("SUMPRODUCT(Make,B3:C3)", "different shapes"),
        ("B2+Here", "a range where one value is needed"),
        ("B2+(", "cannot follow"),
        ("B2+F9", "F9 is part of a circular reference"),
        ("B2+G9", "G9 is part of a circular reference"),
        ("B2+Loop", "circular"),
        pytest.param("(" * 4000 + "B2" + ")" * 4000, "more than 100 deep", id="brackets"),
        pytest.param("-" * 4000 + "B2", "more than 100 deep", id="signs"),
    ],
)
def test_a_formula_is_refused_with_its_cell(formula, cause):
    with pytest.raises(gnviz.ReadError, match=cause) as caught:
        read(formula, {"G9": "=F9*2"}, {"Loop": "1+Loop"})
    assert "on sheet 'Plan', the cell " in caught.value.cause and caught.value.text.startswith("=")


@pytest.mark.parametrize("formula", ["PMT(Rate,B3,C3)", "STDEV(OFFSET(B3,0,0,1,3))", "[1]S!A1"])
def test_a_cell_without_variables_keeps_its_saved_value(formula):
    assert row_of(read("G1*B2", {"G1": f"={formula}"}, saved={"G1": 2.5})) == [2.5, 0, 0, 0]


@pytest.mark.parametrize("formula", ["STDEV(OFFSET(B3,-1,0,1,3))", "INDIRECT(ADDRESS(2,2))"])
def test_a_computed_range_may_hide_variables(formula):
    with pytest.raises(gnviz.ReadError, match="the cell G1"):
        read("G1+B2", {"G1": f"={formula}"}, saved={"G1": 2.5})


def test_the_reading_is_checked_against_the_saved_value():
    assert not read("F2+1", saved={"F9": 112}).warnings
    assert "F9 does not give the value" in read("F2+1", saved={"F9": 50}).warnings[0]


def test_a_number_stored_as_text_is_pointed_out():
    model = read("SUMPRODUCT(Make,B3:D3)", {"C3": "3"})
    assert row_of(model) == [2, 0, 4, 0] and "stored as text" in model.warnings[0]


def test_a_range_gives_the_cell_in_line():
    assert row_of(read("C8", {"C8": "=Make*B3:D3"})) == [0, 3, 0, 0]


def test_every_cell_of_an_array_formula_follows_the_variables():
    assert row_of(read("D8", {"B8": ArrayFormula("B8:D8", "=Make*B3:D3")})) == [0, 0, 4, 0]


def test_a_shared_formula_moves_with_its_cell():
    def shared(part):
        part = part.replace(b"<f>B2*B3</f>", b'<f t="shared" ref="B8:C8" si="0">B2*B3</f>')
        return part.replace(b"<f>0</f>", b'<f t="shared" si="0"/>')

    content = solver_book(CELLS | {"B8": "=B2*B3", "C8": "=0", "F9": "=C8"}, NAMES)
    content = with_parts(content, {"xl/worksheets/sheet1.xml": shared})
    assert row_of(gnviz.read(io.BytesIO(content))) == [0, 3, 0, 0]


def test_columns_of_a_table_are_called_by_name():
    cells = {"A1": "Food", "B1": "Buy", "C1": "Unit cost", "D1": "Spent"}
    for row, (food, cost) in enumerate([("rye", 2), ("oats", 3)], 2):
        spent = "=Diet[[#This Row],[Buy]]*Diet[[#This Row],[Unit cost]]"
        cells |= {f"A{row}": food, f"C{row}": cost, f"D{row}": spent}
    cells["F9"] = "=SUM(Diet[Spent])+SUMPRODUCT(Diet[Buy],Diet[Unit cost])"
    content = solver_book(cells, solver_names("$B$2:$B$3", ("$F$9", 1, 10)))
    book, stream = openpyxl.load_workbook(io.BytesIO(content)), io.BytesIO()
    book.active.add_table(Table(displayName="Diet", ref="A1:D3"))
    book.save(stream)
    assert row_of(gnviz.read(io.BytesIO(stream.getvalue()))) == [4, 6, 0]


def chain(length):
    return {"K1": "=B2"} | {f"K{row + 1}": f"=K{row}+1" for row in range(1, length)}


def test_a_long_chain_is_followed_and_a_very_long_one_refused():
    assert row_of(read("K2000", chain(2000))) == [1, 0, 0, 1999]
    with pytest.raises(gnviz.ReadError, match="chain of more than 10,000"):
        read("K10001", chain(10_001))


@pytest.mark.parametrize(
    ("formula", "cells", "names"),
    [
        ("B2+SUM(K1:XFC1048575)", {}, {}),
        ("SUMPRODUCT(B2*K1:K3000*TRANSPOSE(K1:K3000))", {}, {}),
        ("B2+SUM(MMULT(K1:K3000,TRANSPOSE(K1:K3000)))", {}, {}),
        ("B2+N_0", {}, {f"N_{k}": f"N_{k + 1}+N_{k + 1}" for k in range(30)}),
        ("B2", {}, {"solver_adj": "$K:$XFD"}),
        ("B2", {}, {"solver_lhs1": "$K$1:$Z$1000000"}),
        ("B2", {"K1": ArrayFormula("K1:Z1000000", "=B2")}, {}),
    ],
)
def test_a_small_workbook_cannot_unfold(formula, cells, names):
    with pytest.raises(gnviz.ReadError, match="--max-dimension"):
        read(formula, cells, names, limits=gnviz.Limits(max_dimension=100_000))
