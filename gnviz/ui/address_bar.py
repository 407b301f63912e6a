"""Keep the browser's address and the tab's view in step, in both directions.

Streamlit's own `query_params` would add to the history at every zoom, and a late click would bring
an old address back. So a script writes the address, and reports each Back and Forward once.
"""

from urllib.parse import urlencode

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from gnviz.support.errors import InputError
from gnviz.ui import markup
from gnviz.ui.state import session
from gnviz.ui.state.visitors import COOKIE, current_visitor
from gnviz.views.address import Address

_KEY = "address-bar"


def follow_address() -> None:
    """Take up the address that the tab opened on, or that Back or Forward has led to."""
    state = st.session_state
    visit = (state.get(_KEY) or {}).get("visit") or {}
    if "visited" not in state:
        query = urlencode({key: st.query_params.get_all(key) for key in st.query_params}, True)
    elif visit.get("id", 0) > state.visited:
        query = str(visit["query"])
    else:
        return
    try:
        state.wanted = Address.parse(query)
    except InputError as error:
        state.wanted, session.current().error = None, str(error)
    state.visited = visit.get("id", 0)


def wanted() -> Address | None:
    """Go to the address that was asked for if its model is here. If not, return it."""
    address: Address | None = st.session_state.get("wanted")
    if address is None:
        return None
    source = current_visitor().find(address)
    if source is None:
        return address
    if session.open_model(source):
        adopt(address)
    forget()
    return None


def adopt(address: Address) -> None:
    """Put its view on the model that is open."""
    current = session.current()
    current.view, current.place, current.refusal = address.view, dict(address.place), ""


def forget() -> None:
    st.session_state.wanted = None


def write_address(address: Address | None, page: StreamlitPage) -> None:
    """None leaves the address to a page that shows no model."""
    state = st.session_state
    state.runs = state.get("runs", 0) + 1
    data = {
        "query": address and address.query(),
        "page": page.url_path,
        "pages": [one.url_path for one in state.pages.values()],
        "visited": state.get("visited", 0),
        "cookie": f"{COOKIE}={current_visitor().token}",
        "run": state.runs,
    }
    markup.component("address", "address.js")(key=_KEY, data=data, on_visit_change=lambda: None)
