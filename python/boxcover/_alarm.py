"""Interrupts the user's own code at a time limit."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class TimeIsUp(BaseException):
    """Like KeyboardInterrupt, it passes through the user's `except Exception`."""


def _ring(*_: object) -> None:
    raise TimeIsUp


@contextmanager
def alarm_after(seconds: float | None) -> Iterator[None]:
    """Does nothing outside the main thread, or if the caller has an alarm of its own."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    if seconds is None or not in_main_thread or signal.getitimer(signal.ITIMER_REAL)[0] > 0:
        yield
        return
    before = signal.signal(signal.SIGALRM, _ring)
    try:
        # The timer counts in 32 bits on some systems.
        signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e9))
        yield
    finally:
        try:
            signal.setitimer(signal.ITIMER_REAL, 0)
        finally:
            signal.signal(signal.SIGALRM, before or signal.SIG_DFL)
