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
    y = [2859, 1933.711, 629.2869, 543.3087, 140.7781, 115.1388, 49.8043, 42.1711, 15.9059, 12.6257,
         8.5299, 6.7493, 4.2646, 3.6508, 3.1771, 2.4186, 2.1915, 2, 1]
    ax.plot(x, y, "o", color="C0",
            label="greedy: undecided by the slope estimator; slope 3.54 on plain sizes")
    y = [2859, 1935.5, 629.4774, 544.4244, 141.5477, 116.3711, 49.9068, 42.4435, 15.9583, 12.8283,
         8.6015, 6.8219, 4.2938, 3.6436, 3.1834, 2.4345, 2.1984, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: undecided by the slope estimator; slope 3.55 on plain sizes")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [2859, 649.0374, 141.1649, 48.6804, 15.3094, 9, 4, 3, 2, 1]
    ax.plot(x, y, "^", color="C2",
            label="memb: d$_\\mathrm{B}$ = 3.35 (2.49 to 4.22) by the slope estimator")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    low = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    high = [2859, 1902, 587, 504, 127, 99, 44, 37, 13, 11, 7, 6, 4, 3, 3, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75,
            label="optimal: undecided by the slope estimator; slope 3.62 on plain sizes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("ecoli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [1, 1.000925, 1.000303, 1.002054, 1.005467, 1.010703, 1.002058, 1.006459, 1.003294,
         1.016047, 1.008394, 1.010757, 1.006847, 0.9980278, 1.001983, 1.006574, 1.003149, 1, 1]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="cbb")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [1, 1.031386, 1.002748, 0.9774337, 0.9624982, 1.055112, 0.9379543, 0.9442573, 0.9126169, 1]
    ax.plot(x, y, "^-", color="C2", label="memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [1, 0.983601, 0.9328019, 0.9276494, 0.902129, 0.8598318, 0.8834579, 0.8773781, 0.8173068,
         0.8712388, 0.8206427, 0.8889811, 0.9379543, 0.8217377, 0.9442573, 0.8269247, 0.9126169, 1,
         1]
    low = [1, 0.983601, 0.9328019, 0.9276494, 0.902129, 0.8598318, 0.8834579, 0.8773781, 0.8173068,
           0.8712388, 0.8206427, 0.8889811, 0.9379543, 0.8217377, 0.9442573, 0.8269247, 0.9126169,
           1, 1]
    high = [1, 0.983601, 0.9328019, 0.9276494, 0.902129, 0.8598318, 0.8834579, 0.8773781, 0.8173068,
            0.8712388, 0.8206427, 0.8889811, 0.9379543, 0.8217377, 0.9442573, 0.8269247, 0.9126169,
            1, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75, label="optimal")
    x = [1, 19]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


def panel_3(ax: Axes) -> None:
    ax.set_title("yeast")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1033.42, 366.5217, 262.8978, 169.252, 126.3857, 87.1681, 66.4358, 49.1432, 36.4695,
         27.9792, 19.4002, 14.3412, 11.6229, 7.1173, 5.1037, 3.708, 3, 2, 1]
    ax.plot(x, y, "o", color="C0",
            label="greedy: not-fractal by the slope estimator; slope 2.40 on plain sizes")
    y = [1458, 1034.96, 367.0945, 264.3481, 170.4585, 128.3016, 88.8149, 67.8424, 50.2398, 37.3675,
         28.6328, 19.856, 14.653, 11.786, 7.2841, 5.1681, 3.7199, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: not-fractal by the slope estimator; slope 2.52 on plain sizes")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21]
    y = [1458, 359.1157, 164.7769, 80.3165, 43.9962, 26.9732, 14.0468, 7.7902, 5, 2, 2]
    ax.plot(x, y, "^", color="C2",
            label="memb: not-fractal by the slope estimator; slope 2.48 on plain sizes")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    low = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    high = [1458, 1002, 353, 230, 150, 100, 68, 50, 37, 26, 22, 16, 11, 10, 6, 4, 3, 3, 2, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75,
            label="optimal: not-fractal by the slope estimator; slope 2.49 on plain sizes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("yeast")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1, 1.00149, 1.001563, 1.005517, 1.007128, 1.015159, 1.018892, 1.021172, 1.022314, 1.024623,
         1.02336, 1.023495, 1.021742, 1.014033, 1.023436, 1.012618, 1.003209, 1, 1, 1]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="cbb")
    x = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]
    y = [1, 0.9797938, 0.9735595, 0.9213979, 0.8952653, 0.9640447, 0.9794717, 1.094544, 1.348436, 1]
    ax.plot(x, y, "^-", color="C2", label="memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1, 0.9695963, 0.9631081, 0.8748647, 0.8862525, 0.7912288, 0.7801019, 0.7526063, 0.7529017,
         0.7129245, 0.7862984, 0.8247338, 0.7670209, 0.8603705, 0.8430163, 0.7837451, 0.8090615, 1,
         1, 1]
    low = [1, 0.9695963, 0.9631081, 0.8748647, 0.8862525, 0.7912288, 0.7801019, 0.7526063,
           0.7529017, 0.7129245, 0.7862984, 0.8247338, 0.7670209, 0.8603705, 0.8430163, 0.7837451,
           0.8090615, 1, 1, 1]
    high = [1, 0.9695963, 0.9631081, 0.8748647, 0.8862525, 0.7912288, 0.7801019, 0.7526063,
            0.7529017, 0.7129245, 0.7862984, 0.8247338, 0.7670209, 0.8603705, 0.8430163, 0.7837451,
            0.8090615, 1, 1, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75, label="optimal")
    x = [1, 20]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


