"""One call of the core. Its work runs on a second thread, while the caller's own passes on
notes, warnings and progress, and hears Ctrl-C."""

import logging
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from types import TracebackType
from typing import Any, Self, TypeVar

from boxcover import _core
from boxcover._messages import exception_of, warn
from boxcover._options import for_core, given
from boxcover._progress import ProgressLine
from boxcover._threads import GATE, start

T = TypeVar("T")

_SECONDS_BETWEEN_NEWS = 0.1
# A step that cannot be cancelled, such as making a model, then ends on its own, unheard.
_SECONDS_TO_STOP = 2
_LOGGER = logging.getLogger("boxcover")


class Call:
    """Checks the keywords at once. Within `with`, the core's failures become exceptions."""

    def __init__(self, function: str, keywords: Mapping[str, object], path: str = "") -> None:
        self.notes: list[str] = []
        self.function = function
        values = {name: for_core(name, value) for name, value in given(keywords).items()}
        progress = values.pop("progress", False)
        self._quiet = values.pop("quiet", False)
        if not isinstance(progress, bool) and not callable(progress):
            raise TypeError("progress= takes True, False or a function of a task and its share")
        if not isinstance(self._quiet, bool):
            raise TypeError("quiet= takes True or False")
        self._line = ProgressLine() if progress is True and not self._quiet else None
        self._progress = progress if callable(progress) and not self._quiet else self._line
        with self:
            self.job = _core.Job(function, values, path)
        # Each is in the one form that the core gives it.
        self.keywords = self.job.keywords()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if isinstance(error, _core.Failure):
            raise exception_of(error) from None
        if isinstance(error, MemoryError) and error.args == ("std::bad_alloc",):
            raise MemoryError("out of memory; say with memory= how much there is") from None

    def run(self, command: str = "", **late: object) -> dict[str, Any]:
        return self.wait_for(lambda: self.job.run(late, command))

    def wait_for(self, work: Callable[[], T]) -> T:
        outcome: Future[T] = Future()
        ended = threading.Event()

        def do_work() -> None:
            try:
                outcome.set_result(work())
            except BaseException as error:
                outcome.set_exception(error)

        try:
            start(self.job, do_work, ended)
            while not ended.wait(_SECONDS_BETWEEN_NEWS):
                self._pass_on_news()
            self._pass_on_news()
        except BaseException:
            self.job.cancel()
            ended.wait(_SECONDS_TO_STOP)
            raise
        finally:
            if self._line:
                self._line.clear()
        with GATE, self:
            return outcome.result()

    def _pass_on_news(self) -> None:
        notes, warnings, task, share = self.job.news()
        for note in notes:
            self.notes.append(note)
            if not self._quiet:
                _LOGGER.info("%s", note)
            if self._line:
                self._line.note(note)
        for warning in warnings:
            if self._line:
                self._line.clear()
            warn(warning)
        if task and self._progress:
            self._progress(task, min(share, 1.0))
