"""Hand over a result as a file. The extension chooses the format."""

import os
from pathlib import Path
from typing import Any, NamedTuple

from gnviz.analysis import Findings
from gnviz.analysis.methods import DEFAULT_METHOD
from gnviz.api.networks import analyze
from gnviz.decomposition.results import BlockForm
from gnviz.exports import bordered, dec
from gnviz.exports.kinds import RENAMED, kind_of, notes_on, render
from gnviz.inputs import as_model
from gnviz.support import progress
from gnviz.support.files import check_target, write_whole
from gnviz.views.view import Span, Step, View
from gnviz.views.workspace import still_of


class Exported(NamedTuple):
    files: list[Path]
    notes: list[str]


def export(
    model: object,
    path: str | os.PathLike[str],
    method: str = DEFAULT_METHOD,
    *,
    time_limit: float = 10.0,
    order: str = "trajectory",
    colour: str = "region",
    step: Step = 0,
    window: Span | None = None,
    picture: str = "matrix",
) -> Exported:
    """Write a model's analysis, or an `Analysis` that you already have, to `path`.

    The options from `order` on are those of `Analysis.figure`.
    A candidate of `decompose` is written as a .dec or a picture, and takes no options.
    Returns the files written, and notes on anything that had to be renamed or left out.
    """
    target = Path(path).expanduser()
    if isinstance(model, BlockForm):
        return _export_form(model, target)
    kind = kind_of(target)
    options: dict[str, Any] = {"order": order, "colour": colour, "step": step}
    options |= {"window": window, "picture": picture}
    View(**options)  # refuses a bad option before any long work
    subject = model.model if isinstance(model, Findings) else as_model(model)
    targets = {kind: target}
    if kind == "dec" and dec.needs_renamed_copy(subject):
        targets[RENAMED] = dec.copy_path(target)
    for file in targets.values():
        check_target(file, [subject.path])
    analysis = (
        model if isinstance(model, Findings) else analyze(subject, method, time_limit=time_limit)
    )
    progress.report(f"Writing {target.name}")
    scene = still_of(analysis, **options)
    write_whole({file: render(scene, part) for part, file in targets.items()})
    return Exported(list(targets.values()), notes_on(subject, kind, target.stem))


def _export_form(form: BlockForm, target: Path) -> Exported:
    targets = bordered.targets_of(target, form.model)
    progress.report(f"Writing {target.name}")
    write_whole({file: bordered.render(form, kind) for kind, file in targets.items()})
    notes = bordered.copy_notes(form.model, target.stem) if len(targets) > 1 else []
    return Exported(list(targets.values()), notes)
