"""Runs the scripts of the command's plots, which come on standard input with a NUL after each.

Each picture goes to standard output, after a line with its number of bytes.
"""

import sys

# No file of the working folder may stand in for a module.
if "" in sys.path:
    sys.path.remove("")

import io
from typing import Any

NO_MATPLOTLIB = 3

try:
    import matplotlib  # noqa: F401
except ModuleNotFoundError:
    sys.exit(NO_MATPLOTLIB)

for script in sys.stdin.buffer.read().split(b"\0")[:-1]:
    names: dict[str, Any] = {"__name__": "plot"}
    exec(script, names)
    picture = io.BytesIO()
    names["save"](picture, sys.argv[1])
    sys.stdout.buffer.write(b"%d\n%b" % (len(picture.getvalue()), picture.getvalue()))
