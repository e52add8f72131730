"""Hands over to the `boxcover` command, which is a program inside the package."""

import os
import signal
import sys
from typing import NoReturn


def main() -> NoReturn:
    program = os.path.join(os.path.dirname(__file__), "bin", "boxcover")
    # Python ignores this signal, and the command would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    # The command then draws with this interpreter's Matplotlib.
    os.execve(program, [program, *sys.argv[1:]], os.environ | {"BOXCOVER_PYTHON": sys.executable})


if __name__ == "__main__":
    main()
