"""The panels that only show: the overview, the network's parts, and a comparison."""

from dataclasses import replace

import numpy as np
import streamlit as st

from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.core.heuristics import HEURISTICS
from gnviz.figures.bounds import bounds_chart
from gnviz.figures.components import components_chart
from gnviz.figures.trajectory import trajectory_chart
from gnviz.insight import tables
from gnviz.support.wording import counted
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.explore.methods import start
from gnviz.ui.model_bar import sample_notice
from gnviz.ui.state.mirror import select
from gnviz.views.workspace import SEARCH


def overview_panel(context: Context) -> None:
    analysis, point, workspace = context.analysis, context.selection.point, context.workspace

    def clicked() -> None:
        for spot in st.session_state["trajectory"]["selection"]["points"][:1]:
            step = int(np.ravel(spot["customdata"])[0])
            context.go_to_step("best" if step < 0 else step)

    best, title = analysis.gnrc, "**With side columns allowed** (click a point)"
    st.markdown(title, help=explain("Trajectory", "GN_R,C", "UBRC"))
    figure = context.once("trajectory", lambda: trajectory_chart(analysis, point or None, 205))
    markup.chart(figure, "trajectory", on_select=clicked, selection_mode="points")
    side = counted(analysis.pattern.n - len(best.columns), "side column")
    standing = "none has more" if best.optimal else f"none has more than {best.upper_bound:,}"
    markup.text(
        f"The best choice found has {best.size:,} rows + columns, with "
        f"{counted(len(best.rows), 'row')} and {side}; {standing}.",
        "small",
    )

    solved = workspace.solved(context.view)
    unsolved = None in (analysis.bounds.lp_gn_rows, analysis.bounds.lp_gnrc)
    with st.container(
        horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"
    ):
        terms = explain("Heuristic", "Quick bound", "UBR", "LP bound", "Dobson bound")
        other = "other " * bool(analysis.steering.dropped_columns)
        st.markdown(f"**With all {other}columns kept**", help=terms, width="content")
        if unsolved:
            st.button(
                "Add LP bounds",
                on_click=start,
                args=(context.session, DEFAULT_METHOD),
                type="tertiary",
                icon=":material/add:",
            )
    searched = max(
        (a.gn_rows.weight for a in solved.values() if a.method not in HEURISTICS), default=None
    )
    markup.chart(context.once("bounds", lambda: bounds_chart(analysis, searched)), "bounds")
    if DEFAULT_METHOD in solved and unsolved and SEARCH in workspace.jobs:
        markup.text(
            "An LP bound was not solved in time. Raise the time limit and try again.", "small"
        )
    if notice := sample_notice(context.session):
        markup.text(f"About this sample: {notice}", "small")


def parts_panel(context: Context) -> None:
    selection, parts = context.selection, context.selection.components
    st.markdown(
        f"**{counted(parts.count, 'component')}**, with "
        f"{counted(parts.singleton_columns, 'singleton column')} and "
        f"{counted(parts.null_columns, 'null column')}",
        help=explain("Component", "Singleton column", "Null column"),
    )
    if parts.count:
        markup.chart(context.once("components", lambda: components_chart(parts, 150)), "components")
        markup.table(
            context.once("component table", lambda: tables.components_table(selection)), 215
        )
    if side := selection.pattern.n - selection.column_count:
        st.markdown(f"**{counted(side, 'side column')}**", help=explain("Side column"))
        families = context.workspace.families(context.view).columns
        frame = context.once("side columns", lambda: tables.side_columns_table(selection, families))
        markup.table(frame, 250)


def compare_panel(context: Context) -> None:
    view, workspace = context.view, context.workspace
    rivals = [name for name in workspace.methods(view) if name != view.method]
    select(
        f"Compare the rows of {TITLES[view.method]} with those of",
        rivals,
        view.rival,
        lambda rival: context.session.change(rival=rival),
        format_func=TITLES.__getitem__,
    )
    if view.rival is None:
        return
    names = TITLES[view.method], TITLES[view.rival]
    first, second = (
        workspace.analysis(replace(view, method=name)).trajectory.rows_at(0)
        for name in (view.method, view.rival)
    )
    markup.text(
        f"{counted(int((first & second).sum()), 'row')} in both, "
        f"{np.count_nonzero(first & ~second):,} only in {names[0]}, and "
        f"{np.count_nonzero(second & ~first):,} only in {names[1]}."
    )
    frame = context.once(
        names, lambda: tables.comparison_table(workspace.model, first, second, names)
    )
    markup.table(frame, 440)
