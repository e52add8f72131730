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
    ax.set_title("E. coli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1935.328, 629.533, 544.567, 141.521, 116.476, 49.871, 42.453, 15.941, 12.803, 8.557,
         6.85, 4.33, 3.631, 3.181, 2.415, 2.191, 2, 1]
    ax.plot(x, y, "s", color="C1", label="CBB")
    y = [2859, 1935.569, 956.919, 767.235, 612.97, 586.029, 478.069, 272.47, 143.585, 68.959,
         46.727, 27.411, 13.079, 8.752, 6.595, 3.646, 2.03, 3.006, 1]
    ax.plot(x, y, "p", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [2859, 1935.711, 663.297, 538.877, 143.721, 111.657, 51.339, 40.94, 15.147, 11.795, 8.415,
         6.629, 4.134, 3.396, 3.001, 2.231, 2.001, 2, 1]
    ax.plot(x, y, "P", color="C7", label="simple burning through covered nodes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("E. coli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [1, 1.000125, 1.520046, 1.40889, 4.331301, 5.031328, 9.586112, 6.418157, 9.007277, 5.386159,
         5.460675, 4.001606, 3.020554, 2.410355, 2.073247, 1.509731, 0.9265176, 1.503, 1]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [1, 1.000198, 1.053633, 0.9895513, 1.015545, 0.9586267, 1.029436, 0.9643606, 0.9501913,
         0.9212685, 0.9834054, 0.9677372, 0.9547344, 0.9352795, 0.943414, 0.9238095, 0.9132816, 1,
         1]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes")
    x = [1, 19]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of CBB", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("E. coli")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [9.698126e-05, 0.0003027013, 0.0001371205, 0.0001576561, 0.0001178612, 0.0001235964,
         8.90541e-05, 7.999834e-05, 8.648533e-05, 6.739018e-05, 6.770579e-05, 6.729947e-05,
         7.327503e-05, 6.549439e-05, 6.397961e-05, 6.475018e-05, 6.701607e-05, 7.311947e-05,
         7.28737e-05]
    ax.plot(x, y, "s-", color="C1", label="CBB")
    y = [0.0002151547, 0.0002843833, 0.0002836393, 0.0002504393, 0.0002661015, 0.0002441327,
         0.0002207107, 0.0002234365, 0.0001982589, 0.0001859919, 0.0001893254, 0.0001856669,
         0.0001841013, 0.0001838572, 0.0001845121, 0.0001843048, 0.0001853127, 0.0001870269,
         0.0001858886]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [0.0001067436, 0.0003255607, 0.0002606964, 0.0002370697, 0.0002619291, 0.0003174091,
         0.000302492, 0.0002858041, 0.0002434939, 0.0002243321, 0.0002008411, 0.0001831059,
         0.0001723636, 0.0001657063, 0.0001585137, 0.0001602751, 0.000162176, 0.0001629261,
         0.0001670238]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds per cover", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("fractal model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.994, 691.13, 653.531, 636.463, 482.419, 478.327, 449.637, 160.376, 163.22,
         148.797, 138.009, 106.838, 107.716, 38.171, 38.941, 33.45, 31.417, 23.153, 23.235, 22.634,
         9.463, 8.391, 8.349, 7.395, 4.868, 4.582, 2.993, 2.995, 2.995, 2.971, 1]
    ax.plot(x, y, "s", color="C1", label="CBB")
    y = [3126, 2041.563, 1101.524, 746.684, 907.001, 602.027, 655.726, 694.282, 236.46, 303.442,
         368.174, 195.859, 294.974, 251.443, 69.107, 121.973, 134.892, 49.952, 78.668, 33.021,
         45.821, 50.274, 43.392, 52.286, 33.575, 47.101, 16.52, 5.989, 7.948, 7.908, 7.758, 1]
    ax.plot(x, y, "p", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [3126, 2040.523, 750.632, 652.326, 626, 464.165, 448.816, 426.948, 153.84, 153.113, 141.977,
         128.058, 96.392, 91.032, 33.153, 32.525, 30.073, 27.272, 20.297, 18.96, 18.528, 7.632,
         7.219, 6.967, 6.165, 4.299, 3.983, 2.478, 2.426, 2.34, 2.07, 1]
    ax.plot(x, y, "P", color="C7", label="simple burning through covered nodes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_5(ax: Axes) -> None:
    ax.set_title("fractal model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [1, 1.000279, 1.593801, 1.142538, 1.425065, 1.247934, 1.370874, 1.544094, 1.47441, 1.859098,
         2.474338, 1.419176, 2.760946, 2.334314, 1.810458, 3.132251, 4.032646, 1.589967, 3.397745,
         1.421175, 2.024432, 5.312692, 5.171255, 6.262546, 4.54023, 9.675637, 3.605412, 2.001002,
         2.653756, 2.640401, 2.611242, 1]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [1, 0.9997692, 1.086094, 0.9981562, 0.9835607, 0.9621615, 0.9383037, 0.9495393, 0.9592458,
         0.9380774, 0.9541657, 0.927896, 0.9022258, 0.8451112, 0.8685389, 0.8352379, 0.8990433,
         0.8680651, 0.8766467, 0.8160103, 0.8185915, 0.8065096, 0.8603265, 0.8344712, 0.8336714,
         0.8831142, 0.8692711, 0.8279318, 0.8100167, 0.7813022, 0.6967351, 1]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes")
    x = [1, 486]
    y = [1, 1]
    ax.plot(x, y, "--", color="black")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="N$_\\mathrm{B}$ / mean of CBB", yscale="log")
    plain_numbers(ax.yaxis)


def panel_6(ax: Axes) -> None:
    ax.set_title("fractal model")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [0.0001040298, 0.0001864499, 0.0001392096, 0.0001470136, 0.000147818, 0.0001491979,
         0.0001446829, 0.0001367111, 0.000112962, 0.0001185891, 0.0001182673, 0.0001136236,
         0.0001094063, 0.0001058963, 9.168474e-05, 9.694735e-05, 0.0001022498, 9.748569e-05,
         9.36358e-05, 9.395794e-05, 8.981839e-05, 8.87538e-05, 8.730553e-05, 8.796881e-05,
         8.484994e-05, 8.257419e-05, 8.465887e-05, 8.072815e-05, 8.192805e-05, 8.068622e-05,
         7.576452e-05, 8.400099e-05]
    ax.plot(x, y, "s-", color="C1", label="CBB")
    y = [0.0001595853, 0.0001938305, 0.0001808516, 0.0001908406, 0.000180175, 0.000169757,
         0.0001648695, 0.0001591102, 0.0001519766, 0.000152044, 0.0001507696, 0.0001508957,
         0.0001543967, 0.0001489702, 0.0001405828, 0.0001403447, 0.00014404, 0.0001405833,
         0.0001418353, 0.0001421082, 0.0001459379, 0.0001434711, 0.0001459869, 0.0001502954,
         0.0001497915, 0.0001532911, 0.0001594328, 0.0001581347, 0.0001672857, 0.0001635251,
         0.0001691462, 0.0001708436]
    ax.plot(x, y, "p-", color="C5", fillstyle="none", markersize=5.44, label="simple burning")
    y = [0.0001124187, 0.0002077423, 0.0001934412, 0.0002155703, 0.0002212035, 0.0002653185,
         0.000259911, 0.0002707158, 0.0002713673, 0.0002804212, 0.0002959393, 0.0003169687,
         0.0003235678, 0.0003403207, 0.0003235587, 0.0003556469, 0.0003905372, 0.0004195753,
         0.000461889, 0.0004953794, 0.0005535545, 0.000602499, 0.0006819193, 0.0007679652,
         0.0008783668, 0.001006518, 0.001090087, 0.001225119, 0.001346896, 0.001520921, 0.001843023,
         0.002515584]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds per cover", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3, panel_4, panel_5, panel_6]
ROWS = [3, 3]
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
