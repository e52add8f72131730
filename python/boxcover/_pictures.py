"""Draws the plots of a report or a figure as files. The command runs this as a program."""

import io
import json
import math
import re
import sys
import threading
from typing import Any

from boxcover._plot_data import PanelData, PlotData
from boxcover._table import needed

_PIXELS_PER_INCH = 96
_LEGEND_LINE = 19
_LEGEND_LETTER = 7
_LEGEND_SYMBOL = 55
_BELOW_AXIS_POINTS = 36
_SLANTED_LETTER_POINTS = 2.5

# Text stays text, and the same plot gives the same bytes.
_STYLE = {"svg.fonttype": "none", "svg.hashsalt": "boxcover", "pdf.fonttype": 42}
_METADATA: dict[str, dict[str, Any]] = {
    "svg": dict.fromkeys(["Creator", "Date", "Format", "Type"]),
    "pdf": {"CreationDate": None},
}
# Matplotlib's settings are global.
_SETTINGS_LOCK = threading.Lock()


def _legend_shape(panel: PanelData, width: int) -> tuple[int, int]:
    """Its rows and its columns."""
    labelled = [*panel["series"], *([panel["shaded"]] if panel["shaded"] else [])]
    lengths = [len(part["label"]) for part in labelled if part["label"]]
    columns = max(width // (max(lengths, default=0) * _LEGEND_LETTER + _LEGEND_SYMBOL), 1)
    return math.ceil(len(lengths) / columns), columns


def _points_below(panel: PanelData) -> float:
    """From the axis to the legend. The names of categories are slanted, and reach lower."""
    names = [tick["label"] for tick in panel["x"]["ticks"] if panel["x"]["categories"]]
    return _BELOW_AXIS_POINTS + _SLANTED_LETTER_POINTS * max(map(len, names), default=0)


def _picture(plot: PlotData, format: str) -> bytes:
    from matplotlib.figure import Figure
    from matplotlib.transforms import offset_copy

    from boxcover._plotting import add_legend, draw_panel

    panels, width = plot["panels"], plot["panel_width"]
    columns = min(plot["columns"], len(panels))
    shapes = [_legend_shape(panel, width - _LEGEND_SYMBOL) for panel in panels]
    lines = [max(shapes[i : i + columns])[0] for i in range(0, len(panels), columns)]
    height = len(lines) * plot["panel_height"] + sum(lines) * _LEGEND_LINE
    size = (columns * width / _PIXELS_PER_INCH, height / _PIXELS_PER_INCH)
    figure = Figure(figsize=size, layout="constrained")
    for i, (panel, (_, legend_columns)) in enumerate(zip(panels, shapes, strict=True)):
        axes = figure.add_subplot(len(lines), columns, i + 1)
        add_legend(
            axes,
            draw_panel(axes, panel),
            loc="upper center",
            bbox_to_anchor=(0.5, 0),
            bbox_transform=offset_copy(
                axes.transAxes, figure, y=-_points_below(panel), units="points"
            ),
            borderaxespad=0,
            ncols=legend_columns,
            frameon=False,
            fontsize="small",
        )
    picture = io.BytesIO()
    figure.savefig(picture, format=format, dpi=2 * _PIXELS_PER_INCH, metadata=_METADATA.get(format))
    if format != "svg":
        return picture.getvalue()
    # Inside a page, this style sheet would apply to every other picture too.
    return re.sub(rb"<style.*?</style>", b"", picture.getvalue(), count=1, flags=re.S)


def draw(request: str) -> bytes:
    """Gives each picture after a line with its number of bytes."""
    asked = json.loads(request)
    style = needed("matplotlib.style", "drawing a plot")
    with _SETTINGS_LOCK, style.context(["default", _STYLE]):
        pictures = [_picture(plot, asked["format"]) for plot in asked["plots"]]
    return b"".join(b"%d\n%b" % (len(picture), picture) for picture in pictures)


if __name__ == "__main__":
    try:
        sys.stdout.buffer.write(draw(sys.stdin.read()))
    except ModuleNotFoundError as missing:
        sys.exit(str(missing))
