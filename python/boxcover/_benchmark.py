"""A method of one's own, against the optimum."""

import importlib.util
import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple, Unpack

from boxcover._alarm import TimeIsUp, alarm_after
from boxcover._call import Call
from boxcover._covers import Boxes, verify
from boxcover._keywords import BenchmarkKeywords
from boxcover._network import Network
from boxcover._options import for_core
from boxcover._sources import Graph, open_call
from boxcover._table import Table
from boxcover._text import writable

Method = Callable[[Any, Any], Boxes]


# These are the numbers of TrialStatus, in api/trials.h.
_VALID, _INVALID, _CRASHED, _TIMED_OUT = range(4)


class _Outcome(NamedTuple):
    """The end of a trial's list, as api/benchmark.cc reads it."""

    seconds: float
    boxes: int = 0
    status: int = _INVALID
    fault: str = ""


def benchmark(
    method: Method,
    networks: str | Iterable[Graph] | Mapping[str, Graph],
    *,
    method_time_limit: float | None = None,
    **options: Unpack[BenchmarkKeywords],
) -> Table:
    """Runs `method(graph, box_size)`, verifies each cover, and compares it with the optimum.

    The method gets a new NetworkX graph each time, or a `Network` if NetworkX is not installed.
    It returns a list of boxes, or a mapping from nodes to boxes. If it raises an exception or its
    cover is not valid, the row says so.

    Args:
        networks: a list of graphs of any kind, or a dict of them by name.
        method_time_limit: the seconds that the method may take for one cover.

    >>> def singletons(graph, box_size):
    ...     return [{node} for node in graph.nodes]
    >>> ring = [(i, (i + 1) % 30) for i in range(30)]
    >>> table = boxcover.benchmark(singletons, {"ring": ring})
    >>> table["box_size"], table["best"], table["excess"]
    ([2, 3], [15, 10], [1.0, 2.0])
    >>> ranking = boxcover.benchmark(singletons, {"ring": ring}, against="optimal")
    >>> ranking["method"], ranking["rank"], ranking["excess"]
    (['optimal', 'singletons'], [1, 2], [0.0, 1.5])
    """
    if not callable(method):
        raise TypeError(f"the method is a function, not {type(method).__name__}")
    if method_time_limit is not None and not method_time_limit > 0:
        raise ValueError(f"method_time_limit is above 0, not {method_time_limit}")
    method_name = writable(getattr(method, "__name__", type(method).__name__))
    limits = {name: options.get(name) for name in ("threads", "memory")}
    # An iterator among the values could be read only for the first network.
    asked = {name: for_core(name, value) for name, value in options.items()}
    trials = []
    notes = []
    for name, graph in _named(networks):
        call, network = open_call("benchmark", graph, asked)
        answer = call.run()
        of_rivals = Table._of(answer["rivals"])
        if method_name in of_rivals["method"]:
            method_name += " (own)"
        for box_size, best, bound in Table._of(answer["table"]).rows:
            outcome = _try(method, network, box_size, method_time_limit, limits)
            trials.append([writable(name), method_name, box_size, best, bound, *outcome])
        trials += [[writable(name), *row, _VALID, ""] for row in of_rivals.rows]
        notes += call.notes
    written = {name: options.get(name) for name in ("out", "format")}
    cells = [str(cell).encode() for trial in trials for cell in trial]
    call = Call("trials", {"ranked": options.get("against") is not None, **written})
    return Table._of(call.run(cells=cells)["table"], notes)


def _named(networks: Any) -> Iterator[tuple[object, Graph]]:
    if isinstance(networks, Mapping) and not hasattr(networks, "tocsr"):
        yield from networks.items()
        return
    is_several = isinstance(networks, list | tuple | set | Iterator)
    for i, graph in enumerate(networks if is_several else [networks]):
        yield os.fsdecode(graph) if isinstance(graph, str | os.PathLike) else f"graph {i}", graph


def _try(
    method: Method,
    network: Network,
    box_size: float,
    time_limit: float | None,
    limits: dict[str, Any],
) -> _Outcome:
    graph = network.to_networkx() if importlib.util.find_spec("networkx") else network
    start = time.perf_counter()
    try:
        with alarm_after(time_limit):
            boxes = method(graph, box_size)
            if isinstance(boxes, Iterator):
                # A generator does its work only now. No cover has more boxes than nodes.
                boxes = list(islice(boxes, network.num_nodes + 1))
        seconds = time.perf_counter() - start
        # Not all code can be interrupted.
        if time_limit is not None and seconds > time_limit:
            raise TimeIsUp
    except TimeIsUp:
        fault = f"it had not ended after {time_limit:g} s"
        return _Outcome(time.perf_counter() - start, status=_TIMED_OUT, fault=fault)
    except (Exception, SystemExit) as error:
        fault = writable(f"{type(error).__name__}: {error}")
        return _Outcome(time.perf_counter() - start, status=_CRASHED, fault=fault)
    if isinstance(boxes, str | os.PathLike):
        return _Outcome(seconds, fault="a cover is a list of boxes or a mapping, not a path")
    try:
        count = verify(network, boxes, box_size, quiet=True, **limits).boxes
    except (TypeError, ValueError) as error:
        return _Outcome(seconds, fault=writable(error))
    return _Outcome(seconds, count, _VALID)
