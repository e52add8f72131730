"""The network of boxes, and how it scales with the box size."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

from boxcover._figures import Panels, draw, panels_of
from boxcover._keywords import RenormalizeKeywords
from boxcover._network import Network, numbers_in
from boxcover._networks import of_edge_list
from boxcover._options import Sizes
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Renormalization(Result):
    """Each box as a node. Its `table` has each box's mass, degree and hub."""

    network: Network = field(compare=False)
    """Its nodes are the numbers of the boxes."""
    box_of: dict[Any, int]
    table: Table
    method: str
    steps: int
    """The steps taken, which end early once one would merge nothing."""
    summary: str
    history: Table = field(default=Table((), ()))
    """The nodes, edges and degrees of the original network, and after each step."""
    _panels: Panels = field(default_factory=dict, compare=False)

    def _summary(self) -> str:
        return self.summary

    def plot(self, ax: "Axes | None" = None, **style: Any) -> "Axes":
        """Draws the degree distributions of the steps together.

        >>> len(boxcover.renormalize(boxcover.generate("flower"), 3, steps=2).plot().lines)
        3
        """
        return draw(self._panels, "degrees", ax, style, has_one_subject=False)


@overload
def renormalize(
    graph: Graph,
    /,
    box_size: float,
    *,
    scaling: Literal[False] = False,
    **options: Unpack[RenormalizeKeywords],
) -> Renormalization: ...
@overload
def renormalize(
    graph: Graph,
    /,
    box_size: Sizes,
    *,
    scaling: Literal[True],
    **options: Unpack[RenormalizeKeywords],
) -> Table: ...
def renormalize(
    graph: Graph,
    /,
    box_size: Sizes,
    *,
    scaling: bool = False,
    **options: Unpack[RenormalizeKeywords],
) -> Renormalization | Table:
    """Makes each box a node.

    Args:
        scaling: takes several sizes, and gives a table of how masses, degrees and hub links scale.

    >>> path = [(i, i + 1) for i in range(8)]
    >>> boxcover.renormalize(path, 3, method="optimal").network
    <Network: 3 nodes, 2 edges>
    """
    call, network = open_call(
        "renormalize", graph, {"box_size": box_size, "scaling": scaling, **options}
    )
    answer = call.run()
    table = Table._of(answer["table"], call.notes)
    if scaling:
        return table
    reading = {"lengths": "direct" if network._loaded.has_lengths() else None, "quiet": True}
    return Renormalization(
        of_edge_list("the boxes", answer["edge_list"], reading),
        dict(zip(network.nodes, numbers_in(answer["box_of"]), strict=True)),
        _with_own_hubs(table, network),
        answer["method"],
        answer["steps"],
        answer["summary"],
        Table._of(answer["history"]),
        panels_of(answer),
    )


def _with_own_hubs(table: Table, network: Network) -> Table:
    node_named = dict(zip(network._loaded.names(), network.nodes, strict=True))
    rows = (tuple((row | {"hub": node_named[row["hub"]]}).values()) for row in table)
    return Table(table.columns, tuple(rows), table.notes)
