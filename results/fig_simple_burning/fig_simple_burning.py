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
    y = [2859, 1935.328, 629.533, 544.567, 141.521, 116.476, 49.871, 42.453, 15.941, 12.803, 8.557,
         6.85, 4.33, 3.631, 3.181, 2.415, 2.191, 2, 1]
    ax.plot(x, y, "s", color="C1", label="cbb")
    y = [2859, 1935.569, 956.919, 767.235, 612.97, 586.029, 478.069, 272.47, 143.585, 68.959,
         46.727, 27.411, 13.079, 8.752, 6.595, 3.646, 2.03, 3.006, 1]
    ax.plot(x, y, "p", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [2859, 1935.711, 663.297, 538.877, 143.721, 111.657, 51.339, 40.94, 15.147, 11.795, 8.415,
         6.629, 4.134, 3.396, 3.001, 2.231, 2.001, 2, 1]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("ecoli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [1, 1.000125, 1.520046, 1.40889, 4.331301, 5.031328, 9.586112, 6.418157, 9.007277, 5.386159,
         5.460675, 4.001606, 3.020554, 2.410355, 2.073247, 1.509731, 0.9265176, 1.503, 1]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [1, 1.000198, 1.053633, 0.9895513, 1.015545, 0.9586267, 1.029436, 0.9643606, 0.9501913,
         0.9212685, 0.9834054, 0.9677372, 0.9547344, 0.9352795, 0.943414, 0.9238095, 0.9132816, 1,
         1]
    ax.plot(x, y, "s-", color="C7", label="burning-through")
    x = [1, 19]
    y = [1, 1]
    ax.plot(x, y, "--", color="C6")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of cbb", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("ecoli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [4.593691e-05, 0.0001614722, 9.880795e-05, 0.0001122791, 8.637482e-05, 8.963881e-05,
         6.721183e-05, 6.10784e-05, 5.214771e-05, 4.946627e-05, 4.773671e-05, 4.756895e-05,
         4.617676e-05, 4.553362e-05, 4.642981e-05, 4.545714e-05, 4.519218e-05, 4.557218e-05,
         4.51093e-05]
    ax.plot(x, y, "s-", color="C1", label="cbb")
    y = [0.0002096319, 0.0002870475, 0.000247808, 0.0002419034, 0.0002643511, 0.0002360675,
         0.0002163644, 0.000197851, 0.0001895235, 0.0001850588, 0.0001826029, 0.0001912181,
         0.0001827753, 0.0001811056, 0.0001828105, 0.0001771129, 0.0001757639, 0.0001832205,
         0.0001810678]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [5.029152e-05, 0.0002095725, 0.0002251784, 0.0002046377, 0.0002187781, 0.0002575589,
         0.0002402337, 0.0002278851, 0.0001863719, 0.000170303, 0.0001551309, 0.0001412988,
         0.000129484, 0.0001242363, 0.0001176201, 0.0001173795, 0.0001223605, 0.0001219652,
         0.0001257435]
    ax.plot(x, y, "s-", color="C7", label="burning-through")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds per cover", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.994, 691.13, 653.531, 636.463, 482.419, 478.327, 449.637, 160.376, 163.22,
         148.797, 138.009, 106.838, 107.716, 38.171, 38.941, 33.45, 31.417, 23.153, 23.235, 22.634,
         9.463, 8.391, 8.349, 7.395, 4.868, 4.582, 2.993, 2.995, 2.995, 2.971, 1]
    ax.plot(x, y, "s", color="C1", label="cbb")
    y = [3126, 2041.563, 1101.524, 746.684, 907.001, 602.027, 655.726, 694.282, 236.46, 303.442,
         368.174, 195.859, 294.974, 251.443, 69.107, 121.973, 134.892, 49.952, 78.668, 33.021,
         45.821, 50.274, 43.392, 52.286, 33.575, 47.101, 16.52, 5.989, 7.948, 7.908, 7.758, 1]
    ax.plot(x, y, "p", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [3126, 2040.523, 750.632, 652.326, 626, 464.165, 448.816, 426.948, 153.84, 153.113, 141.977,
         128.058, 96.392, 91.032, 33.153, 32.525, 30.073, 27.272, 20.297, 18.96, 18.528, 7.632,
         7.219, 6.967, 6.165, 4.299, 3.983, 2.478, 2.426, 2.34, 2.07, 1]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_5(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [1, 1.000279, 1.593801, 1.142538, 1.425065, 1.247934, 1.370874, 1.544094, 1.47441, 1.859098,
         2.474338, 1.419176, 2.760946, 2.334314, 1.810458, 3.132251, 4.032646, 1.589967, 3.397745,
         1.421175, 2.024432, 5.312692, 5.171255, 6.262546, 4.54023, 9.675637, 3.605412, 2.001002,
         2.653756, 2.640401, 2.611242, 1]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [1, 0.9997692, 1.086094, 0.9981562, 0.9835607, 0.9621615, 0.9383037, 0.9495393, 0.9592458,
         0.9380774, 0.9541657, 0.927896, 0.9022258, 0.8451112, 0.8685389, 0.8352379, 0.8990433,
         0.8680651, 0.8766467, 0.8160103, 0.8185915, 0.8065096, 0.8603265, 0.8344712, 0.8336714,
         0.8831142, 0.8692711, 0.8279318, 0.8100167, 0.7813022, 0.6967351, 1]
    ax.plot(x, y, "s-", color="C7", label="burning-through")
    x = [1, 486]
    y = [1, 1]
    ax.plot(x, y, "--", color="C6")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of cbb", yscale="log")
    plain_numbers(ax.yaxis)


def panel_6(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [5.064183e-05, 0.0001253466, 0.0001063898, 0.0001143258, 0.0001156106, 0.0001128792,
         0.0001086796, 0.0001024927, 8.695592e-05, 8.805441e-05, 8.671663e-05, 8.467807e-05,
         8.236903e-05, 7.724061e-05, 6.610789e-05, 6.996849e-05, 7.05223e-05, 7.020191e-05,
         6.590815e-05, 6.667897e-05, 6.88054e-05, 6.291906e-05, 6.415673e-05, 6.833406e-05,
         6.135755e-05, 6.024424e-05, 5.882201e-05, 5.881927e-05, 6.417169e-05, 5.93156e-05,
         5.893144e-05, 5.617391e-05]
    ax.plot(x, y, "s-", color="C1", label="cbb")
    y = [0.0001560689, 0.0001856774, 0.0001669866, 0.0001662383, 0.0001633805, 0.0001648687,
         0.0001347364, 0.0001548115, 0.0001416619, 0.0001430304, 0.0001372872, 0.0001355325,
         0.0001381659, 0.0001394265, 0.0001242944, 0.0001336978, 0.0001299903, 0.0001287638,
         0.0001313808, 0.0001292793, 0.000131213, 0.0001337856, 0.0001332274, 0.0001437475,
         0.0001428051, 0.0001426272, 0.0001409564, 0.0001438506, 0.0001473518, 0.0001645461,
         0.0001623564, 0.0001712572]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=6.75, label="burning")
    y = [5.837889e-05, 0.0001740838, 0.0001646175, 0.0001956941, 0.0002050452, 0.000247969,
         0.0002444469, 0.0002593923, 0.0002680082, 0.0002626028, 0.000287361, 0.0003056851,
         0.0003112291, 0.0003193298, 0.0002913146, 0.0003326088, 0.0003629025, 0.000390938,
         0.0004287295, 0.0004496771, 0.0004887372, 0.0005261428, 0.0005956384, 0.0006802859,
         0.000767054, 0.0008531007, 0.0009483447, 0.001064752, 0.001178296, 0.001320632,
         0.001589577, 0.001803197]
    ax.plot(x, y, "s-", color="C7", label="burning-through")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds per cover", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6]
COLUMNS = 3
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
