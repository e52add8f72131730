"""Which nodes and edges each kind of graph has."""

import io
import os
import pickle
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sparse

import boxcover
from boxcover import BoxcoverWarning


def links(graph, **options):
    return {frozenset(edge) for edge in boxcover.read(graph, **options).edges}


def pairs(*edges):
    return set(map(frozenset, edges))


def test_results_are_under_the_callers_own_nodes():
    marker = object()
    graph = nx.Graph([((0, 1), (0, 2)), (1, "1"), ("\ud800", marker), (2**80, frozenset())])
    graph.add_node("alone")
    found = boxcover.cover(graph, 2, method="optimal", out="boxes.graphml")
    assert all(a is b for a, b in zip(found.box_of, graph, strict=True))
    assert set(map(frozenset, found.boxes)) == pairs(*graph.edges, ["alone"])
    assert found.witness <= set(graph) and len(found.witness) == 5
    assert found.to_pandas()["node"].tolist() == list(graph)
    assert len(nx.read_graphml("boxes.graphml")) == len(graph)
    assert set(boxcover.renormalize(graph, 3).table["hub"]) <= set(graph)


def test_the_largest_component_keeps_its_nodes():
    graph = nx.Graph([("a", "b"), ((1, 1), 7), (7, 8)])
    for source in (graph, boxcover.read(graph)):
        assert list(boxcover.cover(source, 2, component="largest").box_of) == [(1, 1), 7, 8]


def test_equal_nodes_are_one_whatever_their_type():
    assert links(nx.Graph([(1, 2), (2.0, 3), (np.int64(3), True)])) == pairs((1, 2), (2, 3), (3, 1))


def test_views_and_multigraphs():
    graph = nx.MultiGraph([(0, 1, {"weight": 5}), (0, 1, {"weight": 2}), (1, 2, {"weight": 3})])
    for source in (
        graph,
        graph.edges,
        graph.edges(keys=True, data=True),
        graph.subgraph([0, 1, 2]),
    ):
        assert boxcover.read(source, lengths="direct").lengths == [2, 3]


def test_a_directed_graph_warns():
    for graph in (nx.DiGraph([(1, 0)]), igraph.Graph([(1, 0)], directed=True)):
        with pytest.warns(BoxcoverWarning, match="directed"):
            assert links(graph) == pairs((0, 1))
        with pytest.raises(ValueError, match="strict=True"):
            boxcover.read(graph, strict=True)


def test_the_weight_is_chosen_as_in_a_file():
    graph = nx.Graph([(0, 1, {"km": 2, "kind": "road"}), (1, 2, {"km": 3})])
    assert boxcover.read(graph, lengths="direct").lengths == [2, 3]
    graph[0][1]["minutes"] = 9
    with pytest.raises(ValueError, match="weight"):
        boxcover.read(graph, lengths="direct", weight="minutes")
    with pytest.raises(ValueError, match="'road' is not a number"):
        boxcover.read(graph, lengths="direct", weight="kind")
    with pytest.raises(ValueError, match='"miles"'):
        boxcover.read(graph, lengths="direct", weight="miles")


def test_igraph_has_its_names_or_its_indices():
    graph = igraph.Graph(3, [(0, 1)], vertex_attrs={"name": ["a", "b", "c"]})
    assert boxcover.read(graph).nodes == ("a", "b", "c")
    assert boxcover.read(graph, names="ids").nodes == (0, 1, 2)
    graph.vs[2]["name"] = "a"
    with pytest.warns(BoxcoverWarning, match='names="ids"'):
        assert boxcover.read(graph).nodes == (0, 1, 2)


PATH = np.array([[0, 2, 0, 0], [2, 0, 3, 0], [0, 3, 0, 0], [0, 0, 0, 0]])


@pytest.mark.parametrize(
    "convert",
    [np.array, np.asfortranarray, np.triu, pd.DataFrame, np.ndarray.tolist, sparse.csr_matrix]
    + [lambda a: a.astype(">f4"), lambda a: np.ma.masked_equal(a, 99)]
    + [getattr(sparse, f"{form}_array") for form in "bsr coo csc csr dia dok lil".split()],
)
def test_every_form_of_matrix(convert):
    network = boxcover.read(convert(PATH), lengths="direct")
    assert (network.nodes, network.edges, network.lengths) == (
        (0, 1, 2, 3),
        [(0, 1), (1, 2)],
        [2, 3],
    )


