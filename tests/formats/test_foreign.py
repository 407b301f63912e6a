"""A format that is not read is named, with the way to one that is."""

import io
import pickle
import zipfile

import pytest

import gnviz


def archive(member):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as packed:
        packed.writestr(member, "x")
        packed.writestr("[Content_Types].xml", "x")
    return stream.getvalue()


FILES = [
    ("AMPL .nl", "MPS", "g3 1 1 0\t# problem unknown\n 2 1 1 0 0 \t# vars\nC0\nn0\n"),
    ("AMPL .nl", "MPS", b"b3 1 1 0\n 2 1 1 0 0\n\0\0\0\1"),
    ("AMPL", "MPS", "var x >= 0;\nvar y >= 0;\nmaximize z: 3*x + y;\ns.t. c: x + y <= 4;\n"),
    ("AMPL", "MPS", "# diet\nset F;\nparam c {F} > 0;\nvar b {j in F} >= 0, <= 9;\n"),
    ("AMPL", "MPS", "var x;\nminimize z: x;\nsubject to c: x >= 4;\nend;\n"),
    ("AMPL", "MPS", "param cost :=\n a 1,5\n b 2;\n"),
    ("GAMS", "MPS", "Variables x, z;\nEquations c;\nc.. z =e= 2*x;\nModel m /all/;\n"),
    ("GAMS", "MPS", "* plan\nSets i / a, b /;\nSolve m using lp minimizing z;\n"),
    ("ZIMPL", "MPS", "set I := {1, 2};\nvar x[I];\nminimize c: x[1];\nsubto d: x[1] >= 2;\n"),
    ("ZIMPL", "MPS", "set I := {1, 2};\nvar x[I] binary;\nmaximize c: sum <i> in I: x[i];\n"),
    ("CIP", "MPS", "STATISTICS\n  Problem name     : t\n  Variables : 2 (0 binary, 2 integer)\n"),
    ("OSiL", "MPS", '<?xml version="1.0"?>\n<osil xmlns="os.optimizationservices.org"/>'),
    ("MathOptFormat", "MPS", '{"name": "MathOptFormat Model", "version": {"major": 1}}'),
    ("MathOptFormat", "MPS", '{"variables": [], "version": {"major": 1}, "constraints": []}'),
    ("Boeing", "MPS", "t\n 3 1 1 1 0\nRUA   2 2 2 0\n(4I5) (4I5) (4E12.4)\n 1 2 3\n"),
    ("OPL", "MPS", "dvar float+ x;\nmaximize x;\nsubject to { x <= 4; }\n"),
    ("LINGO", "MPS", "! shop;\nMAX = 3*X + 2*Y;\nX + Y <= 4;\n"),
    ("LINGO", "MPS", "MODEL:\nMIN = 3*X + 2*Y;\nX + Y >= 4;\nEND\n"),
    ("DIMACS", "MPS", "c flow\np min 2 1\nn 1 4\na 1 2 0 4 1\n"),
    (".xls", "xlsx", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)),
    (".ods", "xlsx", archive("mimetype")),
    (".xlsb", "xlsx", archive("xl/workbook.bin")),
    ("pickle", "save_npz", pickle.dumps([[1, 2]])),
    ("decomposition", "MPS", "\\ by hand\nNBLOCKS\n1\nBLOCK 1\n7\n8\nMASTERCONSS\n9\n"),
    ("decomposition", "MPS", "NBlocks 2\nBlock 1\nx1\nBlock 2\nx2\n"),
    ("solution", "MPS", "# Objective value = 4\nx 1\ny 3\n"),
]


def refusal(content, name=""):
    stream = io.BytesIO(content.encode() if isinstance(content, str) else content)
    stream.name = name
    with pytest.raises(gnviz.ReadError) as caught:
        gnviz.read(stream)
    return caught.value


@pytest.mark.parametrize("name", ["", "model.lp"])
@pytest.mark.parametrize(("kind", "way", "content"), FILES, ids=[file[0] for file in FILES])
def test_a_format_is_named_by_its_content(kind, way, content, name):
    error = refusal(content, name)
    assert kind in error.cause and way in error.remedy


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [("m.blk", "0 2\n0 1\n1 2\n2 3\n", "decomposition"), ("m.gms", "Scalar a / 1,5 /;", "GAMS")],
)
def test_a_suffix_helps_where_the_content_does_not(name, content, kind):
    assert kind in refusal(content, name).cause


def test_a_suffix_does_not_stop_a_model_from_being_read(tmp_path):
    for content in ["max: x;\nc: x + y <= 4;", "Max x st\nc: x + y <= 4\nEnd", ",x,y\nc,1,1\n"]:
        (tmp_path / "m.mod").write_text(content)
        assert gnviz.read(tmp_path / "m.mod").matrix.toarray().tolist() == [[1, 1]]
