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
    x = [3, 19]
    y = [744.4998, 1.279117]
    ax.plot(x, y, "--", color="C0")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1933.711, 629.2869, 543.3087, 140.7781, 115.1388, 49.8043, 42.1711, 15.9059, 12.6257,
         8.5299, 6.7493, 4.2646, 3.6508, 3.1771, 2.4186, 2.1915, 2, 1]
    ax.plot(x, y, "o", color="C0", label="greedy: slope 3.45 on plain sizes 3 to 19")
    x = [3, 19]
    y = [746.7221, 1.283977]
    ax.plot(x, y, "--", color="C1")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1935.5, 629.4774, 544.4244, 141.5477, 116.3711, 49.9068, 42.4435, 15.9583, 12.8283,
         8.6015, 6.8219, 4.2938, 3.6436, 3.1834, 2.4345, 2.1984, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: slope 3.45 on plain sizes 3 to 19")
    x = [3, 19]
    y = [763.708, 1.218866]
    ax.plot(x, y, "--", color="C2")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 649.0374, 141.1649, 48.6804, 15.3094, 9, 4, 3, 2, 1]
    ax.plot(x, y, "^", color="C2", label="memb: slope 3.49 on plain sizes 3 to 19")
    x = [3, 19]
    y = [2541.319, 5.796796]
    ax.plot(x, y, "--", color="C3")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 1555.459, 496.4159, 224.2106, 88.2228, 57.5838, 23.8382, 12.0804, 5.7694, 3.7856]
    ax.plot(x, y, "D", color="C3", fillstyle="none", markersize=6.75,
            label="random: slope 3.30 on plain sizes 3 to 19")
    x = [3, 19]
    y = [1644.022, 4.281576]
    ax.plot(x, y, "--", color="C4")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 1102.291, 440.379, 137.4376, 58.3073, 22.3015, 14.2409, 8.2005, 5.7498, 3.9803]
    ax.plot(x, y, "v", color="C4", label="random-any: slope 3.22 on plain sizes 3 to 19")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [3, 19]
    y = [850.9927, 102.7267]
    ax.plot(x, y, "--", color="C0")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 691.5705, 634.6894, 477.4197, 161.9184, 164.2196, 147.9453, 131.3087, 106.1391,
         106.9056, 38.1505, 37.6095, 32.89, 31.2029, 27.2047, 23.0882, 22.5986, 9.4357, 9.021,
         8.2072, 7.0548, 4.8386, 4.5559, 2.9963, 2.9955, 2.9919, 2.9691, 1]
    ax.plot(x, y, "o", color="C0", label="greedy: slope 1.15 on plain sizes 3 to 19")
    x = [3, 19]
    y = [849.2211, 103.0963]
    ax.plot(x, y, "--", color="C1")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 691.1813, 636.4323, 478.1754, 160.8851, 163.358, 148.7495, 132.1163, 106.8573,
         107.641, 37.9595, 37.4565, 33.1289, 31.4417, 27.433, 23.3019, 22.7363, 9.478, 9.0806,
         8.2987, 7.0736, 4.8431, 4.5776, 2.9964, 2.995, 2.9935, 2.9676, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: slope 1.14 on plain sizes 3 to 19")
    x = [3, 19]
    y = [784.6007, 94.20123]
    ax.plot(x, y, "--", color="C2")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 626, 626, 498.3975, 126, 126, 148.1529, 126, 101, 101, 26, 26, 31, 29.6656, 26, 21,
         21, 6.23, 6.5072, 8.3403, 7.6705, 3.9961, 4.4986, 3, 3, 3, 3, 1]
    ax.plot(x, y, "^", color="C2", label="memb: slope 1.15 on plain sizes 3 to 19")
    x = [3, 19]
    y = [1688.254, 133.4713]
    ax.plot(x, y, "--", color="C3")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 1761.283, 626, 536.8546, 482.2574, 312.2825, 268.2294, 126, 121.5739, 106.7452,
         101.0245, 70.9943, 57.7872, 48.4705, 26, 23.3874, 20.961, 16.3489, 12.4964, 10.5386,
         7.1497, 5.7324, 4.836, 4.0005, 3.017, 2.6389, 2.2213, 1.999]
    ax.plot(x, y, "D", color="C3", fillstyle="none", markersize=6.75,
            label="random: slope 1.37 on plain sizes 3 to 19")
    x = [3, 19]
    y = [1642.485, 153.8224]
    ax.plot(x, y, "--", color="C4")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 1617.378, 759.3481, 611.4843, 507.5066, 277.2744, 235.5885, 166.8756, 158.7177,
         133.1134, 122.6724, 68.0031, 53.9909, 46.7185, 35.8064, 31.3552, 27.5143, 18.2076, 13.046,
         10.9555, 8.5439, 7.4496, 6.1891, 4.9667, 3.8122, 3.317, 2.7461, 2.393]
    ax.plot(x, y, "v", color="C4", label="random-any: slope 1.28 on plain sizes 3 to 19")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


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
