"""Whether a network is fractal, and with what dimension."""

import json
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, Unpack

from boxcover._messages import BoxcoverWarning, in_python
from boxcover._network import Network
from boxcover._options import CoveringOptions, FilePath, RunOptions, given, spelt
from boxcover._plot_data import PanelData
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table, needed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FILES = {"out", "format", "report", "plot", "counts", "balls", "control_counts", "command"}


@dataclass(frozen=True, repr=False)
class Dimension(Result):
    """A verdict, and for a fractal network its dimension with an interval from `low` to `high`.

    The other attributes are the further columns of `boxcover dimension`.
    """

    table: Table
    summary: str
    counts: Table
    """The boxes at each box size."""
    balls: Table
    """The ball count at each size, with the finite-size model's."""
    control_counts: Table | None
    _panels: dict[str, PanelData] = field(compare=False)
    _network: Network = field(compare=False)
    _keywords: dict[str, object] = field(compare=False)
    _graph_text: str = field(compare=False)

    method: str
    verdict: Literal["fractal", "not-fractal", "undecided"]
    dimension: float | None
    low: float | None
    high: float | None
    fit_from: float | None
    fit_to: float | None
    sizes: str | None
    estimator: str
    slope: float | None
    crossover: float | None
    slope_below: float | None
    slope_above: float | None
    control_nodes: int | None = None
    control_verdict: str | None = None
    control_slope: float | None = None

    def _summary(self) -> str:
        return self.summary

    def plot(
        self, ax: "Axes | None" = None, panel: Literal["counts", "balls", "control"] = "counts"
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        >>> result = boxcover.dimension(boxcover.generate("flower", generations=5))
        >>> result.plot().get_xscale()
        'log'
        """
        if panel not in self._panels:
            raise ValueError(f"this result's panels are {', '.join(self._panels)}, not {panel!r}")
        if ax is None:
            ax = needed("matplotlib.pyplot", "plot()").figure(layout="constrained").add_subplot()
        if not issubclass(type(ax), needed("matplotlib.axes", "plot()").Axes):
            raise TypeError(f"ax= takes an axis of Matplotlib, not {type(ax).__name__}")
        from boxcover._plotting import add_legend, draw_panel

        add_legend(ax, draw_panel(ax, self._panels[panel]), fontsize="small")
        return ax

    def report(self, path: FilePath, **options: Unpack[RunOptions]) -> None:
        """Writes a self-contained HTML page.

        It measures again with the same seed, and also the control and the other methods.
        """
        if path is None:
            raise TypeError("report() needs a path")
        if unknown := options.keys() - RunOptions.__optional_keys__:
            raise TypeError(f"report() got an unexpected keyword argument {min(unknown)!r}")
        command = _command(self._graph_text, self._keywords, path)
        keywords = {**self._keywords, **options, "report": path, "command": command}
        with warnings.catch_warnings():
            # The caller has had these.
            warnings.simplefilter("ignore", BoxcoverWarning)
            open_call("dimension", self._network, keywords)[0].run()


def _command(graph_text: str, keywords: Mapping[str, object], report: FilePath) -> str:
    """What the report's reader should type to get the same result."""
    shown = {name: value for name, value in keywords.items() if value is not False}
    shown["report"] = spelt("report", report)
    arguments = "".join(f", {name}={value!r}" for name, value in shown.items())
    return f"boxcover.dimension({graph_text}{arguments})"


def _measuring(keywords: Mapping[str, object]) -> dict[str, object]:
    left_out = _FILES | {"progress", "quiet"}
    return {name: value for name, value in given(keywords).items() if name not in left_out}


def dimension(
    graph: Graph,
    /,
    *,
    estimator: Literal["finite-size", "slope"] | None = None,
    method: str | None = None,
    corrected: bool = False,
    fit_range: tuple[float, float] | str | None = None,
    runs: int | None = None,
    control: bool = False,
    report: FilePath | None = None,
    plot: FilePath | None = None,
    counts: FilePath | None = None,
    balls: FilePath | None = None,
    control_counts: FilePath | None = None,
    **options: Unpack[CoveringOptions],
) -> Dimension:
    """Says whether the largest component is fractal, and measures its dimension.

    Args:
        estimator: by default "finite-size", or with any of the next three the log-log "slope".
        method: the method whose boxes are counted.
        corrected: fits against the sizes that the boxes really have.
        fit_range: the least and the greatest box size to fit, in place of those of the rule.
        runs: at each box size.
        control: also measures the network rewired at random with its degrees kept.
        report: a file to write, as are `plot`, `counts`, `balls` and `control_counts`.

    >>> result = boxcover.dimension(boxcover.generate("flower", u=2, v=2, generations=6))
    >>> result.verdict, result.low < 2 < result.high
    ('fractal', True)
    """
    keywords: dict[str, object] = {
        "estimator": estimator,
        "method": method,
        "corrected": corrected,
        "fit_range": fit_range,
        "runs": runs,
        "control": control,
        "report": report,
        "plot": plot,
        "counts": counts,
        "balls": balls,
        "control_counts": control_counts,
        **options,
    }
    path = spelt("graph", graph) if isinstance(graph, str) or hasattr(graph, "__fspath__") else None
    graph_text = "graph" if path is None else repr(path)
    if report is not None:
        keywords["command"] = _command(graph_text, _measuring(keywords), report)
    call, network = open_call("dimension", graph, keywords)
    answer = call.run()
    table = Table._of(answer["table"], call.notes)
    origin = network._origin
    has_control = "control_counts" in answer
    names = ["counts", "control", "balls"] if has_control else ["counts", "balls"]
    return Dimension(
        table,
        in_python(answer["summary"], "dimension"),
        Table._of(answer["counts"]),
        Table._of(answer["balls"]),
        Table._of(answer["control_counts"]) if has_control else None,
        dict(zip(names, json.loads(answer["plot"])["panels"], strict=False)),
        # The report needs only the names, and the caller's nodes may not pickle.
        Network(
            network._loaded, None, network._keywords, origin if origin and origin.stamp else None
        ),
        _measuring(call.keywords),
        graph_text,
        **table[0],
    )
