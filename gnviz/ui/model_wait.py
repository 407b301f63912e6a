"""What stands in a page's place while its model is missing, or is being presolved."""

import streamlit as st

from gnviz.support.wording import quoted
from gnviz.ui import address_bar, markup
from gnviz.ui.state.session import Session, open_model
from gnviz.ui.state.sources import Source
from gnviz.ui.state.visitors import current_visitor
from gnviz.ui.waiting import job_progress
from gnviz.views.address import Address
from gnviz.views.presolved import PRESOLVE, presolving

_INSTANT_SECONDS = 1.0  # a presolve that ends this soon is not worth a progress display


def missing_model(session: Session, address: Address) -> None:
    namesake, name = current_visitor().namesake(address), quoted(address.file or address.sample)
    st.html('<div class="gn-heading"><h1>This view needs its model</h1></div>')
    if session.error:
        markup.notice(session.error.partition("\nThe previous")[0], "error")
    if address.sample:
        need = f"This address shows the sample {name}, which this gnviz does not have."
    elif namesake:
        need = (
            f"This address needs {name} as it was when the address was made, and the file of that "
            "name here has changed since. Open the earlier file, or put the view on this one."
        )
    else:
        need = f"This address needs the file {name}. Open it, and the view comes back."
    markup.notice(need, "info")
    with st.container(horizontal=True):
        if namesake:
            st.button("Use the changed file", on_click=_make_do, args=(namesake, address))
        st.button("Go on without it", on_click=address_bar.forget)


def _make_do(source: Source, address: Address) -> None:
    if open_model(source):
        address_bar.adopt(address)
    address_bar.forget()


def presolve_ready(session: Session) -> bool:
    """Whether the model to show is there. A presolve that is stopped or fails is switched off."""
    original = session.original
    if not session.view.presolved:
        if (job := original.jobs.get(PRESOLVE)) and job.result is None:
            original.jobs.pop(PRESOLVE).stop.set()
        return True
    job = presolving(original)
    job.wait(_INSTANT_SECONDS)
    if job.running:
        job_progress(job, "Stop")
        return False
    if job.result is None:
        session.change(presolved=False)
        session.error = "" if job.stop.is_set() else f"{job.error}\nThe model is shown as read."
        st.rerun()
    if 0 in session.workspace.model.matrix.shape:
        st.html('<div class="gn-heading"><h1>Presolve leaves nothing to show</h1></div>')
        markup.notice(job.result.account, "info")
        st.button("Show the model as read", on_click=lambda: session.change(presolved=False))
        return False
    return True
