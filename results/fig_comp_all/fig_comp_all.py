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
    ax.set_title("E. coli, box size 5")
    x = [130.5, 130.5, 131.5, 131.5, 132.5, 132.5, 133.5, 133.5, 134.5, 134.5, 135.5, 135.5, 136.5,
         136.5, 137.5, 137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5, 142.5,
         143.5, 143.5, 144.5, 144.5, 145.5, 145.5, 146.5, 146.5, 147.5, 147.5, 148.5, 148.5, 149.5,
         149.5, 150.5, 150.5, 151.5, 151.5]
    y = [0, 0.0001, 0.0001, 0.0002, 0.0002, 0.0014, 0.0014, 0.0036, 0.0036, 0.0111, 0.0111, 0.0281,
         0.0281, 0.0575, 0.0575, 0.0905, 0.0905, 0.1219, 0.1219, 0.1515, 0.1515, 0.1534, 0.1534,
         0.1346, 0.1346, 0.1011, 0.1011, 0.0651, 0.0651, 0.0407, 0.0407, 0.0197, 0.0197, 0.0125,
         0.0125, 0.004, 0.004, 0.0023, 0.0023, 0.0006, 0.0006, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C0")
    x = [141]
    y = [0.1534]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring")
    x = [131.5, 131.5, 132.5, 132.5, 133.5, 133.5, 134.5, 134.5, 135.5, 135.5, 136.5, 136.5, 137.5,
         137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5, 142.5, 143.5, 143.5,
         144.5, 144.5, 145.5, 145.5, 146.5, 146.5, 147.5, 147.5, 148.5, 148.5, 149.5, 149.5, 150.5,
         150.5, 151.5, 151.5, 152.5, 152.5]
    y = [0, 0.0001, 0.0001, 0.0005, 0.0005, 0.002, 0.002, 0.0051, 0.0051, 0.0152, 0.0152, 0.036,
         0.036, 0.0619, 0.0619, 0.1015, 0.1015, 0.13, 0.13, 0.1484, 0.1484, 0.1474, 0.1474, 0.1241,
         0.1241, 0.0938, 0.0938, 0.066, 0.066, 0.0357, 0.0357, 0.0175, 0.0175, 0.0096, 0.0096,
         0.0035, 0.0035, 0.001, 0.001, 0.0005, 0.0005, 0.0002, 0.0002, 0]
    ax.plot(x, y, "-", color="C1")
    x = [141]
    y = [0.1484]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=5.44, label="CBB")
    x = [136.5, 136.5, 137.5, 137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5,
         142.5, 143.5, 143.5, 144.5, 144.5, 145.5, 145.5, 146.5, 146.5]
    y = [0, 0.0024, 0.0024, 0.0196, 0.0196, 0.0854, 0.0854, 0.209, 0.209, 0.2819, 0.2819, 0.2411,
         0.2411, 0.1181, 0.1181, 0.035, 0.035, 0.0067, 0.0067, 0.0008, 0.0008, 0]
    ax.plot(x, y, "-", color="C2")
    x = [141]
    y = [0.2819]
    ax.plot(x, y, "^-", color="C2", label="MEMB")
    x = [349.5, 349.5, 350.5, 350.5, 352.5, 352.5, 353.5, 353.5, 356.5, 356.5, 357.5, 357.5, 359.5,
         359.5, 360.5, 360.5, 361.5, 361.5, 362.5, 362.5, 363.5, 363.5, 364.5, 364.5, 365.5, 365.5,
         366.5, 366.5, 367.5, 367.5, 368.5, 368.5, 369.5, 369.5, 395.5, 395.5, 396.5, 396.5, 409.5,
         409.5, 410.5, 410.5, 411.5, 411.5, 412.5, 412.5, 413.5, 413.5, 414.5, 414.5, 415.5, 415.5,
         416.5, 416.5, 417.5, 417.5, 418.5, 418.5, 419.5, 419.5, 420.5, 420.5, 422.5, 422.5, 423.5,
         423.5, 426.5, 426.5, 427.5, 427.5, 428.5, 428.5, 429.5, 429.5, 431.5, 431.5, 432.5, 432.5,
         433.5, 433.5, 436.5, 436.5, 437.5, 437.5, 438.5, 438.5, 439.5, 439.5, 440.5, 440.5, 441.5,
         441.5, 442.5, 442.5, 443.5, 443.5, 444.5, 444.5, 445.5, 445.5, 446.5, 446.5, 447.5, 447.5,
         448.5, 448.5, 449.5, 449.5, 450.5, 450.5, 451.5, 451.5, 452.5, 452.5, 453.5, 453.5, 454.5,
         454.5, 455.5, 455.5, 456.5, 456.5, 457.5, 457.5, 458.5, 458.5, 459.5, 459.5, 460.5, 460.5,
         461.5, 461.5, 462.5, 462.5, 463.5, 463.5, 464.5, 464.5, 465.5, 465.5, 466.5, 466.5, 467.5,
         467.5, 468.5, 468.5, 469.5, 469.5, 470.5, 470.5, 471.5, 471.5, 472.5, 472.5, 473.5, 473.5,
         474.5, 474.5, 475.5, 475.5, 476.5, 476.5, 477.5, 477.5, 478.5, 478.5, 479.5, 479.5, 480.5,
         480.5, 481.5, 481.5, 482.5, 482.5, 483.5, 483.5, 484.5, 484.5, 485.5, 485.5, 486.5, 486.5,
         487.5, 487.5, 488.5, 488.5, 489.5, 489.5, 490.5, 490.5, 491.5, 491.5, 492.5, 492.5, 493.5,
         493.5, 494.5, 494.5, 495.5, 495.5, 496.5, 496.5, 497.5, 497.5, 498.5, 498.5, 499.5, 499.5,
         500.5, 500.5, 501.5, 501.5, 502.5, 502.5, 503.5, 503.5, 504.5, 504.5, 505.5, 505.5, 506.5,
         506.5, 507.5, 507.5, 508.5, 508.5, 509.5, 509.5, 510.5, 510.5, 511.5, 511.5, 512.5, 512.5,
         513.5, 513.5, 514.5, 514.5, 515.5, 515.5, 516.5, 516.5, 517.5, 517.5, 518.5, 518.5, 519.5,
         519.5, 520.5, 520.5, 521.5, 521.5, 522.5, 522.5, 523.5, 523.5, 524.5, 524.5, 525.5, 525.5,
         526.5, 526.5, 527.5, 527.5]
    y = [0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0002, 0.0002, 0, 0,
         0.0001, 0.0001, 0.0002, 0.0002, 0, 0, 0.0002, 0.0002, 0.0002, 0.0002, 0.0002, 0.0002,
         0.0001, 0.0001, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0.0001, 0.0001,
         0, 0, 0.0002, 0.0002, 0, 0, 0.0001, 0.0001, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0,
         0.0002, 0.0002, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0,
         0.0001, 0.0001, 0.0001, 0.0001, 0, 0, 0.0002, 0.0002, 0, 0, 0.0001, 0.0001, 0.0002, 0.0002,
         0.0004, 0.0004, 0.0003, 0.0003, 0.0002, 0.0002, 0.0003, 0.0003, 0.0008, 0.0008, 0.0005,
         0.0005, 0.0003, 0.0003, 0.0007, 0.0007, 0.0009, 0.0009, 0.0012, 0.0012, 0.0007, 0.0007,
         0.0008, 0.0008, 0.0007, 0.0007, 0.0008, 0.0008, 0.0005, 0.0005, 0.001, 0.001, 0.0009,
         0.0009, 0.0009, 0.0009, 0.0014, 0.0014, 0.0014, 0.0014, 0.001, 0.001, 0.0016, 0.0016,
         0.0015, 0.0015, 0.0017, 0.0017, 0.0011, 0.0011, 0.0017, 0.0017, 0.0022, 0.0022, 0.0017,
         0.0017, 0.0019, 0.0019, 0.0028, 0.0028, 0.0027, 0.0027, 0.0036, 0.0036, 0.0044, 0.0044,
         0.0037, 0.0037, 0.0031, 0.0031, 0.0039, 0.0039, 0.0046, 0.0046, 0.0047, 0.0047, 0.005,
         0.005, 0.0087, 0.0087, 0.0087, 0.0087, 0.0084, 0.0084, 0.0118, 0.0118, 0.0131, 0.0131,
         0.0132, 0.0132, 0.0165, 0.0165, 0.0179, 0.0179, 0.0193, 0.0193, 0.024, 0.024, 0.0248,
         0.0248, 0.0298, 0.0298, 0.0303, 0.0303, 0.0322, 0.0322, 0.033, 0.033, 0.0361, 0.0361,
         0.0381, 0.0381, 0.0393, 0.0393, 0.0391, 0.0391, 0.0391, 0.0391, 0.0411, 0.0411, 0.0397,
         0.0397, 0.0387, 0.0387, 0.0406, 0.0406, 0.0347, 0.0347, 0.0334, 0.0334, 0.0321, 0.0321,
         0.0337, 0.0337, 0.0275, 0.0275, 0.0229, 0.0229, 0.0173, 0.0173, 0.0169, 0.0169, 0.015,
         0.015, 0.0114, 0.0114, 0.0098, 0.0098, 0.0087, 0.0087, 0.0068, 0.0068, 0.0039, 0.0039,
         0.0027, 0.0027, 0.0023, 0.0023, 0.0023, 0.0023, 0.0012, 0.0012, 0.0009, 0.0009, 0.0008,
         0.0008, 0.0003, 0.0003, 0.0003, 0.0003, 0.0001, 0.0001, 0.0003, 0.0003, 0]
    ax.plot(x, y, "-", color="C3")
    x = [500]
    y = [0.0411]
    ax.plot(x, y, "D-", color="C3", fillstyle="none", markersize=5.44, label="random burning")
    ax.set(xlabel="number of boxes N$_\\mathrm{B}$")
    ax.set(ylabel="share of runs P(N$_\\mathrm{B}$)", ylim=(0, 0.2967368))
    inset = ax.inset_axes((0.45, 0.45, 0.52, 0.51))
    x = [130.5, 130.5, 131.5, 131.5, 132.5, 132.5, 133.5, 133.5, 134.5, 134.5, 135.5, 135.5, 136.5,
         136.5, 137.5, 137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5, 142.5,
         143.5, 143.5, 144.5, 144.5, 145.5, 145.5, 146.5, 146.5, 147.5, 147.5, 148.5, 148.5, 149.5,
         149.5, 150.5, 150.5, 151.5, 151.5]
    y = [0, 0.0001, 0.0001, 0.0002, 0.0002, 0.0014, 0.0014, 0.0036, 0.0036, 0.0111, 0.0111, 0.0281,
         0.0281, 0.0575, 0.0575, 0.0905, 0.0905, 0.1219, 0.1219, 0.1515, 0.1515, 0.1534, 0.1534,
         0.1346, 0.1346, 0.1011, 0.1011, 0.0651, 0.0651, 0.0407, 0.0407, 0.0197, 0.0197, 0.0125,
         0.0125, 0.004, 0.004, 0.0023, 0.0023, 0.0006, 0.0006, 0.0001, 0.0001, 0]
    inset.plot(x, y, "-", color="C0", markersize=1.6)
    x = [141]
    y = [0.1534]
    inset.plot(x, y, "o-", color="C0", markersize=1.6, label="greedy colouring")
    x = [131.5, 131.5, 132.5, 132.5, 133.5, 133.5, 134.5, 134.5, 135.5, 135.5, 136.5, 136.5, 137.5,
         137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5, 142.5, 143.5, 143.5,
         144.5, 144.5, 145.5, 145.5, 146.5, 146.5, 147.5, 147.5, 148.5, 148.5, 149.5, 149.5, 150.5,
         150.5, 151.5, 151.5, 152.5, 152.5]
    y = [0, 0.0001, 0.0001, 0.0005, 0.0005, 0.002, 0.002, 0.0051, 0.0051, 0.0152, 0.0152, 0.036,
         0.036, 0.0619, 0.0619, 0.1015, 0.1015, 0.13, 0.13, 0.1484, 0.1484, 0.1474, 0.1474, 0.1241,
         0.1241, 0.0938, 0.0938, 0.066, 0.066, 0.0357, 0.0357, 0.0175, 0.0175, 0.0096, 0.0096,
         0.0035, 0.0035, 0.001, 0.001, 0.0005, 0.0005, 0.0002, 0.0002, 0]
    inset.plot(x, y, "-", color="C1", markersize=1.6)
    x = [141]
    y = [0.1484]
    inset.plot(x, y, "s-", color="C1", fillstyle="none", markersize=2.72, label="CBB")
    x = [136.5, 136.5, 137.5, 137.5, 138.5, 138.5, 139.5, 139.5, 140.5, 140.5, 141.5, 141.5, 142.5,
         142.5, 143.5, 143.5, 144.5, 144.5, 145.5, 145.5, 146.5, 146.5]
    y = [0, 0.0024, 0.0024, 0.0196, 0.0196, 0.0854, 0.0854, 0.209, 0.209, 0.2819, 0.2819, 0.2411,
         0.2411, 0.1181, 0.1181, 0.035, 0.035, 0.0067, 0.0067, 0.0008, 0.0008, 0]
    inset.plot(x, y, "-", color="C2", markersize=1.6)
    x = [141]
    y = [0.2819]
    inset.plot(x, y, "^-", color="C2", markersize=1.6, label="MEMB")
    inset.set(xlabel="N$_\\mathrm{B}$")
    inset.set(ylim=(0, None))
    inset.tick_params(labelsize=6, length=2, pad=1)
    for axis in inset.xaxis, inset.yaxis:
        axis.label.set_size(6)
        axis.labelpad = 1


