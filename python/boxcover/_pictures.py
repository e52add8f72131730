"""Runs the script of a plot, which report/plot/script.cc wrote."""

import io
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boxcover._table import needed
from boxcover._threads import DRAWING

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _names_of(script: str) -> dict[str, Any]:
    needed("matplotlib", "drawing a plot")
    names: dict[str, Any] = {"__name__": "plot"}
    exec(script, names)
    return names


def picture(script: str, format: str) -> bytes:
    file = io.BytesIO()
    with DRAWING:
        _names_of(script)["save"](file, format)
    return file.getvalue()


def _next_color(ax: "Axes") -> Any:
    (line,) = ax.plot([], [])
    line.remove()
    return line.get_color()


def _restyle(
    ax: "Axes", drawn: list[Any], style: Mapping[str, Any], has_one_subject: bool, is_overlay: bool
) -> None:
    from matplotlib.cbook import normalize_kwargs
    from matplotlib.lines import Line2D

    style = normalize_kwargs(dict(style), Line2D)
    lines = [artist for artist in drawn if isinstance(artist, Line2D)]
    label = style.pop("label", None)
    if not lines:
        return
    if has_one_subject and "color" not in style:
        style["color"] = _next_color(ax)
    # The first line is what was measured. Alone, its fits and rivals keep their own colours.
    is_among_others = is_overlay or label is not None
    first_color = lines[0].get_color()
    for artist in drawn:
        if artist in ax.patches:
            if is_among_others:
                artist.remove()
            continue
        if label is not None:
            artist.set_label(None)
        is_line = isinstance(artist, Line2D)
        if artist is lines[0] or (is_line and not has_one_subject):
            artist.set(**style)
        elif is_among_others or not is_line or artist.get_color() == first_color:
            artist.set(**{name: style[name] for name in style.keys() & {"color", "alpha"}})
    if label is not None:
        lines[0].set_label(label)


def draw_panel(
    script: str,
    index: int,
    ax: "Axes",
    style: Mapping[str, Any],
    has_one_subject: bool,
    is_new: bool,
) -> None:
    """Draws in the caller's own style, except that no name is run through TeX.

    A panel that is about one network takes the next colour of the axes, so that several can be
    overlaid. New axes get the colours of the command's plots.
    """
    from matplotlib import rc_context
    from matplotlib.colors import to_hex

    names = _names_of(script)
    is_overlay = bool(ax.lines)
    before = set(ax.get_children())
    settings: Any = {"text.usetex": False, "text.parse_math": True}
    if is_new:
        settings["axes.prop_cycle"] = names["STYLE"]["axes.prop_cycle"]
        ax.set_prop_cycle(settings["axes.prop_cycle"])
    with DRAWING, rc_context(settings):
        names["PANELS"][index](ax)
        drawn = [each for each in (*ax.lines, *ax.collections, *ax.patches) if each not in before]
        # A colour such as "C1" would otherwise be looked up when the figure is shown.
        for line in ax.lines if is_new else ():
            line.set_color(to_hex(line.get_color()))
        _restyle(ax, drawn, style, has_one_subject, is_overlay)
        if ax.get_legend_handles_labels()[1]:
            names["add_legend"](ax)
    # These texts are older than the settings above.
    for text in (ax.title, ax.xaxis.label, ax.yaxis.label, *ax.get_xticklabels()):
        text.set(usetex=False, parse_math=True)
