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
    ax.set_title("critical Erdős–Rényi")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 315]
    y = [41562.35, 15771.85, 8813.35, 5734.1, 4068.95, 3044.05, 2371.95, 1567.75, 1308.7, 964.2,
         737.55, 518.6, 388.45, 302.7, 225.7, 157.2, 113.95, 82.45, 62.15, 42.55, 30.4, 22.75, 16.3,
         11.5, 8.65, 7.85]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=5.44,
            label="against ℓ: slope 1.61")
    x = [1, 2.411942, 3.811363, 5.210391, 6.592881, 7.990262, 9.374682, 12.10577, 13.48355,
         16.19298, 18.92401, 23.16601, 27.23051, 31.23432, 36.76582, 44.33649, 52.95398, 63.16959,
         72.44807, 88.29261, 106.7764, 123.8597, 149.8227, 177.9472, 205.4787, 221.5871]
    y = [41562.35, 15771.85, 8813.35, 5734.1, 4068.95, 3044.05, 2371.95, 1567.75, 1308.7, 964.2,
         737.55, 518.6, 388.45, 302.7, 225.7, 157.2, 113.95, 82.45, 62.15, 42.55, 30.4, 22.75, 16.3,
         11.5, 8.65, 7.85]
    ax.plot(x, y, "s", color="C1", label="against ℓ*: slope 1.68")
    x = [1, 221.5871]
    y = [243712.2, 4.963503]
    ax.plot(x, y, "--", color="black", label="theory: slope 2.00")
    ax.set(xlabel="box size ℓ, or corrected size ℓ*", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)
    inset = ax.inset_axes((0.15, 0.14, 0.33, 0.28))
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26]
    y = [0.8819927, 0.9506524, 1.004421, 1.048272, 1.085969, 1.118668, 1.158879, 1.189796, 1.220932,
         1.250624, 1.283029, 1.31356, 1.341086, 1.367815, 1.394947, 1.421726, 1.448042, 1.471432,
         1.495985, 1.519764, 1.54043, 1.560261, 1.579466, 1.595667, 1.609965]
    inset.plot(x, y, "o-", color="C0", markersize=1.6)
    y = [1.100559, 1.151288, 1.19181, 1.226099, 1.25561, 1.281552, 1.314879, 1.340274, 1.36613,
         1.390805, 1.41716, 1.442258, 1.465169, 1.487136, 1.510931, 1.533195, 1.554085, 1.574537,
         1.594984, 1.613055, 1.629858, 1.644519, 1.659376, 1.673243, 1.682965]
    inset.plot(x, y, "s-", color="C1", markersize=1.6)
    x = [1, 26]
    y = [2, 2]
    inset.plot(x, y, "--", color="black", markersize=1.6)
    inset.set(xlabel="sizes fitted")
    inset.set(ylabel="d$_\\mathrm{B}$")
    inset.tick_params(labelsize=6, length=2, pad=1)
    for axis in inset.xaxis, inset.yaxis:
        axis.label.set_size(6)
        axis.labelpad = 1


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal model")
    x = [1, 3, 5, 7, 9, 11, 13, 17, 19, 23, 27, 33, 39, 45, 53, 65, 77, 91, 107, 129, 153, 181, 215,
         257, 305, 363, 431, 513, 609, 725, 861, 1025, 1217, 1449, 1459]
    y = [15626, 3126, 3126, 2488.9, 626, 626, 737.05, 626, 501, 501, 126, 126, 151, 144.5, 126, 101,
         101, 26.2, 29.95, 31.65, 31, 21, 21, 9.65, 9.65, 8.65, 7.6, 3.75, 4.45, 4.2, 3, 3, 3, 3, 1]
    ax.plot(x, y, "o", color="C0", fillstyle="none", markersize=5.44,
            label="against ℓ: slope 1.27")
    x = [1, 3, 3.334197, 4.262966, 9, 9.449601, 8.92032, 10.62532, 12.98713, 13.13194, 27, 28.34246,
         26.59934, 27.76965, 32.52103, 39.23465, 39.62079, 82.88981, 80.43862, 79.91569, 84.50806,
         116.281, 119.1952, 201.2474, 204.943, 224.8017, 243.7616, 420.1792, 373.225, 393.485,
         521.7833, 522.5333, 533.9667, 540.5, 1458]
    y = [15626, 3126, 3126, 2488.9, 626, 626, 737.05, 626, 501, 501, 126, 126, 151, 144.5, 126, 101,
         101, 26.2, 29.95, 31.65, 31, 21, 21, 9.65, 9.65, 8.65, 7.6, 3.75, 4.45, 4.2, 3, 3, 3, 3, 1]
    ax.plot(x, y, "s", color="C1", label="against ℓ*: slope 1.36")
    x = [1, 1458]
    y = [21517.81, 0.4988581]
    ax.plot(x, y, "--", color="black", label="theory: slope 1.46")
    ax.set(xlabel="box size ℓ, or corrected size ℓ*", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="mean boxes N$_\\mathrm{B}$", yscale="log")
    plain_numbers(ax.yaxis)
    inset = ax.inset_axes((0.15, 0.14, 0.33, 0.28))
    x = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
         27, 28, 29, 30, 31, 32, 33, 34, 35]
    y = [1.464741, 1.073817, 0.9454222, 1.21239, 1.281898, 1.250305, 1.201011, 1.184523, 1.144299,
         1.254332, 1.307355, 1.306489, 1.29325, 1.277217, 1.261712, 1.234635, 1.289445, 1.31097,
         1.310702, 1.299551, 1.299291, 1.288517, 1.304134, 1.307494, 1.305591, 1.300514, 1.313112,
         1.310468, 1.302917, 1.29992, 1.291021, 1.27758, 1.2605, 1.271718]
    inset.plot(x, y, "o-", color="C0", markersize=1.6)
    y = [1.464741, 1.388796, 1.313046, 1.433717, 1.446221, 1.437399, 1.4169, 1.392685, 1.375922,
         1.422654, 1.438543, 1.438848, 1.437523, 1.429081, 1.41849, 1.409881, 1.427345, 1.432068,
         1.432634, 1.429881, 1.423757, 1.417435, 1.413296, 1.409086, 1.404909, 1.402177, 1.397236,
         1.393472, 1.389941, 1.385056, 1.381101, 1.377075, 1.37332, 1.361245]
    inset.plot(x, y, "s-", color="C1", markersize=1.6)
    x = [1, 35]
    y = [1.464974, 1.464974]
    inset.plot(x, y, "--", color="black", markersize=1.6)
    inset.set(xlabel="sizes fitted")
    inset.set(ylabel="d$_\\mathrm{B}$")
    inset.tick_params(labelsize=6, length=2, pad=1)
    for axis in inset.xaxis, inset.yaxis:
        axis.label.set_size(6)
        axis.labelpad = 1


PANELS = [panel_1, panel_2]
ROWS = [2]
WIDTH, ASPECT = 178, 0.85  # The figure's width in millimetres, and a panel's shape.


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
