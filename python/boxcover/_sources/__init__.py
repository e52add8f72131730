"""Tells what kind of graph the caller has, without importing the package that made it."""

import io
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from boxcover._call import Call
from boxcover._messages import warn
from boxcover._network import Network, Origin
from boxcover._options import given
from boxcover._sources import containers, files, graphs, iterables
from boxcover._sources.crossing import Edges, Matrix

if TYPE_CHECKING:
    from boxcover._sources.tables import Table

# The types of NetworkX, igraph, SciPy and pandas cannot be named unless they are installed.
Graph: TypeAlias = Any

_Converter: TypeAlias = Callable[[Any, Call], Edges | Matrix]

_USES_OF_WEIGHTS = {"lengths", "min_weight", "max_weight", "keep_strongest", "zero_weights"}
_MARKS_OF_A_FRAME = ("__arrow_c_stream__", "__dataframe__", "collect_schema", "itertuples")


def _is_a(graph: object, package: str, *names: str) -> bool:
    module = sys.modules.get(package)
    return any(isinstance(graph, getattr(module, name, ())) for name in names)


def _origin_of_stream(stream: Any) -> Origin:
    text = stream.read()
    name = getattr(stream, "name", None)
    return Origin(
        os.fsdecode(name) if isinstance(name, str | bytes) else "the stream",
        text.encode(errors="surrogateescape") if isinstance(text, str) else bytes(text),
    )


def _table_of(graph: Graph, keywords: Mapping[str, object]) -> "Table | None":
    """What has columns with names."""
    is_frame = any(hasattr(type(graph), mark) for mark in _MARKS_OF_A_FRAME)
    fields = graph.dtype.names if _is_a(graph, "numpy", "ndarray") and graph.ndim == 1 else None
    is_dict = type(graph) is dict and iterables.is_table(graph, keywords)
    is_records = isinstance(graph, list) and bool(graph) and isinstance(graph[0], dict)
    if not (is_frame or fields or is_dict or is_records):
        return None
    from boxcover._sources import frames

    if is_frame:
        return frames.of_frame(graph)
    if is_records:
        if not all(isinstance(record, dict) for record in graph):
            raise TypeError("a list of records has a dict for each edge")
        names = list(dict.fromkeys(name for record in graph for name in record))
        columns = ([record.get(name) for record in graph] for name in names)
        return frames.of_columns("list of records", names, columns)
    names = list(fields or graph)
    cells = (graph[name] for name in names)
    return frames.of_columns(
        "table", names, (c.values() if isinstance(c, dict) else c for c in cells)
    )


def _of_array(given: Any, call: Call) -> Edges | Matrix:
    import numpy

    from boxcover._sources import tables

    array = numpy.asarray(given) if isinstance(given, numpy.matrix) else numpy.asanyarray(given)
    if array.dtype.kind in "OSUT" and array.ndim in (1, 2):
        call.job.check_edges(array.size)
        return iterables.of_iterable(array.tolist(), call)
    return tables.of_numbers(array, call, "NumPy array")


def _converter_of(graph: Graph, keywords: dict[str, object]) -> _Converter:
    """It also spells the columns that `keywords` name as the flags would."""
    if _is_a(graph, "networkx", "Graph"):
        return graphs.of_networkx
    if _is_a(graph, "igraph", "Graph"):
        return graphs.of_igraph
    if _is_a(graph, "scipy.sparse", "spmatrix", "sparray"):
        from boxcover._sources import arrays

        return arrays.of_sparse
    if _is_a(graph, "pandas", "Series") or _is_a(graph, "polars", "Series"):
        raise TypeError("a Series is no graph; pass a frame, or its list of edges")
    if (table := _table_of(graph, keywords)) is not None:
        keywords |= table.by_position(keywords)
        return lambda _, call: table.convert(call)
    if _is_a(graph, "numpy", "ndarray") or _is_a(graph, "torch", "Tensor"):
        from boxcover._sources import arrays

        keywords |= arrays.counted_from_one(keywords)
        if keywords.get("weight") == "weight":
            # Where weights have no name, they answer to this one, as they would in NetworkX.
            del keywords["weight"]
        return _of_array
    # A view of a graph's edges would otherwise be a mapping, and list keys where weights go.
    if _is_a(graph, "networkx.classes.reportviews", "OutEdgeView"):
        return lambda view, call: iterables.of_iterable(view(data=True), call)
    if _is_a(graph, "networkx.classes.reportviews", "NodeView", "NodeDataView", "DiDegreeView"):
        raise TypeError(f"a {type(graph).__name__} has no edges; pass the graph itself")
    if isinstance(graph, Mapping):
        return iterables.of_mapping
    if isinstance(graph, Iterable) and not isinstance(graph, bytearray | memoryview):
        return iterables.of_iterable
    raise TypeError(
        "a graph is one of NetworkX or igraph, a matrix, a table or an iterable of edges, a path, "
        f"a name of the catalogue or a boxcover.Network, not {type(graph).__name__}"
    )


def open_call(function: str, graph: Graph, keywords: Mapping[str, object]) -> tuple[Call, Network]:
    """Checks a call, and loads the part of the graph that it works on."""
    call, network = _open(function, graph, given(keywords))
    # In NetworkX this keyword alone would change the distances, and notes are not shown here.
    if keywords.get("weight") is not None and not call.keywords.keys() & _USES_OF_WEIGHTS:
        if not call.job.keeps_weights():
            warn(
                "weight= only names the weights, and distances are still hops; add "
                'lengths="direct" if they are lengths, or lengths="inverse" if they are strengths'
            )
    return call, network


def _open(function: str, graph: Graph, keywords: dict[str, object]) -> tuple[Call, Network]:
    if isinstance(graph, Network):
        return files.open_again(function, graph, keywords)
    path = ""
    if isinstance(graph, str | bytes | os.PathLike):
        if not os.fspath(graph):
            raise FileNotFoundError("the network's path is empty")
        path = os.fsdecode(graph)
        if not containers.is_container(path):
            return files.open_origin(function, Origin(path), keywords)
        graph = containers.unpack(path, keywords.pop("member", None))
    if isinstance(graph, io.IOBase) or _is_a(graph, "tempfile", "_TemporaryFileWrapper"):
        return files.open_origin(function, _origin_of_stream(graph), keywords)
    convert = _converter_of(graph, keywords)
    with Call(function, keywords, path) as call:
        return call, convert(graph, call).load(call)
