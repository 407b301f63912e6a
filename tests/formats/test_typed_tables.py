"""Tables with what people put around the numbers."""

import io

import pytest

import gnviz

GRID = ",x,y\na,1,2\nb,0,3\n"
ENTRIES = "row,column,value\na,x,1\na,y,2\nb,y,3\n"


def read(text):
    return gnviz.read(io.BytesIO(text.encode()))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (f"```csv\n{GRID}```\n", ""),
        (f"```\n{ENTRIES}```\n", ""),
        ("|   | x | y |\n|---|---|---|\n| a | 1 | 2 |\n| b | 0 | 3 |\n", ""),
        (",x,y,Remarks\na,1,2,checked\nb,0,3,\n", "'Remarks' holds text"),
        (",x,y,,,Unit\na,1,2,<=,4,kg\nb,0,3,>=,1,hours\n", "'Unit' holds text"),
        ("note,row,column,value\nnew,a,x,1\n,a,y,2\n,b,y,3\n", "the cells under 'note'"),
        ("row,column,value\n\u00e9,x,1\ne\u0301,y,2\nb,y,3\n", ""),
        (",x,y\na,1,2\nTotal,0,3\n", "The last row, 'Total'"),
        (",x,units\na,1,2\nb,0,3\n", ""),
        ("Resource,1,2\na,1,2\nb,0,3\n", ""),
        ("Plant,2030,2031\na,1,2\nb,0,3\n", ""),
        ("No.,x,y\n1,1,2\n2,0,3\n", ""),
        ("#,x,y\n1,1,2\n2,0,3\n", ""),
        ("# two rows\n1 2\n0 3\n", ""),
        ("rows,cols,vals\n1,1,1\n1,2,2\n2,2,3\n", ""),
        (",row,column,value\n0,a,x,1\n1,a,y,2\n2,b,y,3\n", ""),
        ("A = [1 4/2; 0 3];", ""),
        ("[[1.\n  2.]\n [0.\n  3.]]", ""),
        (",x,y\na,1,2\na,0,3\n", "Several rows are called 'a'"),
        (",x,y,RHS (hours)\na,1,2,4\nb,0,3,5\n", "no column of <="),
        (",x,y,,\na,1,2,<=,4\nb,0,3,<=,\n", "empty right-hand side, as on line 3"),
    ],
)
def test_the_matrix_is_found(text, warning):
    model = read(text)
    assert model.matrix.toarray().tolist() == [[1, 2], [0, 3]]
    assert [warning in given for given in model.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    "text",
    [
        ",x,y,limit,sense\nmax,3,5,,\na,1,2,40,<=\nb,0,3,50,<=\n",
        "name,type,x,y,b\nmax,,3,5,\na,<=,1,2,40\nb,<=,0,3,50\n",
        "name,type,rhs,x,y\nmax,,,3,5\na,<=,40,1,2\nb,<=,50,0,3\n",
        ",x,y,Used,,Available\nmax,3,5,110,,\na,1,2,40,<=,40\nb,0,3,9,<=,50\n",
        ",x,y,,\nMaximize revenue,3,5,,\nsubject to,,,,\na,1,2,<=,40\nb,0,3,<=,50\n",
        "Maximize\n,x,y,,\nobjective,3,5,,\na,1,2,<=,40\nb,0,3,<=,50\n",
        "max,x,y,,\nobjective,3,5,,\na,1,2,<=,40\nb,0,3,<=,50\n",
        ",x,y,,\nobjective,3,5,,max\na,1,2,<=,40\nb,0,3,<=,50\n",
    ],
)
def test_layouts_of_one_program(text):
    model = read(text)
    assert model.matrix.toarray().tolist() == [[1, 2], [0, 3]] and model.maximize
    assert (model.objective.tolist(), model.row_upper.tolist()) == ([3, 5], [40, 50])


def test_a_point_before_three_digits_among_semicolons_needs_another_to_explain_it():
    with pytest.raises(gnviz.ReadError, match="could be 1200"):
        read(";x;y\na;1.200;2\nb;0;3\n")
    assert read(";x;y\na;1.200;2\nb;0.5;3\n").matrix[0, 0] == 1.2


def test_a_first_row_that_could_be_a_header_is_pointed_out():
    assert "counts upwards" in read("Crop,1,2,3\na,1,0,1\nb,0,1,1\n").warnings[0]


