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
    ax.set_title("flower-2-2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.959679, 2.978264, 2.900565, 1.02309, 1.008397, 0.9909941, 0.9993154]
    low = [1.793943, 2.886402, 2.619572, 0.9350478, 0.946195, 0.9187642, 0.9038961]
    high = [2.075444, 3.070127, 3.181558, 1.111133, 1.070599, 1.063224, 1.094735]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.022406, 2.977488, 2.961022, 0.9285758, 1.040882, 0.9906054, 1.031103]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2, 3, 3, 1, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_2(ax: Axes) -> None:
    ax.set_title("flower-2-3")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.27739, 3.301503, 3.28848, 1.237846, 0.9972869, 0.9757478, 0.9731005]
    low = [1.961739, 3.199152, 2.876083, 1.137478, 0.937442, 0.7899592, 0.7788323]
    high = [2.568176, 3.403854, 3.700878, 1.338215, 1.057132, 1.161536, 1.167369]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.210947, 3.333995, 3.340344, 1.282236, 1.00569, 0.989523, 0.9951538]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.321928, 3.321928, 3.321928, 1.321928, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_3(ax: Axes) -> None:
    ax.set_title("flower-3-3")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.634242, 3.572222, 3.509525, 1.03754, 0.9950518, 0.6134779, 0.6104423]
    low = [1.514626, 3.463725, 3.096114, 0.9686099, 0.935176, 0.5626578, 0.5479406]
    high = [1.717943, 3.68072, 3.922937, 1.10647, 1.054928, 0.664298, 0.6729441]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.647982, 3.663897, 3.677143, 0.9830262, 1.024984, 0.6353423, 0.6512154]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.63093, 3.584963, 3.584963, 1, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_4(ax: Axes) -> None:
    ax.set_title("flower-2-4")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.48943, 3.572222, 3.469948, 1.545006, 1.035466, 0.9659426, 1.000201]
    low = [2.143659, 3.463725, 3.16299, 1.427436, 0.9679452, 0.8126533, 0.8285974]
    high = [2.827803, 3.68072, 3.776906, 1.662576, 1.102987, 1.119232, 1.171804]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.545207, 3.577203, 3.488931, 1.481543, 1.041408, 0.967813, 1.007888]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.584963, 3.584963, 3.584963, 1.584963, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_5(ax: Axes) -> None:
    ax.set_title("flower-2-6")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.622323, 3.990765, 3.908748, 1.914717, 1.032902, 0.9023652, 0.9320546]
    low = [2.148571, 3.870733, 3.588737, 1.655891, 0.9347982, 0.7123035, 0.716703]
    high = [3.139564, 4.110797, 4.228759, 2.173542, 1.131005, 1.092427, 1.147406]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.846771, 3.906055, 3.813486, 1.720793, 1.028197, 0.8768067, 0.9015298]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [3, 4, 4, 2, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_6(ax: Axes) -> None:
    ax.set_title("flower-3-4")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.768417, 3.794695, 3.841544, 1.157635, 0.9865147, 0.6485541, 0.6398081]
    low = [1.561059, 3.680285, 3.385944, 1.061373, 0.9072838, 0.5449617, 0.5254212]
    high = [1.964099, 3.909105, 4.297143, 1.253897, 1.065746, 0.7521465, 0.7541951]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.797443, 3.726708, 3.763981, 1.146074, 0.9835128, 0.6327766, 0.6223439]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.771244, 3.807355, 3.807355, 1.140314, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_7(ax: Axes) -> None:
    ax.set_title("flower-4-4")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.482601, 3.990765, 4.149196, 1.04169, 0.985896, 0.4991909, 0.4921503]
    low = [1.364193, 3.870733, 3.702981, 0.9554854, 0.9244976, 0.4459805, 0.4313931]
    high = [1.590252, 4.110797, 4.595411, 1.127894, 1.047294, 0.5524013, 0.5529075]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.53384, 3.970008, 4.012496, 1.011814, 0.9496917, 0.4957263, 0.4707872]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.5, 4, 4, 1, 1, 0.5, 0.5]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_8(ax: Axes) -> None:
    ax.set_title("flower-6-6")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.373319, 4.542639, 4.728938, 1.058795, 0.9433951, 0.3931463, 0.3708923]
    low = [1.252046, 4.399929, 4.067114, 0.9723785, 0.8400109, 0.334902, 0.3025458]
    high = [1.530323, 4.68535, 5.390763, 1.145212, 1.046779, 0.4513907, 0.4392388]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.429687, 4.49315, 4.702743, 1.005032, 0.9500397, 0.3876542, 0.3682868]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.386853, 4.584963, 4.584963, 1, 1, 0.3868528, 0.3868528]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_9(ax: Axes) -> None:
    ax.set_title("modular-2-1")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.494801, 3.301503, 3.353322, 0.8666166, 0.9887836, 0.6515553, 0.6442472]
    low = [1.367238, 3.199152, 2.890456, 0.7990419, 0.9236941, 0.5932394, 0.572669]
    high = [1.626115, 3.403854, 3.816188, 0.9341913, 1.053873, 0.7098712, 0.7158254]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.510864, 3.294204, 3.320229, 0.8596134, 0.9779805, 0.649489, 0.6351876]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.464974, 3.321928, 3.321928, 0.8340438, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_10(ax: Axes) -> None:
    ax.set_title("modular-3-1")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.856636, 2.713335, 2.723546, 0.7748873, 0.987271, 1.064769, 1.051215]
    low = [1.534896, 2.605083, 2.408223, 0.6821826, 0.9227359, 0.8632222, 0.8407035]
    high = [2.229259, 2.821587, 3.03887, 0.867592, 1.051806, 1.266315, 1.261727]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.826103, 2.743698, 2.76618, 0.7794174, 0.9940752, 1.083639, 1.077218]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.771244, 2.771244, 2.771244, 0.7712437, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_11(ax: Axes) -> None:
    ax.set_title("modular-3-2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.921194, 2.81345, 2.752047, 0.8813572, 1.018625, 0.9646738, 0.9826412]
    low = [1.663097, 2.556048, 2.385034, 0.7939718, 0.9364527, 0.8255223, 0.8202378]
    high = [2.183158, 3.070852, 3.119059, 0.9687426, 1.100798, 1.103825, 1.145045]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.863998, 2.991548, 2.955133, 0.8246513, 1.035047, 1.059414, 1.096543]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.892789, 2.892789, 2.892789, 0.8927893, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_12(ax: Axes) -> None:
    ax.set_title("modular-2-2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.611334, 3.572222, 3.51755, 1.036283, 0.9900856, 0.6141136, 0.608025]
    low = [1.49193, 3.463725, 3.108582, 0.9637937, 0.9280401, 0.5650775, 0.5463084]
    high = [1.696497, 3.68072, 3.926519, 1.108773, 1.052131, 0.6631497, 0.6697416]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.644308, 3.623836, 3.650111, 0.9712933, 1.021716, 0.6264363, 0.6400402]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.63093, 3.584963, 3.584963, 1, 1, 0.6309298, 0.6309298]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_13(ax: Axes) -> None:
    ax.set_title("modular-3-3")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.978572, 2.994261, 2.93922, 1.043473, 1.026139, 0.9761685, 1.001685]
    low = [1.773636, 2.904287, 2.435139, 0.9202079, 0.961228, 0.8671164, 0.8730877]
    high = [2.153051, 3.084235, 3.443302, 1.166737, 1.091051, 1.085221, 1.130282]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.045157, 3.026875, 2.975243, 0.9582792, 1.028383, 0.9921326, 1.020292]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2, 3, 3, 1, 1, 1, 1]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_14(ax: Axes) -> None:
    ax.set_title("modular-5-2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.413471, 2.535223, 2.44001, 0.804277, 1.014296, 1.557848, 1.58012]
    low = [1.909431, 2.450029, 2.058434, 0.6736416, 0.9455738, 1.179503, 1.181711]
    high = [3.073591, 2.620417, 2.821585, 0.9349123, 1.083019, 1.936194, 1.978528]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.384397, 2.549234, 2.527397, 0.7374606, 1.06612, 1.572065, 1.67601]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.26186, 2.543959, 2.543959, 0.796886, 1, 1.464974, 1.464974]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_15(ax: Axes) -> None:
    ax.set_title("flower-5-6")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.4538, 4.412549, 4.581942, 1.115069, 0.9689833, 0.4321409, 0.4187373]
    low = [1.295842, 4.272335, 3.983363, 1.008292, 0.8957038, 0.3476018, 0.3309125]
    high = [1.660914, 4.552764, 5.18052, 1.221846, 1.042263, 0.5166799, 0.506562]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.533806, 4.364181, 4.471867, 1.047931, 0.9527094, 0.4260159, 0.4058694]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.489896, 4.459432, 4.459432, 1.05922, 1, 0.4306766, 0.4306766]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_16(ax: Axes) -> None:
    ax.set_title("flower-5-8")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [1.572992, 4.661871, 4.935551, 1.20289, 0.9621324, 0.4285728, 0.4123438]
    low = [1.38609, 4.516655, 4.356874, 1.096094, 0.9009656, 0.3551282, 0.3369746]
    high = [1.782879, 4.807087, 5.514227, 1.309687, 1.023299, 0.5020174, 0.487713]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.615234, 4.670304, 4.81476, 1.173304, 0.9304595, 0.4295598, 0.399688]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [1.593693, 4.70044, 4.70044, 1.163016, 1, 0.4306766, 0.4306766]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_17(ax: Axes) -> None:
    ax.set_title("modular-4-3")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.339589, 2.817498, 2.584027, 0.9358791, 1.026415, 1.333717, 1.368947]
    low = [1.999966, 2.536029, 1.933766, 0.8269753, 0.9553573, 1.124499, 1.13422]
    high = [2.678906, 3.098968, 3.234289, 1.044783, 1.097472, 1.542935, 1.603673]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.304826, 2.754187, 2.709043, 0.8626013, 1.147391, 1.287258, 1.476988]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.182658, 2.729716, 2.729716, 0.9207988, 1, 1.26186, 1.26186]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_18(ax: Axes) -> None:
    ax.set_title("modular-6-2")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.586655, 2.462511, 2.395664, 0.7508368, 0.9979909, 1.752806, 1.749284]
    low = [1.992606, 2.387428, 2.02963, 0.6032169, 0.9374297, 1.284284, 1.269806]
    high = [3.370182, 2.537595, 2.761699, 0.8984567, 1.058552, 2.221327, 2.228762]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.500121, 2.475722, 2.478693, 0.7333045, 1.047896, 1.768639, 1.85335]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8, 4.8, 5.8]
    y = [2.402174, 2.472886, 2.472886, 0.7712437, 1, 1.63093, 1.63093]
    ax.plot(x, y, "o", color="black", label="exact")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_19(ax: Axes) -> None:
    ax.set_title("ecoli")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [3.46784, 2.383014, 1.959951, 2.688526, 1.082943, 2.938691, 3.182436]
    low = [2.576414, 1.778148, 1.830649, 0.1673707, 0.1564508, 1.970753, 0.2649486]
    high = [4.359267, 2.987881, 2.089254, 5.209682, 2.009436, 3.906629, 6.099923]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [5.870962, 2.180063, 2.089681, -0.144676, 1.440713, 2.507451, 3.612516]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_20(ax: Axes) -> None:
    ax.set_title("csphd")
    x = [0, 1, 2, 3, 4, 5, 6]
    y = [2.0181, 2.603701, 3.480434, 0.824065, 0.6143156, 0.7725236, 0.4745733]
    low = [1.607399, 2.498727, 2.719407, 0.07329093, 0.01404675, 0.5938521, -0.001961446]
    high = [2.4288, 2.708674, 4.241462, 1.574839, 1.214585, 0.951195, 0.9511081]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.298638, 3.612347, 5.252451, 1.204492, 0.6465403, 1.258402, 0.8136073]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


