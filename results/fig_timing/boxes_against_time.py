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
    ax.set_title("ecoli, box size 5")
    x = [0.003455611]
    y = [141.6667]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.003736297]
    y = [628.3333]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.003506961]
    y = [141]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.003182536]
    y = [138.6667]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [0.0001402663]
    y = [497]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.0002333243]
    y = [433]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.004020761]
    y = [141.6667]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [0.006801927]
    y = [127]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.004618659]
    y = [133.3333]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("yeast, box size 5")
    x = [0.001230354]
    y = [166.6667]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.001338998]
    y = [456.6667]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.001370627]
    y = [166.6667]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.001235253]
    y = [168.3333]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [6.8111e-05]
    y = [303.3333]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.0001524727]
    y = [286.6667]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.00177912]
    y = [164]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [0.003395468]
    y = [150]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.001407867]
    y = [158]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("power, box size 5")
    x = [0.005965789]
    y = [770]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.007087456]
    y = [1180.333]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.007129223]
    y = [748.3333]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.006433977]
    y = [778]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [0.0002813243]
    y = [1165]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.0004737757]
    y = [1252.667]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.005294881]
    y = [732.6667]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [0.03554328]
    y = [641]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.004344999]
    y = [704]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("minnesota, box size 5")
    x = [0.002867838]
    y = [477]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.003142654]
    y = [534]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.004354276]
    y = [472]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.002613832]
    y = [483]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [0.000209924]
    y = [613]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.000243967]
    y = [753]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.002955803]
    y = [455]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [5.512815]
    y = [363]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.001410536]
    y = [430]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_5(ax: Axes) -> None:
    ax.set_title("internet-as-2000, box size 5")
    x = [0.005970394]
    y = [127.3333]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.006515189]
    y = [1776]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.006882625]
    y = [140.6667]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.006229406]
    y = [128]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [0.000172243]
    y = [577.3333]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.000385937]
    y = [432]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.007993488]
    y = [122.6667]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [0.01247413]
    y = [120]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.003375684]
    y = [122]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_6(ax: Axes) -> None:
    ax.set_title("internet-as-2006, box size 5")
    x = [0.0391976]
    y = [335]
    ax.plot(x, y, "o", color="C0", label="greedy")
    x = [0.04769701]
    y = [12204]
    ax.plot(x, y, "p", color="C5", label="burning")
    x = [0.04836132]
    y = [352]
    ax.plot(x, y, "s", color="C7", label="burning-through")
    x = [0.02818191]
    y = [338]
    ax.plot(x, y, "s", color="C1", label="cbb")
    x = [0.0006556]
    y = [1775]
    ax.plot(x, y, "D", color="C3", label="random")
    x = [0.001872131]
    y = [1389]
    ax.plot(x, y, "v", color="C4", label="random-any")
    x = [0.06434151]
    y = [313]
    ax.plot(x, y, "^", color="C2", label="memb")
    x = [0.08900237]
    y = [312]
    ax.plot(x, y, "o", color="C6", label="optimal")
    x = [0.01234449]
    y = [313]
    ax.plot(x, y, "^", color="C8", label="sampled")
    ax.set(xlabel="seconds per cover", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean number of boxes N$_\\mathrm{B}$", yscale="log")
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
