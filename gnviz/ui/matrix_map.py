"""The zoomable matrix. The browser reports what it looks at, and gets just that back."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from gnviz.figures.frames import Sight, frame, outline
from gnviz.figures.pointing import cell_at, describe
from gnviz.figures.scene import Scene, Window
from gnviz.insight.explain import Item
from gnviz.ui import markup
from gnviz.ui.state.camera import Camera
from gnviz.ui.state.session import Session

_MOST_PIXELS = 4096


@dataclass(frozen=True)
class Map:
    """`identity` differs whenever the scene does; a change of `layout` shows it whole again.

    The one map with `on_pick` is the view's: its window, marks and picks are those of the address.
    The scene comes from a function, since Streamlit keeps a fragment's arguments alive.
    """

    name: str
    session: Session
    scene: Callable[[], Scene]
    identity: Hashable
    layout: Hashable = None
    on_pick: Callable[[list[Item]], object] | None = None


def as_shown(scene: Scene, session: Session, name: str, caption: str) -> Scene:
    """The scene of another page's map, fixed for an export where that map stands."""
    window = session.cameras[name].window
    shown = window and Window(*window[2:], *window[:2])
    return replace(scene, shown=shown and scene.window(*shown), caption=caption)


@st.fragment
def matrix_map(spec: Map) -> None:
    session, scene, key = spec.session, spec.scene(), f"map-{spec.name}"
    workspace, camera = session.workspace, session.cameras[spec.name]
    request: dict[str, Any] = (st.session_state.get(key) or {}).get("request") or {}
    _follow(spec, scene, camera, request)
    view = workspace.fitted(session.view) if spec.on_pick else None
    query = view.query if view else ""

    model_id = session.source.key, session.view.presolved, workspace.revision
    scene_id = str(hash((*model_id, spec.name, spec.identity)))
    content_id = f"{scene_id} {hash(query)}"
    sight = Sight(*(camera.edges or scene.whole), *camera.size)
    frame_id = f"{content_id} {hash(sight)}"
    data = {
        "outline": workspace.drawn.get(("outline", scene_id), lambda: outline(scene)),
        "epoch": camera.epoch,
        "answered": request.get("id", 0),
        "sight": sight,
        "content": content_id,
        "frameId": frame_id,
        "picked": _positions(scene, view.picked if view else ()),
        "pickable": view is not None,
        "address": view and session.address.query(),
    }
    if request.get("has") != frame_id or request.get("epoch") != camera.epoch:
        data["frame"] = frame(scene, sight, workspace.matches(query) if query else None)
    if (spot := request.get("spot")) and request.get("epoch") == camera.epoch:
        data["tip"] = {"spot": spot, "lines": describe(scene, scene.window(*spot))}

    mount = markup.component(
        "map", "viewport.js", "painter.js", "gestures.js", "map.js", style="map.css"
    )
    result = mount(key=key, data=data, on_request_change=lambda: None, on_pick_change=lambda: None)
    if (
        spec.on_pick
        and result.pick
        and (cell := cell_at(scene, scene.window(*result.pick["spot"])))
    ):
        spec.on_pick(_by_interest(scene, *cell, result.pick["axis"]))
        st.rerun()


def _follow(spec: Map, scene: Scene, camera: Camera, request: dict[str, Any]) -> None:
    """A window set from Python moves the camera; otherwise the camera sets the window."""
    session, layout = spec.session, (spec.session.view.presolved, spec.layout)
    wanted = session.workspace.fitted(session.view).window if spec.on_pick else camera.window
    if camera.layout != layout or camera.window != wanted:
        camera.layout = layout
        camera.jump(wanted if spec.on_pick else None)
    if request:
        width, height, density = request["size"]
        camera.size = (min(width, _MOST_PIXELS), min(height, _MOST_PIXELS), min(density, 2))
    if request.get("epoch") == camera.epoch:
        camera.follow(tuple(request["view"]), scene.whole.height, scene.whole.width)
    if spec.on_pick:
        session.view = replace(session.view, window=camera.window)


def _positions(scene: Scene, items: tuple[Item, ...]) -> dict[str, int]:
    positions = {"row": scene.order.row_position, "column": scene.order.column_position}
    return {item.axis: int(positions[item.axis][item.at]) for item in items}


def _by_interest(scene: Scene, row: Item, column: Item, axis: str | None) -> list[Item]:
    """A click on a name means that name; on a cell, its column if that alone is at the side."""
    if axis is not None:
        return [row if axis == "row" else column]
    selection = scene.selection
    return (
        [column, row]
        if selection.rows[row.at] and not selection.columns[column.at]
        else [row, column]
    )
