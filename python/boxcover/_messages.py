"""The command's errors and warnings, in Python's terms."""

import os
import re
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

_SWITCHES = {"bounds", "control", "corrected", "download", "dry-run", "exact-names", "fresh"}
_SWITCHES |= {"allow-commands"}
_SWITCHES |= {"merge", "one-mode", "quick", "require-data", "scaling", "strict", "two-mode", "wait"}

# The word after a flag is its value unless it is one of these, or starts in another way.
_PROSE = "a and are as asks cannot counts does exclude for gives has how if in is it lists makes"
_PROSE += " must names needs on or says set settles starts takes that the to turns which with"
_FLAG = re.compile(
    # The user's own text is in quotation marks and a shell's command in backticks, and both stay.
    r'"[^"]*"|`[a-z][^`]*`|(?<![^\s(`])--(?P<flag>[a-z][a-z0-9]*(?:-[a-z]+)*)'
    rf"(?P<rest>[ =](?P<value>'[^']*'|\"[^\"]*\"|(?!(?:{'|'.join(_PROSE.split())})\b(?!,\S)|--)"
    r"[\w.?*-](?:[^\s;)`]*[^\s;:,.)`])?))?"
)
_DOWNLOAD = re.compile(r"`boxcover networks --download (\S+)`")
_SUBCOMMAND = re.compile(r"`boxcover ([a-z]+)`")

_PLURALS = {"method": "methods", "box_size": "box_sizes"}


def _literal(flag: str, value: str) -> str:
    if flag in ("header", "footer", "comments") and value in ("yes", "no"):
        return str(value == "yes")
    if flag in ("graph", "runs", "min-weight", "keep-strongest", "box-size") and value[0].isdigit():
        return value
    return value if value[0] in "'\"" else f'"{value}"'


def in_python(message: str, function: str, name: str = "") -> str:
    """Spells the flags of a message as the keywords of `function`. `name` is the network's.

    >>> print(in_python("pass --lengths direct or --two-mode; --min-weight is a number", "info"))
    pass lengths="direct" or two_mode=True; min_weight= is a number
    """

    def spell(found: re.Match[str]) -> str:
        flag, value = found["flag"], found["value"]
        if flag is None:
            return found[0]
        keyword = flag.replace("-", "_")
        if function in ("count", "targets"):
            keyword = _PLURALS.get(keyword, keyword)
        if flag in _SWITCHES:
            return f"{keyword}=True{found['rest'] or ''}"
        return f"{keyword}={_literal(flag, value) if value else ''}"

    if "--" in name:
        return name.join(in_python(part, function) for part in message.split(name))
    message = _DOWNLOAD.sub(r'boxcover.networks(["\1"], download=True)', message)
    return _FLAG.sub(spell, _SUBCOMMAND.sub(r"boxcover.\1()", message))


def exception_of(failure: _core.Failure, function: str, name: str) -> BaseException:
    code, message = failure.args
    kind = _EXCEPTIONS.get(code, RuntimeError)
    # A full disk and a folder in a file's place share their codes with other faults.
    if message.startswith(("cannot write ", "cannot read ")) and not issubclass(kind, OSError):
        kind = IsADirectoryError if message.endswith("Is a directory") else OSError
    return kind(re.sub(r"^(\w+)=: ", r"\1: ", in_python(message, function, name)))


def warn(message: str) -> None:
    """Warns at the caller's own line, however deep in the package this is."""
    package = os.path.dirname(__file__) + os.sep
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, BoxcoverWarning, stacklevel=level)