def test_a_sparse_matrix_is_left_as_it_was():
    matrix = sparse.csr_array(([1.0, 1.0, 1.0], [2, 1, 1], [0, 3, 3, 3]), shape=(3, 3))
    assert boxcover.read(matrix, lengths="direct").lengths == [2, 1]
    assert matrix.indices.tolist() == [2, 1, 1]


@pytest.mark.parametrize("index", [-1, 4, 2**30])
def test_a_damaged_sparse_matrix_is_refused(index):
    compressed, listed = sparse.csc_array(PATH), sparse.coo_array(PATH)
    compressed.indices[0] = listed.row[0] = index
    for matrix in (compressed, listed):
        with pytest.raises(ValueError):
            boxcover.read(matrix)


def test_doubtful_matrices_warn():
    with pytest.warns(BoxcoverWarning, match="not symmetric.*one_mode=True"):
        assert links(np.roll(np.eye(4), 1, 0)) == pairs((0, 1), (1, 2), (2, 3), (3, 0))
    with pytest.warns(BoxcoverWarning, match="NaN"):
        assert links(np.where(PATH == 3, np.nan, PATH)) == pairs((0, 1))
    with pytest.warns(BoxcoverWarning, match='zero_weights="keep"'):
        assert links(sparse.coo_array(([0, 1], ([0, 1], [1, 2])), shape=(3, 3))) == pairs((1, 2))


def test_a_sparse_rectangle_has_two_kinds_of_node():
    assert links(sparse.csr_array([[0, 0, 1]])) == pairs([("row", 0), ("column", 2)])


def test_one_entry_makes_a_matrix_asymmetric():
    matrix = nx.to_numpy_array(nx.karate_club_graph())
    for row, column in [(0, 1), (1, 0), (33, 2), (5, 30)]:
        changed = matrix.copy()
        changed[row, column] += 100
        with pytest.warns(BoxcoverWarning, match="not symmetric"):
            assert links(changed, min_weight=50) == pairs((row, column))
    matrix[1, 0] *= 1 + 1e-12
    assert len(links(matrix)) == 78


def test_an_array_of_edges():
    ends = np.array([[5, 7], [7, 9], [9, 2**62], [5, 5]])
    for array in (ends, ends.T, ends.astype(np.uint64)):
        assert boxcover.read(array).nodes == (5, 7, 9, 2**62)
    assert links(np.array([["a", "b"], ["b", "c"]])) == pairs("ab", "bc")
    wide = np.array([[9, 0.5, 1, 2], [9, 0.1, 2, 3]])
    assert links(wide, columns=(2, 3), weight=1, min_weight=0.3) == pairs((1, 2))
    assert links(wide, columns="3,4") == pairs((1, 2), (2, 3))


@pytest.mark.parametrize(
    "tie",
    [
        np.array([[0, 1], [1, 2]]),
        [[0, 1, 5], [1, 2, 6], [2, 3, 7]],
        [[0, 1, 2], [1, 2, 3], [2, 3, 4]],
    ],
)
def test_an_array_that_could_be_either_is_refused(tie):
    with pytest.raises(ValueError, match='input_format="edgelist"'):
        boxcover.read(tie)
    assert pairs((0, 1), (1, 2)) <= links(tie, input_format="edgelist")


def test_the_ends_of_a_table_are_found_by_name():
    frame = pd.DataFrame({"id": [1, 2], "target": ["b", "c"], "source": ["a", "b"], "p, %": [1, 9]})
    assert links(frame) == pairs("ab", "bc")
    assert links(frame, columns=["id", "target"], two_mode=True) == pairs((1, "b"), (2, "c"))
    assert links(frame, weight="p, %", min_weight=5) == pairs("bc")
    with pytest.raises(ValueError, match="no column with 'from'"):
        boxcover.read(frame, columns=["from", "target"])


@pytest.mark.parametrize("dtype", [float, "Int64", "category", object])
def test_a_missing_end_is_no_node(dtype):
    frame = pd.DataFrame({"source": [1, 2, 3], "target": pd.Series([2, None, 1], dtype=dtype)})
    for graph in (frame, list(frame.itertuples(index=False))):
        with pytest.warns(BoxcoverWarning, match="missing end"):
            network = boxcover.read(graph)
        assert (network.nodes, network.num_edges) == ((1, 2, 3), 2)


