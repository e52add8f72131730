"""An object in memory gives the graph that its file gives, or is refused."""

import random
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet
import pytest
import scipy.io
import scipy.sparse as sparse

import boxcover


def saved(name, write):
    write(name)
    return name


def numbers(frame):
    return frame[["source", "target", "weight"]].to_numpy()


def with_a_column_before(frame):
    return frame.assign(kind="road")[["kind", "weight", "target", "source"]]


TABLES = {
    "CSV": lambda f: saved("f.csv", lambda name: f.to_csv(name, index=False)),
    "CSV with row labels": lambda f: saved("f.csv", f.to_csv),
    "CSV without a header": lambda f: saved(
        "f.csv", lambda name: f.to_csv(name, index=False, header=False)
    ),
    "Parquet": lambda f: saved("f.parquet", f.to_parquet),
    "Parquet of shuffled rows": lambda f: saved(
        "f.parquet", f[::-1].sample(frac=1, random_state=1).to_parquet
    ),
    "pandas": lambda f: f,
    "pandas in another order": with_a_column_before,
    "pandas with unknown names": lambda f: f.set_axis(["giver", "taker", "sum"], axis=1),
    "pandas without names": lambda f: f.set_axis(range(3), axis=1),
    "pandas with shuffled rows": lambda f: f.sample(frac=1, random_state=1),
    "pandas with the ends in its index": lambda f: f.set_index(["source", "target"]),
    "pandas with nullable types": pd.DataFrame.convert_dtypes,
    "pandas with categories": lambda f: f.astype({"source": "category", "target": "category"}),
    "pandas with float32": lambda f: f.astype({"weight": "float32"}),
    "Polars": pl.from_pandas,
    "lazy Polars": lambda f: pl.from_pandas(f).lazy(),
    "Arrow": pa.Table.from_pandas,
    "dict of lists": lambda f: f.to_dict("list"),
    "dict of dicts": pd.DataFrame.to_dict,
    "dict of series": lambda f: f.to_dict("series"),
    "records": lambda f: f.to_dict("records"),
    "structured array": lambda f: with_a_column_before(f).to_records(index=False),
    "itertuples": pd.DataFrame.itertuples,
    "tuples": lambda f: list(f.itertuples(index=False, name=None)),
    "lists": lambda f: f.astype(object).to_numpy().tolist(),
    "array of edges": numbers,
    "dict of weights": lambda f: f.set_index(["source", "target"])["weight"].to_dict(),
}

GRAPHS = {
    "GraphML": lambda g: saved("f.graphml", lambda name: nx.write_graphml(g, name)),
    "edge list": lambda g: saved("f.txt", lambda name: nx.write_edgelist(g, name)),
    "NetworkX": lambda g: g,
    "view of edges": lambda g: g.edges,
    "dict of neighbours": nx.to_dict_of_dicts,
    "matrix in a frame": nx.to_pandas_adjacency,
    "matrix in a CSV": lambda g: saved("f.csv", nx.to_pandas_adjacency(g).to_csv),
    "matrix in Parquet": lambda g: saved(
        "f.parquet", nx.to_pandas_adjacency(nx.relabel_nodes(g, str)).to_parquet
    ),
}

# Their nodes are their positions, from the first number.
MATRICES = {
    "NumPy": (0, lambda m: m),
    "float32": (0, lambda m: m.astype("float32")),
    "masked": (0, lambda m: np.ma.masked_equal(m, 0)),
    "rows": (0, np.ndarray.tolist),
    "frame without labels": (0, pd.DataFrame),
    "Polars matrix": (0, lambda m: pl.DataFrame(m, schema=list(map(str, range(len(m)))))),
    "SciPy": (0, sparse.csr_array),
    "SciPy with float32": (0, lambda m: sparse.coo_array(m, dtype="float32")),
    "igraph": (0, lambda m: igraph.Graph.Weighted_Adjacency(m, mode="undirected")),
    "mat": (0, lambda m: saved("f.mat", lambda name: scipy.io.savemat(name, {"A": m}))),
    "sparse mat": (
        0,
        lambda m: saved(
            "f.mat", lambda name: scipy.io.savemat(name, {"P": {"A": sparse.csc_array(m)}})
        ),
    ),
    "npy": (1, lambda m: saved("f.npy", lambda name: np.save(name, m.astype("float32")))),
    "npz": (1, lambda m: saved("f.npz", lambda name: sparse.save_npz(name, sparse.csc_array(m)))),
    "text": (1, lambda m: saved("f.txt", lambda name: np.savetxt(name, m))),
}


def random_graph(seed):
    rng = random.Random(seed)
    size = rng.choice([4, 5, 8, 30, 70])
    graph = rng.choice(
        [
            nx.path_graph(size),
            nx.cycle_graph(size),
            nx.star_graph(size - 1),
            nx.random_labeled_tree(size, seed=seed),
            nx.barabasi_albert_graph(size, 2, seed=seed),
        ]
    )
    names = rng.choice(
        [
            range(size),
            range(size, 0, -1),
            rng.sample(range(10**6), size),
            [f"g{i}" for i in rng.sample(range(999), size)],
        ]
    )
    choices = rng.choice([[1, 2, 3, 7], [0.1, 0.7, 2.5, 30.25]])
    nx.set_edge_attributes(graph, {edge: rng.choice(choices) for edge in graph.edges}, "weight")
    return nx.relabel_nodes(graph, dict(enumerate(names)))


def weighted(edges):
    return {frozenset(map(str, edge[:2])): edge[2] for edge in edges}


