"""Force rows into or out of the network, and set columns aside."""

from functools import partial

import streamlit as st

from gnviz.insight.explain import Item
from gnviz.teaching.glossary import explain
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.state.mirror import mirroring
from gnviz.ui.state.session import Session

_MOST_OFFERED = 300
_LABELS = {
    "force_in": "Force rows into the network",
    "force_out": "Force rows out of the network",
    "drop_columns": "Set columns aside",
}
_BUTTONS = {"force_in": "Force in", "force_out": "Force out", "drop_columns": "Set aside"}


def steer_panel(context: Context) -> None:
    session, model = context.session, context.workspace.model
    families = context.workspace.families(context.view)

    def steer(option: str, terms: list[str]) -> None:
        session.change(**{option: tuple(terms)})

    st.markdown(
        "Choose a family, or type a name or a pattern with \\* and ?.",
        help=explain("Forced row", "Column set aside", "Family"),
    )
    with st.container():
        if session.refusal:
            markup.notice(session.refusal, "error")
    for option, label in _LABELS.items():
        on_columns, terms = option == "drop_columns", list(getattr(session.view, option))
        grouped = families.columns if on_columns else families.rows
        offered = list(grouped.names[:_MOST_OFFERED]) if grouped.telling else []
        offered += (model.column_names if on_columns else model.row_names)[:_MOST_OFFERED]
        st.multiselect(
            label,
            list(dict.fromkeys([*offered, *terms])),
            terms,
            **mirroring(option, terms, partial(steer, option)),
            accept_new_options=True,
            select_all=False,
            placeholder="Families, names or patterns",
        )
    if session.view != session.view.released():
        st.button("Release all", on_click=lambda: session.show(session.view.released()))


def steer_buttons(session: Session, item: Item, name: str) -> None:
    view, steering = session.view, session.workspace.steering(session.view)
    on_rows = item.axis == "row"
    options = ("force_in", "force_out") if on_rows else ("drop_columns",)
    steered = steering.forced_in + steering.forced_out if on_rows else steering.dropped_columns

    def put(chosen: str | None) -> None:
        others = {key: [t for t in getattr(session.view, key) if t != name] for key in options}
        session.change(**{key: (*others[key], *[name] * (key == chosen)) for key in options})

    if item.at in steered and not any(name in getattr(view, option) for option in options):
        markup.text("It is steered along with others; change that under Steer.", "small")
        return
    for option in options:
        if name in getattr(view, option):
            st.button("Release", on_click=put, args=(None,))
        else:
            st.button(_BUTTONS[option], on_click=put, args=(option,))
