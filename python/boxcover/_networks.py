"""Reading, describing, generating and listing networks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Unpack

from boxcover._call import Call
from boxcover._keywords import GenerateKeywords, InfoKeywords, NetworksKeywords, ReadKeywords
from boxcover._network import Network, Origin
from boxcover._options import items_of
from boxcover._sources import Graph, files, open_call
from boxcover._table import Result, Table


def read(graph: Graph, /, **options: Unpack[ReadKeywords]) -> Network:
    """Reads a file, or converts any other graph, once for several calls.

    >>> boxcover.read([("a", "b", 0.9), ("b", "c", 0.1)], min_weight=0.5).edges
    [('a', 'b')]
    """
    return open_call("read", graph, options)[1]


@dataclass(frozen=True, repr=False)
class Info(Result):
    """The counts of a network. The diameter is that of its largest component."""

    table: Table
    nodes: int
    edges: int
    components: int
    largest_nodes: int
    largest_edges: int
    diameter: float | None
    diameter_low: float | None = None
    diameter_high: float | None = None
    typical_step: float | None = None

    def _summary(self) -> str:
        cells = self.table[0].items()
        return ", ".join(f"{name}={cell}" for name, cell in cells if cell is not None)


def info(graph: Graph, /, **options: Unpack[InfoKeywords]) -> Info:
    """Counts the nodes, edges and components, and finds the diameter.

    >>> found = boxcover.info([(1, 2), (2, 3), (8, 9)])
    >>> found.nodes, found.components, found.diameter
    (5, 2, 2)
    """
    call, _ = open_call("info", graph, options)
    table = Table._of(call.run()["table"], call.notes)
    return Info(table, **table[0])


def of_edge_list(name: str, text: bytes, keywords: Mapping[str, object]) -> Network:
    """Reads what the command would write, so that the nodes have the order of a pipe's."""
    return files.open_origin("read", Origin(name, text, has_numbered_nodes=True), keywords)[1]


def generate(model: str, **options: Unpack[GenerateKeywords]) -> Network:
    """Makes a model network, whose nodes are ints. `boxcover generate --help` lists the models.

    A model's lengths count in a call that has `lengths="direct"`.

    >>> boxcover.generate("flower", u=2, v=2, generations=3)
    <Network: 44 nodes, 64 edges>
    """
    answer = Call("generate", {"model": model, **options}).run()
    limits = {name: options.get(name) for name in ("threads", "memory")}
    return of_edge_list(model, answer["edge_list"], limits | {"quiet": True})


def networks(
    names: str | Iterable[str] | None = None, **options: Unpack[NetworksKeywords]
) -> Table:
    """Lists the catalogue of real networks, or with `download=True` fetches them.

    >>> boxcover.networks("ecoli")["nodes"]
    [2859]
    """
    listed = None if names is None else items_of("names", names)
    call = Call("networks", {"names": listed, **options})
    return Table._of(call.run()["table"], call.notes)
