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
    ax.set_title("(a) fractal")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1933.711, 629.2869, 543.3087, 140.7781, 115.1388, 49.8043, 42.1711, 15.9059, 12.6257,
         8.5299, 6.7493, 4.2646, 3.6508, 3.1771, 2.4186, 2.1915, 2, 1]
    ax.plot(x, y, "o", color="C0", label="ecoli, greedy")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 649.0374, 141.1649, 48.6804, 15.3094, 9, 4, 3, 2, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75, label="ecoli, memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1033.42, 366.5217, 262.8978, 169.252, 126.3857, 87.1681, 66.4358, 49.1432, 36.4695,
         27.9792, 19.4002, 14.3412, 11.6229, 7.1173, 5.1037, 3.708, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", label="yeast, greedy")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21]
    y = [1458, 359.1157, 164.7769, 80.3165, 43.9962, 26.9732, 14.0468, 7.7902, 5, 2, 2]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="yeast, memb")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 691.5705, 634.6894, 477.4197, 161.9184, 164.2196, 147.9453, 131.3087, 106.1391,
         106.9056, 38.1505, 37.6095, 32.89, 31.2029, 27.2047, 23.0882, 22.5986, 9.4357, 9.021,
         8.2072, 7.0548, 4.8386, 4.5559, 2.9963, 2.9955, 2.9919, 2.9691, 1]
    ax.plot(x, y, "^", color="C2", label="fractal-model, greedy")
    y = [3126, 626, 626, 498.3975, 126, 126, 148.1529, 126, 101, 101, 26, 26, 31, 29.6656, 26, 21,
         21, 6.23, 6.5072, 8.3403, 7.6705, 3.9961, 4.4986, 3, 3, 3, 3, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75, label="fractal-model, memb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("(a) fractal")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [1, 1.031386, 1.002748, 0.9774337, 0.9624982, 1.055112, 0.9379543, 0.9442573, 0.9126169, 1]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="ecoli, memb")
    y = [1, 0.9797938, 0.9735595, 0.9213979, 0.8952653, 0.9640447, 0.9794717, 1.094544, 1.348436, 1]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="yeast, memb")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [1, 0.9051861, 0.9863092, 1.04394, 0.7781697, 0.7672653, 1.001403, 0.9595708, 0.9515815,
         0.9447587, 0.6815114, 0.6913147, 0.9425357, 0.9507321, 0.9557172, 0.9095555, 0.9292611,
         0.6602584, 0.7213391, 1.016217, 1.087274, 0.8258794, 0.9874229, 1.001235, 1.001502,
         1.002707, 1.010407, 1]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75, label="fractal-model, memb")
    x = [1, 487]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


def panel_3(ax: Axes) -> None:
    ax.set_title("(b) not fractal")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5466.485, 663.9026, 488.2763, 128.5792, 76.3441, 29.2603, 14.7941, 4.0418, 1]
    ax.plot(x, y, "o", color="C0", label="internet-as-2000, greedy")
    x = [1, 3, 5, 7, 9, 11]
    y = [6474, 659.1833, 122.1628, 28.2558, 5, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75,
            label="internet-as-2000, memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [5000, 3148.422, 1028.888, 684.3127, 236.2919, 171.4354, 52.75, 12.1631, 2, 1]
    ax.plot(x, y, "s", color="C1", label="barabasi-albert, greedy")
    x = [1, 3, 5, 7, 9, 11]
    y = [5000, 963.166, 189.8233, 28.6161, 4, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="barabasi-albert, memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    y = [3126, 2511.351, 626, 513.397, 126, 103.7165, 26, 21.248, 6, 4.7474, 2, 1]
    ax.plot(x, y, "^", color="C2", label="small-world-model, greedy")
    x = [1, 3, 5, 7, 9, 11, 13]
    y = [3126, 626, 126, 26, 6, 2, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75,
            label="small-world-model, memb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("(b) not fractal")
    x = [1, 3, 5, 7, 9]
    y = [1, 0.9928916, 0.9500977, 0.9656702, 1.237073]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75,
            label="internet-as-2000, memb")
    y = [1, 0.9361234, 0.8033424, 0.5424853, 2]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75,
            label="barabasi-albert, memb")
    x = [1, 3, 5, 7, 9, 11]
    y = [1, 1, 1, 1, 1, 1]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75,
            label="small-world-model, memb")
    x = [1, 11]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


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