def panel_5(ax: Axes) -> None:
    ax.set_title("internet-as-2000")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5466.485, 663.9026, 488.2763, 128.5792, 76.3441, 29.2603, 14.7941, 4.0418, 1]
    ax.plot(x, y, "o", color="C0",
            label="greedy: not-fractal by the slope estimator; slope 4.03 on plain sizes")
    y = [6474, 5469.314, 664.0457, 489.7486, 128.8028, 76.9784, 29.6394, 14.8841, 4.0586, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: not-fractal by the slope estimator; slope 4.02 on plain sizes")
    x = [1, 3, 5, 7, 9, 11]
    y = [6474, 659.1833, 122.1628, 28.2558, 5, 1]
    ax.plot(x, y, "^", color="C2",
            label="memb: not-fractal by the slope estimator; slope 4.32 on plain sizes")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    low = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    high = [6474, 5422, 656, 446, 120, 62, 26, 13, 3, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75,
            label="optimal: not-fractal by the slope estimator; slope 4.17 on plain sizes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_6(ax: Axes) -> None:
    ax.set_title("internet-as-2000")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [1, 1.000517, 1.000216, 1.003015, 1.001739, 1.008308, 1.012956, 1.006084, 1.004157, 1]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="cbb")
    x = [1, 3, 5, 7, 9]
    y = [1, 0.9928916, 0.9500977, 0.9656702, 1.237073]
    ax.plot(x, y, "^-", color="C2", label="memb")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [1, 0.9918622, 0.9880967, 0.9134173, 0.9332769, 0.8121125, 0.888576, 0.8787287, 0.7422436,
         1]
    low = [1, 0.9918622, 0.9880967, 0.9134173, 0.9332769, 0.8121125, 0.888576, 0.8787287, 0.7422436,
           1]
    high = [1, 0.9918622, 0.9880967, 0.9134173, 0.9332769, 0.8121125, 0.888576, 0.8787287,
            0.7422436, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75, label="optimal")
    x = [1, 10]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


def panel_7(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [3126, 691.5705, 634.6894, 477.4197, 161.9184, 164.2196, 147.9453, 131.3087, 106.1391,
         106.9056, 38.1505, 37.6095, 32.89, 31.2029, 27.2047, 23.0882, 22.5986, 9.4357, 9.021,
         8.2072, 7.0548, 4.8386, 4.5559, 2.9963, 2.9955, 2.9919, 2.9691, 1]
    ax.plot(x, y, "o", color="C0",
            label="greedy: d$_\\mathrm{B}$ = 1.33 (1.14 to 1.52) by the slope estimator")
    y = [3126, 691.1813, 636.4323, 478.1754, 160.8851, 163.358, 148.7495, 132.1163, 106.8573,
         107.641, 37.9595, 37.4565, 33.1289, 31.4417, 27.433, 23.3019, 22.7363, 9.478, 9.0806,
         8.2987, 7.0736, 4.8431, 4.5776, 2.9964, 2.995, 2.9935, 2.9676, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75,
            label="cbb: d$_\\mathrm{B}$ = 1.34 (1.12 to 1.56) by the slope estimator")
    y = [3126, 626, 626, 498.3975, 126, 126, 148.1529, 126, 101, 101, 26, 26, 31, 29.6656, 26, 21,
         21, 6.23, 6.5072, 8.3403, 7.6705, 3.9961, 4.4986, 3, 3, 3, 3, 1]
    ax.plot(x, y, "^", color="C2",
            label="memb: d$_\\mathrm{B}$ = 1.30 (0.98 to 1.62) by the slope estimator")
    y = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6, 3,
         3, 2, 2, 2, 2, 1]
    low = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6,
           3, 3, 2, 2, 2, 2, 1]
    high = [3126, 626, 626, 375, 126, 126, 126, 126, 75, 75, 26, 26, 26, 26, 26, 15, 15, 6, 6, 6, 6,
            3, 3, 2, 2, 2, 2, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75,
            label="optimal: d$_\\mathrm{B}$ = 1.40 (1.15 to 1.64) by the slope estimator")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_8(ax: Axes) -> None:
    ax.set_title("fractal-model")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 487]
    y = [1, 0.9994372, 1.002746, 1.001583, 0.9936184, 0.9947534, 1.005436, 1.00615, 1.006767,
         1.006879, 0.9949935, 0.9959319, 1.007264, 1.007653, 1.008392, 1.009256, 1.006093, 1.004483,
         1.006607, 1.011149, 1.002665, 1.00093, 1.004763, 1.000033, 0.9998331, 1.000535, 0.9994948,
         1]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=6.75, label="cbb")
    y = [1, 0.9051861, 0.9863092, 1.04394, 0.7781697, 0.7672653, 1.001403, 0.9595708, 0.9515815,
         0.9447587, 0.6815114, 0.6913147, 0.9425357, 0.9507321, 0.9557172, 0.9095555, 0.9292611,
         0.6602584, 0.7213391, 1.016217, 1.087274, 0.8258794, 0.9874229, 1.001235, 1.001502,
         1.002707, 1.010407, 1]
    ax.plot(x, y, "^-", color="C2", label="memb")
    y = [1, 0.9051861, 0.9863092, 0.7854724, 0.7781697, 0.7672653, 0.8516661, 0.9595708, 0.7066199,
         0.7015535, 0.6815114, 0.6913147, 0.7905138, 0.8332559, 0.9557172, 0.6496825, 0.6637579,
         0.6358829, 0.6651147, 0.7310654, 0.8504848, 0.6200141, 0.6584868, 0.6674899, 0.6676682,
         0.6684715, 0.6736048, 1]
    low = [1, 0.9051861, 0.9863092, 0.7854724, 0.7781697, 0.7672653, 0.8516661, 0.9595708,
           0.7066199, 0.7015535, 0.6815114, 0.6913147, 0.7905138, 0.8332559, 0.9557172, 0.6496825,
           0.6637579, 0.6358829, 0.6651147, 0.7310654, 0.8504848, 0.6200141, 0.6584868, 0.6674899,
           0.6676682, 0.6684715, 0.6736048, 1]
    high = [1, 0.9051861, 0.9863092, 0.7854724, 0.7781697, 0.7672653, 0.8516661, 0.9595708,
            0.7066199, 0.7015535, 0.6815114, 0.6913147, 0.7905138, 0.8332559, 0.9557172, 0.6496825,
            0.6637579, 0.6358829, 0.6651147, 0.7310654, 0.8504848, 0.6200141, 0.6584868, 0.6674899,
            0.6676682, 0.6684715, 0.6736048, 1]
    ax.vlines(x, low, high, color="C6")
    ax.plot(x, y, "o", color="C6", fillstyle="none", markersize=6.75, label="optimal")
    x = [1, 487]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of greedy")


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6, panel_7, panel_8]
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
