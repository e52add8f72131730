"""Whether a network is fractal, and with what dimension."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, Unpack

from boxcover._figures import (
    Panels,
    draw,
    measuring,
    open_with_report,
    panels_of,
    run_again,
    text_of,
    with_command,
)
from boxcover._messages import in_python
from boxcover._network import Network
from boxcover._options import CoveringOptions, FilePath, RunOptions
from boxcover._sources import Graph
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
    """The ball count at each size, with the finite-size model's."""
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
        return draw(self._panels, panel, ax)

    def report(
        self,
        path: FilePath,
        sections: str | Iterable[str] | None = None,
        **options: Unpack[RunOptions],
    ) -> None:
        """Writes a self-contained HTML page.

        It measures again with the same seed, and also the control and the other methods.
        `sections` adds any of "spectrum", "exponents" and "skeleton", or "all".
        """
        if path is None:
            raise TypeError("report() needs a path")
        if unknown := options.keys() - RunOptions.__optional_keys__:
            raise TypeError(f"report() got an unexpected keyword argument {min(unknown)!r}")
        keywords = {**self._keywords, "report": path, "sections": sections}
        keywords = with_command("dimension", self._graph_text, keywords)
        run_again("dimension", self._network, {**keywords, **options})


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
    sections: str | Iterable[str] | None = None,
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
        sections: any of "spectrum", "exponents" and "skeleton" for the report, or "all".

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
        "sections": sections,
        "plot": plot,
        "counts": counts,
        "balls": balls,
        "control_counts": control_counts,
        **options,
    }
    call, network = open_with_report("dimension", graph, keywords)
    answer = call.run()
    table = Table._of(answer["table"], call.notes)
    origin = network._origin
    has_control = "control_counts" in answer
    return Dimension(
        table,
        in_python(answer["summary"], "dimension"),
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
