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
    x = [113, 222, 1404, 5405, 34141]
    y = [9.120133e-05, 0.0001037777, 0.0005350103, 0.001943896, 0.01223703]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring: exponent 0.88")
    y = [7.3458e-05, 9.6384e-05, 0.0005792307, 0.002108766, 0.01396716]
    ax.plot(x, y, "p-", color="C5", label="simple burning: exponent 0.94")
    y = [7.5719e-05, 0.000101824, 0.0005923577, 0.00221258, 0.01366449]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes: exponent 0.93")
    y = [7.407233e-05, 9.050667e-05, 0.0005215213, 0.001937695, 0.01225482]
    ax.plot(x, y, "s-", color="C1", label="CBB: exponent 0.92")
    y = [5.841e-06, 8.015667e-06, 4.0496e-05, 0.000144601, 0.001155718]
    ax.plot(x, y, "D-", color="C3", label="random burning: exponent 0.93")
    y = [6.272333e-06, 9.184e-06, 4.861467e-05, 0.000209613, 0.001721109]
    ax.plot(x, y, "v-", color="C4", label="random burning from any node: exponent 0.99")
    y = [8.4392e-05, 0.000111816, 0.0006227717, 0.002088548, 0.0127598]
    ax.plot(x, y, "^-", color="C2", label="MEMB: exponent 0.89")
    y = [0.000177313, 0.000240421, 0.001820315, 0.006395778, 0.04157446]
    ax.plot(x, y, "h-", color="C6", label="optimum: exponent 0.98")
    y = [6.180267e-05, 8.9161e-05, 0.000502386, 0.002018546, 0.01294803]
    ax.plot(x, y, "X-", color="C8", label="sampled: exponent 0.95")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


def panel_2(ax: Axes) -> None:
    ax.set_title("fractal modular")
    x = [126, 626, 3126, 15626, 78126]
    y = [8.101533e-05, 0.00016871, 0.000814888, 0.003745526, 0.01800854]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring: exponent 0.87")
    y = [7.219867e-05, 0.0001664687, 0.000923382, 0.004453023, 0.02123799]
    ax.plot(x, y, "p-", color="C5", label="simple burning: exponent 0.91")
    y = [7.305367e-05, 0.000181173, 0.000912883, 0.004153421, 0.01968973]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes: exponent 0.89")
    y = [7.2142e-05, 0.0001644013, 0.000786726, 0.003669845, 0.0174971]
    ax.plot(x, y, "s-", color="C1", label="CBB: exponent 0.88")
    y = [5.370333e-06, 1.4961e-05, 6.8639e-05, 0.000301004, 0.002037623]
    ax.plot(x, y, "D-", color="C3", label="random burning: exponent 0.93")
    y = [5.794333e-06, 2.092933e-05, 0.000106319, 0.000512822, 0.003794207]
    ax.plot(x, y, "v-", color="C4", label="random burning from any node: exponent 1.01")
    y = [8.3874e-05, 0.0002050347, 0.001047785, 0.004709775, 0.01994481]
    ax.plot(x, y, "^-", color="C2", label="MEMB: exponent 0.88")
    y = [0.000172704, 0.00047486, 0.00285181, 0.01489428, 0.07274331]
    ax.plot(x, y, "h-", color="C6", label="optimum: exponent 0.97")
    y = [5.0271e-05, 0.000188671, 0.00090106, 0.004768485, 0.02714068]
    ax.plot(x, y, "X-", color="C8", label="sampled: exponent 0.98")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


def panel_3(ax: Axes) -> None:
    ax.set_title("Barabási–Albert")
    x = [200, 1000, 5000, 20000]
    y = [0.0001340313, 0.0005092617, 0.005373761, 0.06750492]
    ax.plot(x, y, "o-", color="C0", label="greedy colouring: exponent 1.36")
    y = [0.000111125, 0.0005098497, 0.005254237, 0.04910138]
    ax.plot(x, y, "p-", color="C5", label="simple burning: exponent 1.33")
    y = [0.0001103343, 0.0005995743, 0.006481969, 0.05383012]
    ax.plot(x, y, "P-", color="C7", label="simple burning through covered nodes: exponent 1.36")
    y = [9.953e-05, 0.000489067, 0.005253034, 0.04426211]
    ax.plot(x, y, "s-", color="C1", label="CBB: exponent 1.34")
    y = [6.368333e-06, 2.137033e-05, 0.000115066, 0.000516378]
    ax.plot(x, y, "D-", color="C3", label="random burning: exponent 0.96")
    y = [7.788333e-06, 3.034767e-05, 0.00021895, 0.000916459]
    ax.plot(x, y, "v-", color="C4", label="random burning from any node: exponent 1.05")
    y = [0.0001074047, 0.0004625573, 0.00408843, 0.01929662]
    ax.plot(x, y, "^-", color="C2", label="MEMB: exponent 1.15")
    y = [0.004576685, 0.195776, 2.269268, 5.341675]
    ax.plot(x, y, "h-", color="C6", label="optimum: exponent 1.54")
    y = [0.0001011097, 0.0005612293, 0.002544644, 0.008091699]
    ax.plot(x, y, "X-", color="C8", label="sampled: exponent 0.95")
    ax.set(xlabel="nodes N", xscale="log")
    plain_numbers(ax.xaxis)
    ax.set(ylabel="seconds", yscale="log")
    plain_numbers(ax.yaxis)


PANELS = [panel_1, panel_2, panel_3]
ROWS = [3]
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
