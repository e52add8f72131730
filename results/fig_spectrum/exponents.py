"""Writes the SVG of this file's name, or the formats that follow it, such as pdf.

It needs only Matplotlib: change it, and run it again.
"""

import sys

if __name__ == "__main__":
    sys.path.append(sys.path.pop(0))  # A plot that is named random.py is not that module.

import contextlib
import functools
import itertools
import re
import textwrap
from collections.abc import Iterator
from typing import IO, Any

from cycler import cycler
from matplotlib import font_manager, rcParams, style, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Bbox

COLORS = "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000 #999999 #882255".split()
STYLE = {
    "axes.labelpad": 2,
    "axes.linewidth": 0.6,
    "axes.prop_cycle": cycler(color=COLORS),  # These are C0, C1 and so on.
    "axes.titlepad": 4,
    "axes.titlesize": 8,
    "font.size": 7.5,
    "legend.fontsize": 7,
    "lines.linewidth": 1,
    "lines.markeredgewidth": 0.7,
    "lines.markersize": 3.2,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "boxcover",  # The same plot then gives the same bytes.
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
}
DPI = 300
MM = DPI / 25.4  # Lengths below are in pixels.


def panel_1(ax: Axes) -> None:
    ax.set_title("(2,2)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.968243, 2.978264, 2.900565, 1.02309, 1.008397, 0.9953245, 1.003682]
    low = [1.803035, 2.886402, 2.619572, 0.9379868, 0.946195, 0.9232908, 0.9082393]
    high = [2.083711, 3.070127, 3.181558, 1.108194, 1.070599, 1.067358, 1.099125]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.026772, 2.977488, 2.961022, 0.9326335, 1.040882, 0.9949341, 1.035609]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2, 3, 3, 1, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_2(ax: Axes) -> None:
    ax.set_title("(2,3)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.252841, 3.301503, 3.28848, 1.237846, 0.9972869, 0.9652296, 0.9626109]
    low = [1.942028, 3.199152, 2.876083, 1.146177, 0.937442, 0.7819533, 0.7709213]
    high = [2.538522, 3.403854, 3.700878, 1.329515, 1.057132, 1.148506, 1.1543]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.200457, 3.333995, 3.340344, 1.268414, 1.00569, 0.9788563, 0.9844264]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.321928, 3.321928, 3.321928, 1.321928, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_3(ax: Axes) -> None:
    ax.set_title("(3,3)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.621419, 3.572222, 3.509525, 1.034258, 0.996212, 0.6209982, 0.6186458]
    low = [1.480088, 3.463725, 3.096114, 0.959913, 0.9363739, 0.5604697, 0.5478164]
    high = [1.7433, 3.68072, 3.922937, 1.108603, 1.05605, 0.6815266, 0.6894753]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.652904, 3.610988, 3.620916, 0.9753132, 1.024984, 0.6303572, 0.6461059]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.63093, 3.584963, 3.584963, 1, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_4(ax: Axes) -> None:
    ax.set_title("(2,4)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.461273, 3.572222, 3.469948, 1.545006, 1.035466, 0.9550168, 0.9888875]
    low = [2.114192, 3.463725, 3.16299, 1.418572, 0.9679452, 0.8010569, 0.8169196]
    high = [2.804874, 3.68072, 3.776906, 1.67144, 1.102987, 1.108977, 1.160855]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.533894, 3.577203, 3.488931, 1.464785, 1.041408, 0.9568661, 0.9964876]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.584963, 3.584963, 3.584963, 1.584963, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_5(ax: Axes) -> None:
    ax.set_title("(2,6)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.61319, 3.990765, 3.908748, 1.914717, 1.032902, 0.8992224, 0.9288084]
    low = [2.15383, 3.870733, 3.588737, 1.65077, 0.9347982, 0.7148076, 0.7188899]
    high = [3.108969, 4.110797, 4.228759, 2.178663, 1.131005, 1.083637, 1.138727]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.843525, 3.906055, 3.813486, 1.7148, 1.028197, 0.8737529, 0.8983899]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [3, 4, 4, 2, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_6(ax: Axes) -> None:
    ax.set_title("(3,4)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.766892, 3.794695, 3.841544, 1.157635, 0.9865147, 0.6479947, 0.6392563]
    low = [1.572402, 3.680285, 3.385944, 1.061075, 0.9072838, 0.5477204, 0.5278045]
    high = [1.950018, 3.909105, 4.297143, 1.254195, 1.065746, 0.748269, 0.7507081]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.796891, 3.726708, 3.763981, 1.145085, 0.9835128, 0.6322308, 0.6218071]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.771244, 3.807355, 3.807355, 1.140314, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_7(ax: Axes) -> None:
    ax.set_title("(4,4)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.483311, 3.990765, 4.149196, 1.04169, 0.985896, 0.4994301, 0.4923861]
    low = [1.358766, 3.870733, 3.702981, 0.9557666, 0.9244976, 0.4426912, 0.428594]
    high = [1.613215, 4.110797, 4.595411, 1.127613, 1.047294, 0.556169, 0.5561782]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.534076, 3.970008, 4.012496, 1.012299, 0.9496917, 0.4959639, 0.4710128]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.5, 4, 4, 1, 1, 0.5, 0.5]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_8(ax: Axes) -> None:
    ax.set_title("(6,6)-flower")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.367485, 4.542639, 4.728938, 1.058795, 0.9433951, 0.3914762, 0.3693167]
    low = [1.242429, 4.399929, 4.067114, 0.9695425, 0.8400109, 0.3286331, 0.2975335]
    high = [1.567027, 4.68535, 5.390763, 1.148048, 1.046779, 0.4543194, 0.4411]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.428112, 4.49315, 4.702743, 1.000763, 0.9500397, 0.3860074, 0.3667224]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.386853, 4.584963, 4.584963, 1, 1, 0.3868528, 0.3868528]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_9(ax: Axes) -> None:
    ax.set_title("modular, m = 2, x = 1")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.498224, 3.301503, 3.353322, 0.8611255, 0.99063, 0.6516447, 0.6455388]
    low = [1.373173, 3.199152, 2.890456, 0.762906, 0.9277496, 0.5888957, 0.5710874]
    high = [1.641309, 3.403854, 3.816188, 0.959345, 1.05351, 0.7143937, 0.7199901]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.506664, 3.299143, 3.320889, 0.8615819, 0.9779805, 0.6509764, 0.6366422]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.464974, 3.321928, 3.321928, 0.8340438, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_10(ax: Axes) -> None:
    ax.set_title("modular, m = 3, x = 1")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.797046, 2.713335, 2.723546, 0.8215177, 0.9781303, 1.019017, 0.9967316]
    low = [1.465903, 2.605083, 2.408223, 0.6649476, 0.9190716, 0.8121396, 0.7856187]
    high = [2.191566, 2.821587, 3.03887, 0.9780878, 1.037189, 1.225895, 1.207845]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.818249, 2.763509, 2.802939, 0.7544017, 0.9940752, 1.048859, 1.042644]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.771244, 2.771244, 2.771244, 0.7712437, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_11(ax: Axes) -> None:
    ax.set_title("modular, m = 3, x = 2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.894899, 2.81345, 2.752047, 0.9002544, 1.014083, 0.9850351, 0.9989069]
    low = [1.650379, 2.556048, 2.385034, 0.7592609, 0.9365878, 0.8521473, 0.8440293]
    high = [2.138844, 3.070852, 3.119059, 1.041248, 1.091577, 1.117923, 1.153785]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.899161, 2.923687, 2.896972, 0.8133643, 1.035047, 1.044914, 1.081534]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.892789, 2.892789, 2.892789, 0.8927893, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_12(ax: Axes) -> None:
    ax.set_title("modular, m = 2, x = 2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.619157, 3.572222, 3.51755, 1.032473, 0.9916778, 0.6201652, 0.6150041]
    low = [1.495444, 3.463725, 3.108582, 0.9607381, 0.9307588, 0.5666192, 0.5498353]
    high = [1.713693, 3.68072, 3.926519, 1.104208, 1.052597, 0.6737112, 0.6801728]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.647477, 3.610848, 3.632759, 0.9760094, 1.021716, 0.6294779, 0.6431479]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.63093, 3.584963, 3.584963, 1, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d$_\\mathrm{B}$", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d$_\\mathrm{k}$",
             6: "d$_\\mathrm{m}$", 7: "d$_\\mathrm{e}$"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6, panel_7, panel_8, panel_9, panel_10,
          panel_11, panel_12]
