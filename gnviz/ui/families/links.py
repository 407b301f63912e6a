"""Where a click on the Families page leads: to the map, or to one family's dialog."""

import streamlit as st

from gnviz.families import AXES, Axis
from gnviz.families.overview import Spot
from gnviz.figures.pointing import round_block, round_cell
from gnviz.insight.explain import Item
from gnviz.support.arrays import ints
from gnviz.ui import navigation
from gnviz.ui.explore.context import Context
from gnviz.ui.state.session import Session

_LEAVING = "families-leaving"  # a callback cannot switch pages itself


def open_block(context: Context, rows: str | None, columns: str | None) -> None:
    """Show where two families meet, or one family whole. Folded families have no one place."""
    families, session = context.workspace.families(context.view), context.session
    members = (
        ints([]) if name is None else families.on(axis).members(name)
        for axis, name in zip(AXES, (rows, columns), strict=True)
    )
    session.change(order="families", picked=(), query="")
    shown = Context.of(session)
    shown.jump_to(round_block(shown.scene(), *members))
    st.session_state[_LEAVING] = True


def open_spot(context: Context, spot: Spot) -> None:
    """Show a cell, a row or a column close up, with its numbers in the inspector."""
    places = zip(AXES, (spot.row, spot.column), strict=True)
    items = [Item(axis, at) for axis, at in places if at is not None]
    context.inspect(items)
    if spot.row is not None and spot.column is not None:
        context.session.change(colour="magnitude")
        shown = Context.of(context.session)
        shown.jump_to(round_cell(shown.scene(), spot.row, spot.column))
    else:
        context.jump_to(items[0])
    st.session_state[_LEAVING] = True


def leave_if_asked() -> None:
    if st.session_state.pop(_LEAVING, False):
        navigation.go_to("Explore")


def choose_family(session: Session, axis: Axis, name: str) -> None:
    st.session_state[session.key("family")] = axis, name


def chosen_family(session: Session) -> tuple[Axis, str] | None:
    """Once: the dialog then lives on by itself, until the page is drawn again."""
    chosen: tuple[Axis, str] | None = st.session_state.pop(session.key("family"), None)
    return chosen
