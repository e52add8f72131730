"""What the results that have plots and reports share."""

import json
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boxcover._call import Call
from boxcover._messages import BoxcoverWarning
from boxcover._network import Network
from boxcover._options import given, spelt
from boxcover._plot_data import PanelData
from boxcover._sources import Graph, open_call
from boxcover._table import needed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Panels = dict[str, PanelData]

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
    return dict(zip(answer["panels"].split(), json.loads(answer["plot"])["panels"], strict=False))


def draw(panels: Panels, panel: str, ax: "Axes | None") -> "Axes":
    if panel not in panels:
        raise ValueError(f"this result's panels are {', '.join(panels)}, not {panel!r}")
    if ax is None:
        ax = needed("matplotlib.pyplot", "plot()").figure(layout="constrained").add_subplot()
    if not issubclass(type(ax), needed("matplotlib.axes", "plot()").Axes):
        raise TypeError(f"ax= takes an axis of Matplotlib, not {type(ax).__name__}")
    from boxcover._plotting import add_legend, draw_panel

    add_legend(ax, draw_panel(ax, panels[panel]), fontsize="small")
    return ax
