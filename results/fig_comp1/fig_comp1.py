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
    ax.set_title("fractal")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    y = [2859, 1933.711, 629.2869, 543.3087, 140.7781, 115.1388, 49.8043, 42.1711, 15.9059, 12.6257,
         8.5299, 6.7493, 4.2646, 3.6508, 3.1771, 2.4186, 2.1915, 2, 1]
    ax.plot(x, y, "o", color="C0", label="E. coli, greedy colouring")
    y = [2859, 1935.5, 629.4774, 544.4244, 141.5477, 116.3711, 49.9068, 42.4435, 15.9583, 12.8283,
         8.6015, 6.8219, 4.2938, 3.6436, 3.1834, 2.4345, 2.1984, 2, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=5.44, label="E. coli, CBB")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
    y = [1458, 1033.42, 366.5217, 262.8978, 169.252, 126.3857, 87.1681, 66.4358, 49.1432, 36.4695,
         27.9792, 19.4002, 14.3412, 11.6229, 7.1173, 5.1037, 3.708, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", label="yeast, greedy colouring")
    y = [1458, 1034.96, 367.0945, 264.3481, 170.4585, 128.3016, 88.8149, 67.8424, 50.2398, 37.3675,
         28.6328, 19.856, 14.653, 11.786, 7.2841, 5.1681, 3.7199, 3, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44, label="yeast, CBB")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128,
         152, 181, 215, 256, 304, 362, 431, 486]
    y = [3126, 2040.76, 691.5705, 653.3501, 634.6894, 481.7805, 477.4197, 449.9739, 161.1372,
         164.2196, 147.9453, 137.3621, 106.1391, 106.9056, 38.1505, 39.0128, 33.1964, 31.2029,
         22.8521, 22.9792, 22.5304, 9.4357, 8.2609, 8.2995, 7.3972, 4.8386, 4.5559, 2.9939, 2.9955,
         2.9929, 2.9691, 1]
    ax.plot(x, y, "^", color="C2", label="fractal model, greedy colouring")
    y = [3126, 2041.201, 691.1813, 653.5106, 636.4323, 482.3151, 478.1754, 449.7468, 160.2352,
         163.358, 148.7495, 138.1126, 106.8573, 107.641, 37.9595, 38.9484, 33.4125, 31.4417,
         23.1104, 23.2053, 22.6716, 9.478, 8.3511, 8.3983, 7.4241, 4.8431, 4.5776, 2.9948, 2.9949,
         2.994, 2.9676, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=5.44, label="fractal model, CBB")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal")
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
    y = [0.002254031, 0.007564427, 0.008096046, 0.0185774, 0.02091686, 0.03485068, 0.03426032,
         0.06073812, 0.06774901, 0.1071136, 0.09648755, 0.1165886, 0.15184, 0.1201638, 0.2039834,
         0.179558]
    ax.plot(x, y, "o-", color="C0", label="E. coli, greedy colouring")
    y = [0.002317875, 0.007602466, 0.008212845, 0.01867506, 0.02090317, 0.03489732, 0.03411849,
         0.06175622, 0.06821172, 0.1064883, 0.09701607, 0.1192335, 0.1513258, 0.1215724, 0.2036213,
         0.1814114]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=5.44, label="E. coli, CBB")
    y = [0.004230912, 0.008600551, 0.01408086, 0.01901601, 0.02401149, 0.03229354, 0.0342137,
         0.04071821, 0.0458774, 0.04916355, 0.06218887, 0.07979386, 0.06923499, 0.1016674,
         0.1032296, 0.1571538]
    ax.plot(x, y, "s-", color="C1", label="yeast, greedy colouring")
    y = [0.004250946, 0.00859475, 0.01401565, 0.01923162, 0.02443983, 0.03310926, 0.03477501,
         0.04130528, 0.04498056, 0.0496938, 0.06219765, 0.07845917, 0.06916261, 0.1045755,
         0.1077113, 0.1591929]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=5.44, label="yeast, CBB")
    x = [2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 16, 19, 23, 27, 32, 38, 45, 54, 64, 76, 91, 108, 128, 152,
         181, 215, 256, 304, 362, 431]
    y = [0.005013866, 0.01174481, 0.007317742, 0.00404201, 0.01293831, 0.01321672, 0.01061188,
         0.0362799, 0.03647324, 0.0238939, 0.0209622, 0.02688074, 0.02488211, 0.08360867,
         0.07372602, 0.05602347, 0.05326007, 0.05810323, 0.05756745, 0.05999722, 0.1171738,
         0.1190829, 0.1038638, 0.1126437, 0.09732711, 0.1445872, 0.02600882, 0.02234494, 0.02805508,
         0.05828549]
    ax.plot(x, y, "^-", color="C2", label="fractal model, greedy colouring")
    y = [0.005041618, 0.01171848, 0.007473109, 0.004433572, 0.01288074, 0.01330593, 0.0106454,
         0.03583244, 0.03678259, 0.02423372, 0.02178434, 0.0272716, 0.02522107, 0.08637227,
         0.07483452, 0.05896781, 0.05552761, 0.05963182, 0.05861898, 0.06009289, 0.120595,
         0.1206591, 0.1085801, 0.1172645, 0.09527263, 0.1417806, 0.02401726, 0.0237856, 0.02579519,
         0.05966736]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=5.44, label="fractal model, CBB")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("not fractal")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    y = [6474, 5466.485, 663.9026, 488.2763, 128.5792, 76.3441, 29.2603, 14.7941, 4.0418, 1]
    ax.plot(x, y, "o", color="C0", label="Internet, 2000, greedy colouring")
    y = [6474, 5469.314, 664.0457, 489.7486, 128.8028, 76.9784, 29.6394, 14.8841, 4.0586, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=5.44, label="Internet, 2000, CBB")
    y = [5000, 3148.422, 1028.888, 684.3127, 236.2919, 171.4354, 52.75, 12.1631, 2, 1]
    ax.plot(x, y, "s", color="C1", label="Barabási–Albert, greedy colouring")
    y = [5000, 3163.285, 1029.637, 687.9505, 238.087, 179.4312, 56.9559, 12.6852, 2, 1]
    ax.plot(x, y, "s", color="C1", fillstyle="none", markersize=5.44,
            label="Barabási–Albert, CBB")
    x = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    y = [3126, 2511.351, 626, 513.397, 126, 103.7165, 26, 21.248, 6, 4.7474, 2, 1]
    ax.plot(x, y, "^", color="C2", label="small-world model, greedy colouring")
    y = [3126, 2511.701, 626, 513.4772, 126, 103.716, 26, 21.2592, 6, 4.7519, 2, 1]
    ax.plot(x, y, "^", color="C2", fillstyle="none", markersize=5.44,
            label="small-world model, CBB")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


