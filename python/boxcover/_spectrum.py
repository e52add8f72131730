"""The multifractal spectrum, and each node's local dimension."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack

from boxcover._figures import Panels, draw, open_with_report, panels_of
from boxcover._options import FilePath, SeededOptions
from boxcover._sources import Graph
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Spectrum(Result):
    """The columns of `boxcover spectrum`: a list for those that vary with q, and else a value."""

    table: Table
    summary: str
    local_dimensions: dict[Any, float | None] | None
    """Under the caller's own nodes, if `nodes=` asked for them."""
    _panels: Panels = field(compare=False)

    q: list[float]
    tau: list[float | None]
    dimension: list[float | None]
    low: list[float | None]
    high: list[float | None]
    alpha: list[float | None]
    f: list[float | None]
    slope: list[float | None]

    method: str
    fit_from: float | None
    fit_to: float | None
    verdict: Literal["monofractal", "bifractal", "multifractal", "not-fractal", "undecided"]
    bulk_dimension: float | None
    hub_dimension: float | None
    corner: float | None

    def _summary(self) -> str:
        return self.summary

    def plot(
        self,
        ax: "Axes | None" = None,
        panel: Literal["dimension", "f", "tau", "moments"] = "dimension",
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        >>> boxcover.spectrum(boxcover.generate("flower")).plot().get_ylabel()
        'D(q)'
        """
        return draw(self._panels, panel, ax)


def spectrum(
    graph: Graph,
    /,
    q: float | str | Iterable[float] | None = None,
    *,
    method: Literal["sandbox", "memb", "sampled"] | None = None,
    nodes: FilePath | bool = False,
    plot: FilePath | None = None,
    report: FilePath | None = None,
    exact_names: bool = False,
    **options: Unpack[SeededOptions],
) -> Spectrum:
    """Says whether the largest component has one dimension or more, and measures D(q).

    Args:
        q: by default the whole numbers from -10 to 10.
        method: by default "sandbox", which weighs balls; the others weigh their boxes.
        nodes: also finds each node's local dimension. A path writes them there too.
        plot: a file to write, as is `report`.

    >>> result = boxcover.spectrum(boxcover.generate("flower", generations=6), nodes=True)
    >>> result.verdict, round(result.bulk_dimension), round(result.local_dimensions[0])
    ('bifractal', 2, 1)
    """
    keywords: dict[str, object] = {"q": q, "method": method, "exact_names": exact_names}
    keywords["local_dimensions" if isinstance(nodes, bool) else "nodes"] = nodes
    keywords |= {"plot": plot, "report": report, **options}
    call, network = open_with_report("spectrum", graph, keywords)
    answer = call.run()
    table = Table._of(answer["table"], call.notes)
    local = None
    if "local" in answer:
        values = (None if math.isnan(x) else x for x in memoryview(answer["local"]).cast("d"))
        local = dict(zip(network.nodes, values, strict=True))
    varying = table.columns[: table.columns.index("method")]
    columns: dict[str, Any] = table[0] | {name: table[name] for name in varying}
    return Spectrum(table, answer["summary"], local, panels_of(answer), **columns)
