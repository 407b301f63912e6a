"""The whole analysis as one HTML file that works offline."""

import plotly.graph_objects as go

from gnviz.analysis.methods import TITLES
from gnviz.exports.page import page_html, paragraph, table_html
from gnviz.families import AXES
from gnviz.families.describing import NOTATION
from gnviz.families.overview import Overview
from gnviz.figures.block_picture.interactive import block_figure
from gnviz.figures.block_picture.layout import layout, makeup_of
from gnviz.figures.bounds import bounds_chart
from gnviz.figures.charts import CONFIG
from gnviz.figures.components import components_chart
from gnviz.figures.graph.chart import graph_figure
from gnviz.figures.matrix import matrix_figure
from gnviz.figures.scene import Scene
from gnviz.figures.trajectory import trajectory_chart
from gnviz.insight.tables import side_columns_table
from gnviz.models.model import size_in_words
from gnviz.support.wording import counted
from gnviz.teaching.glossary import GLOSSARY

_MOST_LISTED = 40
_PAGE_WIDTH = 1130
_TERMS = (
    *("Generalized network", "GN_R", "GN_C", "GN_R,C", "Trajectory", "Component"),
    *("Null column", "Singleton column", "UBR", "UBRC", "Quick bound", "Gap"),
)


def scene_figure(scene: Scene) -> go.Figure:
    return graph_figure(scene) if scene.as_graph else matrix_figure(scene)


def report_html(scene: Scene) -> str:
    analysis, selection = scene.analysis, scene.selection
    assert analysis is not None
    model = analysis.model
    facts = [{"Finding": label, "": phrase} for label, phrase in analysis.facts()]
    body = [
        paragraph(f"{size_in_words(model)}. Method: {TITLES[analysis.method]}."),
        *(paragraph(f"Warning: {warning}") for warning in model.warnings),
        table_html(facts, "facts"),
        _embedded(scene_figure(scene), with_library=True),
        '<div class="pair"><div><h2>GNRC trajectory</h2>',
        _embedded(trajectory_chart(analysis, selection.point or None, 300)),
        "</div><div><h2>Heuristics and bounds</h2>",
        _embedded(bounds_chart(analysis, height=300)),
        "</div></div><h2>Components</h2>",
        _embedded(components_chart(selection.components, height=240)),
        *_side_columns(scene),
        *_families(scene),
        "<h2>Terms</h2>",
        table_html([{"Term": term, "Meaning": GLOSSARY[term]} for term in _TERMS], "facts"),
    ]
    return page_html(f"The generalized network in {model.name or 'the matrix'}", body)


def _embedded(figure: go.Figure, *, with_library: bool = False) -> str:
    return str(figure.to_html(config=CONFIG, full_html=False, include_plotlyjs=with_library))


def _side_columns(scene: Scene) -> list[str]:
    assert scene.families is not None
    side = side_columns_table(scene.selection, scene.families.columns)
    if len(side) == 0:
        return []
    longest = f": the {_MOST_LISTED} longest" * (len(side) > _MOST_LISTED)
    records = side.head(_MOST_LISTED).to_dict("records")
    return [f"<h2>{counted(len(side), 'side column')}{longest}</h2>", table_html(records)]


def _families(scene: Scene) -> list[str]:
    assert scene.families is not None
    makeup, model = makeup_of(scene.families, scene.selection), scene.selection.model
    facts = [*makeup.network(), *Overview.of(model).lines(model)]
    body = ["<h2>What the model is made of</h2>", paragraph(makeup.answer())]
    body += [table_html([{"Part": title, "": text} for title, text in facts], "facts")]
    if 0 not in model.matrix.shape:
        body += [f'<div class="wide">{_embedded(block_figure(layout(makeup, _PAGE_WIDTH)))}</div>']
        body += [paragraph(NOTATION)]
        body += [table_html(makeup.folded.records(axis), "facts") for axis in AXES]
    return body
