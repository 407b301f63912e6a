"""A block form as files: a .dec, the copy of the model that it may need, or a picture."""

from pathlib import Path

from gnviz.analysis.presolving import PresolvedModel
from gnviz.core.pattern import Pattern
from gnviz.decomposition.dec_file import parse_dec
from gnviz.decomposition.results import BlockForm
from gnviz.exports import dec
from gnviz.families import families_of
from gnviz.figures.bordered import form_scene
from gnviz.figures.scene import Scene
from gnviz.formats import Limits
from gnviz.formats.text import decode
from gnviz.formats.unpack import unpack
from gnviz.models.model import Model
from gnviz.support.errors import InputError, ReadError
from gnviz.support.files import check_target
from gnviz.support.wording import printable

PICTURES = ("png", "svg", "pdf")
KINDS = ("dec", *PICTURES)


def targets_of(target: Path, model: Model, *inputs: Path | None) -> dict[str, Path]:
    """The file for each kind that writing to `target` takes. Refuses what cannot be written."""
    kind = target.suffix.lower().removeprefix(".")
    if kind not in KINDS:
        choices = ", ".join(f".{kind}" for kind in KINDS)
        raise InputError(
            f"cannot tell what to write to {target.name!r}; end it in one of {choices}"
        )
    targets = {kind: target}
    if kind == "dec" and needs_copy(model):
        targets[dec.RENAMED] = dec.copy_path(target)
    for file in targets.values():
        check_target(file, [model.path, *inputs])
    return targets


def needs_copy(model: Model) -> bool:
    return isinstance(model, PresolvedModel) or dec.needs_renamed_copy(model)


def copy_notes(model: Model, stem: str) -> list[str]:
    reason, *others = dec.copy_notes(model, stem)
    if isinstance(model, PresolvedModel):
        reason = f"The .dec file is for the presolved model, so use it with {stem}.{dec.RENAMED}."
    return [reason, *others]


def scene_of(form: BlockForm) -> Scene:
    return form_scene(form, Pattern.of(form.model.matrix), families_of(form.model))


def render(form: BlockForm, kind: str) -> bytes:
    if kind in PICTURES:
        from gnviz.figures.printed import printed

        return printed(scene_of(form), kind)
    if kind == dec.RENAMED:
        return dec.renamed_copy(form.model)
    return dec.dec_file(form.model, form.block_of_row, "A bordered block form")


def form_in(data: bytes, label: str, model: Model) -> BlockForm:
    """A .dec file's content, packed or not. It may use the names of the model's renamed copy."""
    try:
        return parse_dec(
            decode(unpack(data, Limits.from_environment())).data.decode(),
            model,
            printable(Path(label).name) or "a .dec file",
            lambda: dec.plain_names(model).rows,
            lambda: dec.plain_names(model).columns,
        )
    except ReadError as error:
        error.file = printable(label)
        raise
