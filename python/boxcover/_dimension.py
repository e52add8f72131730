"""Whether a network is fractal, and with what dimension."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack

from boxcover._figures import (
    Panels,
    draw,
    measuring,
    panels_of,
    run_again,
    run_with_report,
    text_of,
)
from boxcover._keywords import DimensionKeywords
from boxcover._network import Network
from boxcover._options import FilePath, given
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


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
    """The ball count at each size, with the fitted line's."""
    control_counts: Table | None
    _panels: Panels = field(compare=False)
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
    slope_sizes: str | None = None
    reason: str | None = None
    slope_low: float | None = None
    slope_high: float | None = None
    slope_from: float | None = None
    slope_to: float | None = None
    fit_ratio: float | None = None
    nodes: int | None = None
    share: float | None = None
    null_slope: float | None = None
    null_low: float | None = None
    null_high: float | None = None
    null_p: float | None = None

    def _summary(self) -> str:
        return self.summary

    def plot(
        self,
        ax: "Axes | None" = None,
        panel: Literal["counts", "balls", "control"] = "counts",
        **style: Any,
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        `style` is Matplotlib's, such as `label`, `color` or `marker`.

        >>> result = boxcover.dimension(boxcover.generate("flower", generations=5))
        >>> result.plot().get_xscale()
        'log'
        """
        return draw(self._panels, panel, ax, style)

    def report(
        self,
        path: FilePath,
        sections: str | Iterable[str] | None = None,
        *,
        threads: int | None = None,
        memory: int | str | None = None,
        progress: bool | Callable[[str, float], object] | None = None,
        quiet: bool | None = None,
    ) -> None:
        """Writes a self-contained HTML page.

        It measures again with the same seed, and also the control and the other methods.
        `sections` adds any of "spectrum", "exponents" and "skeleton", or "all".
        """
        if path is None:
            raise TypeError("report() needs a path")
        files = {"report": path, "sections": sections, "threads": threads, "memory": memory}
        keywords = self._keywords | given({**files, "progress": progress, "quiet": quiet})
        run_again("dimension", self._network, keywords, self._graph_text)


def dimension(graph: Graph, /, **options: Unpack[DimensionKeywords]) -> Dimension:
    """Says whether the largest component is fractal, and measures its dimension.

    >>> result = boxcover.dimension(boxcover.generate("flower", u=2, v=2, generations=6))
    >>> result.verdict, result.low < 2 < result.high
    ('fractal', True)
    """
    call, network = open_call("dimension", graph, options)
    answer = run_with_report(call, text_of(graph))
    table = Table._of(answer["table"], call.notes)
    origin = network._origin
    has_control = "control_counts" in answer
    return Dimension(
        table,
        answer["summary"],
        Table._of(answer["counts"]),
        Table._of(answer["balls"]),
        Table._of(answer["control_counts"]) if has_control else None,
        panels_of(answer),
        # The report needs only the names, and the caller's nodes may not pickle.
        Network(
            network._loaded, None, network._keywords, origin if origin and origin.stamp else None
        ),
        measuring(call.keywords),
        text_of(graph),
        **table[0],
    )
