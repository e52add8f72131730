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
    x = [0.1052632, 0.4736842]
    y = [0.002504584, 0.05312152]
    ax.plot(x, y, "--", color="C0")
    x = [0.1052632, 0.1578947, 0.2105263, 0.2631579, 0.3157895, 0.3684211, 0.4210526, 0.4736842,
         0.5263158, 0.5789474, 0.6315789, 0.6842105, 0.7368421, 0.7894737, 0.8421053, 0.8947368]
    y = [0.002254031, 0.007564427, 0.008096046, 0.0185774, 0.02091686, 0.03485068, 0.03426032,
         0.06073812, 0.06774901, 0.1071136, 0.09648755, 0.1165886, 0.15184, 0.1201638, 0.2039834,
         0.179558]
    ax.plot(x, y, "o", color="C0", label="ecoli: δ = 2.03")
    x = [0.1, 0.5]
    y = [0.004680706, 0.04967386]
    ax.plot(x, y, "--", color="C1")
    x = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85]
    y = [0.004230912, 0.008600551, 0.01408086, 0.01901601, 0.02401149, 0.03229354, 0.0342137,
         0.04071821, 0.0458774, 0.04916355, 0.06218887, 0.07979386, 0.06923499, 0.1016674,
         0.1032296, 0.1571538]
    ax.plot(x, y, "s", color="C1", label="yeast: δ = 1.47")
    x = [0.004115226, 0.4423868]
    y = [0.005824719, 0.1647299]
    ax.plot(x, y, "--", color="C2")
    x = [0.004115226, 0.00617284, 0.008230453, 0.01028807, 0.01234568, 0.01440329, 0.01646091,
         0.02057613, 0.02263374, 0.02674897, 0.03292181, 0.03909465, 0.0473251, 0.05555556,
         0.06584362, 0.0781893, 0.09259259, 0.1111111, 0.1316872, 0.1563786, 0.1872428, 0.2222222,
         0.2633745, 0.3127572, 0.372428, 0.4423868, 0.526749, 0.6255144, 0.744856, 0.8868313]
    y = [0.005013866, 0.01174481, 0.007317742, 0.00404201, 0.01293831, 0.01321672, 0.01061188,
         0.0362799, 0.03647324, 0.0238939, 0.0209622, 0.02688074, 0.02488211, 0.08360867,
         0.07372602, 0.05602347, 0.05326007, 0.05810323, 0.05756745, 0.05999722, 0.1171738,
         0.1190829, 0.1038638, 0.1126437, 0.09732711, 0.1445872, 0.02600882, 0.02234494, 0.02805508,
         0.05828549]
    ax.plot(x, y, "^", color="C2", label="fractal-model: δ = 0.71")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$ / ℓ$_\\mathrm{max}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("(b) not fractal")
    x = [0.2, 0.5]
    y = [0.001047605, 0.01866124]
    ax.plot(x, y, "--", color="C0")
    x = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    y = [0.001052704, 0.003869137, 0.008428408, 0.01974605, 0.02751619, 0.04104377, 0.05261814,
         0.1358941]
    ax.plot(x, y, "o", color="C0", label="internet-as-2000: δ = 3.14")
    x = [0.2, 0.5]
    y = [0.003307814, 0.02338278]
    ax.plot(x, y, "--", color="C1")
    x = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]
    y = [0.003522003, 0.008050141, 0.01062469, 0.02930675, 0.03294634, 0.06958469, 0.06478698]
    ax.plot(x, y, "s", color="C1", label="barabasi-albert: δ = 2.13")
    x = [0.1666667, 0.5]
    y = [0.001281489, 0.009474083]
    ax.plot(x, y, "--", color="C2")
    x = [0.1666667, 0.3333333, 0.5, 0.6666667, 0.8333333]
    y = [0.001280044, 0.004541588, 0.009455836, 0.02349022, 0.09152908]
    ax.plot(x, y, "^", color="C2", label="small-world-model: δ = 1.82")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$ / ℓ$_\\mathrm{max}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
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