@pytest.mark.filterwarnings("ignore:.*NaN:boxcover.BoxcoverWarning")
@pytest.mark.parametrize("form", [*TABLES, *GRAPHS, *MATRICES])
def test_each_form_gives_the_graph_or_a_refusal(form):
    seeds, read = 40, 0
    for seed in range(seeds):
        graph = random_graph(seed)
        if form in MATRICES:
            first, make = MATRICES[form]
            source = make(nx.to_numpy_array(graph))
            graph = nx.convert_node_labels_to_integers(graph, first)
        else:
            source = (
                GRAPHS[form](graph)
                if form in GRAPHS
                else TABLES[form](nx.to_pandas_edgelist(graph))
            )
        try:
            network = boxcover.read(source, lengths="direct")
        except ValueError as refusal:
            assert "=" in str(refusal), seed
            continue
        found = [(*edge, w) for edge, w in zip(network.edges, network.lengths, strict=True)]
        assert weighted(found) == weighted(graph.edges(data="weight")), seed
        assert network.num_nodes == len(graph), seed
        read += 1
    # A reader that refuses everything would pass the checks above.
    assert read > seeds / 2


def test_a_float32_meets_the_threshold_that_it_prints_as():
    matrix = (nx.to_numpy_array(nx.path_graph(30)) * 0.7).astype("float32")
    assert boxcover.read(matrix, min_weight=0.7).num_edges == 29
    assert boxcover.cover(matrix, 2.1, lengths="direct", method="optimal").num_boxes == 10


def test_zeros_beside_infinity_are_kept_as_in_a_file():
    matrix = np.array([[0, 0, np.inf, 2], [0, 0, 1, np.inf], [np.inf, 1, 0, 3], [2, np.inf, 3, 0]])
    np.save("f.npy", matrix)
    for source in ("f.npy", matrix, np.ma.masked_equal(matrix, 99)):
        network = boxcover.read(source, lengths="direct", zero_weights="keep")
        assert sorted(network.lengths) == [0, 1, 2, 3]


@pytest.mark.filterwarnings("ignore:.*missing end:boxcover.BoxcoverWarning")
def test_large_ids_beside_a_missing_one_stay_exact():
    ids = [2**60 + i for i in range(5)]
    frame = pd.DataFrame({"source": ids[:4], "target": [*ids[1:4], None]}, dtype="Int64")
    masked = np.ma.masked_equal(np.array([ids[:4], ids[1:]]).T, ids[4])
    for source in (frame, pl.from_pandas(frame), masked):
        assert boxcover.read(source).nodes == tuple(ids[:4])


def test_ends_that_hash_by_identity_are_their_values():
    class Tensor:
        shape = ()

        def __init__(self, value):
            self.value = value

        def item(self):
            return self.value

    edges = zip(map(Tensor, [0, 1, 2]), map(Tensor, [1, 2, 3]), strict=True)
    assert boxcover.read(edges).edges == [(0, 1), (1, 2), (2, 3)]


def test_the_keys_of_a_multigraph_are_no_lengths():
    with pytest.raises(ValueError, match="every length is 0"):
        boxcover.read(list(nx.MultiGraph(nx.path_graph([5, 3, 8, 1])).edges), lengths="direct")


def test_a_spent_iterator_is_not_asked_again():
    class Once:
        def __init__(self):
            self.rest = [None, (1, 2), (0, 1)]

        def __iter__(self):
            return self

        def __next__(self):
            if edge := self.rest.pop():
                return edge
            raise StopIteration

    assert boxcover.read(Once()).edges == [(0, 1), (1, 2)]


def test_lists_of_neighbours_that_could_be_edges_are_asked_for():
    lists = igraph.Graph.Ring(8).get_adjlist()
    with pytest.raises(ValueError, match='input_format="adjlist"'):
        boxcover.read(lists)
    assert boxcover.info(lists, input_format="adjlist").diameter == 4


def test_a_mat_file_with_several_matrices_names_them():
    scipy.io.savemat("f.mat", {"A": np.eye(4, k=1), "xy": np.ones((4, 2)), "title": "roads"})
    with pytest.raises(ValueError, match='member="A", member="xy"'):
        boxcover.read("f.mat")
    assert boxcover.read("f.mat", member="A").num_edges == 3


@pytest.mark.parametrize("name", ["f.mat", "f.parquet"])
def test_the_command_gives_the_line_of_python(name, command):
    matrix = nx.to_numpy_array(nx.path_graph(40))
    scipy.io.savemat("f.mat", {"A": matrix})
    pyarrow.parquet.write_table(pa.table({"u": range(39), "v": range(1, 40)}), "f.parquet")
    with pytest.raises(AssertionError, match="Python") as refusal:
        command.text(f"info {name}")
    line = str(refusal.value).splitlines()[0].split("; ")[-1]
    assert eval(line).nodes == 40


def test_the_advice_for_a_timetable_gives_its_network():
    Path("stop_times.txt").write_text(
        "trip_id,arrival_time,stop_id,stop_sequence\n"
        "1,8:05,b,2\n1,8:00,a,1\n2,9:00,c,1\n1,8:09,c,3\n2,9:04,d,2\n"
    )
    with pytest.raises(ValueError, match="GTFS.*stop_sequence.*shift"):
        boxcover.read("stop_times.txt")
    stops = pd.read_csv("stop_times.txt").sort_values("stop_sequence")
    following = stops.groupby("trip_id").stop_id.shift(-1)
    edges = pd.DataFrame({"source": stops.stop_id, "target": following}).dropna()
    assert set(map(frozenset, boxcover.read(edges).edges)) == set(
        map(frozenset, ["ab", "bc", "cd"])
    )
