"""Writes the SVG of this file's name, or the formats that follow it, such as pdf.

It needs only Matplotlib: change it, and run it again.
"""

import sys

if __name__ == "__main__":
    sys.path.append(sys.path.pop(0))  # A plot that is named random.py is not that module.

import itertools
import re
import textwrap
from typing import IO, Any

from cycler import cycler
from matplotlib import style, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.legend import Legend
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


# PlotScript puts the panels and their size in the place of these lines.
PANELS: list[Any] = []
ROWS = [1]
WIDTH, ASPECT = 86.0, 0.72  # The figure's width in millimetres, and a panel's shape.


def plain_numbers(axis: Axis) -> None:
    """Labels a short logarithmic axis with 1, 2, 5 and so on, not with powers of ten."""
    low, high = axis.get_view_interval()
    if high < 8 * low:
        axis.set_major_locator(ticker.AutoLocator())
    elif high < 300 * low:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    if high < 1e5 * low:
        axis.set(major_formatter="{x:g}", minor_formatter=ticker.NullFormatter())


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
    for columns in range(min(len(labels), 6), 0, -1):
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


def legend_of(ax: Axes) -> list[tuple[str, Any]]:
    handles, labels = ax.get_legend_handles_labels()
    looks = (getattr(handle, "get_color", str)() for handle in handles)
    return list(zip(labels, looks, strict=True))


def thin_ticks(ax: Axes) -> None:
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


def place_labels(ax: Axes) -> None:
    """Gives each name the place near its point that crosses no line, point or other name."""
    lines = [
        line.get_transform().transform_path(line.get_path())
        for line in ax.lines
        if line.get_linestyle() != "None"
    ]
    names: list[Any] = list(ax.texts)
    points = [
        Bbox([at, at]).padded(0.9 * MM) for at in (ax.transData.transform(n.xy) for n in names)
    ]
    sides = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
    options: list[list[tuple[int, tuple[float, float], Bbox]]] = []
    for name, point in zip(names, points, strict=True):
        name.set(ha="center", va="center")
        box = name.get_window_extent()
        options.append([])
        for gap, (x, y) in itertools.product((1.2 * MM, 2.4 * MM), sides):
            near = gap * (0.6 if x and y else 1)
            shift = x * (near + box.width / 2), y * (near + box.height / 2)
            moved = box.translated(*shift)
            crossed = sum(line.intersects_bbox(moved, filled=False) for line in lines)
            crossed += sum(moved.overlaps(other) for other in points if other is not point)
            crossed += not all(ax.bbox.contains(*corner) for corner in moved.corners())
            options[-1].append((crossed, shift, moved))
    chosen: dict[int, Bbox] = {}
    for i in list(range(len(names))) * 4:
        others = [box for j, box in chosen.items() if j != i]
        _, shift, chosen[i] = min(options[i], key=lambda o: o[0] + o[2].count_overlaps(others))
        names[i].xyann = [pixels * 72 / DPI for pixels in shift]


def lay_out_row(row: list[Axes], top: float, height: float) -> float:
    """Fits the axes with their labels into equal parts of the width, and gives where they end."""
    cell = WIDTH * MM / len(row)
    margins = [[12 * MM, 2 * MM] for _ in row]
    above = 0.0
    for ax in row:
        names = [wrap(label, cell / 3) for label in ax.get_yticklabels()]
        if any("\n" in name for name in names):
            ax.set_yticks(ax.get_yticks(), names)
        wrap(ax.yaxis.label, height + 4 * MM)
    # The numbers on an axis change with its length, and so the margins do.
    for is_last in False, False, True:
        for i, (ax, (left, right)) in enumerate(zip(row, margins, strict=True)):
            corner = (i * cell + left) / (WIDTH * MM), (top - above - height) / DPI
            ax.set_position((*corner, (cell - left - right) / (WIDTH * MM), height / DPI))
        if is_last:
            break
        for ax, margin in zip(row, margins, strict=True):
            wrap(ax.title, ax.bbox.width)
            wrap(ax.xaxis.label, ax.bbox.width)
            box = ax.get_tightbbox(bbox_extra_artists=[]) or ax.bbox
            margin[:] = ax.bbox.x0 - box.x0 + MM, max(box.x1 - ax.bbox.x1, MM) + MM
            above = max(above, box.y1 - ax.bbox.y1 + MM, 4.5 * MM * (len(PANELS) > 1))
    for ax in row:
        for axes in ax, *ax.child_axes:
            thin_ticks(axes)
        place_labels(ax)
    return min((ax.xaxis.get_tightbbox() or ax.bbox).y0 for ax in row) - MM


def save(file: str | IO[bytes], format: str) -> None:
    with style.context(["default", STYLE]):
        # It is one inch high, and the rows go on below it. The file is then cut to them.
        figure = Figure((WIDTH / 25.4, 1), DPI)
        FigureCanvasAgg(figure)
        for panel in PANELS:
            panel(figure.add_axes((0, 0, 1, 1)))
        axes = iter(figure.axes)
        rows = [list(itertools.islice(axes, length)) for length in ROWS]
        legends = [[legend_of(ax) for ax in row] for row in rows]
        height = max(ASPECT * (WIDTH / max(ROWS) - 14), 24) * MM
        height = min(height, max(190 / len(ROWS) - 14, 24) * MM)
        letters = iter("abcdefghijklmnopqrstuvwxyz" * (len(PANELS) > 1))
        top = 0.0
        for row, own, later in zip(rows, legends, [*legends[1:], []], strict=True):
            for i, letter in zip(range(len(row)), letters, strict=False):
                at = i / len(row) + 0.5 / WIDTH, (top - MM) / DPI
                figure.text(*at, f"({letter})", va="top", size=8, weight="bold")
            top = lay_out_row(row, top, height)
            # Neighbours with the same legend share it.
            if later and all(legend == own[0] for legend in own + later):
                continue
            holders = row[:1] if all(legend == own[0] for legend in own) else row
            cell = WIDTH * MM / len(holders)
            top -= max(
                legend_below(ax, i * cell, (i + 1) * cell, top) for i, ax in enumerate(holders)
            )
        unsigned = {"svg": ["Creator", "Date", "Format", "Type"], "pdf": ["CreationDate"]}
        metadata = dict.fromkeys(unsigned.get(format, []))
        page = Bbox([[0, top / DPI], [WIDTH / 25.4, 0]])
        figure.savefig(file, format=format, dpi=DPI, metadata=metadata, bbox_inches=page)


if __name__ == "__main__":
    for extension in sys.argv[1:] or ["svg"]:
        save(f"{__file__.removesuffix('.py')}.{extension}", extension)
