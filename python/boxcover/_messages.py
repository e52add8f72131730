"""The core's errors and warnings, as Python's."""

import os
import sys
import warnings
from types import FrameType

from boxcover import _core


class BoxcoverWarning(UserWarning):
    """A doubt about how a network was read, or about a result."""


_EXCEPTIONS: dict[str, type[BaseException]] = {
    # Only the end of the interpreter cancels a call that a thread still waits for.
    "CANCELLED": SystemExit,
    "INVALID_ARGUMENT": ValueError,
    "OUT_OF_RANGE": ValueError,
    "FAILED_PRECONDITION": ValueError,
    "NOT_FOUND": FileNotFoundError,
    "PERMISSION_DENIED": PermissionError,
    "RESOURCE_EXHAUSTED": MemoryError,
    "UNAVAILABLE": OSError,
    "DATA_LOSS": OSError,
}


def exception_of(failure: _core.Failure) -> BaseException:
    code, message = failure.args
    kind = _EXCEPTIONS.get(code, RuntimeError)
    # A full disk and a folder in a file's place share their codes with other faults.
    if message.startswith(("cannot write ", "cannot read ")) and not issubclass(kind, OSError):
        kind = IsADirectoryError if message.endswith("Is a directory") else OSError
    return kind(message)


def warn(message: str) -> None:
    """Warns at the caller's own line, however deep in the package this is."""
    package = os.path.dirname(__file__) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, BoxcoverWarning, stacklevel=level)
