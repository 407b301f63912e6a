"""The page's answer: a sentence, and three figures, all of the network on show."""

from html import escape

import streamlit as st

from gnviz.support.wording import counted, percent
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.views.caption import steering_in_words


def headline(context: Context) -> None:
    selection = context.selection
    rows, m = selection.row_count, selection.pattern.m
    bounds = selection.bound_rows
    mere = counted(bounds, "mere bound") if bounds else "no mere bounds"
    largest = int(selection.components.sizes[:1, 0].sum())
    figures = [
        ("Network rows", f"{rows:,}", f"of {m:,}; {mere}", ("GN_R", "Bound row")),
        (*_gap(context), ("Gap", "Upper bound", "Flow network")),
        (
            "Components",
            f"{selection.components.count:,}",
            f"largest: {counted(largest, 'row')}",
            ("Component",),
        ),
    ]
    with st.container(key="headline", gap="xsmall"):
        st.html(f'<div class="gn-answer">{_answer(context)}</div>')
        places = st.columns([1, 1.15, 0.9], gap="xsmall")
        for place, (label, value, detail, terms) in zip(places, figures, strict=True):
            with place, st.container(gap=None):
                st.metric(label, value, help=explain(*terms))
                markup.text(detail, "small")
        way_to_the_flow_network(context)
        families = context.workspace.families(context.view)
        if steered := context.once(
            "steered", lambda: steering_in_words(context.analysis, families)
        ):
            markup.notice(
                f"{'; '.join(steered)}. Results and bounds hold under this choice.", "info"
            )


def way_to_the_flow_network(context: Context) -> None:
    if context.selection.point == 0 and (warning := context.analysis.crowding()):
        with st.container(
            horizontal=True, vertical_alignment="center", wrap=False, key="mere-bounds"
        ):
            markup.text(warning)
            st.button(
                "Show the flow network", on_click=lambda: context.session.change(weights="flow")
            )


def _answer(context: Context) -> str:
    selection = context.selection
    share = percent(selection.row_count, selection.pattern.m)
    side = selection.pattern.n - selection.column_count
    without = f"Without {counted(side, 'side column')}, " if side else ""
    return (
        f"{escape(without)}<b>{share} of the rows</b> form a <b>generalized network</b>: no "
        f"{'other ' * bool(side)}column has more than two nonzeros in them, so they are a graph."
    )


def _gap(context: Context) -> tuple[str, str, str]:
    """Of whichever is maximized at this step."""
    analysis, selection = context.analysis, context.selection
    if selection.point != 0:
        unit, size = "rows + columns", selection.row_count + selection.column_count
        bound = analysis.gnrc.upper_bound
    else:
        unit = "rows" if analysis.steering.weights is None else "weight"
        size, bound = analysis.gn_rows.weight, analysis.gn_rows.upper_bound
    if size == bound:
        return f"Gap in {unit}", "0%", f"{size:,} is proved optimal"
    return f"Gap in {unit}", percent(bound - size, bound, 1), f"{size:,} of at most {bound:,}"
