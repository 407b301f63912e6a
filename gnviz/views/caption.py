"""A view in words, so that a picture that leaves the app says what was chosen."""

from collections.abc import Sequence

import numpy as np

from gnviz.analysis import Findings
from gnviz.analysis.methods import TITLES
from gnviz.analysis.results import verdict
from gnviz.families import Families, ModelFamilies
from gnviz.figures.scene import Scene
from gnviz.insight.selection import Selection
from gnviz.support.wording import counted, quoted, short_names
from gnviz.views.view import View

_MOST_NAMED = 3


def caption(view: View, scene: Scene) -> str:
    findings, families = scene.analysis, scene.families
    assert findings is not None and families is not None
    sentences = [
        "After HiGHS's presolve" * view.presolved,
        _result(findings),
        *steering_in_words(findings, families),
        _step(findings, scene.selection),
        *([] if scene.as_graph else _drawing(view, scene)),
    ]
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def _result(findings: Findings) -> str:
    network, weights = findings.gn_rows, findings.steering.weights
    rows, bound = counted(network.size, "network row"), network.upper_bound
    if weights is None:
        return f"{TITLES[findings.method]}, most rows: {rows} ({verdict(network.size, bound)})"
    aim = "flow network" if weights == "flow" else "your weights"
    weight = f"of weight {network.weight:,} ({verdict(network.weight, bound)})"
    return f"{TITLES[findings.method]}, {aim}: {rows} {weight}"


def steering_in_words(findings: Findings, families: ModelFamilies) -> list[str]:
    steering, model = findings.steering, findings.model
    rows = "row", model.row_names, families.rows
    columns = "column", model.column_names, families.columns
    return [
        f"{counted(len(items), noun)} {done} ({_which(items, names, grouped)})"
        for items, done, (noun, names, grouped) in (
            (steering.forced_in, "forced in", rows),
            (steering.forced_out, "forced out", rows),
            (steering.dropped_columns, "set aside", columns),
        )
        if items
    ]


def _which(items: Sequence[int], names: Sequence[str], families: Families) -> str:
    """By family where they are whole families, and otherwise by their first names."""
    touched = np.unique(families.labels[list(items)])
    if len(items) > _MOST_NAMED and families.sizes[touched].sum() == len(items):
        items, names = touched.tolist(), families.names
    listed = short_names([names[item] for item in items[:_MOST_NAMED]], 30)
    return ", ".join(listed) + ", …" * (len(items) > _MOST_NAMED)


def _step(findings: Findings, selection: Selection) -> str:
    if selection.point == 0:
        return ""
    side = counted(selection.pattern.n - selection.column_count, "side column")
    where = "the best submatrix found"
    if selection.point is not None:
        where = f"step {selection.point:,} of the trajectory"
        where += ", its maximum" * (selection.point == findings.trajectory.best)
    return f"Shown at {where}: {counted(selection.row_count, 'network row')} and {side}"


def _drawing(view: View, scene: Scene) -> list[str]:
    colour = view.colour if view.rival is None else f"compared with {TITLES[view.rival]}"
    sentences = [f"Order: {view.order}", f"Colour: {colour}"]
    if (shown := scene.in_view) != scene.whole:
        left, right, top, bottom = shown
        sentences.append(f"Window: rows {top:,} to {bottom:,}, columns {left:,} to {right:,}")
    marked = [f"{item.axis} {quoted(item.name_in(scene.selection.model))}" for item in scene.picked]
    marked = marked[:1] + [f"names like {quoted(view.query)}"] * bool(view.query)
    return sentences + [f"Marked: {' and '.join(marked)}"] * bool(marked)
