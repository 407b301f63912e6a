"""Files that gnviz does not read: what each is, and how to get a model from it."""

import re
from typing import NamedTuple

from gnviz.support.errors import ReadError

FORMATS = "gnviz reads MPS, LP, LINDO, Matrix Market, npz, CSV, TSV and xlsx."
_RESAVE = "Save it as xlsx or CSV, which gnviz reads and can export as MPS."
_OPEN_THE_MODEL = "Open the MPS or LP file that it belongs to."
_HEAD = 2**16  # how much of a file is looked at


class Foreign(NamedTuple):
    name: str
    remedy: str
    opening: bytes = b""  # matches the start of such a file, and of no file that we read
    content: bytes = b""  # is found in such a file, whose lines it sees without their indentation
    suffixes: str = ""  # believed only of a file that could not be read

    def error(self) -> ReadError:
        return ReadError(f"this is {self.name}", remedy=self.remedy)


def _by_scip(suffix: str) -> str:
    return f'Have SCIP write it as MPS: scip -c "read model{suffix} write problem model.mps quit".'


_XML = rb"(?is)\s*+(<\?xml[^>]*+>\s*+)?(<!--.{0,1500}?-->\s*+)?"
_OPEN_DOCUMENT = Foreign("an OpenDocument file, such as an .ods spreadsheet", _RESAVE)
# The first that fits is named, so the more particular come first.
_FOREIGN = [
    Foreign(
        "a web page (HTML), not a model",
        "The download probably fetched an error or preview page. Download the raw file.",
        _XML + rb"<(!doctype\s+html|html|head|body)\b",
    ),
    Foreign(
        "a Git LFS pointer, not the model it stands for",
        "Run 'git lfs pull' in its repository.",
        rb"version https://git-lfs",
    ),
    Foreign("a git-annex pointer, not a model", "Run 'git annex get'.", rb"/annex/objects/"),
    Foreign("an OSiL file", _by_scip(".osil"), _XML + rb"<(\w++:)?osil\b", suffixes=".osil"),
    _OPEN_DOCUMENT._replace(opening=_XML + rb"<office:document\b"),
    Foreign("an Excel 2003 XML workbook", _RESAVE, _XML + rb"<(\?mso-application|Workbook\b)"),
    Foreign("an XML document, not a model", FORMATS, rb"\s*+<\?xml"),
    Foreign(
        "a MathOptFormat file",
        'Have JuMP write it as MPS: write_to_file(read_from_file("model.mof.json"), "model.mps").',
        rb'(?s)\s*+\{.*?(MathOptFormat|"Scalar(Affine|Quadratic)Function"|"major"\s*+:\s*+\d'
        rb'|"variables"\s*+:\s*+\[\s*+\{\s*+"(name|primal_start)")',
        suffixes=".mof",
    ),
    Foreign("a JSON document", FORMATS, rb'\s*+(\[\s*+)?\{\s*+"'),
    Foreign("a PDF document, not a model", FORMATS, rb"%PDF-"),
    Foreign("a picture, not a model", FORMATS, rb"\x89PNG|\xff\xd8\xff"),
    Foreign(
        "an old Excel workbook (.xls), or another old or encrypted Office file",
        _RESAVE,
        rb"\xd0\xcf\x11\xe0|\x09[\0\2\4\x08][\4\6\x08\x10]\0",
    ),
    Foreign("Zstandard-compressed", "Unpack it first with 'zstd -d'.", rb"\x28\xb5\x2f\xfd"),
    Foreign("a 7z or RAR archive", "Unpack it first.", rb"7z\xbc\xaf|Rar!\x1a"),
    Foreign(
        "a MATLAB .mat file",
        "Load it with scipy.io.loadmat, and pass the matrix to gnviz in Python.",
        rb"MATLAB \d\.\d MAT-file",
    ),
    Foreign(
        "a Python pickle, which could run code and so is never opened",
        "Save the matrix with scipy.sparse.save_npz, or the model as MPS.",
        rb"\x80[\2-\5]",
    ),
    Foreign(
        "an AMPL .nl file",
        f"In AMPL, 'write mmodel;' writes model.mps. Or else: {_by_scip('.nl')}",
        rb"[gb]\d++( ++\d++){2,9}+[ \t]*+(# problem|\r?\n ++\d++ \d++ \d++ \d++ \d)",
        suffixes=".nl",
    ),
    Foreign(
        "a decomposition file (.dec or .blk), which lists a model's blocks but no coefficients",
        _OPEN_THE_MODEL,
        content=rb"(?i)^NBLOCKS\s++\d++$|^BLOCK \d++$(?s:.*)^(MASTERCONSS?|LINKINGVARS)$",
        suffixes=".dec .blk .block",
    ),
    Foreign(
        "a Rutherford-Boeing or Harwell-Boeing matrix",
        "Convert it to Matrix Market, which the SuiteSparse collection also offers, or pass "
        "scipy.io.hb_read(file) to gnviz in Python; either can then be exported as MPS.",
        content=rb"(?i)\A.*+\n[\d ]++\n[rcpiq][suhzr][ae]( ++\d++){3,4}\n\(",
        suffixes=".rb .hb .rua .rra .rsa .pua .psa",
    ),
    Foreign(
        "a CIP file, SCIP's own format",
        _by_scip(".cip"),
        content=rb"^STATISTICS\nProblem name|^\[(binary|integer|continuous|linear)\] <",
        suffixes=".cip",
    ),
    Foreign(
        "a ZIMPL model",
        "Have ZIMPL write it as MPS: zimpl -t mps model.zpl.",
        content=rb"^subto \w++ *+:|^(var|param) \w++ ?\[\w|\b(sum|forall) ?<\w[\w, ]*+> in ",
        suffixes=".zpl",
    ),
    Foreign(
        "an OPL model",
        "Have OPL write it as MPS: oplrun -e model.mps model.mod.",
        content=rb"^dvar (float|int|boolean)\b",
    ),
    Foreign(
        "a GAMS model",
        "Have GAMS write it as MPS: run it with the solver CONVERT and the option CplexMPS.",
        content=rb"(?i)^\$(title|ontext)\b|^solve \w++ ++(using|m(in|ax)imi[sz]ing) \w"
        rb"|^\w[^\n.;]{0,200}+\.\.[^;]{0,2000}?=[elg]=",
        suffixes=".gms",
    ),
    Foreign(
        "an AMPL or GNU MathProg model (.mod) or its data",
        "Write it as MPS: in AMPL with 'write mmodel;', or with "
        "'glpsol --check -m model.mod -d model.dat --wfreemps model.mps'.",
        content=rb"^var \w++ *+([;{]|[<>]=|,? *+(binary|integer)\b)"
        rb"|^(param|set) \w++ *+(\{|:=|;$)|^param\b *+\w*+ *+:[^;]{0,200}?:=",
        suffixes=".mod .ampl",
    ),
    Foreign(
        "a LINGO model",
        "Have LINGO write it as MPS, with File, Export File, MPS Format.",
        content=rb"(?i)^(\[\w++\] *+)?(max|min) *+=[^;]{1,2000}+;|^(endsets|enddata)$",
        suffixes=".lng .lg4",
    ),
    Foreign(
        "a pseudo-Boolean (OPB) file",
        _by_scip(".opb"),
        content=rb"\A\* #variable= ",
        suffixes=".opb .wbo",
    ),
    Foreign(
        "a DIMACS file",
        "For a flow problem, 'glpsol --check --mincost FILE --wfreemps model.mps' writes MPS "
        "(or --maxflow).",
        content=rb"^p (min|max|asn|sp|edge|w?cnf) ++\d++ ++\d++",
    ),
    Foreign(
        "a solver's solution file, which holds values but no coefficients",
        _OPEN_THE_MODEL,
        content=rb"(?i)\A(# (solution for model|objective value =)|solution status:|=obj= "
        rb"|objective value: |model status\n|optimal - objective value)",
        suffixes=".sol .mst",
    ),
    Foreign(
        "a program, which gnviz does not run",
        "Have it write its model as MPS. In Python, gnviz also takes the model object itself.",
        content=rb"^(import [\w.]++( as \w++)?$|from [\w.]++ import |using JuMP\b)",
        suffixes=".py .jl",
    ),
]
_ARCHIVES = {
    "mimetype": _OPEN_DOCUMENT,
    "xl/workbook.bin": Foreign("a binary Excel workbook (.xlsb)", _RESAVE),
    "Index/Document.iwa": Foreign("an Apple Numbers document", _RESAVE),
    "word/document.xml": Foreign("a Word document, not a model", FORMATS),
    "ppt/presentation.xml": Foreign("a PowerPoint presentation, not a model", FORMATS),
}


def refuse_by_opening(data: bytes) -> None:
    for kind in _FOREIGN:
        if kind.opening and re.match(kind.opening, data[:4000]):
            raise kind.error()


def refuse_by_content(data: bytes) -> None:
    lines = b"\n".join(line.strip() for line in data[:_HEAD].split(b"\n"))
    for kind in _FOREIGN:
        if kind.content and re.search(kind.content, lines, re.MULTILINE):
            raise kind.error() from None


def refuse_by_suffix(suffixes: set[str]) -> None:
    """A suffix of our own formats, as in `model.mod.lp`, says that the file was converted."""
    if not suffixes & {".lp", ".mps", ".ltx", ".csv", ".tsv"}:
        for kind in _FOREIGN:
            if suffixes.intersection(kind.suffixes.split()):
                cause = f"it cannot be read, and by its name it is {kind.name}"
                raise ReadError(cause, remedy=kind.remedy) from None


def refuse_foreign_archive(members: list[str]) -> None:
    for member, kind in _ARCHIVES.items():
        if member in members:
            raise kind.error()