def panel_21(ax: Axes) -> None:
    ax.set_title("www")
    x = [0, 1, 2, 3, 4, 5, 6, 7]
    y = [4.392117, 2.376933, 2.243389, 1.666228, 1.006499, 3.125369, 3.145681, 3.066322]
    low = [3.295227, 2.195564, 2.130098, 0.3946003, 0.9347019, 1.882663, 1.87493, 1.366151]
    high = [5.489006, 2.558303, 2.35668, 2.937856, 1.078296, 4.368075, 4.416432, 4.766492]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [4.811909, 2.405311, 2.396237, 0.8597412, 1.107403, 3.189782, 3.532375]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=6.75, label="predicted")
    x = [-0.2, 0.8, 1.8, 2.8, 3.8]
    y = [4.8, 2.4, 2.2, 0.68, 1.22]
    ax.plot(x, y, "o", color="black", label="published")
    ax.set(xlim=(-0.6, 7.6))
    ticks = {0: "d_B", 1: "γ", 2: "δ", 3: "α", 4: "β", 5: "d_k", 6: "d_m", 7: "d_e"}
    ax.set_xticks(list(ticks), list(ticks.values()))
    ax.set(ylabel="exponent")


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6, panel_7, panel_8, panel_9, panel_10,
          panel_11, panel_12, panel_13, panel_14, panel_15, panel_16, panel_17, panel_18, panel_19,
          panel_20, panel_21]
COLUMNS = 3
WIDTH, HEIGHT = 4.17, 3.12  # Of a panel without its legend, in inches.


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
