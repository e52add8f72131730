"""A method of one's own, against the optimum."""

import importlib.util
import operator
import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from statistics import fmean, stdev
from typing import Any, NamedTuple, Unpack

from boxcover._alarm import TimeIsUp, alarm_after
from boxcover._call import Call
from boxcover._covers import Boxes, Numbering
from boxcover._keywords import BenchmarkKeywords
from boxcover._messages import warn
from boxcover._network import Network
from boxcover._networks import generate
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
    boxes: float = 0
    status: int = _INVALID
    fault: str = ""
    runs: int = 1
    sd: float = 0
    time_source: int = 0


def benchmark(
    method: Method,
    networks: str | Iterable[Graph] | Mapping[str, Graph] | None = None,
    *,
    method_time_limit: float | None = None,
    method_runs: int = 1,
    **options: Unpack[BenchmarkKeywords],
) -> Table:
    """Runs `method(graph, box_size)`, verifies each cover, and compares it with the optimum.

    The method gets a new NetworkX graph each time, or a `Network` if NetworkX is not installed.
    It returns a list of boxes, or a mapping from nodes to boxes. If it raises an exception or its
    cover is not valid, the row says so.

    Args:
        networks: a list of graphs of any kind, or a dict of them by name. With
            `against="published"`, the default is that leaderboard's small networks.
        method_time_limit: the seconds that the method may take for one cover.
        method_runs: the covers that it makes at each size, for a method that draws at random.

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
    if operator.index(method_runs) < 1:
        raise ValueError(f"method_runs is at least 1, not {method_runs}")
    method_name = writable(getattr(method, "__name__", type(method).__name__))
    limits = {name: options.get(name) for name in ("threads", "memory")}
    # An iterator among the values could be read only for the first network.
    asked = {name: for_core(name, value) for name, value in options.items()}
    against = Call("benchmark", {"against": asked.get("against")}).keywords.get("against")
    is_entry = against == "published"
    if networks is None and not is_entry:
        raise TypeError('benchmark() needs networks, unless it is against="published"')
    folder = os.path.dirname(os.fsencode(options.get("out") or "")) if is_entry else None
    trials = []
    notes = []
    for name, call, network in (_open_published if is_entry else _open)(networks, asked):
        answer = call.run()
        of_rivals = Table._of(answer["rivals"])
        if method_name in of_rivals["method"]:
            method_name += " (own)"
        for box_size, best, bound in Table._of(answer["table"]).rows:
            trial = _Trial(method, network, box_size, best, method_time_limit, limits, folder)
            trials.append([name, method_name, box_size, best, bound, *trial.run(method_runs)])
        trials += [[name, *row] for row in of_rivals.rows]
        notes += call.notes
    written = {name: options.get(name) for name in ("out", "format")}
    cells = [str(cell).encode() for trial in trials for cell in trial]
    call = Call("trials", {"ranked": against is not None, **written})
    return Table._of(call.run(cells=cells)["table"], notes)


def _named(networks: Any) -> Iterator[tuple[object, Graph]]:
    if isinstance(networks, Mapping) and not hasattr(networks, "tocsr"):
        yield from networks.items()
        return
    is_several = isinstance(networks, list | tuple | set | Iterator)
    for i, graph in enumerate(networks if is_several else [networks]):
        yield os.fsdecode(graph) if isinstance(graph, str | os.PathLike) else f"graph {i}", graph


def _open(networks: Any, asked: Mapping[str, object]) -> Iterator[tuple[str, Call, Network]]:
    for name, graph in _named(networks):
        yield writable(name), *open_call("benchmark", graph, asked)


def _open_published(
    networks: Any, asked: Mapping[str, object]
) -> Iterator[tuple[str, Call, Network]]:
    """The published networks may be given by their names there."""
    table = Table._of(Call("published", {}).run()["table"])
    sources = dict(zip(table["network"], table["source"], strict=True))
    small = [row["network"] for row in table if row["group"] == table[0]["group"]]
    missing = []
    for name, graph in _named(small if networks is None else networks):
        if isinstance(graph, str) and graph in sources and not os.path.isfile(graph):
            model, *pairs = sources[graph].split()
            values = (pair.split("=") for pair in pairs)
            parameters: dict[str, Any] = {key.replace("-", "_"): float(x) for key, x in values}
            graph = generate(model, **parameters) if pairs else graph
        try:
            yield writable(name), *open_call("benchmark", graph, {**asked, "component": "largest"})
        except FileNotFoundError:
            if networks is not None:
                raise
            missing.append(str(name))
    if missing:
        warn(f"the rank leaves out {', '.join(missing)}; download=True gets them")


@dataclass
class _Trial:
    """The method at one box size. With a folder, a cover that beats the best is saved there."""

    method: Method
    network: Network
    box_size: float
    best: float
    time_limit: float | None
    limits: dict[str, Any]
    folder: bytes | None

    def run(self, runs: int) -> _Outcome:
        outcomes: list[_Outcome] = []
        for _ in range(runs):
            outcomes.append(self._run_once())
            if outcomes[-1].status != _VALID:
                return outcomes[-1]
        counts = [outcome.boxes for outcome in outcomes]
        seconds = fmean(outcome.seconds for outcome in outcomes)
        return _Outcome(seconds, fmean(counts), _VALID, "", runs, stdev(counts) if runs > 1 else 0)

    def _run_once(self) -> _Outcome:
        network, time_limit = self.network, self.time_limit
        graph = network.to_networkx() if importlib.util.find_spec("networkx") else network
        start = time.perf_counter()
        try:
            with alarm_after(time_limit):
                boxes = self.method(graph, self.box_size)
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
            box_nodes = Numbering(network).of_boxes(boxes)
            call, _ = open_call("verify", network, self._keywords())
            count = Table._of(call.run(box_nodes=box_nodes)["table"])[0]["boxes"]
        except (TypeError, ValueError) as error:
            return _Outcome(seconds, fault=writable(error))
        if self.folder is not None and count < self.best:
            call, _ = open_call("keep", network, self._keywords())
            call.run(box_nodes=box_nodes, folder=self.folder)
        return _Outcome(seconds, count, _VALID)

    def _keywords(self) -> dict[str, Any]:
        return {"box_size": self.box_size, **self.limits}
