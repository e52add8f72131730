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
    ax.set_title("critical-erdos-renyi")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 315]
    y = [41562.35, 15771.85, 8813.35, 5734.1, 4068.95, 3044.05, 2371.95, 1567.75, 1308.7, 964.2,
         737.55, 518.6, 388.45, 302.7, 225.7, 157.2, 113.95, 82.45, 62.15, 42.55, 30.4, 22.75, 16.3,
         11.5, 8.65, 7.85]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75,
            label="against ℓ: slope 1.61")
    x = [1, 2.411942, 3.811363, 5.210391, 6.592881, 7.990262, 9.374682, 12.10577, 13.48355,
         16.19298, 18.92401, 23.16601, 27.23051, 31.23432, 36.76582, 44.33649, 52.95398, 63.16959,
         72.44807, 88.29261, 106.7764, 123.8597, 149.8227, 177.9472, 205.4787, 221.5871]
    y = [41562.35, 15771.85, 8813.35, 5734.1, 4068.95, 3044.05, 2371.95, 1567.75, 1308.7, 964.2,
         737.55, 518.6, 388.45, 302.7, 225.7, 157.2, 113.95, 82.45, 62.15, 42.55, 30.4, 22.75, 16.3,
         11.5, 8.65, 7.85]
    ax.plot(x, y, "s", color="C1", label="against ℓ*: slope 1.68")
    x = [1, 221.5871]
    y = [243712.2, 4.963503]
    ax.plot(x, y, "--", color="black", label="theory: slope 2.00")
    ax.set(xlabel="box size ℓ, or corrected size ℓ*", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)
    inset = ax.inset_axes((0.15, 0.14, 0.33, 0.28))
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26]
    y = [0.8819927, 0.9506524, 1.004421, 1.048272, 1.085969, 1.118668, 1.158879, 1.189796, 1.220932,
         1.250624, 1.283029, 1.31356, 1.341086, 1.367815, 1.394947, 1.421726, 1.448042, 1.471432,
         1.495985, 1.519764, 1.54043, 1.560261, 1.579466, 1.595667, 1.609965]
    inset.plot(x, y, "o-", color="C0", markersize=2.5)
    y = [1.100559, 1.151288, 1.19181, 1.226099, 1.25561, 1.281552, 1.314879, 1.340274, 1.36613,
         1.390805, 1.41716, 1.442258, 1.465169, 1.487136, 1.510931, 1.533195, 1.554085, 1.574537,
         1.594984, 1.613055, 1.629858, 1.644519, 1.659376, 1.673243, 1.682965]
    inset.plot(x, y, "s-", color="C1", markersize=2.5)
    x = [1, 26]
    y = [2, 2]
    inset.plot(x, y, "--", color="black", markersize=2.5)
    inset.set(xlabel="sizes fitted")
    inset.set(ylabel="d$_\\mathrm{B}$")
    inset.tick_params(labelsize=7)
    inset.xaxis.label.set_size(8)
    inset.yaxis.label.set_size(8)


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 513, 609, 725, 861, 1025, 1217, 1449, 1459]
    y = [15626, 3126, 3126, 2488.9, 626, 626, 737.05, 626, 501, 501, 126, 126, 151, 144.5, 126, 101,
         101, 26.2, 29.95, 31.65, 31, 21, 21, 9.65, 9.65, 8.65, 7.6, 3.75, 4.45, 4.2, 3, 3, 3, 3, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75,
            label="against ℓ: slope 1.27")
    x = [1, 3, 3.334197, 4.262966, 9, 9.449601, 8.92032, 10.62532, 12.98713, 13.13194, 27, 28.34246,
         26.59934, 27.76965, 32.52103, 39.23465, 39.62079, 82.88981, 80.43862, 79.91569, 84.50806,
         116.281, 119.1952, 201.2474, 204.943, 224.8017, 243.7616, 420.1792, 373.225, 393.485,
         521.7833, 522.5333, 533.9667, 540.5, 1458]
    y = [15626, 3126, 3126, 2488.9, 626, 626, 737.05, 626, 501, 501, 126, 126, 151, 144.5, 126, 101,
         101, 26.2, 29.95, 31.65, 31, 21, 21, 9.65, 9.65, 8.65, 7.6, 3.75, 4.45, 4.2, 3, 3, 3, 3, 1]
    ax.plot(x, y, "s", color="C1", label="against ℓ*: slope 1.36")
    x = [1, 1458]
    y = [21517.81, 0.4988581]
    ax.plot(x, y, "--", color="black", label="theory: slope 1.46")
    ax.set(xlabel="box size ℓ, or corrected size ℓ*", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)
    inset = ax.inset_axes((0.15, 0.14, 0.33, 0.28))
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
         27, 28, 29, 30, 31, 32, 33, 34, 35]
    y = [1.464741, 1.073817, 0.9454222, 1.21239, 1.281898, 1.250305, 1.201011, 1.184523, 1.144299,
         1.254332, 1.307355, 1.306489, 1.29325, 1.277217, 1.261712, 1.234635, 1.289445, 1.31097,
         1.310702, 1.299551, 1.299291, 1.288517, 1.304134, 1.307494, 1.305591, 1.300514, 1.313112,
         1.310468, 1.302917, 1.29992, 1.291021, 1.27758, 1.2605, 1.271718]
    inset.plot(x, y, "o-", color="C0", markersize=2.5)
    y = [1.464741, 1.388796, 1.313046, 1.433717, 1.446221, 1.437399, 1.4169, 1.392685, 1.375922,
         1.422654, 1.438543, 1.438848, 1.437523, 1.429081, 1.41849, 1.409881, 1.427345, 1.432068,
         1.432634, 1.429881, 1.423757, 1.417435, 1.413296, 1.409086, 1.404909, 1.402177, 1.397236,
         1.393472, 1.389941, 1.385056, 1.381101, 1.377075, 1.37332, 1.361245]
    inset.plot(x, y, "s-", color="C1", markersize=2.5)
    x = [1, 35]
    y = [1.464974, 1.464974]
    inset.plot(x, y, "--", color="black", markersize=2.5)
    inset.set(xlabel="sizes fitted")
    inset.set(ylabel="d$_\\mathrm{B}$")
    inset.tick_params(labelsize=7)
    inset.xaxis.label.set_size(8)
    inset.yaxis.label.set_size(8)


PANELS = [panel_1, panel_2]
COLUMNS = 2
WIDTH, HEIGHT = 6.46, 5.42  # Of a panel without its legend, in inches.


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
