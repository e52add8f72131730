"""Runs the script of a plot, which report/plot/script.cc wrote."""

import io
import threading
from typing import TYPE_CHECKING, Any

from boxcover._table import needed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Matplotlib's settings are global.
_SETTINGS_LOCK = threading.Lock()


def _names_of(script: str) -> dict[str, Any]:
    needed("matplotlib", "drawing a plot")
    names: dict[str, Any] = {"__name__": "plot"}
    exec(script, names)
    return names


def picture(script: str, format: str) -> bytes:
    file = io.BytesIO()
    with _SETTINGS_LOCK:
        _names_of(script)["save"](file, format)
    return file.getvalue()


def draw_panel(script: str, index: int, ax: "Axes") -> None:
    """Draws in the caller's own style, except that no name is run through TeX."""
    from matplotlib import rc_context

    names = _names_of(script)
    with _SETTINGS_LOCK, rc_context({"text.usetex": False, "text.parse_math": True}):
        names["PANELS"][index](ax)
        if ax.get_legend_handles_labels()[1]:
            names["add_legend"](ax)
    # These texts are older than the settings above.
    for text in (ax.title, ax.xaxis.label, ax.yaxis.label, *ax.get_xticklabels()):
        text.set(usetex=False, parse_math=True)
