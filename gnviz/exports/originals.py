"""Whether SCIP, and so GCG, would read a model's own file as gnviz did.

gnviz reads far more than SCIP does, so this accepts only the plain core of MPS and LP. A wrong
"no" costs a spare copy of the model; a wrong "yes" hands over a file that does not work.
"""

import gzip
import re
import zlib
from itertools import groupby

from gnviz.models.model import Model

_LONGEST_LINE = 1000  # of MPS
_LONGEST_NAME = 255
_NUMBER = r"(?:\d++\.?+\d*+|\.\d++)(?:[eE][+-]?+\d++)?+"

_MPS_NAME = r"[!-#%-~][!-~]*+"  # a $ starts a comment
_PAIRS = rf"(?: ++{_MPS_NAME} ++[+-]?{_NUMBER}){{1,2}}"
_MPS = re.compile(
    rf"""NAME(?:[ ].*)?\n
    (?:OBJSENSE\n[ ]++(?:MAX|MIN)\n)?
    ROWS\n(?P<rows>(?:[ ]++[NLGE][ ]++{_MPS_NAME}\n)*+)
    COLUMNS\n(?P<columns>
        (?:[ ]++{_MPS_NAME}(?:[ ]++'MARKER'[ ]++'INT(?:ORG|END)'|PAIRS)\n)*+
    )
    RHS\n(?:[ ]++{_MPS_NAME}PAIRS\n)*+
    (?:RANGES\n(?:[ ]++{_MPS_NAME}PAIRS\n)*+)?
    (?:BOUNDS\n(?:[ ]++(?:
        (?:LO|UP|FX|LI|UI|BV)(?:[ ]++{_MPS_NAME}){{2}}[ ]++[+-]?{_NUMBER}
        |(?:FR|MI|PL|BV)(?:[ ]++{_MPS_NAME}){{2}}
    )\n)*+)?
    ENDATA\n""".replace("PAIRS", _PAIRS.replace(" ", "[ ]")),
    re.VERBOSE,
)

_LP_KEYWORD = (
    r"(?:m(?:in|ax)(?:imize|imum)?|subject|such|st\.?|s\.t\.|bounds?|free|inf(?:inity)?|nan|end"
    r"|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semis?|sos|lazy|user)[\s:]"
)
_LP_NAME = rf"(?!{_LP_KEYWORD})[a-z_][\w(),.\#]*+"
_TERM = rf"(?:{_NUMBER}\s++)?+{_LP_NAME}(?!\s*:)\s*+"
_SUM = rf"(?:[+-]\s*+)?+{_TERM}(?:[+-]\s*+{_TERM})*+"
_BOUND = rf"[+-]?(?:{_NUMBER}|inf(?:inity)?)"
_LP = re.compile(
    rf"""\s*+m(?:in|ax)(?:imize)?\s++(?:{_LP_NAME}:\s*+)?+(?:{_SUM})?+
    (?:[+-]\s*+{_NUMBER}\s++)?+
    (?:subject[ ]to|s\.t\.|st)\s++
    (?P<rows>(?:{_LP_NAME}:\s*+{_SUM}[<>]?=\s*+[+-]?{_NUMBER}\s++)*+)
    (?:bounds\s++(?:(?:
        {_BOUND}[ ]*+<=[ ]*+{_LP_NAME}(?:[ ]*+<=[ ]*+{_BOUND})?
        |{_LP_NAME}(?:[ ]*+[<>]?=[ ]*+{_BOUND}|[ ]++free)
    )\n\s*+)*+)?
    (?:(?:generals?|gen|binary|binaries|bin)\s++(?:{_LP_NAME}\s++)*+){{0,2}}
    end\s*+""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)


def scip_reads_alike(model: Model) -> bool:
    # A warning marks a guess, or a part of the file that is not in the model.
    if model.warnings or max(map(len, model.column_names), default=0) > _LONGEST_NAME:
        return False
    if model.format == "mps":
        return _plain_mps(model, _text(model, ".mps", comment=r"^\*.*"))
    return model.format == "cplex lp" and _plain_lp(model, _text(model, ".lp", comment=r"\\.*"))


def _text(model: Model, suffix: str, comment: str) -> str:
    """The file without comments and empty lines, if SCIP would open it: it goes by the suffix."""
    if not model.path or not model.path.name.endswith((suffix, f"{suffix}.gz")):
        return ""
    try:
        with (gzip.open if model.path.suffix == ".gz" else open)(model.path, "rb") as stream:
            text = stream.read().decode("latin-1")
    except (OSError, EOFError, zlib.error):
        return ""
    lines = text.replace("\t", " ").split("\n")
    if suffix == ".mps" and (max(map(len, lines)) > _LONGEST_LINE or text.startswith("*SENSE:Max")):
        return ""  # the latter is PuLP's way to maximize, which SCIP takes for a comment
    remark = re.compile(comment)
    kept = (remark.sub("", line).rstrip(" \r") for line in lines)
    return "".join(f"{line}\n" for line in kept if line)


def _plain_mps(model: Model, text: str) -> bool:
    if not (parts := _MPS.fullmatch(text)):
        return False
    rows = re.findall(r"(?m)^ +[LGE] +(\S+)", parts["rows"])
    # A column that is split, which SCIP refuses, comes up twice.
    entries = re.findall(r"(?m)^ +(\S++)(?! +'MARKER')", parts["columns"])
    return model.row_names == rows and model.column_names == [name for name, _ in groupby(entries)]


def _plain_lp(model: Model, text: str) -> bool:
    if not (parts := _LP.fullmatch(text)):
        return False
    # SCIP refuses an integer column that it has not met before.
    met = set(re.findall(r"[\w(),.#]+", re.split(r"(?im)^ *(?:gen|bin)[a-z]*$", text)[0]))
    rows = re.findall(r"(?<!\S)(\S+):", parts["rows"])
    return model.row_names == rows and met.issuperset(model.column_names)
