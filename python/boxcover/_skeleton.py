"""A network's spanning tree of the greatest betweenness."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, Unpack

from boxcover import _core
from boxcover._figures import (
    Panels,
    draw,
    measuring,
    panels_of,
    run_again,
    run_with_report,
    text_of,
)
from boxcover._keywords import SkeletonKeywords
from boxcover._network import Network
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Skeleton(Result):
    """The tree as a `network` under the caller's own nodes, which every function takes."""

    network: Network = field(compare=False)
    summary: str
    sampled_sources: int | None
    """It is None if the betweenness is exact."""
    _betweenness: bytes
    _whole: Network = field(compare=False)
    _keywords: dict[str, object] = field(compare=False)

    def _summary(self) -> str:
        return self.summary

    @property
    def table(self) -> Table:  # type: ignore[override]
        return self.network.table

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        return self.network.edges

    @cached_property
    def betweenness(self) -> dict[tuple[Any, Any], float]:
        """That of each edge of the whole network."""
        return dict(zip(self._whole.edges, memoryview(self._betweenness).cast("d"), strict=True))

    @cached_property
    def _curves(self) -> tuple[Table, Panels]:
        asked = {"curves": True, "known_betweenness": self._betweenness}
        answer = run_again("skeleton", self._whole, self._keywords | asked)
        return Table._of(answer["table"]), panels_of(answer)

    @property
    def counts(self) -> Table:
        """The boxes of the network and of its skeleton. They are measured on first use."""
        return self._curves[0]

    def plot(
        self,
        ax: "Axes | None" = None,
        panel: Literal["counts", "branching"] = "counts",
        **style: Any,
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        >>> boxcover.skeleton(boxcover.generate("flower")).plot().get_yscale()
        'log'
        """
        return draw(self._curves[1], panel, ax, style)


def skeleton(graph: Graph, /, **options: Unpack[SkeletonKeywords]) -> Skeleton:
    """Finds the spanning tree of the largest component that carries the most shortest paths.

    >>> result = boxcover.skeleton([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    >>> result.edges, result.betweenness["c", "d"]
    ([('a', 'c'), ('b', 'c'), ('c', 'd')], 3.0)
    """
    call, whole = open_call("skeleton", graph, options)
    answer = run_with_report(call, text_of(graph))
    lengths = answer.get("lengths")
    tree = _core.restore(
        "the skeleton",
        "",
        [],
        whole._loaded.names(),
        answer["ends"],
        lengths,
        whole._loaded.columns(),
        whole._loaded.crs(),
    )
    reading = {} if lengths is None else {"lengths": call.keywords["lengths"]}
    return Skeleton(
        Network(tree, whole.nodes, reading),
        answer["summary"],
        answer["sampled_sources"] or None,
        answer["betweenness"],
        whole,
        measuring(call.keywords),
    )
