"""The layout of the Explore page."""

import streamlit as st

from gnviz.figures.scene import Scene
from gnviz.ui.downloads import export_menu
from gnviz.ui.explore import controls, panels
from gnviz.ui.explore.context import MAP, PANEL, Context
from gnviz.ui.explore.graph import graph_picture
from gnviz.ui.explore.headline import headline
from gnviz.ui.explore.inspector import inspect_panel
from gnviz.ui.explore.methods import ensure_search, method_controls
from gnviz.ui.explore.steer import steer_panel
from gnviz.ui.matrix_map import Map, matrix_map
from gnviz.ui.model_bar import messages, model_heading
from gnviz.ui.state.mirror import mirroring
from gnviz.ui.state.session import Session, current
from gnviz.ui.waiting import job_progress
from gnviz.views.workspace import SEARCH

_PANELS = {
    "Overview": panels.overview_panel,
    "Parts": panels.parts_panel,
    "Inspect": inspect_panel,
    "Steer": steer_panel,
    "Compare": panels.compare_panel,
}


def explore_page() -> None:
    session = current()
    ensure_search(session)
    # Asked before anything is drawn: a search that ends meanwhile must still redraw the page.
    job = session.workspace.jobs.get(SEARCH)
    searching = job is not None and job.running
    context = Context.of(session)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="top-row"):
        model_heading(session)
        method_controls(context)
        export_menu(session, lambda _: _on_screen(session))

    picture, side = st.columns([65, 35], gap="small")
    with picture, st.container(gap="xxsmall"):
        view = context.view
        controls.picture_toolbar(context)
        if view.picture == "graph":
            with st.container(gap="xxsmall", key="explore-network"):
                graph_picture(context)
        else:
            with st.container(key="explore-map"):
                spec = Map(MAP, session, context.scene, view.backdrop, view.order, context.inspect)
                matrix_map(spec)
        controls.trajectory_slider(context)
    with side, st.container(gap="xsmall", key="side"):
        with st.container(gap="xsmall"):
            messages(session)
        headline(context)
        with st.container(gap=None):
            if job and searching:
                job_progress(job, "Stop and keep the best")
        _panels(context)


def _on_screen(session: Session) -> Scene:
    """A network with no rows has no graph, so its matrix stands in."""
    context = Context.of(session)
    view = context.view if context.selection.row_count else context.view.changed(picture="matrix")
    return session.workspace.still(view)


def _panels(context: Context) -> None:
    session, first = context.session, next(iter(_PANELS))

    def turn(name: str) -> None:
        ready = context.workspace.methods(context.view)
        session.place[PANEL] = "" if name == first else name
        rival = next(method for method in ready if method != context.view.method)
        session.change(rival=rival if name == "Compare" else None)

    shown = session.place[PANEL] if session.place.get(PANEL) in _PANELS else first
    with st.container(key="panels"):
        tabs = st.tabs(list(_PANELS), default=shown, **mirroring("panel", shown, turn))
    for tab, draw in zip(tabs, _PANELS.values(), strict=True):
        if tab.open:
            with tab, st.container(gap="xsmall"):
                draw(context)