@pytest.mark.parametrize("slip", ["A", "a.", "ａ"])
def test_a_name_typed_in_two_ways_is_pointed_out(slip):
    model = read(f"{ENTRIES}{slip},z,4\n")
    assert model.warnings == (f"'a' and '{slip}' look alike, but are read as two rows.",)


def test_variables_called_i_j_and_v_are_a_grid():
    assert read(",i,j,v,w\na,1,2,3,4\nb,5,6,7,8\n").matrix.shape == (2, 4)


@pytest.mark.parametrize(
    ("text", "rows", "columns", "warning"),
    [
        (",310,120\n7,1,2\n5,0,3\n", "7 5", "310 120", ""),
        (",0.5,1.5\n7,1.0,2.0\n5,0.0,3.0\n", "7 5", "0.5 1.5", ""),
        (",2030,2040\n7,1,2\n5,,3\n", "7 5", "2030 2040", ""),
        (",7,5\n7,1,2\n5,,3\n", "7 5", "7 5", "taken for the names of the columns"),
        (",9,9\n7,1,2\n5,0,3\n", "7 5", "9 9", "taken for the names of the columns"),
        ("node,9,4\n7,1,2\n5,0,3\n", "7 5", "9 4", ""),
        ("from/to,9,4\n7,1,2\n5,0,3\n", "7 5", "9 4", ""),
        ("Werk,9,4\n7,1,2\n5,0,3\n", "7 5", "9 4", "taken for the names of the columns"),
        ("Werk,9,4,sense,rhs\na,1,2,<=,1\nb,0,3,=,1\n", "a b", "9 4", ""),
        ("Werk,2030,2045\na,1,2\nb,0,3\n", "a b", "2030 2045", "taken for the names"),
        ("2030,2031\n1,2\n0,3\n", "R1 R2", "2030 2031", "taken for the names of the columns"),
        ("Year,x,y\n2030,1,2\n2035,0,3\n", "2030 2035", "x y", ""),
        ("Jahr,x,y\n2030,1,2\n2035,0,3\n", "2030 2035", "x y", "years in the first column"),
        ("2030,1,2\n2031,0,3\n", "2030 2031", "C1 C2", "years in the first column"),
        ("node id,x,y\n7,1,2\n5,0,3\n", "7 5", "x y", ""),
        ("Year,x,y,,\nmax,3,5,,\n2030,1,2,<=,1\n2031,0,3,<=,1\n", "2030 2031", "x y", ""),
        ('"9" "4"\n"7" 1 2\n"5" 0 3\n', "7 5", "9 4", ""),
        ("x\ty\n1\t1\t2\n2\t0\t3\n", "1 2", "x y", ""),
        ("from,to,cost\n7,9,1\n7,4,2\n5,4,3\n", "7 5", "9 4", ""),
        ("plant,year,value\na,2030,1\na,2031,2\nb,2031,3\n", "a b", "2030 2031", ""),
    ],
)
def test_numbers_may_be_names(text, rows, columns, warning):
    model = read(text)
    assert (model.row_names, model.column_names) == (rows.split(), columns.split())
    assert model.matrix.toarray().tolist() == [[1, 2], [0, 3]]
    assert [warning in given for given in model.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("text", "shape", "warning"),
    [
        (",1,1\n1,,1\n1,1,\n", (3, 3), ""),
        (",4,2\n3,,1\n5,1,\n", (3, 3), ""),
        ("0,7,5\n7,0,2\n5,2,0\n", (3, 3), ""),
        ("max,3,5\n1,1,2\n2,0,3\n", (2, 2), ""),
        ("x,y\n1,5\n2,0\n3,4\n", (3, 2), "first column counts upwards"),
        ("1,1,5\n1,3,2\n2,2,4\n3,1,7\n", (4, 3), "row,column,value"),
        ("x1 1\nx2 0\nx3 4\n", (3, 1), "may be no model"),
    ],
)
def test_numbers_that_may_be_coefficients_stay_so(text, shape, warning):
    model = read(text)
    assert model.matrix.shape == shape
    assert [warning in given for given in model.warnings] == [True] * bool(warning)


@pytest.mark.parametrize("text", ["blocks\n2\nnorth\nsouth\n", "a\nb\n3\nc\n", "name,x\n1,\n2,\n"])
def test_text_with_no_coefficients_is_no_model(text):
    with pytest.raises(gnviz.ReadError, match="no model and no table"):
        read(text)
