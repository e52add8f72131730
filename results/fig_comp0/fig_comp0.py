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
    ax.set_title("")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1933.711, 629.2869, 543.3087, 140.7781, 115.1388, 49.8043, 42.1711, 15.9059, 12.6257,
         8.5299, 6.7493, 4.2646, 3.6508, 3.1771, 2.4186, 2.1915, 2, 1]
    ax.plot(x, y, "o", color="C0", label="ecoli")
    y = [2859, 1917, 614, 525, 131, 107, 45, 38, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    ax.plot(x, y, "-", color="C0", label="ecoli, least")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5466.485, 663.9026, 488.2763, 128.5792, 76.3441, 29.2603, 14.7941, 4.0418, 1]
    ax.plot(x, y, "s", color="C1", label="internet-as-2000")
    y = [6474, 5445, 656, 471, 121, 68, 26, 13, 3, 1]
    ax.plot(x, y, "-", color="C1", label="internet-as-2000, least")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.76, 691.5705, 653.3501, 634.6894, 481.7805, 477.4197, 449.9739, 161.1372,
         164.2196, 147.9453, 137.3621, 106.1391, 106.9056, 38.1505, 39.0128, 33.1964, 31.2029,
         22.8521, 22.9792, 22.5304, 9.4357, 8.2609, 8.2995, 7.3972, 4.8386, 4.5559, 2.9939, 2.9955,
         2.9929, 2.9691, 1]
    ax.plot(x, y, "^", color="C2", label="fractal-model")
    y = [3126, 2008, 663, 638, 627, 456, 454, 431, 141, 145, 135, 128, 95, 96, 27, 30, 27, 26, 18,
         18, 18, 6, 6, 6, 6, 3, 3, 2, 2, 2, 2, 1]
    ax.plot(x, y, "-", color="C2", label="fractal-model, least")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [1, 0.9913581, 0.9757076, 0.9663015, 0.9305425, 0.9293131, 0.9035364, 0.901091, 0.8173068,
         0.8712388, 0.8206427, 0.8889811, 0.9379543, 0.8217377, 0.9442573, 0.8269247, 0.9126169, 1,
         1]
    ax.plot(x, y, "-", color="C0", label="ecoli, least")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [1, 0.9960697, 0.9880967, 0.9646178, 0.9410542, 0.8907041, 0.888576, 0.8787287, 0.7422436,
         1]
    ax.plot(x, y, "-", color="C1", label="internet-as-2000, least")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [1, 0.983947, 0.9586875, 0.9765056, 0.9878848, 0.9464891, 0.9509453, 0.9578333, 0.8750307,
         0.882964, 0.9124994, 0.9318436, 0.8950519, 0.8979885, 0.7077234, 0.7689784, 0.8133412,
         0.8332559, 0.7876738, 0.7833171, 0.7989206, 0.6358829, 0.7263131, 0.7229351, 0.8111177,
         0.6200141, 0.6584868, 0.668025, 0.6676682, 0.6682482, 0.6736048, 1]
    ax.plot(x, y, "-", color="C2", label="fractal-model, least")
    x = [1, 486]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


PANELS = [panel_1, panel_2]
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