def panel_4(ax: Axes) -> None:
    ax.set_title("not fractal")
    x = [2, 3, 4, 5, 6, 7, 8, 9]
    y = [0.001052704, 0.003869137, 0.008428408, 0.01974605, 0.02751619, 0.04104377, 0.05261814,
         0.1358941]
    ax.plot(x, y, "o-", color="C0", label="Internet, 2000, greedy colouring")
    y = [0.001063532, 0.003898119, 0.008345173, 0.01975116, 0.02794289, 0.04287797, 0.05361118,
         0.1337325]
    ax.plot(x, y, "o-", color="C0", fillstyle="none", markersize=5.44, label="Internet, 2000, CBB")
    x = [2, 3, 4, 5, 6, 7, 8]
    y = [0.003522003, 0.008050141, 0.01062469, 0.02930675, 0.03294634, 0.06958469, 0.06478698]
    ax.plot(x, y, "s-", color="C1", label="Barabási–Albert, greedy colouring")
    y = [0.003480663, 0.008129413, 0.01093335, 0.02973746, 0.03455746, 0.06878147, 0.06421628]
    ax.plot(x, y, "s-", color="C1", fillstyle="none", markersize=5.44,
            label="Barabási–Albert, CBB")
    x = [2, 4, 6, 8, 10]
    y = [0.001280044, 0.004541588, 0.009455836, 0.02349022, 0.09152908]
    ax.plot(x, y, "^-", color="C2", label="small-world model, greedy colouring")
    y = [0.001296644, 0.004562749, 0.009223021, 0.02357751, 0.09089664]
    ax.plot(x, y, "^-", color="C2", fillstyle="none", markersize=5.44,
            label="small-world model, CBB")
    ax.set(xlabel="box size ℓ$_\\mathrm{B}$", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="relative spread σ$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3, panel_4]
ROWS = [2, 2]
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
