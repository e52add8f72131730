"""The graphs of NetworkX and igraph."""

from array import array
from collections.abc import Hashable, Sequence
from itertools import chain
from typing import Any

from boxcover import _core
from boxcover._call import Call
from boxcover._sources.crossing import Edges, refuse_keywords
from boxcover._sources.node_attributes import columns_of
from boxcover._text import writable


def of_networkx(graph: Any, call: Call) -> Edges:
    title = "NetworkX graph"
    refuse_keywords(call, title, "columns", "input_format")
    nodes = list(graph)
    directed = bool(graph.is_directed())
    ends, data = _core.walk_adjacency(
        graph.adjacency(), nodes, directed, bool(graph.is_multigraph())
    )
    edges = Edges(title, nodes, ends, directed=directed)
    edges.take_attributes(call, data)
    of_nodes = [attributes for _, attributes in graph.nodes(data=True)]
    names = dict.fromkeys(chain.from_iterable(of_nodes))
    edges.columns += columns_of(names, lambda name: (each.get(name) for each in of_nodes), call)
    edges.crs = writable(graph.graph.get("crs", ""))
    return edges


def of_igraph(graph: Any, call: Call) -> Edges:
    title = "igraph graph"
    refuse_keywords(call, title, "columns", "input_format")
    ends = array("I", chain.from_iterable(graph.get_edgelist()))
    edges = Edges(title, range(graph.vcount()), ends, directed=bool(graph.is_directed()))
    if call.keywords.get("names") != "ids" and "name" in graph.vs.attributes():
        names = graph.vs["name"]
        if _are_distinct(names):
            edges.nodes = names
        else:
            edges.warnings.append(
                "not every vertex has a name of its own, so the nodes are the vertices' indices; "
                'settle it with names="ids"'
            )
    edges.columns += columns_of(graph.vs.attributes(), graph.vs.__getitem__, call)
    columns = {name: graph.es[name] for name in graph.es.attributes()}
    is_numeric = {name: _core.weights_of(cells, ())[1] is None for name, cells in columns.items()}
    if key := edges.choose_weight(call, is_numeric):
        edges.take_weights(call, columns[key[0]])
    return edges


def _are_distinct(names: Sequence[Hashable]) -> bool:
    try:
        return len(set(names) - {None}) == len(names)
    except TypeError:
        return False
