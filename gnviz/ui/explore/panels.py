"""The panels that only show: the overview, components, families and a comparison."""

import numpy as np
import streamlit as st

from gnviz.analysis.methods import DEFAULT_METHOD, TITLES
from gnviz.analysis.results import verdict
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
from gnviz.ui.state.session import shown_as


def overview_panel(context: Context) -> None:
    analysis, point, workspace = context.analysis, context.view.point, context.workspace

    def clicked() -> None:
        for spot in st.session_state["trajectory"]["selection"]["points"][:1]:
            step = int(np.ravel(spot["customdata"])[0])
            context.go_to_point(None if step < 0 else step)

    st.markdown("**Trading columns for rows** (click a point)", help=explain("Trajectory", "UBRC"))
    figure = context.once("trajectory", lambda: trajectory_chart(analysis, point or None, 215))
    markup.chart(figure, "trajectory", on_select=clicked, selection_mode="points")
    best = analysis.gnrc
    where = ", off the trajectory" if analysis.off_trajectory else ""
    markup.text(
        f"Most rows + columns found{where}: {best.size:,}; {verdict(best.size, best.upper_bound)}.",
        "small",
    )

    solved = workspace.solved(context.view.steering)
    unsolved = None in (analysis.bounds.lp_gn_rows, analysis.bounds.lp_gnrc)
    with st.container(
        horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"
    ):
        terms = explain("Heuristic", "Quick bound", "UBR", "LP bound", "Dobson bound")
        st.markdown("**Heuristics against the bounds**", help=terms, width="content")
        if unsolved:
            st.button(
                "Add LP bounds",
                on_click=start,
                args=(context.session, DEFAULT_METHOD),
                type="tertiary",
                icon=":material/add:",
            )
    searched = max(
        (a.gn_rows.size for a in solved.values() if a.method not in HEURISTICS), default=None
    )
    markup.chart(context.once("bounds", lambda: bounds_chart(analysis, searched)), "bounds")
    if DEFAULT_METHOD in solved and unsolved:
        markup.text(
            "An LP bound was not solved in time. Raise the time limit and try again.", "small"
        )


def components_panel(context: Context) -> None:
    selection, parts = context.selection, context.selection.components
    st.markdown(
        f"**{counted(parts.count, 'component')}**, with "
        f"{counted(parts.singleton_columns, 'singleton column')} and "
        f"{counted(parts.null_columns, 'null column')}",
        help=explain("Component", "Singleton column", "Null column"),
    )
    if parts.count:
        markup.chart(context.once("components", lambda: components_chart(parts)), "components")
        markup.table(
            context.once("component table", lambda: tables.components_table(selection)), 320
        )


def families_panel(context: Context) -> None:
    unit = st.segmented_control(
        "Families of", ["Rows", "Columns"], default="Rows", required=True, help=explain("Family")
    )
    workspace, selection = context.workspace, context.selection
    if unit == "Rows":
        families, chosen = workspace.row_families, selection.rows
    else:
        families, chosen = workspace.column_families, selection.components.of_column >= 0
    if not families.telling:
        markup.notice(
            f"The names of the {str(unit).lower()} carry no families. Names such as balance[3,7], "
            "balance(3_7), balance_3_7 or BAL0037 would.",
            "info",
        )
        return
    share = st.column_config.ProgressColumn(format="percent", min_value=0, max_value=1)
    markup.table(tables.families_table(families, chosen, str(unit)), 470, Share=share)
    if unit == "Columns":
        markup.text("A column is in the network if it is an arc or a singleton column.", "small")


def compare_panel(context: Context) -> None:
    view, workspace = context.view, context.workspace
    assert view.rival is not None
    names = TITLES[view.method], TITLES[view.rival]
    rivals = [TITLES[name] for name in workspace.methods(view.steering) if name != view.method]
    st.selectbox(
        f"Compare the rows of {names[0]} with those of", rivals, key=shown_as("rival", names[1])
    )
    first, second = (
        workspace.analysis(name, view.steering).trajectory.rows_at(0)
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
