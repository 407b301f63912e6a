"""A decomposition file in the form that both SCIP and GCG accept."""

import re

import numpy as np

from gnviz.exports.mps import Naming, renamed
from gnviz.formats.unpack import suffixes_of
from gnviz.insight.selection import Selection
from gnviz.models.model import Model

_LONGEST = 200
_SUFFIX_OF = {"mps": ".mps", "cplex lp": ".lp"}  # what SCIP reads; it goes by the suffix
_UNSAFE = re.compile(r"[^A-Za-z0-9_\[\](),.#]")
_NOT_IN_LP = re.compile(r"^\d|[\[+*-]")
_BAD_START = re.compile(r"(?i)[^a-z_]|$|n?block|master|presolved|consdefault|linking|incomplete")


def plain_names(model: Model) -> Naming:
    def mend(name: str) -> str:
        name = _UNSAFE.sub("_", name)[:_LONGEST]
        return f"r_{name}" if _BAD_START.match(name) else name

    return renamed(model, mend)


def needs_renamed_copy(model: Model) -> bool:
    """Whether the solvers could not match the .dec file's names with the model's own file."""
    suffixes = suffixes_of(model.path.name) if model.path else set()
    if _SUFFIX_OF.get(model.format) not in suffixes or model.row_names != plain_names(model).rows:
        return True
    if model.format == "mps":
        return any(" " in name for name in model.column_names)
    ranged = np.isfinite(model.row_lower) & np.isfinite(model.row_upper)
    if (ranged & (model.row_lower != model.row_upper)).any():  # SCIP's LP dialect has no ranges
        return True
    # SCIP's LP reader names unlabelled rows in its own way, and splits a name at a [ or a sign.
    invented = any(name.startswith(f"R{row}") for row, name in enumerate(model.row_names, 1))
    return invented or any(_NOT_IN_LP.search(n) for n in [*model.row_names, *model.column_names])


def dec_text(selection: Selection) -> str:
    """Each component is a block, and the side rows are the master's."""
    names, parts = plain_names(selection.model).rows, selection.components
    lines = ["\\ Generalized network components, by gnviz", "PRESOLVED", "0", "NBLOCKS"]
    lines.append(str(parts.count))
    block = -1
    for row in np.argsort(parts.of_row, kind="stable")[len(names) - selection.row_count :]:
        if parts.of_row[row] != block:
            block = parts.of_row[row]
            lines.append(f"BLOCK {block + 1}")
        lines.append(names[row])
    lines += ["MASTERCONSS", *(names[row] for row in np.flatnonzero(~selection.rows))]
    return "\n".join([*lines, ""])
