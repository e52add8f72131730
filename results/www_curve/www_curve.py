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
    ax.set_title("www")
    x = [5, 27]
    y = [4416.758, 4.765653]
    ax.plot(x, y, "--", color="C0")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47]
    y = [325729, 24073, 4584, 1380, 457, 184, 82, 41, 27, 13, 10, 10, 8, 8, 7, 6, 6, 5, 4, 4, 3, 3,
         2, 1]
    ax.plot(x, y, "o", color="C0", label="greedy: slope 4.05 on plain sizes 5 to 27")
    x = [5, 27]
    y = [4456.597, 4.458223]
    ax.plot(x, y, "--", color="C2")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47]
    y = [325729, 23987, 4504, 1361, 464, 175, 79, 38, 27, 13, 11, 9, 7, 7, 7, 6, 6, 6, 4, 3, 3, 3,
         2, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75,
            label="memb: slope 4.10 on plain sizes 5 to 27")
    x = [5, 27]
    y = [4207.807, 3.927371]
    ax.plot(x, y, "--", color="C6")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47]
    y = [325729, 23685, 4295, 1258, 423, 158, 72, 34, 23, 13, 10, 8, 6, 6, 5, 5, 4, 4, 3, 3, 3, 2,
         2, 1]
    low = [325729, 23685, 4295, 1258, 423, 158, 72, 34, 23, 13, 10, 8, 6, 6, 5, 5, 4, 4, 3, 3, 3, 2,
           2, 1]
    high = [325729, 23685, 4295, 1258, 423, 158, 72, 34, 23, 13, 10, 8, 6, 6, 5, 5, 4, 4, 3, 3, 3,
            2, 2, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", label="optimal: slope 4.14 on plain sizes 5 to 27")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("www")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47]
    y = [1, 0.9964275, 0.982548, 0.9862319, 1.015317, 0.951087, 0.9634146, 0.9268293, 1, 1, 1.1,
         0.9, 0.875, 0.875, 1, 1, 1, 1.2, 1, 0.75, 1, 1, 1, 1]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75, label="memb")
    y = [1, 0.9838824, 0.9369546, 0.9115942, 0.9256018, 0.8586957, 0.8780488, 0.8292683, 0.8518519,
         1, 1, 0.8, 0.75, 0.75, 0.7142857, 0.8333333, 0.6666667, 0.8, 0.75, 0.75, 1, 0.6666667, 1,
         1]
    low = [1, 0.9838824, 0.9369546, 0.9115942, 0.9256018, 0.8586957, 0.8780488, 0.8292683,
           0.8518519, 1, 1, 0.8, 0.75, 0.75, 0.7142857, 0.8333333, 0.6666667, 0.8, 0.75, 0.75, 1,
           0.6666667, 1, 1]
    high = [1, 0.9838824, 0.9369546, 0.9115942, 0.9256018, 0.8586957, 0.8780488, 0.8292683,
            0.8518519, 1, 1, 0.8, 0.75, 0.75, 0.7142857, 0.8333333, 0.6666667, 0.8, 0.75, 0.75, 1,
            0.6666667, 1, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [1, 47]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


def panel_3(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [5, 27]
    y = [576.928, 57.87987]
    ax.plot(x, y, "--", color="C0")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 680, 633, 479, 158, 163, 155, 131, 108, 104, 40, 32, 34, 29, 27, 20, 20, 10, 10, 10,
         6, 5, 4, 3, 3, 3, 3, 1]
    ax.plot(x, y, "o", color="C0", label="greedy: slope 1.36 on plain sizes 5 to 27")
    x = [5, 27]
    y = [567.4204, 47.48755]
    ax.plot(x, y, "--", color="C2")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 626, 626, 497, 126, 126, 150, 126, 101, 101, 26, 26, 31, 30, 26, 21, 21, 6, 7, 9, 8,
         5, 5, 3, 3, 3, 3, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75,
            label="memb: slope 1.47 on plain sizes 5 to 27")
    x = [5, 27]
    y = [529.1973, 40.69387]
    ax.plot(x, y, "--", color="C6")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6, 3,
         3, 2, 2, 2, 2, 1]
    low = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6,
           3, 3, 2, 2, 2, 2, 1]
    high = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6,
            3, 3, 2, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", label="optimal: slope 1.52 on plain sizes 5 to 27")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [1, 0.9205882, 0.9889415, 1.037578, 0.7974684, 0.7730061, 0.9677419, 0.9618321, 0.9351852,
         0.9711538, 0.65, 0.8125, 0.9117647, 1.034483, 0.962963, 1.05, 1.05, 0.6, 0.7, 0.9,
         1.333333, 1, 1.25, 1, 1, 1, 1, 1]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75, label="memb")
    y = [1, 0.9205882, 0.9889415, 0.782881, 0.7974684, 0.7730061, 0.8129032, 0.9618321, 0.6944444,
         0.7211538, 0.65, 0.8125, 0.7647059, 0.8965517, 0.962963, 0.75, 0.75, 0.6, 0.6, 0.6, 1, 0.6,
         0.75, 0.6666667, 0.6666667, 0.6666667, 0.6666667, 1]
    low = [1, 0.9205882, 0.9889415, 0.782881, 0.7974684, 0.7730061, 0.8129032, 0.9618321, 0.6944444,
           0.7211538, 0.65, 0.8125, 0.7647059, 0.8965517, 0.962963, 0.75, 0.75, 0.6, 0.6, 0.6, 1,
           0.6, 0.75, 0.6666667, 0.6666667, 0.6666667, 0.6666667, 1]
    high = [1, 0.9205882, 0.9889415, 0.782881, 0.7974684, 0.7730061, 0.8129032, 0.9618321,
            0.6944444, 0.7211538, 0.65, 0.8125, 0.7647059, 0.8965517, 0.962963, 0.75, 0.75, 0.6,
            0.6, 0.6, 1, 0.6, 0.75, 0.6666667, 0.6666667, 0.6666667, 0.6666667, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [1, 487]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


PANELS = [panel_1, panel_2, panel_3, panel_4]
COLUMNS = 2
WIDTH, HEIGHT = 5.83, 4.38  # Of a panel without its legend, in inches.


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