def test_large_ids_are_not_rounded_to_fit_the_weights():
    for rows in (1, 2, 5):
        frame = pd.DataFrame([(2**60 + i, 2**60 + i + 1, 0.5) for i in range(rows)])
        assert boxcover.read(frame, input_format="edgelist").num_edges == rows


def test_the_ends_may_be_in_the_index():
    frame = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], "kind": ["x", "y"]})
    for index in ("source", ["source", "target"], ["kind", "target", "source"]):
        assert links(frame.set_index(index)) == pairs("ab", "bc")
    with pytest.raises(ValueError, match="two ends"):
        boxcover.read(frame[["source"]])


def test_an_id_in_two_types_is_refused():
    edges = [(1, 2), ("2", "x"), (1, "x")]
    with pytest.raises(ValueError, match="2 and '2'.*spellings=\"keep\""):
        boxcover.read(edges)
    assert boxcover.read(edges, spellings="keep").num_nodes == 4


def test_two_modes_that_share_ids_are_kept_apart():
    frame = pd.DataFrame({"user": [1, 2], "film": [2, 2]})
    assert links(frame, two_mode=True) == pairs(
        [("user", 1), ("film", 2)], [("user", 2), ("film", 2)]
    )


def test_a_table_that_is_a_matrix():
    frame = pd.DataFrame(PATH, index=list("abcd"), columns=list("abcd"))
    for matrix in (frame, frame[list("dbca")], frame.reset_index()):
        assert links(matrix) == pairs("ab", "bc")
    crossed = pd.crosstab(pd.Series(list("abc")), pd.Series(list("bcc")))
    with pytest.raises(ValueError, match="matrix"):
        boxcover.read(crossed)
    assert links(crossed, input_format="matrix", one_mode=True) == pairs("ab", "bc")
    visits = pd.DataFrame([[1, 0], [0, 2], [1, 1]], index=list("abc"), columns=list("xy"))
    assert links(visits, two_mode=True) == pairs("ax", "by", "cx", "cy")


def test_a_dict_of_neighbours_keeps_its_isolated_nodes():
    network = boxcover.read({"a": ["b"], "z": []})
    assert (network.nodes, network.edges) == (("a", "z", "b"), [("a", "b")])


@pytest.mark.parametrize("graph", [["ab", "bc"], [1, 2], {"a": "bc"}, [([], 1)], 5, None, {1: 2}])
def test_what_is_no_graph_is_refused(graph):
    with pytest.raises(TypeError):
        boxcover.read(graph)


def test_a_view_without_edges_is_refused():
    graph = nx.karate_club_graph()
    for view in (graph.nodes, graph.nodes(data="club"), graph.degree):
        with pytest.raises(TypeError, match="the graph itself"):
            boxcover.read(view)


def test_a_file_is_a_path_or_a_stream():
    name = os.fsdecode(b"caf\xe9 --weight.txt")
    Path(name).write_text("a b\nb c\n")
    with open(name) as stream:
        for graph in (name, Path(name), os.fsencode(name), stream, io.BytesIO(b"a b\nb c\n")):
            assert links(graph) == pairs("ab", "bc")


def test_a_network_is_read_again_only_from_the_same_file(monkeypatch):
    file = Path("g.csv").absolute()
    file.write_text("source,target,weight\na,b,1\nb,c,5\n")
    network = pickle.loads(pickle.dumps(boxcover.read("g.csv")))
    monkeypatch.chdir("/")
    assert links(network, min_weight=2) == pairs("bc")
    with pytest.raises(ValueError, match="out="):
        boxcover.cover(network, 2, out=file)
    file.write_text("source,target,weight\nx,y,1\n")
    assert links(network) == pairs("ab", "bc")
    with pytest.raises(ValueError, match="has changed"):
        boxcover.read(network, min_weight=2)


def test_a_converted_graph_refuses_other_weights():
    network = boxcover.read([(0, 1, 2.0)], lengths="direct")
    assert boxcover.info(network).diameter == boxcover.info(network, lengths="direct").diameter == 2
    with pytest.raises(ValueError, match="lengths="):
        boxcover.info(network, lengths="inverse")