ROWS = [3, 3, 3, 3]
WIDTH, ASPECT = 178, 0.72  # The figure's width in millimetres, and a panel's shape.


def _decimal(number: float, _: object) -> str:
    return f"{number:.9f}".rstrip("0").rstrip(".") if 1e-6 <= number < 1e-4 else f"{number:g}"


def plain_numbers(axis: Axis) -> None:
    """Labels a short logarithmic axis with 1, 2, 5 and so on, not with powers of ten."""
    low, high = axis.get_view_interval()
    if high < 8 * low:
        axis.set_major_locator(ticker.MaxNLocator("auto", steps=[1, 2, 5, 10]))
    elif high < 300 * low:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    if high < 1e5 * low:
        axis.set(major_formatter=_decimal, minor_formatter=ticker.NullFormatter())


def wrap(text: Text, room: float) -> str:
    """Breaks the text into lines that fit, but never inside a subscript or an escape."""
    markup = re.compile(r"\\\$|\$[^$]*\$")
    whole = text.get_text()
    plain = markup.sub("\0", whole)
    letters, side = len(plain), int(text.get_rotation() > 45)
    while letters > 4 and (taken := text.get_window_extent().size[side]) > room:
        letters = min(letters - 1, int(letters * room / taken) + 2)
        parts = textwrap.fill(plain, max(letters, 4)).split("\0")
        text.set_text("".join(map(str.__add__, parts, [*markup.findall(whole), ""])))
    return text.get_text()


