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
    y = [1.968297, 2.978264, 2.900565, 1.02309, 1.008397, 0.9953519, 1.00371]
    low = [1.861932, 2.886402, 2.619572, 0.9613095, 0.946195, 0.940165, 0.9204623]
    high = [2.074662, 3.070127, 3.181558, 1.084871, 1.070599, 1.050539, 1.086957]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.0268, 2.977488, 2.961022, 0.9326591, 1.040882, 0.9949615, 1.035638]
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
    y = [2.266332, 3.301503, 3.28848, 1.237846, 0.9972869, 0.9710101, 0.9683757]
    low = [2.121041, 3.199152, 2.876083, 1.162619, 0.937442, 0.8249145, 0.8115157]
    high = [2.411624, 3.403854, 3.700878, 1.313074, 1.057132, 1.117106, 1.125236]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.206222, 3.333995, 3.340344, 1.27601, 1.00569, 0.9847184, 0.9903219]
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
    y = [1.621131, 3.572222, 3.509525, 1.03754, 0.9950518, 0.6085565, 0.6055452]
    low = [1.543398, 3.463725, 3.096114, 0.9699933, 0.935176, 0.5642861, 0.5483767]
    high = [1.698865, 3.68072, 3.922937, 1.105087, 1.054928, 0.6528269, 0.6627138]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.643085, 3.663897, 3.677143, 0.9751402, 1.024984, 0.6302454, 0.6459913]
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
    y = [2.539715, 3.572222, 3.469948, 1.545006, 1.035466, 0.9854539, 1.020404]
    low = [2.39793, 3.463725, 3.16299, 1.441509, 0.9679452, 0.8898141, 0.9010948]
    high = [2.6815, 3.68072, 3.776906, 1.648504, 1.102987, 1.081094, 1.139713]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.56541, 3.577203, 3.488931, 1.511469, 1.041408, 0.9873621, 1.028246]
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
    y = [2.929233, 3.990765, 3.908748, 1.914717, 1.032902, 1.007976, 1.04114]
    low = [2.755055, 3.870733, 3.588737, 1.785823, 0.9347982, 0.8966604, 0.8894879]
    high = [3.103411, 4.110797, 4.228759, 2.04361, 1.131005, 1.119291, 1.192792]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.955856, 3.906055, 3.813486, 1.92219, 1.028197, 0.9794259, 1.007043]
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
    y = [1.73359, 3.794695, 3.841544, 1.157635, 0.9865147, 0.6357812, 0.6272075]
    low = [1.645512, 3.680285, 3.385944, 1.065853, 0.9072838, 0.5576327, 0.5351147]
    high = [1.821667, 3.909105, 4.297143, 1.249417, 1.065746, 0.7139297, 0.7193003]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.784843, 3.726708, 3.763981, 1.123502, 0.9835128, 0.6203145, 0.6100872]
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
    y = [1.481028, 3.990765, 4.149196, 1.04169, 0.985896, 0.4986612, 0.491628]
    low = [1.410889, 3.870733, 3.702981, 0.9723662, 0.9244976, 0.4546408, 0.4385157]
    high = [1.551167, 4.110797, 4.595411, 1.111014, 1.047294, 0.5426815, 0.5447403]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.533318, 3.970008, 4.012496, 1.01074, 0.9496917, 0.4952003, 0.4702876]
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
    y = [1.376624, 4.542639, 4.728938, 1.058795, 0.9433951, 0.3940925, 0.3717849]
    low = [1.311166, 4.399929, 4.067114, 0.9932937, 0.8400109, 0.3475556, 0.3118897]
    high = [1.442082, 4.68535, 5.390763, 1.124296, 1.046779, 0.4406295, 0.4316801]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.43058, 4.49315, 4.702743, 1.007451, 0.9500397, 0.3885872, 0.3691732]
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
    y = [1.483764, 3.301503, 3.353322, 0.8666166, 0.9887836, 0.6467447, 0.6394905]
    low = [1.409721, 3.199152, 2.890456, 0.8009788, 0.9236941, 0.6113051, 0.5847179]
    high = [1.557808, 3.403854, 3.816188, 0.9322544, 1.053873, 0.6821842, 0.6942631]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.506107, 3.294204, 3.320229, 0.8532666, 0.9779805, 0.6446937, 0.6304978]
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
    y = [1.800736, 2.713335, 2.723546, 0.7748873, 0.987271, 1.032711, 1.019566]
    low = [1.692048, 2.605083, 2.408223, 0.687355, 0.9227359, 0.9633929, 0.9240399]
    high = [1.909425, 2.821587, 3.03887, 0.8624196, 1.051806, 1.102029, 1.115091]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.794453, 2.743698, 2.76618, 0.7559509, 0.9940752, 1.051013, 1.044786]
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
    y = [1.906482, 2.81345, 2.752047, 0.8813572, 1.018625, 0.9572868, 0.9751166]
    low = [1.800757, 2.556048, 2.385034, 0.81529, 0.9364527, 0.885884, 0.8679817]
    high = [2.012208, 3.070852, 3.119059, 0.9474244, 1.100798, 1.02869, 1.082252]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.856474, 2.991548, 2.955133, 0.8183365, 1.035047, 1.051301, 1.088146]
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
    y = [1.620386, 3.572222, 3.51755, 1.036283, 0.9900856, 0.6175638, 0.611441]
    low = [1.542791, 3.463725, 3.108582, 0.9717277, 0.9280401, 0.5754987, 0.5548481]
    high = [1.697982, 3.68072, 3.926519, 1.100838, 1.052131, 0.6596289, 0.6680339]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.647724, 3.623836, 3.650111, 0.9767503, 1.021716, 0.6299558, 0.6436361]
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
    y = [1.955064, 2.994261, 2.93922, 1.043473, 1.026139, 0.9645703, 0.9897837]
    low = [1.851539, 2.904287, 2.435139, 0.9397399, 0.961228, 0.8892914, 0.8903489]
    high = [2.058588, 3.084235, 3.443302, 1.147205, 1.091051, 1.039849, 1.089218]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.033256, 3.026875, 2.975243, 0.9468936, 1.028383, 0.9803447, 1.00817]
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
    y = [2.220631, 2.535223, 2.44001, 0.804277, 1.014296, 1.433374, 1.453866]
    low = [2.047299, 2.450029, 2.058434, 0.676918, 0.9455738, 1.31424, 1.297966]
    high = [2.393964, 2.620417, 2.821585, 0.9316359, 1.083019, 1.552508, 1.609766]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.258143, 2.549234, 2.527397, 0.6785366, 1.06612, 1.446455, 1.542095]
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
    y = [1.456074, 4.412549, 4.581942, 1.115069, 0.9689833, 0.4328168, 0.4193922]
    low = [1.385525, 4.272335, 3.983363, 1.044355, 0.8957038, 0.3645836, 0.3460617]
    high = [1.526623, 4.552764, 5.18052, 1.185782, 1.042263, 0.5010499, 0.4927227]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.534461, 4.364181, 4.471867, 1.04957, 0.9527094, 0.4266822, 0.4065041]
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
    y = [1.585184, 4.661871, 4.935551, 1.20289, 0.9621324, 0.4318945, 0.4155397]
    low = [1.51048, 4.516655, 4.356874, 1.104803, 0.9009656, 0.377811, 0.3571824]
    high = [1.659888, 4.807087, 5.514227, 1.300978, 1.023299, 0.4859781, 0.4738971]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [1.61843, 4.670304, 4.81476, 1.182398, 0.9304595, 0.4328892, 0.4027858]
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
    y = [2.242723, 2.817498, 2.584027, 0.9358791, 1.026415, 1.278497, 1.312268]
    low = [2.068095, 2.536029, 1.933766, 0.8326728, 0.9553573, 1.153119, 1.154743]
    high = [2.417351, 3.098968, 3.234289, 1.039085, 1.097472, 1.403875, 1.469793]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.248147, 2.754187, 2.709043, 0.8268869, 1.147391, 1.233961, 1.415836]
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
    y = [2.34321, 2.462511, 2.395664, 0.7508368, 0.9979909, 1.587839, 1.584649]
    low = [2.162879, 2.387428, 2.02963, 0.6312393, 0.9374297, 1.460188, 1.425035]
    high = [2.523542, 2.537595, 2.761699, 0.8704343, 1.058552, 1.715491, 1.744263]
    ax.vlines(x, low, high, color="C0")
    ax.plot(x, y, "o", color="C0", label="measured")
    x = [0.2, 1.2, 2.2, 3.2, 4.2, 5.2, 6.2]
    y = [2.335486, 2.475722, 2.478693, 0.6642891, 1.047896, 1.602182, 1.678921]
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
    low = [2.576414, 1.778148, 1.830649, 1.926142, 0.1564508, 1.970753, 0.2649486]
    high = [4.359267, 2.987881, 2.089254, 3.45091, 2.009436, 3.906629, 6.099923]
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
    low = [1.607399, 2.498727, 2.719407, 0.6095022, 0.01404675, 0.5938521, -0.001961446]
    high = [2.4288, 2.708674, 4.241462, 1.038628, 1.214585, 0.951195, 0.9511081]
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
    low = [3.295227, 2.195564, 2.130098, 0.4658901, 0.9347019, 1.882663, 1.87493, 1.366151]
    high = [5.489006, 2.558303, 2.35668, 2.866567, 1.078296, 4.368075, 4.416432, 4.766492]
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
