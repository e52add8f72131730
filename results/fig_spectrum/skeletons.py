"""Writes the SVG of this file's name. It needs only Matplotlib: change it, and run it again."""

import sys

if __name__ == "__main__":
    sys.path.append(sys.path.pop(0))  # A plot that is named random.py is not that module.

from typing import IO, Any

from cycler import cycler
from matplotlib import style, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.legend import Legend

COLORS = "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000 #999999 #882255".split()
STYLE = {
    "axes.prop_cycle": cycler(color=COLORS),  # These are C0, C1 and so on.
    "axes.titlesize": "medium",
    "lines.linewidth": 1.3,
    "lines.markersize": 4.5,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "boxcover",  # The same plot then gives the same bytes.
}


def panel_1(ax: Axes) -> None:
    ax.set_title("flower-2-3")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 191]
    y = [11720, 4116, 2195, 1305, 695, 465, 360, 160, 145, 90, 70, 30, 30, 25, 20, 5, 5, 5, 3, 2, 2,
         2, 1]
    ax.plot(x, y, "o-", color="C0", label="skeleton, proven")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 113]
    y = [11720, 2345, 1095, 550.5, 470, 220, 220, 120, 95, 45, 45, 27.25, 20, 20, 10, 8.5, 5, 5, 4,
         2]
    ax.plot(x, y, "o", color="black", fillstyle="none", markersize=6.75, label="network")
    ax.set(xlabel="box size ℓ", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="number of boxes", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("ecoli")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21]
    y = [2859, 822, 177, 71, 21, 12, 6, 4, 3, 2, 1]
    ax.plot(x, y, "o-", color="C0", label="skeleton, proven")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 649.5, 141.6, 48.4, 15.3, 9, 4, 3, 2, 1]
    ax.plot(x, y, "o", color="black", fillstyle="none", markersize=6.75, label="network")
    ax.set(xlabel="box size ℓ", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="number of boxes", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("www")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47]
    y = [325729, 34794, 6325, 2030, 767, 302, 144, 69, 41, 25, 16, 14, 9, 8, 7, 6, 5, 4, 3, 3, 3, 2,
         2, 1]
    ax.plot(x, y, "o-", color="C0", label="skeleton, proven")
    y = [325729, 23805, 4432, 1325, 448, 171, 79, 36, 26, 15, 12, 9, 7, 7, 6, 5, 4, 4, 3, 3, 3, 2,
         2, 1]
    ax.plot(x, y, "o", color="black", fillstyle="none", markersize=6.75, label="network")
    ax.set(xlabel="box size ℓ", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="number of boxes", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3]
COLUMNS = 3
WIDTH, HEIGHT = 4.17, 3.12  # Of a panel without its legend, in inches.


def plain_numbers(axis: Axis) -> None:
    """Labels a short logarithmic axis with 1, 2, 5 and so on, not with powers of ten."""
    low, high = axis.get_view_interval()
    if high < 8 * low:
        axis.set_major_locator(ticker.AutoLocator())
    elif high < 300 * low:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    if high < 1e5 * low:
        axis.set(major_formatter="{x:g}", minor_formatter=ticker.NullFormatter())


def add_legend(ax: Axes, **placing: Any) -> Legend:
    legend = ax.legend(fontsize=9, **placing)
    # A space keeps Matplotlib from leaving out a label that starts with an underscore.
    for text in legend.get_texts():
        text.set_text(text.get_text().lstrip())
    return legend


def legend_below(ax: Axes) -> float:
    """Gives the height in inches of the legend, which has as many columns as fit."""
    dpi = ax.figure.dpi
    labels = ax.xaxis.get_tightbbox() or ax.bbox
    gap = (ax.bbox.y0 - labels.y0) / dpi * 8 + 0.2  # In lines of 9 points.
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "borderaxespad": gap}
    for columns in range(min(len(ax.get_legend_handles_labels()[1]), 5), 0, -1):
        legend = add_legend(ax, ncols=columns, frameon=False, columnspacing=1.2, **place)
        box = legend.get_window_extent()
        if box.width / dpi < WIDTH - 0.8 or columns == 1:
            return box.height / dpi
    return 0


def save(file: str | IO[bytes], format: str) -> None:
    rows = (len(PANELS) + COLUMNS - 1) // COLUMNS
    with style.context(["default", STYLE]):
        figure = Figure((COLUMNS * WIDTH, rows * HEIGHT))
        for number, panel in enumerate(PANELS, 1):
            panel(figure.add_subplot(rows, COLUMNS, number))
        figure.set_figheight(rows * (HEIGHT + max(map(legend_below, figure.axes))))
        figure.tight_layout()
        unsigned = {"svg": ["Creator", "Date", "Format", "Type"], "pdf": ["CreationDate"]}
        metadata = dict.fromkeys(unsigned.get(format, []))
        figure.savefig(file, format=format, dpi=192, metadata=metadata)


if __name__ == "__main__":
    save(__file__.removesuffix(".py") + ".svg", "svg")