def add_legend(owner: Any, *entries: Any, **placing: Any) -> Legend:
    legend: Legend = owner.legend(*entries, **placing)
    # A space keeps Matplotlib from leaving out a label that starts with an underscore.
    for text in legend.get_texts():
        text.set_text(text.get_text().lstrip())
    return legend


def legend_below(ax: Axes, left: float, right: float, top: float) -> float:
    """Gives the height of the legend, which has as many columns as fit."""
    handles, labels = ax.get_legend_handles_labels()
    for columns in sorted({-(-len(labels) // rows) for rows in range(1, len(labels) + 1)})[::-1]:
        legend = add_legend(
            ax.figure,
            handles,
            labels,
            loc="upper center",
            bbox_to_anchor=((left + right) / 2 / (WIDTH * MM), top / DPI),
            ncols=columns,
            frameon=False,
            borderaxespad=0,
            columnspacing=1.2,
            handlelength=1.6,
            handletextpad=0.5,
            labelspacing=0.3,
        )
        if columns == 1:
            for text in legend.get_texts():
                wrap(text, right - left - 9 * MM)
        box = legend.get_window_extent()
        if box.width < right - left - MM or columns == 1:
            return box.height
        legend.remove()
    return 0


def explains(ax: Axes, others: list[Axes]) -> bool:
    """Whether its legend can stand for theirs. What follows a colon is its own."""

    def entries(ax: Axes) -> set[tuple[str, str]]:
        handles, labels = ax.get_legend_handles_labels()
        colors = (str(getattr(handle, "get_color", str)()) for handle in handles)
        return set(zip(labels, colors, strict=True))

    known = entries(ax) | {(label.partition(":")[0], color) for label, color in entries(ax)}
    return all(entries(other) <= known for other in others)


def thin_ticks(ax: Any) -> None:
    """Leaves out every second number of the x axis, while they touch."""
    low, high = sorted(ax.get_xlim())
    shown = [t for t in ax.get_xticklabels() if low <= t.get_position()[0] <= high]
    while not any(label.get_rotation() for label in shown):
        boxes = [label.get_window_extent().padded(0.4 * MM) for label in shown]
        if not any(a.overlaps(b) for a, b in itertools.pairwise(boxes)):
            return
        for label in shown[1::2]:
            label.set_visible(False)
        shown = shown[::2]


def places_around(point: Bbox, name: Bbox) -> Iterator[tuple[Bbox, Path | None]]:
    """The nearest come first. A place that is far has a line that leads to it."""
    x, y = point.get_points().mean(axis=0)
    sides = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
    for gap, (right, up) in itertools.product((1.3, 2.2, 5, 8, 12), sides):
        step = MM * (0.7 if right and up else 1)
        start, end = ((x + right * far * step, y + up * far * step) for far in (1, gap))
        corner = end[0] + (right - 1) * name.width / 2, end[1] + (up - 1) * name.height / 2
        yield Bbox.from_bounds(*corner, *name.size), Path([start, end]) if gap > 3 else None


def place_labels(ax: Axes) -> None:
    """Gives each name the place near its point that crosses no line, point or other name."""
    lines = [
        line.get_transform().transform_path(line.get_path())
        for line in ax.lines
        if line.get_linestyle() != "None"
    ]
    names: list[Any] = list(ax.texts)
    points = [Bbox([ax.transData.transform(name.xy)] * 2).padded(0.8 * MM) for name in names]
    chosen: dict[int, tuple[Bbox, Path | None]] = {}

    def crossings(place: tuple[Bbox, Path | None], own: int) -> int:
        box, leader = place
        others = [each for i, each in chosen.items() if i != own]
        boxes = [each for each, _ in others] + points[:own] + points[own + 1 :]
        paths = lines + [path for _, path in others if path is not None]
        return (
            box.count_overlaps(boxes)
            + sum(path.intersects_bbox(box.padded(0.4 * MM), filled=False) for path in paths)
            + sum(leader.intersects_bbox(each, filled=False) for each in boxes if leader)
            + (not all(ax.bbox.contains(*corner) for corner in box.corners()))
        )

    for i in list(range(len(names))) * 3:
        places = places_around(points[i], names[i].get_window_extent())
        chosen[i] = min(places, key=functools.partial(crossings, own=i))
    for i, (box, leader) in chosen.items():
        names[i].xyann = (box.p0 - points[i].get_points().mean(axis=0)) * 72 / DPI
        names[i].set(ha="left", va="bottom")
        if leader:
            x, y = ax.transData.inverted().transform(leader.vertices).T
            ax.plot(x, y, color="0.5", linewidth=0.4, scalex=False, scaley=False)


def place_row(row: list[Axes], margins: list[list[float]], top: float, height: float) -> None:
    cell, width = WIDTH * MM / len(row), WIDTH * MM
    for i, (ax, (left, right)) in enumerate(zip(row, margins, strict=True)):
        corner = (i * cell + left) / width, (top - height) / DPI
        ax.set_position((*corner, (cell - left - right) / width, height / DPI))


def fit_labels(row: list[Axes], margins: list[list[float]], height: float) -> float:
    """Widens the margins until the labels fit, and gives the room that they need above."""
    above = 4.5 * MM * (len(PANELS) > 1)
    place_row(row, margins, 0, height)
    for ax, margin in zip(row, margins, strict=True):
        names = [wrap(label, WIDTH * MM / len(row) / 3) for label in ax.get_yticklabels()]
        if any("\n" in name for name in names):
            ax.set_yticks(ax.get_yticks(), names)
        wrap(ax.yaxis.label, height)
        wrap(ax.xaxis.label, ax.bbox.width)
        wrap(ax.title, ax.bbox.width)
        box = ax.get_tightbbox(bbox_extra_artists=[]) or ax.bbox
        margin[0] = max(margin[0], ax.bbox.x0 - box.x0 + MM)
        margin[1] = max(margin[1], box.x1 - ax.bbox.x1 + MM)
        above = max(above, box.y1 - ax.bbox.y1 + MM)
    return above


def lay_out(figure: Figure) -> float:
    """Puts the rows below each other, from the height 0 down, and gives where they end."""
    axes = iter(figure.axes)
    rows = [list(itertools.islice(axes, length)) for length in ROWS]
    height = max(min(ASPECT * (WIDTH / max(ROWS) - 14), 190 / len(ROWS) - 14), 24) * MM
    # Rows of one length share their margins, so that their panels line up.
    margins = {length: [[8 * MM, 2 * MM] for _ in range(length)] for length in ROWS}
    for row in rows:
        fit_labels(row, margins[len(row)], height)
    # The numbers on an axis change with its length, so all is measured again.
    above = [fit_labels(row, margins[len(row)], height) for row in rows]
    letters = iter("abcdefghijklmnopqrstuvwxyz" * (len(PANELS) > 1))
    top = 0.0
    for row, later, room in zip(rows, [*rows[1:], []], above, strict=True):
        place_row(row, margins[len(row)], top - room, height)
        for i, ax in enumerate(row):
            if letter := next(letters, ""):
                at = i / len(row) + 0.5 / WIDTH, (top - MM) / DPI
                figure.text(*at, f"({letter})", va="top", size=8, weight="bold")
            for each in ax, *ax.child_axes:
                thin_ticks(each)
            place_labels(ax)
        top = min((ax.xaxis.get_tightbbox() or ax.bbox).y0 for ax in row) - MM
        # Neighbours with the same legend share it.
        if not any(explains(ax, row + later) and explains(row[0], [ax]) for ax in later):
            holders = [ax for ax in row if explains(ax, row)][:1] or row
            cell = WIDTH * MM / len(holders)
            top -= max(
                legend_below(ax, i * cell, (i + 1) * cell, top) for i, ax in enumerate(holders)
            )
    return top


def add_fonts(letters: set[int]) -> set[int]:
    """Takes in installed fonts for the letters that the usual one lacks, and gives what is left."""
    lacking = (
        letters - font_manager.get_font(font_manager.findfont("DejaVu Sans")).get_charmap().keys()
    )
    for path in sorted(font_manager.findSystemFonts()) if lacking else []:
        with contextlib.suppress(RuntimeError):  # Matplotlib cannot use a font of bitmaps.
            font = font_manager.get_font(path)
            if found := lacking & font.get_charmap().keys():
                font_manager.fontManager.addfont(path)
                rcParams["font.family"] = [*rcParams["font.family"], font.family_name]
                lacking -= found
    return lacking


def show_every_letter(figure: Figure) -> None:
    """Spells out what no font has, since names of empty boxes would all look alike."""
    texts = figure.findobj(Text)
    series = [each for ax in figure.axes for each in ax.get_legend_handles_labels()[0]]
    words = [each.get_text() for each in texts] + [str(each.get_label()) for each in series]
    lacking = add_fonts(set(map(ord, "".join(words))) - {ord("\n")})
    spelt = {code: f"<U+{code:04X}>" for code in lacking}
    for each in series:
        each.set_label(str(each.get_label()).translate(spelt))
    for axis in figure.findobj(Axis):
        names = [label.get_text() for label in axis.get_ticklabels()]
        if lacking & set(map(ord, "".join(names))):
            axis.set_ticks(axis.get_ticklocs(), [name.translate(spelt) for name in names])
    for text in texts:
        text.set(text=text.get_text().translate(spelt), family=rcParams["font.family"])


def save(file: str | IO[bytes], format: str) -> None:
    with style.context(["default", STYLE]):
        # It is one inch high, and the rows go on below it. The file is then cut to them.
        figure = Figure((WIDTH / 25.4, 1), DPI)
        FigureCanvasAgg(figure)
        for panel in PANELS:
            panel(figure.add_axes((0, 0, 1, 1)))
        if format != "svg":  # There the viewer finds the fonts.
            show_every_letter(figure)
        page = Bbox([[0, lay_out(figure) / DPI], [WIDTH / 25.4, 0]])
        unsigned = {"svg": ["Creator", "Date", "Format", "Type"], "pdf": ["CreationDate"]}
        metadata = dict.fromkeys(unsigned.get(format, []))
        figure.savefig(file, format=format, dpi=DPI, metadata=metadata, bbox_inches=page)


if __name__ == "__main__":
    for extension in sys.argv[1:] or ["svg"]:
        save(f"{__file__.removesuffix('.py')}.{extension}", extension)
