"""What the results that have plots and reports share."""

import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boxcover._call import Call
from boxcover._keywords import WRITING
from boxcover._messages import BoxcoverWarning
from boxcover._network import Network
from boxcover._options import plain
from boxcover._pictures import draw_panel
from boxcover._sources import Graph, open_call
from boxcover._table import needed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# For each name, the plot's script and the panel's place in it.
Panels = dict[str, tuple[str, int]]


def measuring(keywords: Mapping[str, object]) -> dict[str, object]:
    """The keywords that decide the numbers."""
    return {name: value for name, value in keywords.items() if name not in WRITING | {"sections"}}


def text_of(graph: Graph) -> str:
    """What a report's command calls the graph."""
    is_path = isinstance(graph, str) or hasattr(graph, "__fspath__")
    return repr(plain(graph)) if is_path else "graph"


def run_with_report(call: Call, graph_text: str) -> dict[str, Any]:
    """Tells any report what its reader should type to get the same result."""
    shown = measuring(call.keywords) | {
        name: call.keywords[name] for name in ("report", "sections") if name in call.keywords
    }
    arguments = "".join(f", {name}={value!r}" for name, value in shown.items())
    return call.run(f"boxcover.{call.function}({graph_text}{arguments})")


def run_again(
    function: str, network: Network, keywords: Mapping[str, object], graph_text: str = "graph"
) -> dict[str, Any]:
    with warnings.catch_warnings():
        # The caller has had these.
        warnings.simplefilter("ignore", BoxcoverWarning)
        return run_with_report(open_call(function, network, keywords)[0], graph_text)


def panels_of(answer: Mapping[str, Any]) -> Panels:
    return {name: (answer["plot"], i) for i, name in enumerate(answer["panels"].split())}


def axes_for(ax: "Axes | None") -> "Axes":
    if ax is None:
        ax = needed("matplotlib.pyplot", "plot()").figure(layout="constrained").add_subplot()
    if not issubclass(type(ax), needed("matplotlib.axes", "plot()").Axes):
        raise TypeError(f"ax= takes an axis of Matplotlib, not {type(ax).__name__}")
    return ax


def draw(
    panels: Panels,
    panel: str,
    ax: "Axes | None",
    style: Mapping[str, Any],
    has_one_subject: bool = True,
) -> "Axes":
    if panel not in panels:
        raise ValueError(f"this result's panels are {', '.join(panels)}, not {panel!r}")
    is_new, ax = ax is None, axes_for(ax)
    draw_panel(*panels[panel], ax, style, has_one_subject, is_new)
    return ax
