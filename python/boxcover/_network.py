"""A network that has been read, under the caller's own nodes."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from boxcover import _core
from boxcover._messages import exception_of
from boxcover._table import Result, Table, needed

if TYPE_CHECKING:
    import networkx


def numbers_in(data: bytes) -> Sequence[int]:
    return memoryview(data).cast("I")


@dataclass(frozen=True)
class Origin:
    """A file or a file's bytes, which can be read again with further keywords."""

    name: str
    text: bytes | None = None
    # A file's absolute path, size and time of change.
    stamp: tuple[str, int, int] | None = None
    has_numbered_nodes: bool = False


class Network(Result):
    """What `read` and `generate` give. Every function takes it, and need not read it again.

    >>> network = boxcover.read([("a", "b"), ("b", "c"), ("c", "b")])
    >>> network
    <Network: 3 nodes, 2 edges>
    >>> network.nodes, network.edges
    (('a', 'b', 'c'), [('a', 'b'), ('b', 'c')])
    """

    def __init__(
        self,
        loaded: _core.Loaded,
        nodes: Sequence[Hashable] | None,
        keywords: Mapping[str, object],
        origin: Origin | None = None,
    ) -> None:
        self._loaded, self._keywords, self._origin = loaded, dict(keywords), origin
        # Without them, the nodes are the names that the file has.
        self._nodes = nodes

    @property
    def num_nodes(self) -> int:
        return self._loaded.num_nodes()

    @property
    def num_edges(self) -> int:
        return self._loaded.num_edges()

    @property
    def note(self) -> str:
        """What was read, dropped and kept."""
        return self._loaded.note()

    @cached_property
    def nodes(self) -> tuple[Any, ...]:
        """The caller's own nodes. A file's are str, and a model's are int."""
        if self._nodes is not None:
            return tuple(self._nodes)
        if self._origin and self._origin.has_numbered_nodes:
            return tuple(map(int, self._loaded.names()))
        return tuple(self._loaded.names())

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        """Each edge once, without loops, repeats or directions."""
        ends = map(self.nodes.__getitem__, numbers_in(self._loaded.ends()))
        return list(zip(ends, ends, strict=True))

    @property
    def lengths(self) -> list[float] | None:
        """The length of each of `edges`, if the network was read with `lengths=`."""
        lengths = self._loaded.lengths()
        return None if lengths is None else list(memoryview(lengths).cast("d"))

    def _rows(self) -> Sequence[tuple[Any, ...]]:
        lengths = self.lengths
        if lengths is None:
            return self.edges
        return [(*edge, length) for edge, length in zip(self.edges, lengths, strict=True)]

    @property
    def table(self) -> Table:  # type: ignore[override]
        """A row for each edge. As in an edge list, an isolated node is a loop."""
        zero = (0.0,) if self._loaded.has_lengths() else ()
        linked = set(numbers_in(self._loaded.ends()))
        loops = [(node, node, *zero) for i, node in enumerate(self.nodes) if i not in linked]
        return Table(("source", "target", "length")[: 2 + len(zero)], (*self._rows(), *loops))

    def to_networkx(self) -> "networkx.Graph[Any]":
        """A new NetworkX graph, with any lengths as the attribute "weight"."""
        graph: networkx.Graph[Any] = needed("networkx", "to_networkx()").Graph()
        graph.add_nodes_from(self.nodes)
        if self._loaded.has_lengths():
            graph.add_weighted_edges_from(self._rows())
        else:
            graph.add_edges_from(self.edges)
        return graph

    def _summary(self) -> str:
        lengths = ", with lengths" if self._loaded.has_lengths() else ""
        counts = {"node": self.num_nodes, "edge": self.num_edges}
        return ", ".join(f"{n} {noun}{'s' * (n != 1)}" for noun, n in counts.items()) + lengths

    def _repr_html_(self) -> str:
        # Listing the edges of a large network would take seconds.
        return Table(("nodes", "edges"), ((self.num_nodes, self.num_edges),))._repr_html_()

    def __getstate__(self) -> dict[str, Any]:
        loaded = self._loaded
        parts = (loaded.name(), loaded.note(), loaded.warnings(), loaded.names())
        return {
            "loaded": (*parts, loaded.ends(), loaded.lengths()),
            "attributes": (loaded.columns(), loaded.crs()),
            "nodes": self._nodes,
            "keywords": self._keywords,
            "origin": self._origin and vars(self._origin),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        try:
            self._loaded = _core.restore(*state["loaded"], *state.get("attributes", ([], "")))
        except _core.Failure as failure:
            raise exception_of(failure) from None
        self._nodes, self._keywords = state["nodes"], state["keywords"]
        self._origin = state["origin"] and Origin(**state["origin"])
