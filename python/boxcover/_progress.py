"""Shows notes and a task's progress on standard error, as the command does."""

import sys

from boxcover._text import printable


class ProgressLine:
    def __init__(self) -> None:
        self._shown = ""

    def __call__(self, task: str, share: float) -> None:
        self._show(f"{task}: {share:.0%}")

    def note(self, text: str) -> None:
        self.clear()
        print(printable(text), file=sys.stderr, flush=True)

    def clear(self) -> None:
        self._show("")

    def _show(self, text: str) -> None:
        if text != self._shown:
            # A notebook knows the carriage return, but no other way to erase a line.
            erased = "\r" + " " * len(self._shown) + "\r" if self._shown else ""
            print(erased + text, end="", file=sys.stderr, flush=True)
            self._shown = text
