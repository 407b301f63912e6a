"""The kinds of export, and the content of each."""

from pathlib import Path

from gnviz.exports import dec, graphml, lp, mps, roles
from gnviz.figures.scene import Scene
from gnviz.models.model import Model
from gnviz.support.errors import InputError

KINDS = {
    "png": "Picture (PNG)",
    "svg": "Picture (SVG)",
    "pdf": "Picture (PDF)",
    "html": "Report (HTML)",
    "csv": "Roles (CSV)",
    "json": "Roles (JSON)",
    "graphml": "Network (GraphML)",
    "mps": "Permuted model (MPS)",
    "lp": "Permuted model (LP)",
    "dec": "Decomposition (.dec)",
}
PICTURES = ("png", "svg", "pdf")
RENAMED = dec.RENAMED


def kind_of(target: Path) -> str:
    kind = target.suffix.lower().removeprefix(".")
    if kind not in KINDS:
        choices = ", ".join(f".{kind}" for kind in KINDS)
        raise InputError(
            f"cannot tell what to write to {target.name!r}; end it in one of {choices}"
        )
    return kind


def render(scene: Scene, kind: str) -> bytes:
    """One file's content. Pictures, roles and orders are those of the scene."""
    model = scene.selection.model
    match kind:
        case _ if kind in PICTURES and scene.as_graph:
            from gnviz.figures.graph.printed import printed_graph

            return printed_graph(scene, kind)
        case _ if kind in PICTURES:
            from gnviz.figures.printed import printed

            return printed(scene, kind)
        case "html":
            from gnviz.exports.report import report_html

            return report_html(scene).encode()
        case "csv":
            return roles.roles_csv(scene)
        case "json":
            assert scene.analysis is not None
            return roles.roles_json(scene.analysis, scene)
        case "graphml":
            return graphml.graphml(scene)
        case "dec":
            return dec.dec_file(model, scene.selection.components.of_row)
        case "mps":
            return mps.mps_file(model, scene.order.rows, scene.order.columns)
        case "lp":
            return lp.lp_file(model, scene.order.rows, scene.order.columns)
    return dec.renamed_copy(model, scene.order.rows, scene.order.columns)


def notes_on(model: Model, kind: str, stem: str) -> list[str]:
    if kind == "mps":
        return mps.notes(model)
    if kind == "lp":
        return lp.notes(model)
    if kind == "dec" and dec.needs_renamed_copy(model):
        return dec.copy_notes(model, stem)
    return []
