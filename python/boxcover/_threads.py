"""The threads of the core's jobs, which neither a fork nor the interpreter's end may meet.

A child has none of its parent's other threads, and would inherit their locks and half-made
structures. So a fork waits until no job runs and no plot is drawn, and none starts meanwhile.
"""

import atexit

# Its own handler takes a lock that drawing may need. Those registered later run first.
import logging  # noqa: F401
import os
import threading
from collections.abc import Callable
from contextlib import ExitStack

from boxcover import _core

# Matplotlib's settings are global, so one thread draws at a time.
DRAWING = threading.RLock()

# A caller passes this before and after its job. A fork holds it, and so does the end.
GATE = threading.RLock()
_running: dict[_core.Job, threading.Event] = {}
_forking = threading.local()


def start(job: _core.Job, work: Callable[[], None], ended: threading.Event) -> None:
    listed = threading.Event()

    def run() -> None:
        _running[job] = ended
        listed.set()
        try:
            work()
        finally:
            _running.pop(job, None)
            ended.set()

    with GATE:
        try:
            threading.Thread(target=run, name="boxcover", daemon=True).start()
        except RuntimeError:
            # No thread can start once the interpreter is ending.
            run()
        listed.wait()


def _stop_all() -> None:
    for job, ended in _running.copy().items():
        job.cancel()
        ended.wait()


@atexit.register
def _end() -> None:
    """Work that outlived the interpreter would use what it has freed."""
    GATE.acquire()
    _stop_all()


def _before_fork() -> None:
    _forking.locks = ExitStack()
    try:
        _forking.locks.enter_context(GATE)
        for ended in _running.copy().values():
            ended.wait()
    except BaseException:
        # Python forks whatever is raised here.
        _stop_all()
        raise
    _forking.locks.enter_context(DRAWING)


def _after_fork() -> None:
    _forking.locks.close()


os.register_at_fork(before=_before_fork, after_in_parent=_after_fork, after_in_child=_after_fork)
