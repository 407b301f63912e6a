"""The whole analysis as one HTML file that works offline."""

import plotly.graph_objects as go

from gnviz.analysis import Findings
from gnviz.analysis.methods import TITLES
from gnviz.exports.page import page_html, paragraph, table_html
from gnviz.figures.bounds import bounds_chart
from gnviz.figures.charts import CONFIG
from gnviz.figures.components import components_chart
from gnviz.figures.matrix import matrix_figure
from gnviz.figures.trajectory import trajectory_chart
from gnviz.insight.families import Families
from gnviz.models.model import size_in_words
from gnviz.support.wording import percent
from gnviz.teaching.glossary import GLOSSARY

_MOST_FAMILIES = 40
_TERMS = (
    *("Generalized network", "GN_R", "GN_C", "GN_R,C", "Trajectory", "Component"),
    *("Null column", "Singleton column", "UBR", "UBRC", "Quick bound", "Gap"),
)


def report_html(analysis: Findings) -> str:
    model = analysis.model
    facts = [{"Finding": label, "": phrase} for label, phrase in analysis.facts()]
    body = [
        paragraph(f"{size_in_words(model)}. Method: {TITLES[analysis.method]}."),
        *(paragraph(f"Warning: {warning}") for warning in model.warnings),
        table_html(facts, "facts"),
        _embedded(matrix_figure(analysis), with_library=True),
        '<div class="pair"><div><h2>GNRC trajectory</h2>',
        _embedded(trajectory_chart(analysis, height=300)),
        "</div><div><h2>Heuristics and bounds</h2>",
        _embedded(bounds_chart(analysis, height=300)),
        "</div></div><h2>Components</h2>",
        _embedded(components_chart(analysis.components, height=240)),
        *_families(analysis),
        "<h2>Terms</h2>",
        table_html([{"Term": term, "Meaning": GLOSSARY[term]} for term in _TERMS], "facts"),
    ]
    return page_html(f"The generalized network in {model.name or 'the matrix'}", body)


def _embedded(figure: go.Figure, *, with_library: bool = False) -> str:
    return str(figure.to_html(config=CONFIG, full_html=False, include_plotlyjs=with_library))


def _families(analysis: Findings) -> list[str]:
    families = Families.of(analysis.model.row_names)
    if not families.telling:
        return []
    inside = families.counts(analysis.trajectory.rows_at(0))
    records = [
        {
            "Family": stem,
            "Rows": f"{size:,}",
            "In GN_R": f"{count:,}",
            "Share": percent(count, size),
        }
        for stem, size, count in zip(
            families.stems[:_MOST_FAMILIES], families.sizes, inside, strict=False
        )
    ]
    return ["<h2>The largest families of rows</h2>", table_html(records)]