def panel_2(ax: Axes) -> None:
    ax.set_title("critical Erdős–Rényi, standing in for E. coli, box size 5")
    x = [631.5, 631.5, 632.5, 632.5, 633.5, 633.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5,
         637.5, 638.5, 638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5,
         644.5, 644.5, 645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5, 649.5, 649.5, 650.5,
         650.5, 651.5, 651.5, 652.5, 652.5, 653.5, 653.5, 654.5, 654.5, 655.5, 655.5, 656.5, 656.5,
         657.5, 657.5, 658.5, 658.5, 659.5, 659.5, 660.5, 660.5, 661.5, 661.5, 662.5, 662.5, 663.5,
         663.5, 664.5, 664.5, 665.5, 665.5, 666.5, 666.5, 667.5, 667.5, 668.5, 668.5, 669.5, 669.5,
         670.5, 670.5, 671.5, 671.5, 672.5, 672.5, 673.5, 673.5, 674.5, 674.5, 675.5, 675.5, 676.5,
         676.5, 677.5, 677.5, 678.5, 678.5, 679.5, 679.5, 680.5, 680.5, 681.5, 681.5, 682.5, 682.5,
         683.5, 683.5, 684.5, 684.5]
    y = [0, 0.0001, 0.0001, 0.0003, 0.0003, 0.0002, 0.0002, 0.0003, 0.0003, 0.0005, 0.0005, 0.0008,
         0.0008, 0.0012, 0.0012, 0.0025, 0.0025, 0.0037, 0.0037, 0.0041, 0.0041, 0.0081, 0.0081,
         0.0105, 0.0105, 0.0124, 0.0124, 0.0182, 0.0182, 0.0219, 0.0219, 0.0247, 0.0247, 0.033,
         0.033, 0.0398, 0.0398, 0.0397, 0.0397, 0.0525, 0.0525, 0.0499, 0.0499, 0.0569, 0.0569,
         0.0628, 0.0628, 0.0639, 0.0639, 0.0606, 0.0606, 0.0622, 0.0622, 0.057, 0.057, 0.0538,
         0.0538, 0.0463, 0.0463, 0.0408, 0.0408, 0.0367, 0.0367, 0.0281, 0.0281, 0.0247, 0.0247,
         0.0222, 0.0222, 0.0154, 0.0154, 0.0113, 0.0113, 0.0105, 0.0105, 0.0073, 0.0073, 0.0053,
         0.0053, 0.0028, 0.0028, 0.0021, 0.0021, 0.0015, 0.0015, 0.0009, 0.0009, 0.0012, 0.0012,
         0.0004, 0.0004, 0.0003, 0.0003, 0.0003, 0.0003, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001,
         0, 0, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C0")
    x = [655]
    y = [0.0639]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring")
    x = [630.5, 630.5, 631.5, 631.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5, 637.5, 638.5,
         638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5, 644.5, 644.5,
         645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5, 649.5, 649.5, 650.5, 650.5, 651.5,
         651.5, 652.5, 652.5, 653.5, 653.5, 654.5, 654.5, 655.5, 655.5, 656.5, 656.5, 657.5, 657.5,
         658.5, 658.5, 659.5, 659.5, 660.5, 660.5, 661.5, 661.5, 662.5, 662.5, 663.5, 663.5, 664.5,
         664.5, 665.5, 665.5, 666.5, 666.5, 667.5, 667.5, 668.5, 668.5, 669.5, 669.5, 670.5, 670.5,
         671.5, 671.5, 672.5, 672.5, 673.5, 673.5, 674.5, 674.5, 675.5, 675.5, 676.5, 676.5, 677.5,
         677.5, 678.5, 678.5, 679.5, 679.5, 680.5, 680.5, 681.5, 681.5, 682.5, 682.5, 683.5, 683.5,
         684.5, 684.5, 685.5, 685.5]
    y = [0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0.0002, 0.0002, 0.0002, 0.0002, 0.0003, 0.0003,
         0.0006, 0.0006, 0.0014, 0.0014, 0.0026, 0.0026, 0.0025, 0.0025, 0.0051, 0.0051, 0.0073,
         0.0073, 0.0096, 0.0096, 0.0125, 0.0125, 0.0173, 0.0173, 0.0207, 0.0207, 0.0281, 0.0281,
         0.0312, 0.0312, 0.0345, 0.0345, 0.0449, 0.0449, 0.0489, 0.0489, 0.0512, 0.0512, 0.0589,
         0.0589, 0.0604, 0.0604, 0.0638, 0.0638, 0.0611, 0.0611, 0.0616, 0.0616, 0.0566, 0.0566,
         0.0518, 0.0518, 0.0479, 0.0479, 0.044, 0.044, 0.0362, 0.0362, 0.0285, 0.0285, 0.0266,
         0.0266, 0.0201, 0.0201, 0.0156, 0.0156, 0.0116, 0.0116, 0.0106, 0.0106, 0.0075, 0.0075,
         0.0049, 0.0049, 0.0049, 0.0049, 0.002, 0.002, 0.0017, 0.0017, 0.0011, 0.0011, 0.0013,
         0.0013, 0.0007, 0.0007, 0.0004, 0.0004, 0.0003, 0.0003, 0.0003, 0.0003, 0.0001, 0.0001, 0,
         0, 0.0001, 0.0001, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C1")
    x = [657]
    y = [0.0638]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=5.44, label="CBB")
    x = [623.5, 623.5, 624.5, 624.5, 625.5, 625.5, 626.5, 626.5, 627.5, 627.5, 628.5, 628.5, 629.5,
         629.5, 630.5, 630.5, 631.5, 631.5, 632.5, 632.5, 633.5, 633.5, 634.5, 634.5, 635.5, 635.5,
         636.5, 636.5, 637.5, 637.5, 638.5, 638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5,
         642.5, 643.5, 643.5, 644.5, 644.5, 645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5,
         649.5, 649.5, 650.5, 650.5, 651.5, 651.5]
    y = [0, 0.0001, 0.0001, 0.0005, 0.0005, 0.0018, 0.0018, 0.0051, 0.0051, 0.0088, 0.0088, 0.0172,
         0.0172, 0.0289, 0.0289, 0.0431, 0.0431, 0.0596, 0.0596, 0.0836, 0.0836, 0.0969, 0.0969,
         0.108, 0.108, 0.1089, 0.1089, 0.1114, 0.1114, 0.0898, 0.0898, 0.0794, 0.0794, 0.0565,
         0.0565, 0.0421, 0.0421, 0.026, 0.026, 0.0155, 0.0155, 0.009, 0.009, 0.0042, 0.0042, 0.0021,
         0.0021, 0.0008, 0.0008, 0.0004, 0.0004, 0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C2")
    x = [637]
    y = [0.1114]
    ax.plot(x, y, "^-", color="C2", label="MEMB")
    x = [850.5, 850.5, 851.5, 851.5, 853.5, 853.5, 854.5, 854.5, 858.5, 858.5, 859.5, 859.5, 861.5,
         861.5, 862.5, 862.5, 863.5, 863.5, 864.5, 864.5, 865.5, 865.5, 866.5, 866.5, 867.5, 867.5,
         868.5, 868.5, 869.5, 869.5, 870.5, 870.5, 871.5, 871.5, 872.5, 872.5, 873.5, 873.5, 874.5,
         874.5, 875.5, 875.5, 876.5, 876.5, 877.5, 877.5, 878.5, 878.5, 879.5, 879.5, 880.5, 880.5,
         881.5, 881.5, 882.5, 882.5, 883.5, 883.5, 884.5, 884.5, 885.5, 885.5, 886.5, 886.5, 887.5,
         887.5, 888.5, 888.5, 889.5, 889.5, 890.5, 890.5, 891.5, 891.5, 892.5, 892.5, 893.5, 893.5,
         894.5, 894.5, 895.5, 895.5, 896.5, 896.5, 897.5, 897.5, 898.5, 898.5, 899.5, 899.5, 900.5,
         900.5, 901.5, 901.5, 902.5, 902.5, 903.5, 903.5, 904.5, 904.5, 905.5, 905.5, 906.5, 906.5,
         907.5, 907.5, 908.5, 908.5, 909.5, 909.5, 910.5, 910.5, 911.5, 911.5, 912.5, 912.5, 913.5,
         913.5, 914.5, 914.5, 915.5, 915.5, 916.5, 916.5, 917.5, 917.5, 918.5, 918.5, 919.5, 919.5,
         920.5, 920.5, 921.5, 921.5, 922.5, 922.5, 923.5, 923.5, 924.5, 924.5, 925.5, 925.5, 926.5,
         926.5, 927.5, 927.5, 928.5, 928.5, 929.5, 929.5, 930.5, 930.5, 931.5, 931.5, 932.5, 932.5,
         933.5, 933.5, 934.5, 934.5, 935.5, 935.5, 936.5, 936.5, 937.5, 937.5]
    y = [0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0, 0, 0.0003, 0.0003,
         0.0002, 0.0002, 0, 0, 0.0002, 0.0002, 0.0005, 0.0005, 0.0007, 0.0007, 0.0001, 0.0001,
         0.0003, 0.0003, 0.0005, 0.0005, 0.0014, 0.0014, 0.0015, 0.0015, 0.0016, 0.0016, 0.003,
         0.003, 0.0029, 0.0029, 0.0032, 0.0032, 0.0025, 0.0025, 0.0038, 0.0038, 0.0061, 0.0061,
         0.0071, 0.0071, 0.0084, 0.0084, 0.0098, 0.0098, 0.0102, 0.0102, 0.0134, 0.0134, 0.0143,
         0.0143, 0.0163, 0.0163, 0.021, 0.021, 0.0215, 0.0215, 0.0237, 0.0237, 0.0268, 0.0268,
         0.0251, 0.0251, 0.0291, 0.0291, 0.0324, 0.0324, 0.0309, 0.0309, 0.0353, 0.0353, 0.0358,
         0.0358, 0.034, 0.034, 0.0397, 0.0397, 0.0357, 0.0357, 0.0332, 0.0332, 0.0368, 0.0368,
         0.0376, 0.0376, 0.0354, 0.0354, 0.0353, 0.0353, 0.033, 0.033, 0.0279, 0.0279, 0.0323,
         0.0323, 0.025, 0.025, 0.0234, 0.0234, 0.0228, 0.0228, 0.0211, 0.0211, 0.0206, 0.0206,
         0.0171, 0.0171, 0.0139, 0.0139, 0.0158, 0.0158, 0.0112, 0.0112, 0.0103, 0.0103, 0.0096,
         0.0096, 0.0071, 0.0071, 0.0052, 0.0052, 0.0049, 0.0049, 0.0034, 0.0034, 0.0036, 0.0036,
         0.0036, 0.0036, 0.0018, 0.0018, 0.002, 0.002, 0.0021, 0.0021, 0.0013, 0.0013, 0.0008,
         0.0008, 0.0003, 0.0003, 0.0006, 0.0006, 0.0005, 0.0005, 0.0004, 0.0004, 0.0002, 0.0002,
         0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C3")
    x = [898]
    y = [0.0397]
    ax.plot(x, y, "D-", color="C3", fillstyle="none", markersize=5.44, label="random burning")
    ax.set(xlabel="number of boxes N$_\\mathrm{B}$")
    ax.set(ylabel="share of runs P(N$_\\mathrm{B}$)", ylim=(0, 0.1323333))
    inset = ax.inset_axes((0.45, 0.45, 0.52, 0.51))
    x = [631.5, 631.5, 632.5, 632.5, 633.5, 633.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5,
         637.5, 638.5, 638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5,
         644.5, 644.5, 645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5, 649.5, 649.5, 650.5,
         650.5, 651.5, 651.5, 652.5, 652.5, 653.5, 653.5, 654.5, 654.5, 655.5, 655.5, 656.5, 656.5,
         657.5, 657.5, 658.5, 658.5, 659.5, 659.5, 660.5, 660.5, 661.5, 661.5, 662.5, 662.5, 663.5,
         663.5, 664.5, 664.5, 665.5, 665.5, 666.5, 666.5, 667.5, 667.5, 668.5, 668.5, 669.5, 669.5,
         670.5, 670.5, 671.5, 671.5, 672.5, 672.5, 673.5, 673.5, 674.5, 674.5, 675.5, 675.5, 676.5,
         676.5, 677.5, 677.5, 678.5, 678.5, 679.5, 679.5, 680.5, 680.5, 681.5, 681.5, 682.5, 682.5,
         683.5, 683.5, 684.5, 684.5]
    y = [0, 0.0001, 0.0001, 0.0003, 0.0003, 0.0002, 0.0002, 0.0003, 0.0003, 0.0005, 0.0005, 0.0008,
         0.0008, 0.0012, 0.0012, 0.0025, 0.0025, 0.0037, 0.0037, 0.0041, 0.0041, 0.0081, 0.0081,
         0.0105, 0.0105, 0.0124, 0.0124, 0.0182, 0.0182, 0.0219, 0.0219, 0.0247, 0.0247, 0.033,
         0.033, 0.0398, 0.0398, 0.0397, 0.0397, 0.0525, 0.0525, 0.0499, 0.0499, 0.0569, 0.0569,
         0.0628, 0.0628, 0.0639, 0.0639, 0.0606, 0.0606, 0.0622, 0.0622, 0.057, 0.057, 0.0538,
         0.0538, 0.0463, 0.0463, 0.0408, 0.0408, 0.0367, 0.0367, 0.0281, 0.0281, 0.0247, 0.0247,
         0.0222, 0.0222, 0.0154, 0.0154, 0.0113, 0.0113, 0.0105, 0.0105, 0.0073, 0.0073, 0.0053,
         0.0053, 0.0028, 0.0028, 0.0021, 0.0021, 0.0015, 0.0015, 0.0009, 0.0009, 0.0012, 0.0012,
         0.0004, 0.0004, 0.0003, 0.0003, 0.0003, 0.0003, 0, 0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001,
         0, 0, 0.0001, 0.0001, 0]
    inset.plot(x, y, "-", color="C0", markersize=1.6)
    x = [655]
    y = [0.0639]
    inset.plot(x, y, "o-", color="C0", markersize=1.6, label="greedy colouring")
    x = [630.5, 630.5, 631.5, 631.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5, 637.5, 638.5,
         638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5, 644.5, 644.5,
         645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5, 649.5, 649.5, 650.5, 650.5, 651.5,
         651.5, 652.5, 652.5, 653.5, 653.5, 654.5, 654.5, 655.5, 655.5, 656.5, 656.5, 657.5, 657.5,
         658.5, 658.5, 659.5, 659.5, 660.5, 660.5, 661.5, 661.5, 662.5, 662.5, 663.5, 663.5, 664.5,
         664.5, 665.5, 665.5, 666.5, 666.5, 667.5, 667.5, 668.5, 668.5, 669.5, 669.5, 670.5, 670.5,
         671.5, 671.5, 672.5, 672.5, 673.5, 673.5, 674.5, 674.5, 675.5, 675.5, 676.5, 676.5, 677.5,
         677.5, 678.5, 678.5, 679.5, 679.5, 680.5, 680.5, 681.5, 681.5, 682.5, 682.5, 683.5, 683.5,
         684.5, 684.5, 685.5, 685.5]
    y = [0, 0.0001, 0.0001, 0, 0, 0.0001, 0.0001, 0.0002, 0.0002, 0.0002, 0.0002, 0.0003, 0.0003,
         0.0006, 0.0006, 0.0014, 0.0014, 0.0026, 0.0026, 0.0025, 0.0025, 0.0051, 0.0051, 0.0073,
         0.0073, 0.0096, 0.0096, 0.0125, 0.0125, 0.0173, 0.0173, 0.0207, 0.0207, 0.0281, 0.0281,
         0.0312, 0.0312, 0.0345, 0.0345, 0.0449, 0.0449, 0.0489, 0.0489, 0.0512, 0.0512, 0.0589,
         0.0589, 0.0604, 0.0604, 0.0638, 0.0638, 0.0611, 0.0611, 0.0616, 0.0616, 0.0566, 0.0566,
         0.0518, 0.0518, 0.0479, 0.0479, 0.044, 0.044, 0.0362, 0.0362, 0.0285, 0.0285, 0.0266,
         0.0266, 0.0201, 0.0201, 0.0156, 0.0156, 0.0116, 0.0116, 0.0106, 0.0106, 0.0075, 0.0075,
         0.0049, 0.0049, 0.0049, 0.0049, 0.002, 0.002, 0.0017, 0.0017, 0.0011, 0.0011, 0.0013,
         0.0013, 0.0007, 0.0007, 0.0004, 0.0004, 0.0003, 0.0003, 0.0003, 0.0003, 0.0001, 0.0001, 0,
         0, 0.0001, 0.0001, 0.0001, 0.0001, 0]
    inset.plot(x, y, "-", color="C1", markersize=1.6)
    x = [657]
    y = [0.0638]
    inset.plot(x, y, "s-", color="C1", fillstyle="none", markersize=2.72, label="CBB")
    x = [623.5, 623.5, 624.5, 624.5, 625.5, 625.5, 626.5, 626.5, 627.5, 627.5, 628.5, 628.5, 629.5,
         629.5, 630.5, 630.5, 631.5, 631.5, 632.5, 632.5, 633.5, 633.5, 634.5, 634.5, 635.5, 635.5,
         636.5, 636.5, 637.5, 637.5, 638.5, 638.5, 639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5,
         642.5, 643.5, 643.5, 644.5, 644.5, 645.5, 645.5, 646.5, 646.5, 647.5, 647.5, 648.5, 648.5,
         649.5, 649.5, 650.5, 650.5, 651.5, 651.5]
    y = [0, 0.0001, 0.0001, 0.0005, 0.0005, 0.0018, 0.0018, 0.0051, 0.0051, 0.0088, 0.0088, 0.0172,
         0.0172, 0.0289, 0.0289, 0.0431, 0.0431, 0.0596, 0.0596, 0.0836, 0.0836, 0.0969, 0.0969,
         0.108, 0.108, 0.1089, 0.1089, 0.1114, 0.1114, 0.0898, 0.0898, 0.0794, 0.0794, 0.0565,
         0.0565, 0.0421, 0.0421, 0.026, 0.026, 0.0155, 0.0155, 0.009, 0.009, 0.0042, 0.0042, 0.0021,
         0.0021, 0.0008, 0.0008, 0.0004, 0.0004, 0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0.0001, 0]
    inset.plot(x, y, "-", color="C2", markersize=1.6)
    x = [637]
    y = [0.1114]
    inset.plot(x, y, "^-", color="C2", markersize=1.6, label="MEMB")
    inset.set(xlabel="N$_\\mathrm{B}$")
    inset.set(ylim=(0, None))
    inset.tick_params(labelsize=6, length=2, pad=1)
    for axis in inset.xaxis, inset.yaxis:
        axis.label.set_size(6)
        axis.labelpad = 1


def panel_3(ax: Axes) -> None:
    ax.set_title("fractal model, box size 5")
    x = [626.5, 626.5, 627.5, 627.5, 628.5, 628.5, 629.5, 629.5, 630.5, 630.5, 631.5, 631.5, 632.5,
         632.5, 633.5, 633.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5, 637.5, 638.5, 638.5,
         639.5, 639.5, 640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5, 644.5, 644.5, 645.5,
         645.5, 646.5, 646.5]
    y = [0, 0.0002, 0.0002, 0.0025, 0.0025, 0.0103, 0.0103, 0.0266, 0.0266, 0.0633, 0.0633, 0.0979,
         0.0979, 0.1347, 0.1347, 0.1544, 0.1544, 0.1451, 0.1451, 0.13, 0.13, 0.0949, 0.0949, 0.0691,
         0.0691, 0.0348, 0.0348, 0.0198, 0.0198, 0.0099, 0.0099, 0.0041, 0.0041, 0.0014, 0.0014,
         0.0007, 0.0007, 0.0002, 0.0002, 0.0001, 0.0001, 0]
    ax.plot(x, y, "-", color="C0")
    x = [634]
    y = [0.1544]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring")
    x = [627.5, 627.5, 628.5, 628.5, 629.5, 629.5, 630.5, 630.5, 631.5, 631.5, 632.5, 632.5, 633.5,
         633.5, 634.5, 634.5, 635.5, 635.5, 636.5, 636.5, 637.5, 637.5, 638.5, 638.5, 639.5, 639.5,
         640.5, 640.5, 641.5, 641.5, 642.5, 642.5, 643.5, 643.5, 644.5, 644.5, 645.5, 645.5, 646.5,
         646.5, 647.5, 647.5]
    y = [0, 0.0006, 0.0006, 0.0024, 0.0024, 0.0078, 0.0078, 0.0222, 0.0222, 0.0418, 0.0418, 0.0721,
         0.0721, 0.1076, 0.1076, 0.1273, 0.1273, 0.1466, 0.1466, 0.1348, 0.1348, 0.1084, 0.1084,
         0.0827, 0.0827, 0.0626, 0.0626, 0.0416, 0.0416, 0.0228, 0.0228, 0.0106, 0.0106, 0.0055,
         0.0055, 0.0018, 0.0018, 0.0004, 0.0004, 0.0004, 0.0004, 0]
    ax.plot(x, y, "-", color="C1")
    x = [636]
    y = [0.1466]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=5.44, label="CBB")
    x = [625.5, 625.5, 626.5, 626.5]
    y = [0, 1, 1, 0]
    ax.plot(x, y, "-", color="C2")
    x = [626]
    y = [1]
    ax.plot(x, y, "^-", color="C2", label="MEMB")
    x = [625.5, 625.5, 626.5, 626.5]
    y = [0, 1, 1, 0]
    ax.plot(x, y, "-", color="C3")
    x = [626]
    y = [1]
    ax.plot(x, y, "D-", color="C3", fillstyle="none", markersize=5.44, label="random burning")
    ax.set(xlabel="number of boxes N$_\\mathrm{B}$")
    ax.set(ylabel="share of runs P(N$_\\mathrm{B}$)", ylim=(0, None))


PANELS = [panel_1, panel_2, panel_3]
ROWS = [3]
WIDTH, ASPECT = 178, 0.9  # The figure's width in millimetres, and a panel's shape.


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
