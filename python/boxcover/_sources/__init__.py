"""Tells what kind of graph the caller has, without importing the package that made it."""

import io
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

from boxcover._call import Call
from boxcover._messages import warn
from boxcover._network import Network, Origin
from boxcover._options import given
from boxcover._sources import files, graphs, iterables
from boxcover._sources.crossing import Edges, Matrix

# The types of NetworkX, igraph, SciPy and pandas cannot be named unless they are installed.
Graph: TypeAlias = Any

_Converter: TypeAlias = Callable[[Any, Call], Edges | Matrix]

_USES_OF_WEIGHTS = {"lengths", "min_weight", "keep_strongest", "zero_weights"}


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


def _converter_of(graph: Graph, keywords: dict[str, object]) -> _Converter:
    """It also spells the columns that `keywords` name as the flags would."""
    if _is_a(graph, "networkx", "Graph"):
        return graphs.of_networkx
    if _is_a(graph, "igraph", "Graph"):
        return graphs.of_igraph
    if _is_a(graph, "scipy.sparse", "spmatrix", "sparray"):
        from boxcover._sources import arrays

        return arrays.of_sparse
    if _is_a(graph, "pandas", "DataFrame"):
        from boxcover._sources import frames

        keywords |= frames.by_position(graph, keywords)
        return frames.of_frame
    if _is_a(graph, "pandas", "Series"):
        raise TypeError("a Series is no graph; pass its reset_index() or its tolist()")
    if _is_a(graph, "numpy", "ndarray") or _is_a(graph, "torch", "Tensor"):
        import numpy

        from boxcover._sources import arrays

        keywords |= arrays.counted_from_one(keywords)
        return lambda array, call: arrays.of_array(numpy.asanyarray(array), call)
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
    if isinstance(graph, str | bytes | os.PathLike):
        if not os.fspath(graph):
            raise FileNotFoundError("the network's path is empty")
        return files.open_origin(function, Origin(os.fsdecode(graph)), keywords)
    if isinstance(graph, io.IOBase) or _is_a(graph, "tempfile", "_TemporaryFileWrapper"):
        return files.open_origin(function, _origin_of_stream(graph), keywords)
    convert = _converter_of(graph, keywords)
    with Call(function, keywords) as call:
        return call, convert(graph, call).load(call)
