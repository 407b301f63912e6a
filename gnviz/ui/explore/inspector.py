"""The panel that says why a row or a column has its role."""

from html import escape

import streamlit as st

from gnviz.insight.explain import Item, Listing, explain
from gnviz.models.model import Model
from gnviz.support.wording import counted, printable
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.explore.steer import steer_buttons


def inspect_panel(context: Context) -> None:
    session, model = context.session, context.workspace.model
    if not context.view.picked:
        markup.notice(
            "Click a nonzero or a name in the picture, or search for a name, to see its entries "
            "and why it is in or out of the network.",
            "info",
        )
        return
    item, *others = context.view.picked
    found = explain(context.analysis, context.selection, item)
    parts, on_matrix = context.selection.components, context.view.picture == "matrix"
    in_network = (parts.of_row if item.axis == "row" else parts.of_column)[item.at] >= 0
    markup.text(f"{item.axis.capitalize()} {printable(item.name_in(model))}", "title")
    markup.text(f"{found.role.capitalize()}; {found.bounds}. {' '.join(found.reasons)}")
    with st.container(horizontal=True, gap="xsmall"):
        for other in others:
            st.button(
                f"Its {other.axis}",
                icon=":material/swap_horiz:",
                on_click=context.inspect,
                args=([other, item],),
            )
        st.button(
            "Zoom to it" if on_matrix else "In the matrix", on_click=context.jump_to, args=(item,)
        )
        if in_network and on_matrix:
            st.button("In the graph", on_click=lambda: session.change(picture="graph"))
        steer_buttons(session, item, item.name_in(model))
    if session.refusal:
        markup.notice(session.refusal, "error")

    def follow(link: str) -> None:
        axis, _, index = link.partition(":")
        context.inspect([Item("row" if axis == "row" else "column", int(index))])

    entries = f"<b>{counted(found.entries.total, 'nonzero')}</b>{_table(model, found.entries)}"
    evidence = f'<div class="gn-evidence">{_table(model, found.evidence)}</div>'
    markup.pickable(evidence + entries, "explanation", follow)


def _table(model: Model, listing: Listing) -> str:
    def cell(content: str | list[Item]) -> str:
        if isinstance(content, str):
            return f"<span>{escape(content)}</span>"
        return " and ".join(
            f'<a data-pick="{item.axis}:{item.at}" tabindex="0">'
            f"{escape(printable(item.name_in(model)))}</a>"
            for item in content
        )

    if not listing.records:
        return ""
    head = "".join(f"<th>{heading}</th>" for heading in listing.records[0])
    body = "".join(
        "<tr>" + "".join(f"<td>{cell(content)}</td>" for content in record.values()) + "</tr>"
        for record in listing.records
    )
    rest = listing.total - len(listing.records)
    more = f'<div class="gn-small">and {rest:,} more</div>' if rest else ""
    return (
        f'<div class="gn-scroll"><table class="gn-table"><tr>{head}</tr>{body}</table>{more}</div>'
    )
