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
    ax.set_title("social")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    y = [62, 28, 13, 6, 4, 2, 2, 2, 1]
    low = [62, 28, 13, 6, 4, 2, 2, 2, 1]
    high = [62, 28, 13, 6, 4, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="dolphins")
    x = [1, 2, 3, 4, 5]
    y = [115, 22, 9, 3, 1]
    low = [115, 22, 9, 3, 1]
    high = [115, 22, 9, 3, 1]
    ax.vlines(x, low, high, color="C1")
    ax.plot(x, y, "s", color="C1", label="football")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29]
    y = [1025, 766, 245, 176, 96, 68, 53, 39, 33, 24, 20, 16, 12, 10, 8, 8, 6, 6, 6, 5, 5, 3, 3, 3,
         2, 2, 2, 2, 1]
    low = [1025, 766, 245, 176, 96, 68, 53, 39, 33, 24, 20, 16, 12, 10, 8, 8, 6, 6, 6, 5, 5, 3, 3,
           3, 2, 2, 2, 2, 1]
    high = [1025, 766, 245, 176, 96, 68, 53, 39, 33, 24, 20, 16, 12, 10, 8, 8, 6, 6, 6, 5, 5, 3, 3,
            3, 2, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C2")
    ax.plot(x, y, "^", color="C2", label="csphd")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("social")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "o-", color="C0", label="dolphins")
    x = [1, 2, 3, 4, 5]
    y = [0, 0, 0, 0, 0]
    ax.plot(x, y, "s-", color="C1", label="football")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "^-", color="C2", label="csphd")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="gap between the bounds (%)")


def panel_3(ax: Axes) -> None:
    ax.set_title("biological")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    low = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    high = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="yeast")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    low = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    high = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C1")
    ax.plot(x, y, "s", color="C1", label="ecoli")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("biological")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "o-", color="C0", label="yeast")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "s-", color="C1", label="ecoli")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="gap between the bounds (%)")


def panel_5(ax: Axes) -> None:
    ax.set_title("Internet and web")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    low = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    high = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="internet-as-2000")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    y = [22963, 19661, 2026, 1381, 312, 169, 47, 23, 7, 3, 2, 1]
    low = [22963, 19661, 2026, 1381, 312, 169, 47, 23, 7, 3, 2, 1]
    high = [22963, 19661, 2026, 1381, 312, 169, 47, 23, 7, 3, 2, 1]
    ax.vlines(x, low, high, color="C1")
    ax.plot(x, y, "s", color="C1", label="internet-as-2006")
    x = [3, 5, 7, 9, 11, 15, 21]
    y = [23685, 4295, 1258, 423, 158, 34, 10]
    low = [23685, 4295, 1258, 423, 158, 34, 10]
    high = [23685, 4295, 1258, 423, 158, 34, 10]
    ax.vlines(x, low, high, color="C2")
    ax.plot(x, y, "^", color="C2", label="www")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_6(ax: Axes) -> None:
    ax.set_title("Internet and web")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "o-", color="C0", label="internet-as-2000")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "s-", color="C1", label="internet-as-2006")
    x = [3, 5, 7, 9, 11, 15, 21]
    y = [0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "^-", color="C2", label="www")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="gap between the bounds (%)")


def panel_7(ax: Axes) -> None:
    ax.set_title("spatial")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [4941, 2747, 1468, 973, 641, 460, 334, 256, 198, 158, 127, 104, 80, 67, 54, 45, 34, 28, 24,
         19, 17, 12, 11, 11, 9, 7, 7, 6, 5, 5, 4, 4, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    low = [4941, 2747, 1468, 973, 641, 460, 334, 256, 198, 158, 127, 104, 80, 67, 54, 45, 34, 28,
           24, 19, 17, 12, 11, 11, 9, 7, 7, 6, 5, 5, 4, 4, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2,
           1]
    high = [4941, 2747, 1468, 973, 641, 460, 334, 256, 198, 158, 127, 104, 80, 67, 54, 45, 34, 28,
            24, 19, 17, 12, 11, 11, 9, 7, 7, 6, 5, 5, 4, 4, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2,
            2, 1]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="power")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48,
         49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71,
         72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94,
         95, 96, 97, 98, 99, 100]
    y = [2640, 1328, 772, 509, 363, 271, 213, 166, 133, 108, 88, 74, 62, 54, 47, 42, 38, 34, 30, 27,
         25, 21, 20, 19, 17, 15, 15, 14, 12, 11, 10, 10, 9, 9, 9, 9, 8, 8, 7, 7, 7, 6, 6, 5, 5, 5,
         5, 5, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
         2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    low = [2640, 1328, 772, 509, 360, 269, 210, 164, 132, 107, 88, 73, 62, 54, 47, 42, 38, 34, 30,
           27, 25, 21, 20, 19, 17, 15, 15, 14, 12, 11, 10, 10, 9, 9, 9, 9, 8, 8, 7, 7, 7, 6, 6, 5,
           5, 5, 5, 5, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2,
           2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    high = [2640, 1328, 772, 509, 363, 271, 213, 166, 133, 108, 88, 74, 62, 54, 47, 42, 38, 34, 30,
            27, 25, 21, 20, 19, 17, 15, 15, 14, 12, 11, 10, 10, 9, 9, 9, 9, 8, 8, 7, 7, 7, 6, 6, 5,
            5, 5, 5, 5, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2,
            2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C1")
    ax.plot(x, y, "s", color="C1", label="minnesota")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_8(ax: Axes) -> None:
    ax.set_title("spatial")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
         0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "o-", color="C0", label="power")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
         26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48,
         49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71,
         72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94,
         95, 96, 97, 98, 99, 100]
    y = [0, 0, 0, 0, 0.8333333, 0.7434944, 1.428571, 1.219512, 0.7575758, 0.9345794, 0, 1.369863, 0,
         0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
         0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
         0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    ax.plot(x, y, "s-", color="C1", label="minnesota")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="gap between the bounds (%)")


def panel_9(ax: Axes) -> None:
    ax.set_title("model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 1875, 626, 626, 626, 375, 375, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 15,
         15, 15, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    low = [3126, 1875, 626, 626, 626, 375, 375, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 15,
           15, 15, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    high = [3126, 1875, 626, 626, 626, 375, 375, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26,
            15, 15, 15, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="fractal-model")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_10(ax: Axes) -> None:
    ax.set_title("model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
         0, 0]
    ax.plot(x, y, "o-", color="C0", label="fractal-model")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="gap between the bounds (%)")


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6, panel_7, panel_8, panel_9, panel_10]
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
