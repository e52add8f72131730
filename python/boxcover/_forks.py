"""Keeps a fork apart from the core's work.

A child has none of its parent's other threads, and would inherit their locks and half-made
structures. So a fork waits until no job runs and no plot is drawn, and none starts meanwhile.
"""

import atexit

# Its own handler takes a lock that drawing may need. Those registered later run first.
import logging  # noqa: F401
import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from boxcover import _core

# Matplotlib's settings are global, so one thread draws at a time.
DRAWING = threading.RLock()

_STARTING = threading.RLock()
_running: dict[_core.Job, threading.Event] = {}
_forking = threading.local()


@contextmanager
def running(job: _core.Job, ended: threading.Event) -> Iterator[None]:
    with _STARTING:
        _running[job] = ended
    try:
        yield
    finally:
        _running.pop(job, None)
        ended.set()


@atexit.register
def _stop_all() -> None:
    """Work that outlived the interpreter would use what it has freed."""
    for job, ended in _running.copy().items():
        job.cancel()
        ended.wait()


def _before_fork() -> None:
    _forking.locks = ExitStack()
    try:
        _forking.locks.enter_context(_STARTING)
        for ended in _running.copy().values():
            ended.wait()
    except KeyboardInterrupt:
        # Python forks whatever is raised here.
        _stop_all()
        raise
    _forking.locks.enter_context(DRAWING)


def _after_fork() -> None:
    _forking.locks.close()


os.register_at_fork(before=_before_fork, after_in_parent=_after_fork, after_in_child=_after_fork)
