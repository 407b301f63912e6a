"""A decomposition file in the form that both SCIP and GCG accept."""

import re
from pathlib import Path

import numpy as np

from gnviz.exports import mps
from gnviz.exports.naming import Naming, omissions
from gnviz.exports.originals import scip_reads_alike
from gnviz.models.model import Model
from gnviz.support.arrays import Ints

RENAMED = "renamed.mps"
_UNSAFE = re.compile(r"[^A-Za-z0-9_\[\](),.#]")
_BAD_START = re.compile(r"(?i)[^a-z_]|$|n?block|master|presolved|consdefault|linking|incomplete")


def dec_file(
    model: Model, block_of_row: Ints, title: str = "Generalized network components"
) -> bytes:
    """Rows with the same label form a block, and those with a negative one are the master's."""
    names, in_blocks = plain_names(model).rows, np.flatnonzero(block_of_row >= 0)
    blocks = len(np.unique(block_of_row[in_blocks]))
    lines = [f"\\ {title}, by gnviz", "PRESOLVED", "0", "NBLOCKS", str(blocks)]
    label, count = -1, 0
    for row in in_blocks[np.argsort(block_of_row[in_blocks], kind="stable")].tolist():
        if block_of_row[row] != label:
            label, count = block_of_row[row], count + 1
            lines.append(f"BLOCK {count}")
        lines.append(names[row])
    lines += ["MASTERCONSS", *(names[row] for row in np.flatnonzero(block_of_row < 0))]
    return "\n".join([*lines, ""]).encode()


def needs_renamed_copy(model: Model) -> bool:
    """Whether the solvers could not match the .dec file's names with the model's own file."""
    return not scip_reads_alike(model) or model.row_names != plain_names(model).rows


def renamed_copy(model: Model, rows: Ints | None = None, columns: Ints | None = None) -> bytes:
    return mps.mps_file(model, rows, columns, plain_names(model))


def copy_path(target: Path) -> Path:
    return target.with_suffix(f".{RENAMED}")


def copy_notes(model: Model, stem: str) -> list[str]:
    """What to say where there is a renamed copy."""
    return [
        f"SCIP or GCG could misread this model's file or some of its names, so use the "
        f".dec file with {stem}.{RENAMED}, a copy of the model with plain names.",
        *omissions(model, "MPS"),
        *mps.solver_notes(model),
    ]


def plain_names(model: Model) -> Naming:
    def mend(name: str) -> str:
        name = _UNSAFE.sub("_", name)
        return f"r_{name}" if _BAD_START.match(name) else name

    return mps.names(model, mend)
