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
    ax.set_title("up to 23,000 nodes")
    x = [0.01462412, 0.003885542, 0.002749988, 0.002453506, 0.0001927421, 0.0001169307]
    y = [0, 1.423223, 2.261781, 2.864757, 5.231833, 5.742881]
    ax.plot(x, y, "s-", color="C1", label="nothing is both quicker and better")
    x = [0.009609282, 0.005649929, 0.1662447, 0.003871006, 0.003341074, 0.002537554, 0.003296705,
         0.132015, 0.01730389, 0.01755057, 0.003679819]
    y = [2.078981, 2.237018, 2.713873, 2.792752, 3.095356, 3.143327, 3.164957, 3.386881, 5.23726,
         5.314071, 6.327385]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75, label="dominated")
    ax.annotate("optimal", (0.01462412, 0), (5, 0), va="center", textcoords="offset points", size=9)
    ax.annotate("greedy-ordered", (0.003885542, 1.423223), (5, 0), va="center",
                textcoords="offset points", size=9)
    ax.annotate("halo", (0.009609282, 2.078981), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("obca", (0.005649929, 2.237018), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("sampled", (0.002749988, 2.261781), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("max-box", (0.1662447, 2.713873), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("burning-through", (0.003871006, 2.792752), (5, 0), va="center",
                textcoords="offset points", size=9)
    ax.annotate("memb", (0.002453506, 2.864757), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("greedy", (0.003341074, 3.095356), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("mcwr", (0.002537554, 3.143327), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("cbb", (0.003296705, 3.164957), (0, 4), ha="center", va="bottom",
                textcoords="offset points", size=9)
    ax.annotate("annealing", (0.132015, 3.386881), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("random-any", (0.0001927421, 5.231833), (5, 0), va="center",
                textcoords="offset points", size=9)
    ax.annotate("merge", (0.01730389, 5.23726), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("remcc", (0.01755057, 5.314071), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("random", (0.0001169307, 5.742881), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("burning", (0.003679819, 6.327385), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.set(xlabel="seconds per cover", xscale="log", xlim=(2.828894e-05, 0.6871632))
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes beyond the best known cover", ylim=(-0.3, 6.627385))
    ticks = {0: "0%", 0.4812118: "1%", 0.8813736: "2%", 1.647231: "5%", 2.312438: "10%",
             2.998223: "20%", 3.912423: "50%", 4.60527: "100%", 5.298342: "200%", 6.214612: "500%"}
    ax.set_yticks(list(ticks), list(ticks.values()))


def panel_2(ax: Axes) -> None:
    ax.set_title("190,000 nodes and more")
    x = [15.44557, 10.4517, 0.4953063, 0.04081764]
    y = [0, 1.715893, 2.79195, 6.269565]
    ax.plot(x, y, "s-", color="C1", label="nothing is both quicker and better")
    x = [5.161821, 9.644762, 5.110347, 9.129258]
    y = [3.14392, 3.37876, 3.380139, 3.430209]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=6.75, label="dominated")
    ax.annotate("optimal", (15.44557, 0), (5, 0), va="center", textcoords="offset points", size=9)
    ax.annotate("greedy-ordered", (10.4517, 1.715893), (5, 0), va="center",
                textcoords="offset points", size=9)
    ax.annotate("sampled", (0.4953063, 2.79195), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("memb", (5.161821, 3.14392), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("greedy", (9.644762, 3.37876), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.annotate("mcwr", (5.110347, 3.380139), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("cbb", (9.129258, 3.430209), (-5, 0), ha="right", va="center",
                textcoords="offset points", size=9)
    ax.annotate("random", (0.04081764, 6.269565), (5, 0), va="center", textcoords="offset points",
                size=9)
    ax.set(xlabel="seconds per cover", xscale="log", xlim=(0.01127255, 55.92804))
    plain_numbers(ax.xaxis)
    ax.set(ylabel="boxes beyond the best known cover", ylim=(-0.3, 6.569565))
    ticks = {0: "0%", 0.4812118: "1%", 0.8813736: "2%", 1.647231: "5%", 2.312438: "10%",
             2.998223: "20%", 3.912423: "50%", 4.60527: "100%", 5.298342: "200%", 6.214612: "500%"}
    ax.set_yticks(list(ticks), list(ticks.values()))


PANELS = [panel_1, panel_2]
COLUMNS = 2
WIDTH, HEIGHT = 7.08, 5.83  # Of a panel without its legend, in inches.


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
