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
    y = [2859, 1935.5, 629.4774, 544.4244, 141.5477, 116.3711, 49.9068, 42.4435, 15.9583, 12.8283,
         8.6015, 6.8219, 4.2938, 3.6436, 3.1834, 2.4345, 2.1984, 2, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75, label="ecoli, cbb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1033.42, 366.5217, 262.8978, 169.252, 126.3857, 87.1681, 66.4358, 49.1432, 36.4695,
         27.9792, 19.4002, 14.3412, 11.6229, 7.1173, 5.1037, 3.708, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", label="yeast, greedy")
    y = [1458, 1034.96, 367.0945, 264.3481, 170.4585, 128.3016, 88.8149, 67.8424, 50.2398, 37.3675,
         28.6328, 19.856, 14.653, 11.786, 7.2841, 5.1681, 3.7199, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="yeast, cbb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.76, 691.5705, 653.3501, 634.6894, 481.7805, 477.4197, 449.9739, 161.1372,
         164.2196, 147.9453, 137.3621, 106.1391, 106.9056, 38.1505, 39.0128, 33.1964, 31.2029,
         22.8521, 22.9792, 22.5304, 9.4357, 8.2609, 8.2995, 7.3972, 4.8386, 4.5559, 2.9939, 2.9955,
         2.9929, 2.9691, 1]
    ax.plot(x, y, "^", color="C2", label="fractal-model, greedy")
    y = [3126, 2041.201, 691.1813, 653.5106, 636.4323, 482.3151, 478.1754, 449.7468, 160.2352,
         163.358, 148.7495, 138.1126, 106.8573, 107.641, 37.9595, 38.9484, 33.4125, 31.4417,
         23.1104, 23.2053, 22.6716, 9.478, 8.3511, 8.3983, 7.4241, 4.8431, 4.5776, 2.9948, 2.9949,
         2.994, 2.9676, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75, label="fractal-model, cbb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("(a) fractal")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    y = [0.002254031, 0.007564427, 0.008096046, 0.0185774, 0.02091686, 0.03485068, 0.03426032,
         0.06073812, 0.06774901, 0.1071136, 0.09648755, 0.1165886, 0.15184, 0.1201638, 0.2039834,
         0.179558]
    ax.plot(x, y, "o-", color="C0", label="ecoli, greedy")
    y = [0.002317875, 0.007602466, 0.008212845, 0.01867506, 0.02090317, 0.03489732, 0.03411849,
         0.06175622, 0.06821172, 0.1064883, 0.09701607, 0.1192335, 0.1513258, 0.1215724, 0.2036213,
         0.1814114]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75, label="ecoli, cbb")
    y = [0.004230912, 0.008600551, 0.01408086, 0.01901601, 0.02401149, 0.03229354, 0.0342137,
         0.04071821, 0.0458774, 0.04916355, 0.06218887, 0.07979386, 0.06923499, 0.1016674,
         0.1032296, 0.1571538]
    ax.plot(x, y, "s-", color="C1", label="yeast, greedy")
    y = [0.004250946, 0.00859475, 0.01401565, 0.01923162, 0.02443983, 0.03310926, 0.03477501,
         0.04130528, 0.04498056, 0.0496938, 0.06219765, 0.07845917, 0.06916261, 0.1045755,
         0.1077113, 0.1591929]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="yeast, cbb")
    x = [2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128, 152,
         181, 215, 256, 304, 362, 431]
    y = [0.005013866, 0.01174481, 0.007317742, 0.00404201, 0.01293831, 0.01321672, 0.01061188,
         0.0362799, 0.03647324, 0.0238939, 0.0209622, 0.02688074, 0.02488211, 0.08360867,
         0.07372602, 0.05602347, 0.05326007, 0.05810323, 0.05756745, 0.05999722, 0.1171738,
         0.1190829, 0.1038638, 0.1126437, 0.09732711, 0.1445872, 0.02600882, 0.02234494, 0.02805508,
         0.05828549]
    ax.plot(x, y, "^-", color="C2", label="fractal-model, greedy")
    y = [0.005041618, 0.01171848, 0.007473109, 0.004433572, 0.01288074, 0.01330593, 0.0106454,
         0.03583244, 0.03678259, 0.02423372, 0.02178434, 0.0272716, 0.02522107, 0.08637227,
         0.07483452, 0.05896781, 0.05552761, 0.05963182, 0.05861898, 0.06009289, 0.120595,
         0.1206591, 0.1085801, 0.1172645, 0.09527263, 0.1417806, 0.02401726, 0.0237856, 0.02579519,
         0.05966736]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75, label="fractal-model, cbb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("(b) not fractal")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5466.485, 663.9026, 488.2763, 128.5792, 76.3441, 29.2603, 14.7941, 4.0418, 1]
    ax.plot(x, y, "o", color="C0", label="internet-as-2000, greedy")
    y = [6474, 5469.314, 664.0457, 489.7486, 128.8028, 76.9784, 29.6394, 14.8841, 4.0586, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75, label="internet-as-2000, cbb")
    y = [5000, 3148.422, 1028.888, 684.3127, 236.2919, 171.4354, 52.75, 12.1631, 2, 1]
    ax.plot(x, y, "s", color="C1", label="barabasi-albert, greedy")
    y = [5000, 3163.285, 1029.637, 687.9505, 238.087, 179.4312, 56.9559, 12.6852, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="barabasi-albert, cbb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    y = [3126, 2511.351, 626, 513.397, 126, 103.7165, 26, 21.248, 6, 4.7474, 2, 1]
    ax.plot(x, y, "^", color="C2", label="small-world-model, greedy")
    y = [3126, 2511.701, 626, 513.4772, 126, 103.716, 26, 21.2592, 6, 4.7519, 2, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=6.75,
            label="small-world-model, cbb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("(b) not fractal")
    x = [2, 3, 4, 5, 6, 7, 8, 9]
    y = [0.001052704, 0.003869137, 0.008428408, 0.01974605, 0.02751619, 0.04104377, 0.05261814,
         0.1358941]
    ax.plot(x, y, "o-", color="C0", label="internet-as-2000, greedy")
    y = [0.001063532, 0.003898119, 0.008345173, 0.01975116, 0.02794289, 0.04287797, 0.05361118,
         0.1337325]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=6.75,
            label="internet-as-2000, cbb")
    x = [2, 3, 4, 5, 6, 7, 8]
    y = [0.003522003, 0.008050141, 0.01062469, 0.02930675, 0.03294634, 0.06958469, 0.06478698]
    ax.plot(x, y, "s-", color="C1", label="barabasi-albert, greedy")
    y = [0.003480663, 0.008129413, 0.01093335, 0.02973746, 0.03455746, 0.06878147, 0.06421628]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="barabasi-albert, cbb")
    x = [2, 4, 6, 8, 10]
    y = [0.001280044, 0.004541588, 0.009455836, 0.02349022, 0.09152908]
    ax.plot(x, y, "^-", color="C2", label="small-world-model, greedy")
    y = [0.001296644, 0.004562749, 0.009223021, 0.02357751, 0.09089664]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=6.75,
            label="small-world-model, cbb")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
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
