"""A model after presolve has a workspace of its own, which the original's job holds."""

from typing import NamedTuple

from gnviz.analysis.presolving import run_presolve
from gnviz.views.jobs import Job
from gnviz.views.workspace import Workspace

PRESOLVE = "presolve"


class Presolved(NamedTuple):
    workspace: Workspace
    account: str


def presolving(original: Workspace) -> Job:
    """The job, started if it has not been."""

    def work(job: Job) -> Presolved:
        smaller = run_presolve(original.model, job.stop)
        caveats = smaller.warnings[len(original.model.warnings) :]
        account = " ".join([f"HiGHS's presolve {smaller.removal.in_words()}.", *caveats])
        return Presolved(Workspace(smaller, original.ration), account)

    return original.jobs.get(PRESOLVE) or original.start(PRESOLVE, "Presolving", 0, work)


def presolved_of(original: Workspace) -> Presolved | None:
    job = original.jobs.get(PRESOLVE)
    return job.result if job else None
