"""Whatever is passed, the answer is right, or comes with a warning, or is an exception."""

import itertools
import math
import random
import warnings

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sparse

import boxcover

REFUSALS = (ValueError, TypeError, FileNotFoundError, MemoryError)
NODES = [
    -2,
    0,
    1,
    2,
    3,
    -1,
    "1",
    "a",
    "",
    " a",
    "a\0",
    "é",
    "\udc80",
    "=1",
    (0, 1),
    (),
    2.5,
    2**70,
    b"a",
]
WEIGHTS = [1, 2, 0.5, 0.25, 3.0, True, np.float32(2), 0, -1, math.nan, math.inf, None, "x"]


def odd_graph(rng):
    graph = rng.choice([nx.Graph, nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])()
    nodes = rng.sample(rng.choice([NODES, range(20)]), rng.randrange(9))
    graph.add_nodes_from(nodes)
    weights = WEIGHTS[: rng.choice([7, 7, len(WEIGHTS)])]
    for _ in range(rng.randrange(12) if nodes else 0):
        graph.add_edge(rng.choice(nodes), rng.choice(nodes), weight=rng.choice(weights))
    return graph


def in_some_form(rng):
    """A graph as a caller has it, with the nodes and the weighted edges that it means."""
    graph = odd_graph(rng)
    edges = list(graph.edges(data="weight"))
    ends = {end for edge in edges for end in edge[:2]}
    form = rng.choice(["networkx", "igraph", "edges", "frame", "matrix"])
    if form == "igraph":
        index = {node: i for i, node in enumerate(graph)}
        edges = [(index[a], index[b], w) for a, b, w in edges]
        attributes = {"weight": [w for _, _, w in edges]}
        made = igraph.Graph(
            len(graph), [e[:2] for e in edges], graph.is_directed(), edge_attrs=attributes
        )
        return made, set(index.values()), edges
    if form == "edges":
        return rng.choice([list, iter, tuple])(edges), ends, edges
    if form == "frame":
        return (
            pd.DataFrame(edges, columns=["source", "target", "weight"], dtype=object),
            ends,
            edges,
        )
    return odd_matrix(rng) if form == "matrix" else (graph, set(graph), edges)


def odd_matrix(rng):
    rows = rng.choice([0, 1, 4, 5, 7])
    columns = rng.choice([rows, rows, rows, 6])
    values = [0] * 8 + [1, 2, 0.5] + rng.choice([[], [-1, math.nan, math.inf]])
    matrix = np.reshape(rng.choices(values, k=rows * columns), (rows, columns)).astype(float)
    if rows == columns and rng.random() < 0.6:
        matrix = np.triu(matrix) + np.triu(matrix, 1).T
    edges = [(a, b, matrix[a, b]) for a, b in zip(*np.nonzero(matrix), strict=True)]
    edges = [edge for edge in edges if math.isfinite(edge[2])]
    nodes = set(range(rows))
    if rows != columns:
        edges = [(("row", a), ("column", b), w) for a, b, w in edges]
        nodes = {("row", i) for i in range(rows)} | {("column", i) for i in range(columns)}
    return rng.choice([np.array, sparse.csr_array, sparse.coo_matrix])(matrix), nodes, edges


def distances(nodes, edges, lengths):
    graph = nx.MultiGraph()
    graph.add_nodes_from(nodes)
    for a, b, weight in edges:
        if a != b:
            length = 1 if not lengths else weight if lengths == "direct" else 1 / weight
            graph.add_edge(a, b, weight=float(length))
    return dict(nx.all_pairs_dijkstra_path_length(graph))


