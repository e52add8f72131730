"""Draws one panel of a plot on an axis of Matplotlib."""

import re
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis

from boxcover._plot_data import AxesData, AxisData, PanelData, SeriesData
from boxcover._text import printable

Entries = list[tuple[Artist, str]]

# The order is that of report/plot/series_look.h.
_MARKERS = "os^Dvp"
_LINES = {"line": "-", "line-points": "-", "steps": "-", "dashed-line": "--"}
# Whatever the user's settings are, a name is never run through TeX.
_AS_TEXT: dict[str, Any] = {"usetex": False, "parse_math": True}
_SIDES = [
    ((5, 0), "left", "center"),
    ((-5, 0), "right", "center"),
    ((0, 4), "center", "bottom"),
    ((0, -4), "center", "top"),
]


def _marked_up(text: str) -> str:
    """Text is drawn as given, but for a subscript as in N_{B}."""
    text = "".join(map(printable, text)).replace("$", r"\$")
    return re.sub(r"(?<!\\)_\{([A-Za-z0-9]+)\}", r"$_{\\mathrm{\1}}$", text)


def _draw_series(axes: Axes, series: SeriesData, marker_size: float) -> Artist:
    style, color = series["style"], series["color"]
    if style == "error-bars":
        axes.vlines(series["x"], series["low"], series["high"], color=color, linewidth=1)
    has_markers = style in ("points", "line-points", "error-bars")
    (line,) = axes.plot(
        series["x"],
        series["y"],
        color=color,
        linestyle=_LINES.get(style, "none"),
        linewidth=1.4,
        drawstyle="steps-mid" if style == "steps" else "default",
        marker=_MARKERS[series["marker"]] if has_markers else "none",
        markersize=marker_size,
        markerfacecolor="none" if series["hollow"] else color,
    )
    line.set_label(_marked_up(series["label"]))
    return line


def _set_ticks(axis: Axis, data: AxisData) -> None:
    major = [tick for tick in data["ticks"] if tick["label"]]
    minor = [tick["position"] for tick in data["ticks"] if not tick["label"]]
    labels = [_marked_up(tick["label"]) for tick in major]
    axis.set_ticks([tick["position"] for tick in major], labels, **_AS_TEXT)
    axis.set_ticks(minor, [""] * len(minor), minor=True)
    axis.set_label_text(_marked_up(data["label"]), **_AS_TEXT)


def _draw_axes(axes: Axes, data: AxesData, marker_size: float) -> Entries:
    x, y = data["x"], data["y"]
    axes.set_xscale("log" if x["log"] else "linear")
    axes.set_yscale("log" if y["log"] else "linear")
    drawn = [(_draw_series(axes, one, marker_size), one["label"]) for one in data["series"]]
    _set_ticks(axes.xaxis, x)
    _set_ticks(axes.yaxis, y)
    if x["categories"]:
        for label in axes.get_xticklabels():
            label.set(rotation=40, horizontalalignment="right", rotation_mode="anchor")
    axes.set_xlim(x["min"], x["max"])
    axes.set_ylim(y["min"], y["max"])
    return drawn


def draw_panel(axes: Axes, panel: PanelData) -> Entries:
    """Gives what belongs in the legend."""
    entries = _draw_axes(axes, panel, marker_size=5)
    axes.set_title(_marked_up(panel["title"]), fontsize="medium", **_AS_TEXT)
    for label in panel["labels"]:
        offset, across, down = _SIDES[label["side"]]
        look: dict[str, Any] = {"textcoords": "offset points", "ha": across, "va": down, **_AS_TEXT}
        axes.annotate(_marked_up(label["text"]), (label["x"], label["y"]), offset, **look)
    if shaded := panel["shaded"]:
        span = axes.axvspan(shaded["start"], shaded["end"], color=shaded["color"], zorder=0)
        entries.append((span, shaded["label"]))
    if inset := panel["inset"]:
        left, bottom, right, top = inset["edges"]
        small = axes.inset_axes((left, bottom, right - left, top - bottom))
        _draw_axes(small, inset, marker_size=3)
        small.tick_params(labelsize="x-small")
        for axis in (small.xaxis, small.yaxis):
            axis.label.set_fontsize("x-small")
            axis.labelpad = 1
    return [(artist, label) for artist, label in entries if label]


def add_legend(axes: Axes, entries: Entries, **placing: Any) -> None:
    if not entries:
        return
    # Matplotlib would leave out a label that starts with an underscore.
    legend = axes.legend([artist for artist, _ in entries], ["-"] * len(entries), **placing)
    for text, (_, label) in zip(legend.get_texts(), entries, strict=True):
        text.set(text=_marked_up(label), **_AS_TEXT)
