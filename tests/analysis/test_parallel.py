"""Work that is shared among threads."""

import threading

import pytest

import gnviz
from gnviz.analysis import problem
from gnviz.support import parallel, progress


@pytest.fixture(autouse=True)
def three_cores(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 3)


def test_jobs_run_at_once_and_their_stages_are_heard_in_the_calling_thread():
    meeting, heard = threading.Barrier(3, timeout=60), []

    def job(name):
        meeting.wait()
        progress.report(name)
        return name

    with progress.listening(lambda stage: heard.append((stage, threading.get_ident()))):
        assert parallel.together([lambda name=name: job(name) for name in "abc"]) == list("abc")
    assert sorted(heard) == [(name, threading.get_ident()) for name in "abc"]


def test_the_first_jobs_error_is_raised_even_if_it_comes_last():
    second_failed = threading.Event()

    def first():
        second_failed.wait(60)
        raise KeyError

    def second():
        second_failed.set()
        raise MemoryError

    with pytest.raises(KeyError):
        parallel.together([first, second])


@pytest.mark.parametrize("method", ["senju-toyoda", "dobson"])
def test_an_analysis_is_the_same_in_threads(method, monkeypatch):
    alone = gnviz.analyze(gnviz.sample("power-grid"), method).to_dict()
    monkeypatch.setattr(problem, "_WORTH_THREADS", 0)
    assert gnviz.analyze(gnviz.sample("power-grid"), method).to_dict() == alone