@pytest.mark.parametrize("seed", range(4))
def test_odd_graphs(seed):
    rng = random.Random(seed)
    outcomes = []
    for _ in range(400):
        graph, nodes, edges = in_some_form(rng)
        size, lengths = rng.choice([1, 2, 3, 4]), rng.choice([None, None, "direct", "inverse"])
        with warnings.catch_warnings(record=True) as heard:
            warnings.simplefilter("always")
            try:
                found = boxcover.cover(graph, size, method="optimal", lengths=lengths)
            except REFUSALS:
                outcomes.append("refused")
                continue
        doubts = [str(warning.message) for warning in heard]
        outcomes.append("warned" if doubts else "right")
        # These two warnings say that a link goes both ways, which is what is checked here.
        if any("directed" not in doubt and "symmetric" not in doubt for doubt in doubts):
            continue
        assert set(found.box_of) == nodes
        apart = distances(nodes, edges, lengths)
        for box in found.boxes:
            assert all(apart[a][b] < size for a, b in itertools.combinations(box, 2))
        far = nx.Graph(
            (a, b) for a, b in itertools.combinations(nodes, 2) if apart[a].get(b, size) >= size
        )
        assert all(far.has_edge(a, b) for a, b in itertools.combinations(found.witness, 2))
        assert len(found.witness) <= found.lower_bound == found.num_boxes
        assert found.num_boxes <= max(nx.greedy_color(far).values(), default=0) + 1
    assert outcomes.count("right") > 120 and {"warned", "refused"} <= set(outcomes)


ODD_VALUES = [
    0,
    -1,
    1,
    3,
    2.5,
    2**31,
    2**64,
    10**400,
    math.nan,
    math.inf,
    True,
    False,
    "",
    "x",
    "3",
]
ODD_VALUES += [
    "\0",
    "\ud800",
    b"3",
    [],
    [3, 5],
    (1, 2),
    [[1]],
    {},
    {1: 2},
    object(),
    1j,
    np.int8(3),
]
ODD_VALUES += [
    np.array([3, 5]),
    np.zeros((2, 2)),
    "optimal",
    "direct",
    "largest",
    "matrix",
    "1-1e300",
]
KEYWORDS = """box_size box_sizes method methods seed effort time_limit threads memory
component weight
lengths min_weight keep_strongest zero_weights two_mode one_mode strict input_format columns names
encoding member graph header separator missing steps scaling fit_range estimator corrected control
bounds format quiet progress cover q sources sections nonsense""".split()


@pytest.mark.filterwarnings("ignore::boxcover.BoxcoverWarning")
@pytest.mark.parametrize("seed", range(4))
def test_odd_arguments(seed):
    rng = random.Random(seed)
    functions = ["read", "info", "cover", "count", "verify", "dimension", "renormalize"]
    functions += ["spectrum", "exponents", "skeleton"]
    answered = 0
    for _ in range(1500):
        name = rng.choice(functions)
        graph = in_some_form(rng)[0] if rng.random() < 0.9 else rng.choice(ODD_VALUES)
        keywords = {"box_size": 3} if name in ("cover", "verify", "renormalize") else {}
        if name == "verify":
            keywords["cover"] = [[node] for node in rng.sample(NODES, 2)]
        keywords |= {rng.choice(KEYWORDS): rng.choice(ODD_VALUES) for _ in range(rng.randrange(3))}
        try:
            result = getattr(boxcover, name)(graph, **keywords)
        except REFUSALS as refusal:
            assert " --" not in str(refusal), keywords
        else:
            assert repr(result) and len(result.to_pandas().columns) > 1
            answered += 1
    assert answered > 250


def test_a_graph_that_changes_while_it_is_read():
    class Meddler:
        graph = None

        def __hash__(self):
            if self.graph is not None:
                for neighbours in list(self.graph._adj.values()):
                    neighbours.clear()
            return 1

        def __str__(self):
            raise ZeroDivisionError

    graph = nx.complete_graph([Meddler() for _ in range(20)])
    Meddler.graph = graph
    with pytest.raises(ZeroDivisionError):
        boxcover.read(graph)


@pytest.mark.parametrize(
    "graph",
    [
        itertools.repeat((1, 2)),
        np.broadcast_to(1.0, (10**5, 10**5)),
        np.broadcast_to(np.array([2, 3]), (10**12, 2)),
        sparse.coo_array((10**9, 10**9)),
    ],
)
def test_what_is_past_the_memory_is_refused(graph):
    with pytest.raises(MemoryError, match="memory="):
        boxcover.read(graph, memory="64M")


def test_an_endless_cover_is_refused():
    for cover in (itertools.repeat([0]), [itertools.repeat(0)], itertools.repeat([])):
        with pytest.raises(ValueError):
            boxcover.verify([(0, 1)], cover, 2)
