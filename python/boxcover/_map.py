"""Draws a cover's boxes at the places of its nodes."""

import numbers
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from boxcover import _core
from boxcover._figures import axes_for
from boxcover._messages import warn

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# In a larger network the dots would hide the edges, and a vector file would be slow to open.
_MOST_NODES_WITH_DOTS = 5000


def _is_pair(node: object) -> bool:
    return isinstance(node, tuple) and [isinstance(x, numbers.Real) for x in node] == [True, True]


def _places(loaded: _core.Loaded, nodes: list[Any], pos: Any) -> tuple[NDArray[Any], float]:
    if pos is None:
        positions, aspect = loaded.coordinates()
        if positions:
            return np.frombuffer(positions).reshape(-1, 2), aspect
        if not all(map(_is_pair, nodes)):
            raise ValueError(
                "the nodes have no coordinates; pass pos=, such as networkx.spring_layout(graph)"
            )
        pos = nodes
    if isinstance(pos, Mapping):
        pos = [pos[node][:2] if node in pos else (np.nan, np.nan) for node in nodes]
    places = np.asarray(pos, float)
    if places.shape != (len(nodes), 2) or not np.isfinite(places).any():
        raise ValueError(f"pos= takes an x and a y for each of the {len(nodes)} nodes")
    return places, 1.0


def draw_map(
    loaded: _core.Loaded,
    box_of: Mapping[Any, int],
    ax: "Axes | None",
    pos: Any,
    style: Mapping[str, Any],
) -> "Axes":
    from matplotlib.cbook import normalize_kwargs
    from matplotlib.collections import LineCollection
    from matplotlib.lines import Line2D

    places, aspect = _places(loaded, list(box_of), pos)
    is_placed = np.isfinite(places).all(axis=1)
    if not is_placed.all():
        warn(f"{np.sum(~is_placed)} nodes have no coordinates, and are not drawn")
    ax = axes_for(ax)
    boxes = np.fromiter(box_of.values(), np.uint32)
    of_box, palette = loaded.box_colors(boxes.data, int(boxes.max()) + 1)
    color_of = np.frombuffer(of_box, np.uint32)[boxes].astype(int)
    ends = np.frombuffer(loaded.ends(), np.uint32).reshape(-1, 2)
    # The edges between boxes are grey.
    edge_color = np.where(boxes[ends[:, 0]] == boxes[ends[:, 1]], color_of[ends[:, 0]], -1)

    style = normalize_kwargs(dict(style), Line2D)
    is_large = len(boxes) > _MOST_NODES_WITH_DOTS
    size = style.pop("markersize", 0.0 if is_large else min(100 / len(boxes) ** 0.5, 8))
    width = style.pop("linewidth", np.clip(60 / len(boxes) ** 0.5, 0.3, 1.5))
    label = style.pop("label", None)
    style = {"rasterized": is_large, **style}
    # A few long paths with gaps draw far faster than a path for each edge.
    paths, colors = [], []
    for color in np.unique(edge_color):
        lines = places[ends[edge_color == color]]
        gapped = np.concatenate([lines, np.full((len(lines), 1, 2), np.nan)], axis=1)
        parts = np.array_split(gapped, 1 + len(lines) // 2000)
        paths += [part.reshape(-1, 2) for part in parts]
        colors += [palette[color] if color >= 0 else "0.8"] * len(parts)
    edges = LineCollection(paths, colors=colors, linewidths=width, label=label)
    edges.set(**{name: style[name] for name in style.keys() & {"alpha", "color", "rasterized"}})
    ax.add_collection(edges, autolim=False)
    # Without dots, a node that has no edge in its box would not show.
    has_dot = np.ones(len(boxes), bool)
    if size == 0:
        has_dot[ends[edge_color >= 0]] = False
    shown = has_dot & is_placed
    dots = {"color": np.array(palette)[color_of[shown]], "linewidths": 0, "zorder": 3, **style}
    ax.scatter(places[shown, 0], places[shown, 1], s=(size or 2 * width) ** 2, **dots)
    ax.update_datalim(places[is_placed])
    ax.autoscale_view()
    ax.set_aspect(aspect)
    return ax
