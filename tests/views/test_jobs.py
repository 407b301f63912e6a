import threading

from gnviz.views.jobs import Job, Ration


def test_rationed_jobs_take_turns_and_are_stopped():
    ration, events = Ration(0.05, threading.Semaphore(1)), []

    def work(job):
        events.append("in")
        stopped = job.stop.wait(120)
        events.append("out")
        return stopped

    jobs = [Job("Searching", 999, work, ration) for _ in range(3)]
    for job in jobs:
        job.wait(120)
    assert [job.result for job in jobs] == [True] * 3 and events == ["in", "out"] * 3


def test_a_job_stopped_in_the_queue_hands_in_what_it_has():
    job = Job("Searching", 1, lambda job: job.stop.is_set(), Ration(1, threading.Semaphore(0)))
    job.stop.set()
    job.wait(120)
    assert job.result is True
