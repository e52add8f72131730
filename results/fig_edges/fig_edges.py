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
    ax.set_title("ecoli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1932.9, 629.6, 543.3, 141.2, 115.45, 49.6, 41.95, 16, 12.95, 8.7, 6.8, 4.4, 3.65,
         3.1, 2.35, 2.2, 2, 1]
    ax.plot(x, y, "o-", color="C0", label="greedy, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [6890, 998.15, 700.05, 164.35, 132.45, 57, 43, 15.65, 12.9, 8.75, 6.9, 4.2, 3.4, 3.15, 2.55,
         2.3, 2, 1]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="greedy, edges")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", label="optimal, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [6890, 892, 590, 141, 105, 48, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", fillstyle="none", markersize=6.75, label="optimal, edges")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("yeast")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1032.95, 366.3, 261.5, 168.85, 126.2, 86.75, 66.3, 48.75, 36.15, 27.8, 19.25, 14.25,
         11.6, 7, 5.05, 3.65, 3, 2, 1]
    ax.plot(x, y, "o-", color="C0", label="greedy, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1705.8, 432.35, 293.85, 177.75, 131.6, 90.5, 67.95, 50, 37.05, 28.8, 20, 15, 11.8, 7.2,
         5.3, 4.1, 3, 2, 1]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="greedy, edges")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    ax.plot(x, y, "o-", color="black", label="optimal, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1705, 411, 246, 151, 101, 69, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    ax.plot(x, y, "o-", color="black", fillstyle="none", markersize=6.75, label="optimal, edges")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("power")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [4941, 2980.5, 1614.4, 1145.3, 769, 576.9, 425.1, 333.45, 260.55, 210.45, 171.9, 141.6,
         109.1, 92.65, 78.1, 63.85, 50.3, 43.05, 35.35, 28.2, 24.45, 19.1, 17.4, 16.3, 13.1, 11.2,
         10.95, 9.9, 8.95, 7.45, 6.5, 6.05, 5.65, 5, 4.75, 4.8, 4.6, 3.85, 3.05, 3.05, 2.95, 3,
         2.85, 2.5, 2.25, 2, 1]
    ax.plot(x, y, "o-", color="C0", label="greedy, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
         27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [5683.25, 2172.8, 1388.05, 871.1, 628.15, 455.45, 349.85, 271.1, 215.7, 174.05, 144.5,
         113.25, 94.25, 78.5, 64.6, 51.55, 42.1, 34.65, 28.05, 24.3, 19.15, 17.25, 16.25, 13.65,
         11.8, 11.25, 10.15, 9.35, 7.7, 6.65, 6, 5.55, 5.4, 4.6, 4.6, 4.4, 3.8, 3.1, 3.2, 3, 3, 3,
         2.8, 2.7, 2, 1]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="greedy, edges")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [4941, 2747, 1468, 973, 641, 460, 334, 256, 198, 158, 127, 104, 80, 67, 54, 45, 34, 28, 24,
         19, 17, 12, 11, 11, 9, 7, 7, 6, 5, 5, 4, 4, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", label="optimal, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
         27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [5682, 1993, 1176, 719, 496, 353, 266, 202, 161, 127, 104, 81, 68, 54, 46, 35, 28, 24, 19,
         17, 12, 11, 11, 9, 7, 7, 6, 5, 5, 4, 4, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", fillstyle="none", markersize=6.75, label="optimal, edges")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.9, 689.5, 653.05, 634.5, 481, 478.75, 449.65, 162.05, 164.55, 149.15, 137.45,
         106.8, 107.7, 37.8, 39.2, 32.95, 31.3, 22.85, 22.85, 22.75, 9.15, 8.05, 8.6, 7.4, 4.6,
         4.35, 3, 3, 3, 3, 1]
    ax.plot(x, y, "o-", color="C0", label="greedy, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128, 152,
         181, 215, 256, 304, 362, 431, 486]
    y = [3125, 1251, 732.3, 655.05, 530.3, 478.15, 456.5, 168.7, 166.25, 149.45, 139.4, 105.6,
         106.6, 51, 39, 33.45, 31.4, 23.35, 23.6, 23.2, 9.65, 8.25, 8.25, 7.55, 4.75, 4.4, 3, 3, 3,
         2.95, 1]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="greedy, edges")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 1875, 626, 626, 626, 375, 375, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 15,
         15, 15, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", label="optimal, nodes")
    x = [2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128, 152,
         181, 215, 256, 304, 362, 431, 486]
    y = [3125, 1251, 626, 626, 500, 375, 375, 126, 126, 126, 126, 75, 75, 51, 26, 26, 26, 20, 15,
         15, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    ax.plot(x, y, "o-", color="black", fillstyle="none", markersize=6.75, label="optimal, edges")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes", yscale="log")
    plain_numbers(ax.yaxis)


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
