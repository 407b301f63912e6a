"""The four figures at the top of the Explore page."""

import streamlit as st

from gnviz.support.wording import counted, percent
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context


def headline(context: Context) -> None:
    analysis, selection = context.analysis, context.selection
    rows, m, at_start = selection.row_count, analysis.pattern.m, selection.point == 0
    size = rows if at_start else rows + selection.column_count
    bound = analysis.gn_rows.upper_bound if at_start else analysis.gnrc.upper_bound
    dropped = counted(analysis.pattern.n - selection.column_count, "side column")
    largest = int(selection.components.sizes[:1, 0].sum())
    if size == bound:
        gap = "Proved optimal"
    else:
        gap = f"at most {counted(bound, 'row')}" if at_start else f"{size:,} of at most {bound:,}"
    figures = [
        (
            "Network rows",
            f"{rows:,}",
            f"{percent(rows, m)} of {m:,}" + ("" if at_start else f", with {dropped}"),
            ("GN_R", "Side column"),
        ),
        (
            "Gap to bound",
            "0%" if size == bound else percent(bound - size, bound, 1),
            gap if at_start else f"{gap} (rows + columns)",
            ("Gap", "Upper bound", "Proved optimal"),
        ),
        (
            "Components",
            f"{selection.components.count:,}",
            f"largest: {counted(largest, 'row')}",
            ("Component",),
        ),
        (
            "Best GN\\_R,C" if analysis.off_trajectory else "GNRC maximum",
            f"{analysis.gnrc.size:,}",
            "rows + columns",
            ("GN_R,C", "GNRC", "Trajectory"),
        ),
    ]
    with st.container(key="headline", gap="xsmall"):
        places = st.columns([1, 1, 0.95, 1.15], gap="xsmall")
        for place, (label, value, detail, terms) in zip(places, figures, strict=True):
            with place, st.container(gap=None):
                st.metric(label, value, help=explain(*terms))
                markup.text(detail, "small")
        if steering := analysis.steering:
            markup.notice(
                f"{counted(len(steering.forced_in), 'row')} forced in and "
                f"{len(steering.forced_out):,} out. Results and bounds hold under this choice.",
                "info",
            )
