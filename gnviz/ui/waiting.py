"""Show a background job's progress, with a button that stops it."""

from collections.abc import Callable

import streamlit as st

from gnviz.figures.search_progress import progress_chart
from gnviz.ui import markup
from gnviz.views.jobs import Job

_POLL_SECONDS = 0.4
_UNITS = {"GN_R": "Rows, or their weight", "GN_R,C": "Rows + columns"}


@st.fragment(run_every=_POLL_SECONDS)
def job_progress(job: Job, stop_label: str, share: Callable[[], float] | None = None) -> None:
    """Reruns the page once the job has ended. Without a `share` done, the bar shows the time."""
    if not job.running:
        st.rerun()
    with st.container(border=True, gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            stage = "Stopping" if job.stop.is_set() else job.stage
            markup.text(f"{job.title}, {job.elapsed:.0f} s. {stage}…", "stage")
            st.button(stop_label, icon=":material/stop:", on_click=job.stop.set, key="stop")
        if share or job.seconds:
            st.progress(min(share() if share else job.elapsed / max(job.seconds, 1), 1.0))
        if job.ration:
            limit = f"Without this server's key, work is stopped after {job.ration.seconds:g} s."
            markup.text(limit, "small")
        history = job.history
        for problem, past in history.items():
            _, best, bound = past[-1]
            markup.text(f"{problem}: best {best:,}, bound {bound:,}", "score")
        for problem, past in list(history.items())[-1:]:
            markup.chart(
                progress_chart([*past, (job.elapsed, *past[-1][1:])], _UNITS[problem]), "race"
            )
