"""What the results that have plots and reports share."""

import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boxcover._call import Call
from boxcover._messages import BoxcoverWarning
from boxcover._network import Network
from boxcover._options import given, spelt
from boxcover._pictures import draw_panel
from boxcover._sources import Graph, open_call
from boxcover._table import needed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# For each name, the plot's script and the panel's place in it.
Panels = dict[str, tuple[str, int]]

_FILES = {"out", "format", "report", "plot", "counts", "balls", "control_counts", "command"}
_FILES |= {"nodes", "local_dimensions", "betweenness", "sections"}


def measuring(keywords: Mapping[str, object]) -> dict[str, object]:
    """The keywords that decide the numbers."""
    left_out = _FILES | {"progress", "quiet"}
    return {name: value for name, value in given(keywords).items() if name not in left_out}


def text_of(graph: Graph) -> str:
    """What a report's command calls the graph."""
    is_path = isinstance(graph, str) or hasattr(graph, "__fspath__")
    return repr(spelt("graph", graph)) if is_path else "graph"


def with_command(
    function: str, graph_text: str, keywords: Mapping[str, object]
) -> dict[str, object]:
    """Adds, for any report, what its reader should type to get the same result."""
    if keywords.get("report") is None:
        return dict(keywords)
    shown = measuring(keywords) | given(
        {name: keywords.get(name) for name in ("report", "sections")}
    )
    # An iterator can be read only once.
    shown = {name: spelt(name, value) for name, value in shown.items()}
    arguments = "".join(
        f", {name}={value!r}" for name, value in shown.items() if value is not False
    )
    return {**keywords, **shown, "command": f"boxcover.{function}({graph_text}{arguments})"}


def open_with_report(
    function: str, graph: Graph, keywords: Mapping[str, object]
) -> tuple[Call, Network]:
    return open_call(function, graph, with_command(function, text_of(graph), keywords))


def run_again(function: str, network: Network, keywords: Mapping[str, object]) -> dict[str, Any]:
    with warnings.catch_warnings():
        # The caller has had these.
        warnings.simplefilter("ignore", BoxcoverWarning)
        return open_call(function, network, keywords)[0].run()


def panels_of(answer: Mapping[str, Any]) -> Panels:
    return {name: (answer["plot"], i) for i, name in enumerate(answer["panels"].split())}


def draw(panels: Panels, panel: str, ax: "Axes | None") -> "Axes":
    if panel not in panels:
        raise ValueError(f"this result's panels are {', '.join(panels)}, not {panel!r}")
    if ax is None:
        ax = needed("matplotlib.pyplot", "plot()").figure(layout="constrained").add_subplot()
    if not issubclass(type(ax), needed("matplotlib.axes", "plot()").Axes):
        raise TypeError(f"ax= takes an axis of Matplotlib, not {type(ax).__name__}")
    draw_panel(*panels[panel], ax)
    return ax
