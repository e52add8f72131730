"""Times how long a graph of a million edges takes to cross from Python into boxcover.

Run it where the wheel, NetworkX, igraph, pandas and SciPy are installed. Each time is the median
of five calls of `boxcover.read`, beside that of `list(graph.edges())` for NetworkX.
"""

import statistics
import time
from collections.abc import Callable, Iterator
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import boxcover

EDGES = 1_000_000
NODES = 250_000
CALLS = 5


def seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(CALLS):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
        # Freeing it is no part of the work.
        del result
    return statistics.median(times)


def graphs() -> Iterator[tuple[str, object]]:
    random = np.random.default_rng(1)
    ends = random.integers(NODES, size=(EDGES, 2))
    weights = random.random(EDGES) + 1
    matrix = scipy.sparse.coo_array((weights, (ends[:, 0], ends[:, 1])), shape=(NODES, NODES))
    yield "sparse CSR", (matrix + matrix.T).tocsr()
    yield "sparse COO", (matrix + matrix.T).tocoo()
    yield "NumPy edges", ends
    yield "DataFrame", pd.DataFrame(ends, columns=["source", "target"])
    pairs = [(a, b) for a, b in ends.tolist()]
    yield "list of pairs", pairs
    yield "igraph", igraph.Graph(pairs)
    yield "NetworkX", nx.Graph(pairs)
    yield "NetworkX with str nodes", nx.Graph((f"n{a}", f"n{b}") for a, b in pairs)
    weighted = ((a, b, {"weight": w}) for (a, b), w in zip(pairs, weights.tolist(), strict=True))
    yield "NetworkX with weights", nx.Graph(weighted)
    yield "NetworkX lattice of tuples", nx.grid_2d_graph(708, 708)
    yield "NetworkX path", nx.path_graph(EDGES + 1)
    yield "NetworkX complete graph", nx.complete_graph(1415)


def main() -> None:
    print("graph,edges,seconds,listing_seconds,ratio")
    for name, graph in graphs():
        crossing = seconds(partial(boxcover.read, graph))
        cells = [name, str(boxcover.read(graph).num_edges), f"{crossing:.3f}", "", ""]
        if isinstance(graph, nx.Graph):
            listing = seconds(partial(list, graph.edges()))
            cells[3:] = [f"{listing:.3f}", f"{crossing / listing:.2f}"]
        print(",".join(cells), flush=True)


if __name__ == "__main__":
    main()
