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
    ax.set_title("critical Erdős–Rényi")
    x = [113, 222, 1404, 5405, 34141]
    y = [0.000134766, 0.0001372473, 0.00076955, 0.003111596, 0.01918716]
    ax.plot(x, y, "o-", color="C0", label="greedy: 0.90")
    y = [9.8986e-05, 0.0001382297, 0.0008840213, 0.003108109, 0.02203708]
    ax.plot(x, y, "p-", color="C5", label="burning: 0.96")
    y = [0.000105705, 0.0001400793, 0.000873678, 0.003403643, 0.02198502]
    ax.plot(x, y, "s-", color="C7", label="burning-through: 0.96")
    y = [0.0001069573, 0.0001213877, 0.0007899217, 0.003030704, 0.01911522]
    ax.plot(x, y, "s-", color="C1", label="cbb: 0.94")
    y = [8.876333e-06, 1.1572e-05, 6.022633e-05, 0.000190227, 0.001870268]
    ax.plot(x, y, "D-", color="C3", label="random: 0.94")
    y = [8.709333e-06, 1.322133e-05, 7.016533e-05, 0.000301897, 0.003103581]
    ax.plot(x, y, "v-", color="C4", label="random-any: 1.03")
    y = [0.0001196773, 0.0001666123, 0.0009351003, 0.002987052, 0.02375238]
    ax.plot(x, y, "^-", color="C2", label="memb: 0.93")
    y = [0.000254607, 0.000359694, 0.002828996, 0.0107197, 0.06546147]
    ax.plot(x, y, "o-", color="C6", label="optimal: 1.00")
    y = [7.776867e-05, 0.0001211107, 0.0007187417, 0.002929223, 0.02218066]
    ax.plot(x, y, "^-", color="C8", label="sampled: 1.00")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal modular")
    x = [126, 626, 3126, 15626, 78126]
    y = [0.0001573117, 0.000281161, 0.001558944, 0.007036697, 0.02955633]
    ax.plot(x, y, "o-", color="C0", label="greedy: 0.85")
    y = [0.000128858, 0.000243821, 0.001712712, 0.009057457, 0.03942981]
    ax.plot(x, y, "p-", color="C5", label="burning: 0.94")
    y = [9.372567e-05, 0.0004042747, 0.002337704, 0.007703387, 0.03568107]
    ax.plot(x, y, "s-", color="C7", label="burning-through: 0.92")
    y = [8.513667e-05, 0.0003702843, 0.001300078, 0.007856305, 0.02963081]
    ax.plot(x, y, "s-", color="C1", label="cbb: 0.92")
    y = [7.170333e-06, 3.398e-05, 0.00010144, 0.00044803, 0.003578692]
    ax.plot(x, y, "D-", color="C3", label="random: 0.93")
    y = [1.064333e-05, 3.183933e-05, 0.000173195, 0.001339082, 0.007181319]
    ax.plot(x, y, "v-", color="C4", label="random-any: 1.04")
    y = [0.000159426, 0.000350798, 0.001924329, 0.007338333, 0.03737437]
    ax.plot(x, y, "^-", color="C2", label="memb: 0.87")
    y = [0.000340589, 0.000899136, 0.005816749, 0.02302261, 0.1215876]
    ax.plot(x, y, "o-", color="C6", label="optimal: 0.93")
    y = [0.0001323513, 0.0004745937, 0.002012815, 0.007378519, 0.04720529]
    ax.plot(x, y, "^-", color="C8", label="sampled: 0.90")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("Barabási–Albert")
    x = [200, 1000, 5000, 20000]
    y = [0.0001694213, 0.0006884207, 0.008034378, 0.1238915]
    ax.plot(x, y, "o-", color="C0", label="greedy: 1.43")
    y = [0.0001721093, 0.0006662997, 0.01039218, 0.07163872]
    ax.plot(x, y, "p-", color="C5", label="burning: 1.35")
    y = [0.000162929, 0.000836719, 0.01217508, 0.09367278]
    ax.plot(x, y, "s-", color="C7", label="burning-through: 1.41")
    y = [0.000126751, 0.000670327, 0.01111312, 0.06720306]
    ax.plot(x, y, "s-", color="C1", label="cbb: 1.40")
    y = [9.464333e-06, 3.6452e-05, 0.000187512, 0.000940804]
    ax.plot(x, y, "D-", color="C3", label="random: 1.00")
    y = [1.251033e-05, 5.241833e-05, 0.000267512, 0.001696692]
    ax.plot(x, y, "v-", color="C4", label="random-any: 1.06")
    y = [0.0001839017, 0.000620888, 0.006434288, 0.04290793]
    ax.plot(x, y, "^-", color="C2", label="memb: 1.21")
    y = [0.009404137, 0.7980265, 4.47167, 7.528447]
    ax.plot(x, y, "o-", color="C6", label="optimal: 1.43")
    y = [0.000162859, 0.0006267253, 0.003563083, 0.01933666]
    ax.plot(x, y, "^-", color="C8", label="sampled: 1.04")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3]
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
