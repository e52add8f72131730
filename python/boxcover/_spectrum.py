"""The multifractal spectrum, and each node's local dimension."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack

from boxcover._figures import Panels, draw, panels_of, run_with_report, text_of
from boxcover._keywords import SpectrumKeywords
from boxcover._options import FilePath
from boxcover._sources import Graph, open_call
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
        **style: Any,
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        >>> boxcover.spectrum(boxcover.generate("flower")).plot().get_ylabel()
        'D(q)'
        """
        return draw(self._panels, panel, ax, style)


def spectrum(
    graph: Graph,
    /,
    q: float | str | Iterable[float] | None = None,
    *,
    nodes: FilePath | bool = False,
    **options: Unpack[SpectrumKeywords],
) -> Spectrum:
    """Says whether the largest component has one dimension or more, and measures D(q).

    Args:
        q: by default the whole numbers from -10 to 10.
        nodes: also finds each node's local dimension. A path writes them there too.

    >>> result = boxcover.spectrum(boxcover.generate("flower", generations=6), nodes=True)
    >>> result.verdict, round(result.bulk_dimension), round(result.local_dimensions[0])
    ('bifractal', 2, 1)
    """
    local_keyword = "local_dimensions" if isinstance(nodes, bool) else "nodes"
    call, network = open_call("spectrum", graph, {"q": q, local_keyword: nodes, **options})
    answer = run_with_report(call, text_of(graph))
    table = Table._of(answer["table"], call.notes)
    local = None
    if "local" in answer:
        values = (None if math.isnan(x) else x for x in memoryview(answer["local"]).cast("d"))
        local = dict(zip(network.nodes, values, strict=True))
    varying = table.columns[: table.columns.index("method")]
    columns: dict[str, Any] = table[0] | {name: table[name] for name in varying}
    return Spectrum(table, answer["summary"], local, panels_of(answer), **columns)
